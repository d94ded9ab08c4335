//! Rabin–Karp: compare hashes, and look at the bytes only when they agree.

use std::slice::Iter;

use crate::scan::compare;
use crate::{Match, Scan, Step};

const BASE: u64 = 256;

/// Finds any number of needles by hashing a window as long as the shortest of them.
/// Every hit is verified, so `MODULUS` affects only the speed.
#[derive(Clone, Debug)]
pub struct RabinKarp<const MODULUS: u64 = 1_000_000_007> {
    needles: Vec<Vec<u8>>,
    window: usize,
    /// `BASE` to the power `window`, which is the weight of a byte that has just left.
    weight: u64,
    /// Each needle is in the slot that its hash's low bits name.
    slots: Vec<Vec<Suspect>>,
}

/// A needle that a window might be.
#[derive(Clone, Copy, Debug)]
struct Suspect {
    /// The hash of as much of it as a window holds.
    hash: u64,
    number: usize,
}

impl RabinKarp {
    /// A searcher for `needles`.
    pub fn new(needles: impl IntoIterator<Item: AsRef<[u8]>>) -> Self {
        Self::with_modulus(needles)
    }
}

impl<const MODULUS: u64> RabinKarp<MODULUS> {
    /// The same with a modulus of your own, from 1 to 2⁵⁴. A small one shows
    /// collisions.
    pub fn with_modulus(needles: impl IntoIterator<Item: AsRef<[u8]>>) -> Self {
        const { assert!(MODULUS > 0 && MODULUS <= 1 << 54) };
        let needles: Vec<Vec<u8>> =
            needles.into_iter().map(|n| n.as_ref().into()).collect();
        let window = needles.iter().map(Vec::len).min().unwrap_or(0);
        let weight = (0..window).fold(1, |power, _| power * BASE % MODULUS);
        // Most slots stay empty, so that most windows have no suspect at all.
        let mut slots =
            vec![Vec::new(); (8 * needles.len()).next_power_of_two().max(256)];
        let low_bits = slots.len() - 1;
        for (number, needle) in needles.iter().enumerate() {
            let hash = Self::hash(&needle[..window]);
            slots[hash as usize & low_bits].push(Suspect { hash, number });
        }
        Self { needles, window, weight, slots }
    }

    // ANCHOR: hash
    /// The bytes as a number in base 256, most significant first, modulo `MODULUS`.
    pub fn hash(bytes: &[u8]) -> u64 {
        bytes.iter().fold(0, |hash, &byte| (hash * BASE + u64::from(byte)) % MODULUS)
    }

    /// The hash of the next window, which has lost `old` and gained `new`.
    fn roll(&self, hash: u64, old: u8, new: u8) -> u64 {
        // Adding a multiple of the modulus changes nothing, and keeps the sum positive.
        let gained = hash * BASE + u64::from(new) + BASE * MODULUS;
        (gained - u64::from(old) * self.weight) % MODULUS
    }
    // ANCHOR_END: hash
}

impl<const MODULUS: u64> Scan for RabinKarp<MODULUS> {
    fn scan(
        &self,
        text: &[u8],
        mut observe: impl FnMut(Step),
    ) -> impl Iterator<Item = Match> {
        // ANCHOR: scan
        let mut hash = Self::hash(text.get(..self.window).unwrap_or_default());
        let mut starts = 0..(text.len() + 1).saturating_sub(self.window);
        // The window that we are at, and the needles that it has yet to be compared
        // with.
        let mut start = 0;
        let mut suspects: Iter<Suspect> = [].iter();
        std::iter::from_fn(move || {
            loop {
                for suspect in suspects.by_ref() {
                    let needle = self.needles[suspect.number].as_slice();
                    let agrees = |i| compare(text, start, needle, i, &mut observe);
                    let fits = start + needle.len() <= text.len();
                    if hash == suspect.hash && fits && (0..needle.len()).all(agrees) {
                        return Some(Match::new(suspect.number, start, needle.len()));
                    }
                }
                start = starts.next()?;
                if start > 0 {
                    let (old, new) = (text[start - 1], text[start - 1 + self.window]);
                    hash = self.roll(hash, old, new);
                }
                observe(Step::Hash { start, hash });
                suspects = self.slots[hash as usize & (self.slots.len() - 1)].iter();
            }
        })
        // ANCHOR_END: scan
    }
}
