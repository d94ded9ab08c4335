//! Carrying out a strategy.

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

use ch07_string_search::{AhoCorasick, AnyOf, Match, Searcher, Teddy};

use super::Strategy;
use super::anchored::AnchoredLiterals;
use super::dfas::{Caches, Dfas, HandOver, Skip};
use super::facts::Anchors;
use super::reverse::Reverse;
use super::sequence::Sequence;
use crate::backtrack::Backtracker;
use crate::dfa::{Cache, Dfa, GaveUp, Origin, Search};
use crate::one_pass::OnePass;
use crate::pikevm::{Fit, PikeVm};
use crate::pool::Loan;
use crate::prefilter::Prefilter;
use crate::program::Program;

/// A pattern, ready to be searched for.
#[derive(Debug)]
pub struct Plan {
    pub strategy: Strategy,
    pub reason: String,
    pub program: Arc<Program>,
    pub(super) finder: Finder,
    pub(super) anchors: Anchors,
    /// How many bytes there may be from the offset that is searched from to the end of
    /// the text. With any other number there is no match.
    pub(super) possible_lengths: RangeInclusive<usize>,
    /// If the longest match is wanted, the DFA that finds its end.
    pub(super) lengthener: Option<Box<Dfa>>,
    /// The engines that find groups, if they are to be used.
    pub(super) one_pass: Option<OnePass>,
    pub(super) backtracks: bool,
}

// ANCHOR: finder
/// What finds the two ends of a match.
#[derive(Debug)]
pub(super) enum Finder {
    AnchoredLiterals(Box<AnchoredLiterals>),
    Literal(AnyOf),
    Teddy(Teddy),
    AhoCorasick(Box<AhoCorasick>),
    Sequence(Sequence),
    /// The reversed DFA alone.
    FromTheEnd(Box<Reverse>),
    /// The forward DFA finds the end, and if need be the reversed one the start.
    Dfas(Box<Dfas>),
    Nfa(Option<Prefilter>),
}
// ANCHOR_END: finder

impl Finder {
    /// What finds the places at which a match may begin, if anything does.
    pub fn prefilter(&self) -> Option<&Prefilter> {
        match self {
            Self::Nfa(prefilter) => prefilter.as_ref(),
            Self::Dfas(dfas) => match &dfas.skip {
                Skip::To(prefilter) => Some(prefilter),
                Skip::Never | Skip::Beyond(_) => None,
            },
            _ => None,
        }
    }
}

/// All the memory that searches write to. Each part grows when it is first used.
#[derive(Debug, Default)]
pub struct Scratch {
    caches: Caches,
    lengthener: Cache,
    pikevm: PikeVm,
    backtracker: Backtracker,
    /// Room for the groups of a match that may not be found.
    pub slots: Vec<usize>,
}

impl Plan {
    /// Whether it is plain, without a look at the text, that there is no match.
    #[inline]
    fn is_hopeless(&self, text: &[u8], from: usize) -> bool {
        let Some(length) = text.len().checked_sub(from) else { return true };
        !self.possible_lengths.contains(&length) || (from > 0 && self.anchors.start)
    }

    /// An offset at which some match ends, no later than the first match does.
    #[inline]
    pub fn early_end(
        &self,
        scratch: &mut Loan<Scratch>,
        text: &[u8],
        from: usize,
    ) -> Option<usize> {
        if self.is_hopeless(text, from) {
            return None;
        }
        let found = match &self.finder {
            Finder::Dfas(dfas) => {
                dfas.earliest_end(&mut scratch.get().caches, text, from)
            }
            Finder::Nfa(_) => Err(GaveUp),
            // The others have no quicker way than to find the match.
            _ => Ok(self.preferred(scratch, text, from).map(|span| span.end)),
        };
        found.unwrap_or_else(|GaveUp| self.by_pikevm(scratch, text, from, &mut []))
    }

    /// The first match that starts at `from` or later.
    #[inline]
    pub fn find(
        &self,
        scratch: &mut Loan<Scratch>,
        text: &[u8],
        from: usize,
    ) -> Option<Range<usize>> {
        if self.is_hopeless(text, from) {
            return None;
        }
        let span = self.preferred(scratch, text, from)?;
        match &self.lengthener {
            Some(dfa) => {
                longest_from(dfa, &mut scratch.get().lengthener, text, span.start)
            }
            None => Some(span),
        }
    }

    // ANCHOR: find
    /// The leftmost-first match that starts at `from` or later.
    #[inline]
    fn preferred(
        &self,
        scratch: &mut Loan<Scratch>,
        text: &[u8],
        from: usize,
    ) -> Option<Range<usize>> {
        let end = text.len();
        let found = match &self.finder {
            Finder::AnchoredLiterals(all) => Ok(all.matches(text).then_some(0..end)),
            Finder::Literal(one) => Ok(one.find_at(text, from).map(Match::range)),
            Finder::Teddy(few) => Ok(few.find_at(text, from).map(Match::range)),
            Finder::AhoCorasick(many) => Ok(many.find_at(text, from).map(Match::range)),
            Finder::Sequence(sequence) => Ok(sequence.find(text, from)),
            Finder::FromTheEnd(reverse) => {
                let cache = &mut scratch.get().caches.reverse;
                match reverse.dfa().backwards(cache, Origin::Anchored, text, end, from)
                {
                    Ok(start) => Ok(start.map(|start| start..end)),
                    Err(GaveUp) => Err(HandOver { from }),
                }
            }
            Finder::Dfas(dfas) => dfas.find(&mut scratch.get().caches, text, from),
            Finder::Nfa(_) => Err(HandOver { from }),
        };
        found.unwrap_or_else(|HandOver { from }| {
            let mut slots = [0; 2];
            self.by_pikevm(scratch, text, from, &mut slots)?;
            Some(slots[0]..slots[1])
        })
    }
    // ANCHOR_END: find

    // ANCHOR: captures
    /// Finds the same match as `find`, and fills in the slots of all its groups.
    pub fn captures(
        &self,
        scratch: &mut Loan<Scratch>,
        text: &[u8],
        from: usize,
        slots: &mut [usize],
    ) -> bool {
        let program = &*self.program;
        let must_be_the_whole_text = self.anchors.start && self.anchors.end;
        if must_be_the_whole_text && let Some(one_pass) = &self.one_pass {
            // Only one span could match, so there is no need to look for it first.
            return !self.is_hopeless(text, from)
                && one_pass.search(program, text, 0..text.len(), slots);
        }
        let Some(span) = self.find(scratch, text, from) else { return false };

        if let [start, end] = slots {
            // The only group is the match itself.
            *start = span.start;
            *end = span.end;
            true
        } else if let Some(one_pass) = &self.one_pass {
            one_pass.search(program, text, span, slots)
        } else if self.backtracks && Backtracker::fits(program, span.len()) {
            scratch.get().backtracker.search(program, text, span, slots)
        } else {
            scratch
                .get()
                .pikevm
                .search(program, text, span, Fit::Whole, slots)
                .is_some()
        }
    }
    // ANCHOR_END: captures

    #[cold]
    fn by_pikevm(
        &self,
        scratch: &mut Loan<Scratch>,
        text: &[u8],
        from: usize,
        slots: &mut [usize],
    ) -> Option<usize> {
        let fit = match self.anchors.start {
            true => Fit::Anchored,
            false => Fit::Anywhere(self.finder.prefilter()),
        };
        scratch.get().pikevm.search(&self.program, text, from..text.len(), fit, slots)
    }
}

// ANCHOR: longest
/// The longest match that starts at `start`. This DFA never drops a thread, so the last
/// match that it reports is the one that ends furthest on.
fn longest_from(
    dfa: &Dfa,
    cache: &mut Cache,
    text: &[u8],
    start: usize,
) -> Option<Range<usize>> {
    let search =
        Search { text, from: start, origin: Origin::Anchored, is_hasty: false };
    let ending = dfa.forwards(cache, search, |at| Ok(Some(at)));
    Some(start..ending.expect("this DFA never gives up")?.end)
}
// ANCHOR_END: longest
