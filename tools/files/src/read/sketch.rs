//! An automaton that is being put together from named states and labelled arrows, as
//! lists, DOT and other people's JSON give it.

use ch01_automata::{Label, Nfa, StateId, SymbolSet};
use rustc_hash::{FxHashMap, FxHashSet};

use super::names::distinct;
use super::{Remark, check_state_count, excerpt};
use crate::notation::edge::{self, Choices, NotALabel};

const MAX_EDGES: usize = 2_000_000;

/// A class such as `\w` has hundreds of ranges, and is slow to read. This limits the
/// text of all the different labels together, and the ranges in them.
const MAX_LABEL_SIZE: usize = 1 << 20;

/// A line of the file, if the format keeps track of them.
pub(super) type Place = Option<usize>;

pub(super) struct Sketch {
    names: Vec<String>,
    accepting: Vec<bool>,
    start: Option<usize>,
    edges: Vec<(usize, Label, usize)>,
    /// The alphabet that the caller gave, or else the one that the file states.
    alphabet: Option<SymbolSet>,
    /// What each different label was read as.
    labels: FxHashMap<String, Vec<Label>>,
    label_size: usize,
    warnings: Vec<Remark>,
    /// The kinds of guess that have had their warning.
    guesses: FxHashSet<&'static str>,
}

impl Sketch {
    pub fn new(alphabet: Option<SymbolSet>) -> Self {
        Self {
            names: Vec::new(),
            accepting: Vec::new(),
            start: None,
            edges: Vec::new(),
            alphabet,
            labels: FxHashMap::default(),
            label_size: 0,
            warnings: Vec::new(),
            guesses: FxHashSet::default(),
        }
    }

    /// Adds a state, and returns its number. They count up from 0.
    pub fn add_state(&mut self, name: &str) -> usize {
        self.names.push(name.into());
        self.accepting.push(false);
        self.names.len() - 1
    }

    pub fn accept(&mut self, state: usize) {
        self.accepting[state] = true;
    }

    pub fn set_start(&mut self, state: usize, place: Place) -> Result<(), Remark> {
        match self.start.replace(state).filter(|&earlier| earlier != state) {
            None => Ok(()),
            Some(earlier) => {
                let (one, other) =
                    (excerpt(&self.names[earlier]), excerpt(&self.names[state]));
                let advice = "add a new one, with ε-edges to both";
                let message =
                    format!("there are two start states, {one} and {other}; {advice}");
                Err(Remark::new(place, message))
            }
        }
    }

    /// Adds an arrow whose label is in course notation.
    pub fn add_arrow(
        &mut self,
        (from, to): (usize, usize),
        text: &str,
        place: Place,
    ) -> Result<(), Remark> {
        let alphabet = self.alphabet.clone();
        self.add_arrow_with((from, to), text, place, |text| match text {
            "" => Ok(Choices {
                labels: vec![Label::Epsilon],
                guess: Some("is read as ε"),
            }),
            _ => edge::choices(text, alphabet.as_ref()),
        })
    }

    /// Adds an arrow whose label is in a notation that `read` knows.
    pub fn add_arrow_with(
        &mut self,
        (from, to): (usize, usize),
        text: &str,
        place: Place,
        read: impl Fn(&str) -> Result<Choices, NotALabel>,
    ) -> Result<(), Remark> {
        if !self.labels.contains_key(text) {
            self.pay_for_label(text.len(), place)?;
            let Choices { labels, guess } =
                read(text).map_err(|why| refusal(text, why, place))?;
            let sets = labels.iter().filter_map(Label::symbols);
            self.pay_for_label(sets.map(|set| set.ranges().len()).sum(), place)?;
            if let Some(guess) = guess.filter(|&guess| self.guesses.insert(guess)) {
                let message = format!("the label {} {guess}", excerpt(text));
                self.warnings.push(Remark::new(place, message));
            }
            self.labels.insert(text.into(), labels);
        }
        self.edges
            .extend(self.labels[text].iter().map(|label| (from, label.clone(), to)));
        if self.edges.len() > MAX_EDGES {
            let message =
                "the automaton passes the limit of 2,000,000 edges; save a smaller one";
            return Err(Remark::new(place, message));
        }
        Ok(())
    }

    fn pay_for_label(&mut self, size: usize, place: Place) -> Result<(), Remark> {
        self.label_size += size;
        if self.label_size > MAX_LABEL_SIZE {
            let message = "the labels pass the limit of 1,048,576 bytes and ranges; use fewer \
                           different ones";
            return Err(Remark::new(place, message));
        }
        Ok(())
    }

    /// `how_to_start` and `how_to_accept` say how this format marks those states.
    pub fn finish(
        self,
        how_to_start: &str,
        how_to_accept: &str,
        warnings: &mut Vec<Remark>,
    ) -> Result<Nfa, Remark> {
        check_state_count(self.names.len())?;
        let Some(start) = self.start else {
            return Err(Remark::general(format!(
                "there is no start state; {how_to_start}"
            )));
        };
        warnings.extend(self.warnings);
        if !self.accepting.contains(&true) {
            warnings.push(Remark::general(format!(
                "no state is accepting; {how_to_accept}"
            )));
        }
        let sets = self.labels.values().flatten().filter_map(Label::symbols);
        let used: SymbolSet = sets.flat_map(|set| set.ranges()).copied().collect();
        warnings.extend(stray_warning(&used, self.alphabet.as_ref()));

        let mut nfa = Nfa::with_states(self.names.len());
        nfa.set_start(StateId::new(start));
        for (state, accepting) in nfa.states().zip(self.accepting) {
            nfa.set_accepting(state, accepting);
        }
        for (from, label, to) in self.edges {
            nfa.add_edge(StateId::new(from), label, StateId::new(to));
        }
        // Most likely some line was not read as its author meant.
        if nfa.states().any(|state| nfa.is_accepting(state))
            && !nfa.useful_states()[start]
        {
            warnings.push(Remark::general(
                "no path leads from the start to an accepting state",
            ));
        }
        nfa.with_names(distinct(self.names)).map_err(Remark::general)
    }
}

/// A word about a symbol that may be somebody's own way to write ε.
fn stray_warning(used: &SymbolSet, alphabet: Option<&SymbolSet>) -> Option<Remark> {
    let stray = match alphabet {
        Some(alphabet) if used.len() < 256 => used.difference(alphabet).first()?,
        Some(_) => return None,
        None => edge::odd_one_out(used)?,
    };
    let label = excerpt(&stray.to_string());
    let message =
        format!("the label {label} is read as a symbol; for the empty word, write ε");
    Some(Remark::general(message))
}

fn refusal(text: &str, why: NotALabel, place: Place) -> Remark {
    let label = excerpt(text);
    let is_stack_move = text.contains(',') && text.contains([';', '→', '>', '/']);
    let message = match why {
        NotALabel::Class(fault) => format!("in the label {label}: {fault}"),
        NotALabel::Unknown if is_stack_move => format!(
            "the label {label} looks like a move of a pushdown automaton or a Turing machine, \
             and those are not read"
        ),
        NotALabel::Unknown => format!(
            "the label {label} is not one symbol, a list such as 0,1, a class such as [a-z], \
             or ε"
        ),
    };
    Remark::new(place, message)
}
