//! Boyer–Moore: Horspool's jump, or a longer one if the part that agreed allows it.

use crate::scan::compare;
use crate::{Horspool, Kmp, Match, Scan, Step};

/// Finds a needle with Horspool's rule and the good-suffix rule together. It takes m·n
/// comparisons at worst, for a needle of m bytes and a text of n.
#[derive(Clone, Debug)]
pub struct BoyerMoore {
    needle: Vec<u8>,
    horspool: Horspool,
    good_suffix: Vec<usize>,
}

impl BoyerMoore {
    /// A searcher for `needle`.
    pub fn new(needle: impl AsRef<[u8]>) -> Self {
        let needle = needle.as_ref();
        Self {
            needle: needle.into(),
            horspool: Horspool::new(needle),
            good_suffix: good_suffix_shifts(needle),
        }
    }

    /// Entry `k` is how far the needle may move on when its last `k` bytes have agreed.
    pub fn good_suffix(&self) -> &[usize] {
        &self.good_suffix
    }
}

// ANCHOR: shifts
fn good_suffix_shifts(needle: &[u8]) -> Vec<usize> {
    let m = needle.len();
    // Turned round, a suffix that comes again is a prefix that comes again: a border.
    let turned = Kmp::new(Vec::from_iter(needle.iter().rev().copied()));
    let failure = turned.failure();

    // If a suffix never comes again, the most that can stay under it is a border of the
    // whole needle. Even the empty needle has to move.
    let past_the_rest = (m - failure[m]).max(1);
    let mut shifts = vec![past_the_rest; m + 1];
    for (length, &border) in failure.iter().enumerate().skip(1) {
        shifts[border] = shifts[border].min(length - border);
    }
    shifts
}
// ANCHOR_END: shifts

impl Scan for BoyerMoore {
    fn scan(
        &self,
        text: &[u8],
        mut observe: impl FnMut(Step),
    ) -> impl Iterator<Item = Match> {
        let (needle, m) = (&self.needle[..], self.needle.len());
        let mut next = 0;
        std::iter::from_fn(move || {
            // ANCHOR: scan
            while let Some(window) = text.get(next..next + m) {
                let start = next;
                let agrees = |&i: &usize| compare(text, start, needle, i, &mut observe);
                let agreed = (0..m).rev().take_while(agrees).count();

                // Neither rule ever passes a match, so we may take the longer jump.
                let by_last_byte =
                    window.last().map_or(1, |&last| self.horspool.shift(last));
                next += by_last_byte.max(self.good_suffix[agreed]);
                if agreed == m {
                    return Some(Match::new(0, start, m));
                }
            }
            // ANCHOR_END: scan
            None
        })
    }
}
