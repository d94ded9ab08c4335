//! Finding an automaton in a text that somebody typed, as a table or as a list.

use ch01_automata::Nfa;

use super::text_line::{TextLine, displayed_line};
use super::{MAX_TYPED_BYTES, Options, Remark, list, table};

pub(super) fn read(
    text: &str,
    options: &Options,
    warnings: &mut Vec<Remark>,
) -> Result<Nfa, Remark> {
    table::check_lines(text)?;
    // Tidying drops what looks like ornament, and a plain table may have that in its
    // names. So a table that can be read as it stands is never tidied.
    let as_it_stands = match table::read_plain(text, options, warnings) {
        Ok(nfa) => return Ok(nfa),
        Err(failure) => failure,
    };
    if text.len() > MAX_TYPED_BYTES {
        let mut error = as_it_stands.error;
        error.message += " (past the limit of 1 MiB, only a plain table is read)";
        return Err(error);
    }

    let (lines, alphabet) = (displayed(text), options.alphabet.as_ref());
    let tidied = match table::read_tidied(&lines, alphabet, warnings) {
        Ok(nfa) => return Ok(nfa),
        Err(failure) => failure,
    };
    let table_lines = tidied.as_ref().map(|failure| &failure.lines);
    let listed = match list::read(&lines, table_lines, alphabet, warnings) {
        Ok(nfa) => return Ok(nfa),
        Err(error) => error,
    };
    Err(match (tidied, listed) {
        (_, Some(error)) => error,
        (Some(tidied), None) => tidied.error,
        (None, None) => as_it_stands.error,
    })
}

/// The lines without their markup, and with bars between the cells of any table that
/// was drawn with box rules or written in LaTeX or HTML.
fn displayed(text: &str) -> Vec<TextLine> {
    let numbered = text.lines().zip(1..).flat_map(|(line, number)| {
        // Word processors have line breaks of their own.
        let pieces = line.split(['\u{85}', '\u{2028}', '\u{2029}', '\u{B}']);
        pieces.map(move |piece| TextLine { number, text: piece.into() })
    });
    let mut lines = table::with_bars_for_markup(numbered);
    let mut is_in_a_comment = false;
    for line in &mut lines {
        is_in_a_comment |= line.text.trim_start().starts_with("<!--");
        let is_the_end = line.text.contains("-->");
        line.text =
            if is_in_a_comment { "//".into() } else { displayed_line(&line.text) };
        is_in_a_comment &= !is_the_end;
    }
    lines
}
