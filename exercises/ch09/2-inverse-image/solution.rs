use ch01_automata::{Dfa, Label, Nfa};

pub fn inverse_image(dfa: &Dfa, zero: &str, one: &str) -> Nfa {
    let mut inverse = Nfa::with_states(dfa.state_count());
    inverse.set_start(dfa.start());
    for from in dfa.states() {
        inverse.set_accepting(from, dfa.is_accepting(from));
        for (symbol, word) in [('0', zero), ('1', one)] {
            let end = word.chars().try_fold(from, |state, next| dfa.next(state, next));
            if let Some(to) = end {
                inverse.add_edge(from, Label::Symbols(symbol.into()), to);
            }
        }
    }
    inverse
}
