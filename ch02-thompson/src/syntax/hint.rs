//! Noticing a pattern that was written in one syntax and read in the other.

/// Whether a pattern given as Rust syntax was probably meant as textbook syntax:
/// it has `ε`, `λ`, `∅` or `∪` outside a class, or the shape `(a+b)*`.
pub fn looks_like_textbook(pattern: &str) -> bool {
    let bare = without_escapes_and_classes(pattern);
    bare.contains(['ε', 'ϵ', 'λ', '∅', '∪']) || has_starred_sum(&bare.replace(' ', ""))
}

/// Whether some starred group has a `+` between two operands, and has nothing in it
/// that a textbook would not write.
fn has_starred_sum(pattern: &str) -> bool {
    // All three hold offsets into `pattern`.
    let mut opens = Vec::new();
    let mut last_sum = None;
    let mut last_foreign = None;
    for (at, symbol) in pattern.char_indices() {
        let rest = &pattern[at + symbol.len_utf8()..];
        match symbol {
            '(' => opens.push(at),
            ')' => {
                let Some(open) = opens.pop() else {
                    continue; // A stray `)` closes no group.
                };
                // Whatever has been seen since `open` is inside this group.
                let has_sum = last_sum.is_some_and(|sum| sum > open);
                let has_foreign = last_foreign.is_some_and(|foreign| foreign > open);
                // `^*` is the star as it is typed in LaTeX.
                let starred = rest.starts_with('*') || rest.starts_with("^*");
                if starred && has_sum && !has_foreign {
                    return true;
                }
            }
            '+' if rest.starts_with(|c: char| c == '(' || c.is_alphanumeric()) => {
                last_sum = Some(at)
            }
            _ if symbol == '*' || symbol.is_alphanumeric() => {}
            _ => last_foreign = Some(at),
        }
    }
    false
}

/// `pattern` with dots for what follows a `\` or is in a class, where no symbol is an
/// operator: `\+[ε]` becomes `\.[..`.
fn without_escapes_and_classes(pattern: &str) -> String {
    let mut bare = String::new();
    let mut escaped = false;
    let mut in_class = false;
    for symbol in pattern.chars() {
        bare.push(if escaped || in_class { '.' } else { symbol });
        match symbol {
            _ if escaped => escaped = false,
            '\\' => escaped = true,
            '[' => in_class = true,
            ']' => in_class = false,
            _ => {}
        }
    }
    bare
}
