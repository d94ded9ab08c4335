//! Things that JFLAP takes literally, and that their authors seldom mean so.

use std::collections::BTreeMap;

use roxmltree::Node;

use super::{Options, Remark, excerpt, fault};
use crate::read::Weight;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Doubt {
    Commas,
    BareRange,
    Lambda,
    Space,
    Bracket,
    Initials,
    Bar,
    EmptyInRegex,
    Choice,
    LambdaInRule,
    SignInRule,
    StartVariable,
    /// It is course notation, which the alphabet explains.
    Understood,
    /// The example is a word that JFLAP rejects.
    NoClosure,
    /// The same, when the automaton is too large to find such a word.
    MaybeNoClosure,
}

impl Doubt {
    fn explain(self, example: &str, options: &Options) -> String {
        match self {
            Self::Commas => format!(
                "JFLAP reads {example} as those characters in a row, commas and all; \
                 draw an arrow for each symbol, or {} reads such a list as a choice",
                options.split_commas_name.unwrap_or("splitting at commas")
            ),
            Self::BareRange => format!(
                "JFLAP reads {example} as those characters in a row; a range is \
                 written [a-z]"
            ),
            Self::Lambda => format!(
                "JFLAP reads the letter in {example} as a symbol; \
                 a transition that reads nothing has an empty label"
            ),
            Self::Space => format!("JFLAP reads the space in {example} as a symbol"),
            Self::Bracket => format!(
                "{example} is not one range like [a-z]; JFLAP takes a range from the \
                 first and third characters after the [ and ignores the rest, or if \
                 there are too few, fails; here such a label is literal"
            ),
            Self::Initials => format!(
                "several states are initial, and JFLAP starts in the one with the \
                 highest id, {example}"
            ),
            Self::Bar => format!(
                "JFLAP reads the | or ∪ in {example} as a symbol; its union is +"
            ),
            Self::EmptyInRegex => format!(
                "JFLAP reads the ε or ∅ in {example} as a symbol; its empty word is ! \
                 or λ"
            ),
            Self::Choice => format!(
                "JFLAP reads {example} as those characters in a row; for a choice, \
                 draw an \
                 arrow for each symbol"
            ),
            Self::LambdaInRule => format!(
                "JFLAP reads the letter in {example} as a symbol; a rule for the \
                 empty word \
                 has nothing on its right side"
            ),
            Self::SignInRule => format!(
                "JFLAP reads a | or a space in {example} as a symbol; give each \
                 choice a rule \
                 of its own"
            ),
            Self::StartVariable => format!(
                "the start variable is taken to be that of the first rule, {example}, \
                 though \
                 there are rules for S too"
            ),
            Self::Understood => format!(
                "{example} is read as notation, since the alphabet cannot spell it; \
                 JFLAP \
                 itself would take it for symbols"
            ),
            Self::NoClosure => format!(
                "JFLAP 7.1 follows no empty transition straight after a range, so it \
                 rejects \
                 {example}, which is accepted here"
            ),
            Self::MaybeNoClosure => format!(
                "JFLAP 7.1 follows no empty transition straight after a range, so it \
                 may \
                 reject words that are accepted here; see {example}"
            ),
        }
    }

    fn weight(self) -> Weight {
        match self {
            Self::Understood => Weight::Aside,
            Self::NoClosure | Self::MaybeNoClosure | Self::StartVariable => {
                Weight::Ambiguity
            }
            _ => Weight::Doubt,
        }
    }
}

/// For each kind of doubt: where it first arose, the text there, and how often in all.
#[derive(Default)]
pub(super) struct Doubts<'a>(BTreeMap<Doubt, (Node<'a, 'a>, String, usize)>);

impl<'a> Doubts<'a> {
    pub fn note(&mut self, doubt: Doubt, node: Node<'a, 'a>, text: &str) {
        self.0.entry(doubt).or_insert_with(|| (node, excerpt(text), 0)).2 += 1;
    }

    pub fn remarks(self, options: &Options) -> impl Iterator<Item = Remark> {
        self.0.into_iter().map(|(doubt, (node, example, count))| {
            let places = if count == 1 { "place" } else { "places" };
            let message = doubt.explain(&example, options);
            fault(node, format!("{message} ({count} {places})"))
                .weighing(doubt.weight())
        })
    }
}
