//! Searching for many patterns in one pass.

use std::fmt;
use std::marker::PhantomData;
use std::ops::ControlFlow;
use std::sync::Arc;

use regex_syntax::hir::{Hir, Look};

use super::{Options, Text};
use crate::Error;
use crate::dfa::{Cache, Dfa, Origin, Want};
use crate::parse::parse;
use crate::pool::Pool;
use crate::program::Program;

/// Patterns that are searched for together, in texts of type `T`. Use it as
/// [`RegexSet`](crate::RegexSet) or as [`bytes::RegexSet`](crate::bytes::RegexSet).
///
/// ```
/// let set = ch08_regex_engine::RegexSet::new([r"\d", "^x", "b+$"])?;
/// assert_eq!(set.matches("4bb"), [0, 2]);
/// # Ok::<(), ch08_regex_engine::Error>(())
/// ```
pub struct RegexSetOn<T: Text + ?Sized> {
    patterns: Arc<[String]>,
    dfa: Arc<Dfa>,
    origin: Origin,
    pool: Box<Pool<Cache>>,
    kind: PhantomData<fn(&T)>,
}

impl<T: Text + ?Sized> RegexSetOn<T> {
    /// Compiles the patterns.
    pub fn new(patterns: impl IntoIterator<Item: AsRef<str>>) -> Result<Self, Error> {
        Self::with_options(patterns, &Options::default())
    }

    /// Compiles the patterns in a way of your choosing.
    pub fn with_options(
        patterns: impl IntoIterator<Item: AsRef<str>>,
        options: &Options,
    ) -> Result<Self, Error> {
        let patterns: Arc<[String]> =
            patterns.into_iter().map(|it| it.as_ref().into()).collect();
        let hirs = patterns.iter().map(|it| parse(it, options, T::IS_UTF8));
        let hirs: Vec<Hir> = hirs.collect::<Result<_, _>>()?;
        let is_anchored =
            |hir: &Hir| hir.properties().look_set_prefix().contains(Look::Start);
        let are_anchored = hirs.iter().all(is_anchored);
        // At its worst the lazy DFA is a PikeVM with some bookkeeping, and still
        // linear.
        let program = Program::compile(&hirs, options.size_limit)?.into();
        Ok(Self {
            patterns,
            dfa: Dfa::new(program, Want::AllAtAnyCost, options.cache_size).into(),
            origin: if are_anchored { Origin::Anchored } else { Origin::Seeking },
            pool: Box::default(),
            kind: PhantomData,
        })
    }

    /// Whether any of the patterns matches.
    pub fn is_match(&self, text: &T) -> bool {
        let mut any = false;
        self.search(text, |_| {
            any = true;
            ControlFlow::Break(())
        });
        any
    }

    /// The numbers of the patterns that match somewhere, ascending from 0.
    pub fn matches(&self, text: &T) -> Vec<usize> {
        // ANCHOR: matches
        let count = self.patterns.len();
        let mut has_matched = vec![false; count];
        let mut unmatched = count;
        self.search(text, |patterns| {
            for &pattern in patterns {
                if !has_matched[pattern as usize] {
                    has_matched[pattern as usize] = true;
                    unmatched -= 1;
                }
            }
            // Once every pattern has matched, the rest of the text can change nothing.
            if unmatched == 0 {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        (0..count).filter(|&pattern| has_matched[pattern]).collect()
        // ANCHOR_END: matches
    }

    /// The patterns, in the order of their numbers.
    pub fn patterns(&self) -> &[String] {
        &self.patterns
    }

    fn search(&self, text: &T, mut found: impl FnMut(&[u32]) -> ControlFlow<()>) {
        // Only an empty match can end inside a character.
        let found = |end, patterns: &[u32]| match text.may_split_at(end) {
            true => found(patterns),
            false => ControlFlow::Continue(()),
        };
        let mut cache = self.pool.lend();
        let searched =
            self.dfa.each_match(cache.get(), self.origin, text.as_ref(), found);
        searched.expect("this DFA never gives up");
    }
}

impl<T: Text + ?Sized> Clone for RegexSetOn<T> {
    fn clone(&self) -> Self {
        let (patterns, dfa) = (self.patterns.clone(), self.dfa.clone());
        Self { patterns, dfa, pool: Box::default(), ..*self }
    }
}

impl<T: Text + ?Sized> fmt::Debug for RegexSetOn<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("RegexSet").field(&self.patterns).finish()
    }
}
