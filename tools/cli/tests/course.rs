//! `problems`, `check` and `grade`, run in a folder outside the checkout.

use std::fs;
use std::path::Path;

use serde_json::{Value, json};
use tempfile::TempDir;

const BINARY: &str = env!("CARGO_BIN_EXE_automata");
const EXAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../grader/example");

fn folder(files: &[(&str, &[u8])]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, contents) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }
    folder
}

/// The exit status, and stdout followed by stderr.
fn run(folder: &TempDir, line: &str) -> (i32, String) {
    let output = std::process::Command::new(BINARY)
        .args(shlex::split(line).unwrap())
        .current_dir(folder)
        .output()
        .unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
    )
}

fn read(folder: &TempDir, name: &str) -> String {
    fs::read_to_string(folder.path().join(name)).unwrap()
}

#[test]
fn problems_are_listed_and_answers_checked() {
    let here = folder(&[
        ("odd.CSV", b",0,1\r\n->e,e,o\r\n*o,o,e\r\n"),
        ("mine.txt", b"0*10*10*\n"),
    ]);
    let all: Vec<Value> =
        serde_json::from_str(&run(&here, "problems --json").1).unwrap();
    assert_eq!(run(&here, "problems").1.lines().count(), all.len());
    let twins = all.iter().find(|problem| problem["id"] == "minimize-twins").unwrap();
    assert_eq!(run(&here, "problems minimize-twins").1.trim_end(), twins["statement"]);
    for (line, status, words) in [
        ("dfa-odd-ones odd.CSV", 0, "correct"),
        ("regex-two-ones mine.txt", 0, "correct"),
        ("regex-contains-ab --syntax textbook '(a+b)*ab(a+b)*'", 0, "correct"),
        ("regex-contains-ab '(a+b)*ab(a+b)*'", 1, "here + means one or more"),
        (
            "dfa-multiple-of-5 odd.CSV",
            1,
            "accepts \"1\", and should reject it.\n    e -1-> o",
        ),
        ("regex-contains-ab '(a+b)*ab(a+b)*'", 1, "Add --syntax textbook"),
        ("regex-contains-ab --syntax textbook '[ab]*ab[ab]*'", 1, "Use --syntax rust"),
        ("regex-contains-ab --syntax textbook '(b*a+b+)+a*'", 2, "Use --syntax rust"),
        ("regex-contains-ab --syntax textbook 'Q4. Σ*abΣ*'", 0, "correct"),
        ("regex-contains-ab '(a|b)*[^ab]'", 1, "[^ab], which means any one symbol but"),
        ("apart-nested ''", 0, "correct"),
        ("apart-stars ab", 1, "Both languages have"),
        ("regex-two-ones '0('", 2, "at character 2"),
        ("dfa-odd-ones gone.jff", 2, "there is no file gone.jff"),
        ("nothing a", 2, "there is no problem"),
    ] {
        let (got, printed) = run(&here, &format!("check {line}"));
        assert!(got == status && printed.contains(words), "{line}: {printed}");
    }
}

#[test]
fn the_example_class_is_graded() {
    let here = folder(&[]);
    assert_eq!(
        run(&here, &format!("grade '{EXAMPLE}/assignment.toml' '{EXAMPLE}/class'")).0,
        0
    );
    // Bob's q2 has twice the words that it should at each length but 1, where all are
    // wrong. Accepting everything would have four times as many, and be all wrong at
    // two lengths. So 3 × 0.5 × (1 − (6.5/12) / (10.25/13)) is 0.46.
    let marks = read(&here, "grades/marks.csv");
    assert!(marks.starts_with("student,q1,q2,q3,total\nada,2,3,5,10\nbob,"), "{marks}");
    assert!(marks.contains(",0.46,0,") && marks.ends_with("cy,0,0,5,5\n"), "{marks}");
    insta::assert_snapshot!(
        read(&here, "grades/feedback/bob.txt")
            + "\n"
            + &read(&here, "grades/feedback/cy.txt")
    );
}

const TWO: &[u8] = b"syntax = 'rust'\npartial_credit = 0.999\n\
    [[problem]]\nid = 'q1'\nalphabet = 'ab'\npattern = 'a*'\n\
    [[problem]]\nid = 'q2'\nalphabet = 'ab'\npattern = 'b'";

#[test]
fn a_bad_answer_costs_only_its_own_problem() {
    let huge = vec![b'a'; (16 << 20) + 1];
    let cases: [(&str, &[u8], &str); 7] = [
        ("missing/other.txt", b"a*", "among Q2.jff.TXT, other.txt"),
        ("picture/q1.png", b"a*", "an answer ends in one of"),
        ("empty/q1.txt", b"", "the file is empty"),
        ("binary/q1.jff", b"PK\x03\x04\0\0\0\0\xFF", "cannot be read"),
        ("huge/q1.fa", &huge, "limit of 16 MiB"),
        ("explosive/q1.re", b"[ab]*a[ab]{30}", "too large to check"),
        ("twice/q1.txt", b"a*", "more than one answer"),
    ];
    let seconds = cases
        .map(|case| format!("class/{}/Q2.jff.TXT", case.0.split('/').next().unwrap()));
    let firsts = cases.map(|case| format!("class/{}", case.0));
    let mut files = vec![
        ("a.toml", TWO),
        ("class/twice/old/Q1.fa", b"b*"),
        ("class/loose.txt", b""),
    ];
    files.extend(firsts.iter().zip(cases).map(|(name, case)| (&**name, case.1)));
    files.extend(seconds.iter().map(|name| (&**name, &b"\xFF\xFEb\0\r\0\n\0"[..])));
    files.push(("class/missing/__MACOSX/q2.txt", b"rubbish"));
    let here = folder(&files);
    // The second time, the first one's results are lying among the students.
    for _ in 0..2 {
        let (status, printed) = run(&here, "grade a.toml class -o class/out");
        assert!(
            status == 0
                && printed.contains("students: 7")
                && printed.contains("loose.txt")
                && printed.contains("yourself: 7"),
            "{printed}"
        );
    }
    for (name, _, reason) in cases {
        let student = name.split('/').next().unwrap();
        assert!(
            read(&here, "class/out/marks.csv")
                .contains(&format!("\n{student},0,1,1\n"))
        );
        assert!(
            read(&here, &format!("class/out/feedback/{student}.txt")).contains(reason),
            "{name}"
        );
    }
}

#[test]
fn answers_are_found_under_the_names_that_websites_give_them() {
    let jflap = b"<?xml version='1.0'?>\n<structure><type>re</type>\n\
                  <expression>a*</expression></structure>";
    let here = folder(&[
        ("a.toml", TWO),
        ("class/Núñez/nunez_17_4021_q1-2.txt", b"a*"),
        ("class/Núñez/Q2 (1).txt", b"b"),
        ("class/both/q1", jflap),
        ("class/both/q1.txt", b"a*a*"),
        ("class/both/q2/answer.txt", b"b"),
        ("class/both/q2/why.txt", b"I guessed."),
        ("class/other/q12.txt", b"a*"),
        ("class/other/q1_and_q2.txt", b"b"),
    ]);
    assert!(run(&here, "grade a.toml class").1.contains("yourself: 2"));
    let marks = "\u{FEFF}student,q1,q2,total\nNúñez,1,1,2\nboth,1,1,2\nother,0,0,0\n";
    assert_eq!(read(&here, "grades/marks.csv"), marks);
    assert!(read(&here, "grades/review.csv").contains("\nother,q2,0,\"No answer"));
}

#[test]
fn the_wrong_form_may_keep_some_of_its_mark() {
    let problem = "alphabet = 'a'\npattern = 'a*'\nwrite = 'dfa'\nminimal = true";
    let toml = format!(
        "form_credit = 0.29\n[[problem]]\nid = 'q1'\n{problem}\n\
         [[problem]]\nid = 'q2'\nform_credit = 0\n{problem}"
    );
    let twins = b"  a\n->* p q\n* q p";
    let here = folder(&[
        ("a.toml", toml.as_bytes()),
        ("c/s/q1.fa", twins),
        ("c/s/q2.fa", twins),
    ]);
    assert_eq!(run(&here, "grade a.toml c").0, 0);
    assert!(read(&here, "grades/marks.csv").ends_with("\ns,0.29,0,0.29\n"));
}

#[test]
#[cfg(unix)]
fn names_stay_text_and_links_and_near_misses_get_no_full_marks() {
    let here = folder(&[
        ("a.toml", TWO),
        ("key.txt", b"b"),
        ("class/=1+1;@x/copy/q1", b"a*|a{200}b"),
        ("class/=1+1;@x/q1.txt", b"a*|a{200}b"),
    ]);
    std::os::unix::fs::symlink(
        here.path().join("key.txt"),
        here.path().join("class/=1+1;@x/q2.txt"),
    )
    .unwrap();
    assert_eq!(run(&here, "grade a.toml class").0, 0);
    assert_eq!(
        read(&here, "grades/marks.csv"),
        "student,q1,q2,total\n'=1+1;'@x,0.95,0,0.95\n"
    );
}

#[test]
fn every_mistake_in_an_assignment_is_reported_before_any_grading() {
    let own = "[[problem]]\nalphabet = 'a'\nwrite = 'nfa'\n";
    for (toml, causes) in [
        ("title = ".into(), &["line 1"][..]),
        ("titel = 'x'".into(), &["unknown field `titel`"]),
        ("version = 2\nnew = 1".into(), &["later version"]),
        ("partial_credit = 1\n[[problem]]".into(), &["less than 1"]),
        (
            format!(
                "{own}id = 'x'\npatern = 'a'\n[[problem]]\nuse = 'no'\n{own}id = \
                 'y'\nfile = 'gone.jff'"
            ),
            &[
                "line 1: there is no key \"patern\"",
                "line 6: there is no built-in",
                "line 8: in gone.jff",
            ],
        ),
        (
            format!("{own}id = 'x'\npattern = 'a'\n{own}id = 'X'\npattern = 'a'"),
            &["line 6: an earlier one"],
        ),
        (format!("{own}id = '../x'\npattern = 'a'"), &["needs an id"]),
        (format!("{own}id = 'x'\npattern = 'a'\npoints = -1"), &["points must be"]),
        (format!("{own}id = 'x'\npattern = 'a'\npoints = '1'"), &["must be a number"]),
        (format!("{own}id = 'Total'\npattern = 'a'"), &["choose another id"]),
        ("[[problem]]\nuse = 'regex-contains-ab'".into(), &["so say syntax"]),
        (
            "[[problem]]\nid = 'x'\nalphabet = 'ab'\npattern = 'a*+b*'".into(),
            &["syntax = \"textbook\""],
        ),
    ] {
        let here = folder(&[("a.toml", toml.as_bytes()), ("class/ada/x.txt", b"a")]);
        let (status, printed) = run(&here, "grade a.toml class");
        assert!(
            status == 2 && causes.iter().all(|cause| printed.contains(cause)),
            "{printed}"
        );
        assert!(!here.path().join("grades").exists());
    }
    let here = folder(&[("a.toml", b"\ntitle = 'caf\xE9'")]);
    assert!(run(&here, "grade a.toml .").1.contains("line 2 is not UTF-8"));
}

#[test]
#[cfg(unix)]
fn run_autograder_writes_results_where_gradescope_looks() {
    let example = |name: &str| fs::read(Path::new(EXAMPLE).join(name)).unwrap();
    let here = folder(&[
        ("run_autograder", &example("run_autograder")),
        ("source/assignment.toml", &example("assignment.toml")),
        ("source/q3.fa", &example("q3.fa")),
        ("submission/q1.jff", &example("class/ada/q1.jff")),
        ("results/stdout", b""),
    ]);
    let path = format!(
        "{}:{}",
        Path::new(BINARY).parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    let mut bash = std::process::Command::new("bash");
    assert!(
        bash.arg(here.path().join("run_autograder"))
            .env("PATH", path)
            .status()
            .unwrap()
            .success()
    );
    let results: Value =
        serde_json::from_str(&read(&here, "results/results.json")).unwrap();
    assert_eq!(
        (&results["score"], &results["tests"][2]["status"]),
        (&json!(2.0), &json!("failed"))
    );
    assert_eq!(
        results["tests"][0],
        json!({
            "name": "q1", "name_format": "text", "number": "1", "score": 2.0, "max_score": 2.0,
            "status": "passed", "output": "Correct.", "output_format": "text",
        })
    );
}

#[test]
fn the_problem_in_the_manual_can_be_set() {
    let toml = fs::read("../../book/samples/word.toml").unwrap();
    let here = folder(&[("a.toml", &toml), ("ada/q4.txt", b"# Ada\na")]);
    assert!(run(&here, "grade a.toml ada --one").1.starts_with("ada: 1 of 1"));
}

#[test]
fn a_reference_that_looks_like_the_other_syntax_gets_a_warning() {
    for (syntax, pattern, warning, first_words) in [
        ("rust", "(0+1)*", "looks like the textbook syntax", "ε 01 001"),
        ("textbook", "(0|1)+1", "looks like the Rust syntax", "0 1\n"),
        ("textbook", "0.*1", "each is read as any symbol", "01 001 011"),
        ("rust", "(0|1)+1", "", "01 11 001"),
        ("textbook", "(0+1)*", "", "ε 0 1 00"),
    ] {
        let toml = format!(
            "syntax = '{syntax}'\n[[problem]]\nid = 'q1'\nalphabet = '01'\npattern = \
             '{pattern}'"
        );
        let here = folder(&[("a.toml", toml.as_bytes()), ("class/ada/q1.txt", b"0")]);
        let (_, preview) = run(&here, "grade a.toml --preview");
        assert!(preview.contains(&format!("in:   {first_words}")), "{preview}");
        let (status, printed) = run(&here, "grade a.toml class");
        assert!(status == 0 && printed.contains(warning), "{printed}");
        assert_eq!(
            printed.contains("warning: in a.toml: q1, at line 2"),
            !warning.is_empty()
        );
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_class_of_huge_answers_is_marked_within_one_gibibyte() {
    let rows = (0..900_000).map(|i| format!("{i:x} {:x} 0\n", (i + 1) % 900_000));
    let table = format!("a b\n->* {}", String::from_iter(rows));
    let here = folder(&[
        ("a.toml", TWO),
        ("class/a/q1.txt", b"([ab]?){900}[ab]*a[ab]{30}"),
        ("class/b/q1.txt", b"(([ab]?){500}){500}"),
        ("class/c/q1.txt", b"(a{1000}){200}"),
        ("class/d/q1.txt", table.as_bytes()),
        ("class/e/q1.txt", b"a*"),
    ]);
    let script = format!("ulimit -v {} && exec '{BINARY}' grade a.toml class", 1 << 20);
    let output = std::process::Command::new("bash")
        .args(["-c", &script])
        .current_dir(&here)
        .output();
    assert!(output.as_ref().unwrap().status.success(), "{output:?}");
    assert!(read(&here, "grades/marks.csv").ends_with("\ne,1,0,1\n"));
    assert!(
        read(&here, "grades/review.csv").contains("\na,q1,0,It is too large to check")
    );
}

#[test]
fn a_generated_problem_works_wherever_a_built_in_one_does() {
    let assignment = "syntax = 'textbook'\nform_credit = 0.5\n\
        [[problem]]\nuse = 'design-regex@7'\n\
        [[problem]]\nuse = 'determinize@2'\nworking = true\n";
    let table = |[a, b, c, d]: [&str; 4]| {
        format!("a b\n-> {a} {b} {b}\n{b} - {c}\n* {c} - {d}\n* {d} {b} {d}\n")
    };
    let right = table(["{0}", "{1}", "{1,2}", "{0,1,2}"]);
    let (slip, unnamed) =
        (right.replace("{0,1,2}", "{0,2}"), table(["p", "q", "r", "s"]));
    let here = folder(&[
        ("a.toml", assignment.as_bytes()),
        ("class/ada/design-regex@7.txt", b"100(0+1)*+(0+1)*0"),
        ("class/ada/determinize-2.fa", right.as_bytes()),
        ("class/bob/determinize@2.fa", slip.as_bytes()),
        ("class/cy/Problem 2.fa", unnamed.as_bytes()),
    ]);
    let (status, text) = run(&here, "problems determinize@2 --solution");
    assert!(
        status == 0 && text.contains("Difficulty: easy.") && text.contains("ε-closure")
    );
    assert_eq!(run(&here, "problems --families").1.lines().count(), 7);
    let (status, text) = run(&here, "check minimize@x a");
    assert!(status == 2 && text.contains("needs a seed"), "{text}");
    let (status, text) = run(&here, "check determinize@2 class/bob/determinize@2.fa");
    assert!(status == 0 && text.contains("{1,2} goes to {0,2}, where"), "{text}");

    assert_eq!(run(&here, "grade a.toml class").0, 0);
    assert_eq!(
        Vec::from_iter(read(&here, "grades/marks.csv").lines()),
        [
            "student,design-regex@7,determinize@2,total",
            "ada,1,1,2",
            "bob,0,0.5,0.5",
            "cy,0,0.5,0.5"
        ]
    );
    let review = read(&here, "grades/review.csv");
    assert!(review.contains("cy,determinize@2") && !review.contains("bob"), "{review}");
    assert!(read(&here, "grades/feedback/bob.txt").contains("Its language is right"));
}

#[test]
fn a_proof_is_proved_refuted_or_only_tried() {
    let here = folder(&[]);
    let usual = "--prefix a^i --suffix b^i";
    for (line, status, begins) in [
        (format!("'a^n b^m : n = m' {usual}"), 0, "proved"),
        (
            format!("'a^n b^m : n = m and n < 100000' {usual}"),
            1,
            "refuted at i = 100000 ",
        ),
        (
            format!("'a^n b^m : n = m or n = m + 5000' {usual}"),
            1,
            "refuted at i = 0 and j = 5000",
        ),
        (format!("'#a = #b' --alphabet abc {usual}"), 0, "proved"),
        ("'#a = 2#b' --word 'a^(2p) b^p' --pump 0".into(), 0, "proved"),
        ("'#a = #b' --word '(ab)^p' --pump 2".into(), 1, "refuted at p = 2"),
        ("palindromes --prefix 'a^i b' --suffix a^i".into(), 2, "no flaw up to n = 30"),
        (format!("palindromes --alphabet a {usual}"), 2, "error: with only one symbol"),
        (format!("'a^n b^(n' {usual}"), 2, "error: in the language, at character 9"),
        ("'a^n b^n' --prefix a^i".into(), 2, "error: the following required"),
    ] {
        let (got, printed) = run(&here, &format!("nonregular {line}"));
        assert!(got == status && printed.starts_with(begins), "{line}: {printed}");
    }
}

#[test]
fn proofs_are_graded_and_one_that_was_only_tried_goes_to_review() {
    let sample = include_str!("../../../book/samples/proofs.toml");
    let toml = format!("{sample}[[problem]]\nid = 'q3'\nuse = 'fool-palindromes'");
    let here = folder(&[
        ("a.toml", toml.as_bytes()),
        ("c/ada/q1.txt", b"word: a^p b^(2p+1)\npump: 0\n"),
        ("c/ada/q2.txt", b"(aaa)*(\xCE\xBB + abb + aab)(bbb)*"),
        ("c/ada/q3.txt", b"prefix: a^i b\nsuffix: a^i\n"),
        ("c/bob/q1.txt", b"prefix: a^i\nsuffix: b^(2i)\n"),
        ("c/bob/q2.txt", b"prefix: a^i\nsuffix: b^(2i)\n"),
        ("c/bob/q3.txt", b"prefix: a^i\nsuffix: a^i\n"),
    ]);
    assert_eq!(run(&here, "grade a.toml c").0, 0);
    assert!(read(&here, "grades/marks.csv").ends_with("ada,1,1,0,2\nbob,0,0,0,0\n"));
    let review = read(&here, "grades/review.csv");
    assert!(review.contains("\nada,q3,0,") && !review.contains("bob"), "{review}");

    let wrong = sample.replace("b^(2i+1)", "b^i");
    let here = folder(&[("a.toml", wrong.as_bytes()), ("c/ada/q1.txt", b"")]);
    let (status, printed) = run(&here, "grade a.toml c");
    assert!(status == 2 && printed.contains("the answer is wrong"), "{printed}");
}
