//! The start of a table's row: its markers, and then its state's name.

use super::cells::Line;
use crate::read::marks::after_usual_marks;

pub(super) fn has_only_markers(cell: &str) -> bool {
    after_usual_marks(cell).0.is_empty()
}

/// How many cells there are up to and including the name.
pub(super) fn stub_width(cells: &[String]) -> usize {
    cells.iter().take_while(|cell| has_only_markers(cell)).count() + 1
}

/// Whether a line has a marker before its first word. A lone `>` is more likely a
/// symbol.
pub(super) fn has_marker(line: &Line) -> bool {
    let mut stub = line.cells.iter().take(stub_width(&line.cells));
    stub.any(|cell| cell != ">" && after_usual_marks(cell).0 != cell)
}
