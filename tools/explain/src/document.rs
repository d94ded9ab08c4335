//! Headings, sentences and grids, written as plain text or as Markdown.

use std::io::{self, Write};

use automata_files::escape_markdown;
use automata_files::{Grid, GridStyle};

/// A worked explanation.
#[derive(Default)]
pub struct Document {
    blocks: Vec<Block>,
}

enum Block {
    Heading(String),
    Text(String),
    Grid(Grid<'static>),
}

impl Document {
    /// Adds the next numbered heading.
    pub(crate) fn heading(&mut self, heading: &str) {
        let earlier =
            self.blocks.iter().filter(|block| matches!(block, Block::Heading(_)));
        self.blocks.push(Block::Heading(format!("{}. {heading}", earlier.count() + 1)));
    }

    pub(crate) fn text(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Text(text.into()));
    }

    pub(crate) fn grid(&mut self, grid: &Grid) {
        let mut lines = grid.lines();
        let header = lines.next().unwrap_or_default();
        self.blocks.push(Block::Grid(Grid::new(header, lines.collect())));
    }

    /// Writes it for a terminal.
    pub fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        self.write(out, |block, out| match block {
            Block::Heading(text) => writeln!(out, "{text}\n{}", "-".repeat(text.len())),
            Block::Text(text) => writeln!(out, "{text}"),
            Block::Grid(grid) => grid.write(GridStyle::Text, out),
        })
    }

    /// Writes it as Markdown.
    pub fn write_markdown(&self, out: &mut dyn Write) -> io::Result<()> {
        self.write(out, |block, out| match block {
            Block::Heading(text) => writeln!(out, "## {text}"),
            Block::Text(text) => writeln!(out, "{}", escape_markdown(text)),
            Block::Grid(grid) => grid.write(GridStyle::Markdown, out),
        })
    }

    fn write(
        &self,
        out: &mut dyn Write,
        write_block: impl Fn(&Block, &mut dyn Write) -> io::Result<()>,
    ) -> io::Result<()> {
        for (i, block) in self.blocks.iter().enumerate() {
            if i > 0 {
                writeln!(out)?;
            }
            write_block(block, out)?;
        }
        Ok(())
    }
}
