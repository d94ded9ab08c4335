//! Finding the pinned version of mdBook, or installing it.

use std::path::Path;
use std::process::Command;

use anyhow::Result;

use crate::shell::{self, cargo, root, run};

pub const VERSION: &str = "0.5.4";

/// A command that starts mdBook, once all that it needs is here.
pub fn command() -> Result<Command> {
    let home = root().join("target/tools");
    let own = home.join("bin/mdbook");
    let found = [Path::new("mdbook"), &own].into_iter().find(|path| is_pinned(path));
    if found.is_none() {
        eprintln!("Installing mdBook {VERSION} under target/tools. This happens once.");
        run(cargo(&format!("install mdbook --locked --version {VERSION} --root"))
            .arg(&home)
            // It compiles in a fraction of the time, and is fast enough.
            .env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0"))?;
    }
    crate::module::install();
    Ok(shell::command(found.unwrap_or(&own)))
}

fn is_pinned(mdbook: &Path) -> bool {
    let version = shell::output(Command::new(mdbook).arg("--version"));
    version.is_some_and(|version| version.ends_with(VERSION))
}
