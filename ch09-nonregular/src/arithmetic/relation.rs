//! A set of tuples of numbers, as a DFA that reads them on parallel tracks.
//!
//! A symbol is a *column*: one bit from each track. Column number `c` has the bits of
//! `c`, with track 0 as the least significant, and is the `char` with that number.
//!
//! The invariant is that zeros at the end of a word never change its verdict, because
//! they do not change the numbers.

use ch01_automata::{Classes, Dfa, Nfa, StateId, SymbolSet};
use ch03_subset::{
    LimitError, Limits, complement, determinize, intersection, is_empty, union,
};

use crate::{Homomorphism, right_quotient};

/// The values of some variables that make a formula true.
#[derive(Clone, Debug)]
pub struct Relation {
    /// The variable on each track, in alphabetical order.
    pub(super) tracks: Vec<String>,
    pub(super) dfa: Dfa,
}

pub(super) fn symbol(column: usize) -> char {
    char::from_u32(column as u32).expect("there are few tracks")
}

pub(super) fn bit(column: usize, track: usize) -> bool {
    column >> track & 1 == 1
}

impl Relation {
    /// The variable on each track. Track `t` is bit `t` of a symbol's number.
    pub fn tracks(&self) -> &[String] {
        &self.tracks
    }

    /// The automaton.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// Whether no values at all are in it.
    pub fn is_empty(&self) -> bool {
        is_empty(&self.dfa)
    }

    /// Whether these values are in it. A variable that is not listed is 0.
    pub fn holds(&self, values: &[(&str, u64)]) -> bool {
        let track_of = |name| self.tracks.iter().position(|track| track == name);
        let column = |place: u32| {
            let ones = values.iter().filter(|(_, value)| value >> place & 1 == 1);
            let tracks = ones.filter_map(|&(name, _)| track_of(name));
            symbol(tracks.fold(0, |column, track| column | 1 << track))
        };
        self.dfa.accepts(&String::from_iter((0..u64::BITS).map(column)))
    }

    /// The relation with no tracks that is always true, or never.
    pub(super) fn plainly(is_true: bool) -> Self {
        Self { tracks: Vec::new(), dfa: only_zeros(is_true) }
    }

    /// The tracks that either has.
    pub(super) fn tracks_with(&self, other: &Self) -> Vec<String> {
        let mut tracks = [&self.tracks[..], &other.tracks[..]].concat();
        tracks.sort();
        tracks.dedup();
        tracks
    }

    // ANCHOR: connectives
    pub(super) fn and(&self, other: &Self, limits: Limits) -> Result<Self, LimitError> {
        let tracks = self.tracks_with(other);
        let dfa =
            intersection(&self.widened(&tracks), &other.widened(&tracks), limits)?;
        Ok(Self { tracks, dfa })
    }

    pub(super) fn or(&self, other: &Self, limits: Limits) -> Result<Self, LimitError> {
        let tracks = self.tracks_with(other);
        let dfa = union(&self.widened(&tracks), &other.widened(&tracks), limits)?;
        Ok(Self { tracks, dfa })
    }

    pub(super) fn not(&self) -> Self {
        let all_columns = symbol(0)..=symbol((1 << self.tracks.len()) - 1);
        Self {
            tracks: self.tracks.clone(),
            dfa: complement(&self.dfa, &all_columns.into()),
        }
    }

    /// The DFA on more tracks, which pays no heed to the new ones.
    fn widened(&self, tracks: &[String]) -> Dfa {
        erasing(tracks, &self.tracks).preimage(&self.dfa)
    }
    // ANCHOR_END: connectives

    // ANCHOR: project
    /// The values of the other variables that go with some value of this one.
    pub(super) fn project(
        &self,
        variable: &str,
        limits: Limits,
    ) -> Result<Self, LimitError> {
        let mut tracks = self.tracks.clone();
        tracks.retain(|track| track != variable);
        // With a track rubbed out of every label, the machine has to guess its bits.
        let guessing = erasing(&self.tracks, &tracks).image(&Nfa::from(&self.dfa));
        let dfa = determinize(&guessing, limits)?;
        // The guessed number may be longer than the others, and need more columns.
        Ok(Self { tracks, dfa: right_quotient(&dfa, &only_zeros(true)) })
    }
    // ANCHOR_END: project
}

/// The homomorphism that turns a column on the tracks `all` into one on the tracks
/// `kept`, by leaving the other bits out.
fn erasing(all: &[String], kept: &[String]) -> Homomorphism {
    let places =
        Vec::from_iter((0..all.len()).filter(|&track| kept.contains(&all[track])));
    let narrowed = |column| {
        let ones = places.iter().enumerate().filter(|&(_, &track)| bit(column, track));
        symbol(ones.map(|(track, _)| 1 << track).sum())
    };
    Homomorphism::new(
        (0..1 << all.len()).map(|column| (symbol(column), narrowed(column))),
    )
}

/// One state, with a loop for the column of zeros.
fn only_zeros(accepts: bool) -> Dfa {
    let classes = Classes::new([&SymbolSet::from(symbol(0))]);
    Dfa::from_table(classes, vec![Some(StateId::new(0))], vec![accepts])
        .expect("the row is full")
}
