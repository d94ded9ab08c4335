//! An automaton of either kind.

use std::borrow::Cow;

use ch01_automata::{Dfa, Nfa};

use crate::picture::{Diagram, TooLarge};

/// Either kind of automaton, ready to be written out.
#[derive(Clone, Debug)]
pub enum Automaton {
    /// A nondeterministic one.
    Nfa(Nfa),
    /// A deterministic one.
    Dfa(Dfa),
}

impl Automaton {
    /// The state diagram, as SVG.
    pub fn to_svg(&self) -> Result<String, TooLarge> {
        if let Self::Dfa(dfa) = self {
            // Refuse a huge table before making a graph of it.
            TooLarge::check(dfa.state_count())?;
        }
        Ok(Diagram::new(&self.as_nfa())?.to_svg())
    }

    /// The automaton as a graph, which every DFA also is.
    pub fn as_nfa(&self) -> Cow<'_, Nfa> {
        match self {
            Self::Nfa(nfa) => Cow::Borrowed(nfa),
            Self::Dfa(dfa) => Cow::Owned(dfa.into()),
        }
    }
}
