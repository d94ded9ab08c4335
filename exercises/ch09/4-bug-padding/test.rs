use ch01_automata::Nfa;
use ch09_nonregular::Homomorphism;
use ch09_nonregular::arithmetic::{Formula, Solver};
use exercises::{Outcome, same_language, show_dfa};

use super::answer;

const FORMULAS: [&str; 7] = [
    "x = 2y",
    "x = 3y + 1",
    "y = 2x",
    "y > x and x < 3",
    "y = 8x + 5",
    "2y = x + 40",
    "x + y = 21",
];

pub fn test() -> Outcome {
    let columns = [('0', '\0'), ('1', '\u{1}'), ('2', '\u{2}'), ('3', '\u{3}')];
    let solve = |text: &str, columns: &[(char, char)]| {
        let relation = Formula::parse(text).and_then(|it| Solver::default().solve(&it));
        let relation = relation.map_err(|error| error.to_string())?;
        Ok::<_, String>(Homomorphism::new(columns.to_vec()).preimage(relation.dfa()))
    };
    for text in FORMULAS {
        let dfa = solve(text, &columns)?;
        let expected = solve(&format!("some y: {text}"), &columns[..2])?;
        let about = format!("for {text}, the {}", show_dfa(&dfa));
        same_language(about, &Nfa::from(&expected), || answer::some_y(&dfa))?;
    }
    Ok(())
}
