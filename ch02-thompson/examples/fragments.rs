//! Lists the fragments of Thompson's construction for the pattern given.

use ch02_thompson::{Error, Regex, Syntax, thompson_with};

fn main() {
    let pattern = std::env::args().nth(1).unwrap_or("(a|b)*abb".into());
    if let Err(error) = list(&pattern) {
        eprintln!("{error}");
        std::process::exit(2);
    }
}

// ANCHOR: list
fn list(pattern: &str) -> Result<(), Error> {
    let regex = Regex::parse(pattern, Syntax::Rust)?;
    let draft = thompson_with(&regex, |fragment| {
        let part = &pattern[fragment.regex.span()];
        println!("{part:<12} from {:?} to {:?}", fragment.start, fragment.end);
    })?;
    println!(
        "{} states, {} edges",
        draft.nfa().state_count(),
        draft.nfa().edge_count()
    );
    Ok(())
}
// ANCHOR_END: list
