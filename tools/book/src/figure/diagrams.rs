//! Diagrams of one automaton. The book's CSS styles their classes.

use anyhow::{Context, Result};
use automata_pictures::Diagram;
use ch01_automata::{Nfa, gallery};
use ch05_handwritten_dfa::lower_to_bytes;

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
