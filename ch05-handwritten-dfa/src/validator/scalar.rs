//! The two kernels that run on any processor.

use super::drive;
use crate::ByteDfa;

#[derive(Clone, Debug)]
pub(super) struct Shift {
    columns: Box<[u64; 256]>,
}

impl Shift {
    pub fn new(dfa: &ByteDfa) -> Option<Self> {
        Some(Self { columns: Box::new(dfa.packed_columns()?) })
    }

    // ANCHOR: shift
    #[inline]
    pub fn run(&self, state: u32, bytes: &[u8]) -> u32 {
        let step =
            |state: u64, byte: usize| self.columns[byte].wrapping_shr(state as u32);
        drive(state.into(), bytes, step, |state| state as u32 & 63)
    }
    // ANCHOR_END: shift
}

#[derive(Clone, Debug)]
pub(super) struct Table {
    class_of: Box<[u8; 256]>,
    rows: Vec<u32>,
}

impl Table {
    pub fn new(dfa: &ByteDfa) -> Self {
        Self { class_of: Box::new(dfa.class_of), rows: dfa.premultiplied_rows() }
    }

    // ANCHOR: table
    pub fn run(&self, state: u32, bytes: &[u8]) -> u32 {
        let step = |row: u32, byte: usize| {
            // Finding the column does not wait for the state. Only the last load does.
            let column = &self.rows[usize::from(self.class_of[byte])..];
            column[row as usize]
        };
        drive(state, bytes, step, |row| row)
    }
    // ANCHOR_END: table
}
