//! Writing a regex as a pattern, with no more parentheses than it needs.

use ch01_automata::{SymbolSet, visible};
use rustc_hash::FxHashMap;

use super::textbook::is_special;
use crate::error::MAX_PATTERN_BYTES;
use crate::{Error, Kind, Regex, Syntax};

/// How tightly a piece of a pattern holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Concat,
    Repeat,
    Atom,
}

/// One of the two syntaxes, or what is common to both.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    Rust,
    Textbook,
    Plain,
}

impl From<Syntax> for Style {
    fn from(syntax: Syntax) -> Self {
        match syntax {
            Syntax::Rust => Self::Rust,
            Syntax::Textbook => Self::Textbook,
        }
    }
}

pub(super) fn print(regex: &Regex, style: Style) -> Result<String, Error> {
    let mut printer = Printer { style, classes: FxHashMap::default() };
    let (pattern, _) = printer.piece(regex)?;
    // On a command line, a leading hyphen would be taken for an option.
    fits(if pattern.starts_with('-') { format!(r"\{pattern}") } else { pattern })
}

type Piece = (String, Binding);

struct Printer {
    style: Style,
    /// Finding a short name for a large class is slow, so do it once for each.
    classes: FxHashMap<SymbolSet, Piece>,
}

impl Printer {
    fn piece(&mut self, regex: &Regex) -> Result<Piece, Error> {
        let rust = self.style == Style::Rust;
        let or = if self.style == Style::Textbook { "+" } else { "|" };
        let atom = |text: &str| (text.to_owned(), Binding::Atom);
        Ok(match regex.kind() {
            Kind::Nothing => atom(if rust { r"[^\s\S]" } else { "∅" }),
            Kind::Empty => atom(if rust { "()" } else { "ε" }),
            Kind::Assertion(assertion) if rust => atom(&assertion.to_string()),
            Kind::Assertion(_) => return Err(Error::NoTextbookForm),
            Kind::Symbols(symbols) => {
                let write = match self.style {
                    Style::Rust => rust_class,
                    Style::Textbook => textbook_class,
                    Style::Plain => plain_class,
                };
                self.classes.entry(symbols.clone()).or_insert_with_key(write).clone()
            }
            Kind::Concat(parts) => self.join(parts, "", Binding::Concat)?,
            Kind::Union(branches) => self.join(branches, or, Binding::Union)?,
            Kind::Repeat { inner, min, max } if rust => {
                rust_repeat(self.piece(inner)?, *min, *max)
            }
            Kind::Repeat { inner, min, max } => {
                textbook_repeat(self.piece(inner)?, *min, *max, or)?
            }
        })
    }

    fn join(
        &mut self,
        all: &[Regex],
        glue: &str,
        binding: Binding,
    ) -> Result<Piece, Error> {
        let mut text = String::new();
        for (i, regex) in all.iter().enumerate() {
            text += if i > 0 { glue } else { "" };
            text = fits(text + &bound(&self.piece(regex)?, binding))?;
        }
        Ok((text, binding))
    }
}

/// The piece's text, in parentheses if it holds together less tightly than `needed`.
fn bound((text, binding): &Piece, needed: Binding) -> String {
    if *binding < needed { format!("({text})") } else { text.clone() }
}

fn fits(text: String) -> Result<String, Error> {
    if text.len() > MAX_PATTERN_BYTES { Err(Error::RegexTooLarge) } else { Ok(text) }
}

fn rust_class(symbols: &SymbolSet) -> Piece {
    let text = match *symbols.ranges() {
        [(' ', ' ')] => "[ ]".into(),
        [(c, last)] if c == last && r"\.+*?()|[]{}^$".contains(c) => format!(r"\{c}"),
        [(c, last)] if c == last => visible(&c.to_string()),
        _ if symbols.complement() == '\n'.into() => ".".into(),
        _ => symbols.to_string(),
    };
    (text, Binding::Atom)
}

fn textbook_class(symbols: &SymbolSet) -> Piece {
    let write = |symbol: char| match symbol {
        '\n' | '\r' | '\t' => symbol.escape_default().to_string(),
        _ if is_special(symbol) => format!(r"\{symbol}"),
        _ if symbol == ' ' || visible(&symbol.to_string()).starts_with('\\') => {
            symbol.escape_unicode().to_string()
        }
        _ => symbol.to_string(),
    };
    let all: Vec<String> = symbols.iter().map(write).collect();
    (all.join("+"), if all.len() == 1 { Binding::Atom } else { Binding::Union })
}

/// A few symbols are written as a union. More would be too long, and stay a class.
fn plain_class(symbols: &SymbolSet) -> Piece {
    const MAX_LISTED: usize = 4;

    if symbols.len() > MAX_LISTED {
        return rust_class(symbols);
    }
    let write = |symbol: char| match symbol {
        'ε' | '∅' => format!("[{symbol}]"),
        _ => rust_class(&symbol.into()).0,
    };
    let all: Vec<String> = symbols.iter().map(write).collect();
    (all.join("|"), if all.len() == 1 { Binding::Atom } else { Binding::Union })
}

fn rust_repeat(inner: Piece, min: u32, max: Option<u32>) -> Piece {
    let text = bound(&inner, Binding::Atom);
    // `bb` and `bb+` read better than `b{2}` and `b{2,}`.
    let short = text.chars().count() == 1 && min <= 3;
    let copies = |count: u32| text.repeat(count as usize);
    match (min, max) {
        (0, None) => (text + "*", Binding::Repeat),
        (1, None) => (text + "+", Binding::Repeat),
        (0, Some(1)) => (text + "?", Binding::Repeat),
        (2.., None) if short => (copies(min) + "+", Binding::Concat),
        (2.., Some(max)) if short && max == min => (copies(min), Binding::Concat),
        (_, None) => (format!("{text}{{{min},}}"), Binding::Repeat),
        (_, Some(max)) if max == min => (format!("{text}{{{min}}}"), Binding::Repeat),
        (_, Some(max)) => (format!("{text}{{{min},{max}}}"), Binding::Repeat),
    }
}

/// The textbook has only the star, so every other count is written out.
fn textbook_repeat(
    inner: Piece,
    min: u32,
    max: Option<u32>,
    or: &str,
) -> Result<Piece, Error> {
    let copies =
        |text: String, count: u32| match text.len().saturating_mul(count as usize) {
            0..=MAX_PATTERN_BYTES => Ok(text.repeat(count as usize)),
            _ => Err(Error::RegexTooLarge),
        };
    let (star, optional) =
        (bound(&inner, Binding::Atom) + "*", format!("ε{or}{}", inner.0));
    let tail = match (min, max) {
        (0, None) => return Ok((star, Binding::Repeat)),
        (0, Some(0)) => return Ok(("ε".into(), Binding::Atom)),
        (0, Some(1)) => return Ok((optional, Binding::Union)),
        (_, None) => star,
        (_, Some(max)) => copies(format!("({optional})"), max - min)?,
    };
    Ok((copies(bound(&inner, Binding::Concat), min)? + &tail, Binding::Concat))
}
