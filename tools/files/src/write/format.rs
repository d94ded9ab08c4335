//! Choosing among the ways to write an automaton.

use std::io::{self, Write};

use automata_pictures::Position;
use automata_pictures::TooLarge;

use super::JflapError;
use crate::{Automaton, GridStyle};

/// A kind of file that an automaton can be written as. All but SVG and TikZ can be
/// [read](crate::read::read) again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The transition table.
    Table(GridStyle),
    /// A diagram for Graphviz.
    Dot,
    /// A picture.
    Svg,
    /// The same picture for LaTeX.
    Tikz,
    /// A file for JFLAP 7.
    Jflap,
    /// For programs.
    Json,
}

/// Why an automaton was not written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// It has too many states for a picture.
    #[error(transparent)]
    Picture(#[from] TooLarge),
    /// JFLAP cannot hold it.
    #[error(transparent)]
    Jflap(#[from] JflapError),
    /// The writer failed.
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl Format {
    /// The format that goes with an extension, given in any case and without its dot.
    pub fn from_extension(extension: &str) -> Option<Self> {
        Some(match &*extension.to_ascii_lowercase() {
            "fa" | "txt" => Self::Table(GridStyle::Text),
            "md" => Self::Table(GridStyle::Markdown),
            "csv" => Self::Table(GridStyle::Csv),
            "tsv" => Self::Table(GridStyle::Tsv),
            "dot" | "gv" => Self::Dot,
            "svg" => Self::Svg,
            "tex" | "tikz" => Self::Tikz,
            "jff" => Self::Jflap,
            "json" => Self::Json,
            _ => return None,
        })
    }
}

impl Automaton {
    /// Writes the automaton as the whole text of a file.
    pub fn write(&self, format: Format, out: &mut dyn Write) -> Result<(), WriteError> {
        self.write_placed(&[], format, out)
    }

    /// The same, with its states at these positions if there is one for each. Tables
    /// and DOT have no positions.
    pub fn write_placed(
        &self,
        positions: &[Position],
        format: Format,
        out: &mut dyn Write,
    ) -> Result<(), WriteError> {
        let diagram = || {
            let mut diagram = self.diagram()?;
            diagram.place(positions);
            Ok::<_, TooLarge>(diagram)
        };
        match format {
            Format::Table(style) => self.table().write(style, out)?,
            Format::Dot => write!(out, "{}", self.as_nfa().to_dot())?,
            Format::Svg => write!(out, "{}", diagram()?.to_svg())?,
            Format::Tikz => write!(out, "{}", diagram()?.to_tikz())?,
            Format::Jflap => write!(out, "{}", self.to_placed_jflap(positions)?)?,
            Format::Json => self.write_placed_json(positions, out)?,
        }
        Ok(())
    }
}
