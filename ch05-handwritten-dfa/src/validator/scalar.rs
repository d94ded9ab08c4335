//! The two kernels that run on any processor.

use crate::ByteDfa;
use crate::byte_dfa::TRAP;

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

// ANCHOR: drive
/// The loop of both kernels. It looks for the trap only once in eight steps.
#[inline(always)]
fn drive<S: Copy>(
    mut state: S,
    bytes: &[u8],
    step: impl Fn(S, usize) -> S,
    as_number: impl Fn(S) -> u32,
) -> u32 {
    let step = |state, &byte: &u8| step(state, usize::from(byte));
    let (eights, rest) = bytes.as_chunks::<8>();
    for eight in eights {
        state = eight.iter().fold(state, step);
        if as_number(state) == TRAP {
            return TRAP;
        }
    }
    as_number(rest.iter().fold(state, step))
}
// ANCHOR_END: drive
