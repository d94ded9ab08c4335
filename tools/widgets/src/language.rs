//! The language in a form's fields, and its automata, each built when first needed.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use automata_files::read::{self, Content, FileKind};
use automata_files::{Automaton, minimize_keeping_trap, notation};
use ch01_automata::{Dfa, Nfa, SymbolSet};
use ch02_thompson::{Syntax, compile};
use ch03_subset::{Limits, determinize};

use crate::machine::Machine;
use crate::places::Places;
use crate::recent::Recent;
use crate::{Fault, Fields, read_file};

thread_local! {
    /// A page's views share a language, and it may be compared with one other.
    static RECENT: RefCell<Recent<Source, Language, 2>> = RefCell::default();
}

/// The fields that decide a language.
#[derive(Clone, PartialEq)]
pub struct Source {
    /// The name of the field that holds `text`.
    field: String,
    pub text: String,
    /// How the pattern is written, or `None` if it is a table.
    pub syntax: Option<Syntax>,
    alphabet: String,
    /// Whether the DFAs are to show their traps.
    complete: bool,
    /// Where the reader put the table's states.
    places: Places,
}

impl Source {
    /// A form may hold two languages, whose fields `prefix` tells apart.
    pub fn new(fields: &Fields, prefix: &str) -> Self {
        let syntax = match fields.get(&format!("{prefix}syntax")) {
            "table" => None,
            "textbook" => Some(Syntax::Textbook),
            _ => Some(Syntax::Rust),
        };
        let field =
            [prefix, if syntax.is_some() { "pattern" } else { "table" }].concat();
        let places =
            if syntax.is_none() { fields.get(&format!("{prefix}places")) } else { "" };
        Self {
            places: Places::parse(places),
            text: fields.get(&field).into(),
            field,
            syntax,
            alphabet: fields.get("alphabet").into(),
            complete: !fields.get("complete").is_empty(),
        }
    }

    /// A word to the reader, if the pattern seems to be in the other syntax.
    pub fn hint(&self) -> Option<String> {
        let syntax = self.syntax.filter(|&syntax| syntax == Syntax::Rust)?;
        let hint = notation::wrong_syntax(&self.text, syntax)?;
        Some(format!("{hint}; did you mean a textbook pattern?"))
    }

    pub fn read(self) -> Result<Language, Fault> {
        let mut notes = Vec::from_iter(self.hint());
        let mut alphabet = None;
        if !self.alphabet.is_empty() {
            let (symbols, warning) = read::alphabet(&self.alphabet)
                .map_err(|error| Fault::new(error).at("alphabet"))?;
            notes.extend(warning.map(|warning| warning.to_string()));
            alphabet = Some(symbols);
        }
        let given = self.automaton(alphabet.as_ref(), &mut notes);
        let mut given = given.map_err(|fault| fault.at(&self.field))?;
        if let Some(alphabet) = &alphabet {
            given = given.with_alphabet(alphabet);
        }
        let (nfa, given) =
            (given.as_nfa().into_owned(), Machine::placed(given, &self.places));
        let (dfa, minimal) = Default::default();
        Ok(Language { source: self, notes, alphabet, nfa, given, dfa, minimal })
    }

    /// With an alphabet, course notation is understood. The automaton may still have
    /// other symbols.
    pub fn automaton(
        &self,
        alphabet: Option<&SymbolSet>,
        notes: &mut Vec<String>,
    ) -> Result<Automaton, Fault> {
        if let Some(syntax) = self.syntax {
            return of_pattern(&self.text, syntax, alphabet, notes);
        } else if self.text.trim().is_empty() {
            return Err(Fault::new("the table is empty; it needs a header and a row"));
        }
        let mut options = read::Options::default();
        options.alphabet = alphabet.cloned();
        let reading = read_file(self.text.as_bytes(), FileKind::Table, &options)
            .map_err(|remark| Fault::in_table(&self.text, &remark))?;
        notes.extend(
            reading.warnings.iter().map(|warning| format!("in the table, {warning}")),
        );
        match reading.content {
            Content::Automaton(automaton) => Ok(automaton),
            Content::Pattern(pattern) => {
                of_pattern(&pattern, Syntax::Textbook, alphabet, notes)
            }
        }
    }
}

fn of_pattern(
    typed: &str,
    syntax: Syntax,
    alphabet: Option<&SymbolSet>,
    notes: &mut Vec<String>,
) -> Result<Automaton, Fault> {
    let mut pattern = typed.to_owned();
    if let Some(alphabet) = alphabet.filter(|_| syntax == Syntax::Textbook) {
        let readings = notation::labelled_regex(typed, None, syntax, alphabet);
        notes.extend(readings.warnings());
        pattern = readings.text;
    }
    compile(&pattern, syntax)
        .map(Automaton::Nfa)
        .map_err(|error| Fault::in_pattern(&pattern, error))
}

pub struct Language {
    pub source: Source,
    pub notes: Vec<String>,
    /// The alphabet, if the reader gave one.
    pub alphabet: Option<SymbolSet>,
    /// The table's automaton or the pattern's NFA, and the same as a graph.
    pub given: Rc<Machine>,
    pub nfa: Nfa,
    dfa: OnceCell<Result<Stage, Fault>>,
    minimal: OnceCell<Stage>,
}

/// A DFA to compute with, and the same as the reader asked to see it.
pub struct Stage {
    pub dfa: Dfa,
    pub shown: Rc<Machine>,
}

impl Language {
    /// The language in the fields whose names begin with `prefix`.
    pub fn of(fields: &Fields, prefix: &str) -> Result<Rc<Self>, Fault> {
        let source = Source::new(fields, prefix);
        RECENT.with_borrow_mut(|recent| match recent.get(&source) {
            Some(language) => Ok(language),
            None => Ok(recent.insert(source.clone(), source.read()?)),
        })
    }

    /// The word that the reader means. With an alphabet it may be in course notation.
    /// Without one, a lone ε or λ is the empty word, unless it is a symbol of this
    /// language.
    pub fn word(&self, typed: String) -> String {
        if let Some(alphabet) = &self.alphabet {
            let word = notation::word(&typed, alphabet).text;
            return if word.chars().all(|it| alphabet.contains(it)) {
                word
            } else {
                typed
            };
        }
        let is_a_symbol = |sign| self.nfa.classes().class_of(sign).is_some();
        let is_empty =
            notation::is_epsilon_letter(&typed) && !typed.chars().any(is_a_symbol);
        if is_empty { String::new() } else { typed }
    }

    pub fn dfa(&self) -> Result<&Stage, Fault> {
        let build = || match &self.given.automaton {
            Automaton::Dfa(dfa) => Ok(self.stage(dfa.clone())),
            Automaton::Nfa(nfa) => Ok(self.stage(determinize(nfa, Limits::default())?)),
        };
        self.dfa.get_or_init(build).as_ref().map_err(Fault::clone)
    }

    pub fn minimal(&self) -> Result<&Stage, Fault> {
        let dfa = &self.dfa()?.dfa;
        Ok(self.minimal.get_or_init(|| self.stage(minimize_keeping_trap(dfa))))
    }

    fn stage(&self, dfa: Dfa) -> Stage {
        let shown =
            if self.source.complete { dfa.clone().complete() } else { dfa.clone() };
        // A construction names its own states, and any likeness to the reader's is
        // chance.
        let is_the_readers = matches!(self.given.automaton, Automaton::Dfa(_));
        let places =
            if is_the_readers { &self.source.places } else { &Places::default() };
        Stage { dfa, shown: Machine::placed(Automaton::Dfa(shown), places) }
    }
}
