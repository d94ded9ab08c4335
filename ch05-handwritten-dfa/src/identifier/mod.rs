//! One language, checked in four ways that all give the same answers.
//!
//! An identifier is made of ASCII letters and digits and the separators `_` and `-`.
//! It does not begin with a digit or end with a hyphen, it has no two separators in a
//! row, and it is not empty or a lone separator.
//!
//! The language, the six states and the table are from Jose Sitanggang's paper *When
//! Regex Isn't Fast Enough: Building a Custom DFA for High-Traffic Validation* (2025).

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(avx512)]
#[clippy::msrv = "1.89"]
pub(crate) mod avx512;
mod shift;
mod table;

pub use shift::{by_shifts, column};
pub use table::{by_table, dfa};

/// The same language as a regex.
pub const PATTERN: &str =
    "^([a-zA-Z]|[_-][a-zA-Z0-9])[a-zA-Z0-9]*([_-][a-zA-Z0-9]+)*_?$";

/// Checks 32 bytes at a time if the processor has AVX2, and otherwise [`by_shifts`].
#[inline]
pub fn by_vectors(bytes: &[u8]) -> bool {
    #[cfg(target_arch = "x86_64")]
    if let Some(verdict) = avx2::check(bytes) {
        return verdict;
    }
    by_shifts(bytes)
}
