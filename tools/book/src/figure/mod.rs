//! Figures: diagrams and tables that the crates make from a few lines of TOML.

mod diagrams;
mod spec;

use anyhow::{Context, Result};
use automata_formats::{Grid, explain};
use ch03_subset::{Limits, determinize_with};
use ch04_minimize::PairTable;
use html_escape::encode_text;

use spec::{Spec, View};

/// The HTML for the figure that `toml` describes.
pub fn render(toml: &str) -> Result<String> {
    let spec: Spec = toml::from_str(toml)?;
    let last = spec.step.unwrap_or(usize::MAX);
    let body = match spec.view {
        View::Diagram => picture(&diagrams::plain(&spec)?),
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
    let mut caption = String::new();
    pulldown_cmark::html::push_html(
        &mut caption,
        pulldown_cmark::Parser::new(&spec.caption),
    );
    let caption = caption.trim_end();
    Ok(format!("<figure>\n{body}\n<figcaption>{caption}</figcaption>\n</figure>\n"))
}

/// The number of states for a request such as `min (a|b)*abb`.
pub fn state_count(request: &str) -> Result<String> {
    let (stage, pattern) = request.split_once(' ').context("expected STAGE PATTERN")?;
    let fields = [("stage", stage), ("pattern", pattern), ("caption", "")];
    let fields = fields.map(|(key, value)| (key.to_owned(), value.into()));
    let spec: Spec = toml::Table::from_iter(fields).try_into()?;
    Ok(spec.automaton()?.as_nfa().state_count().to_string())
}

/// On a narrow screen a picture shrinks by up to 45%, and then scrolls.
fn picture(diagram: &automata_formats::picture::Diagram) -> String {
    let svg = diagram.to_svg();
    let width = svg.split("width=\"").nth(1).and_then(|rest| rest.split('"').next());
    let style = format!("--natural-width: {}px", width.unwrap_or("0"));
    format!("<div class=\"scroller\" style=\"{style}\">{svg}</div>")
}

fn table(grid: &Grid) -> String {
    let row = |(i, line): (usize, Vec<String>)| {
        let cell = |(j, text): (usize, &String)| {
            let tag = if i == 0 || j == 0 { "th" } else { "td" };
            format!("<{tag}>{}</{tag}>", encode_text(&text.trim().replace("->", "→")))
        };
        format!("<tr>{}</tr>", line.iter().enumerate().map(cell).collect::<String>())
    };
    let rows: String = grid.lines().enumerate().map(row).collect();
    format!("<div class=\"scroller\"><table>{rows}</table></div>")
}
