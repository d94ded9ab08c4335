//! The interface that every searcher has.

use std::ops::Range;

// ANCHOR: match
/// One occurrence of a needle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Match {
    /// The offset of its first byte.
    pub start: usize,
    /// Which needle it is, counting from 0 in the order that they were given.
    pub needle: usize,
    /// The offset after its last byte.
    pub end: usize,
}
// ANCHOR_END: match

impl Match {
    #[inline]
    pub(crate) fn new(needle: usize, start: usize, length: usize) -> Self {
        Self { start, needle, end: start + length }
    }

    /// The same match, in a text with `distance` more bytes before it.
    #[inline]
    pub(crate) fn moved_on(self, distance: usize) -> Self {
        Self { start: self.start + distance, end: self.end + distance, ..self }
    }

    /// The bytes of the text that it covers.
    #[inline]
    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }
}

/// Something that finds needles. The empty needle occurs at every offset, the end
/// included. A text is bytes, so pass a `str` as `text.as_bytes()`.
// ANCHOR: searcher
pub trait Searcher {
    /// The match that starts first, at `from` or later. If there are several needles,
    /// and more than one starts there, it is the one that was given first.
    fn find_at(&self, text: &[u8], from: usize) -> Option<Match>;

    /// Every occurrence of every needle.
    fn find_overlapping<'a>(&'a self, text: &'a [u8]) -> impl Iterator<Item = Match>;
    // ANCHOR_END: searcher

    /// The first match in the whole text.
    #[inline]
    fn find(&self, text: &[u8]) -> Option<Match> {
        self.find_at(text, 0)
    }

    /// The first match, then the first that starts at its end or later, and so on. An
    /// empty match that touches the match before it is left out.
    #[inline]
    fn find_iter(&self, text: &[u8]) -> impl Iterator<Item = Match> {
        let mut last_end = None;
        std::iter::from_fn(move || {
            let found = match last_end {
                None => self.find(text)?,
                Some(end) => find_after(self, text, end)?,
            };
            last_end = Some(found.end);
            Some(found)
        })
    }
}

/// The match that `find_iter` gives after one that ends at `end`.
#[inline]
pub(crate) fn find_after(
    searcher: &(impl Searcher + ?Sized),
    text: &[u8],
    end: usize,
) -> Option<Match> {
    let found = searcher.find_at(text, end)?;
    let is_empty_and_touching = found.end == end;
    if is_empty_and_touching { searcher.find_at(text, end + 1) } else { Some(found) }
}
