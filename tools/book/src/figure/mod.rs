//! Figures: diagrams and tables that the crates make from a few lines of TOML.

mod diagrams;
mod spec;

use anyhow::{Context, Result};
use automata_formats::explain;
use automata_formats::picture::Diagram;
use ch03_subset::{Limits, determinize_with};
use ch04_minimize::PairTable;

use crate::html::{self, table};
use spec::{Spec, View};

/// The HTML for the figure that `toml` describes.
pub fn render(toml: &str) -> Result<String> {
    let spec: Spec = toml::from_str(toml)?;
    let last = spec.step.unwrap_or(usize::MAX);
    let body = match spec.view {
        View::Diagram => picture(&diagrams::plain(&spec)?),
        View::Bytes => picture(&diagrams::bytes(&spec)?),
        View::Thompson => picture(&diagrams::thompson(&spec, last)?),
        View::Elimination => picture(&diagrams::elimination(&spec, last)?),
        View::Blocks => {
            let (diagram, blocks) = diagrams::blocks(&spec, last)?;
            format!("{}<p class=\"blocks\">{blocks}</p>", picture(&diagram))
        }
        View::Table => table(&spec.automaton()?.table()),
        View::Subsets => {
            let nfa = spec.nfa()?;
            let subsets = determinize_with(&nfa, Limits::default(), |_| {})?;
            table(&explain::subset_rows(&nfa, &subsets, last))
        }
        View::Pairs => {
            let dfa = spec.dfa()?;
            table(&explain::pairs(&dfa, &PairTable::fill(&dfa)?, last))
        }
    };
    Ok(html::figure(&body, &spec.caption))
}

/// The number of states for a request such as `min (a|b)*abb`.
pub fn state_count(request: &str) -> Result<String> {
    let (stage, pattern) = request.split_once(' ').context("expected STAGE PATTERN")?;
    let fields = [("stage", stage), ("pattern", pattern), ("caption", "")];
    let fields = fields.map(|(key, value)| (key.to_owned(), value.into()));
    let spec: Spec = toml::Table::from_iter(fields).try_into()?;
    Ok(spec.automaton()?.as_nfa().state_count().to_string())
}

fn picture(diagram: &Diagram) -> String {
    html::picture(&diagram.to_svg())
}
