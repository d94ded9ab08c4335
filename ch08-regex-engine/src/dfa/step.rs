//! Working out a cell, which takes one step of the PikeVM.

use super::cell::{Cell, DEAD, ELDEST, IDLE, LOOP, MATCH, UNKNOWN};
use super::state::{Eldest, Origin, Side, State};
use super::{Cache, Dfa, GaveUp, Want};
use crate::program::{Instruction, Pc};
use crate::threads::Threads;

impl Dfa {
    /// The state in which a search begins at `at`.
    #[inline]
    pub(super) fn start(
        &self,
        cache: &mut Cache,
        origin: Origin,
        text: &[u8],
        at: usize,
    ) -> Result<Cell, GaveUp> {
        let side = self.side(text, at);
        match cache.starts[origin as usize][side as usize] {
            Some(cell) => Ok(cell),
            None => self.make_start(cache, origin, side),
        }
    }

    #[cold]
    fn make_start(
        &self,
        cache: &mut Cache,
        origin: Origin,
        side: Side,
    ) -> Result<Cell, GaveUp> {
        let draft = &mut cache.draft;
        draft.threads.clear();
        match origin {
            Origin::Anchored => draft.threads.push(self.program.start),
            Origin::Seeking => {} // Each step begins a thread of its own accord.
            Origin::Everywhere => draft.threads.extend(0..self.program.len() as Pc),
        }
        draft.matches.clear();
        draft.is_seeking = origin == Origin::Seeking;
        draft.side = side;
        draft.eldest = Eldest::default();

        let number = cache.intern(self)?.number;
        let cell = self.cell_for(number, &cache.draft);
        cache.starts[origin as usize][side as usize] = Some(cell);
        Ok(cell)
    }

    /// The cell that `row` has for the byte ahead of `at`, worked out now if need be.
    #[inline]
    pub(super) fn cell(
        &self,
        cache: &mut Cache,
        row: usize,
        text: &[u8],
        at: usize,
    ) -> Result<Cell, GaveUp> {
        match cache.table[row + self.column(text, at)] {
            UNKNOWN => self.fill(cache, row, text, at),
            known => Ok(known),
        }
    }

    // ANCHOR: fill
    #[cold]
    fn fill(
        &self,
        cache: &mut Cache,
        row: usize,
        text: &[u8],
        at: usize,
    ) -> Result<Cell, GaveUp> {
        let from = row / self.stride();
        self.step(cache, from, text, at);
        let to = cache.intern(self)?;
        let mut cell = self.cell_for(to.number, &cache.draft);
        if to.was_cleared {
            return Ok(cell); // The row that we came from is gone.
        }
        if to.number == from && self.has_few_exits(cache, from) {
            cell |= LOOP;
        }
        cache.table[row + self.column(text, at)] = cell;
        Ok(cell)
    }
    // ANCHOR_END: fill

    /// Puts the state that follows the state `from` in `cache.draft`. It looks at the
    /// text, but at nothing that the state's side and the byte's column do not settle.
    /// So the answer holds wherever those two meet again.
    // ANCHOR: step
    pub(super) fn step(&self, cache: &mut Cache, from: usize, text: &[u8], at: usize) {
        let Cache { entries, draft, threads, survivors, .. } = cache;
        let state = &entries[from].state;
        let eldest_in_closure = self.close(state, text, at, threads);
        let byte = self.ahead(text, at).map(|offset| text[offset]);

        survivors.reset(&self.program, 0..0);
        draft.matches.clear();
        draft.is_seeking = state.is_seeking;
        draft.eldest = Eldest { count: 0, ..state.eldest };
        for (rank, &pc) in threads.set.members().iter().enumerate() {
            let is_eldest = rank < eldest_in_closure;
            match (&self.program[pc], byte) {
                (Instruction::Read(edges), Some(byte)) => {
                    for edge in edges.iter().filter(|edge| edge.has(byte)) {
                        let is_new = survivors.set.insert(edge.next);
                        draft.eldest.count += usize::from(is_new && is_eldest);
                    }
                }
                (&Instruction::Match(pattern), _) => {
                    draft.matches.push(pattern);
                    draft.eldest.has_matched |= is_eldest;
                    if self.want == Want::Preferred {
                        // The threads after this, and any new ones, could only do
                        // worse.
                        draft.is_seeking = false;
                        break;
                    }
                }
                _ => {}
            }
        }
        survivors.set.members().clone_into(&mut draft.threads);
        // ANCHOR_END: step

        if self.want != Want::Preferred {
            // Order means nothing here, and would only make more states.
            draft.threads.sort_unstable();
            draft.matches.sort_unstable();
        }
        draft.side = match byte {
            Some(_) if self.program.is_reversed => self.side(text, at - 1),
            Some(_) => self.side(text, at + 1),
            None => Side::Edge,
        };
    }

    /// Takes the ε-closure of a state's threads, and of the new thread if there is one.
    /// Returns how many at the front of that come from the eldest.
    fn close(
        &self,
        state: &State,
        text: &[u8],
        at: usize,
        threads: &mut Threads,
    ) -> usize {
        threads.reset(&self.program, 0..0);
        let mut add_all = |pcs: &[Pc]| {
            for &pc in pcs {
                threads.add(&self.program, pc, text, at, &mut []);
            }
            threads.set.members().len()
        };
        let (eldest, others) = state.threads.split_at(state.eldest.count);
        let mut from_the_eldest = add_all(eldest);
        add_all(others);
        if state.is_seeking {
            let with_the_new_one = add_all(&[self.program.start]);
            if state.threads.is_empty() && self.knows_the_eldest {
                from_the_eldest = with_the_new_one; // The DFA was idle, so it is alone.
            }
        }
        from_the_eldest
    }

    /// A cell that leads to a state, with the tags that describe it.
    fn cell_for(&self, number: usize, state: &State) -> Cell {
        let mut cell = (number * self.stride()) as Cell;
        let has_threads = !state.threads.is_empty();
        if !state.matches.is_empty() {
            cell |= MATCH;
        } else if !has_threads && state.is_seeking {
            cell |= IDLE;
        }
        if !has_threads && !state.is_seeking {
            cell |= if state.eldest.has_matched { DEAD | ELDEST } else { DEAD };
        }
        cell
    }
}
