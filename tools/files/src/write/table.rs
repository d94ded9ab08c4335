//! The transition table, as textbooks print it.

use ch01_automata::{Classes, Dfa, Label, Nfa, StateId, SymbolSet, quoted, visible};

use crate::notation::signs::{EPSILON_LETTERS, EPSILON_LOOKALIKES};
use crate::{Automaton, Grid};

impl Automaton {
    /// The transition table: a row for each state and a column for each class.
    pub fn table(&self) -> Grid<'_> {
        match self {
            Self::Nfa(nfa) => nfa_table(nfa),
            Self::Dfa(dfa) => dfa_table(dfa),
        }
    }

    /// The same, but with a column for each of `columns` even where two are alike. Any
    /// symbols that they leave out get columns too.
    pub fn table_with(&self, columns: &[SymbolSet]) -> Grid<'static> {
        let nfa = self.as_nfa();
        let classes = Classes::new(nfa.classes().sets().iter().chain(columns));
        let mut lines = nfa_table_by(&nfa, classes).lines().collect::<Vec<_>>();
        Grid::new(lines.remove(0), lines)
    }
}

/// A DFA's transition table.
pub fn dfa_table(dfa: &Dfa) -> Grid<'_> {
    let start_accepts = dfa.is_accepting(dfa.start());
    // With no symbols the header would be blank, so give it an empty ε column.
    let epsilon = dfa.classes().sets().is_empty();
    Grid::lazy(header(dfa.classes(), epsilon), dfa.state_count(), move |i| {
        let state = StateId::new(i);
        let marker =
            marker(state == dfa.start(), dfa.is_accepting(state), start_accepts);
        let targets = dfa.row(state).iter().copied().chain(epsilon.then_some(None));
        let cells = targets.map(|to| cell(to.iter().map(|&to| dfa.name(to))));
        std::iter::once(marker + &name(dfa.name(state))).chain(cells).collect()
    })
}

/// An NFA's transition table.
pub fn nfa_table(nfa: &Nfa) -> Grid<'_> {
    nfa_table_by(nfa, nfa.classes())
}

fn nfa_table_by(nfa: &Nfa, classes: Classes) -> Grid<'_> {
    let start_accepts = nfa.is_accepting(nfa.start());
    let width = classes.sets().len();
    let epsilon = width == 0 || nfa.edges().any(|edge| *edge.1 == Label::Epsilon);
    Grid::lazy(header(&classes, epsilon), nfa.state_count(), move |i| {
        let state = StateId::new(i);
        let mut columns = vec![Vec::new(); width + usize::from(epsilon)];
        for arrow in nfa.arrows_from(state) {
            let own = classes.classes_in(&arrow.symbols).into_iter();
            own.chain(arrow.epsilon.then_some(width))
                .for_each(|i| columns[i].push(arrow.to));
        }
        let marker =
            marker(state == nfa.start(), nfa.is_accepting(state), start_accepts);
        let cells = columns.iter().map(|to| cell(to.iter().map(|&to| nfa.name(to))));
        std::iter::once(marker + &name(nfa.name(state))).chain(cells).collect()
    })
}

fn header(classes: &Classes, epsilon: bool) -> Vec<String> {
    let columns = classes.sets().iter().map(column).chain(epsilon.then(|| "ε".into()));
    std::iter::once(String::new()).chain(columns).collect()
}

/// A lone symbol stands bare, unless a table would take it for something else.
fn column(class: &SymbolSet) -> String {
    match *class.ranges() {
        [(c, last)]
            if c == last
                && is_plain(c)
                && !EPSILON_LETTERS.contains(c)
                && !EPSILON_LOOKALIKES.contains(c)
                && !"Qδ∂␣│─┼∗⟶=@+-?>/:~`".contains(c) =>
        {
            c.into()
        }
        _ => class.to_string(),
    }
}

fn is_plain(symbol: char) -> bool {
    const RESERVED: &str = " \"#,;|*[]{}\\→∅∗│";
    let prints = || !visible(&symbol.to_string()).starts_with('\\');
    symbol.is_ascii_alphanumeric() || (!RESERVED.contains(symbol) && prints())
}

fn marker(is_start: bool, accepts: bool, start_accepts: bool) -> String {
    let marker = [if is_start { "->" } else { "" }, if accepts { "*" } else { "" }];
    format!("{:>1$} ", marker.concat(), if start_accepts { 3 } else { 2 })
}

/// A name stands bare if it cannot be mistaken for part of the table.
fn name(name: String) -> String {
    let bare = name.starts_with(|c: char| c.is_alphanumeric() || c == '_')
        && name.chars().all(is_plain);
    if bare { name } else { quoted(&name) }
}

fn cell(targets: impl Iterator<Item = String>) -> String {
    let mut names: Vec<String> = targets.map(name).collect();
    match names.len() {
        0 => "-".into(),
        1 => names.remove(0),
        _ => format!("{{{}}}", names.join(",")),
    }
}
