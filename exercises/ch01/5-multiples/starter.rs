//! A DFA for each modulus (half an hour)
//!
//! Build a DFA over `0` and `1` for the binary numbers that are multiples of `n`, most
//! significant digit first. The empty word counts as zero. Use `Dfa::builder`, as the
//! chapter does for its own machines; it takes names as `String`s too, but
//! `start`, `accept` and `edge` take each as a `&str`.

use ch01_automata::Dfa;

pub fn multiples_of(n: usize) -> Dfa {
    todo!()
}
