//! The version mark in a file that a teacher keeps.

use anyhow::{Result, ensure};
use toml::{Table, Value};

/// This comes before the keys are read, since a later version may have others.
pub fn check_version(toml: &str, latest: u32) -> Result<()> {
    let version = toml.parse::<Table>()?.get("version").and_then(Value::as_integer);
    ensure!(
        version.is_none_or(|version| version <= latest.into()),
        "it is for a later version of this program"
    );
    ensure!(version != Some(0), "the first version is 1");
    Ok(())
}
