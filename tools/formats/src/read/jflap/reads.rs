//! What the label of a JFLAP transition means.

use ch01_automata::{Label, SymbolSet};

use super::doubts::Doubt;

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
        (Doubt::Lambda, read.contains(['λ', 'ε', 'ϵ', 'Λ'])),
        (Doubt::Space, read.contains(char::is_whitespace)),
    ];
    is_doubtful.into_iter().filter(|pair| pair.1).for_each(|pair| doubt(pair.0));
    if read.is_empty() {
        return vec![Label::Epsilon];
    }
    read.chars().map(|symbol| Label::Symbols(symbol.into())).collect()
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
