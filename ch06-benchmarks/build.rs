//! Generates a Rust validator for each pattern, as `automata codegen` would.

#[cfg(feature = "contestants")]
#[path = "src/patterns.rs"]
#[allow(dead_code, reason = "the library uses the rest")]
mod patterns;

#[cfg(not(feature = "contestants"))]
fn main() {}

#[cfg(feature = "contestants")]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    use std::path::PathBuf;

    use ch02_thompson::{Syntax, compile};
    use ch03_subset::{Limits, determinize};
    use ch05_handwritten_dfa::ByteDfa;
    use ch05_handwritten_dfa::codegen::{Function, Language};

    let mut source = String::new();
    for (name, pattern) in [patterns::IDENTIFIER].iter().chain(patterns::EVERYDAY) {
        let dfa = determinize(&compile(pattern, Syntax::Rust)?, Limits::default())?;
        let dfa = ByteDfa::new(&dfa, Limits::default())?;
        source += &Function::new(Language::Rust, name)?.generate(&dfa, pattern);
    }
    let folder = PathBuf::from(std::env::var("OUT_DIR")?);
    println!("cargo::rerun-if-changed=src/patterns.rs");
    Ok(std::fs::write(folder.join("generated.rs"), source)?)
}
