//! Looking at the literals that are found in a pattern.

use crate::literals::Literals;
use crate::parse::parse;
use crate::{Error, Options};

/// A string that a match may begin with.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Prefix {
    /// The string.
    pub bytes: Vec<u8>,
    /// Whether it is known to be all of the match.
    pub is_whole: bool,
}

/// Every match of `pattern` begins with one of these. They are in order of preference.
pub fn prefixes(pattern: &str) -> Result<Vec<Prefix>, Error> {
    let literals = Literals::prefixes(&[&parse(pattern, &Options::default(), true)?]);
    let is_whole = literals.are_whole();
    Ok(literals
        .needles()
        .map(|bytes| Prefix { bytes: bytes.into(), is_whole })
        .collect())
}
