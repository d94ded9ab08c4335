//! A set that is cheap to empty.

use crate::program::{Pc, Program};
use crate::work::{Work, count};

// ANCHOR: sparse
/// A set of instructions that keeps their order, and is emptied in constant time.
#[derive(Debug, Default)]
pub struct SparseSet {
    members: Vec<Pc>,
    /// Where each member is in `members`. For any other instruction, rubbish.
    places: Vec<u32>,
}

impl SparseSet {
    /// Adds `pc` at the end, and returns true, unless it is already there.
    #[inline]
    pub fn insert(&mut self, pc: Pc) -> bool {
        let place = &mut self.places[pc as usize];
        // Rubbish either points outside the list, or at some other instruction.
        let is_new = self.members.get(*place as usize) != Some(&pc);
        if is_new {
            *place = self.members.len() as u32;
            self.members.push(pc);
        }
        is_new
    }
    // ANCHOR_END: sparse

    /// Empties the set, and makes room for the instructions of `program`.
    #[inline]
    pub fn reset(&mut self, program: &Program) {
        count(Work::Thread, self.members.len());
        self.members.clear();
        self.places.resize(program.len(), 0);
    }

    #[inline]
    pub fn members(&self) -> &[Pc] {
        &self.members
    }
}
