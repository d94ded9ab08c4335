//! The deterministic finite automaton: a table.

use crate::names::{check_names, unused_name};
use crate::{BuildError, Classes, StateId};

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
        if accepting.is_empty() {
            return Err(BuildError::NoStart);
        }
        let state_count = accepting.len();
        let cells = state_count * classes.sets().len();
        if table.len() != cells {
            return Err(BuildError::WrongLength(cells, table.len()));
        }
        if let Some(to) = table.iter().flatten().find(|to| to.index() >= state_count) {
            return Err(BuildError::UnknownState(format!("q{to:?}")));
        }
        let start = StateId::new(0);
        Ok(Self { classes, table, accepting, start, names: Vec::new() })
    }

    /// Names the states, in order. Each needs a name of its own.
    pub fn with_names(self, names: Vec<String>) -> Result<Self, BuildError> {
        check_names(&names, self.state_count())?;
        Ok(Self { names, ..self })
    }

    pub(crate) fn starting_in(self, start: StateId) -> Self {
        Self { start, ..self }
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
        let first = state.index() * width;
        &self.table[first..first + width]
    }

    /// The transition function δ: where `state` goes on `symbol`.
    #[inline]
    pub fn next(&self, state: StateId, symbol: char) -> Option<StateId> {
        let class = self.classes.class_of(symbol)?;
        self.row(state)[class]
    }
    // ANCHOR_END: next

    /// The moves out of `state` as `(class, to)`, without those into the trap.
    #[inline]
    pub fn moves(&self, state: StateId) -> impl Iterator<Item = (usize, StateId)> {
        let cells = self.row(state).iter().enumerate();
        cells.filter_map(|(class, &to)| Some((class, to?)))
    }

    /// The same automaton with the trap written out, if any move leads to it.
    /// It is the last state, and is called `trap`, with primes if that name is taken.
    /// A DFA of one rejecting state is its own trap, and keeps its name.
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
        // This fills the trap's own row too, so nothing leaves it.
        for cell in &mut self.table {
            if cell.is_none() {
                *cell = Some(trap);
            }
        }
        self
    }
}

impl PartialEq for Dfa {
    fn eq(&self, other: &Self) -> bool {
        // The two may cut the alphabet differently, so cut it finely enough for both.
        let both = Classes::new(self.classes.sets().iter().chain(other.classes.sets()));
        // Each treats the symbols of such a class alike, so one can speak for them all.
        let symbols: Vec<_> =
            both.sets().iter().filter_map(|set| set.first()).collect();
        let same_row = |state| {
            self.name(state) == other.name(state)
                && symbols.iter().all(|&c| self.next(state, c) == other.next(state, c))
        };
        // Equal `accepting` lists mean equally many states, which `same_row` needs.
        self.start == other.start
            && self.accepting == other.accepting
            && self.states().all(same_row)
    }
}

impl Eq for Dfa {}
