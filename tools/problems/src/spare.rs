//! Why an automaton has more states than it needs.

use ch01_automata::{Dfa, Nfa, StateId};
use ch03_subset::{Limits, determinize, distances, is_equivalent};
use ch04_minimize::hopcroft;

use crate::language::short_name;

/// Every pair of an NFA's states is tried, so there must not be many states or edges.
const MAX_STATES: usize = 20;
const MAX_EDGES: usize = 100;

/// Why some state of a DFA is not needed. One trap is allowed.
pub fn in_dfa(dfa: &Dfa) -> Option<String> {
    let name = |state: StateId| short_name(&dfa.name(state));
    let (mut reached, mut stack) = (vec![false; dfa.state_count()], vec![dfa.start()]);
    while let Some(state) = stack.pop() {
        if !std::mem::replace(&mut reached[state.index()], true) {
            stack.extend(dfa.moves(state).map(|(_, to)| to));
        }
    }
    if let Some(lost) = dfa.states().find(|state| !reached[state.index()]) {
        return Some(format!("no word leads to state {}", name(lost)));
    }
    let (minimized, distances) = (hopcroft(dfa, |_| (), |_| {}), distances(dfa));
    let dead: Vec<_> =
        dfa.states().filter(|state| distances[state.index()].is_none()).collect();
    let mut blocks =
        minimized.dfa.states().map(|state| minimized.members(state)).chain([&dead[..]]);
    let &[p, q] = blocks.find_map(|block| block.first_chunk())?;
    Some(format!(
        "states {} and {} accept the same words, so they can merge",
        name(p),
        name(q)
    ))
}

/// Why some state of any automaton could go. `needs_its_trap` is for one that has to be
/// complete.
pub fn in_any(nfa: &Nfa, needs_its_trap: bool) -> Option<String> {
    if nfa.edge_count() > MAX_EDGES * MAX_EDGES {
        return None;
    }
    let name = |state: StateId| short_name(&nfa.name(state));
    let dfa = Dfa::try_from(nfa).ok();
    if let Some(reason) = dfa.as_ref().and_then(in_dfa) {
        return Some(reason);
    }
    let useful = nfa.useful_states();
    let useless = nfa.states().find(|&it| !useful[it.index()] && it != nfa.start());
    if let Some(state) = useless.filter(|_| !needs_its_trap) {
        let name = name(state);
        return Some(format!(
            "no accepted word passes through state {name}, so it can go"
        ));
    }
    let (p, q) = dfa.is_none().then(|| pair_to_merge(nfa)).flatten()?;
    Some(format!(
        "states {} and {} can merge, and it will accept the same words",
        name(p),
        name(q)
    ))
}

/// Two states of an NFA can sometimes merge though their futures differ, so we try it
/// and see.
fn pair_to_merge(nfa: &Nfa) -> Option<(StateId, StateId)> {
    if nfa.state_count() > MAX_STATES || nfa.edge_count() > MAX_EDGES {
        return None;
    }
    let limits = Limits::with_max_states(1000);
    let language = determinize(nfa, limits).ok()?;
    let is_harmless = |&(p, q): &(StateId, StateId)| {
        let merged = determinize(&merge(nfa, p, q), limits);
        merged.and_then(|it| is_equivalent(&it, &language, limits)).unwrap_or(false)
    };
    let earlier = |q: StateId| nfa.states().take(q.index()).map(move |p| (p, q));
    nfa.states().flat_map(earlier).find(is_harmless)
}

/// The automaton in which `kept` has all the edges and marks of `gone` too.
fn merge(nfa: &Nfa, kept: StateId, gone: StateId) -> Nfa {
    let renamed = |state| if state == gone { kept } else { state };
    let mut merged = Nfa::with_states(nfa.state_count());
    merged.set_start(renamed(nfa.start()));
    for state in nfa.states().filter(|&state| nfa.is_accepting(state)) {
        merged.set_accepting(renamed(state), true);
    }
    for (from, label, to) in nfa.edges() {
        merged.add_edge(renamed(from), label.clone(), renamed(to));
    }
    merged
}
