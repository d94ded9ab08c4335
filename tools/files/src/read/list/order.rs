//! Which of a line's three fields is the symbol, and whether the lines are a list at
//! all.

use ch01_automata::SymbolSet;
use rustc_hash::FxHashSet;

use super::transition::{self, Order, Transition};
use crate::notation::signs::{could_be_epsilon, is_spelt};
use crate::read::marks::without_marks;
use crate::read::names::{folded, is_no_move};

/// How well the three fields of every line suit an order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    No,
    /// The symbols are names of states as well.
    Barely,
    Well,
    /// Every symbol is in the alphabet.
    Surely,
}

/// `stated` has the states that the file lists, folded.
pub(super) fn fits(
    transitions: &[Transition],
    order: Order,
    stated: &FxHashSet<String>,
    alphabet: Option<&SymbolSet>,
) -> Fit {
    let name = |text: &str| folded(without_marks(text).0);
    let ends =
        transitions.iter().flat_map(|it| [&it.from, it.symbol_and_target(order).1]);
    let states: FxHashSet<String> = ends.map(name).collect();
    let mut fit = Fit::Surely;
    for transition in transitions {
        let (symbol, target) = transition.symbol_and_target(order);
        if !transition::is_symbol(symbol, alphabet) || is_no_move(symbol) {
            return Fit::No;
        }
        let is_foreign = |alphabet: &SymbolSet| {
            symbol.parse().is_ok_and(|it: char| {
                it.is_ascii_alphanumeric() && !alphabet.contains(it)
            })
        };
        let is_unknown = stated.len() > 1
            && !target.contains(',')
            && !stated.contains(&name(target));
        let is_state = symbol.split(',').any(|piece| states.contains(&name(piece)));
        if is_state && (alphabet.is_some_and(is_foreign) || is_unknown) {
            return Fit::No;
        }
        let is_listed =
            |alphabet| is_spelt(symbol, alphabet) || could_be_epsilon(symbol);
        if is_state {
            fit = Fit::Barely;
        } else if !alphabet.is_some_and(is_listed) {
            fit = fit.min(Fit::Well);
        }
    }
    fit
}

/// Whether lines of three fields are rather the rows of a table that has a fault in it.
pub(super) fn is_rather_a_table(
    transitions: &[Transition],
    fit: Fit,
    may_be_a_table: bool,
) -> bool {
    let name = |text| without_marks(text).0;
    let sources: FxHashSet<&str> =
        transitions.iter().map(|it| name(&it.from)).collect();
    let targets: FxHashSet<&str> =
        transitions.iter().flat_map(|it| [name(&it.middle), name(&it.last)]).collect();
    let has_marks = transitions.iter().any(|it| without_marks(&it.from).1.any());
    let has_one_line_each = sources.len() == transitions.len();
    // The corner of a header would be a state that nothing leads to, beside the start.
    let has_a_corner = sources.difference(&targets).count() > 1;
    match fit {
        Fit::No => true,
        Fit::Barely => has_marks || has_one_line_each,
        Fit::Well => has_one_line_each && (has_marks || has_a_corner || may_be_a_table),
        Fit::Surely => false,
    }
}
