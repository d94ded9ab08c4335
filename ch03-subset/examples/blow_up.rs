//! Counts the states for "there is an `a`, with exactly n symbols after it".

use ch02_thompson::{Syntax, compile};
use ch03_subset::{Limits, determinize};

fn main() -> Result<(), ch02_thompson::Error> {
    println!("{:<18} {:>3}  DFA", "pattern", "NFA");
    for n in [1, 2, 3, 4, 8, 12, 16, 20] {
        let pattern = format!("(a|b)*a(a|b){{{n}}}");
        let nfa = compile(&pattern, Syntax::Rust)?;
        let dfa = match determinize(&nfa, Limits::default()) {
            Ok(dfa) => dfa.state_count().to_string(),
            Err(error) => error.to_string(),
        };
        println!("{pattern:<18} {:>3}  {dfa}", nfa.state_count());
    }
    Ok(())
}
