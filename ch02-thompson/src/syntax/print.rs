//! Writing a regex as a pattern, with no more parentheses than it needs.

use ch01_automata::{SymbolSet, visible};
use rustc_hash::FxHashMap;

use super::textbook::is_special;
use crate::error::MAX_PATTERN_BYTES;
use crate::{Error, Kind, Regex, Syntax};

/// How tightly a piece of a pattern holds together, loosest first.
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
    let mut pattern = printer.piece(regex)?.text;
    // On a command line, a leading hyphen would be taken for an option.
    if pattern.starts_with('-') {
        pattern.insert(0, '\\');
    }
    fits(pattern)
}

/// A part of a pattern. Its user decides whether it needs parentheses.
#[derive(Clone)]
struct Piece {
    text: String,
    binding: Binding,
}

impl Piece {
    fn new(text: impl Into<String>, binding: Binding) -> Self {
        Self { text: text.into(), binding }
    }

    /// A choice of single symbols. One alone is an atom.
    fn any_of(symbols: &[String], or: &str) -> Self {
        let binding = if symbols.len() == 1 { Binding::Atom } else { Binding::Union };
        Self::new(symbols.join(or), binding)
    }
}

struct Printer {
    style: Style,
    /// Finding a short name for a large class is slow, so do it once for each.
    classes: FxHashMap<SymbolSet, Piece>,
}

impl Printer {
    fn piece(&mut self, regex: &Regex) -> Result<Piece, Error> {
        let rust = self.style == Style::Rust;
        let or = if self.style == Style::Textbook { "+" } else { "|" };
        let atom = |text: &str| Piece::new(text, Binding::Atom);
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
            if i > 0 {
                text += glue;
            }
            text += &bound(&self.piece(regex)?, binding);
            // Checked as we go: written out, shared subtrees could fill the memory.
            text = fits(text)?;
        }
        Ok(Piece { text, binding })
    }
}

/// The piece's text, in parentheses if it holds together less tightly than `needed`.
fn bound(piece: &Piece, needed: Binding) -> String {
    if piece.binding < needed {
        format!("({})", piece.text)
    } else {
        piece.text.clone()
    }
}

fn fits(text: String) -> Result<String, Error> {
    if text.len() > MAX_PATTERN_BYTES { Err(Error::RegexTooLarge) } else { Ok(text) }
}

fn rust_class(symbols: &SymbolSet) -> Piece {
    let text = match *symbols.ranges() {
        [(' ', ' ')] => "[ ]".into(), // A bare space is easily overlooked.
        [(c, last)] if c == last && r"\.+*?()|[]{}^$".contains(c) => format!(r"\{c}"),
        [(c, last)] if c == last => visible(&c.to_string()),
        _ if symbols.complement() == '\n'.into() => ".".into(),
        _ => symbols.to_string(),
    };
    Piece { text, binding: Binding::Atom }
}

/// The textbook has no classes, so every symbol is listed.
fn textbook_class(symbols: &SymbolSet) -> Piece {
    let write = |symbol: char| match symbol {
        '\n' | '\r' | '\t' => symbol.escape_default().to_string(),
        _ if is_special(symbol) => format!(r"\{symbol}"),
        // The parser would skip a space, and `visible` escapes what does not print.
        _ if symbol == ' ' || visible(&symbol.to_string()).starts_with('\\') => {
            symbol.escape_unicode().to_string()
        }
        _ => symbol.to_string(),
    };
    let all: Vec<String> = symbols.iter().map(write).collect();
    Piece::any_of(&all, "+")
}

/// A few symbols are written as a union. More would be too long, and stay a class.
fn plain_class(symbols: &SymbolSet) -> Piece {
    const MAX_LISTED: usize = 4;

    if symbols.len() > MAX_LISTED {
        return rust_class(symbols);
    }
    let write = |symbol: char| match symbol {
        // Bare, these would mean the empty word and the empty language.
        'ε' | '∅' => format!("[{symbol}]"),
        _ => rust_class(&symbol.into()).text,
    };
    let all: Vec<String> = symbols.iter().map(write).collect();
    Piece::any_of(&all, "|")
}

fn rust_repeat(inner: Piece, min: u32, max: Option<u32>) -> Piece {
    let text = bound(&inner, Binding::Atom);
    // `bb` and `bb+` read better than `b{2}` and `b{2,}`.
    let short = text.chars().count() == 1 && min <= 3;
    let copies = |count: u32| text.repeat(count as usize);
    let suffix = match (min, max) {
        (0, None) => "*".into(),
        (1, None) => "+".into(),
        (0, Some(1)) => "?".into(),
        (2.., None) if short => return Piece::new(copies(min) + "+", Binding::Concat),
        (2.., Some(max)) if short && max == min => {
            return Piece::new(copies(min), Binding::Concat);
        }
        (_, None) => format!("{{{min},}}"),
        (_, Some(max)) if max == min => format!("{{{min}}}"),
        (_, Some(max)) => format!("{{{min},{max}}}"),
    };
    Piece::new(text + &suffix, Binding::Repeat)
}

/// The textbook has only the star, so every other count is written out.
fn textbook_repeat(
    inner: Piece,
    min: u32,
    max: Option<u32>,
    or: &str,
) -> Result<Piece, Error> {
    let star = bound(&inner, Binding::Atom) + "*";
    let optional = format!("ε{or}{}", inner.text);
    let tail = match (min, max) {
        (0, None) => return Ok(Piece::new(star, Binding::Repeat)),
        (0, Some(0)) => return Ok(Piece::new("ε", Binding::Atom)),
        (0, Some(1)) => return Ok(Piece::new(optional, Binding::Union)),
        (_, None) => star,
        (_, Some(max)) => repeat_within_limit(&format!("({optional})"), max - min)?,
    };
    let required = repeat_within_limit(&bound(&inner, Binding::Concat), min)?;
    Ok(Piece::new(required + &tail, Binding::Concat))
}

/// Checks the length first, since a count in the billions would exhaust the memory.
fn repeat_within_limit(text: &str, count: u32) -> Result<String, Error> {
    if text.len().saturating_mul(count as usize) > MAX_PATTERN_BYTES {
        return Err(Error::RegexTooLarge);
    }
    Ok(text.repeat(count as usize))
}
