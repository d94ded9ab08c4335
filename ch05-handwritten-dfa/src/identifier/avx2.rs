//! The identifier rules, checked on 32 bytes at once. Its safe twin is `by_table`.
#![allow(unsafe_code)]

use std::arch::x86_64::*;

/// The verdict, or `None` if the processor lacks AVX2.
#[inline]
pub(super) fn check(bytes: &[u8]) -> Option<bool> {
    // SAFETY: all that the function requires is AVX2, which has just been detected.
    is_x86_feature_detected!("avx2").then(|| unsafe { is_identifier(bytes) })
}

// ANCHOR: rules
#[target_feature(enable = "avx2")]
fn is_identifier(bytes: &[u8]) -> bool {
    let &[first, .., last] = bytes else {
        return bytes.first().is_some_and(u8::is_ascii_alphabetic);
    };
    if first.is_ascii_digit() || last == b'-' {
        return false;
    }
    match bytes.len() {
        32.. => long_faults(bytes) == 0,
        16.. => short_faults::<16>(bytes) == 0,
        8.. => short_faults::<8>(bytes) == 0,
        4.. => short_faults::<4>(bytes) == 0,
        _ => short_faults::<2>(bytes) == 0,
    }
}
// ANCHOR_END: rules

// ANCHOR: long
/// Covers the text with windows of 32 bytes. They overlap, so that every two
/// neighbours are together in one of them.
#[target_feature(enable = "avx2")]
fn long_faults(bytes: &[u8]) -> u32 {
    let window = |at: usize| faults(load(&bytes[at..]), 0);
    let last = bytes.len() - 32;
    let (mut found, mut at) = (window(last), 0);
    while at + 3 * 31 < last && found == 0 {
        found = window(at) | window(at + 31) | window(at + 62) | window(at + 93);
        at += 4 * 31;
    }
    while at < last && found == 0 {
        found = window(at);
        at += 31;
    }
    found
}
// ANCHOR_END: long

/// Fills a vector with copies of the first and last `N` bytes, which must overlap.
#[target_feature(enable = "avx2")]
fn short_faults<const N: usize>(bytes: &[u8]) -> u32 {
    let ends = [&bytes[..N], &bytes[bytes.len() - N..]];
    let mut copies = [0; 32];
    for (i, copy) in copies.chunks_exact_mut(N).enumerate() {
        copy.copy_from_slice(ends[i % 2]);
    }
    // Every `N`th bit: where one copy meets the next, the bytes are not neighbours.
    let seams = (u32::MAX / ((1 << N) - 1)) << (N - 1);
    faults(load(&copies), seams)
}

// ANCHOR: faults
/// A bit for each byte that is not allowed, or is a separator followed by another.
#[target_feature(enable = "avx2")]
fn faults(bytes: __m256i, seams: u32) -> u32 {
    let high = _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), _mm256_set1_epi8(15));
    let groups = _mm256_and_si256(lookup(&BY_LOW, bytes), lookup(&BY_HIGH, high));

    let strangers = _mm256_cmpeq_epi8(groups, _mm256_setzero_si256());
    let separators = _mm256_cmpgt_epi8(groups, _mm256_set1_epi8(FIRST_SEPARATOR - 1));
    let separators = _mm256_movemask_epi8(separators) as u32;
    _mm256_movemask_epi8(strangers) as u32 | (separators & separators >> 1 & !seams)
}
// ANCHOR_END: faults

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
const FIRST_SEPARATOR: i8 = 1 << 3;
// ANCHOR_END: groups

/// For each value of a half, the groups that it is part of. A shuffle looks up each
/// half of a vector separately, so the 16 entries are there twice.
const BY_HIGH: [u8; 32] = tables().0;
const BY_LOW: [u8; 32] = tables().1;

const fn tables() -> ([u8; 32], [u8; 32]) {
    let (mut by_high, mut by_low, mut cell) = ([0; 32], [0; 32], 0);
    while cell < GROUPS.len() * 32 {
        let (group, entry) = (cell / 32, cell % 32);
        let ((highs, lows), half) = (&GROUPS[group], entry % 16);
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

/// The first 32 bytes.
#[target_feature(enable = "avx2")]
fn load(bytes: &[u8]) -> __m256i {
    let bytes = &bytes[..32];
    // SAFETY: the slice has 32 bytes, and this load needs no alignment.
    unsafe { _mm256_loadu_si256(bytes.as_ptr().cast()) }
}
