//! Following a DFA's moves against their direction.

use std::collections::VecDeque;

use ch01_automata::{Dfa, StateId};

/// The moves of a DFA, looked up by where they lead.
#[derive(Clone, Debug)]
pub struct Predecessors {
    /// Every move as `(class, from)`, grouped by target.
    moves: Vec<(u32, StateId)>,
    /// Where each target's group begins, and then where the last one ends.
    starts: Vec<usize>,
}

impl Predecessors {
    /// Sorts the moves of `dfa` by counting, in time linear in its table.
    pub fn new(dfa: &Dfa) -> Self {
        let mut starts = vec![0; dfa.state_count() + 1];
        for (_, to) in dfa.states().flat_map(|from| dfa.moves(from)) {
            starts[to.index()] += 1;
        }
        // Point each entry at the end of its group. Filling moves it to the start.
        for i in 1..starts.len() {
            starts[i] += starts[i - 1];
        }
        // The value is a mere filler: every entry is overwritten.
        let mut moves = vec![(0, dfa.start()); starts[dfa.state_count()]];
        for from in dfa.states() {
            for (class, to) in dfa.moves(from) {
                starts[to.index()] -= 1;
                moves[starts[to.index()]] = (class as u32, from);
            }
        }
        Self { moves, starts }
    }

    /// The moves that lead to `state`, as `(class, from)`.
    #[inline]
    pub fn of(&self, state: StateId) -> impl Iterator<Item = (usize, StateId)> {
        let group = self.starts[state.index()]..self.starts[state.index() + 1];
        self.moves[group].iter().map(|&(class, from)| (class as usize, from))
    }
}

// ANCHOR: distances
/// For each state, the length of the shortest word that leads from it to an
/// accepting state, or `None` if no word does and the state is dead.
pub fn distances(dfa: &Dfa) -> Vec<Option<usize>> {
    let predecessors = Predecessors::new(dfa);
    let mut distances = vec![None; dfa.state_count()];
    let mut queue = VecDeque::new();
    for state in dfa.states().filter(|&state| dfa.is_accepting(state)) {
        distances[state.index()] = Some(0);
        queue.push_back((state, 0));
    }

    // States leave the queue nearest first, so the first distance found is the least.
    while let Some((state, distance)) = queue.pop_front() {
        for (_, from) in predecessors.of(state) {
            if distances[from.index()].is_none() {
                distances[from.index()] = Some(distance + 1);
                queue.push_back((from, distance + 1));
            }
        }
    }
    distances
}
// ANCHOR_END: distances
