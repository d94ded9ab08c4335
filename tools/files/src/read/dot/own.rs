//! The labels in DOT that we wrote ourselves.
//!
//! They are made for people to read, but follow a rule that can be undone. In
//! particular only `ε` is the empty word, so a symbol such as `λ` or `Σ` stays a
//! symbol.

use ch01_automata::{Label, SymbolSet};

use super::graph::{Graph, Shape};
use crate::notation::edge::{Choices, NotALabel, class};

/// Whether the graph begins as ours do, and numbers its nodes as we do.
pub(super) fn is_ours(graph: &Graph) -> bool {
    let Some((start, states)) = graph.nodes.split_first() else { return false };
    let attributes = &start.attributes;
    let has_our_start = start.id == "start"
        && attributes.shape == Shape::Bare
        && attributes.has_no_width;
    let is_numbered = |(index, id): (usize, &str)| id.parse() == Ok(index);
    has_our_start
        && states.iter().map(|node| node.id.as_str()).enumerate().all(is_numbered)
}

/// Undoes the way that an [`Arrow`](ch01_automata::Arrow) displays.
pub(super) fn choices(text: &str) -> Result<Choices, NotALabel> {
    let labels = match text.strip_prefix("ε,") {
        Some(rest) => vec![Label::Epsilon, Label::Symbols(symbols(rest)?)],
        None if text == "ε" => vec![Label::Epsilon],
        None => vec![Label::Symbols(symbols(text)?)],
    };
    Ok(Choices { labels, guess: None })
}

fn symbols(text: &str) -> Result<SymbolSet, NotALabel> {
    let signs: Vec<char> = text.chars().take(6).collect();
    match signs[..] {
        ['␣'] => Ok(' '.into()),
        ['∅'] => Ok(SymbolSet::default()),
        [symbol] | ['\'', symbol, '\''] => Ok(symbol.into()),
        ['[' | '\\', ..] => {
            class(&text.replace('␣', r"\x20")).map_err(NotALabel::Class)
        }
        [a, ',', b] => Ok(String::from_iter([a, b]).as_str().into()),
        [a, ',', b, ',', c] => Ok(String::from_iter([a, b, c]).as_str().into()),
        _ if text == "any" => Ok(SymbolSet::all()),
        _ => Err(NotALabel::Unknown),
    }
}
