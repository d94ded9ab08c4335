//! Words that are almost in a language, and certainly not in it.

use ch01_automata::{Dfa, SymbolSet};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::{RandomWords, Seeded, pick, preferred};
use crate::complement;

/// How many edits of one word to try before looking further afield.
const EDITS: usize = 64;

#[derive(Clone, Copy)]
enum Edit {
    Remove,
    Add,
    Replace,
}

/// An endless supply of rejected words, or none if every word is accepted.
///
/// Each is a word of the language with one symbol removed, added or replaced. Where
/// such edits keep being accepted, it is a random word of the complement instead.
#[derive(Clone, Debug)]
pub struct NearMisses {
    accepted: RandomWords,
    rejected: RandomWords,
    /// The alphabet, cut into the classes that the language tells apart.
    symbols: Vec<SymbolSet>,
    rng: Seeded,
}

impl NearMisses {
    /// Edits use the symbols of `alphabet`, which may be [`SymbolSet::all`].
    pub fn new(dfa: &Dfa, alphabet: &SymbolSet, seed: u64) -> Self {
        let mut rng = Seeded::seed_from_u64(seed);
        let others = complement(dfa, alphabet);
        let classes =
            others.classes().sets().iter().map(|set| set.intersection(alphabet));
        let mut symbols: Vec<_> = classes.filter(|set| !set.is_empty()).collect();
        // Edits should be visible, unless the alphabet leaves no choice.
        if !alphabet.printable().is_empty() {
            symbols.retain(|set| !set.printable().is_empty());
        }
        Self {
            accepted: RandomWords::new(dfa, rng.random()),
            rejected: RandomWords::new(&others, rng.random()),
            symbols: symbols.iter().map(preferred).collect(),
            rng,
        }
    }

    /// Removes a symbol, adds one, or does both in one place.
    fn edit(&mut self, word: &str) -> String {
        let mut symbols: Vec<char> = word.chars().collect();
        let at = self.rng.random_range(0..=symbols.len());
        let edit =
            [Edit::Remove, Edit::Add, Edit::Replace][self.rng.random_range(0..3)];
        let class = self.symbols.choose(&mut self.rng);
        let new = class.map(|class| pick(class, |n| self.rng.random_range(0..n)));

        // At the end of the word there is nothing to remove.
        if matches!(edit, Edit::Remove | Edit::Replace) && at < symbols.len() {
            symbols.remove(at);
        }
        // With an empty alphabet there is nothing to add.
        if let (Edit::Add | Edit::Replace, Some(new)) = (edit, new) {
            symbols.insert(at, new);
        }
        symbols.into_iter().collect()
    }
}

impl Iterator for NearMisses {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        if let Some(word) = self.accepted.next() {
            for _ in 0..EDITS {
                let edited = self.edit(&word);
                if !self.accepted.dfa().accepts(&edited) {
                    return Some(edited);
                }
            }
        }
        self.rejected.next()
    }
}
