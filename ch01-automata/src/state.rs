//! The number of a state.

use std::fmt;
use std::num::NonZeroU32;

/// A state of one automaton. States are numbered from 0.
///
/// As with an index into a slice, using it on an automaton that has no such state
/// is a bug in the caller, and may panic.
// Stored plus one, so that an `Option<StateId>` in a table takes only four bytes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StateId(NonZeroU32);

impl StateId {
    /// The state with this number.
    ///
    /// # Panics
    ///
    /// If `index` is `u32::MAX` or more.
    #[inline]
    pub fn new(index: usize) -> Self {
        let index = u32::try_from(index).ok();
        let plus_one = index.and_then(|index| NonZeroU32::MIN.checked_add(index));
        Self(plus_one.expect("an automaton has fewer than 2³² states"))
    }

    /// The state's number.
    #[inline]
    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

impl fmt::Debug for StateId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.index().fmt(f)
    }
}
