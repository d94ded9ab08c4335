//! The two ways to write a regex down.

mod hint;
mod print;
mod rust;
mod textbook;

pub use hint::looks_like_textbook;

use crate::{Error, Regex, SyntaxError};

/// A notation for patterns.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Syntax {
    /// All that `regex::Regex` accepts.
    #[default]
    Rust,
    /// What courses write: `+` for union, `*`, `ε` and `∅`, with spaces ignored.
    Textbook,
}

impl Regex {
    /// The tree of `pattern`, in the shape in which it was typed.
    pub fn parse(pattern: &str, syntax: Syntax) -> Result<Self, SyntaxError> {
        match syntax {
            Syntax::Rust => rust::parse(pattern),
            Syntax::Textbook => textbook::parse(pattern),
        }
    }

    /// A pattern with the same language, of at most 1 MiB.
    pub fn to_pattern(&self, syntax: Syntax) -> Result<String, Error> {
        print::print(self, syntax.into())
    }

    /// The same for a person whose syntax we do not know. Its only operators are `|`
    /// and `*`, which mean the same to everyone, and the empty word is `ε`.
    pub fn to_plain_pattern(&self) -> Result<String, Error> {
        print::print(self, print::Style::Plain)
    }
}
