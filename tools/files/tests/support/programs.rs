//! Running Graphviz and LaTeX.

use std::io::Write;
use std::process::Command;

/// What a program prints for `input`, or `None` if it is not installed.
pub fn run(program: &str, args: &[&str], input: &str) -> Option<String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("input"), input).unwrap();
    let Ok(output) =
        Command::new(program).args(args).arg("input").current_dir(&folder).output()
    else {
        assert!(
            std::env::var_os("AUTOMATA_REQUIRE_COMPILERS").is_none(),
            "no {program}"
        );
        let _ = writeln!(std::io::stderr(), "skipped: {program} is not installed");
        return None;
    };
    let [stdout, stderr] = [output.stdout, output.stderr]
        .map(|b| String::from_utf8_lossy(&b).into_owned());
    assert!(output.status.success(), "{stdout}{stderr}");
    Some(stdout)
}
