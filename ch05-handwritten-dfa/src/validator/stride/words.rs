//! The columns of a table that reads several bytes in one step.

use rustc_hash::FxHashMap;

use crate::ByteDfa;

/// With more keys or cells than these, a table would crowd the cache.
const MAX_KEYS: usize = 1 << 16;
const MAX_CELLS: usize = 1 << 17;

/// Working out this many cells takes a few milliseconds.
const MAX_WORK: usize = 1 << 21;

/// Where every state goes on each word of some length. A word's *key* is the number
/// that its digits spell, least significant first.
pub(super) struct Words {
    /// For each key, which of the columns it has.
    pub column_of: Vec<usize>,
    pub columns: Vec<Vec<u32>>,
}

impl Words {
    /// The blank, and then each class of bytes.
    pub fn of_one_digit(dfa: &ByteDfa) -> Self {
        // The blank's column takes each state to itself.
        let mut columns = vec![Vec::from_iter(0..dfa.state_count() as u32)];
        columns.extend_from_slice(&dfa.columns);
        Self { column_of: Vec::from_iter(0..columns.len()), columns }
    }

    // ANCHOR: doubled
    /// The same for words that are twice as long, unless those are too many.
    pub fn doubled(&self) -> Option<Self> {
        let count = self.columns.len();
        let state_count = self.columns[0].len();
        if self.column_of.len().pow(2) > MAX_KEYS
            || count * count > MAX_WORK / state_count
        {
            return None;
        }
        // Many pairs of columns come to the same thing, and they share one column.
        let mut columns = Vec::new();
        let mut numbers = FxHashMap::default();
        let mut column_of_pair = Vec::new();
        for second in &self.columns {
            for first in &self.columns {
                let both =
                    Vec::from_iter(first.iter().map(|&state| second[state as usize]));
                let number = numbers.entry(both).or_insert_with_key(|both| {
                    columns.push(both.clone());
                    columns.len() - 1
                });
                column_of_pair.push(*number);
            }
        }
        // The first half of a word is the less significant, so with it in the inner
        // loop the keys come in order.
        let mut column_of = Vec::new();
        for second in &self.column_of {
            for first in &self.column_of {
                column_of.push(column_of_pair[first + count * second]);
            }
        }
        if columns.len() * state_count > MAX_CELLS {
            return None;
        }
        Some(Self { column_of, columns })
    }
    // ANCHOR_END: doubled
}
