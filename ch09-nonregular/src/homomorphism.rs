//! Homomorphisms: replacing each symbol by a word.

use std::collections::BTreeMap;

use ch01_automata::{Classes, Dfa, Label, Nfa, StateId, SymbolSet};

use crate::quotient::{after, rebuilt};

/// A rule that gives each symbol of an alphabet a word, which may be empty.
#[derive(Clone, Debug)]
pub struct Homomorphism {
    words: BTreeMap<char, String>,
}

impl Homomorphism {
    /// Its alphabet is the symbols that are listed.
    pub fn new(words: impl IntoIterator<Item = (char, impl Into<String>)>) -> Self {
        let words = words.into_iter().map(|(symbol, word)| (symbol, word.into()));
        Self { words: words.collect() }
    }

    // ANCHOR: image
    /// An NFA for the words that those of `nfa` turn into. A word with a symbol outside
    /// the homomorphism's alphabet turns into none.
    pub fn image(&self, nfa: &Nfa) -> Nfa {
        let mut image = Nfa::with_states(nfa.state_count());
        image.set_start(nfa.start());
        for state in nfa.states() {
            image.set_accepting(state, nfa.is_accepting(state));
        }
        for (from, label, to) in nfa.edges() {
            match label {
                Label::Epsilon => add_path(&mut image, from, "", to),
                Label::Symbols(symbols) => {
                    for word in self.words_of(symbols) {
                        add_path(&mut image, from, word, to);
                    }
                }
            }
        }
        image
    }
    // ANCHOR_END: image

    // ANCHOR: preimage
    /// A DFA for the words that turn into words of `dfa`. It has the same states.
    pub fn preimage(&self, dfa: &Dfa) -> Dfa {
        let columns = Vec::from_iter(self.words.keys().map(|&it| SymbolSet::from(it)));
        let row = |state| self.words.values().map(move |word| after(dfa, state, word));
        rebuilt(dfa, dfa.start(), Classes::new(&columns), row, |it| {
            dfa.is_accepting(it)
        })
    }
    // ANCHOR_END: preimage

    fn words_of<'a>(&'a self, symbols: &'a SymbolSet) -> impl Iterator<Item = &'a str> {
        let ranges = symbols.ranges().iter();
        let entries = ranges.flat_map(|&(first, last)| self.words.range(first..=last));
        entries.map(|(_, word)| word.as_str())
    }
}

/// Adds a path that spells `word`, through states of its own.
fn add_path(nfa: &mut Nfa, mut from: StateId, word: &str, to: StateId) {
    let mut symbols = word.chars();
    let Some(last) = symbols.next_back() else {
        return nfa.add_edge(from, Label::Epsilon, to);
    };
    for symbol in symbols {
        let next = nfa.add_state();
        nfa.add_edge(from, Label::Symbols(symbol.into()), next);
        from = next;
    }
    nfa.add_edge(from, Label::Symbols(last.into()), to);
}
