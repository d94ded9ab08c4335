//! Whether a word tells two languages apart, or is on the right side of one.

use ch01_automata::{Dfa, quoted};
use ch03_subset::{Limits, counterexample};

use crate::language::spoken;
use crate::{Problem, Verdict};

pub fn verdict(problem: &Problem, other: &Dfa, word: &str) -> Verdict {
    match word.chars().find(|&symbol| !problem.alphabet.contains(symbol)) {
        Some(stray) => Verdict::of_stray_symbol(format!(
            "It has the symbol {}, which is not in the alphabet.",
            quoted(&stray.to_string())
        )),
        None => Verdict::of(fault(problem, other, word)),
    }
}

fn fault(
    Problem { spec, reference, .. }: &Problem,
    other: &Dfa,
    word: &str,
) -> Option<String> {
    let (accepted, spoken) = (reference.accepts(word), spoken(word));
    if accepted == other.accepts(word) {
        return Some(match (&spec.states, accepted) {
            (Some(_), true) => format!("From both states, {spoken} is accepted."),
            (Some(_), false) => format!("From both states, {spoken} is rejected."),
            (None, true) if spec.member.is_some() => {
                format!("The language has {spoken}.")
            }
            (None, false) if spec.member.is_some() => {
                format!("The language does not have {spoken}.")
            }
            (None, true) => format!("Both languages have {spoken}."),
            (None, false) => format!("Neither language has {spoken}."),
        });
    }
    if !spec.shortest {
        return None;
    }
    let shortest = counterexample(reference, other, Limits::default()).ok()??.word;
    let fault = match spec.member {
        Some(true) => "It is in the language, but so is a shorter word.",
        Some(false) => "It is outside the language, but so is a shorter word.",
        None => "It tells them apart, but so does a shorter word.",
    };
    (shortest.chars().count() < word.chars().count()).then(|| fault.into())
}
