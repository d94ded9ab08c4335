//! Find the bug: there is a y (half an hour)
//!
//! The DFA reads two numbers x and y in binary, least significant bit first. The
//! symbols `0` and `1` are columns in which y has a 0, and `2` and `3` are those in
//! which it has a 1. In `1` and `3`, x has a 1.
//!
//! This should return an automaton that reads x alone, as `0`s and `1`s, and accepts it
//! if there is some y that goes with it. It is right for `x = 2y`. Mend it.

use ch01_automata::{Dfa, Label, Nfa};

pub fn some_y(dfa: &Dfa) -> Nfa {
    let mut nfa = Nfa::with_states(dfa.state_count());
    nfa.set_start(dfa.start());
    for from in dfa.states() {
        nfa.set_accepting(from, dfa.is_accepting(from));
        for (column, x) in [('0', '0'), ('1', '1'), ('2', '0'), ('3', '1')] {
            if let Some(to) = dfa.next(from, column) {
                nfa.add_edge(from, Label::Symbols(x.into()), to);
            }
        }
    }
    nfa
}
