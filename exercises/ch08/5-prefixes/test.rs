use ch01_automata::StateId;
use exercises::{Outcome, Re, case, regexes, words};

use super::answer;

pub fn test() -> Outcome {
    for length in 1..=3 {
        for re in regexes(5) {
            let nfa = re.nfa();
            let useful = nfa.useful_states();
            let goes_on = |word: &str| {
                nfa.trace(word).last().is_some_and(|step| {
                    step.states.iter().any(|state: &StateId| useful[state.index()])
                })
            };
            let expected = words("ab", length).into_iter().filter(|word| {
                nfa.accepts(word) || (word.len() == length && goes_on(word))
            });
            case(
                format!("the regex {re}, and the length {length}"),
                expected.collect(),
                || answer::prefixes(&re, length),
            )?;
        }
    }
    let re = Re::Concat(Re::Symbol('é').into(), Re::Symbol('é').into());
    case(format!("the regex {re}, and the length 1"), ["é".into()].into(), || {
        answer::prefixes(&re, 1)
    })
}
