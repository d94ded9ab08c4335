//! A table for decimal numbers (half an hour)
//!
//! Design a DFA by hand, as the chapter did for identifiers. A number has an optional
//! `-`, then either `0` or a digit from 1 to 9 followed by any digits, and then
//! optionally a point and at least one digit.
//!
//! Number your states as you like, with 0 as the start. `delta` is called with all 256
//! bytes, so one of the states has to be the trap. The test turns your functions into a
//! `Dfa`, and compares its language exactly with a pattern's.

pub fn delta(state: u8, byte: u8) -> u8 {
    todo!()
}

pub fn is_accepting(state: u8) -> bool {
    todo!()
}
