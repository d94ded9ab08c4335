//! Builds a password rule from parts, counts its passwords and picks some.

use std::error::Error;

use ch01_automata::Dfa;
use ch02_thompson::{Syntax, compile};
use ch03_subset::{Census, Limits, determinize, difference, intersection};

fn dfa(pattern: &str) -> Result<Dfa, Box<dyn Error>> {
    Ok(determinize(&compile(pattern, Syntax::Rust)?, Limits::default())?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let limits = Limits::default();
    // ANCHOR: rule
    let mut rule = dfa("[a-zA-Z0-9]{8,}")?;
    for required in [".*[a-z].*", ".*[A-Z].*", ".*[0-9].*"] {
        rule = intersection(&rule, &dfa(required)?, limits)?;
    }
    rule = difference(&rule, &dfa("(?i).*pass.*")?, limits)?;
    // ANCHOR_END: rule

    for word in ["Tr0ubador", "troubador", "myPASSw0rd"] {
        println!("{word}: {}", if rule.accepts(word) { "allowed" } else { "refused" });
    }
    let census = Census::new(&rule, 8, limits)?;
    println!("{} passwords have 8 symbols, such as:", census.count());
    // A fixed seed suits an example. A real password needs a secure generator.
    census.uniform(1).take(3).for_each(|word| println!("    {word}"));
    Ok(())
}
