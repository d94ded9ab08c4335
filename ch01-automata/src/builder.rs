//! Writing an automaton down by hand, with names for its states.

use std::collections::HashMap;
use std::marker::PhantomData;

use crate::{BuildError, Dfa, Label, Nfa, StateId, SymbolSet};

/// A description of an [`Nfa`] or a [`Dfa`]. Nothing is checked until `build`.
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder<Machine> {
    states: Vec<String>,
    starts: Vec<String>,
    accepting: Vec<String>,
    edges: Vec<(String, Label, String)>,
    /// Holds nothing. Its type decides what `build` makes, and keeps `epsilon` from
    /// being called for a DFA.
    machine: PhantomData<Machine>,
}

impl Nfa {
    /// Begins an NFA with these states. Listing them lets `build` catch a typo.
    pub fn builder(states: impl IntoIterator<Item: Into<String>>) -> Builder<Nfa> {
        Builder::new(states)
    }
}

impl Dfa {
    /// Begins a DFA with these states. Listing them lets `build` catch a typo.
    pub fn builder(states: impl IntoIterator<Item: Into<String>>) -> Builder<Dfa> {
        Builder::new(states)
    }
}

impl<Machine> Builder<Machine> {
    fn new(states: impl IntoIterator<Item: Into<String>>) -> Self {
        Self {
            states: states.into_iter().map(Into::into).collect(),
            starts: Vec::new(),
            accepting: Vec::new(),
            edges: Vec::new(),
            machine: PhantomData,
        }
    }

    /// Makes `state` the start. There must be exactly one.
    pub fn start(mut self, state: &str) -> Self {
        self.starts.push(state.into());
        self
    }

    /// Makes `state` accepting.
    pub fn accept(mut self, state: &str) -> Self {
        self.accepting.push(state.into());
        self
    }

    /// Adds an edge that reads any one of the symbols: `'a'`, `'0'..='9'`, `"+-"`.
    /// A string is a list, so `"a-z"` is three symbols and not a range.
    pub fn edge(mut self, from: &str, on: impl Into<SymbolSet>, to: &str) -> Self {
        self.edges.push((from.into(), Label::Symbols(on.into()), to.into()));
        self
    }

    /// Makes every check that an NFA and a DFA have in common.
    fn assemble(self) -> Result<Nfa, BuildError> {
        let ids: HashMap<&String, usize> = self.states.iter().zip(0..).collect();
        let id = |name: &String| match ids.get(name) {
            Some(&index) => Ok(StateId::new(index)),
            None => Err(BuildError::UnknownState(name.clone())),
        };
        let start = self.starts.first().ok_or(BuildError::NoStart)?;
        if let Some(other) = self.starts.iter().find(|&other| other != start) {
            return Err(BuildError::TwoStarts(start.clone(), other.clone()));
        }

        let mut nfa = Nfa::with_states(self.states.len());
        nfa.set_start(id(start)?);
        for state in &self.accepting {
            nfa.set_accepting(id(state)?, true);
        }
        for (from, label, to) in self.edges {
            // `add_edge` would drop it silently, but by hand it is surely a slip.
            if label.symbols().is_some_and(SymbolSet::is_empty) {
                return Err(BuildError::NoSymbols(from, to));
            }
            nfa.add_edge(id(&from)?, label, id(&to)?);
        }
        nfa.with_names(self.states)
    }
}

impl Builder<Nfa> {
    /// Adds an edge that reads nothing.
    pub fn epsilon(mut self, from: &str, to: &str) -> Self {
        self.edges.push((from.into(), Label::Epsilon, to.into()));
        self
    }

    /// Checks the description and makes the NFA.
    pub fn build(self) -> Result<Nfa, BuildError> {
        self.assemble()
    }
}

impl Builder<Dfa> {
    /// Checks the description, determinism included, and makes the DFA.
    pub fn build(self) -> Result<Dfa, BuildError> {
        Dfa::try_from(&self.assemble()?)
    }
}
