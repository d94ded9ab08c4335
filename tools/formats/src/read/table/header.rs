//! The line of a table that names its columns.

use ch01_automata::{Label, SymbolSet};
use ch02_thompson::{Kind, Regex, Syntax};
use rustc_hash::FxHashSet;

use super::cells::{Line, Separator};
use super::names::{Name, is_no_move};
use super::row::{Row, stub_width};
use super::{Remark, excerpt};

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
    labels: Result<Vec<Label>, String>,
}

impl Header {
    /// `line` taken as a header, unless it has no columns at all.
    pub fn new(
        line: &Line,
        first_row: Option<&Line>,
        separator: Separator,
    ) -> Option<Self> {
        let cells =
            &line.cells[..=line.cells.iter().rposition(|cell| !cell.is_empty())?];
        let moves =
            first_row.map(|row| row.cells.len().saturating_sub(stub_width(&row.cells)));
        let padding = line.cells.len() - cells.len();
        // These letters name the corner if the rows have no cell for them.
        let is_corner = |(i, cell): (usize, &String)| {
            let is_spare =
                moves.is_some_and(|moves| cells.len() + padding - i == moves + 1);
            label(cell).is_err()
                || ["δ", "∂"].contains(&&**cell)
                || (is_spare && is_corner_word(cell))
        };
        let corner = match cells.iter().enumerate().position(|pair| !is_corner(pair)) {
            Some(first_symbol) => first_symbol,
            // No symbols: the header is at fault, so take as many columns as there are moves.
            None => (cells.len() + padding).saturating_sub(moves?).min(cells.len()),
        };
        let columns = cells[corner..].to_vec();
        (!columns.is_empty()).then(|| Self {
            line: line.number,
            separator,
            corner: cells[..corner].to_vec(),
            labels: columns.iter().map(|cell| label(cell)).collect(),
            columns,
            indents: line.indents.iter().copied().skip(corner).collect(),
            closed: separator == Separator::Bar
                && padding > 0
                && line.text.trim_end().ends_with('|'),
        })
    }

    pub fn is_valid(&self) -> bool {
        self.labels.is_ok()
    }

    /// Whether this is more likely a state's row, as `A B C` is among states called `B`.
    /// To take it for the header would be to drop what is above it as a title.
    pub fn might_be_a_row(&self, rows: &[Row]) -> bool {
        let is_move = |cell: &String| {
            is_no_move(cell) || rows.iter().any(|row| row.name.text == *cell)
        };
        let corner: Vec<_> =
            self.corner.iter().filter(|cell| !cell.is_empty()).collect();
        let has_name = corner.iter().any(|cell| !is_corner_word(cell));
        (has_name || (corner.is_empty() && rows.is_empty()))
            && self.columns.iter().any(is_move)
    }

    pub fn labels(&self, warnings: &mut Vec<Remark>) -> Result<Vec<Label>, Remark> {
        let labels =
            self.labels.clone().map_err(|message| Remark::at(self.line, message))?;
        let mut seen = FxHashSet::default();
        if let Some(i) = labels.iter().position(|label| !seen.insert(label)) {
            let message =
                format!("there are two columns for {}", excerpt(&self.columns[i]));
            return Err(Remark::at(self.line, message));
        }
        let sets = labels.iter().filter_map(|label| match label {
            Label::Epsilon => None,
            Label::Symbols(symbols) => Some(symbols),
        });
        let all: SymbolSet =
            sets.clone().flat_map(|set| set.ranges()).copied().collect();
        if all.len() < sets.map(SymbolSet::len).fold(0, usize::saturating_add) {
            warnings.push(Remark::at(
                self.line,
                "some symbols are in two columns, and get the moves of both",
            ));
        }
        if self.columns.iter().any(|cell| cell == "?") {
            let message = "the column ? is read as that symbol, but may be an ε that was lost in \
                           saving; write eps or [?]";
            warnings.push(Remark::at(self.line, message));
        }
        Ok(labels)
    }
}

fn is_corner_word(cell: &str) -> bool {
    let cell = cell.to_lowercase();
    ["δ", "∂", "q", "delta", "\\", "/"].contains(&&*cell) || cell.contains("state")
}

pub(super) fn is_epsilon(cell: &str) -> bool {
    let words = ["eps", "epsilon", "varepsilon", "lambda"];
    let word = cell.trim_start_matches('\\');
    // Spreadsheets like to capitalize a heading, and some courses write Λ anyway.
    ["ε", "ϵ", "λ", "𝜀", "𝜖", "\u{395}", "Λ"].contains(&cell)
        || words.iter().any(|w| word.eq_ignore_ascii_case(w))
}

/// What the edges in a column read.
fn label(cell: &str) -> Result<Label, String> {
    if is_epsilon(cell) {
        return Ok(Label::Epsilon);
    }
    let one = |text: &str| {
        let inner = text.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
        let name =
            Name::parse(inner.unwrap_or(text)).map_or(text.into(), |name| name.text);
        name.parse::<char>().ok()
    };
    let list: Option<String> = cell.split(',').map(|piece| one(piece.trim())).collect();
    let symbols = match (one(cell), list) {
        _ if cell == "␣" => ' '.into(),
        (Some(symbol), _) => symbol.into(),
        _ if cell.starts_with(['[', '\\']) => class(cell)?,
        (_, Some(list)) if !list.contains(['ε', 'ϵ', 'λ']) => list.as_str().into(),
        _ if cell.is_empty() => return Err("a column has no heading".into()),
        _ => {
            return Err(format!(
                "the column {} is not one symbol, a class such as [a-z], or ε",
                excerpt(cell)
            ));
        }
    };
    Ok(Label::Symbols(symbols))
}

fn class(cell: &str) -> Result<SymbolSet, String> {
    let fault = |cause: &str| format!("in the column {}: {cause}", excerpt(cell));
    match Regex::parse(cell, Syntax::Rust)
        .map_err(|error| fault(error.message()))?
        .kind()
    {
        Kind::Symbols(symbols) => Ok(symbols.clone()),
        _ => Err(fault("expected one class, with at least one symbol in it")),
    }
}
