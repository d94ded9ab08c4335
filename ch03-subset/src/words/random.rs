//! Random words of a language.

use ch01_automata::{Dfa, SymbolSet};
use rand::{RngExt, SeedableRng};

use super::walk::Walker;
use super::{Seeded, pick, preferred};

/// How far beyond the length of a shortest word a walk may wander.
const WANDER: usize = 24;

/// An endless supply of words of a language, or none if it is empty.
///
/// The words are varied and mostly printable, but some are likelier than others, and
/// none is far longer than the shortest. For an even choice among those of one length,
/// use a [`Census`](crate::Census).
#[derive(Clone, Debug)]
pub struct RandomWords {
    walker: Walker,
    /// The symbols to use for each class.
    symbols: Vec<SymbolSet>,
    rng: Seeded,
}

impl RandomWords {
    /// The same DFA and seed give the same words.
    pub fn new(dfa: &Dfa, seed: u64) -> Self {
        let symbols = dfa.classes().sets().iter().map(preferred).collect();
        Self {
            walker: Walker::new(dfa.clone()),
            symbols,
            rng: Seeded::seed_from_u64(seed),
        }
    }

    pub(super) fn dfa(&self) -> &Dfa {
        &self.walker.dfa
    }
}

impl Iterator for RandomWords {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        let shortest = self.walker.shortest()?; // An empty language has none.
        let mut choose = |n| self.rng.random_range(0..n);
        let path = self.walker.walk(shortest + WANDER, &mut choose);
        let spell = |&class: &usize| pick(&self.symbols[class], &mut choose);
        Some(path.iter().map(spell).collect())
    }
}
