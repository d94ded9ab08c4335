//! A walk from the start to an accepting state that cannot get stuck.

use ch01_automata::{Dfa, StateId};

use crate::distances;

/// At an accepting state, a wandering walk stops one time in this many.
const STOP_ONE_IN: usize = 5;

#[derive(Clone, Debug)]
pub(super) struct Walker {
    pub dfa: Dfa,
    distances: Vec<Option<usize>>,
    /// How likely each class is to be taken, relative to the others.
    weights: Vec<usize>,
}

impl Walker {
    /// Classes that print are far likelier than those that do not, and a class of
    /// several symbols somewhat likelier than a lone separator.
    pub fn new(dfa: Dfa) -> Self {
        let sets = dfa.classes().sets().iter();
        // No weight is zero: a class that does not print may be the only way on.
        let weights =
            sets.map(|set| (1000 * set.printable().len()).clamp(1, 4000)).collect();
        Self { distances: distances(&dfa), weights, dfa }
    }

    /// The length of a shortest word, if there are any words.
    pub fn shortest(&self) -> Option<usize> {
        self.distances[self.dfa.start().index()]
    }

    // ANCHOR: walk
    /// The classes along a path to acceptance. It wanders for at most `wander`
    /// moves, then heads for home. `choose(n)` picks a number below `n`.
    pub fn walk(
        &self,
        wander: usize,
        mut choose: impl FnMut(usize) -> usize,
    ) -> Vec<usize> {
        let mut state = self.dfa.start();
        let mut path = Vec::new();
        // No allowed move leads to a dead state, so only the start can lack a distance.
        while let Some(here) = self.distances[state.index()] {
            let wandering = path.len() < wander;
            let is_allowed = |&(_, to): &(usize, StateId)| {
                let distance = self.distances[to.index()];
                distance.is_some_and(|there| wandering || there < here)
            };
            let moves: Vec<_> = self.dfa.moves(state).filter(is_allowed).collect();
            if moves.is_empty() {
                debug_assert_eq!(here, 0, "any other state has a move that is closer");
                break;
            }
            if here == 0 && choose(STOP_ONE_IN) == 0 {
                break; // The state accepts, so the word may end here.
            }
            let (class, to) = self.weighted(&moves, &mut choose);
            path.push(class);
            state = to;
        }
        path
    }
    // ANCHOR_END: walk

    /// Draws one of `moves`, of which there must be some, in a raffle where each holds
    /// as many tickets as its class weighs.
    fn weighted(
        &self,
        moves: &[(usize, StateId)],
        choose: impl FnOnce(usize) -> usize,
    ) -> (usize, StateId) {
        // Move `i` holds the tickets from `ends[i - 1]` up to just below `ends[i]`.
        let mut ends = Vec::with_capacity(moves.len());
        let mut total = 0;
        for &(class, _) in moves {
            total += self.weights[class];
            ends.push(total);
        }
        let ticket = choose(total);
        moves[ends.partition_point(|&end| end <= ticket)]
    }
}
