use ch01_automata::{Dfa, Label, Nfa};

pub fn some_y(dfa: &Dfa) -> Nfa {
    let mut nfa = Nfa::with_states(dfa.state_count());
    nfa.set_start(dfa.start());
    for from in dfa.states() {
        nfa.set_accepting(from, dfa.is_accepting(from));
        for (column, x) in [('0', '0'), ('1', '1'), ('2', '0'), ('3', '1')] {
            if let Some(to) = dfa.next(from, column) {
                nfa.add_edge(from, Label::Symbols(x.into()), to);
            }
        }
    }
    // y may go on after x is over. Each round allows it one more bit, and a shortest
    // way to acceptance visits no state twice.
    for _ in 0..dfa.state_count() {
        for from in dfa.states() {
            let mut targets =
                ['0', '2'].into_iter().filter_map(|it| dfa.next(from, it));
            if targets.any(|to| nfa.is_accepting(to)) {
                nfa.set_accepting(from, true);
            }
        }
    }
    nfa
}
