//! The pumping lemma's loop (a quarter of an hour)
//!
//! Run the DFA on the word, and stop as soon as it is in a state that it has been in
//! before. Return how many symbols had been read at the first visit, and how many at
//! the second. Return `None` if the word ends, or the DFA has no edge to follow, before
//! that.

use ch01_automata::Dfa;

pub fn first_loop(dfa: &Dfa, word: &str) -> Option<(usize, usize)> {
    todo!()
}
