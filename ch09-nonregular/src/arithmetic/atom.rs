//! The DFA for one equation, inequality or divisibility.
//!
//! It reads the variables in binary, least significant bit first. What the bits so far
//! leave to be shown is always a statement of the same shape with another constant. So
//! that constant, the *carry*, is all that a state needs to remember.

use std::hash::Hash;

use ch01_automata::{Classes, Dfa, StateId, SymbolSet};
use rustc_hash::FxHashMap;

use super::Term;
use super::relation::{bit, symbol};
use crate::Error;
use crate::error::TOO_MANY_CELLS;

// ANCHOR: equation
/// The DFA for `term = 0`.
pub fn equation(term: &Term, max_states: usize) -> Result<Dfa, Error> {
    let next = |carry: i128, column: i128| {
        let sum = carry + column;
        // The bits to come can add only even numbers, so an odd sum is beyond repair.
        (sum % 2 == 0).then_some(sum / 2)
    };
    explore(term, term.constant, next, |carry| carry == 0, max_states)
}
// ANCHOR_END: equation

// ANCHOR: inequality
/// The DFA for `term ≤ 0`.
pub fn inequality(term: &Term, max_states: usize) -> Result<Dfa, Error> {
    // Halve, and round up.
    let next = |carry: i128, column: i128| Some((carry + column + 1).div_euclid(2));
    explore(term, term.constant, next, |carry| carry <= 0, max_states)
}
// ANCHOR_END: inequality

/// The DFA for "`term` is a multiple of `divisor`".
pub fn multiple(term: &Term, divisor: i128, max_states: usize) -> Result<Dfa, Error> {
    let next = |Remainder { carry, divisor }, column: i128| {
        let sum = (carry + column).rem_euclid(divisor);
        match (divisor % 2 == 0, sum % 2 == 0) {
            // An odd number is no multiple of an even one.
            (true, false) => None,
            (true, true) => Some(Remainder { carry: sum / 2, divisor: divisor / 2 }),
            (false, true) => Some(Remainder { carry: sum / 2, divisor }),
            // Adding the divisor changes no remainder, and makes the sum even.
            (false, false) => Some(Remainder { carry: (sum + divisor) / 2, divisor }),
        }
    };
    let start = Remainder { carry: term.constant.rem_euclid(divisor), divisor };
    explore(term, start, next, |state| state.carry == 0, max_states)
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Remainder {
    carry: i128,
    divisor: i128,
}

impl std::fmt::Display for Remainder {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} % {}", self.carry, self.divisor)
    }
}

/// The DFA with a track for each variable of `term`, and a state for each thing that
/// `next` can come to. `next` is given the value of a column: the sum of the
/// multipliers of the tracks that have a 1.
fn explore<State: Copy + Eq + Hash + ToString>(
    term: &Term,
    start: State,
    next: impl Fn(State, i128) -> Option<State>,
    accepts: impl Fn(State) -> bool,
    max_states: usize,
) -> Result<Dfa, Error> {
    let columns = 0..1 << term.multipliers.len();
    let value = |column| {
        let multipliers = term.multipliers.values().enumerate();
        multipliers.filter(|&(track, _)| bit(column, track)).map(|(_, it)| it).sum()
    };
    let values: Vec<i128> = columns.clone().map(value).collect();

    let mut states = vec![start];
    let mut numbers = FxHashMap::from_iter([(start, StateId::new(0))]);
    let mut table = Vec::new();
    let mut done = 0;
    while let Some(&state) = states.get(done) {
        if states.len() > max_states {
            return Err(TOO_MANY_CELLS);
        }
        for &value in &values {
            table.push(next(state, value).map(|target| {
                *numbers.entry(target).or_insert_with(|| {
                    states.push(target);
                    StateId::new(states.len() - 1)
                })
            }));
        }
        done += 1;
    }

    let classes =
        Classes::new(&Vec::from_iter(columns.map(|it| SymbolSet::from(symbol(it)))));
    let accepting = states.iter().map(|&state| accepts(state)).collect();
    let dfa = Dfa::from_table(classes, table, accepting).expect("every row is full");
    // A reader can follow a small one by its carries.
    if states.len() > 20 {
        return Ok(dfa);
    }
    let names = states.iter().map(State::to_string).collect();
    Ok(dfa.with_names(names).expect("different states are written differently"))
}
