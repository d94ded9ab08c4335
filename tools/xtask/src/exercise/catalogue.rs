//! The exercises, each a folder such as `exercises/ch01/2-closure`.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};
use exercise_list::Folder;
use serde::Deserialize;

use crate::shell::root;

pub struct Exercise {
    pub name: String,
    pub chapter: String,
    pub folder: PathBuf,
    /// The comment at the top of the starter. Its first line is the title.
    pub statement: String,
    /// From the gentlest to the most revealing.
    pub hints: Vec<String>,
    pub wrong: Edit,
}

/// `notes.toml`.
#[derive(Deserialize)]
struct Notes {
    hints: Vec<String>,
    wrong: Edit,
}

/// What turns the solution into a plausible wrong answer.
#[derive(Deserialize)]
pub struct Edit {
    pub replace: String,
    pub with: String,
}

impl Exercise {
    fn new(Folder { chapter, name, path: folder }: Folder) -> Result<Self> {
        let Notes { hints, wrong } =
            toml::from_str(&fs::read_to_string(folder.join("notes.toml"))?)?;
        let starter = fs::read_to_string(folder.join("starter.rs"))?;
        let comment =
            starter.lines().map_while(|line| Some(line.strip_prefix("//!")?.trim()));
        Ok(Self {
            name,
            chapter,
            folder,
            statement: Vec::from_iter(comment).join("\n"),
            hints,
            wrong,
        })
    }

    pub fn title(&self) -> &str {
        self.statement.lines().next().unwrap_or_default()
    }

    pub fn read(&self, file: &str) -> Result<String> {
        fs::read_to_string(self.folder.join(file))
            .with_context(|| format!("cannot read the {file} of {}", self.name))
    }
}

/// All of them, in order.
pub fn read() -> Result<Vec<Exercise>> {
    let read = |folder: Folder| {
        let place = folder.path.display().to_string();
        Exercise::new(folder).context(place)
    };
    exercise_list::read(&root().join("exercises"))?.into_iter().map(read).collect()
}

/// Their Rust files, which `cargo fmt` does not find by itself.
pub fn sources() -> Result<Vec<PathBuf>> {
    let files = |exercise: Exercise| {
        ["starter.rs", "solution.rs", "test.rs"].map(|file| exercise.folder.join(file))
    };
    Ok(read()?.into_iter().flat_map(files).collect())
}
