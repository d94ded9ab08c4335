//! A quirk of JFLAP 7.1: after a label such as `[0-9]`, its simulator takes no
//! ε-closure.
//!
//! We read such a file as the textbook would. Where that gives another language than
//! JFLAP's, the author is told, with a word that shows it.

use ch01_automata::{Label, Nfa, StateId};
use roxmltree::Node;
use rustc_hash::{FxHashMap, FxHashSet};

use super::doubts::{Doubt, Doubts};
use crate::read::word_between;

pub(super) type Edge = (StateId, Label, StateId);

/// `ranges` are the edges that were written as ranges, each with its element.
pub(super) fn note_any_difference<'a>(
    nfa: &Nfa,
    ranges: &[(Node<'a, 'a>, Edge)],
    doubts: &mut Doubts<'a>,
) {
    let epsilon_edges = nfa.edges().filter(|edge| *edge.1 == Label::Epsilon);
    let has_epsilon: FxHashSet<StateId> = epsilon_edges.map(|edge| edge.0).collect();
    let Some((node, (_, label, _))) =
        ranges.iter().find(|(_, edge)| has_epsilon.contains(&edge.2))
    else {
        return;
    };
    match word_between(nfa, &as_jflap_runs_it(nfa, ranges)) {
        Ok(None) => {}
        Ok(Some(word)) => doubts.note(Doubt::NoClosure, *node, &word),
        Err(_) => doubts.note(Doubt::MaybeNoClosure, *node, &label.to_string()),
    }
}

/// Each state gets a twin with the same moves on symbols and no ε-edges, and a range
/// leads to the twin.
fn as_jflap_runs_it(nfa: &Nfa, ranges: &[(Node, Edge)]) -> Nfa {
    let twin = |state: StateId| StateId::new(nfa.state_count() + state.index());
    // A range such as [a-a] may have a plain edge beside it that is just the same.
    let mut left: FxHashMap<Edge, usize> = FxHashMap::default();
    ranges.iter().for_each(|(_, edge)| *left.entry(edge.clone()).or_default() += 1);

    let mut theirs = Nfa::with_states(2 * nfa.state_count());
    theirs.set_start(nfa.start());
    for state in nfa.states().filter(|&state| nfa.is_accepting(state)) {
        theirs.set_accepting(state, true);
        theirs.set_accepting(twin(state), true);
    }
    for (from, label, mut to) in nfa.edges() {
        if let Some(count @ 1..) = left.get_mut(&(from, label.clone(), to)) {
            *count -= 1;
            to = twin(to);
        }
        theirs.add_edge(from, label.clone(), to);
        if *label != Label::Epsilon {
            theirs.add_edge(twin(from), label.clone(), to);
        }
    }
    theirs
}
