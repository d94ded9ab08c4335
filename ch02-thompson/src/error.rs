//! What can go wrong between a pattern and an automaton.

use std::fmt;
use std::ops::Range;

use ch01_automata::visible;
use unicode_width::UnicodeWidthStr;

/// Trees are parsed and walked by recursion, so this protects the stack.
pub(crate) const MAX_NESTING: u32 = 250;
pub(crate) const MAX_STATES: usize = 1_000_000;
pub(crate) const MAX_PATTERN_BYTES: usize = 1 << 20;

/// Why a pattern gave no automaton, or an automaton no pattern.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The pattern is not well formed.
    #[error(transparent)]
    Syntax(#[from] SyntaxError),
    /// The NFA would be too large.
    #[error(
        "the NFA would pass the limit of 1,000,000 states; a count such as {{1000}} \
         copies what it repeats, so lower it, or use * and check the length separately"
    )]
    TooManyStates,
    /// The regex for an automaton would be too long, or too deep to parse again.
    #[error(
        "the regex would pass the limit of 1 MiB or of 250 levels of nesting; \
         start from an automaton with fewer states, or use a smaller alphabet"
    )]
    RegexTooLarge,
    /// The textbook syntax was asked to write an assertion.
    #[error("the textbook syntax has no assertions; compile the regex to an NFA first")]
    NoTextbookForm,
}

/// A fault in a pattern. It displays as a message over the pattern, underlined.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct SyntaxError {
    pattern: String,
    span: Range<usize>,
    message: String,
}

impl SyntaxError {
    /// A fault in these bytes of `pattern`.
    ///
    /// # Panics
    ///
    /// If `span` is not a part of `pattern`.
    pub fn new(pattern: &str, span: Range<usize>, message: impl ToString) -> Self {
        assert!(pattern.get(span.clone()).is_some(), "the span is not in the pattern");
        Self { pattern: pattern.into(), span, message: message.to_string() }
    }

    pub(crate) fn too_deep(pattern: &str, span: Range<usize>) -> Self {
        let message = format!(
            "the pattern passes the nesting limit of {MAX_NESTING}; \
             remove parentheses that it does not need"
        );
        Self::new(pattern, span, message)
    }

    /// The bytes of the pattern that are at fault.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// What is wrong with them.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        /// How many characters to show on each side of the fault's beginning.
        const CONTEXT: usize = 36;

        let (before, rest) = self.pattern.split_at(self.span.start);
        let column = before.chars().count();
        let skipped = column.saturating_sub(CONTEXT);
        let before: String = before.chars().skip(skipped).collect();
        let ellipsis = if skipped > 0 { "…" } else { "" };
        let before = format!("{ellipsis}{}", visible(&before));

        let shown: String = rest.chars().take(CONTEXT).collect();
        let more = if shown.len() < rest.len() { "…" } else { "" };
        let fault = visible(&shown[..self.span.len().min(shown.len())]);

        writeln!(f, "at character {}: {}", column + 1, self.message)?;
        writeln!(f, "    {before}{}{more}", visible(&shown))?;
        // Widths, because a character may fill two columns or none. A fault at the
        // end of the pattern is empty, and still needs a mark.
        let indent = " ".repeat(before.width());
        let underline = "^".repeat(fault.width().max(1));
        write!(f, "    {indent}{underline}")
    }
}
