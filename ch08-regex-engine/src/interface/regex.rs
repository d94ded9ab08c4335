//! Searching for one pattern.

use std::fmt;
use std::marker::PhantomData;
use std::str::FromStr;
use std::sync::Arc;

use regex_syntax::hir::{Hir, HirKind};

use super::captures::Names;
use super::successive::Successive;
use super::{Match, Options, Text};
use crate::parse::parse;
use crate::pool::Pool;
use crate::program::Program;
use crate::strategy::{Plan, Scratch};
use crate::{Error, Strategy};

/// A compiled pattern, for texts of type `T`. Use it as [`Regex`](crate::Regex) or as
/// [`bytes::Regex`](crate::bytes::Regex).
///
/// Of the matches that start furthest left, it finds the one that the pattern prefers.
/// One search takes time linear in the text. It may be shared between threads, and a
/// clone is cheap and has scratch memory of its own.
pub struct RegexOn<T: Text + ?Sized> {
    pub(super) compiled: Arc<Compiled>,
    pub(super) pool: Box<Pool<Scratch>>,
    kind: PhantomData<fn(&T)>,
}

pub(super) struct Compiled {
    pattern: Box<str>,
    plan: Plan,
    pub names: Names,
    pub slot_count: usize,
    may_be_empty: bool,
}

impl<T: Text + ?Sized> RegexOn<T> {
    /// Compiles a pattern.
    pub fn new(pattern: &str) -> Result<Self, Error> {
        Self::with_options(pattern, &Options::default())
    }

    /// Compiles a pattern in a way of your choosing.
    pub fn with_options(pattern: &str, options: &Options) -> Result<Self, Error> {
        let hir = parse(pattern, options, T::IS_UTF8)?;
        let program = Program::compile(std::slice::from_ref(&hir), options.size_limit)?;
        let mut names = Vec::new();
        let last_group = find_groups(&hir, &mut names);
        let compiled = Arc::new(Compiled {
            pattern: pattern.into(),
            plan: Plan::new(&hir, program, options)?,
            names: names.into(),
            slot_count: 2 * (last_group + 1),
            may_be_empty: hir
                .properties()
                .minimum_len()
                .is_none_or(|length| length == 0),
        });
        Ok(Self { compiled, pool: Box::default(), kind: PhantomData })
    }

    /// Whether the pattern matches anywhere in `text`.
    #[inline]
    pub fn is_match(&self, text: &T) -> bool {
        self.shortest_match_at(text, 0).is_some()
    }

    /// If a match starts at `from` or later, an offset at which some such match ends.
    /// That is no later than the end of the first, and may be quicker to find.
    #[inline]
    pub fn shortest_match_at(&self, text: &T, from: usize) -> Option<usize> {
        let end = self.plan().early_end(&mut self.pool.lend(), text.as_ref(), from)?;
        if self.compiled.may_be_empty && !text.may_split_at(end) {
            // That was an empty match inside a character, which does not count.
            return self.find_at(text, from).map(|found| found.end());
        }
        Some(end)
    }

    /// The first match.
    #[inline]
    pub fn find<'t>(&self, text: &'t T) -> Option<Match<'t, T>> {
        self.find_at(text, 0)
    }

    /// The first match that starts at `from` or later. Unlike a search of
    /// `text[from..]`, this lets `^` and `\b` see what came before.
    #[inline]
    pub fn find_at<'t>(&self, text: &'t T, from: usize) -> Option<Match<'t, T>> {
        self.matches_from(text, from).next()
    }

    /// Each match, from left to right and without overlaps. An empty match that touches
    /// the match before it is left out.
    #[inline]
    pub fn find_iter<'t>(&self, text: &'t T) -> impl Iterator<Item = Match<'t, T>> {
        self.matches_from(text, 0)
    }

    /// The pattern.
    pub fn as_str(&self) -> &str {
        &self.compiled.pattern
    }

    /// The name of each group, from group 0, if it has one.
    pub fn capture_names(&self) -> impl ExactSizeIterator<Item = Option<&str>> {
        let name = |number| self.compiled.names.iter().find(|entry| entry.1 == number);
        (0..self.compiled.slot_count / 2).map(move |number| Some(&*name(number)?.0))
    }

    /// How it searches. The choice may differ between processors and between versions.
    pub fn strategy(&self) -> Strategy {
        self.compiled.plan.strategy
    }

    /// Why it searches that way, in words for a person.
    pub fn reason(&self) -> &str {
        &self.compiled.plan.reason
    }

    /// Its program, listed for a person.
    pub fn program(&self) -> impl fmt::Display {
        &*self.compiled.plan.program
    }

    pub(crate) fn plan(&self) -> &Plan {
        &self.compiled.plan
    }

    #[inline]
    fn matches_from<'t>(
        &self,
        text: &'t T,
        from: usize,
    ) -> impl Iterator<Item = Match<'t, T>> {
        let (mut scratch, mut matches) =
            (self.pool.lend(), Successive::starting_at(from));
        std::iter::from_fn(move || {
            let search = |from| self.plan().find(&mut scratch, text.as_ref(), from);
            Some(Match::new(text, matches.next(text, search)?))
        })
    }
}

/// Collects the names of the groups, and returns the number of the last group.
fn find_groups(hir: &Hir, names: &mut Vec<(Box<str>, usize)>) -> usize {
    let mut own = 0;
    if let HirKind::Capture(group) = hir.kind() {
        own = group.index as usize;
        names.extend(group.name.clone().map(|name| (name, own)));
    }
    hir.kind().subs().iter().map(|sub| find_groups(sub, names)).fold(own, usize::max)
}

impl<T: Text + ?Sized> Clone for RegexOn<T> {
    fn clone(&self) -> Self {
        Self {
            compiled: self.compiled.clone(),
            pool: Box::default(),
            kind: PhantomData,
        }
    }
}

impl<T: Text + ?Sized> fmt::Debug for RegexOn<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Regex").field(&self.as_str()).finish()
    }
}

/// The pattern.
impl<T: Text + ?Sized> fmt::Display for RegexOn<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl<T: Text + ?Sized> FromStr for RegexOn<T> {
    type Err = Error;

    fn from_str(pattern: &str) -> Result<Self, Error> {
        Self::new(pattern)
    }
}
