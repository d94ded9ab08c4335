//! Merging each block of equivalent states into one state.

use ch01_automata::{Dfa, StateId};
use rustc_hash::FxHashSet;

/// A minimal DFA, and what became of each state of the original.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Minimized {
    /// The minimal DFA, numbered breadth first. If the original's states had names,
    /// these keep them, joined with `+` where states merged.
    pub dfa: Dfa,
    members: Vec<Vec<StateId>>,
}

impl Minimized {
    /// The original states that were merged into `state`, ascending. A state that
    /// was unreachable or dead is in no list, unless the language is empty.
    pub fn members(&self, state: StateId) -> &[StateId] {
        &self.members[state.index()]
    }
}

/// `block_of` gives equivalent states the same number, below the number of states,
/// and dead states `None`.
pub(crate) fn quotient(
    dfa: &Dfa,
    block_of: impl Fn(StateId) -> Option<usize>,
) -> Minimized {
    // ANCHOR: quotient
    // Any member can speak for its block, so take the first that the search meets.
    let mut speakers = vec![dfa.start()];
    let mut numbers = vec![None; dfa.state_count()];
    if let Some(block) = block_of(dfa.start()) {
        numbers[block] = Some(StateId::new(0));
    }
    let mut table = Vec::new();
    let mut done = 0;
    while let Some(&speaker) = speakers.get(done) {
        table.extend(dfa.row(speaker).iter().map(|&cell| {
            let to = cell?;
            Some(*numbers[block_of(to)?].get_or_insert_with(|| {
                speakers.push(to);
                StateId::new(speakers.len() - 1)
            }))
        }));
        done += 1;
    }
    // ANCHOR_END: quotient

    let mut members = vec![Vec::new(); speakers.len()];
    for state in reachable(dfa) {
        if let Some(merged) = block_of(state).and_then(|block| numbers[block]) {
            members[merged.index()].push(state);
        }
    }
    // The empty language keeps its start, dead as it is.
    if members[0].is_empty() {
        members[0].push(dfa.start());
    }

    let accepting = speakers.iter().map(|&state| dfa.is_accepting(state)).collect();
    let mut minimal = Dfa::from_table(dfa.classes().clone(), table, accepting);
    if dfa.has_names() {
        minimal = minimal.and_then(|minimal| minimal.with_names(names(dfa, &members)));
    }
    Minimized { dfa: minimal.expect("rows are full and names distinct"), members }
}

/// The states that some word leads to, ascending.
fn reachable(dfa: &Dfa) -> impl Iterator<Item = StateId> {
    let mut seen = vec![false; dfa.state_count()];
    let mut stack = vec![dfa.start()];
    while let Some(state) = stack.pop() {
        if !std::mem::replace(&mut seen[state.index()], true) {
            stack.extend(dfa.moves(state).map(|m| m.1).filter(|to| !seen[to.index()]));
        }
    }
    dfa.states().filter(move |state| seen[state.index()])
}

/// Joins the members' names, adding primes if the result is already someone's name.
fn names(dfa: &Dfa, members: &[Vec<StateId>]) -> Vec<String> {
    let mut taken: FxHashSet<String> =
        dfa.states().map(|state| dfa.name(state)).collect();
    let join = |states: &Vec<StateId>| {
        let mut name =
            states.iter().map(|&s| dfa.name(s)).collect::<Vec<_>>().join("+");
        while states.len() > 1 && !taken.insert(name.clone()) {
            name.push('\'');
        }
        name
    };
    members.iter().map(join).collect()
}
