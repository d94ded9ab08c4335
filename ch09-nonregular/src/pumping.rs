//! The loop that the pumping lemma finds.

use ch01_automata::Dfa;

/// A word in three parts, of which the middle one is not empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Split {
    /// What comes before the loop.
    pub x: String,
    /// The loop.
    pub y: String,
    /// What comes after it.
    pub z: String,
}

impl Split {
    /// The split whose `y` is the symbols from number `start` up to, but not including,
    /// number `end`. They are counted from 0.
    pub fn of(word: &str, start: usize, end: usize) -> Self {
        let symbols = || word.chars();
        Self {
            x: symbols().take(start).collect(),
            y: symbols().take(end).skip(start).collect(),
            z: symbols().skip(end).collect(),
        }
    }

    /// The word with its middle part repeated this many times.
    pub fn pumped(&self, times: usize) -> String {
        format!("{}{}{}", self.x, self.y.repeat(times), self.z)
    }
}

// ANCHOR: first_loop
/// The split at the first state that the run on `word` comes back to. It is `None` if
/// the run ends, or falls into the trap, before that.
pub fn first_loop(dfa: &Dfa, word: &str) -> Option<Split> {
    // For each state, how many symbols had been read when the run first came to it.
    let mut first_visit = vec![None; dfa.state_count()];
    for (read, step) in dfa.trace(word).enumerate() {
        let visit = &mut first_visit[step.state?.index()];
        match *visit {
            Some(earlier) => return Some(Split::of(word, earlier, read)),
            None => *visit = Some(read),
        }
    }
    None
}
// ANCHOR_END: first_loop
