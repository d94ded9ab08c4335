//! The PikeVM: chapter 1's simulation, with preferences and groups. It can run any
//! program on any text, so the other engines fall back on it.

use std::ops::Range;

use crate::prefilter::Prefilter;
use crate::program::{Program, UNSET};
use crate::threads::Threads;

/// A table has a row of slots for each instruction, and may have this many in all.
const MAX_SLOTS: usize = 1 << 21;

/// How a match must lie in the span that is searched.
#[derive(Clone, Copy)]
pub enum Fit<'a> {
    /// Anywhere that the prefilter, if there is one, allows.
    Anywhere(Option<&'a Prefilter>),
    /// It must start where the span does.
    Anchored,
    /// It must be the whole span.
    Whole,
}

#[derive(Clone)]
pub struct Search<'a> {
    /// Assertions see all of it.
    pub text: &'a [u8],
    pub span: Range<usize>,
    pub fit: Fit<'a>,
    /// The number of the first slot that is wanted.
    pub first_slot: usize,
}

#[derive(Debug, Default)]
pub struct PikeVm {
    current: Threads,
    next: Threads,
}

impl Fit<'_> {
    /// The first offset from `at` on at which a thread is worth beginning.
    #[inline]
    fn skip(self, text: &[u8], at: usize) -> Option<usize> {
        match self {
            Self::Anywhere(Some(prefilter)) => prefilter.find(text, at),
            _ => Some(at),
        }
    }
}

impl PikeVm {
    /// Looks for the leftmost-first match within `span`, and fills in as many of its
    /// slots as `slots` has room for. With no slots, it stops at the first sign of a
    /// match. Returns the offset at which the match ends, or that sign was seen.
    pub fn search(
        &mut self,
        program: &Program,
        text: &[u8],
        span: Range<usize>,
        fit: Fit,
        slots: &mut [usize],
    ) -> Option<usize> {
        // With thousands of groups the table would be huge, so we search for a few
        // slots at a time. Slots have no say in which path wins, so it is the same one.
        let width = (MAX_SLOTS / program.len()).max(2);
        let mut search = Search { text, span, fit, first_slot: 0 };
        loop {
            let last = slots.len().min(search.first_slot + width);
            let some = &mut slots[search.first_slot..last];
            let end = self.search_with(program, search.clone(), some, |_, _| {})?;
            if last == slots.len() {
                return Some(end);
            }
            search.first_slot = last;
        }
    }

    /// One pass of that, which shows `observe` the threads at each offset.
    pub fn search_with(
        &mut self,
        program: &Program,
        Search { text, span, fit, first_slot }: Search,
        slots: &mut [usize],
        mut observe: impl FnMut(usize, &mut Threads),
    ) -> Option<usize> {
        let (mut current, mut next) = (&mut self.current, &mut self.next);
        let is_anchored = !matches!(fit, Fit::Anywhere(_));
        current.reset(program, first_slot..first_slot + slots.len());
        // These are the slots of each new thread, until there is a match to put here.
        slots.fill(UNSET);
        // ANCHOR: search
        let mut end = None;
        let mut at = span.start;
        while at <= span.end {
            if current.set.members().is_empty() {
                if end.is_some() {
                    break; // No thread is left that could better the match.
                }
                if is_anchored && at > span.start {
                    break; // The only thread that was allowed to start has died.
                }
                match fit.skip(&text[..span.end], at) {
                    Some(candidate) => at = candidate,
                    None => break, // The prefilter rules out the rest of the text.
                }
            }
            if end.is_none() && (at == span.start || !is_anchored) {
                // The new thread starts furthest right, so it goes last.
                current.add(program, program.start, text, at, slots);
            }
            observe(at, current);

            let byte = text[..span.end].get(at).copied();
            let may_end = at == span.end || !matches!(fit, Fit::Whole);
            if let Some(found) = current.step(program, text, at, byte, may_end, next) {
                slots.copy_from_slice(found);
                end = Some(at);
                if slots.is_empty() {
                    break; // The caller asks only whether there is a match.
                }
            }
            std::mem::swap(&mut current, &mut next);
            at += 1;
        }
        end
        // ANCHOR_END: search
    }
}
