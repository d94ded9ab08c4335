//! The inverse of a homomorphism (half an hour)
//!
//! A homomorphism turns `0` into the word `zero`, and `1` into the word `one`. Either
//! may be empty. Return an automaton for the words of `0`s and `1`s that turn into
//! words that the DFA accepts. The DFA may have missing edges.
//!
//! `Nfa::with_states` makes the states, and `Label::Symbols('0'.into())` is a label.

use ch01_automata::{Dfa, Label, Nfa};

pub fn inverse_image(dfa: &Dfa, zero: &str, one: &str) -> Nfa {
    todo!()
}
