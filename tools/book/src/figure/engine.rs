//! Pictures of chapter 8's literals and sets, on a page's own pattern and text.

use anyhow::{Context, Result, ensure};
use ch08_regex_engine::Regex;
use ch08_regex_engine::watch::{self, Engines, Prefix};
use maud::Markup;

use super::sketch::{Look, Sketch, bare, boxes, lit_if};

/// The prefixes of a pattern as it grows, where `parts` has spaces between its parts.
pub fn prefixes(parts: &str) -> Result<Markup> {
    const WIDTH: f64 = 4.0;
    let mut sketch = Sketch::new(100.0);
    let mut pattern = String::new();
    // The row before, and the middle of each of its boxes.
    let mut above: Vec<(Prefix, f64)> = Vec::new();
    for part in parts.split(' ') {
        pattern += part;
        let label = if above.is_empty() { part.into() } else { format!("then {part}") };
        let row = sketch.row(&label);
        let prefixes = watch::prefixes(&pattern)?;
        let share = WIDTH / prefixes.len() as f64;
        let mut placed = Vec::new();
        for (place, prefix) in prefixes.into_iter().enumerate() {
            let middle = (place as f64 + 0.5) * share;
            let text = str::from_utf8(&prefix.bytes)?.to_owned();
            let text = if prefix.is_whole { text } else { text + "…" };
            sketch.cell(middle - 0.4, 0.8, &text, lit_if(prefix.is_whole));

            let parents =
                above.iter().filter(|it| prefix.bytes.starts_with(&it.0.bytes));
            if let Some(&(_, from)) = parents.max_by_key(|it| it.0.bytes.len()) {
                sketch.arrow((row - 1, from), (row, middle));
            }
            placed.push((prefix, middle));
        }
        above = placed;
    }
    Ok(sketch.finish("Each part of the pattern lengthens the literals that are whole."))
}

/// The three stages of a search that finds `literal`, and goes back from it.
pub fn going_back(pattern: &str, literal: &str, text: &str) -> Result<Markup> {
    ensure!(text.is_ascii(), "the text must have a byte to each box");
    let at = text.find(literal).context("the text must have the literal")?;
    let steps = Engines::new(pattern)?.back_from_a_literal(text, at);
    let steps = steps.context("the cache is full")?;
    let least = steps.iter().rfind(|step| step.is_match).map_or(at, |step| step.at);
    let found = Regex::new(pattern)?.find_at(text, least).context("it must match")?;

    let mut sketch = Sketch::new(28.0);
    let stretch = |from: usize, to: usize, look| {
        boxes(text, move |at| if (from..to).contains(&at) { look } else { Look::Faint })
    };
    sketch.lanes("offset", bare(0..text.len()));
    let first =
        sketch.lanes("the literal", stretch(at, at + literal.len(), Look::Cool));
    let second = sketch.lanes("backwards", stretch(least, at, Look::Cool));
    let third =
        sketch.lanes("forwards", stretch(found.start(), found.end(), Look::Lit));
    sketch.arrow((first, at as f64 + 0.5), (second, at as f64 - 0.5));
    sketch.arrow((second, least as f64 + 0.5), (third, least as f64 + 0.5));
    Ok(sketch
        .finish("Find the literal, go back to where a match could start, and search."))
}

/// Where each of `patterns` is reported, in one pass over the text.
pub fn set(patterns: &str, text: &str) -> Result<Markup> {
    ensure!(text.is_ascii(), "the text must have a byte to each box");
    let patterns = Vec::from_iter(patterns.split(' '));
    let steps = watch::set(&patterns, text)?.context("the cache is full")?;

    let mut sketch = Sketch::new(40.0);
    sketch.lanes("offset", bare(0..=text.len()));
    let mut bytes = boxes(text, |_| Look::Plain);
    bytes.push(("end".into(), Look::Faint));
    sketch.lanes("reads", bytes);
    sketch.lanes("goes to", steps.iter().map(|it| (format!("q{}", it.to), Look::Cool)));
    for (number, pattern) in patterns.iter().enumerate() {
        let report = |step: &watch::LazyStep| match step.matches.contains(&number) {
            true => ("✓".into(), Look::Lit),
            false => (String::new(), Look::Faint),
        };
        sketch.lanes(pattern, steps.iter().map(report));
    }
    Ok(sketch.finish("Each state says which patterns matched just before its byte."))
}
