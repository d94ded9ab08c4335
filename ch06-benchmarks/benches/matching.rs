//! Every contestant on every input. Cargo runs this last, so it ends with a summary.

mod common;

use std::error::Error;
use std::hint::black_box;

use ch06_benchmarks::contestants::{Roster, agreed_count, enrol_all};
use ch06_benchmarks::{inputs, patterns};
use common::{Bench, Race, timer};

struct Entries<'a> {
    race: Race<'a>,
    texts: &'a [String],
}

impl Roster for Entries<'_> {
    fn enrol(&mut self, name: &str, mut accepts: impl FnMut(&str) -> bool + 'static) {
        let timer = match self.texts {
            [text] => {
                let text = text.as_str();
                timer(move || accepts(black_box(text)))
            }
            texts => {
                timer(move || texts.iter().filter(|it| accepts(black_box(it))).count())
            }
        };
        self.race.enter_unchecked(name, timer);
    }
}

fn measure(
    bench: &mut Bench,
    pattern: (&str, &str),
    input: &str,
    texts: &[String],
) -> Result<(), Box<dyn Error>> {
    let accepted = agreed_count(pattern, texts)?;
    let mut entries =
        Entries { race: Race::new(format!("{} {input}", pattern.0)), texts };
    enrol_all(pattern, &mut entries)?;
    if texts.len() > 1 {
        let validator = ch05_handwritten_dfa::Validator::new(pattern.1)?;
        let count =
            move || validator.accepts_each(black_box(texts)).filter(|&it| it).count();
        assert_eq!(count(), accepted);
        entries.race.enter_unchecked("accepts_each", timer(count));
    }
    bench.run(entries.race);
    Ok(())
}

/// Prints a row for each batch that was timed.
fn summarize(bench: &Bench) {
    let mut rows = Vec::new();
    for (name, _) in [patterns::IDENTIFIER].iter().chain(patterns::EVERYDAY) {
        let time = |contestant: &str| {
            let batch =
                bench.medians.get(&[format!("{name} batch"), contestant.into()]);
            batch.map(|time| time / inputs::BATCH as f64)
        };
        if let [Some(regex), Some(ours), Some(generated)] =
            ["regex", "Validator", "generated"].map(time)
        {
            let ratio = regex / ours;
            rows.push(format!(
                "{name:<11}{regex:>7.1}{ours:>11.1}{generated:>11.1}{ratio:>19.1}"
            ));
        }
    }
    if !rows.is_empty() {
        println!("Regex against DFA: nanoseconds for one value of a shuffled batch\n");
        println!("pattern      regex  Validator  generated  regex / Validator");
        println!("{}\n", rows.join("\n"));
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let (bench, identifier) = (&mut Bench::new(), patterns::IDENTIFIER);
    for (text, number) in inputs::EIGHT.into_iter().zip(1..) {
        measure(bench, identifier, &format!("input {number}"), &[text.into()])?;
    }
    measure(bench, identifier, "64 KiB", &[inputs::long_identifier()])?;
    measure(bench, identifier, "one word", &[inputs::long_word()])?;
    for &pattern in [identifier].iter().chain(patterns::EVERYDAY) {
        measure(bench, pattern, "batch", &inputs::batch(pattern.0))?;
    }
    bench.finish();
    summarize(bench);
    Ok(())
}
