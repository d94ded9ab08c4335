//! Testing an assertion at an offset of the text. Chapter 2 says what each one means.

use std::sync::LazyLock;

use ch02_thompson::{Assertion, Neighbour};
use regex_syntax::hir::{Class, HirKind, Look};

use crate::symbols::{SymbolBits, first_symbol, last_symbol};

/// The characters of `\w`.
static WORD: LazyLock<SymbolBits> = LazyLock::new(|| {
    let hir = regex_syntax::parse(r"\w").expect("it is well formed");
    let HirKind::Class(Class::Unicode(class)) = hir.kind() else {
        unreachable!("it is a class of characters");
    };
    SymbolBits::new(class.iter().map(|range| (range.start(), range.end())).collect())
});

/// Whether `look` is true between `text[..at]` and `text[at..]`.
#[inline]
pub fn holds(look: Look, text: &[u8], at: usize) -> bool {
    // The commonest two need not look at the text.
    match look {
        Look::Start => return at == 0,
        Look::End => return at == text.len(),
        _ => {}
    }
    let (before, after) = (before(text, at), after(text, at));
    // Beside a broken character there is no telling that there is no word.
    let is_in_doubt = match look {
        Look::WordUnicodeNegate => before.is_none() || after.is_none(),
        Look::WordStartHalfUnicode => before.is_none(),
        Look::WordEndHalfUnicode => after.is_none(),
        _ => false,
    };
    let [before, after] = [before, after].map(|it| it.unwrap_or(Neighbour::Other));
    !is_in_doubt && Assertion::from(look).holds(before, after)
}

/// What ends at `at`. `None` is a broken character, or a part of one.
#[inline(always)]
pub fn before(text: &[u8], at: usize) -> Option<Neighbour> {
    if at == 0 { Some(Neighbour::Edge) } else { last_symbol(&text[..at]).map(kind_of) }
}

/// The same for what begins there.
#[inline(always)]
pub fn after(text: &[u8], at: usize) -> Option<Neighbour> {
    if at == text.len() {
        Some(Neighbour::Edge)
    } else {
        first_symbol(&text[at..]).map(kind_of)
    }
}

/// The same as `Neighbour::of`, but quicker outside ASCII.
#[inline(always)]
fn kind_of(symbol: char) -> Neighbour {
    if symbol.is_ascii() {
        Neighbour::of(symbol)
    } else if WORD.contains(symbol) {
        Neighbour::OtherWord
    } else {
        Neighbour::Other
    }
}
