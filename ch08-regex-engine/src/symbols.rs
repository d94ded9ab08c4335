//! Reading one character of a text, and finding out quickly whether it is in a set.

use ch01_automata::SymbolSet;

/// The character that `bytes` begins with, if that is valid UTF-8.
#[inline(always)]
pub fn first_symbol(bytes: &[u8]) -> Option<char> {
    // Each byte after the first is 10xxxxxx, and gives six bits.
    let bits = |byte: u8| u32::from(byte & 0x3F);
    match *bytes {
        [ascii @ ..0x80, ..] => Some(ascii.into()),
        [a @ 0xC2..0xE0, b @ 0x80..0xC0, ..] => char::from_u32(bits(a) << 6 | bits(b)),
        [a @ 0xE0..0xF0, b @ 0x80..0xC0, c @ 0x80..0xC0, ..] => {
            let code = u32::from(a & 0x0F) << 12 | bits(b) << 6 | bits(c);
            // A character must be spelt in as few bytes as it can be.
            char::from_u32(code).filter(|symbol| symbol.len_utf8() == 3)
        }
        [0xF0..=0xFF, _, _, _, ..] => str::from_utf8(&bytes[..4]).ok()?.chars().next(),
        _ => None,
    }
}

/// The character that `bytes` ends with, if that is valid UTF-8.
#[inline(always)]
pub fn last_symbol(bytes: &[u8]) -> Option<char> {
    // The first byte of a character says how many it has.
    match *bytes {
        [.., ascii @ ..0x80] => Some(ascii.into()),
        [.., a @ 0xC2..0xE0, b] => first_symbol(&[a, b]),
        [.., a @ 0xE0..0xF0, b, c] => first_symbol(&[a, b, c]),
        [.., a @ 0xF0..=0xFF, b, c, d] => first_symbol(&[a, b, c, d]),
        _ => None,
    }
}

/// Nearly every character in everyday use is below this.
const WITH_A_BIT: usize = 1 << 16;

/// A set of characters, with a bit for each of the common ones. Looking at that is
/// several times as quick as searching a list of ranges.
#[derive(Debug)]
pub struct SymbolBits {
    pub set: SymbolSet,
    /// It stops after the last member that has a bit.
    bits: Vec<u64>,
}

impl SymbolBits {
    pub fn new(set: SymbolSet) -> Self {
        let mut bits = Vec::new();
        for &(first, last) in set.ranges() {
            let (mut code, end) = (first as usize, WITH_A_BIT.min(last as usize + 1));
            while code < end {
                // As much of the range as lies within one word.
                let count = (end - code).min(64 - code % 64);
                bits.resize(code / 64 + 1, 0);
                bits[code / 64] |= u64::MAX >> (64 - count) << (code % 64);
                code += count;
            }
        }
        Self { set, bits }
    }

    #[inline]
    pub fn contains(&self, symbol: char) -> bool {
        let code = symbol as usize;
        match self.bits.get(code / 64) {
            Some(word) => word >> (code % 64) & 1 == 1,
            None => code >= WITH_A_BIT && self.set.contains(symbol),
        }
    }
}
