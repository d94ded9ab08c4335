//! Shows the splits that Hopcroft's algorithm makes for the pattern given.

use std::error::Error;

use ch01_automata::StateId;
use ch02_thompson::{Syntax, compile};
use ch03_subset::{Limits, determinize};
use ch04_minimize::hopcroft;

fn main() {
    let pattern = std::env::args().nth(1).unwrap_or("(a|b)*abb".into());
    if let Err(error) = show(&pattern) {
        eprintln!("{error}");
        std::process::exit(2);
    }
}

fn show(pattern: &str) -> Result<(), Box<dyn Error>> {
    let dfa = determinize(&compile(pattern, Syntax::Rust)?, Limits::default())?;
    let block = |states: &[StateId]| {
        let members = dfa.states().filter(|state| states.contains(state));
        format!("{{{}}}", members.map(|s| dfa.name(s)).collect::<Vec<_>>().join(", "))
    };
    let minimized = hopcroft(
        &dfa,
        |_| (),
        |split| {
            let (splitter, symbols) = (block(split.splitter), split.symbols.label());
            let (smaller, larger) = (block(split.smaller), block(split.larger));
            println!("{splitter} on {symbols} splits {smaller} from {larger}");
        },
    );
    println!("{} states, then {}", dfa.state_count(), minimized.dfa.state_count());
    Ok(())
}
