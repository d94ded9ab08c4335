//! From an automaton that reads symbols to one that reads their UTF-8 bytes.
//!
//! Byte `b` is written as the symbol with the number `b`, so the result is an ordinary
//! automaton, and chapters 3 and 4 apply to it.

use ch01_automata::{Dfa, Label, Nfa, StateId, SymbolSet};
use ch03_subset::{LimitError, Limits, determinize};
use ch04_minimize::minimize;
use regex_syntax::utf8::Utf8Sequences;
use rustc_hash::FxHashMap;

// ANCHOR: lower
/// The minimal DFA for the UTF-8 encodings of the words of `dfa`, with each byte as
/// the symbol of the same number.
pub fn lower_to_bytes(dfa: &Dfa, limits: Limits) -> Result<Dfa, LimitError> {
    let sets = dfa.classes().sets().iter();
    let spellings = sets.map(spelling).collect::<Result<Vec<_>, _>>()?;
    let mut nfa = Nfa::with_states(dfa.state_count());
    nfa.set_start(dfa.start());

    // Moves with the same class and target share one copy of the spelling.
    let mut copies = FxHashMap::default();
    for from in dfa.states() {
        nfa.set_accepting(from, dfa.is_accepting(from));
        for (class, to) in dfa.moves(from) {
            let copy = copies.entry((class, to));
            let first =
                *copy.or_insert_with(|| splice(&mut nfa, &spellings[class], to));
            nfa.add_edge(from, Label::Epsilon, first);
            check_size(&nfa, limits)?;
        }
    }
    Ok(minimize(&determinize(&nfa, limits)?))
}
// ANCHOR_END: lower

/// The minimal DFA for the encodings of the symbols in `class`, as a graph.
fn spelling(class: &SymbolSet) -> Result<Nfa, LimitError> {
    let mut nfa = Nfa::new();
    let ranges = class.ranges().iter();
    for sequence in ranges.flat_map(|&(first, last)| Utf8Sequences::new(first, last)) {
        // A sequence has a range for each byte of an encoding, and becomes one path.
        let mut from = nfa.start();
        for range in sequence.as_slice() {
            let bytes = char::from(range.start)..=char::from(range.end);
            let to = nfa.add_state();
            nfa.add_edge(from, Label::Symbols(bytes.into()), to);
            from = to;
        }
        nfa.set_accepting(from, true);
    }
    // Minimizing makes the paths share their beginnings and their ends.
    Ok(Nfa::from(&minimize(&determinize(&nfa, Limits::default())?)))
}

/// Copies `spelling` into `nfa` so that it ends in `end`, and returns its start. No
/// encoding is the beginning of another, so nothing leaves its accepting state.
fn splice(nfa: &mut Nfa, spelling: &Nfa, end: StateId) -> StateId {
    let copy = |state| if spelling.is_accepting(state) { end } else { nfa.add_state() };
    let copies: Vec<StateId> = spelling.states().map(copy).collect();
    for (from, bytes, to) in spelling.edges() {
        nfa.add_edge(copies[from.index()], bytes.clone(), copies[to.index()]);
    }
    copies[spelling.start().index()]
}

/// Gives up early on an NFA many times larger than its DFA is allowed to be.
fn check_size(nfa: &Nfa, limits: Limits) -> Result<(), LimitError> {
    let max_states = limits.max_states();
    let fits = nfa.state_count() / 4 <= max_states.max(1000);
    if fits { Ok(()) } else { Err(LimitError::States(max_states)) }
}
