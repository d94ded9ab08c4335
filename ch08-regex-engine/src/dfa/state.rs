//! What a state of the lazy DFA stands for.

use ch02_thompson::Neighbour;
use regex_syntax::hir::LookSet;

use super::Dfa;
use crate::look;
use crate::program::Pc;

// ANCHOR: state
#[derive(Clone, Debug, Default, Hash, PartialEq)]
pub struct State {
    /// Where the threads that survived the last byte are, best first. Their ε-closure
    /// is not yet taken, since an assertion may need to see the next byte.
    pub threads: Vec<Pc>,
    /// The patterns that matched just *before* the last byte.
    pub matches: Vec<u32>,
    /// Whether a new thread is still begun at each offset.
    pub is_seeking: bool,
    /// What assertions need to know about the text behind.
    pub side: Side,
    /// What is known of where the threads began.
    pub eldest: Eldest,
}
// ANCHOR_END: state

// ANCHOR: eldest
/// The *eldest* threads come from the one that was begun when the DFA was last idle.
/// They are better than any others, so they are at the front of the list.
#[derive(Clone, Copy, Debug, Default, Hash, PartialEq)]
pub struct Eldest {
    /// How many of them are alive.
    pub count: usize,
    /// Whether one has matched. That drops all the younger threads, so every later
    /// match is by one of the eldest too.
    pub has_matched: bool,
}
// ANCHOR_END: eldest

/// Which threads a search begins with.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    /// One at the start of the program.
    Anchored,
    /// A new one there at each offset.
    Seeking,
    /// One at every instruction.
    Everywhere,
}

impl Origin {
    pub const COUNT: usize = 3;
}

/// What lies behind an offset. The fewer kinds that a program tells apart, the fewer
/// states it has, so whatever its assertions do not care about is `Other`.
#[derive(Clone, Copy, Debug, Default, Hash, PartialEq)]
pub enum Side {
    #[default]
    Other,
    /// Nothing: the text begins here.
    Edge,
    LineFeed,
    Return,
    AsciiWord,
    OtherWord,
    /// A broken character, or a part of one.
    Broken,
}

impl Side {
    pub const COUNT: usize = 7;

    /// `behind` is `None` for a broken character.
    pub fn of(behind: Option<Neighbour>, looks: LookSet) -> Self {
        match behind {
            Some(Neighbour::Edge) if !looks.is_empty() => Self::Edge,
            Some(Neighbour::LineFeed) if looks.contains_anchor_line() => Self::LineFeed,
            Some(Neighbour::Return) if looks.contains_anchor_crlf() => Self::Return,
            Some(Neighbour::AsciiWord) if looks.contains_word() => Self::AsciiWord,
            Some(Neighbour::OtherWord) if looks.contains_word_unicode() => {
                Self::OtherWord
            }
            None if looks.contains_word_unicode() => Self::Broken,
            _ => Self::Other,
        }
    }
}

impl Dfa {
    /// What the program has just read, when it is at `at`.
    #[inline(always)]
    pub(super) fn side(&self, text: &[u8], at: usize) -> Side {
        // A reversed program reads from right to left, so it has just read the byte
        // after the offset.
        let behind =
            if self.program.is_reversed { Some(at) } else { at.checked_sub(1) };
        match behind.and_then(|offset| text.get(offset)) {
            // An ASCII byte is a whole character, so a table has the answer.
            Some(&byte @ ..0x80) => self.ascii_sides[usize::from(byte)],
            // Any other byte is part of a longer one. Only a Unicode word boundary
            // cares which, so no other program pays to decode it.
            Some(_) if self.columns.decodes => self.side_by_decoding(text, at),
            Some(_) => Side::Other,
            // There is no byte, so this is where the reading began.
            None => Side::of(Some(Neighbour::Edge), self.program.looks),
        }
    }

    fn side_by_decoding(&self, text: &[u8], at: usize) -> Side {
        let behind = match self.program.is_reversed {
            true => look::after(text, at),
            false => look::before(text, at),
        };
        Side::of(behind, self.program.looks)
    }
}
