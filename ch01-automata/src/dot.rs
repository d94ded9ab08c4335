//! Drawing an automaton in DOT, the language of Graphviz.

use petgraph::dot::{Config, Dot};
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;

use crate::{Dfa, Nfa, StateId, visible};

impl Nfa {
    /// The diagram in DOT, with parallel edges merged.
    pub fn to_dot(&self) -> String {
        // petgraph escapes quotes and backslashes, but Graphviz reads entities too.
        let text = |text: String| text.replace('&', "&amp;");
        let mut labels = FxHashMap::default();
        let mut graph = DiGraph::<String, String>::new();
        for state in self.states() {
            graph.add_node(text(visible(&self.name(state))));
        }
        for from in self.states() {
            for arrow in self.arrows_from(from) {
                let label = labels.entry((arrow.epsilon, arrow.symbols.clone()));
                let label = label.or_insert_with(|| text(arrow.to_string())).clone();
                let [from, to] = [from, arrow.to].map(|s| NodeIndex::new(s.index()));
                graph.add_edge(from, to, label);
            }
        }

        let ring = |_, (node, _): (NodeIndex, _)| {
            let accepting = self.is_accepting(StateId::new(node.index()));
            if accepting { "shape = doublecircle ".into() } else { String::new() }
        };
        let config = [Config::GraphContentOnly];
        let body =
            Dot::with_attr_getters(&graph, &config, &|_, _| String::new(), &ring);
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
