//! A word as a person writes it in a sentence.

use ch01_automata::SymbolSet;

use super::Readings;
use super::signs::{could_be_epsilon, is_spelt, unwrapped};

/// The meanings of a text that should be a word over `alphabet`: without its quotes,
/// its full stop and the spaces between its symbols, or empty if it is a name for the
/// empty word. A text that is no word comes back with its stray symbols still in it.
pub fn word(typed: &str, alphabet: &SymbolSet) -> Readings {
    let is_foreign = |sign: char| !alphabet.contains(sign);
    let is_space = |sign: char| sign.is_whitespace() && is_foreign(sign);

    let mut text = unwrapped(typed.trim_matches(is_space), alphabet);
    if let Some(before_stop) = text.strip_suffix('.')
        && is_foreign('.')
        && !before_stop.is_empty()
    {
        text = before_stop.trim_matches(is_space);
    }

    if is_spelt(text, alphabet) {
        let mut readings = Readings::only(text);
        if could_be_epsilon(text) && text.chars().count() > 1 {
            readings.add_unlikely(String::new(), "if it is a name for the empty word");
        }
        return readings;
    }
    if names_the_empty_word(text) {
        return Readings::only("");
    }

    let joined: String = text.chars().filter(|&sign| !is_space(sign)).collect();
    let mut readings = Readings::only(joined);
    if text.split(is_space).any(|piece| piece.chars().count() > 1)
        && readings.text != text
    {
        // `0 1 1` is one word, but `01 10` may be two tries at an answer.
        readings.text = text.into();
    }
    readings
}

/// `ε`, `(empty)`, or both at once as in `ε (the empty word)`.
fn names_the_empty_word(text: &str) -> bool {
    let mut names = text.split(['(', ')']).map(str::trim).filter(|it| !it.is_empty());
    names.next().is_some_and(could_be_epsilon) && names.all(could_be_epsilon)
}
