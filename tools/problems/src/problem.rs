//! Checking answers to a problem.

use std::sync::OnceLock;

use automata_files::notation::{self, Readings};
use automata_files::read::{self, FileKind, Options, Reading, Remark};
use ch01_automata::{Dfa, Nfa, SymbolSet};
use ch02_thompson::Syntax;
use ch03_subset::{LimitError, Limits};
use ch09_nonregular::Language;

use crate::answer::Body;
use crate::language::Comparison;
use crate::reference::{Reader, Reference};
use crate::rivals::{self, Rival};
use crate::tokens::Lexing;
use crate::working::{Construction, Slips};
use crate::{
    Answer, Error, Kind, Spec, Verdict, advice, credit, form, language, nonregular,
    residuals, word,
};

/// A problem, ready to check answers.
#[derive(Clone, Debug)]
pub struct Problem {
    pub(crate) spec: Spec,
    pub(crate) alphabet: SymbolSet,
    /// Minimal. For a word, the first of the two languages to tell apart.
    pub(crate) reference: Dfa,
    pub(crate) other: Option<Dfa>,
    /// In place of the reference, a language that may not be regular.
    pub(crate) language: Option<Language>,
    /// For tokens, the lexer and its text.
    pub(crate) lexing: Option<Lexing>,
    /// For a DFA whose reference is an NFA, the subset construction on that.
    pub(crate) construction: Option<Construction>,
    limits: Limits,
    warnings: Vec<String>,
    /// How far from right it is to accept every word. Partial credit is measured by it.
    lazy_distance: OnceLock<Result<f64, LimitError>>,
}

impl Problem {
    /// Reads the reference answer, and makes sure that the problem can be solved.
    pub fn new(spec: Spec) -> Result<Self, Error> {
        Self::read_by(spec, &|table, alphabet| {
            let mut options = Options::default();
            options.alphabet = Some(alphabet.clone());
            read::read(table, FileKind::Table, &options)
        })
    }

    /// The same, for a program that has its own way to read a table.
    pub fn with_reader(
        spec: Spec,
        read: fn(&[u8]) -> Result<Reading, Remark>,
    ) -> Result<Self, Error> {
        Self::read_by(spec, &|table, _| read(table))
    }

    fn read_by(spec: Spec, read: Reader) -> Result<Self, Error> {
        let Reference {
            alphabet,
            dfa,
            other,
            language,
            lexing,
            construction,
            warnings,
        } = Reference::new(&spec, read)?;
        let (limits, lazy_distance) = Default::default();
        Ok(Self {
            spec,
            alphabet,
            reference: dfa,
            other,
            language,
            lexing,
            construction,
            limits,
            warnings,
            lazy_distance,
        })
    }

    /// The same problem, giving up on an answer whose DFA passes these limits.
    pub fn with_limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// The problem as it was written down.
    pub fn spec(&self) -> &Spec {
        &self.spec
    }

    /// Where the reference answer may not mean what its author meant.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The symbols that its words are made of.
    pub fn alphabet(&self) -> &SymbolSet {
        &self.alphabet
    }

    /// The minimal DFA of its reference, and then that of the language to tell it apart
    /// from, if there is one. There are none for tokens, or for a counting language.
    pub fn references(&self) -> Vec<&Dfa> {
        if self.lexing.is_some() || self.language.is_some() {
            return Vec::new();
        }
        let other = self.other.as_ref().filter(|_| self.spec.member.is_none());
        [&self.reference].into_iter().chain(other).collect()
    }

    /// Checks the answer's form, and its language.
    pub fn check(&self, answer: &Answer) -> Verdict {
        if let Some(verdict) = self.check_text(answer) {
            return verdict;
        }
        let mut rivals = answer.rivals.clone();
        let (mut own, mut remarks) = (None, Vec::new());
        let mut verdict = match (&answer.body, &self.other) {
            (Body::Word(typed), Some(other)) => {
                let Readings { text, others, .. } = self.word_in(typed);
                rivals.extend(
                    others.into_iter().map(|it| Rival::new(it, Syntax::Textbook)),
                );
                word::verdict(self, other, &text)
            }
            (Body::Regex(nfa, syntax), None) => {
                self.check_regex(nfa, *syntax, self.limits)
            }
            (Body::Automaton(nfa), None) => {
                let slips = self.slips_in(nfa).unwrap_or_default();
                // A wrong set is the cause. Some other change might only hide it.
                let has_no_slips = slips.sentences.is_empty() || slips.are_doubtful;
                own = (has_no_slips && self.language.is_none()).then_some(nfa);
                self.check_automaton(nfa, slips, &mut remarks)
            }
            (_, Some(_)) => return Verdict::of(["The answer must be a word.".into()]),
            (_, None) => {
                return Verdict::of(["The answer must be more than a word.".into()]);
            }
        };
        verdict.others = rivals::that_matter(&rivals, &verdict, self);
        advice::add(&mut verdict, self, own, remarks);
        verdict
    }

    /// The verdict, if the answer is to be tokens, words or a proof.
    fn check_text(&self, answer: &Answer) -> Option<Verdict> {
        let write = self.spec.write;
        let Body::Word(text) = &answer.body else {
            let fault = "The answer must be text, and not a regex or an automaton.";
            return (write.is_literal() && write != Kind::Word)
                .then(|| Verdict::of([fault.into()]));
        };
        match (&self.lexing, &self.language) {
            _ if write == Kind::Words => Some(residuals::verdict(self, text)),
            (Some(lexing), _) => Some(lexing.verdict(text)),
            (_, Some(language)) => Some(nonregular::of_proof(language, write, text)),
            _ => None,
        }
    }

    /// Slips in the working are faults if the problem asks for the working. Otherwise
    /// they are added to `remarks`.
    fn check_automaton(
        &self,
        nfa: &Nfa,
        slips: Slips,
        remarks: &mut Vec<String>,
    ) -> Verdict {
        let mut form = form::of_automaton(self, nfa);
        if self.spec.working {
            form.extend(slips.sentences);
        } else if !slips.sentences.is_empty() {
            let slips = slips.sentences.join(" ");
            remarks
                .push(format!("Not every state is named for the right set. {slips}"));
        }
        Verdict {
            has_stray_symbol: form::stray(nfa, &self.alphabet).is_some(),
            has_doubtful_working: self.spec.working && slips.are_doubtful,
            ..self.compare(nfa, form, Some(nfa), self.limits)
        }
    }

    /// `None` if there is no working to check.
    fn slips_in(&self, nfa: &Nfa) -> Option<Slips> {
        let construction = self.construction.as_ref()?;
        let dfa = Dfa::try_from(&nfa.clone().with_alphabet(&self.alphabet)).ok()?;
        if construction.is_named_for_sets(&dfa) {
            return Some(construction.check(&dfa));
        }
        let slips = self.spec.working.then(|| construction.check(&dfa))?;
        // A JFLAP file may have its sets in notes beside the states, which we do not
        // read.
        let sentences = vec!["Its states are not named for their sets.".into()];
        (!slips.sentences.is_empty()).then_some(Slips { sentences, are_doubtful: true })
    }

    pub(crate) fn check_regex(
        &self,
        nfa: &Nfa,
        syntax: Syntax,
        limits: Limits,
    ) -> Verdict {
        match form::unknown_notation(self, nfa, syntax) {
            Some(fault) => Verdict::of_stray_symbol(fault),
            None => self.compare(nfa, form::of_regex(self), None, limits),
        }
    }

    /// Adds the faults of the language to those of the form. `own` is the learner's
    /// automaton, if that is what they wrote.
    fn compare(
        &self,
        nfa: &Nfa,
        form: Vec<String>,
        own: Option<&Nfa>,
        limits: Limits,
    ) -> Verdict {
        let mut verdict = Verdict::of(form);
        let nfa = nfa.clone().with_alphabet(&self.alphabet);
        if let Some(language) = &self.language {
            return nonregular::of_automaton(language, &nfa, limits, verdict);
        }
        match language::compare(nfa, &self.reference, limits) {
            Ok(Comparison { differences, dfa }) => {
                verdict.faults.extend(language::faults(&differences, own));
                Verdict { differences: Some(differences), dfa, ..verdict }
            }
            Err(error) => {
                verdict.faults.push(format!("It is too large to check: {error}."));
                Verdict::of(verdict.faults).unjudged()
            }
        }
    }

    /// How near an answer's language came, from 0 to 1. The book's page for teachers
    /// has the formula. It is 0 too if the words are too many to count.
    pub fn closeness(&self, verdict: &Verdict) -> f64 {
        self.try_closeness(verdict).unwrap_or(0.0)
    }

    /// The same, but with an error if the words are too many to count.
    pub fn try_closeness(&self, verdict: &Verdict) -> Result<f64, LimitError> {
        let Some(differences) =
            verdict.differences.as_ref().filter(|_| !verdict.is_correct())
        else {
            return Ok(if verdict.is_correct() { 1.0 } else { 0.0 });
        };
        let lazy =
            || credit::lazy_distance(&self.reference, &self.alphabet, self.limits);
        let lazy = self.lazy_distance.get_or_init(lazy).clone()?;
        credit::closeness(&self.reference, differences, lazy, self.limits)
    }

    /// The meanings of a line that should be a regex.
    pub(crate) fn regex_in(&self, line: &str, syntax: Syntax) -> Readings {
        notation::labelled_regex(line, self.number(), syntax, &self.alphabet)
    }

    /// The meanings of a line that should be a word.
    pub(crate) fn word_in(&self, line: &str) -> Readings {
        notation::labelled_word(line, self.number(), &self.alphabet)
    }

    /// The problem `q2` has the number 2. A seed is not a number of that kind.
    fn number(&self) -> Option<u32> {
        let id = self.spec.id.split('@').next()?;
        id.trim_start_matches(|c: char| !c.is_ascii_digit()).parse().ok()
    }
}
