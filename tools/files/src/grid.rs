//! Rows and columns of text, and the ways to write them out.

use std::fmt;
use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

/// How to write a [`Grid`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GridStyle {
    /// Aligned with spaces.
    Text,
    /// A Markdown table.
    Markdown,
    /// Separated by commas.
    Csv,
    /// Separated by tabs.
    Tsv,
}

/// A header and some rows. Rows are made on demand, so a grid may be huge.
pub struct Grid<'a> {
    header: Vec<String>,
    len: usize,
    row: Box<dyn Fn(usize) -> Vec<String> + 'a>,
}

impl<'a> Grid<'a> {
    /// A grid of these rows, each as long as the header.
    pub fn new(header: Vec<String>, rows: Vec<Vec<String>>) -> Self {
        Self::lazy(header, rows.len(), move |i| rows[i].clone())
    }

    pub(crate) fn lazy(
        header: Vec<String>,
        len: usize,
        row: impl Fn(usize) -> Vec<String> + 'a,
    ) -> Self {
        Self { header, len, row: Box::new(row) }
    }

    /// The same grid, with each heading changed.
    pub(crate) fn map_header(self, change: impl Fn(String) -> String) -> Self {
        Self { header: self.header.into_iter().map(change).collect(), ..self }
    }

    /// The header, and then the rows.
    pub fn lines(&self) -> impl Iterator<Item = Vec<String>> {
        std::iter::once(self.header.clone()).chain((0..self.len).map(&self.row))
    }

    /// Writes the grid, ending with a line break.
    pub fn write(&self, style: GridStyle, out: &mut dyn Write) -> io::Result<()> {
        match style {
            GridStyle::Text => write!(out, "{self}"),
            GridStyle::Markdown => self.write_markdown(out),
            GridStyle::Csv => self.write_separated(b',', out),
            GridStyle::Tsv => self.write_separated(b'\t', out),
        }
    }

    fn write_markdown(&self, out: &mut dyn Write) -> io::Result<()> {
        let widths = self.widths(|cell| escape_markdown(cell.trim()).width().max(3));
        for (i, line) in self.lines().enumerate() {
            let cells = line.iter().map(|cell| escape_markdown(cell.trim())).collect();
            writeln!(out, "| {} |", pad(cells, &widths, " | "))?;
            if i == 0 {
                let rule: Vec<_> =
                    widths.iter().map(|&width| "-".repeat(width)).collect();
                writeln!(out, "| {} |", rule.join(" | "))?;
            }
        }
        Ok(())
    }

    fn write_separated(&self, separator: u8, out: &mut dyn Write) -> io::Result<()> {
        // A line at a time, so that an I/O error reaches the caller as itself.
        for line in self.lines() {
            let mut csv =
                csv::WriterBuilder::new().delimiter(separator).from_writer(vec![]);
            csv.write_record(line.iter().map(|cell| cell.trim()))?;
            out.write_all(&csv.into_inner().map_err(|error| error.into_error())?)?;
        }
        Ok(())
    }

    fn widths(&self, measure: impl Fn(&str) -> usize) -> Vec<usize> {
        let mut widths = vec![0; self.header.len()];
        for line in self.lines() {
            for (width, cell) in widths.iter_mut().zip(line) {
                *width = measure(&cell).max(*width);
            }
        }
        widths
    }
}

/// Writes the grid aligned with spaces, as [`GridStyle::Text`] does.
impl fmt::Display for Grid<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let widths = self.widths(|cell| cell.width());
        for line in self.lines() {
            writeln!(f, "{}", pad(line, &widths, "  ").trim_end())?;
        }
        Ok(())
    }
}

fn pad(cells: Vec<String>, widths: &[usize], separator: &str) -> String {
    let mut line = String::with_capacity(widths.iter().map(|width| width + 3).sum());
    for (i, (cell, width)) in cells.iter().zip(widths).enumerate() {
        line.extend([if i > 0 { separator } else { "" }, cell]);
        line.extend(std::iter::repeat_n(' ', width - cell.width()));
    }
    line
}

/// Markdown that shows `text` as it is, anywhere but at the start of a line.
pub fn escape_markdown(text: &str) -> String {
    let escape =
        |c: char| r"\`*_[]<|&~$".contains(c).then_some('\\').into_iter().chain([c]);
    text.chars().flat_map(escape).collect()
}
