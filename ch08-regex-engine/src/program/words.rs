//! Compiling a union of plain words into a trie, so that few threads are alive at once.

use std::collections::BTreeMap;

use super::compile::Compiler;
use super::{Edge, Instruction, Pc};
use crate::Error;

/// Few words agree for longer than this, and it bounds the recursion.
const MAX_DEPTH: usize = 16;

impl Compiler {
    /// `words` are in order of preference, and have had `depth` bytes taken off.
    ///
    /// Words with different first bytes never compete, so their order is of no account.
    /// But a word that has ended competes with all the others. So it keeps its place,
    /// and we merge only the words that stand together between two such places.
    pub(super) fn trie(
        &mut self,
        words: &[&[u8]],
        next: Pc,
        depth: usize,
    ) -> Result<Pc, Error> {
        let may_merge =
            |a: &&[u8], b: &&[u8]| depth < MAX_DEPTH && !a.is_empty() && !b.is_empty();
        let mut starts = Vec::new();
        for together in words.chunk_by(may_merge) {
            starts.push(match together {
                [word] => self.literal(word, next)?,
                _ => self.fork(together, next, depth)?,
            });
        }
        self.split(starts)
    }

    /// One `Read` with an edge for each first byte. None of the words is empty.
    fn fork(&mut self, words: &[&[u8]], next: Pc, depth: usize) -> Result<Pc, Error> {
        let mut tails_after: BTreeMap<u8, Vec<&[u8]>> = BTreeMap::new();
        for word in words {
            tails_after.entry(word[0]).or_default().push(&word[1..]);
        }
        let mut edges = Vec::new();
        for (byte, tails) in tails_after {
            let next = self.trie(&tails, next, depth + 1)?;
            edges.push(Edge { first: byte, last: byte, next });
        }
        self.push(Instruction::Read(edges.into()))
    }
}
