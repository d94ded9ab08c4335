//! What it costs to build a matcher, and how that grows.

mod common;

use std::error::Error;
use std::hint::black_box;
use std::path::Path;
use std::process::Command;

use ch01_automata::Dfa;
use ch02_thompson::{Syntax, compile};
use ch03_subset::{Limits, determinize};
use ch04_minimize::{PairTable, minimize};
use ch05_handwritten_dfa::Validator;
use ch06_benchmarks::{contestants, patterns};
use criterion::{Criterion, SamplingMode};

fn time<T>(
    criterion: &mut Criterion,
    group: &str,
    name: &str,
    mut work: impl FnMut() -> T,
) {
    let mut group = criterion.benchmark_group(group);
    group.sampling_mode(SamplingMode::Flat).sample_size(10);
    group.bench_function(name, |bencher| bencher.iter(&mut work));
}

fn subset_dfa(pattern: &str) -> Dfa {
    let nfa = compile(black_box(pattern), Syntax::Rust).expect("the pattern is valid");
    determinize(&nfa, Limits::default()).expect("the DFA fits")
}

/// The pattern whose minimal DFA has 2 to the power `n + 1` states.
fn family(n: usize) -> String {
    format!("(a|b)*a(a|b){{{n}}}")
}

fn main() -> Result<(), Box<dyn Error>> {
    let criterion = &mut common::criterion();
    for (name, pattern) in patterns::ALL {
        let (group, anchored) =
            (format!("build {name}"), contestants::anchored(pattern));
        time(criterion, &group, "regex", || regex::Regex::new(black_box(&anchored)));
        time(criterion, &group, "NFA", || compile(black_box(pattern), Syntax::Rust));
        time(criterion, &group, "minimal DFA", || minimize(&subset_dfa(pattern)));
        time(criterion, &group, "Validator", || Validator::new(black_box(pattern)));
    }
    for n in [3, 5, 7, 9, 11] {
        let (group, dfa) = (format!("minimize {}", 2 << n), subset_dfa(&family(n)));
        assert_eq!(PairTable::fill(&dfa)?.minimized().dfa, minimize(&dfa));
        time(criterion, &group, "table filling", || {
            PairTable::fill(&dfa).map(|t| t.minimized())
        });
        time(criterion, &group, "Hopcroft", || minimize(&dfa));
    }
    for n in [7, 9, 11, 13, 15] {
        let (group, pattern) = (format!("blow-up {}", 2 << n), family(n));
        assert_eq!(minimize(&subset_dfa(&pattern)).state_count(), 2 << n);
        time(criterion, &group, "ours", || minimize(&subset_dfa(&pattern)));
        openfst(criterion, &group, n)?;
    }
    for (name, pattern) in [("words", r"\w{50}"), ("chain", "a{20000}")] {
        time(criterion, &format!("large {name}"), "ours", || {
            minimize(&subset_dfa(pattern))
        });
    }
    time(criterion, "large words", "Validator", || {
        Validator::new(black_box(r"\w{50}"))
    });
    criterion.final_summary();
    Ok(())
}

/// OpenFst's tools on the same language. They get the hand-made NFA of `n + 2` states,
/// already compiled, but pay for starting two programs and for two temporary files.
fn openfst(
    criterion: &mut Criterion,
    group: &str,
    n: usize,
) -> Result<(), Box<dyn Error>> {
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    let chain: String =
        (1..=n).map(|q| format!("{q} {0} 1\n{q} {0} 2\n", q + 1)).collect();
    std::fs::write(
        folder.join("text"),
        format!("0 0 1\n0 0 2\n0 1 1\n{chain}{}\n", n + 1),
    )?;
    if run(folder, "fstcompile --acceptor text nfa").is_none() {
        eprintln!(
            "{group}/OpenFst is skipped: its tools (libfst-tools) are not installed"
        );
        return Ok(());
    }
    let both = || {
        run(folder, "fstdeterminize nfa dfa").and(run(folder, "fstminimize dfa min"))
    };
    let info = both().and(run(folder, "fstinfo min")).ok_or("OpenFst failed")?;
    let states = info.lines().find_map(|line| line.strip_prefix("# of states"));
    assert_eq!(states.map(str::trim), Some(&*(2 << n).to_string()));
    time(criterion, group, "OpenFst", both);
    Ok(())
}

fn run(folder: &Path, line: &str) -> Option<String> {
    let mut words = line.split(' ');
    let output =
        Command::new(words.next()?).args(words).current_dir(folder).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).into())
}
