//! A chain's rules, checked on 64 positions at once. Its safe twin is `Rules::accepts`.
#![allow(unsafe_code)]

use std::arch::x86_64::*;
use std::iter::{once, repeat};

use super::Positions;
use super::rules::{Rule, Rules};
use crate::Extension;
use crate::masked::{load_64, vector};

/// One exists only if the processor has AVX-512.
#[derive(Debug)]
pub(super) struct Blocks {
    by_high: __m512i,
    by_low: __m512i,
    first: Block,
    /// The last stands for all the later positions too.
    others: Vec<Block>,
    /// Whether each length up to 64 is allowed.
    short_lengths: [bool; 65],
    rules: Rules,
}

/// The rules of 64 positions, with a vector for each of their fields.
#[derive(Debug)]
struct Block {
    least: __m512i,
    span: __m512i,
    groups: __m512i,
}

impl Blocks {
    pub fn new(rules: &Rules, without: &[Extension]) -> Option<Self> {
        if !Extension::Avx512.is_usable(without) {
            return None;
        }
        let block = |number: usize| {
            let each = |field: fn(Rule) -> u8| {
                vector(std::array::from_fn(|lane| field(rules.at(64 * number + lane))))
            };
            Block {
                least: each(|rule| rule.least),
                span: each(|rule| rule.span),
                groups: each(|rule| rule.groups),
            }
        };
        // A shuffle looks up each quarter of a vector separately.
        let four_times =
            |table: [u8; 16]| vector(std::array::from_fn(|i| table[i % 16]));
        Some(Self {
            by_high: four_times(rules.by_high),
            by_low: four_times(rules.by_low),
            first: block(0),
            // One more than is needed, so that the last has only the last rule.
            others: (1..=rules.by_position.len().div_ceil(64)).map(block).collect(),
            short_lengths: std::array::from_fn(|length| rules.at(length).may_end),
            rules: rules.clone(),
        })
    }

    // ANCHOR: accepts
    #[target_feature(enable = "avx512bw,bmi2")]
    fn accepts_avx512(&self, bytes: &[u8]) -> bool {
        match self.short_lengths.get(bytes.len()) {
            // `&` in place of `&&` leaves no branch for the processor to guess.
            Some(&may_end) => may_end & (self.faults(&self.first, bytes) == 0),
            None => self.accepts_long(bytes),
        }
    }
    // ANCHOR_END: accepts

    #[cold]
    #[target_feature(enable = "avx512bw,bmi2")]
    fn accepts_long(&self, bytes: &[u8]) -> bool {
        let last = &self.others[self.others.len() - 1];
        let blocks = once(&self.first).chain(&self.others).chain(repeat(last));
        let mut pairs = blocks.zip(bytes.chunks(64));
        self.rules.at(bytes.len()).may_end
            && pairs.all(|(block, chunk)| self.faults(block, chunk) == 0)
    }

    // ANCHOR: faults
    /// A bit for each of up to 64 bytes that its rule does not allow.
    #[inline]
    #[target_feature(enable = "avx512bw,bmi2")]
    fn faults(&self, rules: &Block, bytes: &[u8]) -> u64 {
        let (bytes, filled) = load_64(bytes);
        // A byte below `least` wraps round, so one comparison tests both ends.
        let above_least = _mm512_sub_epi8(bytes, rules.least);
        let in_range = _mm512_cmple_epu8_mask(above_least, rules.span);

        let high =
            _mm512_and_si512(_mm512_srli_epi16::<4>(bytes), _mm512_set1_epi8(15));
        let groups = _mm512_and_si512(
            _mm512_shuffle_epi8(self.by_high, high),
            _mm512_shuffle_epi8(self.by_low, bytes),
        );
        let in_a_group = _mm512_test_epi8_mask(groups, rules.groups);
        filled & !(in_range | in_a_group)
    }
    // ANCHOR_END: faults
}

impl Positions for Blocks {
    fn accepts(&self, bytes: &[u8]) -> bool {
        // SAFETY: `new` made `self` only after detecting AVX-512.
        unsafe { self.accepts_avx512(bytes) }
    }
}
