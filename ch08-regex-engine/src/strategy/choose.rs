//! Which strategies apply to a pattern, and which of those is worth using.

use ch07_string_search::{self as search, AnyOf};
use regex_syntax::hir::Hir;

use super::Strategy::{self, *};
use super::anchored;
use super::dfas::{Dfas, Skip};
use super::facts::Facts;
use super::plan::{Finder, Plan};
use super::reason::reason;
use super::reverse::Reverse;
use super::sequence::Sequence;
use crate::dfa::{self, Want};
use crate::literals::Literals;
use crate::prefilter::Prefilter;
use crate::program::Program;
use crate::{Error, Options, backtrack};

/// Literals are worth looking for if they begin at a smaller share of offsets than
/// this.
const RARE: f64 = 1.0 / 30.0;
/// Prefixes this rare cannot be bettered.
const VERY_RARE: f64 = 1.0 / 2000.0;
/// Going back from a literal costs more than starting at one, so it must be this many
/// times as rare to be the better choice.
const HANDICAP: f64 = 8.0;
/// The backtracker is chosen if it has room for a match this long.
const USUAL_MATCH: usize = 128;

impl Plan {
    pub fn new(hir: &Hir, program: Program, options: &Options) -> Result<Self, Error> {
        let facts = Facts::new(hir, program, options);
        // ANCHOR: choose
        let is_wanted = |&strategy: &Strategy| match options.strategy {
            Some(forced) => strategy == forced,
            None => is_promising(strategy, &facts),
        };
        let mut wanted = Strategy::ALL.iter().copied().filter(is_wanted);
        let chosen = wanted.find_map(|it| Some((it, finder(it, &facts)?)));
        // ANCHOR_END: choose
        let inapplicable = Error::Inapplicable(options.strategy.unwrap_or(Nfa));
        let (strategy, finder) = chosen.ok_or(inapplicable)?;

        // A text can be too long only if a match has to be all of it.
        let is_all_of_it = facts.anchors.start && facts.anchors.end;
        let most = facts.longest.filter(|_| is_all_of_it).unwrap_or(usize::MAX);
        let lengthener = || {
            dfa::Dfa::new(facts.program.clone(), Want::AllAtAnyCost, facts.cache_size)
        };
        let names_another_engine = matches!(strategy, Backtracker | DfaThenNfa | Nfa);
        Ok(Self {
            strategy,
            reason: reason(strategy, &facts, finder.prefilter().is_some()),
            finder,
            anchors: facts.anchors,
            possible_lengths: facts.shortest..=most,
            lengthener: options.longest.then(|| lengthener().into()),
            one_pass: facts.one_pass.filter(|_| !names_another_engine),
            backtracks: !matches!(strategy, DfaThenNfa | Nfa),
            program: facts.program,
        })
    }
}

/// Whether a strategy would be a good one, if it applied.
fn is_promising(strategy: Strategy, facts: &Facts) -> bool {
    let prefixes = facts.prefixes.commonness();
    let suffixes = || facts.suffixes().commonness();
    let inner = || facts.inner().map_or(1.0, Literals::commonness);
    // With only one place to start, there is nothing to be gained by any literal.
    let can_be_bettered = prefixes >= VERY_RARE && !facts.anchors.start;
    let is_better =
        |other: f64| other < RARE && (prefixes >= RARE || HANDICAP * other < prefixes);
    match strategy {
        AnchoredLiterals | Literal | AhoCorasick | OneClass | ClassSequence => true,
        Teddy => search::Teddy::suits(facts.prefixes.needles()),
        Nfa => true,
        // The rest use a cache, which must hold two of the largest states. Such a state
        // has four bytes for every instruction.
        _ if 8 * facts.program.len() > facts.cache_size => false,
        // A literal in the middle has to be clearly rarer to be chosen over a suffix.
        ReverseSuffix | ReverseSuffixSet => {
            can_be_bettered && is_better(suffixes()) && suffixes() <= 2.0 * inner()
        }
        ReverseInner => can_be_bettered && is_better(inner()),
        Digits => can_be_bettered,
        Backtracker => backtrack::Backtracker::fits(&facts.program, USUAL_MATCH),
        ReverseAnchor | Dfa | OnePass | DfaThenNfa => true,
    }
}

/// What would find matches under a strategy, or `None` if it does not apply.
fn finder(strategy: Strategy, facts: &Facts) -> Option<Finder> {
    let dfas = |skip| Some(Finder::Dfas(Dfas::new(facts, skip).into()));
    let back_from = |literals| dfas(Skip::Beyond(Prefilter::of_literals(literals)?));
    let runs = || Sequence::new(&facts.parts).map(Finder::Sequence);
    let suffixes = || facts.suffixes().needles().len();
    // With only one place to start, there is no sense in looking for somewhere.
    let may_skip = !facts.anchors.start;
    let prefilter = || {
        let is_useful = may_skip && facts.prefixes.commonness() < RARE;
        is_useful.then(|| Prefilter::of_literals(&facts.prefixes)).flatten()
    };
    // The last four strategies with a DFA are all this. They part ways in `captures`.
    let general = || dfas(prefilter().map_or(Skip::Never, Skip::To));

    match strategy {
        AnchoredLiterals => {
            let shape = anchored::AnchoredLiterals::new(&facts.parts)?;
            Some(Finder::AnchoredLiterals(shape.into()))
        }
        Literal | Teddy | AhoCorasick => literals_alone(strategy, facts),
        OneClass if facts.parts.len() == 1 => runs(),
        ClassSequence if facts.parts.len() > 1 => runs(),
        ReverseAnchor if may_skip && facts.anchors.end => {
            Some(Finder::FromTheEnd(Reverse::new(facts).into()))
        }
        ReverseSuffix if may_skip && suffixes() == 1 => back_from(facts.suffixes()),
        ReverseSuffixSet if may_skip && suffixes() != 1 => back_from(facts.suffixes()),
        ReverseInner if may_skip => back_from(facts.inner()?),
        Digits if may_skip => dfas(Skip::To(Prefilter::of_digits(&facts.program)?)),
        // ANCHOR: general
        Dfa if !facts.has_groups => general(),
        OnePass if facts.one_pass.is_some() => general(),
        Backtracker | DfaThenNfa => general(),
        // ANCHOR_END: general
        Nfa => Some(Finder::Nfa(prefilter())),
        _ => None,
    }
}

/// Chapter 7 can do it all, if the pattern is nothing but a list of strings.
fn literals_alone(strategy: Strategy, facts: &Facts) -> Option<Finder> {
    let (literals, needles) = (&facts.prefixes, facts.prefixes.needles());
    if !literals.are_whole() || !literals.are_usable() || facts.has_assertions {
        return None;
    }
    let are_bytes = needles.clone().all(|needle| needle.len() == 1);
    Some(match strategy {
        Literal if needles.len() > 1 && !are_bytes => return None,
        Literal => Finder::Literal(AnyOf::new(needles).ok()?),
        Teddy => Finder::Teddy(search::Teddy::new(needles)),
        _ => Finder::AhoCorasick(search::AhoCorasick::new(needles).ok()?.into()),
    })
}
