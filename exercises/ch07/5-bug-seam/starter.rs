//! Find the bug: lost between two chunks (twenty minutes)
//!
//! This counts the matches in a text that arrives in chunks, overlapping ones included.
//! Its counts are a little low now and then. The needle is not empty. Mend it, without
//! keeping the whole text.

use ch07_string_search::{Kmp, Searcher};

pub fn count<'a>(needle: &[u8], chunks: impl Iterator<Item = &'a [u8]>) -> usize {
    let (searcher, mut count) = (Kmp::new(needle), 0);
    let mut buffer = Vec::new();
    for chunk in chunks {
        buffer.extend_from_slice(chunk);
        count += searcher.find_overlapping(&buffer).count();
        buffer.clear();
    }
    count
}
