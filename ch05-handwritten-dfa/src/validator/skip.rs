//! Skipping whole blocks of bytes that would only take a state back to itself.
//! Its safe twin is any kernel run without it, as happens to short chunks.
#![allow(unsafe_code)]

use std::arch::x86_64::*;

use crate::byte_dfa::TRAP;
use crate::{ByteDfa, Extension};

/// How many bytes are skipped at a time.
const BLOCK: usize = 64;

/// After a failure to skip, the longest stretch that goes to the kernel untested.
const MAX_STRETCH: usize = 256 * BLOCK;

/// A set of ASCII bytes: bit `high` of entry `low` is the byte with those two halves.
/// No other byte can loop, since it moves on through an encoding.
type AsciiSet = [u8; 16];

/// One exists only if the processor has AVX2.
#[derive(Clone, Debug)]
pub(super) struct Loops {
    /// For each state, the bytes on which it stays where it is.
    sets: Vec<AsciiSet>,
    /// What the kernel multiplies a state's number by.
    scale: u32,
}

impl Loops {
    /// `None` if there is no loop to skip, or no AVX2 to skip it with.
    pub fn new(dfa: &ByteDfa, scale: u32, without: &[Extension]) -> Option<Self> {
        let mut sets = vec![AsciiSet::default(); dfa.state_count()];
        for byte in 0..128 {
            for ((set, &to), from) in sets.iter_mut().zip(dfa.column(byte)).zip(0..) {
                // The trap's loops are left out, since a run stops there anyway.
                set[byte % 16] |= u8::from(to == from && to != TRAP) << (byte / 16);
            }
        }
        let any = sets.iter().any(|set| *set != AsciiSet::default());
        (any && Extension::Avx2.is_usable(without)).then_some(Self { sets, scale })
    }

    // ANCHOR: run
    /// Does what `kernel` would, but hands it only what cannot be skipped.
    pub fn run(
        &self,
        mut state: u32,
        mut bytes: &[u8],
        kernel: impl Fn(u32, &[u8]) -> u32,
    ) -> u32 {
        let mut stretch = BLOCK;
        while !bytes.is_empty() && state != TRAP {
            let set = &self.sets[(state / self.scale) as usize];
            // SAFETY: `new` made `self` only after detecting AVX2.
            let skipped = unsafe { blocks_within(set, bytes) } * BLOCK;
            // Where skipping keeps failing, try it less and less often.
            stretch = if skipped > 0 { BLOCK } else { MAX_STRETCH.min(2 * stretch) };

            // The skipped bytes left `state` as it was.
            let rest = &bytes[skipped..];
            let (now, later) = rest.split_at(stretch.min(rest.len()));
            (state, bytes) = (kernel(state, now), later);
        }
        state
    }
    // ANCHOR_END: run
}

/// How many whole blocks at the front of `bytes` hold only members of `set`.
#[target_feature(enable = "avx2")]
fn blocks_within(set: &AsciiSet, bytes: &[u8]) -> usize {
    // SAFETY: the array has 16 bytes, and this load needs no alignment.
    let by_low =
        _mm256_broadcastsi128_si256(unsafe { _mm_loadu_si128(set.as_ptr().cast()) });
    // Entry `high` has just bit `high`, to pick that bit out of an entry of `set`.
    let by_high = _mm256_set1_epi64x(i64::from_le_bytes([1, 2, 4, 8, 16, 32, 64, 128]));

    // Nonzero for each member. A byte with its top bit set looks up zero in `by_low`.
    let members = |half: &[u8; 32]| {
        // SAFETY: the array has 32 bytes, and this load needs no alignment.
        let bytes = unsafe { _mm256_loadu_si256(half.as_ptr().cast()) };
        let high =
            _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), _mm256_set1_epi8(15));
        _mm256_and_si256(
            _mm256_shuffle_epi8(by_low, bytes),
            _mm256_shuffle_epi8(by_high, high),
        )
    };
    let is_within = |[front, back]: &&[[u8; 32]; 2]| {
        let least = _mm256_min_epu8(members(front), members(back));
        _mm256_movemask_epi8(_mm256_cmpeq_epi8(least, _mm256_setzero_si256())) == 0
    };
    // A block is two vectors. Bytes after the last whole block are left to the kernel.
    bytes.as_chunks::<32>().0.as_chunks::<2>().0.iter().take_while(is_within).count()
}
