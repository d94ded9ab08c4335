//! Hopcroft's algorithm with the choices left to the caller: which waiting block to
//! take next, which symbol to try, and which block to split first.

use ch01_automata::{Dfa, StateId};

use crate::hopcroft::first_partition;
use crate::partition::Partition;

/// Hopcroft's algorithm, part of the way through. Blocks are numbered from 0, and a
/// class is a column of the DFA's table.
///
/// Take each waiting block in turn, and split every block by it on every class. In
/// whatever order that is done, the blocks end up as the states of the minimal DFA.
#[derive(Clone, Debug)]
pub struct Refinement {
    dfa: Dfa,
    partition: Partition,
    worklist: Vec<usize>,
    /// A copy of the members, because the block may split while it is in use.
    splitter: Vec<StateId>,
}

impl Refinement {
    /// The first partition, with every block waiting. Dead states are in no block.
    pub fn new(dfa: &Dfa) -> Self {
        let partition = first_partition(dfa, |_| ());
        let worklist = (0..partition.block_count()).rev().collect();
        Self { dfa: dfa.clone(), partition, worklist, splitter: Vec::new() }
    }

    /// The members of each block, in no order.
    pub fn blocks(&self) -> impl Iterator<Item = &[StateId]> {
        (0..self.partition.block_count()).map(|block| self.partition.members(block))
    }

    /// The blocks on the worklist. [`hopcroft`](crate::hopcroft()) takes the last.
    pub fn waiting(&self) -> &[usize] {
        &self.worklist
    }

    /// Takes a block off the worklist, and makes it the splitter. Returns false, and
    /// does nothing, if it is not waiting.
    pub fn take(&mut self, block: usize) -> bool {
        let Some(place) = self.worklist.iter().position(|&it| it == block) else {
            return false;
        };
        self.worklist.remove(place);
        self.splitter = self.partition.members(block).to_vec();
        true
    }

    /// The block that was last taken, as it was then.
    pub fn splitter(&self) -> &[StateId] {
        &self.splitter
    }

    /// The members of `block` that `class` takes into the splitter, and then the rest.
    pub fn parts(&self, block: usize, class: usize) -> (Vec<StateId>, Vec<StateId>) {
        let enters = |state: &StateId| {
            self.dfa.row(*state)[class].is_some_and(|to| self.splitter.contains(&to))
        };
        self.partition.members(block).iter().copied().partition(enters)
    }

    /// Splits `block` into its [`parts`](Self::parts), unless one of them is empty. The
    /// smaller becomes a new block, and joins the worklist.
    pub fn split(&mut self, block: usize, class: usize) {
        let (entering, _) = self.parts(block, class);
        for state in entering {
            self.partition.mark(state);
        }
        // Only this block has marks, so one call clears them all.
        if let Some(halves) = self.partition.split_next() {
            self.worklist.push(halves.smaller);
        }
    }
}
