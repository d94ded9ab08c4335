//! Noticing a pattern that was written in one syntax and read in the other.

/// Whether a pattern given as Rust syntax was probably meant as textbook syntax:
/// it has `ε`, `λ`, `∅` or `∪` outside a class, or the shape `(a+b)*`.
pub fn looks_like_textbook(pattern: &str) -> bool {
    let bare = without_escapes_and_classes(pattern);
    let is_word =
        |text: &str| !text.is_empty() && text.chars().all(char::is_alphanumeric);
    let starred_sum = |after_bracket: &str| {
        let inside = after_bracket.split_once(")*").map_or("", |halves| halves.0);
        inside.contains('+') && inside.split('+').map(str::trim).all(is_word)
    };
    bare.contains(['ε', 'ϵ', 'λ', '∅', '∪']) || bare.split('(').skip(1).any(starred_sum)
}

/// `pattern` with a dot for each escape and class, which a textbook would not have.
fn without_escapes_and_classes(pattern: &str) -> String {
    let (mut escaped, mut in_class) = (false, false);
    let blank = |symbol: char| {
        let hidden = escaped || in_class;
        match symbol {
            '[' | ']' if !escaped => in_class = symbol == '[',
            _ => escaped = !escaped && symbol == '\\',
        }
        if hidden { '.' } else { symbol }
    };
    pattern.chars().map(blank).collect()
}
