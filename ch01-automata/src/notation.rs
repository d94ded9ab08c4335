//! Writing a set of symbols as a short regex class that means exactly that set.

use std::fmt;

use crate::SymbolSet;
use crate::escape::escape;
use crate::symbols::after;
use crate::unicode::{NAMED, prints};

/// A set with no more ranges than this is clearest when they are spelt out.
const FEW_RANGES: usize = 6;

/// How many named classes deep a description may go.
const MAX_DEPTH: usize = 2;

/// Writes the set in the syntax of the `regex` crate: `[a-z]`, `\w`, `[\w--\d]`.
impl fmt::Display for SymbolSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let others = self.complement();
        // `[]` and `[^]` are not valid classes, so these two need a detour.
        if self.is_empty() {
            return f.pad(r"[^\s\S]");
        }
        if others.is_empty() {
            return f.pad(r"[\s\S]");
        }
        if self.ranges().len() > FEW_RANGES
            && let Some((name, _)) = NAMED.iter().find(|(_, class)| class == self)
        {
            return f.pad(name);
        }
        let plain = format!("[{}]", items(self, MAX_DEPTH));
        let negated = format!("[^{}]", items(&others, MAX_DEPTH));
        f.pad(if negated.len() < plain.len() { &negated } else { &plain })
    }
}

impl fmt::Debug for SymbolSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// What goes between the brackets. A set of many ranges is usually a named class
/// give or take a little, so start from the nearest one and correct it.
fn items(set: &SymbolSet, depth: usize) -> String {
    if set.ranges().len() <= FEW_RANGES || depth == 0 {
        return spell_out(set);
    }
    let corrections = NAMED.iter().map(|(name, class)| Correction {
        name,
        extra: set.difference(class),
        missing: class.difference(set),
    });
    let nearest = corrections.min_by_key(Correction::range_count);
    let nearest = nearest.expect("there are named classes");
    // The name takes room too, so it has to save more than a couple of ranges.
    if nearest.range_count() + 2 >= set.ranges().len() {
        return spell_out(set);
    }
    let mut text = nearest.name.to_owned();
    if !nearest.extra.is_empty() {
        text += &operand(&nearest.extra, depth - 1);
    }
    if !nearest.missing.is_empty() {
        text += "--";
        text += &operand(&nearest.missing, depth - 1);
    }
    text
}

/// How a set differs from a named class.
struct Correction<'a> {
    name: &'a str,
    /// In the set, but not in the class.
    extra: SymbolSet,
    /// In the class, but not in the set.
    missing: SymbolSet,
}

impl Correction<'_> {
    fn range_count(&self) -> usize {
        self.extra.ranges().len() + self.missing.ranges().len()
    }
}

/// Like [`items`], in brackets of its own if it holds a subtraction.
fn operand(set: &SymbolSet, depth: usize) -> String {
    let text = items(set, depth);
    if text.contains("--") { format!("[{text}]") } else { text }
}

fn spell_out(set: &SymbolSet) -> String {
    let mut text = String::new();
    for &(first, last) in set.ranges() {
        text += &member(first);
        if first == last {
            continue;
        }
        // Two neighbours need no hyphen: `ab` is shorter than `a-b`.
        if after(first) != Some(last) {
            text.push('-');
        }
        text += &member(last);
    }
    text
}

/// One symbol, as it is written inside brackets.
fn member(symbol: char) -> String {
    match symbol {
        '\\' | '[' | ']' | '^' | '-' | '&' | '~' => format!(r"\{symbol}"),
        // `␣` is escaped so that pictures are free to use it for the space.
        ' ' | '␣' => escape(symbol),
        _ if prints(symbol) => symbol.to_string(),
        _ => escape(symbol),
    }
}
