//! Counts the states that each kind of matcher visits for `(a+)+` on `aaa…b`.

use ch02_thompson::{Syntax, compile};
use ch03_subset::{Limits, determinize};
use ch06_benchmarks::backtrack;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let nfa = compile("(a+)+", Syntax::Rust)?;
    let dfa = determinize(&nfa, Limits::default())?;
    println!("{:>3} {:>12} {:>5} {:>5}", "a's", "backtracker", "NFA", "DFA");
    for n in [1, 2, 3, 4, 8, 12, 16, 20] {
        let word = "a".repeat(n) + "b";
        let one_path = backtrack(&nfa, &word, u64::MAX).ok_or("too many steps")?.steps;
        let all_paths: usize = nfa.trace(&word).map(|step| step.states.len()).sum();
        let lookups = dfa.trace(&word).filter_map(|step| step.state).count();
        println!("{n:>3} {one_path:>12} {all_paths:>5} {lookups:>5}");
    }
    Ok(())
}
