//! A parser never panics, and what it reads can be written out and read again.

use std::path::Path;

use automata_files::read::{Content, FileKind, Options, read};
use automata_files::{Automaton, Format, GridStyle};
use automata_grader::Assignment;
use ch01_automata::Nfa;
use ch02_thompson::{Regex, Syntax, compile};
use ch03_subset::{Limits, counterexample, determinize};

pub fn textbook(input: &[u8]) -> bool {
    let Ok(pattern) = str::from_utf8(input) else { return false };
    let regex = match Regex::parse(pattern, Syntax::Textbook) {
        Ok(regex) => regex,
        Err(error) => return refused(&error),
    };
    let nfa = compile(pattern, Syntax::Textbook).expect("it has no counts");
    for syntax in [Syntax::Textbook, Syntax::Rust] {
        let printed = regex.to_pattern(syntax).expect("it is short");
        match compile(&printed, syntax) {
            Ok(again) => assert_same(&nfa, &again, &printed),
            // The Rust syntax counts more things as levels.
            Err(error) => assert!(error.to_string().contains("nesting"), "{error}"),
        }
    }
    true
}

pub fn file(input: &[u8], kind: FileKind) -> bool {
    // An alphabet leads into other code, which reads labels as notation.
    let mut over_bits = Options::default();
    over_bits.alphabet = Some("01".into());
    if let Err(error) = read(input, kind, &over_bits) {
        refused(&error);
    }
    match read(input, kind, &Options::default()).map(|reading| reading.content) {
        Ok(Content::Automaton(automaton)) => round_trip(&automaton),
        Ok(Content::Pattern(pattern)) => assert!(textbook(pattern.as_bytes())),
        Err(error) => return refused(&error),
    }
    true
}

fn round_trip(automaton: &Automaton) {
    let nfa = automaton.as_nfa();
    let styles = [GridStyle::Text, GridStyle::Markdown, GridStyle::Csv, GridStyle::Tsv];
    let tables = styles.map(|style| (Format::Table(style), FileKind::Table));
    let others = [
        (Format::Json, FileKind::Json),
        (Format::Jflap, FileKind::Jflap),
        (Format::Dot, FileKind::Dot),
    ];
    for (format, kind) in tables.into_iter().chain(others) {
        let mut bytes = Vec::new();
        if let Err(error) = automaton.write(format, &mut bytes) {
            assert_eq!(format, Format::Jflap, "{error}");
            continue;
        }
        let text = String::from_utf8_lossy(&bytes);
        match read(&bytes, kind, &Options::default()).map(|reading| reading.content) {
            Ok(Content::Automaton(again)) => assert_same(&nfa, &again.as_nfa(), &text),
            other => panic!("{text}\nwas read back as {other:?}"),
        }
    }
}

pub fn assignment(input: &[u8]) -> bool {
    let example = Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../grader/example"));
    // Whatever file it names, it gets this one.
    let assignment =
        match Assignment::from_bytes(input, |_| std::fs::read(example.join("q3.fa"))) {
            Ok(assignment) => assignment,
            Err(error) => return refused(&error),
        };
    assert!(!assignment.preview().is_empty());
    let report = assignment.grade(&example.join("class/bob"));
    assert!((0.0..=assignment.points()).contains(&report.score()), "{report}");
    true
}

/// Wording an error can panic too.
fn refused(error: &impl ToString) -> bool {
    assert!(!error.to_string().is_empty());
    false
}

/// Compares the languages, unless they are too large to do so quickly.
fn assert_same(left: &Nfa, right: &Nfa, written: &str) {
    let limits = Limits::with_max_states(500);
    if let (Ok(left), Ok(right)) =
        (determinize(left, limits), determinize(right, limits))
    {
        let difference = counterexample(&left, &right, Limits::default());
        assert_eq!(difference, Ok(None), "{written}");
    }
}
