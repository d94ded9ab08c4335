//! Deciding, once for each pattern, how to search for it.

mod anchored;
mod choose;
mod class;
mod dfas;
mod facts;
mod plan;
mod reason;
mod reverse;
mod sequence;

use std::fmt;

pub use plan::{Plan, Scratch};

/// A way to search. All that apply to a pattern give the same answers.
///
/// `Dfa`, `OnePass`, `Backtracker` and `DfaThenNfa` find a match in the very same way,
/// and differ only in which engine then finds its groups. The three that go back from a
/// string differ only in which strings they look for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Strategy {
    /// The pattern is `^prefix.*suffix$`: check the two ends, and then the middle.
    AnchoredLiterals,
    /// It is one string, or a few single bytes: chapter 7's search for those, alone.
    Literal,
    /// It is a small set of strings: Teddy alone.
    Teddy,
    /// It is a large set of strings: Aho–Corasick alone.
    AhoCorasick,
    /// It is one class repeated, as in `\w+`: a loop.
    OneClass,
    /// It is a sequence of classes, as in `[a-z]+[0-9]+`: a loop for each.
    ClassSequence,
    /// It ends in `$`: run the DFA backwards from the end of the text.
    ReverseAnchor,
    /// Find the string that every match ends with, and go back from there.
    ReverseSuffix,
    /// The same with a set of strings.
    ReverseSuffixSet,
    /// The same with strings from the middle of the pattern.
    ReverseInner,
    /// Every match begins with a digit: skip to the digits.
    Digits,
    /// The lazy DFA, for a pattern with no groups.
    Dfa,
    /// The lazy DFA finds the match, and the one-pass DFA its groups.
    OnePass,
    /// The lazy DFA finds the match, and the bounded backtracker its groups.
    Backtracker,
    /// The lazy DFA finds the match, and the PikeVM its groups.
    DfaThenNfa,
    /// The PikeVM does everything.
    Nfa,
}

impl Strategy {
    /// Every strategy, in the order in which they are considered.
    pub const ALL: &[Self] = &[
        Self::AnchoredLiterals,
        Self::Literal,
        Self::Teddy,
        Self::AhoCorasick,
        Self::OneClass,
        Self::ClassSequence,
        Self::ReverseAnchor,
        Self::ReverseSuffix,
        Self::ReverseSuffixSet,
        Self::ReverseInner,
        Self::Digits,
        Self::Dfa,
        Self::OnePass,
        Self::Backtracker,
        Self::DfaThenNfa,
        Self::Nfa,
    ];
}

impl fmt::Display for Strategy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::AnchoredLiterals => "anchored literals",
            Self::Literal => "literal alone",
            Self::Teddy => "Teddy alone",
            Self::AhoCorasick => "Aho–Corasick alone",
            Self::OneClass => "one repeated class",
            Self::ClassSequence => "sequence of classes",
            Self::ReverseAnchor => "reverse from the end",
            Self::ReverseSuffix => "reverse from a suffix",
            Self::ReverseSuffixSet => "reverse from a set of suffixes",
            Self::ReverseInner => "reverse from an inner literal",
            Self::Digits => "digit prefilter",
            Self::Dfa => "lazy DFA",
            Self::OnePass => "one-pass DFA",
            Self::Backtracker => "bounded backtracker",
            Self::DfaThenNfa => "lazy DFA, then PikeVM",
            Self::Nfa => "PikeVM",
        })
    }
}
