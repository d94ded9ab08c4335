//! A set of states that is cheap to fill, walk and empty, over and over.

use crate::StateId;

// ANCHOR: set
/// A set of states that remembers the order in which they were added.
#[derive(Clone, Debug)]
pub struct StateSet {
    members: Vec<StateId>,
    /// For each state of the automaton, whether it is in `members`.
    present: Vec<bool>,
}
// ANCHOR_END: set

impl StateSet {
    /// An empty set for an automaton with `state_count` states.
    pub fn new(state_count: usize) -> Self {
        Self { members: Vec::new(), present: vec![false; state_count] }
    }

    // ANCHOR: insert
    /// Adds `state` at the end, unless it is already there.
    #[inline]
    pub fn insert(&mut self, state: StateId) {
        if !self.present[state.index()] {
            self.present[state.index()] = true;
            self.members.push(state);
        }
    }
    // ANCHOR_END: insert

    /// Whether `state` is in the set.
    #[inline]
    pub fn contains(&self, state: StateId) -> bool {
        self.present[state.index()]
    }

    /// The states, oldest first.
    #[inline]
    pub fn members(&self) -> &[StateId] {
        &self.members
    }

    /// The states, in ascending order.
    pub fn sorted(&self) -> Vec<StateId> {
        let mut states = self.members.clone();
        states.sort_unstable();
        states
    }

    /// Empties the set, in time that depends on its size and not the automaton's.
    #[inline]
    pub fn clear(&mut self) {
        for state in self.members.drain(..) {
            self.present[state.index()] = false;
        }
    }
}
