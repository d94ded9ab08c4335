//! The trie with its failure links followed in advance, which makes it a DFA.

use super::Trie;
use super::outputs::Outputs;
use super::search::{self, Automaton};
use crate::{Match, Searcher};

const MAX_BYTES: usize = 512 << 20;

/// The needles are too many or too long for a table.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "the table for these needles would pass the limit of 512 MiB; use a Trie instead"
)]
#[non_exhaustive]
pub struct TooLarge;

/// Finds any number of needles, with one table lookup for each byte of the text.
/// Overlapping matches come in the order of their ends. Choosing among matches that
/// overlap may mean reading up to the length of the longest needle again, for each
/// match chosen.
// ANCHOR: dense
#[derive(Clone, Debug)]
pub struct AhoCorasick {
    /// The column for each byte. All the bytes that are in no needle share one.
    classes: [u16; 256],
    /// A row for each state: its depth, its output, and its target for each class. A
    /// state goes by the offset of its row.
    table: Vec<u32>,
    start: usize,
    /// The states with an output come last, from this one on.
    first_with_output: usize,
    outputs: Outputs,
}
// ANCHOR_END: dense

/// The columns before those of the bytes that are in a needle.
const DEPTH: usize = 0;
const OUTPUT: usize = 1;
const OTHER_BYTES: u16 = 2;

impl AhoCorasick {
    /// A searcher for `needles`.
    pub fn new(
        needles: impl IntoIterator<Item: AsRef<[u8]>>,
    ) -> Result<Self, TooLarge> {
        let trie = Trie::new(needles);
        let (classes, width) = classes(&trie);
        let size = trie.node_count().checked_mul(width);
        let size = size.filter(|&size| size <= MAX_BYTES / 4).ok_or(TooLarge)?;
        // A cell has to be able to hold the number of any needle.
        u32::try_from(trie.outputs.lengths.len()).map_err(|_| TooLarge)?;

        // Shallow states are the most visited, so it pays to keep their rows together.
        let (plain, with_output): (Vec<usize>, Vec<usize>) =
            trie.by_depth.iter().partition(|&&node| trie.output(node).is_none());
        let mut rows = vec![0; trie.node_count()];
        for (i, &node) in plain.iter().chain(&with_output).enumerate() {
            rows[node] = i * width;
        }

        // ANCHOR: rows
        let start = rows[trie.start()];
        let mut table = vec![start as u32; size];
        for &node in &trie.by_depth {
            let (row, fallback) = (rows[node], rows[trie.failure(node)]);
            // The fallback is shallower, so its row is finished. Only children differ.
            table.copy_within(fallback..fallback + width, row);
            for &(byte, child) in trie.children(node) {
                let column = usize::from(classes[usize::from(byte)]);
                table[row + column] = rows[child] as u32;
            }
            table[row + DEPTH] = trie.depth(node) as u32;
            table[row + OUTPUT] = trie.output(node).unwrap_or(0) as u32;
        }
        // ANCHOR_END: rows
        let first_with_output = plain.len() * width;
        Ok(Self { classes, table, start, first_with_output, outputs: trie.outputs })
    }
}

/// The column for each byte, and how many columns there are.
fn classes(trie: &Trie) -> ([u16; 256], usize) {
    let (mut classes, mut last) = ([OTHER_BYTES; 256], OTHER_BYTES);
    for &(byte, _) in trie.by_depth.iter().flat_map(|&node| trie.children(node)) {
        if classes[usize::from(byte)] == OTHER_BYTES {
            last += 1;
            classes[usize::from(byte)] = last;
        }
    }
    (classes, usize::from(last) + 1)
}

impl Automaton for AhoCorasick {
    #[inline]
    fn start(&self) -> usize {
        self.start
    }

    #[inline]
    fn next(&self, state: usize, byte: u8) -> usize {
        // Slicing first takes the addition out of the chain that each step waits for.
        self.table[usize::from(self.classes[usize::from(byte)])..][state] as usize
    }

    #[inline]
    fn depth(&self, state: usize) -> usize {
        self.table[state + DEPTH] as usize
    }

    #[inline]
    fn output(&self, state: usize) -> Option<usize> {
        (state >= self.first_with_output).then(|| self.table[state + OUTPUT] as usize)
    }

    #[inline]
    fn outputs(&self) -> &Outputs {
        &self.outputs
    }
}

impl Searcher for AhoCorasick {
    fn find_at(&self, text: &[u8], from: usize) -> Option<Match> {
        search::leftmost(self, text, from)
    }

    fn find_overlapping<'a>(&'a self, text: &'a [u8]) -> impl Iterator<Item = Match> {
        search::overlapping(self, text)
    }
}
