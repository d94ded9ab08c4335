//! Shows each cell of the subset construction for the pattern given.

use std::error::Error;

use ch02_thompson::{Syntax, compile};
use ch03_subset::{Limits, determinize_with};

fn main() {
    let pattern = std::env::args().nth(1).unwrap_or("(a|b)*abb".into());
    if let Err(error) = show(&pattern) {
        eprintln!("{error}");
        std::process::exit(2);
    }
}

fn show(pattern: &str) -> Result<(), Box<dyn Error>> {
    let nfa = compile(pattern, Syntax::Rust)?;
    let result = determinize_with(&nfa, Limits::default(), |step| {
        let to = step.to.map_or("the trap".into(), |to| format!("q{to:?}"));
        let (symbols, mut closure) = (step.symbols.label(), step.closure.to_vec());
        closure.sort();
        println!("q{:?} on {symbols}: {to} = {closure:?}", step.from);
    })?;
    println!(
        "{} NFA states, {} DFA states",
        nfa.state_count(),
        result.dfa.state_count()
    );
    Ok(())
}
