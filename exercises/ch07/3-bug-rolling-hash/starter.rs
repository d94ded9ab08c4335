//! Find the bug: a hash that only works once (twenty minutes)
//!
//! This search finds the needle at the very start of a text, and hardly anywhere else.
//! The needle is not empty. Mend it, so that the hash still saves comparing the
//! bytes of most windows.

const BASE: u64 = 256;
const MODULUS: u64 = 1_000_000_007;

fn hash(bytes: &[u8]) -> u64 {
    bytes.iter().rev().fold(0, |hash, &byte| (hash * BASE + u64::from(byte)) % MODULUS)
}

pub fn find(needle: &[u8], text: &[u8]) -> Option<usize> {
    let (m, wanted) = (needle.len(), hash(needle));
    let weight = (0..m).fold(1, |power, _| power * BASE % MODULUS);
    let mut window = hash(text.get(..m)?);
    for start in 0.. {
        if window == wanted && text[start..].starts_with(needle) {
            return Some(start);
        }
        let gained = window * BASE + u64::from(*text.get(start + m)?) + BASE * MODULUS;
        window = (gained - u64::from(text[start]) * weight) % MODULUS;
    }
    None
}
