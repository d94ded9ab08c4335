//! An answer to show a learner who has given up.

use automata_files::Automaton;
use ch01_automata::Nfa;
use ch02_thompson::{Syntax, eliminate};
use ch03_subset::{Limits, counterexample};

use crate::residuals::one_for_each;
use crate::{Kind, Problem};

impl Problem {
    /// A right answer, as a learner would type it, unless it would be too large. An NFA
    /// is the reference itself if that is a table, and so is only as small as that is.
    pub fn model_answer(&self) -> Option<String> {
        let (spec, mut dfa) = (&self.spec, self.reference.clone());
        if let Some(lexing) = &self.lexing {
            return Some(lexing.model_answer());
        }
        if self.language.is_some() {
            return spec.answer.as_ref().map(|answer| answer.trim_end().into());
        } else if let Some(count) = spec.count {
            let shown = |word: String| if word.is_empty() { "ε".into() } else { word };
            return Some(
                Vec::from_iter(one_for_each(&dfa, count).into_iter().map(shown))
                    .join(", "),
            );
        }
        if let Some(construction) = self.construction.as_ref().filter(|_| spec.working)
        {
            dfa = construction.model_answer();
        }
        match (spec.write, &spec.pattern, &spec.table) {
            (Kind::Word, ..) => {
                let found =
                    counterexample(&dfa, self.other.as_ref()?, Limits::default());
                let word = found.ok()??.word;
                return Some(if word.is_empty() { "ε".into() } else { word });
            }
            (Kind::Regex | Kind::Any, Some(text), _) | (Kind::Nfa, _, Some(text))
                if spec.after.is_none() =>
            {
                return Some(text.trim_end().into());
            }
            (Kind::Regex, ..) => {
                let regex = eliminate(&Nfa::from(&dfa)).ok()?;
                let syntax = spec.syntax.unwrap_or_default().into();
                // A learner who takes + for a union would misread `a+`, so we do
                // without it if what is left is still in the Rust syntax.
                let is_rust = |text: &String| {
                    text.chars()
                        .all(|it| it.is_ascii_alphanumeric() || "|*()".contains(it))
                };
                let plain = regex.to_plain_pattern().ok().filter(is_rust);
                let plain = plain.filter(|_| syntax == Syntax::Rust);
                return plain.or_else(|| regex.to_pattern(syntax).ok());
            }
            _ if spec.complete => dfa = dfa.complete(),
            _ => {}
        }
        Some(Automaton::Dfa(dfa).table().to_string().trim_end().into())
    }
}
