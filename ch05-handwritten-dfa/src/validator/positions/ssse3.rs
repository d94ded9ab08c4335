//! A chain's rules, checked on 16 positions at once. Its safe twin is `Rules::accepts`.
#![allow(unsafe_code)]

use std::arch::x86_64::*;

use super::Positions;
use super::rules::{Rule, Rules};
use crate::Extension;

/// One exists only if the processor has SSSE3.
#[derive(Clone, Debug)]
pub(super) struct Windows {
    rules: Rules,
    /// The `least`, the `span` and the `groups` of each rule. The last rule is there
    /// 16 times, so that a window may begin at any rule.
    fields: [Vec<u8>; 3],
}

impl Windows {
    pub fn new(rules: &Rules, without: &[Extension]) -> Option<Self> {
        let positions = 0..rules.by_position.len() + 15;
        let each = |field: fn(Rule) -> u8| {
            positions.clone().map(|position| field(rules.at(position))).collect()
        };
        let fields = [each(|it| it.least), each(|it| it.span), each(|it| it.groups)];
        Extension::Ssse3
            .is_usable(without)
            .then(|| Self { rules: rules.clone(), fields })
    }

    // ANCHOR: allow
    #[target_feature(enable = "ssse3")]
    fn accepts_ssse3(&self, bytes: &[u8]) -> bool {
        let has_good_bytes = match bytes.len() {
            16.. => self.long(bytes),
            8.. => self.short::<8>(bytes),
            4.. => self.short::<4>(bytes),
            // So few bytes do not repay filling a vector.
            _ => return self.rules.accepts(bytes),
        };
        has_good_bytes & self.rules.at(bytes.len()).may_end
    }

    /// Covers the text with windows of 16 bytes. The last overlaps the one before it.
    #[target_feature(enable = "ssse3")]
    fn long(&self, bytes: &[u8]) -> bool {
        let passes = |position: usize| {
            // From the last rule on, every window has the same rules.
            let rule = position.min(self.rules.by_position.len() - 1);
            let fields = self.fields.each_ref().map(|field| load(&field[rule..]));
            self.all_pass(load(&bytes[position..]), fields)
        };
        let last = bytes.len() - 16;
        (0..last).step_by(16).all(passes) && passes(last)
    }
    // ANCHOR_END: allow

    /// Judges the first `N` bytes and the last `N`, which must be all of them.
    #[target_feature(enable = "ssse3")]
    fn short<const N: usize>(&self, bytes: &[u8]) -> bool {
        // The text and the fields are cut alike, so each byte still meets its rule.
        // Each end is repeated to fill half the vector.
        let ends = |all: &[u8]| {
            let halves = [&all[..N], &all[bytes.len() - N..][..N]];
            let mut copies = [0; 16];
            for (i, copy) in copies.chunks_exact_mut(N).enumerate() {
                copy.copy_from_slice(halves[i * N / 8]);
            }
            load(&copies)
        };
        self.all_pass(ends(bytes), self.fields.each_ref().map(|field| ends(field)))
    }

    /// Whether every byte is in its lane's range, or in a group that its lane wants.
    #[inline]
    #[target_feature(enable = "ssse3")]
    fn all_pass(&self, bytes: __m128i, [least, span, wanted]: [__m128i; 3]) -> bool {
        let is_zero = |vector| _mm_cmpeq_epi8(vector, _mm_setzero_si128());
        // This subtraction stops at zero, which it reaches for a byte in the range.
        let in_range = is_zero(_mm_subs_epu8(_mm_sub_epi8(bytes, least), span));

        let high = _mm_and_si128(_mm_srli_epi16::<4>(bytes), _mm_set1_epi8(15));
        let groups = _mm_and_si128(
            _mm_shuffle_epi8(load(&self.rules.by_high), high),
            _mm_shuffle_epi8(load(&self.rules.by_low), bytes),
        );
        let in_no_group = is_zero(_mm_and_si128(groups, wanted));
        // `andnot` negates its first argument: a fault is out of range and in no group.
        _mm_movemask_epi8(_mm_andnot_si128(in_range, in_no_group)) == 0
    }
}

impl Positions for Windows {
    fn accepts(&self, bytes: &[u8]) -> bool {
        // SAFETY: `new` made `self` only after detecting SSSE3.
        unsafe { self.accepts_ssse3(bytes) }
    }
}

/// The first 16 bytes.
#[inline]
fn load(bytes: &[u8]) -> __m128i {
    let bytes = &bytes[..16];
    // SAFETY: the slice has 16 bytes, and this load needs no alignment.
    unsafe { _mm_loadu_si128(bytes.as_ptr().cast()) }
}
