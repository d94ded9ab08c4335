//! What to tell someone whose regex seems to be in the other syntax.

use ch02_thompson::{Syntax, looks_like_textbook};

/// What a pattern's author may not know, if it seems not to be in `syntax`. The caller
/// adds how to change the syntax, which differs from one place to another.
pub fn wrong_syntax(pattern: &str, syntax: Syntax) -> Option<&'static str> {
    if syntax == Syntax::Rust {
        let hint = "here + means one or more, and ε, λ, ∅ and ∪ are plain symbols";
        return looks_like_textbook(pattern).then_some(hint);
    }
    let has_class =
        pattern.split_once('[').is_some_and(|(_, rest)| rest.find(']') > Some(1));
    let has_operator = ["^*", "^+", ")?"].iter().any(|sign| pattern.contains(sign));
    (has_class || has_operator)
        .then_some("in the textbook syntax, ^, ?, [ and ] are plain symbols")
}
