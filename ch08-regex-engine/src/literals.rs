//! Finding fixed strings that every match must begin with, end with or contain.

use ch07_string_search::frequency;
use regex_syntax::hir::{Class, Hir, HirKind, Repetition};
use rustc_hash::FxHashSet;

/// The most members of a class that are listed.
const MAX_CLASS: usize = 10;
/// The most literals that a concatenation may multiply out to.
const MAX_PRODUCT: usize = 64;
/// The branches of a union share this many between them, but each may have a few.
const MAX_UNION: usize = 256;
const MIN_SHARE: usize = 4;
/// A literal longer than this grows no more.
const MAX_LENGTH: usize = 64;
/// The most rounds of a repetition that are written out.
const MAX_COPIES: u32 = 8;

// ANCHOR: literal
/// Every match begins with one of these, and they are in order of preference.
#[derive(Clone, Debug)]
pub struct Literals(Vec<Literal>);

#[derive(Clone, Debug, Hash, PartialEq, Eq)]
struct Literal {
    bytes: Vec<u8>,
    /// Whether it is all of a match, so that what follows in the pattern follows it.
    is_whole: bool,
}
// ANCHOR_END: literal

/// Which end of a match to work from. From the back, literals are spelt backwards until
/// they are finished.
#[derive(Clone, Copy, PartialEq)]
enum End {
    Front,
    Back,
}

impl Literals {
    /// For the concatenation of `parts`.
    pub fn prefixes(parts: &[&Hir]) -> Self {
        concat(parts.iter().copied(), End::Front, MAX_PRODUCT).without_repeats()
    }

    /// The same, except that every match ends with one.
    pub fn suffixes(parts: &[&Hir]) -> Self {
        let mut literals = concat(parts.iter().copied().rev(), End::Back, MAX_PRODUCT)
            .without_repeats();
        literals.0.iter_mut().for_each(|literal| literal.bytes.reverse());
        literals
    }

    pub fn needles(&self) -> impl ExactSizeIterator<Item = &[u8]> + Clone {
        self.0.iter().map(|literal| &literal.bytes[..])
    }

    /// Whether they can be searched for: an empty one would be found everywhere.
    pub fn are_usable(&self) -> bool {
        self.needles().all(|needle| !needle.is_empty())
    }

    /// Whether they are just the matches, if the pattern has no assertions.
    pub fn are_whole(&self) -> bool {
        self.0.iter().all(|literal| literal.is_whole)
    }

    /// A guess at the share of offsets in ordinary text at which one of them begins.
    /// Four bytes of each are enough to go by, since letters come together far more
    /// often than by chance.
    pub fn commonness(&self) -> f64 {
        let chance = |&byte: &u8| f64::from(frequency(byte)) / 10_000.0;
        self.needles()
            .map(|needle| needle.iter().take(4).map(chance).product::<f64>())
            .sum()
    }

    /// How many bytes at the front they all have in common.
    pub fn common_length(&self) -> usize {
        let Some(first) = self.needles().next() else { return 0 };
        let in_common = |needle: &[u8]| {
            first.iter().zip(needle).take_while(|(a, b)| a == b).count()
        };
        self.needles().map(in_common).min().unwrap_or(0)
    }

    /// The first `length` bytes of each. Wherever a literal begins, one of those does.
    pub fn trimmed(&self, length: usize) -> Self {
        let mut trimmed = self.clone().cut();
        trimmed.0.iter_mut().for_each(|literal| literal.bytes.truncate(length));
        trimmed.without_repeats()
    }

    fn whole(bytes: Vec<u8>) -> Self {
        Self(vec![Literal { bytes, is_whole: true }])
    }

    /// The same literals, with nothing known of what follows them.
    fn cut(mut self) -> Self {
        self.0.iter_mut().for_each(|literal| literal.is_whole = false);
        self
    }

    fn without_repeats(mut self) -> Self {
        if !self.are_whole() {
            // They can be no more than a prefilter, so two that differ only in this are
            // one.
            self = self.cut();
        }
        let mut seen = FxHashSet::default();
        self.0.retain(|literal| seen.insert(literal.clone()));
        self
    }
}

// ANCHOR: extract
/// `budget` is about how many literals there may be.
fn extract(hir: &Hir, end: End, budget: usize) -> Literals {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => Literals::whole(Vec::new()),
        HirKind::Literal(literal) => spelt(&literal.0, end),
        HirKind::Class(class) => match members(class) {
            Some(members) => union(members.iter().map(|member| spelt(member, end))),
            // All that we know is that it begins with the empty string.
            None => Literals::whole(Vec::new()).cut(),
        },
        HirKind::Capture(group) => extract(&group.sub, end, budget),
        HirKind::Concat(parts) if end == End::Front => {
            concat(parts.iter(), end, budget)
        }
        HirKind::Concat(parts) => concat(parts.iter().rev(), end, budget),
        HirKind::Alternation(branches) => {
            let share = (MAX_UNION / branches.len()).clamp(MIN_SHARE, budget);
            union(branches.iter().map(|branch| extract(branch, end, share)))
        }
        HirKind::Repetition(repetition) => repeat(repetition, end, budget),
    }
}
// ANCHOR_END: extract

fn spelt(bytes: &[u8], end: End) -> Literals {
    match end {
        End::Front => Literals::whole(bytes.into()),
        End::Back => Literals::whole(bytes.iter().rev().copied().collect()),
    }
}

fn members(class: &Class) -> Option<Vec<Vec<u8>>> {
    let members: Vec<Vec<u8>> = match class {
        Class::Bytes(class) => {
            let bytes = class.iter().flat_map(|range| range.start()..=range.end());
            bytes.take(MAX_CLASS + 1).map(|byte| vec![byte]).collect()
        }
        Class::Unicode(class) => {
            let symbols = class.iter().flat_map(|range| range.start()..=range.end());
            symbols
                .take(MAX_CLASS + 1)
                .map(|symbol| symbol.to_string().into())
                .collect()
        }
    };
    (members.len() <= MAX_CLASS).then_some(members)
}

fn union(branches: impl Iterator<Item = Literals>) -> Literals {
    Literals(branches.flat_map(|branch| branch.0).collect())
}

fn concat<'a>(
    parts: impl Iterator<Item = &'a Hir>,
    end: End,
    budget: usize,
) -> Literals {
    let mut literals = Literals::whole(Vec::new());
    for part in parts {
        if !literals.0.iter().any(|literal| literal.is_whole) {
            break; // Nothing more can be added to any of them.
        }
        literals = product(literals, &extract(part, end, budget), budget);
    }
    literals
}

// ANCHOR: product
/// Each whole literal of `left` followed by each of `right`, if that is not too many.
fn product(left: Literals, right: &Literals, budget: usize) -> Literals {
    let (lefts, rights) = (left.0.len(), right.0.len());
    // A list that is over the budget already may stay so, but must not grow.
    let are_too_many = lefts.saturating_mul(rights) > budget.max(lefts).max(rights);
    // A long literal may be copied once, but not for each of many.
    let has_a_long = |side: &Literals| side.needles().any(|it| it.len() > MAX_LENGTH);
    let are_too_long = has_a_long(&left) || (lefts > 1 && has_a_long(right));
    if are_too_many || are_too_long {
        return left.cut();
    }
    let mut literals = Vec::new();
    for first in left.0 {
        if !first.is_whole {
            literals.push(first); // We do not know what comes next, so it cannot grow.
            continue;
        }
        literals.extend(right.0.iter().map(|second| Literal {
            bytes: [&first.bytes[..], &second.bytes[..]].concat(),
            is_whole: second.is_whole,
        }));
    }
    Literals(literals)
}
// ANCHOR_END: product

fn repeat(repetition: &Repetition, end: End, budget: usize) -> Literals {
    let Repetition { min, max, greedy, ref sub } = *repetition;
    let once = extract(sub, end, budget);
    let never = Literals::whole(Vec::new());
    if min == 0 {
        // After one round there may be another, unless this is `?`.
        let at_least_once = if max == Some(1) { once } else { once.cut() };
        let in_order =
            if greedy { [at_least_once, never] } else { [never, at_least_once] };
        return union(in_order.into_iter());
    }
    let mut copies = never;
    for _ in 0..min.min(MAX_COPIES) {
        copies = product(copies, &once, budget);
    }
    let is_all_of_it = max == Some(min) && min <= MAX_COPIES;
    if is_all_of_it { copies } else { copies.cut() }
}
