//! Shows the size of the byte DFA for each pattern given, and the kernel chosen for it.

use std::error::Error;

use ch02_thompson::{Syntax, compile};
use ch03_subset::{Limits, determinize};
use ch04_minimize::minimize;
use ch05_handwritten_dfa::{ByteDfa, Validator, identifier};

fn main() {
    let mut patterns: Vec<String> = std::env::args().skip(1).collect();
    if patterns.is_empty() {
        let own = ["[0-9]+", "[0-9]{4}-[0-9]{2}-[0-9]{2}", ".*", r"\d+", r"\w+"];
        patterns =
            own.into_iter().chain([identifier::PATTERN]).map(String::from).collect();
    }
    println!("states  classes  kernel   pattern");
    if let Err(error) = patterns.iter().try_for_each(|pattern| show(pattern)) {
        eprintln!("{error}");
        std::process::exit(2);
    }
}

fn show(pattern: &str) -> Result<(), Box<dyn Error>> {
    let limits = Limits::default();
    let dfa = minimize(&determinize(&compile(pattern, Syntax::Rust)?, limits)?);
    let bytes = ByteDfa::new(&dfa, limits)?;
    let kernel = format!("{:?}", Validator::from_dfa(&dfa, limits)?.kernel());
    println!(
        "{:>6}  {:>7}  {kernel:<7}  {pattern}",
        bytes.state_count(),
        bytes.class_count()
    );
    Ok(())
}
