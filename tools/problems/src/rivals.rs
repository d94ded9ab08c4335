//! The other ways to read an answer, and whether any of them would change the verdict.

use automata_files::notation::OtherReading;
use ch02_thompson::{Syntax, compile, looks_like_textbook};
use ch03_subset::Limits;

use crate::{Problem, Verdict, word};

/// A second reading of a regex or a word.
#[derive(Clone, Debug)]
pub struct Rival {
    text: String,
    pub syntax: Syntax,
    how: String,
    is_likely: bool,
    is_in_the_other_syntax: bool,
}

/// What an answer would be told if it were read in another way.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct OtherVerdict {
    /// The other way, as a clause such as `if "1." is a label`.
    pub how: String,
    /// The syntax, if that is what differs.
    pub syntax: Option<Syntax>,
    /// The verdict on that reading.
    pub verdict: Verdict,
}

impl Rival {
    pub fn new(
        OtherReading { text, how, is_likely, .. }: OtherReading,
        syntax: Syntax,
    ) -> Self {
        Self { text, syntax, how, is_likely, is_in_the_other_syntax: false }
    }

    /// `None` if the text makes no sense when it is read this way.
    pub fn verdict(&self, problem: &Problem) -> Option<Verdict> {
        let verdict = match &problem.other {
            Some(other) => word::verdict(problem, other, &self.text),
            None => {
                // The wrong syntax can ask for a huge DFA, and that is not worth the
                // wait.
                let limits = Limits::with_max_states(10_000).with_max_bytes(32 << 20);
                problem.check_regex(
                    &compile(&self.text, self.syntax).ok()?,
                    self.syntax,
                    limits,
                )
            }
        };
        verdict.was_judged.then_some(verdict)
    }
}

/// The pattern in the syntax that it was not given in, unless it is the same in both.
pub fn in_the_other_syntax(
    pattern: &str,
    given: Syntax,
    problem: &Problem,
) -> Option<Rival> {
    let (syntax, name) = match given {
        Syntax::Rust => (Syntax::Textbook, "textbook"),
        _ => (Syntax::Rust, "Rust"),
    };
    let is_common = |sign: char| {
        "|*()".contains(sign)
            || sign.is_ascii_alphanumeric() && problem.alphabet.contains(sign)
    };
    if pattern.chars().all(is_common) && !pattern.contains("()") {
        return None;
    }
    Some(Rival {
        text: problem.regex_in(pattern, syntax).text,
        syntax,
        how: format!("in the {name} syntax"),
        is_likely: given == Syntax::Rust && looks_like_textbook(pattern),
        is_in_the_other_syntax: true,
    })
}

/// The verdicts on those rivals that could change a mark, given the answer's `own`.
pub fn that_matter(
    rivals: &[Rival],
    own: &Verdict,
    problem: &Problem,
) -> Vec<OtherVerdict> {
    let mut others = Vec::new();
    for rival in rivals {
        // Nearly any text can be misread into a wrong answer, so an unlikely reading
        // counts only if it is right.
        if !rival.is_likely && own.is_correct() {
            continue;
        }
        let Some(verdict) = rival.verdict(problem) else { continue };
        let matters = match rival.is_likely {
            true => !(verdict.is_correct() && own.is_correct()),
            false => verdict.is_correct(),
        };
        if matters {
            let syntax = rival.is_in_the_other_syntax.then_some(rival.syntax);
            others.push(OtherVerdict { how: rival.how.clone(), syntax, verdict });
        }
    }
    others
}
