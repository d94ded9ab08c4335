//! An equation as an automaton (an hour)
//!
//! Return an automaton for the pairs of natural numbers with `a·x + b·y + c = 0`. Any
//! of `a`, `b` and `c` may be negative. It reads both numbers in binary, least
//! significant bit first, and `COLUMNS` says which symbol stands for which two bits.
//!
//! `Nfa::new` makes an automaton with only its start, and `add_state` adds another
//! state.

use ch01_automata::{Label, Nfa};

/// Each symbol, with its bit of x and its bit of y.
const COLUMNS: [(char, i64, i64); 4] =
    [('0', 0, 0), ('1', 1, 0), ('2', 0, 1), ('3', 1, 1)];

pub fn equation(a: i64, b: i64, c: i64) -> Nfa {
    todo!()
}
