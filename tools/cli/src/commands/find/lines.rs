//! Finding the lines that match, among many.
//!
//! Most lines do not, and finding where each begins and ends would take longer than the
//! search. So we search first, and then look for the line round each match.

use std::ops::Range;

use ch07_string_search::{Bytes, Searcher};

use super::patterns::Patterns;

/// Some whole lines. Only the last line of an input may lack its line feed.
pub struct Lines<'a> {
    text: &'a [u8],
    patterns: &'a Patterns,
    line_feeds: Bytes<1>,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a [u8], patterns: &'a Patterns) -> Self {
        Self { text, patterns, line_feeds: Bytes::new([b'\n']) }
    }

    /// The first line from `from` on that has a match, with its line break. A line must
    /// begin at `from`.
    pub fn next_match(&self, mut from: usize) -> Option<Range<usize>> {
        let text = self.text;
        while from < text.len() {
            let end = self.patterns.scout.shortest_match_at(text, from)?;
            if end == text.len() && text.ends_with(b"\n") {
                return None; // This empty match is after the last line.
            }
            let before = text[from..end].iter().rposition(|&byte| byte == b'\n');
            let line = before.map_or(from, |at| from + at + 1)..self.end_of_line(end);

            let goes_on_with_a_character = matches!(text.get(end), Some(0x80..0xC0));
            let meets_a_return =
                text[line.start..line.end.min(end + 1)].contains(&b'\r');
            let is_sure = !goes_on_with_a_character && !meets_a_return;
            if is_sure || self.patterns.is_in(without_break(&text[line.clone()])) {
                return Some(line);
            }
            from = line.end;
        }
        None
    }

    /// The offset after the line break of the line that `at` is in.
    pub fn end_of_line(&self, at: usize) -> usize {
        self.line_feeds
            .find_at(self.text, at)
            .map_or(self.text.len(), |found| found.end)
    }
}

pub fn without_break(line: &[u8]) -> &[u8] {
    line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(line)
}

/// Gives the numbers of lines, and counts only as far as it is asked to.
pub struct Numbering<'a> {
    text: &'a [u8],
    counted: usize,
    number: u64,
}

impl<'a> Numbering<'a> {
    pub fn new(text: &'a [u8], first: u64) -> Self {
        Self { text, counted: 0, number: first }
    }

    /// The number of the line that `at` is in. It must be no less than the last `at`.
    pub fn at(&mut self, at: usize) -> u64 {
        // A count that fits in a byte lets the compiler use a lane for each.
        for chunk in self.text[self.counted..at].chunks(224) {
            let count: u8 = chunk.iter().map(|&byte| u8::from(byte == b'\n')).sum();
            self.number += u64::from(count);
        }
        self.counted = at;
        self.number
    }
}
