//! Sets of symbols, stored as ranges.

use std::hash::{Hash, Hasher};
use std::ops::RangeInclusive;
use std::sync::Arc;

/// A set of Unicode scalar values. Clones share their storage.
///
/// It converts from a `char`, a range of them, or a string that lists them, and it
/// displays as a regex class.
///
/// ```
/// use ch01_automata::SymbolSet;
///
/// let hex = SymbolSet::from('0'..='9').union(&"abcdef".into());
/// assert_eq!((hex.len(), hex.to_string()), (16, "[0-9a-f]".into()));
/// ```
// ANCHOR: set
#[derive(Clone, Default)]
pub struct SymbolSet {
    /// Inclusive and ascending. No two overlap or touch, so a set has one form.
    ranges: Arc<[(char, char)]>,
}
// ANCHOR_END: set

impl SymbolSet {
    /// Every symbol there is.
    pub fn all() -> Self {
        Self::from(char::MIN..=char::MAX)
    }

    /// The first and last symbol of each range, in ascending order.
    pub fn ranges(&self) -> &[(char, char)] {
        &self.ranges
    }

    /// The symbols, in ascending order.
    pub fn iter(&self) -> impl Iterator<Item = char> + '_ {
        self.ranges.iter().flat_map(|&(first, last)| first..=last)
    }

    /// The smallest symbol.
    pub fn first(&self) -> Option<char> {
        self.ranges.first().map(|range| range.0)
    }

    /// The symbol with `n` smaller ones before it, found a range at a time.
    pub fn nth(&self, mut n: usize) -> Option<char> {
        for &(first, last) in self.ranges() {
            let size = (first..=last).count();
            if n < size {
                return (first..=last).nth(n);
            }
            n -= size;
        }
        None
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.ranges.iter().map(|&(first, last)| (first..=last).count()).sum()
    }

    /// Whether there are no symbols.
    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    // ANCHOR: contains
    /// Whether `symbol` is in the set.
    pub fn contains(&self, symbol: char) -> bool {
        // Only the first range that does not end before `symbol` can hold it.
        let i = self.ranges.partition_point(|&(_, last)| last < symbol);
        self.ranges.get(i).is_some_and(|&(first, _)| first <= symbol)
    }
    // ANCHOR_END: contains

    /// The symbols in either set.
    pub fn union(&self, other: &Self) -> Self {
        self.ranges.iter().chain(other.ranges()).copied().collect()
    }

    /// The symbols in both sets.
    pub fn intersection(&self, other: &Self) -> Self {
        self.difference(&other.complement())
    }

    /// The symbols in this set and not in `other`.
    pub fn difference(&self, other: &Self) -> Self {
        // De Morgan's law: "in A and not in B" is "not (outside A or in B)".
        self.complement().union(other).complement()
    }

    /// The symbols that are not in this set.
    pub fn complement(&self) -> Self {
        let mut gaps = Vec::new();
        // `None` once a range has reached `char::MAX`.
        let mut gap_start = Some(char::MIN);
        for &(first, last) in self.ranges() {
            // Ranges never touch, so each has a gap before it, unless it begins at
            // `char::MIN`.
            if let (Some(start), Some(end)) = (gap_start, before(first)) {
                gaps.push((start, end));
            }
            gap_start = after(last);
        }
        if let Some(start) = gap_start {
            gaps.push((start, char::MAX));
        }
        Self { ranges: gaps.into() }
    }
}

/// The next symbol. It is not always `symbol + 1`: no `char` is a surrogate.
pub(crate) fn after(symbol: char) -> Option<char> {
    (symbol..=char::MAX).nth(1)
}

/// The previous symbol.
pub(crate) fn before(symbol: char) -> Option<char> {
    (char::MIN..symbol).next_back()
}

/// Collects inclusive ranges, in any order. A backward range is empty.
impl FromIterator<(char, char)> for SymbolSet {
    fn from_iter<I: IntoIterator<Item = (char, char)>>(ranges: I) -> Self {
        let mut ranges: Vec<_> = ranges.into_iter().collect();
        ranges.retain(|&(first, last)| first <= last);
        ranges.sort();

        // In this order, a range can overlap or touch only the latest one kept.
        let mut kept: Vec<(char, char)> = Vec::with_capacity(ranges.len());
        for (first, last) in ranges {
            match kept.last_mut() {
                Some((_, end)) if after(*end).is_none_or(|next| first <= next) => {
                    *end = last.max(*end); // The new range may lie wholly inside.
                }
                _ => kept.push((first, last)),
            }
        }
        Self { ranges: kept.into() }
    }
}

impl From<char> for SymbolSet {
    fn from(symbol: char) -> Self {
        Self::from(symbol..=symbol)
    }
}

impl From<RangeInclusive<char>> for SymbolSet {
    fn from(range: RangeInclusive<char>) -> Self {
        Self::from_iter([range.into_inner()])
    }
}

impl From<&str> for SymbolSet {
    fn from(symbols: &str) -> Self {
        symbols.chars().map(|symbol| (symbol, symbol)).collect()
    }
}

// The edges of `\w{100000}` all hold clones of one set of hundreds of ranges.
// Neither comparing nor hashing them should read every range.

impl PartialEq for SymbolSet {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.ranges, &other.ranges) || self.ranges() == other.ranges()
    }
}

impl Eq for SymbolSet {}

impl Hash for SymbolSet {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        // At most eight ranges are read. Equal sets have one form, so they still agree.
        let stride = 1 + self.ranges.len() / 8;
        self.ranges.len().hash(hasher);
        self.ranges.iter().step_by(stride).for_each(|range| range.hash(hasher));
    }
}
