//! The same DFA, with each byte's whole column of the table packed in one integer.

use super::table::{ACCEPTING, STATES, State, delta};

// ANCHOR: columns
/// A state is known by where its six bits begin in a column.
const fn offset(state: State) -> u64 {
    6 * state as u64
}

static COLUMNS: [u64; 256] = {
    let mut columns = [0; 256];
    let mut cell = 0;
    // One turn for each byte in each state. Constants cannot use `for`.
    while cell < 6 * 256 {
        let (state, byte) = (STATES[cell / 256], cell % 256);
        columns[byte] |= offset(delta(state, byte as u8)) << offset(state);
        cell += 1;
    }
    columns
};
// ANCHOR_END: columns

/// Where every state goes on `byte`. The six bits from bit `6 * n` hold six times the
/// number of the state that state `n` goes to; the trap is state 5.
pub fn column(byte: u8) -> u64 {
    COLUMNS[usize::from(byte)]
}

/// Bit `offset(state)` is set if `state` accepts.
const ACCEPTING_OFFSETS: u64 = {
    let (mut mask, mut number) = (0, 0);
    while number < 6 {
        mask |= (ACCEPTING as u64 >> number & 1) << offset(STATES[number]);
        number += 1;
    }
    mask
};

// ANCHOR: run
/// Checks an identifier with one shift for each byte.
#[inline]
pub fn by_shifts(bytes: &[u8]) -> bool {
    // Only the low six bits of `state` matter, and a shift looks at no others.
    let step =
        |state: u64, &byte: &u8| COLUMNS[usize::from(byte)].wrapping_shr(state as u32);

    let mut state = offset(State::Q0);
    let (eights, rest) = bytes.as_chunks::<8>();
    for eight in eights {
        state = eight.iter().fold(state, step);
        // Nothing leaves the trap, so one look in eight bytes cannot miss it.
        if state & 63 == offset(State::Qx) {
            return false;
        }
    }
    state = rest.iter().fold(state, step);
    ACCEPTING_OFFSETS >> (state & 63) & 1 == 1
}
// ANCHOR_END: run
