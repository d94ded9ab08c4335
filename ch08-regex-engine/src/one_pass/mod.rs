//! The one-pass DFA: groups at the speed of a table, for a program in which the next
//! byte always settles which way to go.

mod build;

use std::ops::Range;

use regex_syntax::hir::LookSet;

pub use build::Refusal;

use crate::look;
use crate::program::{Program, UNSET};

// ANCHOR: table
#[derive(Debug)]
pub struct OnePass {
    /// A row for each instruction that a byte leads to. It has a column for each class,
    /// and then one for matching. A state goes by the offset of its row.
    table: Vec<Cell>,
    actions: Vec<Action>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Cell {
    next: u32,
    /// An index into `actions`, or `FAIL` if the byte cannot be read here.
    action: u32,
}

/// What lies on the ε-path that leads to a byte, or to the match.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Action {
    /// A bit for each slot to write.
    saves: u64,
    looks: LookSet,
}
// ANCHOR_END: table

/// The index of the action that writes nothing and asserts nothing.
const NOTHING: u32 = 0;
const FAIL: u32 = u32::MAX;

/// A cell, for whoever wants to show the table.
pub struct FilledCell {
    pub from: usize,
    pub class: usize,
    pub to: usize,
    pub saves: u64,
}

impl OnePass {
    /// Fills in `slots`, if the program matches the whole of `span`.
    #[inline]
    pub fn search(
        &self,
        program: &Program,
        text: &[u8],
        span: Range<usize>,
        slots: &mut [usize],
    ) -> bool {
        self.search_with(program, text, span, slots, |_, _, _| {})
    }

    /// The same. Before each cell is used, `observe` is shown the offset, the row and
    /// the slots.
    pub fn search_with(
        &self,
        program: &Program,
        text: &[u8],
        span: Range<usize>,
        slots: &mut [usize],
        mut observe: impl FnMut(usize, usize, &[usize]),
    ) -> bool {
        // ANCHOR: search
        slots.fill(UNSET);
        let mut state = 0;
        for (&byte, at) in text[span.clone()].iter().zip(span.start..) {
            observe(at, state, slots);
            let Cell { next, action } = self.table[program.class_of(byte)..][state];
            if action != NOTHING && !self.act(action, text, at, slots) {
                return false;
            }
            state = next as usize;
        }
        observe(span.end, state, slots);
        let at_the_end = self.table[state + program.class_count()];
        self.act(at_the_end.action, text, span.end, slots)
        // ANCHOR_END: search
    }

    /// The cells that do not fail.
    pub fn cells(&self, program: &Program) -> impl Iterator<Item = FilledCell> {
        let width = program.class_count() + 1;
        self.table.iter().enumerate().filter_map(move |(index, cell)| {
            Some(FilledCell {
                from: index / width,
                class: index % width,
                to: cell.next as usize / width,
                saves: self.actions.get(cell.action as usize)?.saves,
            })
        })
    }

    /// Carries out an action at `at`, and returns whether it is allowed there.
    #[inline]
    fn act(&self, action: u32, text: &[u8], at: usize, slots: &mut [usize]) -> bool {
        let Some(action) = self.actions.get(action as usize) else {
            return false; // It is `FAIL`.
        };
        let Action { mut saves, looks } = *action;
        while saves != 0 {
            slots[saves.trailing_zeros() as usize] = at;
            saves &= saves - 1; // This clears the lowest bit.
        }
        looks.is_empty() || looks.iter().all(|look| look::holds(look, text, at))
    }
}
