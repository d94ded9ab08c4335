//! Skipping text with chapter 7's searchers.

use ch07_string_search::{AnyOf, ByteRange, ByteSet, Searcher};

use crate::literals::Literals;
use crate::program::{Instruction, Program};
use crate::sparse_set::SparseSet;
use crate::work::{Work, count};

/// With more needles than this, finding them is no quicker than running the DFA.
const MAX_NEEDLES: usize = 256;

/// A string of this many bytes is rare enough without whatever follows it.
const LONG_ENOUGH: usize = 5;

/// Finds the next offset at which something that every match has begins.
#[derive(Debug)]
pub enum Prefilter {
    Literals(AnyOf),
    Digits(ByteRange),
    /// The digits, and the first bytes of other scripts' digits.
    UnicodeDigits(ByteSet),
}

impl Prefilter {
    // ANCHOR: trim
    /// `None` if they would be found everywhere, or are too many to be found quickly.
    pub fn of_literals(literals: &Literals) -> Option<Self> {
        if !literals.are_usable() {
            return None;
        }
        let common = literals.common_length();
        let lengths = if common >= LONG_ENOUGH {
            &[common][..] // One needle is quicker to find than several.
        } else {
            &[usize::MAX, 4, 3] // Shorter needles are more alike, and so are fewer.
        };
        let mut choices = lengths.iter().map(|&length| literals.trimmed(length));
        let chosen = choices.find(|trimmed| trimmed.needles().len() <= MAX_NEEDLES)?;
        AnyOf::new(chosen.needles()).ok().map(Self::Literals)
    }
    // ANCHOR_END: trim

    /// For a program whose matches begin with no ASCII byte but a digit.
    pub fn of_digits(program: &Program) -> Option<Self> {
        let first = first_bytes(program)?;
        let may_begin = |byte: u8| first[usize::from(byte)];
        let has_digits = (b'0'..=b'9').any(may_begin);
        let has_other_ascii =
            (0..0x80).any(|byte| may_begin(byte) && !byte.is_ascii_digit());
        if !has_digits || has_other_ascii {
            None
        } else if (0x80..=0xFF).any(may_begin) {
            Some(Self::UnicodeDigits(ByteSet::new(may_begin)))
        } else {
            Some(Self::Digits(ByteRange::new(b'0'..=b'9')))
        }
    }

    #[inline]
    pub fn find(&self, text: &[u8], from: usize) -> Option<usize> {
        count(Work::Skip, 1);
        let found = match self {
            Self::Literals(literals) => literals.find_at(text, from),
            Self::Digits(digits) => digits.find_at(text, from),
            Self::UnicodeDigits(digits) => digits.find_at(text, from),
        };
        found.map(|found| found.start)
    }
}

/// Which bytes a match may begin with, or `None` if it may be empty.
fn first_bytes(program: &Program) -> Option<[bool; 256]> {
    let mut first = [false; 256];
    let (mut seen, mut stack) = (SparseSet::default(), vec![program.start]);
    seen.reset(program);
    while let Some(pc) = stack.pop() {
        if !seen.insert(pc) {
            continue;
        }
        match &program[pc] {
            Instruction::Read(edges) => {
                for edge in edges {
                    first[edge.first.into()..=edge.last.into()].fill(true);
                }
            }
            Instruction::Split(branches) => stack.extend(branches),
            // To pass over an assertion can only add bytes, which is safe.
            Instruction::Save { next, .. } | Instruction::Assert { next, .. } => {
                stack.push(*next)
            }
            Instruction::Match(_) => return None,
        }
    }
    Some(first)
}
