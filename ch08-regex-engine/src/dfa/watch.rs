//! Running the lazy DFA slowly, a cell at a time, to show its table filling.

use super::cell::{DEAD, MATCH, UNKNOWN, row_of};
use super::{Cache, Dfa, Origin};

/// A step of the lazy DFA: one cell has been followed. States are numbered from 0, the
/// start, as they are made.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LazyStep {
    /// The offset that the DFA was at. It read the byte after that, or going backwards
    /// the byte before, unless the text ends there.
    pub at: usize,
    /// The state that it was read in.
    pub from: usize,
    /// The state that it led to.
    pub to: usize,
    /// The lines at which that state's threads are, best first.
    pub threads: Vec<usize>,
    /// Whether that state still begins a new thread at each offset.
    pub is_seeking: bool,
    /// Whether there is a match that ends at `at`, or going backwards starts there.
    pub is_match: bool,
    /// The numbers of the patterns that have such a match.
    pub matches: Vec<usize>,
    /// Whether the cell was in the table already.
    pub was_known: bool,
}

impl Dfa {
    /// The steps of a search that visits these offsets, unless the cache fills up.
    pub fn steps(
        &self,
        origin: Origin,
        text: &[u8],
        offsets: impl Iterator<Item = usize>,
    ) -> Option<Vec<LazyStep>> {
        let (cache, mut offsets) = (&mut Cache::default(), offsets.peekable());
        let mut cell = self.start(cache, origin, text, *offsets.peek()?).ok()?;
        let mut steps = Vec::new();
        for at in offsets {
            let (row, size) = (row_of(cell), cache.table.len());
            let was_known = cache.table[row + self.column(text, at)] != UNKNOWN;
            cell = self.cell(cache, row, text, at).ok()?;
            if cache.table.len() < size {
                return None; // It was cleared, and the states have new numbers.
            }
            let to = row_of(cell) / self.stride();
            let state = &cache.entries[to].state;
            steps.push(LazyStep {
                at,
                from: row / self.stride(),
                to,
                threads: state
                    .threads
                    .iter()
                    .map(|&pc| self.program.line(pc))
                    .collect(),
                is_seeking: state.is_seeking,
                is_match: cell & MATCH != 0,
                matches: state.matches.iter().map(|&it| it as usize).collect(),
                was_known,
            });
            if cell & DEAD != 0 {
                break;
            }
        }
        Some(steps)
    }
}
