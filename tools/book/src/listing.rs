//! Code cut from the crates, between `ANCHOR` comments.

use std::path::Path;

use anyhow::{Context, Result};
use html_escape::encode_text;

use crate::html::fenced;

/// The listing that `FILE:ANCHOR` or just `FILE` names, under its file's name.
pub fn render(root: &Path, target: &str) -> Result<String> {
    let (file, anchor) = target.split_once(':').unwrap_or((target, ""));
    let source = std::fs::read_to_string(root.join(file))
        .with_context(|| format!("cannot read {file}"))?;
    let title = format!("<div class=\"listing-file\">{}</div>\n\n", encode_text(file));
    if anchor.is_empty() {
        return Ok(title + &fenced("text", &source));
    }
    let lines: Vec<&str> = source.lines().collect();
    let find = |marker: &str| {
        let comment = format!("// {marker}: {anchor}");
        lines.iter().position(|line| line.trim() == comment)
    };
    let cut =
        find("ANCHOR").zip(find("ANCHOR_END")).and_then(|(a, b)| lines.get(a + 1..b));
    let mut cut =
        cut.with_context(|| format!("{file} has no anchor {anchor}"))?.to_vec();
    cut.retain(|line| {
        !line.trim().starts_with("// ANCHOR") && line.trim() != "#[inline]"
    });

    let indent = |line: &&str| line.find(|c| c != ' ');
    let margin = cut.iter().filter_map(indent).min().unwrap_or(0);
    let code: Vec<&str> =
        cut.iter().map(|line| line.get(margin..).unwrap_or("")).collect();
    Ok(title + &fenced("rust", &code.join("\n")))
}
