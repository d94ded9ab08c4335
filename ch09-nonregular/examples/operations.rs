//! Applies each of the chapter's operations to a small language, and prints the result
//! as a regex.

use std::error::Error;

use ch01_automata::{Dfa, Nfa};
use ch02_thompson::{Syntax, compile, eliminate};
use ch03_subset::{Limits, determinize};
use ch04_minimize::minimize;
use ch09_nonregular::{
    Homomorphism, left_quotient, prefixes, right_quotient, suffixes,
};

fn main() -> Result<(), Box<dyn Error>> {
    let h = Homomorphism::new([('0', "ab"), ('1', "")]);
    let (abc, pairs) = (dfa("a*bc*")?, dfa("(ab)*")?);
    let results = [
        ("a*bc* less c* at the end", Nfa::from(&right_quotient(&abc, &dfa("c*")?))),
        ("a*bc* less bc at the end", Nfa::from(&right_quotient(&abc, &dfa("bc")?))),
        ("a*bc* less a*b in front", left_quotient(&abc, &dfa("a*b")?)),
        ("the prefixes of (ab)*", Nfa::from(&prefixes(&pairs))),
        ("the suffixes of (ab)*", suffixes(&Nfa::from(&pairs))),
        ("the image of 01*0", h.image(&compile("01*0", Syntax::Rust)?)),
        ("the inverse image of abab", Nfa::from(&h.preimage(&dfa("abab")?))),
    ];
    for (operation, nfa) in results {
        let minimal = minimize(&determinize(&nfa, Limits::default())?);
        println!(
            "{operation:27}{}",
            eliminate(&Nfa::from(&minimal))?.to_plain_pattern()?
        );
    }
    Ok(())
}

fn dfa(pattern: &str) -> Result<Dfa, Box<dyn Error>> {
    Ok(determinize(&compile(pattern, Syntax::Rust)?, Limits::default())?)
}
