//! Traces the four-state NFA for `(a|b)*abb` on the word given as an argument.

use ch01_automata::gallery;

fn main() {
    let word = std::env::args().nth(1).unwrap_or("ababb".into());
    let nfa = gallery::ends_in_abb();
    for step in nfa.trace(&word) {
        let read =
            step.symbol.map_or("start".into(), |symbol| format!("read {symbol}"));
        println!("{read:<7} {:?}", step.states);
    }
    println!("{}", if nfa.accepts(&word) { "accept" } else { "reject" });
}
