//! Showing any text to a person, even if it has symbols that do not print.

use crate::unicode::prints;

/// `text`, with an escape such as `\n` for each symbol that would not show.
pub fn visible(text: &str) -> String {
    let show = |c: char| if prints(c) { c.to_string() } else { escape(c) };
    text.chars().map(show).collect()
}

/// `text` as a Rust string literal, so that even the empty word can be seen.
pub fn quoted(text: &str) -> String {
    // Backslashes go first, or those that the later steps add would be doubled too.
    let escaped = text.replace('\\', r"\\").replace('"', "\\\"");
    format!("\"{}\"", visible(&escaped))
}

/// The escape sequence for a symbol, valid in a pattern and in a Rust string.
pub(crate) fn escape(symbol: char) -> String {
    match symbol {
        '\n' | '\r' | '\t' => symbol.escape_default().to_string(),
        '\0'..='\x7F' => format!(r"\x{:02X}", u32::from(symbol)),
        _ => format!(r"\u{{{:X}}}", u32::from(symbol)),
    }
}
