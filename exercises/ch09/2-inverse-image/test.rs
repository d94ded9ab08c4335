use ch01_automata::{Nfa, quoted};
use ch09_nonregular::Homomorphism;
use exercises::{Outcome, dfas, same_language, show_dfa};

use super::answer;

pub fn test() -> Outcome {
    for dfa in dfas() {
        for (zero, one) in [("a", "b"), ("ab", "b"), ("ba", ""), ("aab", "aab")] {
            let expected = Homomorphism::new([('0', zero), ('1', one)]).preimage(&dfa);
            let words = format!("zero is {}, and one is {}", quoted(zero), quoted(one));
            let about = format!("the {}\n{words}", show_dfa(&dfa));
            same_language(about, &Nfa::from(&expected), || {
                answer::inverse_image(&dfa, zero, one)
            })?;
        }
    }
    Ok(())
}
