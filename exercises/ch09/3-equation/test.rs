use ch01_automata::Nfa;
use ch09_nonregular::Homomorphism;
use ch09_nonregular::arithmetic::{Formula, Solver};
use exercises::{Outcome, same_language};

use super::answer;

pub fn test() -> Outcome {
    let digits = Homomorphism::new([
        ('\0', "0"),
        ('\u{1}', "1"),
        ('\u{2}', "2"),
        ('\u{3}', "3"),
    ]);
    for c in [0, 1, -1, 6, -13, -1000] {
        for (a, b) in [(1, -1), (1, 1), (-1, 2), (2, -3), (3, 5), (-4, -6)] {
            let text = format!("{a}x {b:+}y {c:+} = 0");
            let relation =
                Formula::parse(&text).and_then(|it| Solver::default().solve(&it));
            let relation = relation.map_err(|error| error.to_string())?;
            let expected = digits.image(&Nfa::from(relation.dfa()));
            let about = format!(
                "a = {a}, b = {b} and c = {c}. In a word, the symbols 1 and 3 have a \
                 one for x, and 2 and 3 a one for y"
            );
            same_language(about, &expected, || answer::equation(a, b, c))?;
        }
    }
    Ok(())
}
