//! The lazy DFA: the subset construction, done a cell at a time as the text asks for
//! it.

mod account;
mod cache;
mod cell;
mod columns;
mod loops;
mod run;
mod search;
mod state;
mod step;
mod watch;

use std::sync::Arc;

use ch02_thompson::Neighbour;

use crate::program::Program;
pub use cache::Cache;
use columns::Columns;
pub use search::{Ending, Search};
pub use state::Origin;
use state::Side;
pub use watch::LazyStep;

/// The cache keeps filling up without being of use, so the PikeVM would be quicker.
#[derive(Debug)]
pub struct GaveUp;

/// Which matches are wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Want {
    /// The one that the PikeVM would find.
    Preferred,
    /// All of them, as a search backwards needs.
    All,
    /// All of them, however badly the cache is doing.
    AllAtAnyCost,
}

/// The part of a lazy DFA that never changes. Its states are in a [`Cache`].
#[derive(Debug)]
pub struct Dfa {
    program: Arc<Program>,
    columns: Columns,
    /// The side that each ASCII byte makes, worked out in advance.
    ascii_sides: [Side; 128],
    want: Want,
    /// The most bytes that a cache may use.
    capacity: usize,
    /// Whether its states tell the eldest threads from the others.
    pub knows_the_eldest: bool,
    /// Whether its searches have a prefilter, to skip ahead with when it is idle.
    pub has_a_prefilter: bool,
}

impl Dfa {
    pub fn new(program: Arc<Program>, want: Want, capacity: usize) -> Self {
        let side_of =
            |byte| Side::of(Some(Neighbour::of(char::from(byte as u8))), program.looks);
        Self {
            columns: Columns::new(&program),
            ascii_sides: std::array::from_fn(side_of),
            program,
            want,
            // The offset of a row must stay clear of the high tags.
            capacity: capacity.min(256 << 20),
            knows_the_eldest: false,
            has_a_prefilter: false,
        }
    }

    /// Where the byte is that the program would read next at `at`, unless the text
    /// ends.
    #[inline]
    fn ahead(&self, text: &[u8], at: usize) -> Option<usize> {
        if self.program.is_reversed {
            at.checked_sub(1)
        } else {
            (at < text.len()).then_some(at)
        }
    }

    /// The column for that byte, or for the end of the text.
    #[inline]
    fn column(&self, text: &[u8], at: usize) -> usize {
        match self.ahead(text, at) {
            Some(offset) => self.columns.of_byte_in(text, offset),
            None => self.columns.end_of_text,
        }
    }

    /// How much of the table each state has. Its row may begin up to two cells in, and
    /// the two low bits of a multiple of four are free to say which.
    fn stride(&self) -> usize {
        (self.columns.count + 2).next_multiple_of(4)
    }
}
