//! A class of characters, for the strategies that need no automaton.

use ch01_automata::SymbolSet;
use ch07_string_search::{ByteSet, Searcher, frequency};
use regex_syntax::hir::{self, Hir, HirKind};

use crate::symbols::{SymbolBits, first_symbol, last_symbol};

/// A run is followed a byte at a time this far, and then by vectors.
const SHORT: usize = 16;

#[derive(Debug)]
pub struct Class {
    pub symbols: SymbolBits,
    /// Whether each byte is a member all by itself, which only an ASCII one can be.
    ascii: [bool; 256],
    /// The bytes that may begin a member.
    beginnings: ByteSet,
    /// The bytes that are not members by themselves.
    others: ByteSet,
}

/// Some members in a row.
pub struct Stretch {
    /// The offset after the last.
    pub end: usize,
    /// How many characters there are.
    pub count: usize,
}

impl Class {
    /// `None` unless `hir` is a class of characters, or a single one.
    pub fn new(hir: &Hir) -> Option<Self> {
        let symbols: SymbolSet = match hir.kind() {
            HirKind::Class(hir::Class::Unicode(class)) => ranges(class),
            HirKind::Class(hir::Class::Bytes(class)) => {
                ranges(&class.to_unicode_class()?)
            }
            HirKind::Literal(literal) => first_symbol(&literal.0)
                .filter(|c| c.len_utf8() == literal.0.len())?
                .into(),
            _ => return None,
        };
        let ascii = std::array::from_fn(|byte| {
            byte < 0x80 && symbols.contains(char::from(byte as u8))
        });
        let is_wide = symbols.ranges().last()?.1 > '\x7F';
        let beginnings =
            ByteSet::new(|byte| ascii[usize::from(byte)] || (is_wide && byte >= 0xC0));
        let others = ByteSet::new(|byte| !ascii[usize::from(byte)]);
        Some(Self { symbols: SymbolBits::new(symbols), ascii, beginnings, others })
    }

    /// Roughly how many of 10,000 bytes are members.
    pub fn commonness(&self) -> u32 {
        (0..0x80).filter(|&byte| self.ascii[usize::from(byte)]).map(frequency).sum()
    }

    /// The next offset at which a member may begin.
    #[inline]
    pub fn find(&self, text: &[u8], from: usize) -> Option<usize> {
        // Members are often close together, and then vectors are not worth starting.
        let mut near = text.get(from..)?.iter().take(4);
        match near.position(|&byte| self.beginnings.contains(byte)) {
            Some(i) => Some(from + i),
            None => Some(self.beginnings.find_at(text, from)?.start),
        }
    }

    /// All the members in a row from `start` on.
    #[inline]
    pub fn run(&self, text: &[u8], start: usize) -> Stretch {
        let mut stretch = Stretch { end: start, count: 0 };
        // ASCII members and wider ones take turns, until neither comes next.
        loop {
            let ascii = self.ascii_run(&text[stretch.end..]);
            stretch.end += ascii;
            stretch.count += ascii;

            let before_the_wide = stretch.end;
            while let Some(wide @ '\u{80}'..) = first_symbol(&text[stretch.end..])
                && self.symbols.contains(wide)
            {
                stretch.end += wide.len_utf8();
                stretch.count += 1;
            }
            if stretch.end == before_the_wide {
                return stretch;
            }
        }
    }

    /// How many ASCII members `text` begins with.
    #[inline]
    fn ascii_run(&self, text: &[u8]) -> usize {
        let mut near = text.iter().take(SHORT);
        match near.position(|&byte| !self.ascii[usize::from(byte)]) {
            Some(length) => length,
            None => self.others.find(text).map_or(text.len(), |other| other.start),
        }
    }

    /// The length in bytes of the run of members that `text` ends with.
    #[inline]
    pub fn run_back(&self, text: &[u8]) -> usize {
        let is_member = |&symbol: &char| self.symbols.contains(symbol);
        let mut at = text.len();
        while let Some(symbol) = last_symbol(&text[..at]).filter(is_member) {
            at -= symbol.len_utf8();
        }
        text.len() - at
    }
}

fn ranges(class: &hir::ClassUnicode) -> SymbolSet {
    class.iter().map(|range| (range.start(), range.end())).collect()
}
