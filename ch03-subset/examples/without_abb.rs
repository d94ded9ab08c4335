//! Finds a regex for the words of `a`s and `b`s that do not contain `abb`.

use ch01_automata::Nfa;
use ch02_thompson::{Syntax, compile, eliminate};
use ch03_subset::{Limits, complement, determinize};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // ANCHOR: solution
    let with = compile("(a|b)*abb(a|b)*", Syntax::Rust)?;
    let without = complement(&determinize(&with, Limits::default())?, &"ab".into());
    println!("{}", eliminate(&Nfa::from(&without))?.to_pattern(Syntax::Rust)?);
    // ANCHOR_END: solution
    Ok(())
}
