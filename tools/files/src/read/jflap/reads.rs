//! What the label of a JFLAP transition means.

use ch01_automata::{Label, SymbolSet};

use super::doubts::Doubt;
use crate::notation::signs::{
    CHOICE_SIGNS, EPSILON_LETTERS, EPSILON_LOOKALIKES, is_epsilon, is_sigma,
};

/// The alternatives in a label. Without `split_commas`, there is only the label itself.
pub(super) fn choices(read: &str, split_commas: bool) -> Vec<&str> {
    let pieces: Vec<&str> = read.split(',').map(str::trim).collect();
    let is_list = !pieces.contains(&"") && pieces.len() > 1 && !is_one_range(read);
    if split_commas && is_list { pieces } else { vec![read] }
}

/// The labels along the path that stands for `read`. There is at least one.
pub(super) fn path(read: &str, mut doubt: impl FnMut(Doubt)) -> Vec<Label> {
    if let Some((_, after)) = read.split_once('[') {
        let range = match after.chars().take(3).collect::<Vec<_>>()[..] {
            [first, _, last] => Some(SymbolSet::from(first..=last)),
            _ => None,
        };
        if !is_one_range(read) {
            doubt(Doubt::Bracket);
        }
        if let Some(range) = range {
            return vec![Label::Symbols(range)];
        }
    }
    let is_doubtful = [
        (Doubt::Commas, read.contains(',') && read != ","),
        (Doubt::BareRange, has_bare_range(read)),
        (Doubt::Choice, is_a_choice(read)),
        (Doubt::Lambda, has_epsilon(read)),
        (Doubt::Space, read.contains(char::is_whitespace)),
    ];
    is_doubtful.into_iter().filter(|pair| pair.1).for_each(|pair| doubt(pair.0));
    if read.is_empty() {
        return vec![Label::Epsilon];
    }
    read.chars().map(|symbol| Label::Symbols(symbol.into())).collect()
}

/// Whether JFLAP's simulator takes the label for a range.
pub(super) fn is_range_to_jflap(read: &str) -> bool {
    read.split_once('[').is_some_and(|(_, after)| after.chars().nth(2).is_some())
}

/// `0+1`, `a|b`, `Σ`. A list with commas has a warning of its own.
fn is_a_choice(read: &str) -> bool {
    let pieces: Vec<&str> =
        read.split(|sign| sign != ',' && CHOICE_SIGNS.contains(sign)).collect();
    let are_symbols = pieces.iter().all(|piece| piece.trim().chars().count() == 1);
    (pieces.len() > 1 && are_symbols) || is_sigma(read)
}

fn has_epsilon(read: &str) -> bool {
    let is_like_it =
        |sign| EPSILON_LETTERS.contains(sign) || EPSILON_LOOKALIKES.contains(sign);
    is_epsilon(read) || read.contains(is_like_it)
}

fn is_one_range(read: &str) -> bool {
    matches!(read.chars().take(6).collect::<Vec<_>>()[..], ['[', a, '-', z, ']'] if a <= z)
}

/// `a-z`, `a-zA-Z`, `0..9`.
fn has_bare_range(read: &str) -> bool {
    let symbols: Vec<char> = read.replace("..", "-").chars().collect();
    let is_range = |three: &[char]| match *three {
        [a, '-', z] => a.is_alphanumeric() && z.is_alphanumeric() && a < z,
        _ => false,
    };
    symbols.windows(3).any(is_range)
}
