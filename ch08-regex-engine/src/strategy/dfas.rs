//! Finding a match with two lazy DFAs: forwards for its end, and if need be backwards
//! for its start.

use std::ops::Range;

use super::facts::Facts;
use super::reverse::Reverse;
use crate::dfa::{Cache, Dfa, Ending, GaveUp, Origin, Search, Want};
use crate::prefilter::Prefilter;

#[derive(Debug)]
pub struct Dfas {
    forward: Dfa,
    reverse: Reverse,
    origin: Origin,
    pub skip: Skip,
    /// The length of every match, if they all have the same.
    length: Option<usize>,
}

// ANCHOR: kinds
/// How the forward DFA skips ahead when it is idle.
#[derive(Debug)]
pub enum Skip {
    Never,
    /// To something that every match begins with.
    To(Prefilter),
    /// To something that every match contains, and then back.
    Beyond(Prefilter),
}
// ANCHOR_END: kinds

/// A DFA has given up, and the PikeVM must search from this offset.
pub struct HandOver {
    pub from: usize,
}

#[derive(Debug, Default)]
pub struct Caches {
    forward: Cache,
    pub reverse: Cache,
    /// After the reversed DFA has given up, how many more bytes of matches are to go to
    /// the PikeVM before it is tried again.
    reverse_rest: usize,
}

impl Dfas {
    pub fn new(facts: &Facts, skip: Skip) -> Self {
        let origin =
            if facts.anchors.start { Origin::Anchored } else { Origin::Seeking };
        let length = facts.longest.filter(|&longest| longest == facts.shortest);

        let mut forward =
            Dfa::new(facts.program.clone(), Want::Preferred, facts.cache_size);
        forward.has_a_prefilter = !matches!(skip, Skip::Never);
        // That costs some states, and is no help if the start is known anyway.
        forward.knows_the_eldest = origin == Origin::Seeking && length.is_none();
        Self { forward, reverse: Reverse::new(facts), origin, skip, length }
    }

    /// The first offset at which any match ends. Its start does not matter.
    #[inline]
    pub fn earliest_end(
        &self,
        caches: &mut Caches,
        text: &[u8],
        from: usize,
    ) -> Result<Option<usize>, GaveUp> {
        let search = Search { text, from, origin: self.origin, is_hasty: true };
        Ok(self.forwards(caches, search)?.map(|ending| ending.end))
    }

    // ANCHOR: find
    pub fn find(
        &self,
        caches: &mut Caches,
        text: &[u8],
        from: usize,
    ) -> Result<Option<Range<usize>>, HandOver> {
        let search = Search { text, from, origin: self.origin, is_hasty: false };
        let ending =
            self.forwards(caches, search).map_err(|GaveUp| HandOver { from })?;
        let Some(Ending { end, last_idle, is_by_the_eldest }) = ending else {
            return Ok(None);
        };
        let start = if let Some(length) = self.length {
            end - length
        } else if is_by_the_eldest || self.origin == Origin::Anchored {
            last_idle
        } else {
            // If this fails, the PikeVM need not go over the text before `last_idle`.
            let start = self.start_within(caches, text, last_idle..end);
            start.ok_or(HandOver { from: last_idle })?
        };
        Ok(Some(start..end))
    }
    // ANCHOR_END: find

    /// The start of the match that ends where `span` does, unless the reversed DFA is
    /// doing too badly to find it.
    fn start_within(
        &self,
        caches: &mut Caches,
        text: &[u8],
        span: Range<usize>,
    ) -> Option<usize> {
        if caches.reverse_rest > 0 {
            caches.reverse_rest = caches.reverse_rest.saturating_sub(span.len() + 1);
            return None;
        }
        let (dfa, cache) = (self.reverse.dfa(), &mut caches.reverse);
        let found = dfa.backwards(cache, Origin::Anchored, text, span.end, span.start);
        if found.is_err() {
            // Filling its cache took far longer than the PikeVM takes for this much.
            caches.reverse_rest = self.reverse.cache_size;
        }
        found.ok()?
    }

    #[inline(always)]
    fn forwards(
        &self,
        caches: &mut Caches,
        search: Search,
    ) -> Result<Option<Ending>, GaveUp> {
        let skip = |at| self.skip(&mut caches.reverse, search.text, at);
        self.forward.forwards(&mut caches.forward, search, skip)
    }

    // ANCHOR: skip
    /// The first offset from `at` on at which a match could start.
    #[inline]
    fn skip(
        &self,
        cache: &mut Cache,
        text: &[u8],
        at: usize,
    ) -> Result<Option<usize>, GaveUp> {
        match &self.skip {
            Skip::Never => Ok(Some(at)),
            Skip::To(prefilter) => Ok(prefilter.find(text, at)),
            Skip::Beyond(prefilter) => {
                let Some(literal) = prefilter.find(text, at) else { return Ok(None) };
                self.reverse.dfa().backwards(
                    cache,
                    Origin::Everywhere,
                    text,
                    literal,
                    at,
                )
            }
        }
    }
    // ANCHOR_END: skip
}
