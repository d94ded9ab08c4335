//! Listing a language, shortest words first.

use ch01_automata::{Dfa, StateId};

use crate::distances;

/// Every word of a language once: by length, and in dictionary order within one.
///
/// It searches depth first for each length in turn, so its memory is that of one
/// word. It never enters a state from which acceptance is too far away.
#[derive(Clone, Debug)]
pub struct ShortestFirst<'a> {
    dfa: &'a Dfa,
    distances: Vec<Option<usize>>,
    /// The ranges of all the classes, ascending, as `(first, last, class)`.
    ranges: Vec<(char, char, usize)>,
    /// The length being listed.
    length: usize,
    /// The length of the shortest word that the search has turned away as too long.
    next_length: Option<usize>,
    word: String,
    /// The search's stack: a visit for each prefix of `word`, the empty one included.
    /// It is empty between one length and the next.
    path: Vec<Visit>,
}

/// A state on the path, and how far the search has got with its moves.
#[derive(Clone, Copy, Debug)]
struct Visit {
    state: StateId,
    /// The least symbol not yet tried, or `None` once `char::MAX` has been.
    untried: Option<char>,
}

impl<'a> ShortestFirst<'a> {
    /// Lists the words of `dfa`. The list ends only if the language is finite.
    pub fn new(dfa: &'a Dfa) -> Self {
        let distances = distances(dfa);
        let mut ranges = Vec::new();
        for (class, set) in dfa.classes().sets().iter().enumerate() {
            for &(first, last) in set.ranges() {
                ranges.push((first, last, class));
            }
        }
        ranges.sort_unstable();
        let next_length = distances[dfa.start().index()];
        Self {
            dfa,
            distances,
            ranges,
            length: 0,
            next_length,
            word: String::new(),
            path: Vec::new(),
        }
    }

    /// The least symbol from `least` on that leads to a word that is short enough.
    fn next_move(&mut self, state: StateId, least: char) -> Option<(char, StateId)> {
        let skip = self.ranges.partition_point(|&(_, last, _)| last < least);
        for &(first, _, class) in &self.ranges[skip..] {
            let Some(to) = self.dfa.row(state)[class] else {
                continue; // The move leads to the trap.
            };
            let Some(distance) = self.distances[to.index()] else {
                continue; // It leads to a dead state.
            };
            // With the new symbol, the word has as many symbols as `path` has visits.
            let length = self.path.len() + distance;
            if length <= self.length {
                return Some((first.max(least), to));
            }
            // Too long for now. Noting it lets us skip the lengths that have no words.
            if self.next_length.is_none_or(|shortest| length < shortest) {
                self.next_length = Some(length);
            }
        }
        None
    }

    fn enter(&mut self, state: StateId) {
        self.path.push(Visit { state, untried: Some(char::MIN) });
    }

    /// Takes the next untried move from the end of the path, or else steps back.
    fn advance(&mut self) {
        let top = self.path.len() - 1;
        let Visit { state, untried } = self.path[top];
        match untried.and_then(|least| self.next_move(state, least)) {
            Some((symbol, to)) => {
                // Not `symbol + 1`, which might be a surrogate and so no `char`.
                self.path[top].untried = (symbol..=char::MAX).nth(1);
                self.word.push(symbol);
                self.enter(to);
            }
            None => {
                self.path.pop();
                self.word.pop();
            }
        }
    }
}

impl Iterator for ShortestFirst<'_> {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        loop {
            if self.path.is_empty() {
                // If no word was turned away, they have all been listed.
                self.length = self.next_length.take()?;
                self.enter(self.dfa.start());
            } else {
                self.advance();
            }
            // We enter only states from which the rest of `length` is enough to accept,
            // so a word of the full length is in the language. The path grows no
            // longer than this, so a step back never ends here.
            if self.path.len() == self.length + 1 {
                return Some(self.word.clone());
            }
        }
    }
}
