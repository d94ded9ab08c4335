//! Reading a problem's reference answer, and making sure that the problem can be
//! solved.

use automata_files::notation;
use automata_files::read::{self, Content, FileKind, Reading, Remark};
use ch01_automata::{Dfa, Nfa, SymbolSet, quoted};
use ch02_thompson::{Syntax, compile, looks_like_textbook};
use ch03_subset::{Limits, complement, determinize, is_empty, is_equivalent};
use ch04_minimize::minimize;
use ch09_nonregular::{Language, residual};

use crate::residuals::{MAX_WORDS, one_for_each};
use crate::tokens::Lexing;
use crate::working::{Construction, MAX_SUBSETS};
use crate::{Error, Kind, Spec, form};

/// A way to read a table that is over an alphabet.
pub type Reader<'a> = &'a dyn Fn(&[u8], &SymbolSet) -> Result<Reading, Remark>;

pub struct Reference {
    pub alphabet: SymbolSet,
    /// Minimal. For a word, these are the two languages to tell apart.
    pub dfa: Dfa,
    pub other: Option<Dfa>,
    pub language: Option<Language>,
    pub lexing: Option<Lexing>,
    pub construction: Option<Construction>,
    /// Where it may not mean what was meant.
    pub warnings: Vec<String>,
}

impl Reference {
    pub fn new(spec: &Spec, read: Reader) -> Result<Self, Error> {
        check_keys(spec).map_err(Error::new)?;
        if spec.alphabet.is_empty() {
            return Err(Error::new("it needs an alphabet, such as alphabet = \"01\""));
        }
        let alphabet = match read::alphabet(&spec.alphabet) {
            Ok((alphabet, None)) => alphabet,
            Ok((_, Some(remark))) | Err(remark) => {
                return Err(in_key("alphabet", remark));
            }
        };
        let mut warnings = Vec::new();
        if spec.write == Kind::Tokens || spec.language.is_some() {
            let is_tokens = spec.write == Kind::Tokens;
            let lexing = is_tokens
                .then(|| lexing(spec, &alphabet, &mut warnings))
                .transpose()?;
            let language = spec
                .language
                .as_deref()
                .map(|it| language(it, spec, &alphabet))
                .transpose()?;
            // No answer is compared with this DFA.
            let (dfa, other, construction) = (minimal(&Nfa::new())?, None, None);
            return Ok(Self {
                alphabet,
                dfa,
                other,
                language,
                lexing,
                construction,
                warnings,
            });
        }
        let nfa = automaton(spec, &alphabet, read, &mut warnings)?;
        let construction = construction(spec, &nfa)?;
        let (first, second) = match (&spec.other, &spec.states) {
            (Some(other), _) => {
                (nfa, Some(of_pattern(spec, &alphabet, "other", other, &mut warnings)?))
            }
            (_, Some([p, q])) => (from_state(&nfa, p)?, Some(from_state(&nfa, q)?)),
            _ => (nfa, None),
        };
        let mut dfa = minimal(&first)?;
        if let Some(prefix) = &spec.after {
            if !prefix.chars().all(|symbol| alphabet.contains(symbol)) {
                return Err(in_key(
                    "after",
                    "it has a symbol that is not in the alphabet",
                ));
            }
            dfa = minimize(&residual(&dfa, prefix));
        }
        // To be in a language is to tell it apart from the empty one, and to be outside
        // it is to tell it apart from the language of all words.
        let nothing = minimal(&Nfa::new())?;
        let other = match spec.member {
            Some(true) => Some(nothing),
            Some(false) => Some(complement(&nothing, &alphabet)),
            None => second.as_ref().map(minimal).transpose()?,
        };
        let reference = Self {
            alphabet,
            dfa,
            other,
            language: None,
            lexing: None,
            construction,
            warnings,
        };
        reference.check_solvable(spec)?;
        Ok(reference)
    }

    fn check_solvable(&self, spec: &Spec) -> Result<(), Error> {
        if let Some(other) = &self.other
            && is_equivalent(&self.dfa, other, Limits::default()).map_err(Error::new)?
        {
            return Err(Error::new(match spec.member {
                Some(true) => "no word is in the language",
                Some(false) => "every word is in the language",
                None => "no word tells the two apart",
            }));
        }
        if is_empty(&self.dfa)
            && self.other.is_none()
            && spec.table.is_some()
            && !spec.given
        {
            let advice = "mark its accepting states, or say pattern = \"∅\" if that is \
                meant";
            return Err(Error::new(format!("the reference accepts no word; {advice}")));
        }
        if let Some(count) = spec.count {
            let residuals = one_for_each(&self.dfa, count).len();
            if residuals < count {
                return Err(Error::new(format!(
                    "count is {count}, and the language has only {residuals} residuals"
                )));
            }
        }
        let fewest = match (spec.write, spec.complete) {
            (Kind::Dfa, true) => self.dfa.clone().complete().state_count(),
            (Kind::Dfa, false) => self.dfa.state_count(),
            _ => 1,
        };
        match spec.max_states.filter(|&max| max < fewest) {
            Some(max) => Err(Error::new(format!(
                "max_states is {max}, and an answer needs {fewest}"
            ))),
            None => Ok(()),
        }
    }
}

/// The subset construction, if the problem is to make a DFA from the table of an NFA.
fn construction(spec: &Spec, nfa: &Nfa) -> Result<Option<Construction>, Error> {
    let is_one = spec.after.is_none()
        && spec.write == Kind::Dfa
        && spec.table.is_some()
        && Dfa::try_from(nfa).is_err();
    let construction = is_one.then(|| Construction::new(nfa)).flatten();
    if spec.working && construction.is_none() {
        return Err(Error::new(format!(
            "working needs write = \"dfa\", and the table or the file of an NFA that \
             is \
             not a DFA and has at most {MAX_SUBSETS} subsets"
        )));
    }
    if let Some(construction) = construction.as_ref().filter(|_| spec.working) {
        let dfa = construction.model_answer();
        let dfa = if spec.complete { dfa.complete() } else { dfa };
        let is_too_large = spec.max_states.is_some_and(|max| max < dfa.state_count());
        if is_too_large || (spec.minimal && crate::spare::in_dfa(&dfa).is_some()) {
            return Err(Error::new(format!(
                "the subset construction makes {} states, so working cannot go with so \
                 few as minimal or max_states asks for",
                dfa.state_count()
            )));
        }
    }
    Ok(construction)
}

fn language(text: &str, spec: &Spec, alphabet: &SymbolSet) -> Result<Language, Error> {
    let language = Language::parse(text, Some(alphabet)).map_err(Error::new)?;
    if spec.write == Kind::Words && !language.is_counting() {
        return Err(Error::new(
            "write = \"words\" needs a counting language, a pattern or a table",
        ));
    }
    Ok(language)
}

fn lexing(
    spec: &Spec,
    alphabet: &SymbolSet,
    warnings: &mut Vec<String>,
) -> Result<Lexing, Error> {
    let mut rules = Vec::new();
    for [name, pattern] in &spec.rules {
        let nfa = of_pattern(spec, alphabet, "rules", pattern, warnings)?;
        rules.push((name.clone(), minimal(&nfa)?));
    }
    Lexing::new(rules, &spec.text).map_err(Error::new)
}

fn in_key(key: &str, cause: impl ToString) -> Error {
    Error::new(format!("in {key}: {}", cause.to_string()))
}

fn automaton(
    spec: &Spec,
    alphabet: &SymbolSet,
    read: Reader,
    warnings: &mut Vec<String>,
) -> Result<Nfa, Error> {
    let table = spec.table.as_ref().map(|table| read(table.as_bytes(), alphabet));
    let table = table.transpose().map_err(|remark| in_key("table", remark))?;
    let remarks = table.iter().flat_map(|reading| &reading.warnings);
    warnings.extend(remarks.map(|remark| format!("in table: {remark}")));
    match (&spec.pattern, table.map(|reading| reading.content)) {
        (Some(pattern), None) => {
            of_pattern(spec, alphabet, "pattern", pattern, warnings)
        }
        (None, Some(Content::Automaton(table))) => {
            within(alphabet, "table", table.into_nfa())
        }
        _ => Err(Error::new(
            "it needs one reference answer: a pattern, a table or a file",
        )),
    }
}

fn of_pattern(
    spec: &Spec,
    alphabet: &SymbolSet,
    key: &str,
    pattern: &str,
    warnings: &mut Vec<String>,
) -> Result<Nfa, Error> {
    if spec.syntax.is_none() && is_ambiguous(pattern) {
        let cause = "this means one thing in each syntax; \
                     say syntax = \"textbook\" or syntax = \"rust\"";
        return Err(in_key(key, cause));
    }
    let ending = pattern.rsplit_once('.').map(|halves| halves.1);
    let is_spelt = |text: &str| text.chars().all(|symbol| alphabet.contains(symbol));
    let is_a_file = match ending.and_then(FileKind::from_extension) {
        Some(FileKind::Dot) => !ending.is_some_and(is_spelt),
        kind => kind.is_some(),
    };
    if is_a_file && !alphabet.contains('.') {
        return Err(in_key(
            key,
            "expected a regex; the name of a reference goes in file",
        ));
    }
    let syntax = spec.syntax.unwrap_or_default().into();
    let readings = notation::regex(pattern, syntax, alphabet);
    let nfa = compile(&readings.text, syntax).map_err(|error| in_key(key, error))?;
    let nfa = within(alphabet, key, nfa)?;
    let doubts =
        readings.guess.into_iter().chain(doubt_about(pattern, syntax, alphabet));
    warnings.extend(doubts.map(|doubt| format!("in {key}: {doubt}")));
    Ok(nfa)
}

/// Why a pattern that makes sense in `syntax` may still not be what its author meant.
fn doubt_about(pattern: &str, syntax: Syntax, alphabet: &SymbolSet) -> Option<String> {
    let makes_sense_in = |syntax| {
        let nfa = compile(&notation::regex(pattern, syntax, alphabet).text, syntax);
        nfa.is_ok_and(|nfa| form::stray(&nfa, alphabet).is_none())
    };
    let has_bar = pattern.contains('|');
    if syntax == Syntax::Rust {
        let is_doubtful =
            is_ambiguous(pattern) && !has_bar && makes_sense_in(Syntax::Textbook);
        let doubt = "this looks like the textbook syntax, but syntax = \"rust\" makes \
         + one or \
                     more; if that is meant, write a{1,} for a+";
        return is_doubtful.then(|| doubt.into());
    }
    let has_plus = pattern.replace("^+", "").replace("^{+}", "").contains('+');
    if has_bar && has_plus && makes_sense_in(Syntax::Rust) {
        let doubt = "with both | and + this looks like the Rust syntax, but syntax = \
                     \"textbook\" makes each a union; if that is meant, use only one \
                     of them";
        return Some(doubt.into());
    }
    let label =
        notation::answer_label(pattern).filter(|label| label.written.ends_with('.'))?;
    let is_set_off = pattern.contains(". ") && !label.rest.contains('.');
    is_set_off.then(|| {
        format!("{} is read as a part of it, not as a label", quoted(label.written))
    })
}

fn within(alphabet: &SymbolSet, key: &str, nfa: Nfa) -> Result<Nfa, Error> {
    match form::stray(&nfa, alphabet) {
        Some(stray) => Err(in_key(key, format!("it has {stray}"))),
        None => Ok(nfa.with_alphabet(alphabet)),
    }
}

fn minimal(nfa: &Nfa) -> Result<Dfa, Error> {
    Ok(minimize(&determinize(nfa, Limits::default()).map_err(Error::new)?))
}

/// Whether a pattern might be meant in the textbook syntax, where `0+1` is a union. To
/// read it the other way would turn a whole class's marks upside down.
fn is_ambiguous(pattern: &str) -> bool {
    let has_sum = pattern.split('+').skip(1).any(|rest| {
        rest.starts_with(|c: char| c.is_alphanumeric() || "( !".contains(c))
    });
    looks_like_textbook(pattern) || (has_sum && !pattern.contains(['[', '\\']))
}

fn check_keys(spec: &Spec) -> Result<(), &'static str> {
    let is_word = spec.write == Kind::Word;
    let is_tokens = spec.write == Kind::Tokens;
    let aims = [spec.other.is_some(), spec.states.is_some(), spec.member.is_some()];
    let aims = aims.into_iter().filter(|&is_given| is_given).count();
    let needs_a_language = spec.write.is_proof() || spec.write == Kind::Decision;
    let has_a_reference = spec.pattern.is_some() || spec.table.is_some();
    let rules = [
        (
            spec.language.is_some() || !needs_a_language,
            "a proof or a decision needs a language, such as language = \"a^n b^n\"",
        ),
        (
            spec.language.is_none() || needs_a_language || spec.write == Kind::Words,
            "language needs write = \"fooling\", \"pumping\", \"proof\", \"decision\" \
             or \"words\"",
        ),
        (
            spec.language.is_none() || !(has_a_reference || spec.working),
            "language takes the place of a pattern, a table or a file, and has no \
             working",
        ),
        (spec.answer.is_none() || spec.language.is_some(), "answer needs a language"),
        (
            (spec.write == Kind::Words) == spec.count.is_some()
                && spec.count.is_none_or(|count| (2..=MAX_WORDS).contains(&count)),
            "write = \"words\" goes with a count from 2 to 16",
        ),
        (
            spec.after.is_none()
                || (has_a_reference && !spec.write.is_literal() && !spec.working),
            "after needs a pattern or a table, and an answer that is a regex or an \
             automaton",
        ),
        (
            spec.write == Kind::Dfa || !(spec.complete || spec.minimal),
            "complete and minimal need write = \"dfa\"",
        ),
        (
            matches!(spec.write, Kind::Dfa | Kind::Nfa) || spec.max_states.is_none(),
            "max_states needs write = \"dfa\" or \"nfa\"",
        ),
        (
            is_word || (aims == 0 && !spec.shortest),
            "other, states, member and shortest need write = \"word\"",
        ),
        (
            !is_word || aims == 1,
            "write = \"word\" needs either other or states, or member",
        ),
        (
            is_tokens || (spec.rules.is_empty() && spec.text.is_empty()),
            "rules and text need write = \"tokens\"",
        ),
        (
            !is_tokens
                || (spec.pattern.is_none() && spec.table.is_none() && !spec.working),
            "write = \"tokens\" takes rules and text, and no other reference",
        ),
        (
            spec.table.is_some() || (spec.states.is_none() && !spec.given),
            "states and given need a table",
        ),
    ];
    rules.iter().find(|rule| !rule.0).map_or(Ok(()), |rule| Err(rule.1))
}

/// The automaton, started from the state with this name.
fn from_state(nfa: &Nfa, name: &str) -> Result<Nfa, Error> {
    let state = nfa.states().find(|&state| nfa.name(state) == name);
    let unknown = || Error::new(format!("the table has no state {}", quoted(name)));
    let mut nfa = nfa.clone();
    nfa.set_start(state.ok_or_else(unknown)?);
    Ok(nfa)
}
