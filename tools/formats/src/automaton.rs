//! An automaton of either kind.

use std::borrow::Cow;

use ch01_automata::{Dfa, Nfa};

/// Either kind of automaton, ready to be written out.
#[derive(Clone, Debug)]
pub enum Automaton {
    /// A nondeterministic one.
    Nfa(Nfa),
    /// A deterministic one.
    Dfa(Dfa),
}

impl Automaton {
    /// The automaton as a graph, which every DFA also is.
    pub fn as_nfa(&self) -> Cow<'_, Nfa> {
        match self {
            Self::Nfa(nfa) => Cow::Borrowed(nfa),
            Self::Dfa(dfa) => Cow::Owned(dfa.into()),
        }
    }
}
