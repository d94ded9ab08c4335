//! Looking at the one-pass DFA, or at why there is none.

use std::ops::RangeInclusive;

use super::Engines;
use crate::one_pass::{FilledCell, OnePass, Refusal};
use crate::program::UNSET;

/// A cell of the one-pass DFA. States are numbered from 0, the start.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OnePassCell {
    /// Its row.
    pub from: usize,
    /// Its column's bytes and the state that they lead to, or `None` for matching.
    pub reads: Option<(RangeInclusive<u8>, usize)>,
    /// The slots that are written first.
    pub saves: Vec<usize>,
}

/// A step of the one-pass DFA: one cell has been tried.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OnePassStep {
    /// The offset of its byte, or of the end of the text.
    pub at: usize,
    /// Its row.
    pub from: usize,
    /// Whether it was filled, and its assertions held.
    pub is_allowed: bool,
    /// What each slot holds afterwards.
    pub slots: Vec<Option<usize>>,
}

/// Two ways on from one line, which the next byte cannot choose between.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// Where both begin.
    pub from: usize,
    /// The byte that both can read, or `None` if they meet before reading anything.
    pub byte: Option<u8>,
    /// The two lines that read it, or the line at which they meet, twice.
    pub to: [usize; 2],
}

impl Engines {
    /// The cells of the one-pass DFA that do not fail, or `None` if there is no such
    /// DFA.
    pub fn one_pass(&self) -> Option<Vec<OnePassCell>> {
        let (program, dfa) = (&self.program, OnePass::new(&self.program).ok()?);
        let bytes_of = |class| {
            let mut bytes = (0..=255).filter(|&byte| program.class_of(byte) == class);
            bytes.next().map(|first| first..=bytes.next_back().unwrap_or(first))
        };
        let cell = |FilledCell { from, class, to, saves }| OnePassCell {
            from,
            reads: bytes_of(class).map(|bytes| (bytes, to)),
            saves: (0..64).filter(|slot| saves >> slot & 1 == 1).collect(),
        };
        Some(dfa.cells(program).map(cell).collect())
    }

    /// The one-pass DFA's attempt to match the whole of `text`, or `None` if there is
    /// no such DFA.
    pub fn one_pass_run(&self, text: &str) -> Option<Vec<OnePassStep>> {
        let (program, dfa) = (&self.program, OnePass::new(&self.program).ok()?);
        let written = |slots: &[usize]| {
            Vec::from_iter(slots.iter().map(|&at| (at != UNSET).then_some(at)))
        };
        let mut steps: Vec<OnePassStep> = Vec::new();
        // What a step has written is seen only when the next begins.
        let observe = |at, row: usize, slots: &[usize]| {
            if let Some(before) = steps.last_mut() {
                before.slots = written(slots);
            }
            let from = row / (program.class_count() + 1);
            steps.push(OnePassStep { at, from, is_allowed: true, slots: Vec::new() });
        };
        let slots = &mut vec![UNSET; self.slot_count];
        let is_match =
            dfa.search_with(program, text.as_bytes(), 0..text.len(), slots, observe);
        let last = steps.last_mut()?;
        last.is_allowed = is_match;
        last.slots = written(slots);
        Some(steps)
    }

    /// The choice that stops the program from being one-pass, if there is one.
    pub fn choice(&self) -> Option<Choice> {
        let line = |pc| self.program.line(pc);
        match OnePass::new(&self.program).err()? {
            Refusal::TooLarge => None,
            Refusal::TwoPaths { source, pc } => {
                Some(Choice { from: line(source), byte: None, to: [line(pc); 2] })
            }
            Refusal::TwoReaders { source, byte, readers } => Some(Choice {
                from: line(source),
                byte: Some(byte),
                to: readers.map(line),
            }),
        }
    }
}
