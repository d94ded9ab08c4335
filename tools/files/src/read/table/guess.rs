//! Deciding which lines could be a table's header.
//!
//! Whatever is above the header is dropped as a title. So the danger is a fault in the
//! real header or an early row, followed by a row such as `A B C` that would make a
//! good header.

use super::Fit;
use super::cells::{Line, Separator};
use super::header::Header;
use super::row::Row;
use super::stub::has_marker;
use crate::read::names::is_no_move;

/// How many lines may come before the header, and how many rows a guess is judged by.
const LOOKAHEAD: usize = 40;

pub(super) struct Guess {
    pub header: Header,
    /// How many lines come before it.
    pub titles: usize,
    pub fit: Fit,
}

pub(super) fn guesses(text: &str, separator: Separator) -> Vec<Guess> {
    let head: Vec<Line> = separator.lines(text).take(2 * LOOKAHEAD).collect();
    let mut guesses: Vec<Guess> = Vec::new();
    for (titles, line) in head.iter().enumerate().take(LOOKAHEAD) {
        // `* +` may be a header, but a marker further down means that the rows have
        // begun.
        if has_marker(line) && (titles > 0 || line.cells[0] != "*") {
            break;
        }
        let Some(header) = Header::new(line, head.get(titles + 1), separator) else {
            continue;
        };
        let sample = head[titles + 1..].iter().take(LOOKAHEAD);
        let rows: Vec<Row> =
            sample.clone().filter_map(|line| Row::new(line, &header).ok()).collect();
        if titles > 0 && might_be_a_row(&header, &rows, &guesses) {
            continue;
        }
        // Symbols alone, or after a word such as "state", are no title.
        let is_certain = header.is_valid && !header.has_odd_corner();
        let filled =
            |line: &Line| line.cells.iter().filter(|it| !it.is_empty()).count();
        let cells = sample.map(|line| filled(line).min(header.columns.len() + 1)).sum();
        let fit = Fit { has_symbols: is_certain, cells };
        guesses.push(Guess { header, titles, fit });
        if is_certain {
            break;
        }
    }
    guesses
}

fn might_be_a_row(header: &Header, rows: &[Row], earlier: &[Guess]) -> bool {
    let is_move = |cell: &String| {
        is_no_move(cell) || rows.iter().any(|row| row.name.text == *cell)
    };
    let same_width = |guess: &Guess| guess.header.columns.len() == header.columns.len();
    header.has_odd_corner()
        && (header.columns.iter().any(is_move)
            || earlier.iter().any(|guess| guess.header.is_valid && same_width(guess)))
}
