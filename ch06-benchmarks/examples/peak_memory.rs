//! Builds a minimal DFA of a million states, and prints the most memory that the
//! process held, in bytes. It reads that from Linux's `/proc`.

use ch02_thompson::{Syntax, compile};
use ch03_subset::{Limits, determinize};
use ch04_minimize::minimize;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let nfa = compile("(a|b)*a(a|b){19}", Syntax::Rust)?;
    let minimal = minimize(&determinize(&nfa, Limits::with_max_states(2_000_000))?);
    assert_eq!(minimal.state_count(), 1 << 20);

    let status = std::fs::read_to_string("/proc/self/status")?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    let kib: u64 = line.ok_or("no VmHWM")?.trim_end_matches("kB").trim().parse()?;
    println!("{}", kib * 1024);
    Ok(())
}
