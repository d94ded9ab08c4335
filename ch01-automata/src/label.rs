//! What is written on an edge, and how it is shown to a person.

use std::fmt;

use crate::unicode::prints;
use crate::{StateId, SymbolSet, visible};

/// A label longer than this is cut short.
const MAX_CHARS: usize = 24;

// ANCHOR: label
/// What it takes to follow an edge of an NFA.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Label {
    /// Nothing: the edge may be followed without reading.
    Epsilon,
    /// Any one of these symbols.
    Symbols(SymbolSet),
}
// ANCHOR_END: label

impl Label {
    /// The symbols that the edge reads, unless it is an ε-edge.
    pub fn symbols(&self) -> Option<&SymbolSet> {
        match self {
            Label::Epsilon => None,
            Label::Symbols(symbols) => Some(symbols),
        }
    }
}

/// All the edges from one state to another, merged as a diagram draws them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Arrow {
    /// Where the edges lead.
    pub to: StateId,
    /// Whether one of them is an ε-edge.
    pub epsilon: bool,
    /// The symbols on the others.
    pub symbols: SymbolSet,
}

/// Writes the label for a diagram: `ε`, `a`, `a,b`, `␣`, `[0-9]`, `\w`, `any`.
impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Label::Epsilon => f.pad("ε"),
            Label::Symbols(symbols) => f.pad(&symbols.label()),
        }
    }
}

/// Writes the labels of the merged edges as one.
impl fmt::Display for Arrow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.epsilon, self.symbols.is_empty()) {
            (true, true) => f.pad("ε"),
            (true, false) => f.pad(&format!("ε,{}", self.symbols.label())),
            (false, _) => f.pad(&self.symbols.label()),
        }
    }
}

impl SymbolSet {
    /// A few characters for a diagram. Unlike the set's `Display`, this is meant
    /// for people only: a space shows as `␣`, and a long class ends in `…]`.
    pub fn label(&self) -> String {
        // Up to three symbols are listed, so a fourth shows that there are too many.
        let few: Vec<char> = self.iter().take(4).collect();
        let plain = |&symbol: &char| symbol.is_alphanumeric() && prints(symbol);
        match few[..] {
            [] => "∅".into(),
            [' '] => "␣".into(),
            // These would be misread, or lost beside a line.
            [symbol] if "ε∅␣,.-_`".contains(symbol) => format!("'{symbol}'"),
            [symbol] => visible(&symbol.to_string()),
            // In a list, the letter ε would look like a merged ε-edge.
            [_, _] | [_, _, _] if few.iter().all(plain) && !few.contains(&'ε') => {
                few.iter().map(char::to_string).collect::<Vec<_>>().join(",")
            }
            _ if *self == Self::all() => "any".into(),
            _ => shorten(self.to_string().replace(r"\x20", "␣")),
        }
    }
}

/// `class`, cut to at most [`MAX_CHARS`] characters.
fn shorten(class: String) -> String {
    if class.chars().count() <= MAX_CHARS {
        return class;
    }
    let mut kept: String = class.chars().take(MAX_CHARS - 2).collect();
    // The cut may have gone through the last escape. Unless a `}` shows that it is
    // whole, cut before it instead.
    if let Some(start) = kept.rfind('\\')
        && !kept[start..].contains('}')
    {
        kept.truncate(start);
    }
    kept + "…]"
}
