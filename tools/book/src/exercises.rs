//! The list of a chapter's programming exercises.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use exercise_list::Folder;

/// A section of Markdown, for a chapter such as `ch01`.
pub fn render(root: &Path, chapter: &str) -> Result<String> {
    let mut folders = exercise_list::read(&root.join("exercises"))?;
    folders.retain(|folder| folder.chapter == chapter);
    ensure!(!folders.is_empty(), "it has no exercises");
    let mut section = String::from(
        "## Programming exercises\n\nStart one with `cargo xtask exercise NAME`. \
         [For learners](../course/learners.md) says how they work.\n\n| name | exercise |\n|---|---|\n",
    );
    for Folder { name, path, .. } in folders {
        let starter = fs::read_to_string(path.join("starter.rs"))?;
        let title =
            starter.lines().next().unwrap_or_default().trim_start_matches("//! ");
        section += &format!("| `{name}` | {title} |\n");
    }
    Ok(section)
}
