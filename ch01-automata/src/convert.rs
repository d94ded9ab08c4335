//! From a table to a graph, and from a graph that offers no choices to a table.

use rustc_hash::FxHashMap;

use crate::{BuildError, Dfa, Label, Nfa, SymbolSet};

/// Every DFA is an NFA that offers no choices. Parallel moves become one edge.
impl From<&Dfa> for Nfa {
    fn from(dfa: &Dfa) -> Self {
        let mut nfa = Nfa::with_states(dfa.state_count());
        nfa.set_start(dfa.start());
        nfa.declare(dfa.classes().alphabet());
        let sets = dfa.classes().sets();
        let mut labels = FxHashMap::default();
        for from in dfa.states() {
            nfa.set_accepting(from, dfa.is_accepting(from));
            let mut moves: Vec<_> = dfa.moves(from).collect();
            // Sorting brings the moves with one target together, for `chunk_by`.
            moves.sort_by_key(|&(_, to)| to);
            for parallel in moves.chunk_by(|(_, a), (_, b)| a == b) {
                let (first_class, to) = parallel[0];
                let symbols: SymbolSet = if parallel.len() == 1 {
                    sets[first_class].clone() // A clone copies no ranges.
                } else {
                    let classes = parallel.iter().map(|&(class, _)| &sets[class]);
                    classes.flat_map(SymbolSet::ranges).copied().collect()
                };
                // Equal labels share their storage.
                let shared = labels.entry(symbols).or_insert_with_key(SymbolSet::clone);
                nfa.add_edge(from, Label::Symbols(shared.clone()), to);
            }
        }
        let names = dfa.states().map(|state| dfa.name(state)).collect();
        nfa.with_names(names).expect("a DFA's names are distinct")
    }
}

/// Fails if the NFA does offer a choice. Chapter 3 converts those too.
impl TryFrom<&Nfa> for Dfa {
    type Error = BuildError;

    fn try_from(nfa: &Nfa) -> Result<Self, BuildError> {
        let classes = nfa.classes();
        let width = classes.sets().len();
        let mut table = vec![None; nfa.state_count() * width];
        for (from, label, to) in nfa.edges() {
            let Label::Symbols(symbols) = label else {
                return Err(BuildError::Epsilon(nfa.name(from)));
            };
            for class in classes.classes_in(symbols) {
                let cell = &mut table[from.index() * width + class];
                // Two edges to the same state offer no real choice.
                if cell.is_some_and(|earlier| earlier != to) {
                    let symbol = classes.sets()[class].example().unwrap_or_default();
                    return Err(BuildError::TwoMoves(nfa.name(from), symbol));
                }
                *cell = Some(to);
            }
        }
        let accepting = nfa.states().map(|state| nfa.is_accepting(state)).collect();
        let names = nfa.states().map(|state| nfa.name(state)).collect();
        let dfa = Self::from_table(classes, table, accepting)?;
        dfa.starting_in(nfa.start()).with_names(names)
    }
}
