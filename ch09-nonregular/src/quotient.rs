//! Cutting something off the beginning or the end of every word. None of these changes
//! an edge. They change only where the machine starts, or where it accepts.

use ch01_automata::{Classes, Dfa, Label, Nfa, StateId};
use ch03_subset::{Predecessors, distances};
use rustc_hash::FxHashSet;

// ANCHOR: residual
/// A DFA for the words that may follow `prefix`.
pub fn residual(dfa: &Dfa, prefix: &str) -> Dfa {
    match after(dfa, dfa.start(), prefix) {
        Some(state) => same_edges(dfa, state, |it| dfa.is_accepting(it)),
        None => same_edges(dfa, dfa.start(), |_| false),
    }
}
// ANCHOR_END: residual

// ANCHOR: prefixes
/// A DFA for the beginnings of the words of `dfa`.
pub fn prefixes(dfa: &Dfa) -> Dfa {
    let distances = distances(dfa);
    same_edges(dfa, dfa.start(), |state| distances[state.index()].is_some())
}

/// An NFA for the endings of the words of `nfa`.
pub fn suffixes(nfa: &Nfa) -> Nfa {
    let useful = nfa.useful_states();
    let mut endings = nfa.clone();
    let start = endings.add_state();
    endings.set_start(start);
    for state in nfa.states().filter(|state| useful[state.index()]) {
        endings.add_edge(start, Label::Epsilon, state);
    }
    endings
}
// ANCHOR_END: prefixes

// ANCHOR: right
/// A DFA for the words that some word of `endings` completes to a word of `dfa`.
pub fn right_quotient(dfa: &Dfa, endings: &Dfa) -> Dfa {
    let hopeful = pairs_that_can_both_accept(dfa, endings);
    same_edges(dfa, dfa.start(), |state| hopeful.contains(&(state, endings.start())))
}
// ANCHOR_END: right

/// An NFA for what is left of the words of `dfa` when a word of `beginnings` is taken
/// off the front.
pub fn left_quotient(dfa: &Dfa, beginnings: &Dfa) -> Nfa {
    let mut rest = Nfa::from(dfa);
    let start = rest.add_state();
    rest.set_start(start);
    let columns = shared_columns(dfa, beginnings);
    let mut pairs = vec![(dfa.start(), beginnings.start())];
    let mut seen = FxHashSet::from_iter(pairs.clone());
    while let Some((p, q)) = pairs.pop() {
        if beginnings.is_accepting(q) {
            rest.add_edge(start, Label::Epsilon, p);
        }
        let next = |&(left, right): &(usize, usize)| {
            dfa.row(p)[left].zip(beginnings.row(q)[right])
        };
        pairs.extend(columns.iter().filter_map(next).filter(|&pair| seen.insert(pair)));
    }
    rest
}

/// The pairs of states from which one word leads both DFAs to accept. We search the
/// product backwards, from the pairs that accept already.
fn pairs_that_can_both_accept(
    left: &Dfa,
    right: &Dfa,
) -> FxHashSet<(StateId, StateId)> {
    let accepting =
        |dfa: &Dfa| Vec::from_iter(dfa.states().filter(|&it| dfa.is_accepting(it)));
    let mut pairs = Vec::new();
    for q in accepting(right) {
        pairs.extend(accepting(left).into_iter().map(|p| (p, q)));
    }
    let mut found = FxHashSet::from_iter(pairs.clone());
    let columns = FxHashSet::from_iter(shared_columns(left, right));
    let (into_left, into_right) = (Predecessors::new(left), Predecessors::new(right));
    while let Some((p, q)) = pairs.pop() {
        for (left_class, before_p) in into_left.of(p) {
            for (right_class, before_q) in into_right.of(q) {
                let is_one_symbol = columns.contains(&(left_class, right_class));
                if is_one_symbol && found.insert((before_p, before_q)) {
                    pairs.push((before_p, before_q));
                }
            }
        }
    }
    found
}

/// Each pair of a column of one table and a column of the other that share a symbol.
fn shared_columns(left: &Dfa, right: &Dfa) -> Vec<(usize, usize)> {
    let mut columns = Vec::new();
    for (class, symbols) in left.classes().sets().iter().enumerate() {
        let others = right.classes().classes_in(symbols);
        columns.extend(others.into_iter().map(|other| (class, other)));
    }
    columns
}

/// Where a word leads from a state, or `None` for the trap.
pub(crate) fn after(dfa: &Dfa, from: StateId, word: &str) -> Option<StateId> {
    word.chars().try_fold(from, |state, symbol| dfa.next(state, symbol))
}

fn same_edges(dfa: &Dfa, start: StateId, accepts: impl Fn(StateId) -> bool) -> Dfa {
    let row = |state| dfa.row(state).iter().copied();
    rebuilt(dfa, start, dfa.classes().clone(), row, accepts)
}

/// A DFA on the states of `dfa`, with this start, these rows and these marks.
pub(crate) fn rebuilt<Row: Iterator<Item = Option<StateId>>>(
    dfa: &Dfa,
    start: StateId,
    classes: Classes,
    row: impl Fn(StateId) -> Row,
    accepts: impl Fn(StateId) -> bool,
) -> Dfa {
    // A table starts in its state 0, so that state and `start` change places.
    let swap = |state: StateId| match state {
        _ if state == start => StateId::new(0),
        _ if state.index() == 0 => start,
        _ => state,
    };
    let cells = dfa.states().map(swap).flat_map(row).map(|cell| cell.map(swap));
    let accepting = dfa.states().map(swap).map(accepts).collect();
    Dfa::from_table(classes, cells.collect(), accepting).expect("every row is full")
}
