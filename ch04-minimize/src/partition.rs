//! A partition of states into blocks, which can be split in time that depends only
//! on how many states are marked.

use std::ops::Range;

use ch01_automata::StateId;

// ANCHOR: partition
#[derive(Clone, Debug)]
pub(crate) struct Partition {
    /// The states, block by block. In each block the marked ones come first.
    states: Vec<StateId>,
    blocks: Vec<Block>,
    /// For each state, where it is. States that are in no block have `None`.
    homes: Vec<Option<Home>>,
    /// The blocks that have a marked state.
    touched: Vec<usize>,
}
// ANCHOR_END: partition

#[derive(Clone, Debug)]
struct Block {
    /// Its part of `states`.
    range: Range<usize>,
    /// How many states at the front of that part are marked.
    marked: usize,
}

/// The invariant is that `states[position]` is the state whose home this is, and that
/// `position` is in the range of `block`.
#[derive(Clone, Copy, Debug)]
struct Home {
    block: u32,
    position: u32,
}

/// The numbers of the two blocks that a split leaves. They may be of equal size.
pub(crate) struct Halves {
    /// The number that the whole block had.
    pub larger: usize,
    /// A new number.
    pub smaller: usize,
}

impl Partition {
    /// Makes a block of each group. The groups need not cover all the states.
    pub fn new(state_count: usize, groups: Vec<Vec<StateId>>) -> Self {
        let mut homes = vec![None; state_count];
        let mut states = Vec::new();
        let mut blocks = Vec::new();
        for (group, block) in groups.into_iter().zip(0..) {
            let range = states.len()..states.len() + group.len();
            blocks.push(Block { range, marked: 0 });
            for state in group {
                let position = states.len() as u32;
                homes[state.index()] = Some(Home { block, position });
                states.push(state);
            }
        }
        Self { states, blocks, homes, touched: Vec::new() }
    }

    pub fn block_count(&self) -> usize {
        self.blocks.len()
    }

    pub fn block_of(&self, state: StateId) -> Option<usize> {
        self.homes[state.index()].map(|home| home.block as usize)
    }

    pub fn members(&self, block: usize) -> &[StateId] {
        &self.states[self.blocks[block].range.clone()]
    }

    /// Marks a state that is in a block and not yet marked, by swapping it forward.
    pub fn mark(&mut self, state: StateId) {
        let home = self.homes[state.index()].expect("the state is in a block");
        let block = &mut self.blocks[home.block as usize];
        if block.marked == 0 {
            self.touched.push(home.block as usize);
        }
        let first_unmarked = block.range.start + block.marked;
        debug_assert!(home.position as usize >= first_unmarked, "it is not yet marked");
        block.marked += 1;

        // The two states are in one block, so their homes differ only in position.
        let displaced = self.states[first_unmarked];
        self.homes.swap(state.index(), displaced.index());
        self.states.swap(home.position as usize, first_unmarked);
    }

    // ANCHOR: split
    /// Splits the next block that is partly marked, and clears its marks. The smaller
    /// part becomes a new block. Once this gives `None`, no state is marked.
    pub fn split_next(&mut self) -> Option<Halves> {
        while let Some(old) = self.touched.pop() {
            let block = &mut self.blocks[old];
            debug_assert!(block.marked > 0, "a touched block has a marked state");
            let middle = block.range.start + block.marked;
            block.marked = 0;

            let front = block.range.start..middle;
            let back = middle..block.range.end;
            if back.is_empty() {
                continue; // Every member is marked, so they all agree.
            }
            let (small, large) =
                if front.len() <= back.len() { (front, back) } else { (back, front) };
            block.range = large;

            // Only the smaller part is visited, so this costs no more than the marking
            // did.
            let new = self.blocks.len();
            for position in small.clone() {
                let home = Home { block: new as u32, position: position as u32 };
                self.homes[self.states[position].index()] = Some(home);
            }
            self.blocks.push(Block { range: small, marked: 0 });
            return Some(Halves { larger: old, smaller: new });
        }
        None
    }
    // ANCHOR_END: split
}
