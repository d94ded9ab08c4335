//! Watching the PikeVM and the backtracker.

use super::Engines;
use crate::backtrack::Backtracker;
use crate::pikevm::{Fit, PikeVm, Search};
use crate::program::{Instruction, Pc, UNSET, follow};
use crate::threads::Threads;

/// A step of the PikeVM: the threads at one offset.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PikeStep {
    /// The offset.
    pub at: usize,
    /// The threads that are waiting to read or have matched, best first.
    pub threads: Vec<Thread>,
}

/// A thread of the PikeVM.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Thread {
    /// Where it is.
    pub line: usize,
    /// What its path has written in each slot.
    pub slots: Vec<Option<usize>>,
    /// The line that the next byte leads to, if there is one.
    pub next: Option<usize>,
}

impl Engines {
    /// The PikeVM's search for the first match.
    pub fn pikevm(&self, text: &str) -> Vec<PikeStep> {
        let (text, mut steps) = (text.as_bytes(), Vec::new());
        let observe = |at, threads: &mut Threads| {
            let all = threads.set.members().to_vec().into_iter();
            let threads = all.filter_map(|pc| self.thread(threads, pc, text.get(at)));
            steps.push(PikeStep { at, threads: threads.collect() });
        };
        let search = Search {
            text,
            span: 0..text.len(),
            fit: Fit::Anywhere(None),
            first_slot: 0,
        };
        let slots = &mut vec![UNSET; self.slot_count];
        PikeVm::default().search_with(&self.program, search, slots, observe);
        steps
    }

    fn thread(
        &self,
        threads: &mut Threads,
        pc: Pc,
        byte: Option<&u8>,
    ) -> Option<Thread> {
        let next = match &self.program[pc] {
            Instruction::Read(edges) => byte.and_then(|&byte| follow(edges, byte)),
            Instruction::Match(_) => None,
            _ => return None,
        };
        let slots = threads.slots(pc).iter().map(|&at| (at != UNSET).then_some(at));
        let line = |pc| self.program.line(pc);
        Some(Thread { line: line(pc), slots: slots.collect(), next: next.map(line) })
    }

    /// Each `(line, offset)` that the backtracker comes to, in looking for a match at
    /// the start of `text`. It turns back from a pair that it has come to before.
    /// `None` if the text is too long for it.
    pub fn backtracker(&self, text: &str) -> Option<Vec<(usize, usize)>> {
        let (program, text, mut visits) = (&self.program, text.as_bytes(), Vec::new());
        Backtracker::fits(program, text.len()).then(|| {
            let observe = |pc, at| visits.push((program.line(pc), at));
            let (span, slots) = (0..text.len(), &mut vec![UNSET; self.slot_count]);
            Backtracker::default().search_with(
                program,
                text,
                span,
                slots,
                |_| true,
                observe,
            );
            visits
        })
    }
}
