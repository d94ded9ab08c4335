//! A minimal DFA over bytes, in the form that fast loops want.

use ch01_automata::{Dfa, StateId};
use ch03_subset::{LimitError, Limits, is_empty};
use rustc_hash::FxHashMap;

use crate::lower_to_bytes;

/// The number of the trap.
pub(crate) const TRAP: u32 = 0;

/// A complete DFA that accepts the UTF-8 encodings of a language's words, and no other
/// bytes. A [`Validator`](crate::Validator) and generated code are both made from one.
// ANCHOR: byte_dfa
#[derive(Clone, Debug)]
pub struct ByteDfa {
    /// For each byte, its column.
    pub(crate) class_of: [u8; 256],
    /// For each class, where every state goes. No two columns are the same.
    pub(crate) columns: Vec<Vec<u32>>,
    pub(crate) start: u32,
    /// The trap is state 0, and the accepting states come last, from this one on.
    pub(crate) first_accepting: u32,
}
// ANCHOR_END: byte_dfa

impl ByteDfa {
    /// Lowers `dfa` to bytes and minimizes it.
    pub fn new(dfa: &Dfa, limits: Limits) -> Result<Self, LimitError> {
        let dfa = lower_to_bytes(dfa, limits)?;
        // Offsets into the table must fit in 32 bits.
        if (dfa.state_count() + 1).saturating_mul(256) > u32::MAX as usize {
            return Err(LimitError::States(u32::MAX as usize / 256));
        }
        // The states in their new order, which puts those that accept last.
        let mut order: Vec<StateId> = dfa.states().collect();
        order.sort_by_key(|&state| dfa.is_accepting(state));
        if is_empty(&dfa) {
            // The only state is a dead start, and that must become the trap.
            order.clear();
        }
        let mut numbers = vec![TRAP; dfa.state_count()];
        for (state, number) in order.iter().zip(1..) {
            numbers[state.index()] = number;
        }

        // The class is `None` for a byte that has no column in `dfa`.
        let column = |class: Option<usize>| -> Vec<u32> {
            let mut column = vec![TRAP]; // Nothing leaves the trap.
            for &state in &order {
                let target = class.and_then(|class| dfa.row(state)[class]);
                column.push(target.map_or(TRAP, |to| numbers[to.index()]));
            }
            column
        };
        let mut columns = Vec::new();
        let mut class_of = [0; 256];
        // Many bytes share a class of `dfa`, whose column is worked out only once.
        let mut known = FxHashMap::default();
        for byte in 0..=u8::MAX {
            let class = dfa.classes().class_of(char::from(byte));
            let add = || position_or_push(&mut columns, column(class));
            class_of[usize::from(byte)] = *known.entry(class).or_insert_with(add);
        }
        let rejecting = order.iter().filter(|&&state| !dfa.is_accepting(state)).count();
        let start = numbers[dfa.start().index()];
        Ok(Self { class_of, columns, start, first_accepting: 1 + rejecting as u32 })
    }

    /// The number of states, counting the trap.
    pub fn state_count(&self) -> usize {
        self.columns[0].len()
    }

    /// The number of classes that the bytes fall into.
    pub fn class_count(&self) -> usize {
        self.columns.len()
    }

    /// Whether every byte outside ASCII leads to the trap.
    pub(crate) fn is_ascii(&self) -> bool {
        let mut classes = self.class_of[128..].to_vec();
        // Neighbours mostly share a class, and one look at its column is enough.
        classes.dedup();
        let is_fatal =
            |&class: &u8| self.columns[usize::from(class)].iter().all(|&to| to == TRAP);
        classes.iter().all(is_fatal)
    }

    /// Where every state goes on `byte`.
    pub(crate) fn column(&self, byte: usize) -> &[u32] {
        &self.columns[usize::from(self.class_of[byte])]
    }

    /// Each byte's column at six bits to a state, if there is room for them all.
    ///
    /// State `n` has the six bits from bit `6 * n`. They hold six times the number of
    /// its target, which is the amount by which to shift the next column.
    pub(crate) fn packed_columns(&self) -> Option<[u64; 256]> {
        if self.state_count() > 64 / 6 {
            return None;
        }
        let pack = |byte| {
            let mut packed = 0;
            for (from, &to) in self.column(byte).iter().enumerate() {
                packed |= u64::from(6 * to) << (6 * from);
            }
            packed
        };
        Some(std::array::from_fn(pack))
    }

    /// The table row by row, with each target given as the offset of its row.
    pub(crate) fn premultiplied_rows(&self) -> Vec<u32> {
        let width = self.class_count() as u32;
        let row = |state| self.columns.iter().map(move |column| column[state] * width);
        (0..self.state_count()).flat_map(row).collect()
    }
}

/// Where `column` is in `columns`, after adding it if it is new.
fn position_or_push(columns: &mut Vec<Vec<u32>>, column: Vec<u32>) -> u8 {
    let position = match columns.iter().position(|known| *known == column) {
        Some(position) => position,
        None => {
            columns.push(column);
            columns.len() - 1
        }
    };
    debug_assert!(position < 256, "each byte adds at most one column");
    position as u8
}
