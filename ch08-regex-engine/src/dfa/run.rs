//! The inner loop of the lazy DFA, which only follows cells that are known.

use std::hint::select_unpredictable;

use super::cell::{Cell, IDLE, MATCH, UNKNOWN};
use super::{Cache, Dfa};
use crate::program::UNSET;

// ANCHOR: trail
/// Where a search is, and what it has passed on the way.
#[derive(Clone, Copy)]
pub struct Trail {
    pub at: usize,
    /// The row of the state that it is in there.
    pub row: usize,
    /// The last offset at which there was a match, or `UNSET`.
    pub last_match: usize,
    /// The last offset at which no thread was alive.
    pub last_idle: usize,
}

impl Trail {
    /// Takes note of a cell that has been followed, and has led to the offset `to`.
    #[inline(always)]
    pub fn follow(&mut self, cell: Cell, row: usize, to: usize) {
        // These come and go with the text, so a branch would often be guessed wrongly.
        self.last_match =
            select_unpredictable(cell & MATCH != 0, self.at, self.last_match);
        self.last_idle = select_unpredictable(cell & IDLE != 0, to, self.last_idle);
        self.row = row;
        self.at = to;
    }
}
// ANCHOR_END: trail

// ANCHOR: run
/// Follows cells until one has a tag among `stops`, and returns that cell. Each of
/// `steps` is a column and the offset that it leads to. If they run out, the cell that
/// comes next is `UNKNOWN` to us.
#[inline(always)]
fn run(
    table: &[Cell],
    trail: &mut Trail,
    steps: impl Iterator<Item = (usize, usize)>,
    stops: Cell,
) -> Cell {
    for (column, to) in steps {
        // Finding the column does not wait for the state. Only the last load does.
        let cell = table[column..][trail.row];
        if cell & stops != 0 {
            return cell;
        }
        trail.follow(cell, cell as usize, to);
    }
    UNKNOWN
}
// ANCHOR_END: run

impl Trail {
    pub fn new(at: usize, row: usize) -> Self {
        Self { at, row, last_match: UNSET, last_idle: at }
    }

    pub fn matched(&self) -> Option<usize> {
        (self.last_match != UNSET).then_some(self.last_match)
    }
}

impl Dfa {
    /// Runs to the right, as far as the offset `end`.
    #[inline(always)]
    pub(super) fn run_forwards(
        &self,
        cache: &mut Cache,
        trail: &mut Trail,
        text: &[u8],
        end: usize,
        stops: Cell,
    ) -> Cell {
        let (columns, from) = (&self.columns, trail.at);
        // The loop is compiled twice, so that the usual one has no test for decoding.
        let cell = if columns.decodes {
            let steps = (from..end).map(|at| (columns.of_byte_in(text, at), at + 1));
            run(&cache.table, trail, steps, stops)
        } else {
            let text = &text[..end];
            let steps = (from..end).map(|at| (columns.of_byte(text[at]), at + 1));
            run(&cache.table, trail, steps, stops)
        };
        cache.record_a_run(trail.at - from);
        cell
    }

    /// Runs to the left, as far as the offset `floor`.
    #[inline(always)]
    pub(super) fn run_backwards(
        &self,
        cache: &mut Cache,
        trail: &mut Trail,
        text: &[u8],
        floor: usize,
        stops: Cell,
    ) -> Cell {
        let from = trail.at;
        let steps =
            (floor..from).rev().map(|at| (self.columns.of_byte_in(text, at), at));
        let cell = run(&cache.table, trail, steps, stops);
        cache.record_a_run(from - trail.at);
        cell
    }
}
