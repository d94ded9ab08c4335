//! Lists the exercises for `tests/solutions.rs`. A learner's own files are never part
//! of this.

use std::fs;
use std::path::PathBuf;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut source = String::new();
    for chapter in (1..=9).map(|number| format!("ch{number:02}")) {
        println!("cargo::rerun-if-changed={chapter}");
        for entry in fs::read_dir(std::path::absolute(&chapter)?)? {
            let folder = entry?.path();
            let name = folder
                .file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .replace('-', "_");
            let [starter, solution, test] =
                ["starter.rs", "solution.rs", "test.rs"].map(|file| folder.join(file));
            source += &format!(
                "exercise!({chapter}_{name}, {starter:?}, {solution:?}, {test:?});\n"
            );
        }
    }
    Ok(fs::write(PathBuf::from(std::env::var("OUT_DIR")?).join("list.rs"), source)?)
}
