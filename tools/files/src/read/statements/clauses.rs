//! The ways to state a part of the 5-tuple within one line.

use super::{Form, Statement};
use crate::read::keywords::{Part, part_lettered, part_named};
use crate::read::marks::Marks;
use crate::read::names::{members_of, split_outside_brackets};

/// A longer line is prose, or a list too long for anyone to have typed.
const MAX_LINE_BYTES: usize = 64 << 10;

/// A line without its bullet, its number or the signs of a heading.
pub(in crate::read) fn without_ornaments(line: &str) -> &str {
    let line = line.trim().trim_start_matches(['#', '%', '&', '•']).trim_start();
    let line = line.trim_end_matches(r"\\").trim_end();
    let Some((first, rest)) = line.split_once(' ') else { return line };
    let is_number =
        first.strip_suffix(['.', ')']).is_some_and(|n| n.parse::<u32>().is_ok());
    if is_number || first == "-" { rest.trim_start() } else { line }
}

/// Whether a line is such as `Final states:`, so that the next one lists states.
pub(in crate::read) fn heads_some_states(line: &str) -> bool {
    matches!(
        part_of_heading(without_ornaments(line), false),
        Some(Part::Start | Part::Accepting)
    )
}

/// The part that a line names, if that is all that it does.
pub(super) fn part_of_heading(text: &str, has_ornament: bool) -> Option<Part> {
    let key = text.trim_end_matches([':', '=', ' ']);
    let is_one_phrase = !key.contains([',', ':', '=', '|', '\t']);
    // `F:` and `% F` are headings, but a bare `F` is more likely a state.
    let is_lettered = key.len() < text.len() || has_ornament;
    // In `final A` and `start s`, what looks like a filler is a state.
    let ends_in_a_name = key.rsplit_once(' ').is_some_and(|(_, last)| last.len() == 1);
    let part = part_of_key(key).or(part_lettered(key).filter(|_| is_lettered));
    part.filter(|_| is_one_phrase && !ends_in_a_name)
}

/// The part that a phrase names, as in `Start state`, `States (Q)` or `Start state q0`.
fn part_of_key(key: &str) -> Option<Part> {
    let with_letter = || {
        let (phrase, letter) =
            key.trim().trim_end_matches(')').rsplit_once([' ', '('])?;
        part_named(phrase).filter(|&part| part_lettered(letter) == Some(part))
    };
    let with_phrase = || {
        let (letter, phrase) = key.trim().strip_suffix(')')?.split_once('(')?;
        part_named(phrase).filter(|&part| part_lettered(letter) == Some(part))
    };
    part_named(key)
        .or_else(|| key.ends_with(')').then(with_letter)?)
        .or_else(with_phrase)
}

/// All that one line states.
pub(in crate::read) fn in_line(text: &str, line: usize) -> Vec<Statement> {
    if text.len() > MAX_LINE_BYTES {
        return Vec::new();
    }
    let text = text.strip_prefix("* ").unwrap_or(text);
    let mut statements = in_tuple(text, line);
    for sentence in text.split(". ") {
        in_sentence(&sentence.replace(" and ", ", "), line, &mut statements);
    }
    statements
}

fn in_sentence(sentence: &str, line: usize, statements: &mut Vec<Statement>) {
    // Commas and "and" join whole statements, and also the names within one. So a
    // clause that is a lone name belongs to the definition before it, or the
    // description after.
    let mut names_before: Vec<&str> = Vec::new();
    let mut parts_before: Vec<Part> = Vec::new();
    let first = statements.len();
    for clause in split_outside_brackets(sentence, ",;") {
        let last = statements[first..].last_mut();
        if let Some((part, value)) = definition(clause) {
            for part in parts_before.drain(..).chain([part]) {
                statements.push(Statement::definition(line, part, value));
            }
        } else if let Some((name, parts)) = description(clause) {
            names_before.push(name);
            let names = std::mem::take(&mut names_before).join(", ");
            for part in parts {
                statements.push(Statement::new(line, part, &names, Form::Description));
            }
        } else if let Some(last) = last.filter(|last| last.is_open()) {
            if !clause.is_empty() && members_of(clause).len() <= 2 {
                last.value =
                    format!("{}, {}", last.value, clause.trim_end_matches('.'));
            }
        } else if let Some(part) =
            part_named(clause).filter(|&it| it != Part::Transitions)
        {
            match statements[first..].last() {
                // "p is the start and an accepting state"
                Some(last) if last.form == Form::Description => {
                    statements.push(Statement { part, ..last.clone() });
                }
                // "Start and accepting state: p", or a spreadsheet's "start,p"
                _ => parts_before.push(part),
            }
        } else if let Some(part) = parts_before.pop().filter(|_| !clause.is_empty()) {
            statements.push(Statement::definition(line, part, clause));
        } else {
            names_before.push(clause);
        }
    }

    // No description came for these, as in `Final: {1}, {1,2}` and `Start: p, q`.
    if let Some(last) =
        statements[first..].last_mut().filter(|it| it.form == Form::Definition)
    {
        let is_a_name = |clause: &&str| split_outside_brackets(clause, " ").len() == 1;
        for name in
            names_before.into_iter().filter(|it| !it.is_empty()).take_while(is_a_name)
        {
            last.value = format!("{}, {}", last.value, name.trim_end_matches('.'));
        }
    }
}

impl Statement {
    /// Whether more names may follow after a comma.
    fn is_open(&self) -> bool {
        self.form == Form::Definition
            && self.part != Part::Start
            && !self.value.starts_with('{')
    }
}

/// `F = {p}`, `Final states: p q`, `the start state is p` or `start p`.
fn definition(clause: &str) -> Option<(Part, &str)> {
    let signed = clause.split_once([':', '=']);
    let with_sign = signed.and_then(|(key, value)| {
        // `q0: initial state` is a description, and `q0: a -> q1` a transition.
        let is_plain = members_of(value).len() == 1 && part_named(value).is_none();
        let may_be_lettered = clause[key.len()..].starts_with('=')
            || key.starts_with(char::is_uppercase)
            || is_plain && !value.contains(['>', '→', '(']);
        let (phrase, letter) = key.trim().rsplit_once(' ').unwrap_or(("", key));
        let lettered = part_lettered(letter).filter(|&part| {
            may_be_lettered && (phrase.is_empty() || part_named(phrase) == Some(part))
        });
        Some((part_of_key(key.trim()).or(lettered)?, value.trim_start_matches('=')))
    });
    let with_verb = || {
        let (key, value) = clause.split_once(" is ").or(clause.split_once(" are "))?;
        Some((part_of_key(key)?, value.trim_start_matches(':')))
    };
    let with_space = || {
        // The longest phrase that names a part, and leaves something after it.
        let spaces = clause.match_indices([' ', '\t']).take(4).map(|space| space.0);
        let cut = spaces.filter(|&at| part_named(&clause[..at]).is_some()).last()?;
        let (key, value) = clause.split_at(cut);
        let is_heading = part_named(clause).is_some() && value.trim().len() > 1;
        (signed.is_none() && !is_heading).then_some((part_named(key)?, value))
    };
    let (part, value) = with_sign.or_else(with_verb).or_else(with_space)?;

    // "Final states: F = {p}"
    let lettered = value.split_once('=').filter(|it| part_lettered(it.0) == Some(part));
    let value = lettered.map_or(value, |it| it.1).trim();
    let is_one_start =
        part != Part::Start || signed.is_some() || members_of(value).len() == 1;
    (!value.is_empty() && part != Part::Transitions && is_one_start)
        .then_some((part, value))
}

/// `p is accepting`, `p: start state` or `p: has seen 01 (accepting)`.
fn description(clause: &str) -> Option<(&str, Vec<Part>)> {
    let clause = clause.strip_prefix("State ").unwrap_or(clause);
    let (name, rest) = clause.split_once([' ', ':'])?;
    let remark =
        rest.trim_end_matches('.').strip_suffix(')').and_then(|it| it.rsplit_once('('));
    let rest = rest.trim_start().trim_start_matches("are ");
    let mut marks = Marks::in_words(remark.map_or("", |it| it.1));
    // `p a accept` is a transition to a state of that name.
    match part_named(rest)
        .filter(|_| !rest.starts_with("a ") || rest.ends_with("state"))
    {
        Some(Part::Start) => marks.start = true,
        Some(Part::Accepting) => marks.accepting = true,
        _ => {}
    }
    let parts = [(marks.start, Part::Start), (marks.accepting, Part::Accepting)];
    let parts: Vec<Part> = parts.into_iter().filter(|it| it.0).map(|it| it.1).collect();
    (!parts.is_empty() && part_named(name).is_none()).then_some((name, parts))
}

/// The start and the accepting states in `M = ({p, q}, {0, 1}, δ, p, {q})`.
fn in_tuple(text: &str, line: usize) -> Vec<Statement> {
    let inside = text.split_once('=').and_then(|(_, rest)| {
        let tuple = *split_outside_brackets(rest.trim(), " ,.").first()?;
        tuple.strip_prefix('(')?.strip_suffix(')')
    });
    let [_, _, third, fourth, last] =
        split_outside_brackets(inside.unwrap_or(""), ",")[..]
    else {
        return Vec::new();
    };
    // Books differ over whether δ comes before the start, after it, or last.
    let is_delta = |place: &str| place.starts_with(['δ', 'Δ', '∂']) || place == "delta";
    let (start, accepting) = match () {
        _ if is_delta(third) => (fourth, last),
        _ if is_delta(fourth) => (third, last),
        _ if is_delta(last) => (third, fourth),
        _ => return Vec::new(),
    };
    let mut statements = vec![Statement::new(line, Part::Start, start, Form::InTuple)];
    if accepting != "F" {
        statements.push(Statement::new(
            line,
            Part::Accepting,
            accepting,
            Form::InTuple,
        ));
    }
    statements
}
