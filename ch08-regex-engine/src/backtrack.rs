//! The bounded backtracker: chapter 6's, cured by remembering where it has been.

use std::ops::Range;

use crate::look;
use crate::program::{Instruction, Pc, Program, UNSET, follow};

/// The most cells that the table of visits may have. Each is a byte.
const MAX_CELLS: usize = 2 << 20;

#[derive(Debug, Default)]
pub struct Backtracker {
    /// For each pair of an offset and an instruction, the last search that came to it.
    visited: Vec<u8>,
    /// The number of this search. It is never 0, which is what a new cell holds.
    stamp: u8,
    stack: Vec<Task>,
}

#[derive(Debug)]
enum Task {
    /// A branch that was passed over.
    Try { pc: Pc, at: usize },
    /// Undoes a `Save`, once all the paths that go through it have failed.
    Restore { slot: usize, old: usize },
}

impl Backtracker {
    /// Whether the table of visits has room for a span of this length.
    pub fn fits(program: &Program, length: usize) -> bool {
        length < MAX_CELLS / program.len()
    }

    /// Fills in `slots` for the preferred path that spells the whole of `span`. The
    /// span must fit.
    pub fn search(
        &mut self,
        program: &Program,
        text: &[u8],
        span: Range<usize>,
        slots: &mut [usize],
    ) -> bool {
        let end = span.end;
        self.search_with(program, text, span, slots, |at| at == end, |_, _| {})
    }

    /// The same for a match that starts where the span does, and ends wherever it
    /// `may_end`. It shows `observe` each instruction and offset that it comes to.
    pub fn search_with(
        &mut self,
        program: &Program,
        text: &[u8],
        span: Range<usize>,
        slots: &mut [usize],
        may_end: impl Fn(usize) -> bool,
        mut observe: impl FnMut(Pc, usize),
    ) -> bool {
        slots.fill(UNSET);
        self.stack.clear();
        // ANCHOR: search
        self.forget_the_visits((span.len() + 1) * program.len());
        self.stack.push(Task::Try { pc: program.start, at: span.start });

        while let Some(task) = self.stack.pop() {
            let (mut pc, mut at) = match task {
                Task::Try { pc, at } => (pc, at),
                Task::Restore { slot, old } => {
                    slots[slot] = old;
                    continue;
                }
            };
            // This follows one path. Each `break` is a way for it to fail.
            loop {
                observe(pc, at);
                if !self.visit((at - span.start) * program.len() + pc as usize) {
                    break; // All that can follow from here has been tried.
                }
                match program[pc] {
                    Instruction::Read(ref edges) => {
                        let Some(&byte) = text[..span.end].get(at) else { break };
                        let Some(next) = follow(edges, byte) else { break };
                        pc = next;
                        at += 1;
                    }
                    Instruction::Split(ref branches) => {
                        let Some((&best, others)) = branches.split_first() else {
                            break;
                        };
                        // The stack gives them back in the opposite order.
                        for &pc in others.iter().rev() {
                            self.stack.push(Task::Try { pc, at });
                        }
                        pc = best;
                    }
                    Instruction::Save { slot, next } => {
                        self.stack.push(Task::Restore { slot, old: slots[slot] });
                        slots[slot] = at;
                        pc = next;
                    }
                    Instruction::Assert { look, next }
                        if look::holds(look, text, at) =>
                    {
                        pc = next
                    }
                    Instruction::Match(_) if may_end(at) => return true,
                    Instruction::Assert { .. } | Instruction::Match(_) => break,
                }
            }
        }
        false
        // ANCHOR_END: search
    }

    // ANCHOR: stamps
    /// A new stamp makes every old one stale, so the table seldom has to be cleared.
    fn forget_the_visits(&mut self, cells: usize) {
        if self.stamp == u8::MAX {
            // The stamps are about to be used again.
            self.visited.clear();
            self.stamp = 0;
        }
        self.stamp += 1;
        if self.visited.len() < cells {
            self.visited.resize(cells, 0);
        }
    }

    /// Stamps a cell, and returns whether this search had not been there.
    #[inline]
    fn visit(&mut self, cell: usize) -> bool {
        let is_new = self.visited[cell] != self.stamp;
        self.visited[cell] = self.stamp;
        is_new
    }
    // ANCHOR_END: stamps
}
