//! The lines around a list that give the states, the alphabet, the start and the
//! accepting states with no word to say which is which.
//!
//! Only their order tells. We try the orders that people use, and take the first in
//! which everything agrees: the start is one state, and the transitions keep to the
//! states and the symbols.

use rustc_hash::FxHashSet;

use super::transition::{self, Order};
use crate::notation::signs::could_be_epsilon;
use crate::read::keywords::Part::{self, Accepting, Alphabet, Start, States};
use crate::read::names::{may_be_no_move, members_of};
use crate::read::statements::Statement;
use crate::read::text_line::TextLine;
use crate::read::{Remark, Weight};

/// The parts that come before the transitions, and those that come after.
const ORDERS: [(&[Part], &[Part]); 10] = [
    (&[States, Alphabet, Start, Accepting], &[]),
    (&[Alphabet, States, Start, Accepting], &[]),
    (&[States, Alphabet, Accepting, Start], &[]),
    (&[States, Start, Accepting, Alphabet], &[]),
    (&[States, Alphabet], &[Start, Accepting]),
    (&[States, Alphabet, Start], &[Accepting]),
    (&[States, Start, Accepting], &[]),
    (&[Alphabet, Start, Accepting], &[]),
    (&[Start, Accepting], &[]),
    (&[], &[Start, Accepting]),
];

/// How many lines of title may come first.
const MAX_TITLES: usize = 3;

/// Takes such lines out of `lines`, and returns what they state.
pub(super) fn take_statements(
    lines: &mut Vec<&TextLine>,
    warnings: &mut Vec<Remark>,
) -> Option<Vec<Statement>> {
    let is_a_title = |line: &&&TextLine| {
        line.text
            .split(|c: char| !c.is_alphabetic())
            .any(|word| word.chars().count() > 2)
    };
    let titles = lines.iter().take(MAX_TITLES).take_while(is_a_title).count();
    // A state's name may look like a word, so a line is a title only if it has to be.
    (0..=titles).find_map(|titles| {
        let mut rest = lines[titles..].to_vec();
        let statements = take_from_the_ends(&mut rest, warnings)?;
        *lines = rest;
        Some(statements)
    })
}

fn take_from_the_ends(
    lines: &mut Vec<&TextLine>,
    warnings: &mut Vec<Remark>,
) -> Option<Vec<Statement>> {
    for (before, after) in ORDERS {
        let Some(end) =
            lines.len().checked_sub(after.len()).filter(|&end| end > before.len())
        else {
            continue;
        };
        let placed =
            before.iter().zip(&lines[..]).chain(after.iter().zip(&lines[end..]));
        let statements: Vec<Statement> = placed
            .map(|(&part, line)| {
                Statement::definition(
                    line.number,
                    part,
                    line.text.trim_end_matches([',', ';', '\t']),
                )
            })
            .collect();
        let body = &lines[before.len()..end];
        let Some(first_state) = first_state_if_consistent(&statements, body) else {
            continue;
        };

        // The start is nearly always the first state named. If instead the one
        // accepting state is, then the two lines may be the other way round.
        let line_of = |part| statements.iter().find(|it| it.part == part);
        let is_first =
            |part| line_of(part).is_some_and(|it| it.members() == [&first_state]);
        if is_first(Accepting) && !is_first(Start) {
            let message = "this line is read as the start state, though it could be the \
                           accepting one; write Start: before it";
            warnings.push(
                Remark::at(line_of(Start)?.line, message).weighing(Weight::Ambiguity),
            );
        }
        *lines = body.to_vec();
        return Some(statements);
    }
    None
}

/// The state of the first transition, if the statements and the transitions agree.
fn first_state_if_consistent(
    statements: &[Statement],
    body: &[&TextLine],
) -> Option<String> {
    let members = |part| {
        let statement = statements.iter().find(|it| it.part == part)?;
        let members = statement.members().into_iter().filter(|it| !may_be_no_move(it));
        Some(members.collect::<FxHashSet<&str>>())
    };
    let (start, accepting) = (members(Start)?, members(Accepting)?);
    let (states, alphabet) = (members(States), members(Alphabet));
    if start.len() != 1 {
        return None;
    }
    let on_each_line = body
        .iter()
        .map(|line| Some(transition::in_line(line)).filter(|it| !it.is_empty()));
    let transitions: Vec<_> =
        on_each_line.collect::<Option<Vec<_>>>()?.into_iter().flatten().collect();

    let agrees = |order| {
        let mut used: FxHashSet<&str> = FxHashSet::default();
        for transition in &transitions {
            let (symbol, targets) = transition.symbol_and_target(order);
            let is_listed = alphabet.as_ref().is_none_or(|all| all.contains(symbol));
            // A sign such as & may be the author's ε, and gets a warning later.
            let may_be_empty =
                could_be_epsilon(symbol) || !symbol.contains(char::is_alphanumeric);
            if !transition::is_symbol(symbol, None) || !(is_listed || may_be_empty) {
                return false;
            }
            used.insert(&transition.from);
            used.extend(
                members_of(targets).into_iter().filter(|it| !may_be_no_move(it)),
            );
        }
        let states = states.as_ref().unwrap_or(&used);
        used.is_subset(states) && start.is_subset(states) && accepting.is_subset(states)
    };
    (agrees(Order::SymbolSecond) || agrees(Order::SymbolLast))
        .then(|| transitions[0].from.clone())
}
