//! An alphabet, as a person types one.

use ch01_automata::SymbolSet;
use ch02_thompson::{Kind, Regex, Syntax};

use super::Remark;

/// Reads a list of symbols such as `01`, or a class such as `[a-z]`. The remark beside
/// the result is a warning that the list may not mean what was meant.
pub fn alphabet(text: &str) -> Result<(SymbolSet, Option<Remark>), Remark> {
    if text.is_empty() {
        return Err(Remark::general("an alphabet needs at least one symbol"));
    } else if text.len() > 2 && text.starts_with('[') && text.ends_with(']') {
        return match Regex::parse(text, Syntax::Rust).map_err(Remark::general)?.kind() {
            Kind::Symbols(symbols) => Ok((symbols.clone(), None)),
            _ => Err(Remark::general(
                "expected one class with at least one symbol, such as [a-z]",
            )),
        };
    }
    let between_two =
        |glue| text.split(glue).filter(|part| !part.is_empty()).count() > 1;
    let doubtful = [',', '-', ' '].into_iter().any(between_two)
        || [r"\d", r"\s", r"\w"].contains(&text);
    let warning = Remark::general(
        "every character of the alphabet is a symbol, whatever it is; \
         write a list as abc and a class as [a-c] or [\\d]",
    );
    Ok((text.into(), doubtful.then_some(warning)))
}
