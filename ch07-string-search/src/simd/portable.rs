//! An ordinary integer as a vector of up to eight bytes, for any processor. This is the
//! safe twin of `x86.rs`.

use super::Simd;

/// The lowest bit of every lane, and the highest.
const ONES: u64 = u64::MAX / 255;
const TOPS: u64 = ONES << 7;

#[derive(Clone, Copy)]
pub(super) struct Portable<const LANES: usize>;

impl<const LANES: usize> Simd for Portable<LANES> {
    type Vector = u64;
    const LANES: usize = LANES;

    #[inline(always)]
    fn load(self, bytes: &[u8]) -> u64 {
        let mut word = [0; 8];
        word[..LANES].copy_from_slice(&bytes[..LANES]);
        u64::from_le_bytes(word)
    }

    #[inline(always)]
    fn splat(self, byte: u8) -> u64 {
        ONES * u64::from(byte)
    }

    #[inline(always)]
    fn equal(self, a: u64, b: u64) -> u64 {
        // Adding 0x7F carries into the top bit of a lane unless its other seven are 0.
        let difference = a ^ b;
        !(((difference & !TOPS) + !TOPS) | difference) & TOPS
    }

    #[inline(always)]
    fn mask(self, a: u64) -> u32 {
        // The multiplication gathers a bit from each lane into the last.
        let bits = ((a & TOPS) >> 7).wrapping_mul(0x0102_0408_1020_4080) >> 56;
        bits as u32 & ((1 << LANES) - 1)
    }

    #[inline(always)]
    fn and(self, a: u64, b: u64) -> u64 {
        a & b
    }

    #[inline(always)]
    fn or(self, a: u64, b: u64) -> u64 {
        a | b
    }

    #[inline(always)]
    fn at_least(self, a: u64, b: u64) -> u64 {
        // The top bits decide if they differ, and otherwise whether the rest has to
        // borrow.
        let no_borrow = (a | TOPS) - (b & !TOPS);
        ((a & !b) | (!(a ^ b) & no_borrow)) & TOPS
    }

    #[inline(always)]
    fn nibbles(self, a: u64) -> [u64; 2] {
        [a & self.splat(15), (a >> 4) & self.splat(15)]
    }

    #[inline(always)]
    fn look_up(self, table: &[u8; 16], nibbles: u64) -> u64 {
        let lane = |i| u64::from(table[(nibbles >> (8 * i)) as usize & 15]) << (8 * i);
        (0..LANES).map(lane).sum()
    }
}
