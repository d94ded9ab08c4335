//! Every contestant on every input.

mod common;

use std::error::Error;
use std::hint::black_box;

use ch06_benchmarks::contestants::{Arena, agreed_count, enter_all};
use ch06_benchmarks::{inputs, patterns};
use criterion::measurement::WallTime;
use criterion::{BenchmarkGroup, Criterion, SamplingMode};

struct Stopwatch<'a> {
    group: BenchmarkGroup<'a, WallTime>,
    texts: &'a [String],
}

// ANCHOR: stopwatch
impl Arena for Stopwatch<'_> {
    fn enter(&mut self, name: &str, mut accepts: impl FnMut(&str) -> bool) {
        self.group.bench_function(name, |bencher| match self.texts {
            [text] => {
                let text = text.as_str();
                bencher.iter(|| accepts(black_box(text)))
            }
            texts => {
                bencher.iter(|| texts.iter().filter(|t| accepts(black_box(t))).count())
            }
        });
    }
}
// ANCHOR_END: stopwatch

fn measure(
    criterion: &mut Criterion,
    pattern: (&str, &str),
    input: &str,
    texts: &[String],
) -> Result<(), Box<dyn Error>> {
    agreed_count(pattern, texts)?;
    let mut group = criterion.benchmark_group(format!("{} {input}", pattern.0));
    group.sampling_mode(SamplingMode::Flat);
    enter_all(pattern, &mut Stopwatch { group, texts })
}

fn main() -> Result<(), Box<dyn Error>> {
    let criterion = &mut common::criterion();
    let [identifier, ..] = patterns::ALL;
    for (text, number) in inputs::EIGHT.into_iter().zip(1..) {
        measure(criterion, identifier, &format!("input {number}"), &[text.into()])?;
    }
    measure(criterion, identifier, "64 KiB", &[inputs::long_identifier()])?;
    measure(criterion, identifier, "one word", &[inputs::long_word()])?;
    for pattern in patterns::ALL {
        measure(criterion, pattern, "batch", &inputs::batch(pattern.0))?;
    }
    criterion.final_summary();
    Ok(())
}
