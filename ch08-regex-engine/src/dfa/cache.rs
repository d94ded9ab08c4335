//! The states and cells that have been worked out so far, within a fixed amount of
//! memory.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::account::Account;
use super::cell::{Cell, UNKNOWN};
use super::loops::Exits;
use super::state::{Origin, Side, State};
use super::{Dfa, GaveUp, Want};
use crate::threads::Threads;
use crate::work::{Work, count};

/// A cache was unproductive if it filled up in fewer bytes of text than this for each
/// state.
const BYTES_PER_STATE: usize = 10;
const MAX_UNPRODUCTIVE: usize = 5;

/// What a state costs besides its row and its lists: its entry, and roughly what the
/// hash table and the allocator keep for it.
const OVERHEAD: usize = size_of::<Entry>() + 48;

#[derive(Debug, Default)]
pub struct Cache {
    pub(super) table: Vec<Cell>,
    /// The states, by their numbers.
    pub(super) entries: Vec<Entry>,
    /// Finds a state's number. It holds no states itself, so none is stored twice.
    numbers: HashTable<u32>,
    /// The first state for each `Origin` and `Side`.
    pub(super) starts: [[Option<Cell>; Side::COUNT]; Origin::COUNT],
    /// About how many bytes all of that takes.
    memory: usize,
    /// How much text has been searched since it was last cleared.
    pub(super) searched: usize,
    /// How many times in a row it has been unproductive.
    unproductive: usize,
    /// How well the prefilter is doing.
    pub(super) account: Account,
    /// Room to work out a state in.
    pub(super) draft: State,
    pub(super) threads: Threads,
    pub(super) survivors: Threads,
}

#[derive(Debug)]
pub struct Entry {
    pub state: State,
    pub exits: Exits,
}

/// Where a state has been put.
pub struct Interned {
    pub number: usize,
    /// Whether every other state was thrown away to make room for it.
    pub was_cleared: bool,
}

impl Cache {
    /// Finds the state that is equal to `draft`, or adds one with an empty row.
    pub(super) fn intern(&mut self, dfa: &Dfa) -> Result<Interned, GaveUp> {
        let hash = FxBuildHasher.hash_one(&self.draft);
        let is_same = |&number: &u32| self.entries[number as usize].state == self.draft;
        if let Some(&number) = self.numbers.find(hash, is_same) {
            return Ok(Interned { number: number as usize, was_cleared: false });
        }
        let listed = self.draft.threads.len() + self.draft.matches.len();
        let size = OVERHEAD + size_of::<u32>() * (dfa.stride() + listed);
        // One state is always allowed, however large, or no search could move.
        let is_full = self.memory + size > dfa.capacity && !self.entries.is_empty();
        if is_full {
            self.clear(dfa)?;
        }

        let number = self.entries.len();
        self.entries.push(Entry { state: self.draft.clone(), exits: Exits::NotAsked });
        let hash_of = |&number: &u32| {
            FxBuildHasher.hash_one(&self.entries[number as usize].state)
        };
        self.numbers.insert_unique(hash, number as u32, hash_of);
        self.table.resize((number + 1) * dfa.stride(), UNKNOWN);
        self.memory += size;
        Ok(Interned { number, was_cleared: is_full })
    }

    /// The inner loop has followed so many cells, and has stopped at one more.
    #[inline(always)]
    pub(super) fn record_a_run(&mut self, followed: usize) {
        self.searched += followed + 1;
        count(Work::Byte, followed + 1);
        count(Work::Stop, 1);
    }

    // ANCHOR: clear
    fn clear(&mut self, dfa: &Dfa) -> Result<(), GaveUp> {
        let was_productive = self.searched >= BYTES_PER_STATE * self.entries.len();
        if was_productive {
            self.unproductive = 0;
        } else if self.unproductive < MAX_UNPRODUCTIVE {
            self.unproductive += 1;
        } else if dfa.want != Want::AllAtAnyCost {
            // The states stay, and may yet serve later searches well enough.
            return Err(GaveUp);
        }
        self.table.clear();
        self.entries.clear();
        self.numbers.clear();
        self.starts = Default::default();
        self.memory = 0;
        self.searched = 0;
        Ok(())
    }
    // ANCHOR_END: clear
}
