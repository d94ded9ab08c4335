//! Watching a run, one symbol at a time.

use crate::{Dfa, Nfa, NfaRun, StateId};

/// Where a DFA is after one step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DfaStep {
    /// The symbol just read, or `None` at the start.
    pub symbol: Option<char>,
    /// The state it led to, or `None` for the trap.
    pub state: Option<StateId>,
    /// The verdict, if the word ended here.
    pub accepting: bool,
}

/// Where an NFA could be after one step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NfaStep {
    /// The symbol just read, or `None` at the start.
    pub symbol: Option<char>,
    /// The active states, ascending, with their ε-closure taken.
    pub states: Vec<StateId>,
    /// The verdict, if the word ended here.
    pub accepting: bool,
}

impl Dfa {
    /// The start, and then a step for each symbol of `word`.
    pub fn trace(&self, word: &str) -> impl Iterator<Item = DfaStep> {
        let mut state = Some(self.start());
        start_then(word).map(move |symbol| {
            if let Some(symbol) = symbol {
                state = state.and_then(|state| self.next(state, symbol));
            }
            let accepting = state.is_some_and(|state| self.is_accepting(state));
            DfaStep { symbol, state, accepting }
        })
    }
}

impl Nfa {
    /// The start, and then a step for each symbol of `word`.
    pub fn trace(&self, word: &str) -> impl Iterator<Item = NfaStep> {
        let mut run = NfaRun::new(self);
        start_then(word).map(move |symbol| {
            if let Some(symbol) = symbol {
                run.step(symbol);
            }
            let states = run.active().sorted();
            NfaStep { symbol, states, accepting: run.is_accepting() }
        })
    }
}

/// `None` for the step at which nothing has been read, then each symbol of `word`.
fn start_then(word: &str) -> impl Iterator<Item = Option<char>> {
    std::iter::once(None).chain(word.chars().map(Some))
}
