//! Why a pattern gave no regex.

use ch02_thompson::SyntaxError;

use crate::Strategy;

/// Why a pattern gave no regex.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The pattern is not well formed.
    #[error(transparent)]
    Syntax(#[from] SyntaxError),
    /// The program would pass [`Options::size_limit`](crate::Options::size_limit).
    #[error(
        "the program would pass the limit of 32 MiB, or another that was set; a count \
         such as {{1000}} copies what it repeats, so lower it, or use ASCII classes \
         such as (?-u:\\w)"
    )]
    TooLarge,
    /// A strategy was asked for that this pattern cannot use.
    #[error("the strategy “{0}” does not apply to this pattern")]
    Inapplicable(Strategy),
}
