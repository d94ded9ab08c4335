use ch02_thompson::{Syntax, compile};
use exercises::{Outcome, case, nfas, show, words};

use super::answer;

pub fn test() -> Outcome {
    for pattern in ["(a*)*", "(a+)+", "(a|aa)*"] {
        let nfa = compile(pattern, Syntax::Rust).map_err(|error| error.to_string())?;
        for word in ["b".into(), "a".repeat(60) + "b"] {
            case(
                format!("the pattern {pattern}, and the word {word:?}"),
                false,
                || answer::accepts(&nfa, &word),
            )?;
        }
    }
    for nfa in nfas() {
        let shown = show(&nfa);
        for word in words("ab", 3) {
            case(
                format!("the {shown}\nthe word {word:?}"),
                nfa.accepts(&word),
                || answer::accepts(&nfa, &word),
            )?;
        }
    }
    let nfa = compile("(a|aa)*", Syntax::Rust).map_err(|error| error.to_string())?;
    let about = "the pattern (a|aa)*, and a word of 8,000 a's and then a b";
    case(about.into(), false, || answer::accepts(&nfa, &("a".repeat(8000) + "b")))
}
