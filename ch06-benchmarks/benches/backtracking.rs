//! `(a+)+` on `aaa…b`: one path at a time, against all paths at once.

mod common;

use std::error::Error;
use std::hint::black_box;

use ch01_automata::NfaRun;
use ch02_thompson::{Syntax, compile};
use ch03_subset::{Limits, determinize};
use ch06_benchmarks::backtrack;
use criterion::SamplingMode;

fn main() -> Result<(), Box<dyn Error>> {
    let mut criterion = common::criterion();
    let nfa = compile("(a+)+", Syntax::Rust)?;
    let (dfa, mut run) = (determinize(&nfa, Limits::default())?, NfaRun::new(&nfa));
    let backtracks =
        |word: &str| backtrack(&nfa, word, u64::MAX).is_some_and(|o| o.accepted);

    for n in [4, 8, 12, 16, 20] {
        let word = "a".repeat(n) + "b";
        for (word, expected) in [(&word[..n], true), (&word[..], false)] {
            assert_eq!(
                [backtracks(word), run.accepts(word), dfa.accepts(word)],
                [expected; 3]
            );
        }
        let mut group = criterion.benchmark_group(format!("backtracking {n}"));
        group.sampling_mode(SamplingMode::Flat);
        group
            .bench_function("backtracker", |b| b.iter(|| backtracks(black_box(&word))));
        group.bench_function("NFA", |b| b.iter(|| run.accepts(black_box(&word))));
        group.bench_function("DFA", |b| b.iter(|| dfa.accepts(black_box(&word))));
    }
    criterion.final_summary();
    Ok(())
}
