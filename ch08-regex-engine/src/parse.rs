//! From a pattern to its tree.

use ch02_thompson::{Syntax, SyntaxError};
use regex_syntax::ParserBuilder;
use regex_syntax::hir::Hir;

use crate::{Error, Options, rewrite};

/// With `is_utf8`, a pattern that could match part of a character is refused.
pub fn parse(pattern: &str, options: &Options, is_utf8: bool) -> Result<Hir, Error> {
    let mut parser = ParserBuilder::new();
    parser.case_insensitive(options.case_insensitive).utf8(is_utf8);
    let mut hir =
        parser.build().parse(pattern).map_err(|error| explain(pattern, error))?;
    if options.within_lines {
        hir = rewrite::within_lines(hir);
    }
    if is_utf8 {
        hir = rewrite::between_characters(hir);
    }
    Ok(hir)
}

fn explain(pattern: &str, error: regex_syntax::Error) -> SyntaxError {
    match error {
        regex_syntax::Error::Translate(error) => {
            let span = error.span().start.offset..error.span().end.offset;
            SyntaxError::new(pattern, span, error.kind())
        }
        // Chapter 2 has kinder words for these.
        other => ch02_thompson::Regex::parse(pattern, Syntax::Rust)
            .err()
            .unwrap_or_else(|| SyntaxError::new(pattern, 0..0, other)),
    }
}

/// A pattern that matches `text` and nothing else.
///
/// ```
/// use ch08_regex_engine::{Regex, escape};
///
/// let sum = Regex::new(&escape("1+1"))?;
/// assert!(sum.is_match("1+1") && !sum.is_match("11"));
/// # Ok::<(), ch08_regex_engine::Error>(())
/// ```
pub fn escape(text: &str) -> String {
    regex_syntax::escape(text)
}
