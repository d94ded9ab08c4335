//! How to compile.

use crate::Strategy;

/// How to compile. Begin with the default, and change what you need.
///
/// ```
/// use ch08_regex_engine::{Options, Regex};
///
/// let mut options = Options::default();
/// options.case_insensitive = true;
/// assert!(Regex::with_options("holmes", &options)?.is_match("Mr HOLMES"));
/// # Ok::<(), ch08_regex_engine::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// As if the pattern began with `(?i)`.
    pub case_insensitive: bool,
    /// Of the matches that start furthest left, find the longest, as POSIX asks, and
    /// not the one that the pattern prefers. Its groups are still those of the
    /// preferred way to match that text, which is not POSIX's rule. A set ignores it.
    pub longest: bool,
    /// No match has a line feed in it, and `^`, `$`, `\A` and `\z` match at the ends of
    /// every line. A carriage return counts as the end of a line for `$` and `\z`.
    pub within_lines: bool,
    /// The most bytes for the program. The default is 32 MiB.
    pub size_limit: usize,
    /// The most bytes for each lazy DFA, of which a search has up to two, or three for
    /// the longest match. The default is 2 MB.
    pub cache_size: usize,
    /// A strategy to use in place of the best, for tests and benchmarks. A set ignores
    /// it.
    pub strategy: Option<Strategy>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            case_insensitive: false,
            longest: false,
            within_lines: false,
            size_limit: 32 << 20,
            cache_size: 2 << 20,
            strategy: None,
        }
    }
}
