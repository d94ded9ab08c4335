//! From a right-linear grammar to an NFA. Each variable is a state, and a rule such as
//! `A → abB` is a path from `A` to `B`. A rule with no variable ends in a state of its
//! own.

use ch01_automata::{Label, Nfa, StateId};
use roxmltree::Node;

use super::doubts::{Doubt, Doubts};
use super::{Options, Remark, excerpt, fault};
use crate::notation::is_epsilon_letter;
use crate::read::check_state_count;
use crate::read::names::distinct;

pub(super) struct Rule<'a> {
    pub node: Node<'a, 'a>,
    pub left: String,
    pub right: String,
}

/// To JFLAP, each capital letter is a variable, and all else is a symbol.
fn is_a_variable(sign: char) -> bool {
    sign.is_uppercase()
}

/// The NFA so far, and the name of each state.
struct Builder {
    nfa: Nfa,
    names: Vec<String>,
    /// The states that many rules share: the variables, and the end.
    shared: Vec<(Option<char>, StateId)>,
}

pub(super) fn build<'a>(
    root: Node<'a, 'a>,
    rules: &[Rule<'a>],
    options: &Options,
    doubts: &mut Doubts<'a>,
) -> Result<Nfa, Remark> {
    let first = rules.first().ok_or_else(|| fault(root, "the grammar has no rules"))?;
    let start = variable_of(first)?;
    if start != 'S' && rules.iter().any(|rule| rule.left == "S") {
        doubts.note(Doubt::StartVariable, first.node, &first.left);
    }
    let nfa = Nfa::new();
    let shared = vec![(Some(start), nfa.start())];
    let mut builder = Builder { nfa, names: vec![start.into()], shared };

    for rule in rules {
        let from = builder.state_for(Some(variable_of(rule)?));
        let (symbols, next) = right_side(rule, options, doubts)?;
        check_state_count(builder.nfa.state_count() + symbols.len() + 1)?;
        if symbols.is_empty() && next.is_none() {
            builder.nfa.set_accepting(from, true);
        } else {
            let to = builder.state_for(next);
            builder.add_path(from, &symbols, to);
        }
    }
    builder.nfa.with_names(distinct(builder.names)).map_err(Remark::general)
}

fn variable_of(rule: &Rule) -> Result<char, Remark> {
    let variable = rule.left.parse().ok().filter(|&sign| is_a_variable(sign));
    variable.ok_or_else(|| not_right_linear(rule, "its left side is not one variable"))
}

/// The symbols of a rule, and the variable that follows them if one does.
fn right_side<'a>(
    rule: &Rule<'a>,
    options: &Options,
    doubts: &mut Doubts<'a>,
) -> Result<(Vec<char>, Option<char>), Remark> {
    let is_notation =
        |sign| options.alphabet.as_ref().is_some_and(|it| !it.contains(sign));
    let mut signs = Vec::from_iter(rule.right.chars());
    if is_epsilon_letter(&rule.right) && !signs.iter().copied().any(is_a_variable) {
        let is_understood = signs.iter().copied().all(is_notation);
        doubts.note(
            if is_understood { Doubt::Understood } else { Doubt::LambdaInRule },
            rule.node,
            &rule.right,
        );
        signs.retain(|_| !is_understood);
    } else if signs.iter().any(|&sign| sign == '|' || sign.is_whitespace()) {
        doubts.note(Doubt::SignInRule, rule.node, &rule.right);
    }
    let next = signs.pop_if(|last| is_a_variable(*last));
    if signs.iter().copied().any(is_a_variable) {
        return Err(not_right_linear(rule, "a variable comes before its end"));
    }
    Ok((signs, next))
}

fn not_right_linear(rule: &Rule, reason: &str) -> Remark {
    let text = excerpt(&format!("{} → {}", rule.left, rule.right));
    fault(
        rule.node,
        format!(
            "only a right-linear grammar can be read, and in the rule {text} {reason}"
        ),
    )
}

impl Builder {
    /// The state of a variable, or with `None` the state in which a word may end.
    fn state_for(&mut self, variable: Option<char>) -> StateId {
        if let Some(&(_, state)) =
            self.shared.iter().find(|(known, _)| *known == variable)
        {
            return state;
        }
        let state = self.add_state(variable.map_or("end".into(), String::from));
        self.nfa.set_accepting(state, variable.is_none());
        self.shared.push((variable, state));
        state
    }

    fn add_state(&mut self, name: String) -> StateId {
        self.names.push(name);
        self.nfa.add_state()
    }

    fn add_path(&mut self, mut from: StateId, symbols: &[char], to: StateId) {
        let Some((&last, earlier)) = symbols.split_last() else {
            return self.nfa.add_edge(from, Label::Epsilon, to);
        };
        for &symbol in earlier {
            let next = self
                .add_state(format!("via{}", self.names.len() + 1 - self.shared.len()));
            self.nfa.add_edge(from, Label::Symbols(symbol.into()), next);
            from = next;
        }
        self.nfa.add_edge(from, Label::Symbols(last.into()), to);
    }
}
