//! Why there is no verdict.

use ch03_subset::LimitError;

/// Why there is no verdict.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A text cannot be read.
    #[error("in the {part}, at character {column}: {message}")]
    Notation {
        /// Which text: `language`, `prefix`, `suffix`, `word`, `pump` or `formula`.
        part: &'static str,
        /// The place in it, counting from 1.
        column: usize,
        /// What is wrong there.
        message: String,
    },
    /// The texts can be read, but are not something that we can decide.
    #[error("{0}")]
    Outside(String),
    /// The automata would grow too large.
    #[error("deciding this would pass the limit of {0}; {ADVICE}")]
    Limit(&'static str),
}

const ADVICE: &str = "use fewer variables, or smaller multipliers and divisors";

/// The name of the limit on the work for one question.
pub(crate) const TOO_MANY_CELLS: Error = Error::Limit("6,000,000 cells of automata");

pub(crate) const TOO_LARGE_A_NUMBER: Error = Error::Limit("10^18 on a number");

impl From<LimitError> for Error {
    fn from(_: LimitError) -> Self {
        TOO_MANY_CELLS
    }
}
