//! Searching with the lazy DFA: the outer loops, which deal with every cell that stops
//! the inner one.

use std::ops::ControlFlow;

use super::cell::{Cell, DEAD, ELDEST, HIGH_TAGS, IDLE, LOOP, MATCH, UNKNOWN, row_of};
use super::run::Trail;
use super::{Cache, Dfa, GaveUp, Origin};

#[derive(Clone, Copy)]
pub struct Search<'t> {
    pub text: &'t [u8],
    pub from: usize,
    pub origin: Origin,
    /// Whether the first sign of a match will do.
    pub is_hasty: bool,
}

/// What a search to the right has learnt about its match.
pub struct Ending {
    pub end: usize,
    /// The match starts no further left than this.
    pub last_idle: usize,
    /// Whether it is known to start just there.
    pub is_by_the_eldest: bool,
}

impl Dfa {
    /// Finds the last match that the DFA reports. For `Want::Preferred`, that is the
    /// leftmost-first match. If the DFA has a prefilter, `skip` gives the next offset
    /// at which a match could start.
    #[inline(always)]
    pub fn forwards(
        &self,
        cache: &mut Cache,
        Search { text, from, origin, is_hasty }: Search,
        mut skip: impl FnMut(usize) -> Result<Option<usize>, GaveUp>,
    ) -> Result<Option<Ending>, GaveUp> {
        // ANCHOR: forwards
        let mut cell = self.start(cache, origin, text, from)?;
        let mut trail = Trail::new(from, row_of(cell));
        // The tags that end the search.
        let finishes = if is_hasty { DEAD | MATCH } else { DEAD };
        loop {
            let may_skip = self.has_a_prefilter && cache.account.rest == 0;
            if may_skip && cell & IDLE != 0 {
                let candidate = skip(trail.at)?;
                cache.account.record_a_skip(candidate.unwrap_or(text.len()) - trail.at);
                // An idle DFA has had no match, so with no candidate there is none.
                let Some(candidate) = candidate else { return Ok(None) };
                let start = self.start(cache, origin, text, candidate)?;
                trail = Trail::new(candidate, row_of(start));
            }

            // The inner loop goes as far as it can, and gives the cell that stopped it.
            let stops = HIGH_TAGS | finishes | if may_skip { IDLE } else { 0 };
            cell = self.run_while_resting(cache, &mut trail, text, stops);
            if cell == UNKNOWN {
                cell = self.cell(cache, trail.row, text, trail.at)?;
            }
            if cell & LOOP != 0 && cell & finishes == 0 {
                trail.at = self.last_in_loop(cache, trail.row, text, trail.at);
            }
            // Even at the end of the text there is a cell, which may report a match.
            let is_at_the_end = trail.at == text.len();
            trail.follow(cell, row_of(cell), trail.at + 1);
            if cell & finishes != 0 || is_at_the_end {
                break;
            }
        }
        // ANCHOR_END: forwards
        let is_by_the_eldest = cell & ELDEST != 0;
        Ok(trail.matched().map(|end| Ending {
            end,
            last_idle: trail.last_idle,
            is_by_the_eldest,
        }))
    }

    /// Runs to the right. If the prefilter is resting, it stops when that rest is over.
    #[inline(always)]
    fn run_while_resting(
        &self,
        cache: &mut Cache,
        trail: &mut Trail,
        text: &[u8],
        stops: Cell,
    ) -> Cell {
        let (from, rest) = (trail.at, cache.account.rest);
        let end = if rest == 0 { text.len() } else { text.len().min(from + rest) };
        let cell = self.run_forwards(cache, trail, text, end, stops);
        cache.account.rest = rest.saturating_sub(trail.at - from + 1);
        cell
    }

    // ANCHOR: backwards
    /// The least offset, from `at` down to `floor`, at which the reversed program
    /// matches.
    pub fn backwards(
        &self,
        cache: &mut Cache,
        origin: Origin,
        text: &[u8],
        at: usize,
        floor: usize,
    ) -> Result<Option<usize>, GaveUp> {
        let mut trail = Trail::new(at, row_of(self.start(cache, origin, text, at)?));
        loop {
            let mut cell =
                self.run_backwards(cache, &mut trail, text, floor, HIGH_TAGS);
            if cell == UNKNOWN {
                cell = self.cell(cache, trail.row, text, trail.at)?;
            }
            // A match is reported one byte late, so even at the floor we follow a cell.
            let is_at_the_floor = trail.at == floor;
            trail.follow(cell, row_of(cell), trail.at.saturating_sub(1));
            if cell & DEAD != 0 || is_at_the_floor {
                return Ok(trail.matched());
            }
        }
    }
    // ANCHOR_END: backwards

    /// Shows `found` the offset and the patterns of each match, until it has had
    /// enough.
    pub fn each_match(
        &self,
        cache: &mut Cache,
        origin: Origin,
        text: &[u8],
        mut found: impl FnMut(usize, &[u32]) -> ControlFlow<()>,
    ) -> Result<(), GaveUp> {
        let mut trail = Trail::new(0, row_of(self.start(cache, origin, text, 0)?));
        loop {
            self.run_forwards(cache, &mut trail, text, text.len(), HIGH_TAGS | MATCH);
            let cell = self.cell(cache, trail.row, text, trail.at)?;
            if cell & LOOP != 0 {
                trail.at = self.last_in_loop(cache, trail.row, text, trail.at);
            }
            let matches = &cache.entries[row_of(cell) / self.stride()].state.matches;
            let has_had_enough =
                cell & MATCH != 0 && found(trail.at, matches).is_break();
            if has_had_enough || cell & DEAD != 0 || trail.at == text.len() {
                return Ok(());
            }
            trail.follow(cell, row_of(cell), trail.at + 1);
        }
    }
}
