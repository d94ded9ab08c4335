//! The line of a table that names its columns.

use super::cells::{Line, Separator};
use super::stub::stub_width;
use crate::notation::edge;

pub(super) struct Header {
    pub line: usize,
    pub separator: Separator,
    /// The cells before the first column.
    pub corner: Vec<String>,
    pub columns: Vec<String>,
    /// Where each column begins, if they are aligned with spaces.
    pub indents: Vec<usize>,
    /// Whether it ends with a Markdown bar, as the rows then do.
    pub closed: bool,
    /// Whether every column is headed by something that an edge could read.
    pub is_valid: bool,
}

impl Header {
    /// `line` taken as a header, unless it has no columns or is plainly a title.
    pub fn new(
        line: &Line,
        first_row: Option<&Line>,
        separator: Separator,
    ) -> Option<Self> {
        let cells =
            &line.cells[..=line.cells.iter().rposition(|cell| !heads_markers(cell))?];
        let corner = corner_width(line, cells, first_row, separator)?;
        let columns = cells[corner..].to_vec();
        let header = Self {
            line: line.number,
            separator,
            corner: cells[..corner].to_vec(),
            is_valid: columns.iter().all(|cell| is_label(cell)),
            columns,
            indents: line.indents.iter().copied().skip(corner).collect(),
            closed: separator == Separator::Bar
                && line.text.trim_end().ends_with('|')
                && line.cells.last().is_some_and(String::is_empty),
        };
        let is_title = match &header.columns[..] {
            [] => true,
            // "Exercise 3", "Automaton A"
            [only] if separator.is_spaces() => {
                header.has_odd_corner()
                    && matches!(only.parse(), Ok('0'..='9' | 'A'..='Z'))
            }
            [_] => line.cells.len() == 1 && !header.is_valid,
            _ => false,
        };
        // A lone `0,1` is two columns of CSV, and never one column for a list.
        let is_csv = line.cells.len() == 1
            && line.cells[0].len() > 1
            && line.cells[0].contains(',')
            && !line.cells[0].starts_with(['[', '\'', '"']);
        (!is_title && !is_csv).then_some(header)
    }

    /// Whether the corner says something other than "state", as a title or a row would.
    pub fn has_odd_corner(&self) -> bool {
        let known = self.corner.iter().any(|cell| is_corner_word(cell));
        !known && !self.corner.iter().all(|cell| heads_markers(cell))
    }
}

/// How many of a header's `cells` come before its first column.
fn corner_width(
    line: &Line,
    cells: &[String],
    first_row: Option<&Line>,
    separator: Separator,
) -> Option<usize> {
    let stub = first_row.map(|row| stub_width(&row.cells));
    let moves =
        first_row.zip(stub).map(|(row, stub)| row.cells.len().saturating_sub(stub));
    let mut past_the_names = false;
    let is_column = |(i, cell): (usize, &String)| {
        // A letter such as Q names the corner if the rows have no cell for it.
        let is_spare = moves.is_some_and(|moves| line.cells.len() - i == moves + 1);
        let names_corner =
            ["δ", "∂"].contains(&&**cell) || (is_spare && is_corner_word(cell));
        // Past the names, a word that is not a symbol is a faulty column, and no
        // corner.
        past_the_names |= match separator.is_spaces() {
            true => i > 0 && is_corner_word(&cells[i - 1]),
            false => stub.is_some_and(|stub| i >= stub),
        };
        !names_corner && !heads_markers(cell) && (is_label(cell) || past_the_names)
    };
    let by_count = || Some(line.cells.len().saturating_sub(moves?).min(cells.len()));
    cells.iter().enumerate().position(is_column).or_else(by_count)
}

pub(super) fn is_corner_word(cell: &str) -> bool {
    let cell = cell.to_lowercase();
    ["δ", "∂", "q", "s", "delta", "\\", "/"].contains(&&*cell) || cell.contains("state")
}

/// Whether a heading is blank, or is one that a column of markers might have.
fn heads_markers(cell: &str) -> bool {
    let cell = cell.to_lowercase();
    let words = ["start", "init", "final", "accept", "mark"];
    cell.is_empty() || words.iter().any(|word| cell.starts_with(word))
}

fn is_label(cell: &str) -> bool {
    edge::literal(cell).is_ok()
}
