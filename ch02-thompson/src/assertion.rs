//! What an assertion means: a condition on the two neighbours of a position.

use std::fmt;

use ch01_automata::SymbolSet;
use regex_syntax::hir::{Hir, Look};

/// A condition such as `^`, `$` or `\b`, with its flags applied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Assertion(pub(crate) Look);

// ANCHOR: neighbour
/// All that any assertion wants to know about one side of a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Neighbour {
    /// No symbol: the word begins or ends here.
    Edge,
    /// `\n`
    LineFeed,
    /// `\r`
    Return,
    /// An ASCII letter, digit or underscore.
    AsciiWord,
    /// Any other symbol of `\w`.
    OtherWord,
    /// Anything else.
    Other,
}
// ANCHOR_END: neighbour

use Neighbour::*;

impl Neighbour {
    /// In the order of declaration, so that `neighbour as usize` is an index into it.
    pub(crate) const ALL: [Self; 6] =
        [Edge, LineFeed, Return, AsciiWord, OtherWord, Other];

    /// The kind of neighbour that a symbol is.
    #[inline]
    pub fn of(symbol: char) -> Self {
        match symbol {
            '\n' => LineFeed,
            '\r' => Return,
            '0'..='9' | 'A'..='Z' | 'a'..='z' | '_' => AsciiWord,
            '\u{80}'.. if regex_syntax::is_word_character(symbol) => OtherWord,
            _ => Other,
        }
    }

    /// The symbols that are this kind of neighbour.
    pub(crate) fn symbols(self) -> SymbolSet {
        let ascii = SymbolSet::from('\0'..='\x7F');
        match self {
            Edge => SymbolSet::default(),
            LineFeed => '\n'.into(),
            Return => '\r'.into(),
            AsciiWord => SymbolSet::word().intersection(&ascii),
            OtherWord => SymbolSet::word().difference(&ascii),
            Other => SymbolSet::word().union(&"\n\r".into()).complement(),
        }
    }
}

impl From<Look> for Assertion {
    #[inline]
    fn from(look: Look) -> Self {
        Self(look)
    }
}

impl Assertion {
    /// Whether it is true between these two neighbours.
    #[inline]
    pub fn holds(self, before: Neighbour, after: Neighbour) -> bool {
        let ascii_before = before == AsciiWord;
        let ascii_after = after == AsciiWord;
        let word_before = matches!(before, AsciiWord | OtherWord);
        let word_after = matches!(after, AsciiWord | OtherWord);
        // `\r\n` is one line ending, so no line begins or ends in the middle of it.
        let inside_crlf = (before, after) == (Return, LineFeed);
        match self.0 {
            Look::Start => before == Edge,
            Look::End => after == Edge,
            Look::StartLF => matches!(before, Edge | LineFeed),
            Look::EndLF => matches!(after, Edge | LineFeed),
            Look::StartCRLF => {
                matches!(before, Edge | LineFeed | Return) && !inside_crlf
            }
            Look::EndCRLF => matches!(after, Edge | LineFeed | Return) && !inside_crlf,
            Look::WordUnicode => word_before != word_after,
            Look::WordUnicodeNegate => word_before == word_after,
            Look::WordStartUnicode => !word_before && word_after,
            Look::WordEndUnicode => word_before && !word_after,
            Look::WordStartHalfUnicode => !word_before,
            Look::WordEndHalfUnicode => !word_after,
            Look::WordAscii => ascii_before != ascii_after,
            Look::WordAsciiNegate => ascii_before == ascii_after,
            Look::WordStartAscii => !ascii_before && ascii_after,
            Look::WordEndAscii => ascii_before && !ascii_after,
            Look::WordStartHalfAscii => !ascii_before,
            Look::WordEndHalfAscii => !ascii_after,
        }
    }
}

/// Writes the assertion in Rust syntax.
impl fmt::Display for Assertion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Look::Start => f.write_str("^"),
            Look::End => f.write_str("$"),
            look => Hir::look(look).fmt(f),
        }
    }
}
