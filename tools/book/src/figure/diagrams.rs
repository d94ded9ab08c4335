//! Diagrams of an algorithm caught at one step. The book's CSS styles their classes.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use automata_formats::picture::Diagram;
use ch01_automata::{Nfa, StateId, gallery};
use ch02_thompson::{Node, Regex, Syntax, eliminate_with, thompson_with};
use ch04_minimize::hopcroft;
use ch05_handwritten_dfa::lower_to_bytes;
use html_escape::encode_text;

use super::spec::Spec;

pub fn plain(spec: &Spec) -> Result<Diagram> {
    let automaton = spec.automaton()?;
    let nfa = automaton.as_nfa();
    let mut diagram = Diagram::new(&nfa)?;
    if let Some(step) = spec.after.as_ref().and_then(|word| nfa.trace(word).last()) {
        step.states
            .iter()
            .for_each(|state| diagram.nodes[state.index()].class = "lit".into());
    }
    if spec.hide_trap {
        diagram.nodes.pop();
        diagram.edges.retain(|edge| edge.to < nfa.state_count() - 1);
    }
    for edge in &mut diagram.edges {
        if spec.dashed.contains(&edge.label) {
            edge.class = "dashed".into();
        }
        if spec.machine.as_deref() == Some("tcp") {
            let event =
                gallery::TCP_EVENTS.iter().find(|e| edge.label == e.1.to_string());
            edge.label = event.context("an unknown TCP event")?.0.into();
        }
    }
    Ok(diagram)
}

pub fn bytes(spec: &Spec) -> Result<Diagram> {
    let nfa = Nfa::from(&lower_to_bytes(&spec.dfa()?, Default::default())?);
    let mut diagram = Diagram::new(&nfa)?;
    let arrows = nfa.states().flat_map(|state| nfa.arrows_from(state));
    for (edge, arrow) in diagram.edges.iter_mut().zip(arrows) {
        let bytes = arrow.symbols.iter().map(|byte| format!("{:02X}", u32::from(byte)));
        edge.label = bytes.collect::<Vec<_>>().join(",");
    }
    Ok(diagram)
}

/// The finished NFA, with what is not yet built faded and the newest fragment lit.
pub fn thompson(spec: &Spec, step: usize) -> Result<Diagram> {
    let pattern = spec.pattern.as_ref().context("this view needs a pattern")?;
    let mut fragments = Vec::new();
    let regex = Regex::parse(pattern, Syntax::Rust)?;
    let draft = thompson_with(&regex, |fragment| fragments.push(fragment))?;
    fragments.truncate(step);
    let newest = fragments.last().context("the first step is 1")?;

    let built = draft.nfa().edges().take(newest.edge_count);
    let built: Vec<_> = built.map(|(from, _, to)| (from.index(), to.index())).collect();
    let mut diagram = Diagram::new(draft.nfa())?;
    for edge in diagram.edges.iter_mut().filter(|e| !built.contains(&(e.from, e.to))) {
        edge.class = "ghost".into();
    }
    for (i, node) in diagram.nodes.iter_mut().enumerate() {
        if [newest.start, newest.end].contains(&StateId::new(i)) {
            node.class = "lit".into();
        } else if !built.iter().any(|&(from, to)| i == from || i == to) {
            node.class = "ghost".into();
        }
    }
    Ok(diagram)
}

pub fn elimination(spec: &Spec, step: usize) -> Result<Diagram> {
    let automaton = spec.automaton()?;
    let nfa = automaton.as_nfa();
    let mut steps: Vec<Vec<_>> = Vec::new();
    eliminate_with(&nfa, |step| {
        steps.push(
            step.edges().map(|(from, label, to)| (from, label.clone(), to)).collect(),
        );
    })?;

    let edges = &steps[step.min(steps.len() - 1)];
    let mut diagram = Diagram::default();
    let mut indexes: BTreeMap<Node, usize> =
        edges.iter().flat_map(|e| [(e.0, 0), (e.2, 0)]).collect();
    for (node, index) in &mut indexes {
        *index = match node {
            Node::Start => diagram.add_node("start", false),
            Node::State(state) => diagram.add_node(&nfa.name(*state), false),
            Node::End => diagram.add_node("end", true),
        };
    }
    for (from, label, to) in edges {
        let label = label.to_pattern(Syntax::Rust)?;
        diagram.add_edge(
            indexes[from],
            if label == "()" { "ε" } else { &label },
            indexes[to],
        );
    }
    Ok(diagram)
}

/// The DFA with a tint for each block, and the blocks written out as HTML.
pub fn blocks(spec: &Spec, step: usize) -> Result<(Diagram, String)> {
    let dfa = spec.dfa()?;
    let mut block_of: Vec<usize> =
        dfa.states().map(|s| dfa.is_accepting(s).into()).collect();
    let mut count = 2;
    hopcroft(
        &dfa,
        |_| (),
        |split| {
            if count - 2 < step {
                split.smaller.iter().for_each(|state| block_of[state.index()] = count);
                count += 1;
            }
        },
    );

    let mut diagram = Diagram::new(&Nfa::from(&dfa))?;
    for (node, block) in diagram.nodes.iter_mut().zip(&block_of) {
        node.class = format!("tint-{block}");
    }
    let written = |block: usize| {
        let members = dfa.states().filter(|state| block_of[state.index()] == block);
        let names = members.map(|state| dfa.name(state)).collect::<Vec<_>>().join(", ");
        format!("<span class=\"tint-{block}\">{{{}}}</span>", encode_text(&names))
    };
    Ok((diagram, (0..count).map(written).collect::<Vec<_>>().join(" ")))
}
