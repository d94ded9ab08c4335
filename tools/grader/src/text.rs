//! The first steps in reading a file that a teacher wrote.

use anyhow::{Result, bail, ensure};
use automata_files::read;
use toml::{Table, Value};

/// The file's text. A guess at its encoding could change a name or a symbol, so none is
/// made.
pub fn utf8(bytes: &[u8]) -> Result<String> {
    let (text, guessed) = read::text(bytes)?;
    if let Some(line) = guessed.map(|warning| warning.line.unwrap_or(1)) {
        bail!("line {line} is not UTF-8; save the file as UTF-8");
    }
    Ok(text)
}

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
