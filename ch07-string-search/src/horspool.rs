//! Boyer–Moore–Horspool: let the last byte of the window say how far to jump.

use crate::scan::compare;
use crate::{Match, Scan, Step};

/// Finds a needle of m bytes in a text of n. It takes about n/m comparisons if the text
/// has few of the needle's bytes, and m·n at worst.
#[derive(Clone, Debug)]
pub struct Horspool {
    needle: Vec<u8>,
    shifts: [usize; 256],
}

impl Horspool {
    /// A searcher for `needle`.
    pub fn new(needle: impl AsRef<[u8]>) -> Self {
        let (needle, m) = (needle.as_ref(), needle.as_ref().len());
        // ANCHOR: shifts
        let mut shifts = [m; 256];
        // A later occurrence of a byte overwrites an earlier one.
        for (i, &byte) in needle[..m.saturating_sub(1)].iter().enumerate() {
            shifts[usize::from(byte)] = m - 1 - i;
        }
        // ANCHOR_END: shifts
        Self { needle: needle.into(), shifts }
    }

    /// How far the needle moves on from a window that ends in `byte`.
    #[inline]
    pub fn shift(&self, byte: u8) -> usize {
        self.shifts[usize::from(byte)]
    }
}

impl Scan for Horspool {
    fn scan(
        &self,
        text: &[u8],
        mut observe: impl FnMut(Step),
    ) -> impl Iterator<Item = Match> {
        let (needle, m) = (&self.needle[..], self.needle.len());
        // ANCHOR: scan
        let mut next = 0;
        std::iter::from_fn(move || {
            while let Some(window) = text.get(next..next + m) {
                let start = next;
                next += window.last().map_or(1, |&last| self.shift(last));
                let agrees = |i| compare(text, start, needle, i, &mut observe);
                if (0..m).rev().all(agrees) {
                    return Some(Match::new(0, start, m));
                }
            }
            None
        })
        // ANCHOR_END: scan
    }
}
