//! The ε-closure: everywhere an NFA can get to without reading.

use crate::{Label, Nfa, StateSet};

impl Nfa {
    // ANCHOR: closure
    /// Adds to `states` every state that ε-edges lead to from them.
    pub fn epsilon_closure(&self, states: &mut StateSet) {
        // The set is its own to-do list: the first `done` members have had their
        // edges followed, and newcomers join at the end.
        let mut done = 0;
        while let Some(&state) = states.members().get(done) {
            for (label, to) in self.edges_from(state) {
                if let Label::Epsilon = label {
                    states.insert(to);
                }
            }
            done += 1;
        }
    }
    // ANCHOR_END: closure
}
