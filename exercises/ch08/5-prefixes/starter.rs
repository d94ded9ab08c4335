//! Literals for a prefilter (a project)
//!
//! Return the set of the beginnings of the words that a regex matches. The beginning of
//! a word is its first `length` symbols, or the whole word if it is shorter. The length
//! is at least 1. If the set does not have the empty word, it makes a prefilter.
//!
//! Work on the tree. An `Re` is `Nothing`, `Empty`, `Symbol(char)`,
//! `Concat(left, right)`, `Union(left, right)` or `Star(inner)`, with each child in a
//! `Box`.

use std::collections::BTreeSet;

use exercises::Re;

pub fn prefixes(re: &Re, length: usize) -> BTreeSet<String> {
    todo!()
}
