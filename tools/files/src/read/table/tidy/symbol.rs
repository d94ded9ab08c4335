//! Finding the symbol in a heading that has words in it too.

use ch01_automata::SymbolSet;

use crate::read::table::columns::is_heading;

/// The words that may go with the symbol in a heading, as in `Next state on input 0`.
const AROUND_A_SYMBOL: [&str; 23] = [
    "input",
    "inputs",
    "on",
    "symbol",
    "next",
    "state",
    "states",
    "for",
    "when",
    "if",
    "with",
    "read",
    "reads",
    "reading",
    "transition",
    "move",
    "is",
    "it",
    "can",
    "go",
    "to",
    "entrada",
    "eingabe",
];

/// The symbol in a heading such as `0`, `Input 0`, `x = 0` or `δ(q, 0)`.
pub(super) fn symbol_in(heading: &str, alphabet: Option<&SymbolSet>) -> Option<String> {
    /// A heading with words in it is no longer than this.
    const MAX_BYTES: usize = 80;

    let is_symbol = |text: &str| is_heading(text, alphabet);
    if is_symbol(heading) {
        return Some(heading.into());
    }
    let is_balanced = heading.contains('(') == heading.contains(')');
    if heading.len() > MAX_BYTES || !is_balanced {
        return None;
    }
    let applied = heading
        .strip_suffix(')')
        .and_then(|call| call.split_once('(')?.1.split_once(','));
    let equated = heading.split_once('=').map(|it| (it.0, it.1.trim_end_matches(')')));
    if let Some((_, symbol)) = applied.or(equated) {
        return Some(symbol.trim().into()).filter(|symbol: &String| is_symbol(symbol));
    }
    let words = heading.split([' ', '(', ')', ':']).filter(|word| !word.is_empty());
    let others = words.filter(|word| !AROUND_A_SYMBOL.contains(&&*word.to_lowercase()));
    let symbol = Vec::from_iter(others).join(" ");
    let symbol = symbol.strip_suffix("-transition").unwrap_or(&symbol);
    let symbol = symbol.trim_matches(['“', '”', '‘', '’']);
    // `State (Q)` and `State / Input` are corners.
    let is_corner =
        heading.to_lowercase().starts_with("state") && "QqSs/\\".contains(symbol);
    (is_symbol(symbol) && !is_corner).then(|| symbol.into())
}
