//! Going from one match to the next.

use std::ops::Range;

use super::Text;

// ANCHOR: successive
/// Remembers enough of one search to begin the next.
pub struct Successive {
    from: usize,
    /// Where the match before ended, if there was one.
    last_end: Option<usize>,
}

impl Successive {
    /// The next match that counts. `search` finds the first from a given offset.
    #[inline]
    pub fn next<T: Text + ?Sized>(
        &mut self,
        text: &T,
        mut search: impl FnMut(usize) -> Option<Range<usize>>,
    ) -> Option<Range<usize>> {
        loop {
            let span = search(self.from)?;
            let touches_the_last = Some(span.end) == self.last_end;
            if span.is_empty() && (touches_the_last || !text.may_split_at(span.end)) {
                self.from = span.end + 1; // From here, it cannot be found again.
                continue;
            }
            self.from = span.end;
            self.last_end = Some(span.end);
            return Some(span);
        }
    }
    // ANCHOR_END: successive

    pub fn starting_at(from: usize) -> Self {
        Self { from, last_end: None }
    }
}
