//! Strides of four bytes, with the keys worked out in a vector. Its safe twin is
//! `Stride::run`, on the same table.
#![allow(unsafe_code)]

use std::arch::x86_64::*;

use super::{Columns, Steps, Stride};
use crate::byte_dfa::TRAP;
use crate::masked::{load_32, vector};
use crate::{ByteDfa, Extension};

/// One exists only if the processor has AVX-512, and the language is all ASCII.
#[derive(Debug)]
pub(in crate::validator) struct VectorStride {
    /// The digit of each ASCII byte.
    digits: [__m512i; 2],
    /// The multipliers 1 and the base, as two bytes.
    pair_weights: i16,
    /// The multipliers 1 and the square of the base, as two halves.
    quad_weights: i32,
    columns: Columns,
}

impl VectorStride {
    pub fn new(
        stride: &Stride<4>,
        dfa: &ByteDfa,
        without: &[Extension],
    ) -> Option<Self> {
        if !Extension::Avx512.is_usable(without) || !dfa.is_ascii() {
            return None;
        }
        // Every digit is below the base, so every key is below its fourth power.
        let base = dfa.class_count() + 1;
        assert!(base <= 16 && base.pow(4) == stride.columns.key_count());
        let half = |from| vector(std::array::from_fn(|i| dfa.class_of[from + i] + 1));
        Some(Self {
            digits: [half(0), half(64)],
            pair_weights: (1 | base << 8) as i16,
            quad_weights: (1 | (base * base) << 16) as i32,
            columns: stride.columns.clone(),
        })
    }

    // ANCHOR: run
    #[target_feature(enable = "avx512bw,avx512vl,avx512vbmi,bmi2")]
    fn run_avx512(&self, state: u32, mut rest: &[u8]) -> u32 {
        let mut state = state as usize;
        assert!(state < self.columns.state_count());
        // SAFETY: the state passed that assertion, or came from `step`. `new` checked
        // that there is a column for every key that four digits can spell.
        let step = |state, key: u32| unsafe { self.columns.step(state, key as usize) };
        loop {
            // The language is all ASCII, so any other byte leads to the trap.
            let Some([front, back]) = self.keys(rest) else { return TRAP };
            // Steps past the end of the text are on blanks, and change nothing.
            state = front.into_iter().fold(state, step);
            if rest.len() <= 16 {
                return state as u32;
            }
            state = back.into_iter().fold(state, step);
            if rest.len() <= 32 {
                return state as u32;
            }
            rest = &rest[32..];
        }
    }
    // ANCHOR_END: run

    // ANCHOR: keys
    /// The keys of the next eight words, or `None` if a byte is not ASCII.
    #[inline]
    #[target_feature(enable = "avx512bw,avx512vl,avx512vbmi,bmi2")]
    fn keys(&self, bytes: &[u8]) -> Option<[[u32; 4]; 2]> {
        let (bytes, filled) = load_32(bytes);
        if _mm256_movemask_epi8(bytes) != 0 {
            return None;
        }
        // A lane that was not filled gets the digit 0, which is the blank.
        let ([low, high], bytes) = (self.digits, _mm512_zextsi256_si512(bytes));
        let digits = _mm512_maskz_permutex2var_epi8(filled.into(), low, bytes, high);
        let digits = _mm512_castsi512_si256(digits);

        // Each `madd` multiplies neighbouring lanes by the two weights and adds them:
        // digits become keys of two bytes, and those become keys of four.
        let pairs = _mm256_maddubs_epi16(digits, _mm256_set1_epi16(self.pair_weights));
        let quads = _mm256_madd_epi16(pairs, _mm256_set1_epi32(self.quad_weights));
        // SAFETY: both types are 32 bytes, and any bits are valid in either.
        Some(unsafe { std::mem::transmute::<__m256i, [[u32; 4]; 2]>(quads) })
    }
    // ANCHOR_END: keys
}

impl Steps for VectorStride {
    fn run(&self, state: u32, bytes: &[u8]) -> u32 {
        // SAFETY: `new` made `self` only after detecting AVX-512.
        unsafe { self.run_avx512(state, bytes) }
    }
}
