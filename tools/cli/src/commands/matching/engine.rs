//! Choosing the automaton that `match` runs, and running it.

use std::io::{self, Write};

use ch01_automata::{Dfa, Nfa, NfaRun, SymbolSet};
use ch03_subset::{LimitError, Limits, determinize};
use ch04_minimize::minimize;

use crate::language::Stage;

/// Below this many states times symbols, simulating the NFA takes a few milliseconds
/// at worst, while building the DFA might take a second and then fail.
const SMALL_JOB: usize = 1_000_000;

pub enum Engine<'a> {
    Nfa(&'a Nfa, NfaRun<'a>),
    Dfa(Dfa),
}

impl<'a> Engine<'a> {
    /// The engine asked for, or else the quickest. `workload` is the length of all the
    /// words together, if that is known.
    pub fn choose(
        nfa: &'a Nfa,
        asked: Option<Stage>,
        workload: Option<usize>,
        limits: Limits,
    ) -> Result<Self, LimitError> {
        let simulate = || Self::Nfa(nfa, NfaRun::new(nfa));
        let minimal = || determinize(nfa, limits).map(|dfa| Self::Dfa(minimize(&dfa)));
        match asked {
            Some(Stage::Nfa) => Ok(simulate()),
            Some(Stage::Dfa) => determinize(nfa, limits).map(Self::Dfa),
            Some(Stage::Min) => minimal(),
            None if workload.is_some_and(|n| n < SMALL_JOB / nfa.state_count()) => {
                Ok(simulate())
            }
            None => Ok(minimal().unwrap_or_else(|_| simulate())),
        }
    }

    pub fn accepts(&mut self, word: &str) -> bool {
        match self {
            Self::Nfa(_, run) => run.accepts(word),
            Self::Dfa(dfa) => dfa.accepts(word),
        }
    }

    /// Writes an indented line for the start, and one for each symbol.
    pub fn trace(&self, word: &str, out: &mut dyn Write) -> io::Result<()> {
        let mut line = |symbol: Option<char>, states: String| {
            let read = symbol.map_or("start".into(), |c| SymbolSet::from(c).label());
            writeln!(out, "  {read:<6} {states}")
        };
        match self {
            Self::Nfa(nfa, _) => nfa.trace(word).try_for_each(|step| {
                let names: Vec<_> =
                    step.states.iter().map(|&state| nfa.name(state)).collect();
                line(step.symbol, format!("{{{}}}", names.join(",")))
            }),
            Self::Dfa(dfa) => dfa.trace(word).try_for_each(|step| {
                line(
                    step.symbol,
                    step.state.map_or("trap".into(), |state| dfa.name(state)),
                )
            }),
        }
    }
}
