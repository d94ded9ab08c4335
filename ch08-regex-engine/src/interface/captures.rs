//! A match, and its groups.

use std::fmt;
use std::ops::{Index, Range};
use std::sync::Arc;

use super::Text;
use crate::program::UNSET;

/// A part of a text.
#[derive(PartialEq, Eq)]
pub struct Match<'t, T: Text + ?Sized = str> {
    text: &'t T,
    start: usize,
    end: usize,
}

// `derive` would ask for `T: Copy`, which `str` is not. Only a reference is copied.
impl<T: Text + ?Sized> Copy for Match<'_, T> {}

impl<T: Text + ?Sized> Clone for Match<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Text + ?Sized> fmt::Debug for Match<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} at {:?}", &self.text[self.range()], self.range())
    }
}

impl<'t, T: Text + ?Sized> Match<'t, T> {
    #[inline]
    pub(super) fn new(text: &'t T, Range { start, end }: Range<usize>) -> Self {
        Self { text, start, end }
    }

    /// The offset of its first byte.
    pub fn start(&self) -> usize {
        self.start
    }

    /// The offset after its last byte.
    pub fn end(&self) -> usize {
        self.end
    }

    /// Both of those.
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    /// What it matched.
    pub fn as_bytes(&self) -> &'t [u8] {
        self.text[self.range()].as_ref()
    }
}

impl<'t> Match<'t, str> {
    /// What it matched.
    pub fn as_str(&self) -> &'t str {
        &self.text[self.range()]
    }
}

/// Where a group starts and ends, if it took part in the match.
///
/// The slots come in pairs, a start and an end for each group. A match leaves every
/// group that it enters, so the end alone tells whether the group took part.
#[inline]
fn span_of(slots: &[usize], group: usize) -> Option<(usize, usize)> {
    let (pairs, _) = slots.as_chunks::<2>();
    let &[start, end] = pairs.get(group)?;
    (end != UNSET).then_some((start, end))
}

/// The name of each group that has one, with its number.
pub(super) type Names = Arc<[(Box<str>, usize)]>;

/// A match, with the part of it that each group matched. Groups are numbered by their
/// opening parentheses, from 1, and group 0 is the whole match.
///
/// Indexing by number or by name gives a group's text, and panics if it took no part.
pub struct Captures<'t, T: Text + ?Sized = str> {
    pub(super) text: &'t T,
    pub(super) slots: Vec<usize>,
    pub(super) names: Names,
}

impl<'t, T: Text + ?Sized> Captures<'t, T> {
    /// The whole match.
    pub fn get_match(&self) -> Match<'t, T> {
        Match::new(self.text, self.slots[0]..self.slots[1])
    }

    /// The group with this number, if it took part in the match.
    pub fn get(&self, number: usize) -> Option<Match<'t, T>> {
        let (start, end) = span_of(&self.slots, number)?;
        Some(Match::new(self.text, start..end))
    }

    /// The group with this name, if it took part in the match.
    pub fn name(&self, name: &str) -> Option<Match<'t, T>> {
        let (_, number) = self.names.iter().find(|(known, _)| &**known == name)?;
        self.get(*number)
    }

    /// Every group, from 0.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<Match<'t, T>>> {
        (0..self.slots.len() / 2).map(|number| self.get(number))
    }
}

impl<T: Text + ?Sized> Clone for Captures<'_, T> {
    fn clone(&self) -> Self {
        Self { text: self.text, slots: self.slots.clone(), names: self.names.clone() }
    }
}

impl<T: Text + ?Sized> fmt::Debug for Captures<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

impl<T: Text + ?Sized> Index<usize> for Captures<'_, T> {
    type Output = T;

    fn index(&self, number: usize) -> &T {
        let group =
            self.get(number).unwrap_or_else(|| panic!("no group {number} matched"));
        &self.text[group.range()]
    }
}

impl<T: Text + ?Sized> Index<&str> for Captures<'_, T> {
    type Output = T;

    fn index(&self, name: &str) -> &T {
        let group =
            self.name(name).unwrap_or_else(|| panic!("no group {name} matched"));
        &self.text[group.range()]
    }
}

/// Room for the groups of a match, which can be used again and again. See
/// [`RegexOn::captures_read`](crate::RegexOn::captures_read).
#[derive(Clone, Debug)]
pub struct CaptureLocations {
    pub(super) slots: Vec<usize>,
}

impl CaptureLocations {
    /// Where the group with this number starts and ends, if it took part in the match.
    pub fn get(&self, number: usize) -> Option<(usize, usize)> {
        span_of(&self.slots, number)
    }

    /// How many groups there are, counting group 0.
    #[allow(clippy::len_without_is_empty, reason = "every pattern has group 0")]
    pub fn len(&self) -> usize {
        self.slots.len() / 2
    }
}
