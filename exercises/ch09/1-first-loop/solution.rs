use ch01_automata::Dfa;

pub fn first_loop(dfa: &Dfa, word: &str) -> Option<(usize, usize)> {
    let mut state = dfa.start();
    let mut visited = vec![state];
    for symbol in word.chars() {
        state = dfa.next(state, symbol)?;
        if let Some(first) = visited.iter().position(|&earlier| earlier == state) {
            return Some((first, visited.len()));
        }
        visited.push(state);
    }
    None
}
