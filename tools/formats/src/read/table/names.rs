//! A state's name, as a table writes it.

use ch01_automata::visible;
use unicode_normalization::UnicodeNormalization;

use super::excerpt;

pub(super) struct Name {
    pub text: String,
    /// A name in quotes is exact, and is never taken for a set or for "no move".
    pub quoted: bool,
}

impl Name {
    pub fn parse(text: &str) -> Result<Self, String> {
        let Some(inner) = text.strip_prefix('"') else {
            // Some keyboards type an accent as a character of its own, and some editors
            // put in spaces that do not break. Neither makes a different name.
            let is_plain = text.is_ascii() || visible(text) == text;
            return Ok(Self {
                text: if is_plain {
                    text.into()
                } else {
                    text.replace('\u{A0}', " ").nfc().collect()
                },
                quoted: false,
            });
        };
        let fault =
            || format!("the quotes or escapes in {} are not right", excerpt(text));
        Ok(Self { text: unescape(inner).ok_or_else(fault)?, quoted: true })
    }
}

/// Undoes [`ch01_automata::quoted`], given what follows the opening quote.
fn unescape(text: &str) -> Option<String> {
    let (mut name, mut symbols) = (String::new(), text.chars());
    let code = |hex: String| char::from_u32(u32::from_str_radix(&hex, 16).ok()?);
    loop {
        name.push(match symbols.next()? {
            '"' => return symbols.next().is_none().then_some(name),
            '\\' => match symbols.next()? {
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                'x' => code(symbols.by_ref().take(2).collect())?,
                'u' => {
                    code(symbols.by_ref().skip(1).take_while(|&c| c != '}').collect())?
                }
                symbol @ ('\\' | '"') => symbol,
                _ => return None,
            },
            symbol => symbol,
        });
    }
}

pub(super) fn is_no_move(cell: &str) -> bool {
    ["", "-", "--", "–", "—", "−", "∅", "Ø", "ø", "⌀", r"\emptyset"].contains(&cell)
}
