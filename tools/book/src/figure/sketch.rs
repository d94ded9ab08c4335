//! Rows of boxes with arrows between them, for pictures of vectors and of time.

use maud::{Markup, html};

const LABELS: f64 = 118.0;
const ROW: f64 = 40.0;
const BOX: f64 = 26.0;

/// A place across the picture is in units of one column, and a place down it is a row.
pub struct Sketch {
    column_width: f64,
    rows: usize,
    columns: f64,
    parts: Vec<Markup>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    /// Text with no box round it.
    Bare,
    Plain,
    Lit,
    /// A second colour, for what is not waited for.
    Cool,
    /// A box that holds nothing of interest.
    Faint,
}

pub fn lit_if(is_lit: bool) -> Look {
    if is_lit { Look::Lit } else { Look::Plain }
}

/// Cells with no boxes.
pub fn bare(
    texts: impl IntoIterator<Item: ToString>,
) -> impl Iterator<Item = (String, Look)> {
    texts.into_iter().map(|text| (text.to_string(), Look::Bare))
}

/// A box for each symbol, with the look that its offset gets.
pub fn boxes(text: &str, look: impl Fn(usize) -> Look) -> Vec<(String, Look)> {
    let shown = |symbol| if symbol == ' ' { '␣' } else { symbol };
    text.char_indices().map(|(at, symbol)| (shown(symbol).into(), look(at))).collect()
}

impl Sketch {
    pub fn new(column_width: f64) -> Self {
        Self { column_width, rows: 0, columns: 0.0, parts: Vec::new() }
    }

    /// Begins a row, and returns its number.
    pub fn row(&mut self, label: &str) -> usize {
        let y = self.rows as f64 * ROW + BOX - 7.0;
        self.parts.push(html! { text.label x=(LABELS - 10.0) y=(y) { (label) } });
        self.rows += 1;
        self.rows - 1
    }

    /// A row with a box in each column.
    pub fn lanes(
        &mut self,
        label: &str,
        cells: impl IntoIterator<Item = (String, Look)>,
    ) -> usize {
        let row = self.row(label);
        for (column, (text, look)) in cells.into_iter().enumerate() {
            self.cell(column as f64, 1.0, &text, look);
        }
        row
    }

    /// A box in the latest row.
    pub fn cell(&mut self, from: f64, columns: f64, text: &str, look: Look) {
        let (x, y) = (self.x(from), (self.rows - 1) as f64 * ROW + 1.0);
        let width = columns * self.column_width;
        self.columns = self.columns.max(from + columns);
        self.parts.push(html! {
            g.lit[look == Look::Lit].cool[look == Look::Cool].faint[look == Look::Faint] {
                @if look != Look::Bare {
                    rect x=(x) y=(y) width=(width) height=(BOX) {}
                }
                text x=(x + width / 2.0) y=(y + BOX - 8.0) { (text) }
            }
        });
    }

    /// An arrow from the foot of one row to the head of a later one.
    pub fn arrow(&mut self, from: (usize, f64), to: (usize, f64)) {
        let (x1, y1) = (self.x(from.1), from.0 as f64 * ROW + BOX + 1.0);
        let (x2, y2) = (self.x(to.1), to.0 as f64 * ROW);
        let bend = (y1 + y2) / 2.0 - 3.0;
        let line = format!("M{x1},{y1}V{bend}H{x2}V{}", y2 - 5.0);
        let head = format!("M{x2},{y2}l-4,-7h8z");
        self.parts.push(html! { path.arrow d=(line) {} path.head d=(head) {} });
    }

    /// `title` says in words what the picture shows.
    pub fn finish(self, title: &str) -> Markup {
        let (width, height) =
            (self.x(self.columns) + 2.0, self.rows as f64 * ROW - 10.0);
        html! {
            div.scroller {
                svg.sketch role="img" width=(width) height=(height) {
                    title { (title) }
                    @for part in self.parts { (part) }
                }
            }
        }
    }

    fn x(&self, column: f64) -> f64 {
        LABELS + column * self.column_width
    }
}
