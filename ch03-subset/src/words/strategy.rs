//! A `proptest` strategy for the words of a pattern.

use ch02_thompson::{Syntax, compile};
use proptest::prelude::*;

use super::walk::Walker;
use super::{pick, preferred};
use crate::{LimitError, Limits, determinize};

/// Why a pattern gave no strategy.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PatternError {
    /// The pattern gave no NFA.
    #[error(transparent)]
    Pattern(#[from] ch02_thompson::Error),
    /// Its DFA is too large.
    #[error(transparent)]
    Limit(#[from] LimitError),
    /// It matches nothing.
    #[error("no word matches the pattern")]
    NoWords,
}

/// Words that `pattern` matches whole. They still match as they shrink.
///
/// About one symbol in four is drawn from the whole of its class, printable or not.
///
/// ```
/// proptest::proptest!(|(octet in ch03_subset::matching("1?[0-9]{1,2}").unwrap())| {
///     assert!(octet.parse::<u8>().is_ok());
/// });
/// ```
pub fn matching(pattern: &str) -> Result<BoxedStrategy<String>, PatternError> {
    let dfa = determinize(&compile(pattern, Syntax::Rust)?, Limits::default())?;
    let sets = dfa.classes().sets().iter();
    let symbols: Vec<_> = sets.map(|set| (preferred(set), set.clone())).collect();
    let walker = Walker::new(dfa);
    let longest = walker.shortest().ok_or(PatternError::NoWords)? + 32;

    // What shrinks is the walk's dice, not the word, and any dice give a valid walk.
    let dice = || prop::collection::vec(any::<u32>(), 0..2 * longest);
    let word = move |(route, spelling): (Vec<u32>, Vec<u32>)| {
        // A move uses up to two dice: whether to stop, and where to go.
        let path = walker.walk(route.len() / 2, roll(route));
        let mut choose = roll(spelling);
        let spell = |&class: &usize| {
            let (plain, any) = &symbols[class];
            pick(if choose(4) < 3 { plain } else { any }, &mut choose)
        };
        path.iter().map(spell).collect()
    };
    Ok((dice(), dice()).prop_map(word).boxed())
}

/// Makes choices from a list. A smaller die gives an earlier choice, and no die the
/// first.
fn roll(dice: Vec<u32>) -> impl FnMut(usize) -> usize {
    let mut dice = dice.into_iter();
    move |n| {
        let die = u64::from(dice.next().unwrap_or(0));
        // `die / 2³²` is a fraction below 1, and we take that fraction of `n`. With
        // `die % n`, a smaller die would not always mean an earlier choice.
        ((die * n as u64) >> 32) as usize
    }
}
