//! Loading a text that is shorter than a vector. A lane that a mask leaves out is not
//! read at all, so these never touch a byte outside the slice.
#![allow(unsafe_code)]

use std::arch::x86_64::*;

// ANCHOR: load
/// Up to 64 bytes from the front of `bytes`, with zeros after them, and a mask with a
/// bit for each lane that was filled.
#[inline]
#[target_feature(enable = "avx512bw,bmi2")]
pub(crate) fn load_64(bytes: &[u8]) -> (__m512i, u64) {
    let filled = _bzhi_u64(u64::MAX, bytes.len().min(64) as u32);
    // SAFETY: the mask has only lanes below `bytes.len()`, and no other lane is read.
    let vector = unsafe { _mm512_maskz_loadu_epi8(filled, bytes.as_ptr().cast()) };
    (vector, filled)
}
// ANCHOR_END: load

/// The same for up to 32.
#[inline]
#[target_feature(enable = "avx512bw,avx512vl,bmi2")]
pub(crate) fn load_32(bytes: &[u8]) -> (__m256i, u32) {
    // `bzhi` keeps that many of the low bits, and clears the rest.
    let filled = _bzhi_u32(u32::MAX, bytes.len().min(32) as u32);
    // SAFETY: the mask has only lanes below `bytes.len()`, and no other lane is read.
    let vector = unsafe { _mm256_maskz_loadu_epi8(filled, bytes.as_ptr().cast()) };
    (vector, filled)
}

/// A vector of these bytes. Making one needs no extension.
pub(crate) const fn vector(bytes: [u8; 64]) -> __m512i {
    // SAFETY: both types are 64 bytes, and any bits are valid in either.
    unsafe { std::mem::transmute(bytes) }
}
