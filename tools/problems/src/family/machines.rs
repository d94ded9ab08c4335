//! Making and measuring the small automata that the families need.

use automata_files::Automaton;
use ch01_automata::{Classes, Dfa, Nfa, StateId, SymbolSet};
use ch02_thompson::{Syntax, compile};
use ch03_subset::{
    Limits, complement, determinize, is_empty, is_equivalent, is_finite,
};
use ch04_minimize::minimize;

/// Why nothing in a family can pass a limit or fail to parse.
pub const SMALL: &str = "a family's automata and patterns are small and well formed";

/// The DFA with a column for each symbol. `rows` has each state's targets.
pub fn from_rows(
    alphabet: &str,
    rows: &[Vec<Option<usize>>],
    accepting: &[bool],
) -> Dfa {
    let columns = Vec::from_iter(alphabet.chars().map(SymbolSet::from));
    let cells = rows.iter().flatten().map(|cell| cell.map(StateId::new)).collect();
    Dfa::from_table(Classes::new(&columns), cells, accepting.into()).expect(SMALL)
}

/// The DFA whose states are the things that `next` can come to remember, numbered in
/// the order in which a breadth-first search meets them.
pub fn remembering<Memory: Clone + PartialEq>(
    alphabet: &str,
    start: Memory,
    next: impl Fn(&Memory, char) -> Option<Memory>,
    accepts: impl Fn(&Memory) -> bool,
) -> Dfa {
    let mut memories = vec![start];
    let mut rows = Vec::new();
    while let Some(memory) = memories.get(rows.len()).cloned() {
        let mut number = |target: Memory| {
            memories.iter().position(|known| *known == target).unwrap_or_else(|| {
                memories.push(target);
                memories.len() - 1
            })
        };
        let targets =
            alphabet.chars().map(|symbol| next(&memory, symbol).map(&mut number));
        rows.push(targets.collect());
    }
    from_rows(alphabet, &rows, &Vec::from_iter(memories.iter().map(accepts)))
}

/// The same DFA without its unreachable states, and with the others called `A`, `B` and
/// so on from the start outwards.
pub fn lettered(dfa: &Dfa, alphabet: &str) -> Dfa {
    let next = |&state: &StateId, symbol| dfa.next(state, symbol);
    let ordered = remembering(alphabet, dfa.start(), next, |&it| dfa.is_accepting(it));
    let letters = ('A'..='Z').take(ordered.state_count()).map(String::from).collect();
    ordered.with_names(letters).expect(SMALL)
}

/// The minimal DFA of an automaton.
pub fn of_nfa(nfa: &Nfa, alphabet: &str) -> Dfa {
    let nfa = nfa.clone().with_alphabet(&alphabet.into());
    minimize(&determinize(&nfa, Limits::default()).expect(SMALL))
}

/// The minimal DFA of a pattern in the Rust syntax.
pub fn of_pattern(pattern: &str, alphabet: &str) -> Dfa {
    of_nfa(&compile(pattern, Syntax::Rust).expect(SMALL), alphabet)
}

pub fn opposite(dfa: &Dfa, alphabet: &str) -> Dfa {
    minimize(&complement(dfa, &alphabet.into()))
}

pub fn are_equivalent(left: &Dfa, right: &Dfa) -> bool {
    is_equivalent(left, right, Limits::default()).expect(SMALL)
}

/// Whether there are endlessly many words in the language, and some outside it.
pub fn is_interesting(dfa: &Dfa, alphabet: &str) -> bool {
    !is_finite(dfa) && !is_empty(&opposite(dfa, alphabet))
}

/// How many arrows of its diagram join two different states. The more there are, the
/// longer its regex.
pub fn crossings(dfa: &Dfa) -> usize {
    let graph = Nfa::from(dfa);
    let leaving =
        |from| graph.arrows_from(from).iter().filter(|it| it.to != from).count();
    graph.states().map(leaving).sum()
}

/// An automaton as a [`Spec`](crate::Spec) holds it, with a column for each symbol.
pub fn table(automaton: &Automaton, alphabet: &str) -> Option<String> {
    let columns = Vec::from_iter(alphabet.chars().map(SymbolSet::from));
    Some(automaton.table_with(&columns).to_string())
}

/// 1 up to `easy`, 2 up to `medium`, and 3 beyond.
pub fn difficulty(size: usize, easy: usize, medium: usize) -> u8 {
    1 + u8::from(size > easy) + u8::from(size > medium)
}
