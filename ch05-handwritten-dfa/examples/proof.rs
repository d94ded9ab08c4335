//! Proves that the hand-designed table is right, and finds that it is not minimal.

use std::error::Error;

use ch02_thompson::{Syntax, compile};
use ch03_subset::{Limits, counterexample, determinize};
use ch04_minimize::minimize;
use ch05_handwritten_dfa::identifier;

fn main() -> Result<(), Box<dyn Error>> {
    let pattern = std::env::args().nth(1).unwrap_or(identifier::PATTERN.into());
    // ANCHOR: proof
    let by_hand = identifier::dfa();
    let by_machine = determinize(&compile(&pattern, Syntax::Rust)?, Limits::default())?;
    match counterexample(&by_hand, &by_machine, Limits::default())? {
        None => println!("The table and the regex agree on every word."),
        Some(found) => println!("They disagree on {:?}.", found.word),
    }

    let minimal = minimize(&by_hand).complete();
    let names: Vec<String> =
        minimal.states().map(|state| minimal.name(state)).collect();
    println!("The table's {} states minimize to {names:?}.", by_hand.state_count());
    // ANCHOR_END: proof
    Ok(())
}
