//! Traces a DFA on the words given as arguments, or on three of its own.

use ch01_automata::{gallery, quoted};

fn main() {
    let mut words: Vec<String> = std::env::args().skip(1).collect();
    if words.is_empty() {
        words = ["1001", "0110", "0x1"].map(String::from).into();
    }
    let dfa = gallery::first_machine();
    for word in words {
        print!("{}:", quoted(&word));
        for step in dfa.trace(&word) {
            if let Some(symbol) = step.symbol {
                print!(" -{symbol}->");
            }
            print!(" ({})", step.state.map_or("trap".into(), |state| dfa.name(state)));
        }
        println!(" {}", if dfa.accepts(&word) { "accept" } else { "reject" });
    }
}
