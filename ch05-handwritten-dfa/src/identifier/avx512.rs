//! The identifier rules, checked on 64 bytes at once. Its safe twin is `by_table`.
#![allow(unsafe_code)]

use std::arch::x86_64::*;

use crate::Extension;
use crate::masked::{load_64, vector};

/// The verdict, or `None` if the processor lacks AVX-512.
#[inline]
pub(crate) fn check(bytes: &[u8]) -> Option<bool> {
    let &[first, .., last] = bytes else {
        // With fewer than two bytes, only a lone letter is an identifier.
        return Some(bytes.first().is_some_and(u8::is_ascii_alphabetic));
    };
    // These are the rules about the ends. `faults` checks the others.
    if first.is_ascii_digit() || last == b'-' {
        return Some(false);
    }
    // SAFETY: all that the function requires is AVX-512, which has just been detected.
    Extension::Avx512.is_available().then(|| unsafe { has_no_faults(bytes) })
}

#[target_feature(enable = "avx512bw,avx512vbmi,bmi2")]
fn has_no_faults(bytes: &[u8]) -> bool {
    if bytes.len() <= 64 { faults(bytes) == 0 } else { long(bytes) }
}

/// Each window begins with the last byte of the one before, so that no pair is missed.
#[cold]
#[target_feature(enable = "avx512bw,avx512vbmi,bmi2")]
fn long(mut rest: &[u8]) -> bool {
    while rest.len() > 64 {
        if faults(&rest[..64]) != 0 {
            return false;
        }
        rest = &rest[63..];
    }
    faults(rest) == 0
}

// ANCHOR: faults
/// A bit for each byte that is not allowed, or is a separator after a separator.
#[inline]
#[target_feature(enable = "avx512bw,avx512vbmi,bmi2")]
fn faults(window: &[u8]) -> u64 {
    let (bytes, filled) = load_64(window);
    let found = _mm512_permutex2var_epi8(ALLOWED[0], bytes, ALLOWED[1]);
    // The zeros after the end of the text must not count as strangers.
    let strangers = _mm512_mask_cmpneq_epi8_mask(filled, found, bytes);

    let found = _mm512_permutexvar_epi8(bytes, SEPARATORS);
    let separators = _mm512_cmpeq_epi8_mask(found, bytes);
    // The shift lines each byte's bit up with that of the byte before it.
    strangers | (separators & (separators << 1))
}
// ANCHOR_END: faults

/// An allowed byte finds itself in this table of 128 entries, and no other byte does.
const ALLOWED: [__m512i; 2] = {
    // `a` is a safe filler: a byte that finds it and equals it is allowed anyway.
    let (mut table, mut byte) = ([[b'a'; 64]; 2], 0u8);
    while byte < 128 {
        if byte.is_ascii_alphanumeric() || byte == b'-' || byte == b'_' {
            table[byte as usize / 64][byte as usize % 64] = byte;
        }
        byte += 1;
    }
    [vector(table[0]), vector(table[1])]
};

/// The same for the separators, in a table that the low six bits of a byte index.
const SEPARATORS: __m512i = {
    let mut table = [b'-'; 64];
    table[b'_' as usize % 64] = b'_';
    vector(table)
};
