//! Inputs for tests. Each list has the smallest first, so the first failure is a small
//! one.

use std::collections::BTreeSet;

use automata_files::Automaton;
use ch01_automata::{Classes, Dfa, Label, Nfa, StateId, SymbolSet};
use rand::prelude::*;
use rand::rngs::Xoshiro256PlusPlus;

/// Every word over `symbols`, up to a length.
pub fn words(symbols: &str, max_length: usize) -> Vec<String> {
    let (mut words, mut done) = (vec![String::new()], 0);
    while let Some(word) = words.get(done).cloned() {
        if word.chars().count() < max_length {
            words.extend(symbols.chars().map(|symbol| format!("{word}{symbol}")));
        }
        done += 1;
    }
    words
}

/// Some hundreds of NFAs over `a` and `b`, with ε-edges, cycles and useless states.
pub fn nfas() -> Vec<Nfa> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let labels =
        [Label::Epsilon, Label::Symbols('a'.into()), Label::Symbols('b'.into())];
    let mut nfa = |count: usize| {
        let mut nfa = Nfa::with_states(count);
        for _ in 0..random.random_range(1..=2 * count + 1) {
            let [from, to] =
                [(); 2].map(|()| StateId::new(random.random_range(0..count)));
            nfa.add_edge(from, labels[random.random_range(0..3)].clone(), to);
        }
        nfa.states()
            .for_each(|state| nfa.set_accepting(state, random.random_ratio(2, 5)));
        nfa.set_start(StateId::new(random.random_range(0..count)));
        nfa.with_alphabet(&"ab".into())
    };
    let mut nfas: Vec<Nfa> = (0..400).map(|i| nfa(1 + i / 70)).collect();
    nfas.sort_by_key(|nfa| (nfa.state_count(), nfa.edge_count()));
    nfas
}

/// Some hundreds of DFAs over `a` and `b`. Many are partial, and many are not minimal.
pub fn dfas() -> Vec<Dfa> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(2);
    let classes = Classes::new(&[SymbolSet::from('a'), 'b'.into()]);
    let mut dfa = |count: usize| {
        let cell = |_| {
            random
                .random_ratio(4, 5)
                .then(|| StateId::new(random.random_range(0..count)))
        };
        let table = (0..2 * count).map(cell).collect();
        let accepting = (0..count).map(|_| random.random_ratio(2, 5)).collect();
        Dfa::from_table(classes.clone(), table, accepting).expect("every row is full")
    };
    // A table starts at its first row, and an answer must not take that for granted.
    let started_last = |dfa: Dfa| {
        let mut nfa = Nfa::from(&dfa);
        nfa.set_start(StateId::new(dfa.state_count() - 1));
        Dfa::try_from(&nfa).expect("it has the edges of a DFA")
    };
    let mut all: Vec<Dfa> = (0..400).map(|i| dfa(1 + i / 60)).collect();
    all.extend((0..40).map(|_| started_last(dfa(4))));
    all
}

/// The states whose numbers are the bits of `bits`.
pub fn set(bits: usize) -> BTreeSet<StateId> {
    (0..16).filter(|i| bits >> i & 1 == 1).map(StateId::new).collect()
}

/// An NFA, for a report.
pub fn show(nfa: &Nfa) -> String {
    format!("automaton\n\n{}", table(Automaton::Nfa(nfa.clone())))
}

/// A DFA, for a report. A state's name is its number, as `{:?}` writes it.
pub fn show_dfa(dfa: &Dfa) -> String {
    let numbered = dfa
        .clone()
        .with_names(dfa.states().map(|state| format!("{state:?}")).collect());
    format!("DFA\n\n{}", table(Automaton::Dfa(numbered.expect("the numbers differ"))))
}

fn table(automaton: Automaton) -> String {
    automaton.table().to_string().lines().map(|line| format!("    {line}\n")).collect()
}
