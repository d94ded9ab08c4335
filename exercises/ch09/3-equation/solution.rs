use std::collections::BTreeMap;

use ch01_automata::{Label, Nfa};

/// Each symbol, with its bit of x and its bit of y.
const COLUMNS: [(char, i64, i64); 4] =
    [('0', 0, 0), ('1', 1, 0), ('2', 0, 1), ('3', 1, 1)];

pub fn equation(a: i64, b: i64, c: i64) -> Nfa {
    let mut nfa = Nfa::new();
    let mut states = BTreeMap::from([(c, nfa.start())]);
    let mut waiting = vec![c];
    while let Some(carry) = waiting.pop() {
        let from = states[&carry];
        nfa.set_accepting(from, carry == 0);
        for (symbol, x, y) in COLUMNS {
            let sum = carry + a * x + b * y;
            if sum % 2 != 0 {
                continue;
            }
            let to = *states.entry(sum / 2).or_insert_with(|| {
                waiting.push(sum / 2);
                nfa.add_state()
            });
            nfa.add_edge(from, Label::Symbols(symbol.into()), to);
        }
    }
    nfa
}
