//! State elimination: from an automaton back to a regex.

mod count;
mod eliminator;
mod gnfa;
mod simplify;

use ch01_automata::{Nfa, StateId};

use crate::{Error, Kind, Regex};
pub use eliminator::Eliminator;
use eliminator::MAX_DEPTH;
use gnfa::Gnfa;
pub use gnfa::Node;

/// A step of state elimination.
#[derive(Debug)]
pub struct Elimination<'a> {
    removed: Option<StateId>,
    graph: &'a Gnfa,
}

impl Elimination<'_> {
    /// The state that has just gone, or `None` before the first goes.
    pub fn removed(&self) -> Option<StateId> {
        self.removed
    }

    /// The edges that are left, as `(from, label, to)`.
    pub fn edges(&self) -> impl Iterator<Item = (Node, &Regex, Node)> {
        self.graph.edges()
    }
}

/// A regex for the language of `nfa`.
pub fn eliminate(nfa: &Nfa) -> Result<Regex, Error> {
    eliminate_with(nfa, |_| {})
}

/// Like [`eliminate`], and shows `observe` the graph at first and after each step.
pub fn eliminate_with(
    nfa: &Nfa,
    mut observe: impl FnMut(Elimination),
) -> Result<Regex, Error> {
    let mut eliminator = Eliminator::new(nfa);
    observe(Elimination { removed: None, graph: &eliminator.graph });
    loop {
        let Some(cheapest) = eliminator.states().next() else { break };
        eliminator.remove(cheapest)?;
        observe(Elimination { removed: Some(cheapest), graph: &eliminator.graph });
    }
    match eliminator.graph.take(Node::Start, Node::End) {
        // Each path was checked, but the union of several can be deeper still.
        Some(regex) if regex.depth() > MAX_DEPTH => Err(Error::RegexTooLarge),
        Some(regex) => Ok(regex),
        None => Ok(Regex::new(Kind::Nothing)), // No path leads to acceptance.
    }
}
