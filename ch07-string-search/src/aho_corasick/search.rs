//! The two kinds of search, for the trie and for the DFA alike.

use super::outputs::Outputs;
use crate::Match;

/// After any text, its state stands for the longest suffix that begins some needle.
pub(super) trait Automaton {
    fn start(&self) -> usize;
    fn next(&self, state: usize, byte: u8) -> usize;
    /// The length of that suffix.
    fn depth(&self, state: usize) -> usize;
    /// The longest needle that the text ends in.
    fn output(&self, state: usize) -> Option<usize>;
    fn outputs(&self) -> &Outputs;
}

/// How far a search has got.
#[derive(Clone, Copy)]
pub(super) struct Cursor {
    /// How many bytes have been read.
    pub at: usize,
    /// The state that they have led to.
    pub state: usize,
}

impl Cursor {
    #[inline]
    fn read(&mut self, automaton: &impl Automaton, byte: u8) {
        self.state = automaton.next(self.state, byte);
        self.at += 1;
    }

    /// Reads on until a needle ends, and returns the longest that ends there.
    #[inline]
    pub fn advance(
        &mut self,
        automaton: &impl Automaton,
        text: &[u8],
    ) -> Option<usize> {
        while let Some(&byte) = text.get(self.at) {
            self.read(automaton, byte);
            if let Some(needle) = automaton.output(self.state) {
                return Some(needle);
            }
        }
        None
    }
}

pub(super) fn overlapping(
    automaton: &impl Automaton,
    text: &[u8],
) -> impl Iterator<Item = Match> {
    let outputs = automaton.outputs();
    let mut cursor = Cursor { at: 0, state: automaton.start() };
    // The next needle that ends at the cursor, and has not been reported yet.
    let mut waiting = automaton.output(cursor.state);
    std::iter::from_fn(move || {
        let needle = waiting.or_else(|| cursor.advance(automaton, text))?;
        waiting = outputs.next[needle];
        Some(outputs.ending_at(needle, cursor.at))
    })
}

#[inline]
pub(super) fn leftmost(
    automaton: &impl Automaton,
    text: &[u8],
    from: usize,
) -> Option<Match> {
    if from > text.len() {
        return None;
    }
    let outputs = automaton.outputs();
    let mut cursor = Cursor { at: from, state: automaton.start() };
    // ANCHOR: leftmost
    let first = match automaton.output(cursor.state) {
        Some(empty) => empty, // The empty needle ends before anything is read.
        None => cursor.advance(automaton, text)?,
    };
    let mut best = outputs.ending_at(first, cursor.at);
    for &byte in &text[cursor.at..] {
        cursor.read(automaton, byte);
        let earliest_start = cursor.at - automaton.depth(cursor.state);
        if earliest_start > best.start {
            break; // Whatever is still under way began too late to win.
        }
        if let Some(needle) = automaton.output(cursor.state) {
            // Matches are ordered by their starts, and then by their needles.
            best = best.min(outputs.ending_at(needle, cursor.at));
        }
    }
    // ANCHOR_END: leftmost
    Some(best)
}
