//! Counts the comparisons that each search makes, on easy texts and on hard ones.

use ch07_string_search::{BoyerMoore, Horspool, Kmp, Naive, RabinKarp, Scan};

fn main() {
    let prose = "a state is all the memory that an automaton has. ".repeat(21);
    let (prose, run) = (&prose.as_bytes()[..1000], &[b'a'; 1000][..]);
    println!("needle      text   naive   KMP  Rabin–Karp  Horspool  Boyer–Moore");
    for (needle, name, text) in [
        ("transition", "prose", prose),
        ("aaaaaaaaab", "aaa…a", run),
        ("baaaaaaaaa", "aaa…a", run),
        ("aaaaaaaaaa", "aaa…a", run),
    ] {
        println!(
            "{needle}  {name}  {:5} {:5} {:11} {:9} {:12}",
            Naive::new(needle).comparisons(text),
            Kmp::new(needle).comparisons(text),
            RabinKarp::new([needle]).comparisons(text),
            Horspool::new(needle).comparisons(text),
            BoyerMoore::new(needle).comparisons(text),
        );
    }
}
