//! One state's line of a table: its markers, its name and its cells.

use super::cells::Line;
use super::header::Header;
use super::stub::{has_only_markers, stub_width};
use crate::read::marks::{Marks, STARS, after_usual_marks};
use crate::read::names::Name;
use crate::read::{Remark, excerpt};

pub(super) struct Row {
    pub line: usize,
    pub name: Name,
    pub marks: Marks,
    /// One for each column.
    pub cells: Vec<String>,
    /// Whether some cells were only blank space, and the others placed by position.
    pub has_gaps: bool,
    /// Whether each cell begins exactly under its column's heading.
    pub is_aligned: bool,
}

impl Row {
    pub fn new(line: &Line, header: &Header) -> Result<Self, Remark> {
        let fault = |message: String| Remark::at(line.number, message);
        let mut all = &line.cells[..];
        if header.closed && line.text.trim_end().ends_with('|') {
            all = &all[..all.len() - 1];
        }
        let named = stub_width(all);
        if named > all.len() {
            return Err(fault("this row has no state's name".into()));
        }
        // Columns of markers may also stand between the name and the moves, or last.
        let between = all
            .get(named..header.corner.len())
            .filter(|_| !header.separator.is_spaces());
        let between =
            between.filter(|cells| cells.iter().all(|cell| has_only_markers(cell)));
        let (stub, rest) = all.split_at(named + between.map_or(0, <[_]>::len));
        let width = header.columns.len();
        let extra = rest
            .iter()
            .skip(width)
            .rev()
            .take_while(|cell| has_only_markers(cell))
            .count();
        let (moves, extra) = rest.split_at(rest.len() - extra);

        let (text, before_name) = after_usual_marks(&all[named - 1]);
        let unstarred = text.strip_suffix(STARS).map(str::trim_end);
        if before_name.accepting && unstarred.is_some() {
            return Err(fault(format!(
                "{} has a star on both sides; one marks an accepting state",
                excerpt(&all[named - 1])
            )));
        }
        let name = Name::parse(unstarred.unwrap_or(text)).map_err(fault)?;

        if !name.quoted && name.text == "-" {
            return Err(fault(
                "this row begins with -, where its state's name should be".into(),
            ));
        }

        let mut marks = Marks { start: false, accepting: unstarred.is_some() };
        for cell in stub.iter().chain(extra) {
            marks.add(after_usual_marks(cell).1);
        }

        let has_gaps = moves.len() != width;
        let indents = line.indents.get(stub.len()..).unwrap_or_default();
        let cells = if has_gaps {
            by_position(moves, indents, header)
        } else {
            Some(moves.to_vec())
        };
        let cells = cells.ok_or_else(|| {
            fault(ragged(&name.text, moves.len(), width, header.line))
        })?;
        Ok(Self {
            line: line.number,
            name,
            marks,
            cells,
            has_gaps,
            is_aligned: has_gaps || indents == header.indents,
        })
    }
}

/// Places too few cells under their columns, if each is exactly under one. The last
/// column must have one, or the row may simply be unfinished.
fn by_position(
    moves: &[String],
    indents: &[usize],
    header: &Header,
) -> Option<Vec<String>> {
    if indents.len() != moves.len() || indents.last()? != header.indents.last()? {
        return None;
    }
    let mut cells = vec![String::new(); header.columns.len()];
    for (cell, indent) in moves.iter().zip(indents) {
        *cells.get_mut(header.indents.binary_search(indent).ok()?)? = cell.clone();
    }
    Some(cells)
}

/// The error for a row with `found` cells, under a header on `line` that has `width`.
pub(super) fn ragged(name: &str, found: usize, width: usize, line: usize) -> String {
    let count =
        |n: usize, noun: &str| format!("{n} {noun}{}", if n == 1 { "" } else { "s" });
    let advice =
        if found < width { "write - for no move" } else { "write a set as {p,q}" };
    // What follows a table is often a list of its accepting states, or an explanation.
    let or_else = if found.abs_diff(width) > 1 || name.ends_with(':') {
        ", or begin a remark with #; accepting states are marked with *"
    } else {
        ""
    };
    format!(
        "the row for {} has {} after the name, but the header on line {line} has {}; \
         {advice}{or_else}",
        excerpt(name),
        count(found, "cell"),
        count(width, "column"),
    )
}
