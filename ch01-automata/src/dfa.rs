//! The deterministic finite automaton: a table.

use rustc_hash::FxHashMap;

use crate::error::check_names;
use crate::nfa::unused_name;
use crate::{BuildError, Classes, Label, Nfa, StateId, SymbolSet};

/// A deterministic finite automaton.
///
/// Two DFAs are `==` if their diagrams are the same, state numbers and names
/// included. Whether they accept the same words is a question for chapter 3.
// ANCHOR: dfa
#[derive(Clone, Debug)]
pub struct Dfa {
    classes: Classes,
    /// A row for each state, a column for each class. `None` is the trap state.
    table: Vec<Option<StateId>>,
    accepting: Vec<bool>,
    start: StateId,
    /// Empty if the states go by `q0`, `q1` and so on.
    names: Vec<String>,
}
// ANCHOR_END: dfa

impl Dfa {
    /// Builds by number, as algorithms do. People prefer [`Dfa::builder`].
    ///
    /// `accepting` has an entry for each state, and state 0 is the start. `table`
    /// holds the rows one after another, each with a cell for each class.
    pub fn from_table(
        classes: Classes,
        table: Vec<Option<StateId>>,
        accepting: Vec<bool>,
    ) -> Result<Self, BuildError> {
        let cells = accepting.len() * classes.sets().len();
        if accepting.is_empty() {
            return Err(BuildError::NoStart);
        } else if table.len() != cells {
            return Err(BuildError::WrongLength(cells, table.len()));
        }
        match table.iter().flatten().find(|to| to.index() >= accepting.len()) {
            Some(to) => Err(BuildError::UnknownState(format!("q{to:?}"))),
            None => {
                let (start, names) = (StateId::new(0), Vec::new());
                Ok(Self { classes, table, accepting, start, names })
            }
        }
    }

    /// Names the states, in order. Each needs a name of its own.
    pub fn with_names(self, names: Vec<String>) -> Result<Self, BuildError> {
        check_names(&names, self.state_count())?;
        Ok(Self { names, ..self })
    }

    /// The number of states, not counting an unwritten trap.
    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    /// The states, in order.
    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + use<> {
        (0..self.state_count()).map(StateId::new)
    }

    /// The start state.
    pub fn start(&self) -> StateId {
        self.start
    }

    /// Whether `state` is accepting.
    #[inline]
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.accepting[state.index()]
    }

    /// Whether the states were given names.
    pub fn has_names(&self) -> bool {
        !self.names.is_empty()
    }

    /// The name that `state` was given, or else `q` and its number.
    pub fn name(&self, state: StateId) -> String {
        self.names.get(state.index()).cloned().unwrap_or_else(|| format!("q{state:?}"))
    }

    /// The table's columns.
    #[inline]
    pub fn classes(&self) -> &Classes {
        &self.classes
    }

    // ANCHOR: next
    /// Where `state` goes on each class.
    #[inline]
    pub fn row(&self, state: StateId) -> &[Option<StateId>] {
        let width = self.classes.sets().len();
        &self.table[state.index() * width..][..width]
    }

    /// The transition function δ: where `state` goes on `symbol`.
    #[inline]
    pub fn next(&self, state: StateId, symbol: char) -> Option<StateId> {
        self.row(state)[self.classes.class_of(symbol)?]
    }
    // ANCHOR_END: next

    /// The moves out of `state` as `(class, to)`, without those into the trap.
    #[inline]
    pub fn moves(&self, state: StateId) -> impl Iterator<Item = (usize, StateId)> {
        let cells = self.row(state).iter().enumerate();
        cells.filter_map(|(class, &to)| Some((class, to?)))
    }

    /// The same automaton with the trap written out, if any move leads to it.
    /// It is the last state, and is called `trap`.
    pub fn complete(mut self) -> Self {
        if !self.table.contains(&None) {
            return self;
        }
        // A lone rejecting state is a trap already.
        if self.accepting != [false] {
            self.names = self.states().map(|state| self.name(state)).collect();
            self.names.push(unused_name("trap".into(), &self.names));
            self.accepting.push(false);
            self.table.extend(self.classes.sets().iter().map(|_| None));
        }
        let trap = StateId::new(self.state_count() - 1);
        self.table.iter_mut().for_each(|cell| *cell = cell.or(Some(trap)));
        self
    }
}

/// Every DFA is an NFA that happens to offer no choices. Parallel moves become one edge.
impl From<&Dfa> for Nfa {
    fn from(dfa: &Dfa) -> Self {
        let mut nfa = Nfa::with_states(dfa.state_count());
        nfa.set_start(dfa.start);
        nfa.declare(dfa.classes.alphabet());
        let mut merged = FxHashMap::default();
        for from in dfa.states() {
            nfa.set_accepting(from, dfa.is_accepting(from));
            let mut moves: Vec<_> = dfa.moves(from).collect();
            moves.sort_by_key(|&(_, to)| to);
            for parallel in moves.chunk_by(|a, b| a.1 == b.1) {
                let set = |&(class, _): &(usize, _)| &dfa.classes.sets()[class];
                let symbols: SymbolSet = match parallel {
                    [only] => set(only).clone(),
                    _ => {
                        parallel.iter().flat_map(|m| set(m).ranges()).copied().collect()
                    }
                };
                // Equal labels share their storage.
                let symbols =
                    merged.entry(symbols).or_insert_with_key(SymbolSet::clone);
                nfa.add_edge(from, Label::Symbols(symbols.clone()), parallel[0].1);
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
                let earlier = table[from.index() * width + class].replace(to);
                if earlier.is_some_and(|earlier| earlier != to) {
                    let symbol = classes.sets()[class].example().unwrap_or_default();
                    return Err(BuildError::TwoMoves(nfa.name(from), symbol));
                }
            }
        }
        let accepting = nfa.states().map(|state| nfa.is_accepting(state)).collect();
        let names = nfa.states().map(|state| nfa.name(state)).collect();
        Ok(Self { classes, table, accepting, start: nfa.start(), names })
    }
}

impl PartialEq for Dfa {
    fn eq(&self, other: &Self) -> bool {
        // The two may cut the alphabet differently, so cut it finely enough for both.
        let both = Classes::new(self.classes.sets().iter().chain(other.classes.sets()));
        let symbols: Vec<_> =
            both.sets().iter().filter_map(|set| set.first()).collect();
        let same_row = |state| {
            self.name(state) == other.name(state)
                && symbols.iter().all(|&c| self.next(state, c) == other.next(state, c))
        };
        (self.start, &self.accepting) == (other.start, &other.accepting)
            && self.states().all(same_row)
    }
}

impl Eq for Dfa {}
