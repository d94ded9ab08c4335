//! The reversed DFA, which is not made until a search needs it. Many never do.

use std::sync::{Arc, OnceLock};

use super::facts::Facts;
use crate::dfa::{Dfa, Want};
use crate::program::Program;

#[derive(Debug)]
pub struct Reverse {
    forward: Arc<Program>,
    pub cache_size: usize,
    dfa: OnceLock<Dfa>,
}

impl Reverse {
    pub fn new(facts: &Facts) -> Self {
        Self {
            forward: facts.program.clone(),
            cache_size: facts.cache_size,
            dfa: OnceLock::new(),
        }
    }

    /// A lazy DFA that reads a match from its end.
    #[inline]
    pub fn dfa(&self) -> &Dfa {
        self.dfa.get_or_init(|| {
            Dfa::new(self.forward.reversed().into(), Want::All, self.cache_size)
        })
    }
}
