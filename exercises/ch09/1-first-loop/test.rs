use ch01_automata::quoted;
use ch09_nonregular::first_loop;
use exercises::{Outcome, case, dfas, show_dfa, words};

use super::answer;

pub fn test() -> Outcome {
    for dfa in dfas() {
        let shown = show_dfa(&dfa);
        for word in words("ab", 4) {
            let split = first_loop(&dfa, &word);
            let expected = split.map(|it| (it.x.len(), it.x.len() + it.y.len()));
            case(format!("the {shown}\nthe word {}", quoted(&word)), expected, || {
                answer::first_loop(&dfa, &word)
            })?;
        }
    }
    Ok(())
}
