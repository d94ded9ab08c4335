//! A worked solution, which a terminal and a page can each show in their own way.

use std::fmt;

use automata_files::{Automaton, Grid};

/// A worked solution. It displays as plain text, with each automaton as a table.
#[derive(Default)]
pub struct Solution(Vec<Passage>);

/// A piece of a [`Solution`].
#[non_exhaustive]
pub enum Passage {
    /// A paragraph, with backticks around anything literal.
    Text(String),
    /// Some working.
    Table(Grid<'static>),
    /// An automaton, to be drawn if that is possible.
    Machine(Automaton),
}

impl Solution {
    /// Its pieces, in order.
    pub fn passages(&self) -> &[Passage] {
        &self.0
    }

    pub(crate) fn say(&mut self, text: impl Into<String>) {
        self.0.push(Passage::Text(text.into()));
    }

    pub(crate) fn tabulate(&mut self, grid: Grid<'static>) {
        self.0.push(Passage::Table(grid));
    }

    pub(crate) fn show(&mut self, automaton: Automaton) {
        self.0.push(Passage::Machine(automaton));
    }
}

impl fmt::Display for Solution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (place, passage) in self.0.iter().enumerate() {
            if place > 0 {
                writeln!(f)?;
            }
            match passage {
                Passage::Text(text) => writeln!(f, "{text}")?,
                Passage::Table(grid) => write!(f, "{grid}")?,
                Passage::Machine(automaton) => write!(f, "{}", automaton.table())?,
            }
        }
        Ok(())
    }
}
