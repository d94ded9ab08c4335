//! Drawing an automaton in DOT, the language of Graphviz.

use std::fmt;

use petgraph::dot::{Config, Dot};
use petgraph::graph::{DiGraph, EdgeReference, NodeIndex};
use rustc_hash::FxHashMap;

use crate::{Arrow, Dfa, Nfa, StateId, visible};

impl Nfa {
    /// The diagram in DOT, with parallel edges merged.
    pub fn to_dot(&self) -> String {
        // Finding a short name for a large set is slow, so do it once for each.
        let mut labels = FxHashMap::default();
        let mut graph = DiGraph::<String, EdgeText>::new();
        for state in self.states() {
            graph.add_node(without_entities(&visible(&self.name(state))));
        }
        for from in self.states() {
            for arrow in self.arrows_from(from) {
                let key = (arrow.epsilon, arrow.symbols.clone());
                let text = labels.entry(key).or_insert_with(|| EdgeText::new(&arrow));
                let source = NodeIndex::new(from.index());
                let target = NodeIndex::new(arrow.to.index());
                graph.add_edge(source, target, text.clone());
            }
        }

        let tooltip = |_, edge: EdgeReference<EdgeText>| edge.weight().tooltip.clone();
        let ring = |_, (node, _): (NodeIndex, _)| {
            let accepting = self.is_accepting(StateId::new(node.index()));
            if accepting { "shape = doublecircle ".into() } else { String::new() }
        };
        // We write the frame ourselves, to add the start arrow from an unseen node.
        let config = [Config::GraphContentOnly];
        let body = Dot::with_attr_getters(&graph, &config, &tooltip, &ring);
        format!(
            "digraph {{\n    rankdir = LR\n    node [ shape = circle ]\n    \
             start [ shape = none label = \"\" width = 0 ]\n\
             {body}    start -> {}\n}}\n",
            self.start().index()
        )
    }
}

impl Dfa {
    /// The diagram in DOT, with parallel edges merged.
    pub fn to_dot(&self) -> String {
        Nfa::from(self).to_dot()
    }
}

/// What is written on an edge. It displays as the label.
#[derive(Clone)]
struct EdgeText {
    label: String,
    /// If the label was cut short, an attribute that has the whole set.
    tooltip: String,
}

impl EdgeText {
    fn new(arrow: &Arrow) -> Self {
        let label = without_entities(&arrow.to_string());
        let mut tooltip = String::new();
        if label.ends_with("…]") {
            let whole = without_entities(&arrow.symbols.to_string());
            let escaped = whole.replace('\\', r"\\").replace('"', "\\\"");
            tooltip = format!("tooltip = \"{escaped}\" ");
        }
        Self { label, tooltip }
    }
}

impl fmt::Display for EdgeText {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.label)
    }
}

/// petgraph escapes quotes and backslashes, but Graphviz reads entities too.
fn without_entities(text: &str) -> String {
    text.replace('&', "&amp;")
}
