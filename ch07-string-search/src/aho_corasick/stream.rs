//! Searching a text that arrives in chunks. Offsets count from the start of the whole
//! text.

use super::AhoCorasick;
use super::search::{Automaton, Cursor};
use crate::searcher::find_after;
use crate::{Match, Searcher};

/// Finds what `find_overlapping` would, and keeps none of the text.
#[derive(Clone, Debug)]
pub struct Stream<'a> {
    automaton: &'a AhoCorasick,
    /// `None` until the first chunk.
    state: Option<usize>,
    offset: usize,
}

impl<'a> Stream<'a> {
    /// A search that has read nothing yet.
    pub fn new(automaton: &'a AhoCorasick) -> Self {
        Self { automaton, state: None, offset: 0 }
    }

    /// Reads a chunk, and gives `found` each match that ends in it.
    pub fn feed(&mut self, chunk: &[u8], mut found: impl FnMut(Match)) {
        let (automaton, outputs) = (self.automaton, self.automaton.outputs());
        if self.state.is_none() {
            // The empty needle occurs before the first byte.
            outputs.list(automaton.output(automaton.start()), 0).for_each(&mut found);
        }
        let state = self.state.unwrap_or(automaton.start());
        // ANCHOR: feed
        let mut cursor = Cursor { at: 0, state };
        while let Some(needle) = cursor.advance(automaton, chunk) {
            outputs.list(Some(needle), self.offset + cursor.at).for_each(&mut found);
        }
        self.state = Some(cursor.state);
        self.offset += chunk.len();
        // ANCHOR_END: feed
    }
}

/// Finds what `find_iter` would. A later byte may change which match is first, so this
/// holds back up to twice as much text as the longest needle has, and the matches in
/// it.
#[derive(Clone, Debug)]
pub struct LeftmostStream<'a> {
    automaton: &'a AhoCorasick,
    longest: usize,
    /// The text from `offset` on.
    kept: Vec<u8>,
    offset: usize,
    /// Where the last match ended.
    last_end: Option<usize>,
}

impl<'a> LeftmostStream<'a> {
    /// A search that has read nothing yet.
    pub fn new(automaton: &'a AhoCorasick) -> Self {
        let longest = automaton.outputs().lengths.iter().copied().max().unwrap_or(0);
        Self { automaton, longest, kept: Vec::new(), offset: 0, last_end: None }
    }

    /// Reads a chunk, and gives `found` the matches that it need no longer hold back.
    pub fn feed(&mut self, chunk: &[u8], found: impl FnMut(Match)) {
        self.kept.extend_from_slice(chunk);
        // Waiting for a fair amount keeps tiny chunks from being searched again and
        // again.
        if self.kept.len() >= 2 * self.longest {
            // A needle that starts before this has room to end in what we have kept.
            let undecided = self.kept.len() - self.longest;
            let done = self.report(undecided, found).max(undecided);
            self.kept.drain(..done);
            self.offset += done;
        }
    }

    /// Ends the text, and gives `found` the matches that were held back.
    pub fn finish(mut self, found: impl FnMut(Match)) {
        self.report(usize::MAX, found);
    }

    /// Reports the matches that start before `limit` in `kept`, and returns where they
    /// end.
    fn report(&mut self, limit: usize, mut found: impl FnMut(Match)) -> usize {
        let mut end = 0;
        loop {
            let follows_a_match = self.last_end == Some(self.offset + end);
            let next = if follows_a_match {
                find_after(self.automaton, &self.kept, end)
            } else {
                self.automaton.find(&self.kept) // This is the first round, so `end` is 0.
            };
            let Some(next) = next.filter(|next| next.start < limit) else { return end };
            end = next.end;
            self.last_end = Some(self.offset + end);
            found(next.moved_on(self.offset));
        }
    }
}
