//! Cutting a text at the matches.

use super::{RegexOn, Text};

impl<T: Text + ?Sized> RegexOn<T> {
    /// The parts of `text` before, between and after the matches.
    pub fn split<'t>(&self, text: &'t T) -> impl Iterator<Item = &'t T> {
        self.splitn(text, usize::MAX)
    }

    /// The same, but no more than `limit` parts. The last is all that is left.
    pub fn splitn<'t>(&self, text: &'t T, limit: usize) -> impl Iterator<Item = &'t T> {
        let length = text.as_ref().len();
        let separators = self.find_iter(text).take(limit.saturating_sub(1));
        // An empty separator at the very end finishes the last part.
        let separators = separators
            .map(|found| found.range())
            .chain(std::iter::once(length..length));
        let mut start = 0;
        separators.take(limit).map(move |separator| {
            let part = &text[start..separator.start];
            start = separator.end;
            part
        })
    }
}
