//! Prints the bytes of heap that each matcher holds once it has checked a batch. A line
//! has a pattern's name, a matcher's name and a number, with tabs between them.

use std::error::Error;

use ch05_handwritten_dfa::Validator;
use ch06_benchmarks::contestants::anchored;
use ch06_benchmarks::{inputs, patterns};

/// The bytes that `make` allocates for a matcher, and does not free.
fn held<T>(
    make: impl FnOnce() -> Result<T, Box<dyn Error>>,
) -> Result<i64, Box<dyn Error>> {
    let mut matcher = None;
    let counts = allocation_counter::measure(|| matcher = Some(make()));
    matcher.transpose()?;
    Ok(counts.bytes_current)
}

fn main() -> Result<(), Box<dyn Error>> {
    for (name, pattern) in [patterns::IDENTIFIER].iter().chain(patterns::EVERYDAY) {
        let texts = inputs::batch(name);
        // Its DFA grows as it is used, so it is used before it is weighed.
        let regex = held(|| {
            let regex = regex::Regex::new(&anchored(pattern))?;
            std::hint::black_box(
                texts.iter().filter(|text| regex.is_match(text)).count(),
            );
            Ok(regex)
        })?;
        println!("{name}\tregex\t{regex}");
        println!("{name}\tValidator\t{}", held(|| Ok(Validator::new(pattern)?))?);
    }
    Ok(())
}
