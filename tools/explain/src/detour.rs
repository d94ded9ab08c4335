//! The working of state elimination: the parts that each new label is made of.

use std::collections::BTreeMap;

use ch01_automata::Nfa;
use ch02_thompson::{Eliminator, Error, Node};

/// The label of each edge of a generalized NFA, by the edge's ends.
pub type Labels = BTreeMap<(Node, Node), String>;

/// The labels as they stand, written with `|`, `*` and `ε`.
pub fn labels(eliminator: &Eliminator) -> Result<Labels, Error> {
    let mut labels = Labels::new();
    for (from, label, to) in eliminator.edges() {
        labels.insert((from, to), label.to_plain_pattern()?);
    }
    Ok(labels)
}

/// What to call a node of the generalized NFA that is made from `nfa`.
pub fn node_name(nfa: &Nfa, node: Node) -> String {
    let mut name = match node {
        Node::State(state) => return nfa.name(state),
        Node::Start => "start".to_owned(),
        Node::End => "end".to_owned(),
    };
    while nfa.states().any(|state| nfa.name(state) == name) {
        name.push('\'');
    }
    name
}

/// A way through a state that is about to be removed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Detour {
    /// Where it comes from.
    pub from: Node,
    /// Where it goes to.
    pub to: Node,
    /// The label of the way in.
    pub enter: String,
    /// That of the state's loop.
    pub stay: Option<String>,
    /// That of the way out.
    pub leave: String,
    /// That of the edge that already joins its ends.
    pub direct: Option<String>,
}

impl Detour {
    /// One for each pair of a way into `node` and a way out of it.
    pub fn all_through(node: Node, labels: &Labels) -> Vec<Self> {
        let ways_in =
            labels.iter().filter(|((from, to), _)| *to == node && *from != node);
        let mut detours = Vec::new();
        for (&(from, _), enter) in ways_in {
            let ways_out =
                labels.iter().filter(|((from, to), _)| *from == node && *to != node);
            for (&(_, to), leave) in ways_out {
                detours.push(Self {
                    from,
                    to,
                    enter: enter.clone(),
                    stay: labels.get(&(node, node)).cloned(),
                    leave: leave.clone(),
                    direct: labels.get(&(from, to)).cloned(),
                });
            }
        }
        detours
    }

    /// *In*, *loop\** and *out*, each with the parentheses that it needs beside the
    /// others. The second is `None` if there is no loop.
    pub fn factors(&self) -> [Option<String>; 3] {
        let factor = |label: &String| match is_a_union(label) {
            true => format!("({label})"),
            false => label.clone(),
        };
        let starred = |label: &String| match label.chars().count() {
            1 => format!("{label}*"),
            _ => format!("({label})*"),
        };
        let stay = self.stay.as_ref().map(starred);
        [Some(factor(&self.enter)), stay, Some(factor(&self.leave))]
    }

    /// The new label before it is tidied, such as `0 | 1 · 1* · 0`.
    pub fn formula(&self) -> String {
        let path = Vec::from_iter(self.factors().into_iter().flatten()).join(" · ");
        match &self.direct {
            Some(direct) => format!("{direct} | {path}"),
            None => path,
        }
    }
}

/// Whether a label has a `|` outside all parentheses and classes.
fn is_a_union(label: &str) -> bool {
    let (mut depth, mut is_in_a_class) = (0, false);
    let mut signs = label.chars();
    while let Some(sign) = signs.next() {
        match sign {
            '\\' => drop(signs.next()),
            '[' | ']' => is_in_a_class = sign == '[',
            _ if is_in_a_class => {}
            '(' => depth += 1,
            ')' => depth -= 1,
            '|' if depth == 0 => return true,
            _ => {}
        }
    }
    false
}
