//! The identifier rules, checked on 32 bytes at once. Its safe twin is `by_table`.
#![allow(unsafe_code)]

use std::arch::x86_64::*;

use super::table::may_begin;

// ANCHOR: check
/// The verdict, or `None` if the processor lacks AVX2.
#[inline]
pub(super) fn check(bytes: &[u8]) -> Option<bool> {
    // SAFETY: all that the function requires is AVX2, which has just been detected.
    is_x86_feature_detected!("avx2").then(|| unsafe { is_identifier(bytes) })
}
// ANCHOR_END: check

// ANCHOR: rules
#[target_feature(enable = "avx2")]
fn is_identifier(bytes: &[u8]) -> bool {
    let &[first, .., last] = bytes else {
        // With fewer than two bytes, only a lone letter is an identifier.
        return bytes.first().is_some_and(u8::is_ascii_alphabetic);
    };
    if !may_begin(first) || last == b'-' {
        return false;
    }
    // Every byte after the first is judged together with the one before it.
    match bytes.len() - 1 {
        32.. => long(bytes),
        16.. => short::<16>(bytes),
        8.. => short::<8>(bytes),
        4.. => short::<4>(bytes),
        2.. => short::<2>(bytes),
        _ => short::<1>(bytes),
    }
}
// ANCHOR_END: rules

// ANCHOR: long
/// Covers the text with windows of 33 bytes. The last overlaps the one before it.
#[target_feature(enable = "avx2")]
fn long(mut bytes: &[u8]) -> bool {
    let window = |bytes: &[u8]| judge(load(bytes), load(&bytes[1..]));
    // A fault is a zero, so it survives in the least of all the results.
    let mut worst = window(&bytes[bytes.len() - 33..]);
    // Four windows to each test. They need 129 bytes, as the last looks one ahead.
    while bytes.len() > 128 && all_pass(worst) {
        for at in [0, 32, 64, 96] {
            worst = _mm256_min_epu8(worst, window(&bytes[at..]));
        }
        bytes = &bytes[128..];
    }
    // The last 33 bytes were judged at the start.
    while bytes.len() > 33 && all_pass(worst) {
        worst = _mm256_min_epu8(worst, window(bytes));
        bytes = &bytes[32..];
    }
    all_pass(worst)
}
// ANCHOR_END: long

/// Judges the first `N` pairs of neighbours and the last `N`, which must be all of
/// them.
#[target_feature(enable = "avx2")]
fn short<const N: usize>(bytes: &[u8]) -> bool {
    let ends = |bytes: &[u8]| {
        let halves = [&bytes[..N], &bytes[bytes.len() - N..]];
        // Each end is repeated to fill half the vector. A lane left at zero would count
        // as a fault.
        let mut copies = [0; 32];
        for (i, copy) in copies.chunks_exact_mut(N).enumerate() {
            copy.copy_from_slice(halves[i * N / 16]);
        }
        load(&copies)
    };
    all_pass(judge(ends(&bytes[..bytes.len() - 1]), ends(&bytes[1..])))
}

// ANCHOR: judge
/// For each of `bytes`, zero if it may not follow the matching byte of `before`.
#[target_feature(enable = "avx2")]
fn judge(before: __m256i, bytes: __m256i) -> __m256i {
    // The shift works on pairs of bytes, so mask off what comes from the neighbour.
    let high = _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), _mm256_set1_epi8(15));
    let groups = _mm256_and_si256(lookup(&BY_LOW, bytes), lookup(&BY_HIGH, high));

    let after_separator = _mm256_cmpeq_epi8(lookup(SEPARATOR_BY_LOW, before), before);
    let banned = _mm256_and_si256(after_separator, _mm256_set1_epi8(SEPARATOR_GROUPS));
    _mm256_andnot_si256(banned, groups)
}
// ANCHOR_END: judge

/// Whether no lane is zero.
#[target_feature(enable = "avx2")]
fn all_pass(judged: __m256i) -> bool {
    _mm256_movemask_epi8(_mm256_cmpeq_epi8(judged, _mm256_setzero_si256())) == 0
}

// ANCHOR: groups
/// The allowed bytes, as five groups. A group is every combination of some high halves
/// of a byte with some low halves, and is known by one bit.
const GROUPS: [(&[usize], std::ops::RangeInclusive<usize>); 5] = [
    (&[0x3], 0x0..=0x9),      // 0 to 9
    (&[0x4, 0x6], 0x1..=0xF), // A to O, a to o
    (&[0x5, 0x7], 0x0..=0xA), // P to Z, p to z
    (&[0x2], 0xD..=0xD),      // -
    (&[0x5], 0xF..=0xF),      // _
];
/// The bits of the last two groups.
const SEPARATOR_GROUPS: i8 = 0b11000;
// ANCHOR_END: groups

/// The only allowed bytes that look themselves up in this are the two separators.
const SEPARATOR_BY_LOW: &[u8; 32] = b"!!!!!!!!!!!!!-!_!!!!!!!!!!!!!-!_";

/// For each value of a half, the groups that it is part of. A shuffle looks up each
/// half of a vector separately, so the 16 entries are there twice.
const BY_HIGH: [u8; 32] = tables().0;
const BY_LOW: [u8; 32] = tables().1;

/// `BY_HIGH`, and then `BY_LOW`.
const fn tables() -> ([u8; 32], [u8; 32]) {
    let (mut by_high, mut by_low, mut cell) = ([0; 32], [0; 32], 0);
    // One turn for each entry of each group. Constants cannot use `for`.
    while cell < GROUPS.len() * 32 {
        let (group, entry) = (cell / 32, cell % 32);
        let ((highs, lows), half) = (&GROUPS[group], entry % 16);
        // No group has more than two high halves.
        let is_high = half == highs[0] || half == highs[highs.len() - 1];
        by_high[entry] |= (is_high as u8) << group;
        by_low[entry] |=
            ((*lows.start() <= half && half <= *lows.end()) as u8) << group;
        cell += 1;
    }
    (by_high, by_low)
}

/// For each byte, the entry that its low half picks, or 0 if its top bit is set.
#[target_feature(enable = "avx2")]
fn lookup(table: &[u8; 32], bytes: __m256i) -> __m256i {
    _mm256_shuffle_epi8(load(table), bytes)
}

// ANCHOR: load
/// The first 32 bytes.
#[target_feature(enable = "avx2")]
fn load(bytes: &[u8]) -> __m256i {
    let bytes = &bytes[..32];
    // SAFETY: the slice has 32 bytes, and this load needs no alignment.
    unsafe { _mm256_loadu_si256(bytes.as_ptr().cast()) }
}
// ANCHOR_END: load
