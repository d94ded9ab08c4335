//! JSON, for programs.

use std::io::{self, Write};

use automata_pictures::Position;
use ch01_automata::{Nfa, StateId};
use serde::Serialize;

use crate::Automaton;

pub(crate) const VERSION: u32 = 1;

#[derive(Serialize)]
struct State {
    name: String,
    accepting: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    x: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    y: Option<f64>,
}

#[derive(Serialize)]
struct Transition {
    from: usize,
    to: usize,
    /// Inclusive ranges of code points, or `None` for ε.
    on: Option<Vec<[u32; 2]>>,
}

impl Automaton {
    /// Writes the automaton as JSON, with a line for each state and transition.
    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        self.write_placed_json(&[], out)
    }

    pub(super) fn write_placed_json(
        &self,
        positions: &[Position],
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let kind = if matches!(self, Self::Dfa(_)) { "dfa" } else { "nfa" };
        let nfa = self.as_nfa();
        let start = nfa.start().index();
        writeln!(out, r#"{{"version":{VERSION},"kind":"{kind}","start":{start},"#)?;
        let positions =
            if positions.len() == nfa.state_count() { positions } else { &[] };
        let state = |state: StateId| State {
            name: nfa.name(state),
            accepting: nfa.is_accepting(state),
            x: positions.get(state.index()).map(|at| at.x),
            y: positions.get(state.index()).map(|at| at.y),
        };
        write_list("states", nfa.states().map(state), out)?;
        writeln!(out, ",")?;
        write_list(
            "transitions",
            nfa.states().flat_map(|s| transitions(&nfa, s)),
            out,
        )?;
        writeln!(out, "}}")
    }
}

fn transitions(nfa: &Nfa, from: StateId) -> Vec<Transition> {
    let mut transitions = Vec::new();
    for arrow in nfa.arrows_from(from) {
        let (from, to) = (from.index(), arrow.to.index());
        if arrow.epsilon {
            transitions.push(Transition { from, to, on: None });
        }
        if !arrow.symbols.is_empty() {
            let ranges =
                arrow.symbols.ranges().iter().map(|r| [r.0.into(), r.1.into()]);
            transitions.push(Transition { from, to, on: Some(ranges.collect()) });
        }
    }
    transitions
}

fn write_list(
    key: &str,
    items: impl Iterator<Item = impl Serialize>,
    out: &mut dyn Write,
) -> io::Result<()> {
    write!(out, r#" "{key}":["#)?;
    for (i, item) in items.enumerate() {
        write!(out, "{}\n  ", if i > 0 { "," } else { "" })?;
        serde_json::to_writer(&mut *out, &item)?;
    }
    write!(out, "]")
}
