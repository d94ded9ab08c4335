//! Hopcroft's algorithm: splitting blocks of states until none can be split.

use std::hash::Hash;
use std::vec::Drain;

use ch01_automata::{Dfa, StateId, SymbolSet};
use ch03_subset::{Predecessors, distances};
use rustc_hash::FxHashMap;

use crate::Minimized;
use crate::partition::{Halves, Partition};
use crate::quotient::quotient;

/// A step of the algorithm: a block has been split in two, because on `symbols` the
/// states of one part move into `splitter` and those of the other do not.
///
/// The lists are in no particular order.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Split<'a> {
    /// The splitter, as it was when it was taken from the worklist.
    pub splitter: &'a [StateId],
    /// The class that showed the difference.
    pub symbols: &'a SymbolSet,
    /// The part that is no smaller. It keeps the block's place.
    pub larger: &'a [StateId],
    /// The part that is no larger. It joins the worklist.
    pub smaller: &'a [StateId],
    partition: &'a Partition,
    worklist: &'a [usize],
}

impl Split<'_> {
    /// The blocks that are now on the worklist. The last will be taken first.
    pub fn waiting(&self) -> impl Iterator<Item = &[StateId]> {
        self.worklist.iter().map(|&block| self.partition.members(block))
    }
}

/// The DFA with the fewest states for the language of `dfa`. It leaves out the trap,
/// which [`Dfa::complete`] puts back.
pub fn minimize(dfa: &Dfa) -> Dfa {
    hopcroft(dfa, |_| (), |_| {}).dfa
}

/// Minimizes `dfa` in O(k·n log n) time for n states and k classes, and shows
/// `observe` each split.
///
/// Accepting states are merged only if `token` gives them the same value, so that a
/// lexer can still tell what it has found. For a plain language, pass `|_| ()`.
pub fn hopcroft<Token: Eq + Hash>(
    dfa: &Dfa,
    token: impl Fn(StateId) -> Token,
    mut observe: impl FnMut(Split),
) -> Minimized {
    let mut partition = first_partition(dfa, token);
    let predecessors = Predecessors::new(dfa);
    let mut sources = Sources::new(dfa);
    let mut splitter = Vec::new();

    // ANCHOR: refine
    // Every block waits at first. Reversed, so that block 0 is taken first.
    let mut worklist: Vec<usize> = (0..partition.block_count()).rev().collect();
    while let Some(block) = worklist.pop() {
        // A copy, because the splitter may split itself.
        partition.members(block).clone_into(&mut splitter);
        sources.gather(&predecessors, &splitter);

        while let Some(Entering { class, states }) = sources.next_class() {
            // A state has at most one move on a class, so none is marked twice. It
            // moves to a state that is not dead, so it is itself in a block.
            for state in states {
                partition.mark(state);
            }
            while let Some(Halves { larger, smaller }) = partition.split_next() {
                // The larger half keeps the block's number, so it waits if the block
                // did. If not, splitting by the whole and by the smaller half does
                // all that the larger could.
                worklist.push(smaller);
                observe(Split {
                    splitter: &splitter,
                    symbols: &dfa.classes().sets()[class],
                    larger: partition.members(larger),
                    smaller: partition.members(smaller),
                    partition: &partition,
                    worklist: &worklist,
                });
            }
        }
    }
    // ANCHOR_END: refine
    quotient(dfa, |state| partition.block_of(state))
}

// ANCHOR: first
/// A block for each token, then one for the states that do not accept. Dead states
/// are the trap by another name, and like the trap they are in no block.
pub(crate) fn first_partition<Token: Eq + Hash>(
    dfa: &Dfa,
    token: impl Fn(StateId) -> Token,
) -> Partition {
    let mut groups: FxHashMap<Option<Token>, Vec<StateId>> = FxHashMap::default();
    for (state, distance) in dfa.states().zip(distances(dfa)) {
        if distance.is_none() {
            continue; // It is dead: no word leads from it to acceptance.
        }
        let key = if dfa.is_accepting(state) { Some(token(state)) } else { None };
        groups.entry(key).or_default().push(state);
    }
    let mut groups: Vec<_> = groups.into_values().collect();
    // A hash map's order is arbitrary. Sorting fixes the order of the splits.
    groups.sort_by_key(|group| (!dfa.is_accepting(group[0]), group[0]));
    Partition::new(dfa.state_count(), groups)
}
// ANCHOR_END: first

/// The states that move into a splitter, sorted by the class that they move on.
struct Sources {
    by_class: Vec<Vec<StateId>>,
    /// The classes whose lists are not empty, so that a splitter with few edges does
    /// not pay for every class. Descending, so that `pop` gives the least.
    pending: Vec<usize>,
}

impl Sources {
    fn new(dfa: &Dfa) -> Self {
        Self {
            by_class: vec![Vec::new(); dfa.classes().sets().len()],
            pending: Vec::new(),
        }
    }

    /// Follows every edge into `splitter` backwards.
    fn gather(&mut self, predecessors: &Predecessors, splitter: &[StateId]) {
        debug_assert!(self.pending.is_empty(), "the last splitter was used up");
        for &state in splitter {
            for (class, from) in predecessors.of(state) {
                if self.by_class[class].is_empty() {
                    self.pending.push(class);
                }
                self.by_class[class].push(from);
            }
        }
        self.pending.sort_unstable_by(|a, b| b.cmp(a));
    }

    /// Hands over the list of the least class that has one, and leaves it empty.
    fn next_class(&mut self) -> Option<Entering<'_>> {
        let class = self.pending.pop()?;
        Some(Entering { class, states: self.by_class[class].drain(..) })
    }
}

/// The states that one class takes into the splitter.
struct Entering<'a> {
    class: usize,
    states: Drain<'a, StateId>,
}
