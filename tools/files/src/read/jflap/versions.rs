//! Finding the states and transitions in the XML of each version of JFLAP.

use automata_pictures::Position;
use roxmltree::Node;
use rustc_hash::FxHashMap;

use super::grammar::Rule;
use super::machine::{Machine, State, Transition};
use super::{Remark, excerpt, fault, text_of};
use crate::read::position;

pub(super) enum Found<'a> {
    Machine(Machine<'a>),
    Grammar(Vec<Rule<'a>>),
    /// The element that holds a regex.
    Expression(Node<'a, 'a>),
}

pub(super) fn recognize<'a>(root: Node<'a, 'a>) -> Result<Found<'a>, Remark> {
    if !root.has_tag_name("structure") {
        let found = excerpt(root.tag_name().name());
        return Err(fault(
            root,
            format!("a JFLAP file is a <structure>, and this is {found}"),
        ));
    }
    if root.has_attribute("type") { version_8(root) } else { up_to_version_7(root) }
}

fn up_to_version_7<'a>(root: Node<'a, 'a>) -> Result<Found<'a>, Remark> {
    let kind = child(root, "type")?;
    match text_of(kind).trim() {
        "fa" => {}
        "re" => return Ok(Found::Expression(child(root, "expression")?)),
        "grammar" => {
            let rule = |node| Rule {
                node,
                left: label(node, "left"),
                right: label(node, "right"),
            };
            return Ok(Found::Grammar(
                children(root, "production").map(rule).collect(),
            ));
        }
        other => return Err(wrong_kind(kind, other)),
    }
    let body = children(root, "automaton").next().unwrap_or(root);
    let state = |node: Node<'a, 'a>| {
        let id =
            node.attribute("id").ok_or_else(|| fault(node, "this state has no id"))?;
        Ok(State {
            node,
            id: number(node, id)?,
            name: node.attribute("name").map(String::from),
            initial: children(node, "initial").next().is_some(),
            accepting: children(node, "final").next().is_some(),
            position: position(node),
        })
    };
    let transition = |node| {
        let end = |tag| number(node, &text_of(child(node, tag)?));
        Ok(Transition {
            node,
            from: end("from")?,
            to: end("to")?,
            read: label(node, "read"),
        })
    };
    Ok(Found::Machine(Machine {
        node: body,
        states: children(body, "state").map(state).collect::<Result<_, _>>()?,
        transitions: children(body, "transition")
            .map(transition)
            .collect::<Result<_, _>>()?,
    }))
}

/// Here the automaton is one `<structure>` among others that describe the window.
fn version_8<'a>(root: Node<'a, 'a>) -> Result<Found<'a>, Remark> {
    let kind = |node: Node<'a, 'a>| node.attribute("type").unwrap_or_default();
    let is_window =
        |node| kind(node).ends_with("panel") || kind(node).ends_with("graph");
    let mut body = root;
    while let Some(inner) =
        children(body, "structure").next().filter(|_| is_window(body))
    {
        let machine = children(body, "structure")
            .find(|&n| is_window(n) || n.has_attribute("mode"));
        body = machine.unwrap_or(inner);
    }
    match kind(body) {
        "fsa" => {}
        "regex" => {
            // The text is in an <exp>, inside a <structure> of the type "exp".
            let expression = body.descendants().find(|node| node.has_tag_name("exp"));
            return expression
                .map(Found::Expression)
                .ok_or_else(|| fault(body, "there is no expression"));
        }
        other => return Err(wrong_kind(body, other)),
    }

    let members = |set: &'static str, tag| {
        let sets = children(body, "structure").filter(move |&node| kind(node) == set);
        sets.flat_map(move |set| children(set, tag))
    };
    let id = |node: Node| number(node, &text_of(child(node, "id")?));
    let placed = |node: Node| {
        let id: i64 = text_of(children(node, "state").next()?).trim().parse().ok()?;
        Some((id, position(children(node, "point").next()?)?))
    };
    let points = root.descendants().filter(|node| node.has_tag_name("state_point"));
    let positions: FxHashMap<i64, Position> = points.filter_map(placed).collect();
    let state = |node| {
        let (id, name) = (id(node)?, children(node, "name").next().map(text_of));
        let position = positions.get(&id).copied();
        Ok(State { node, id, name, initial: false, accepting: false, position })
    };
    let transition = |node| {
        let end = |tag| id(child(node, tag)?);
        Ok(Transition {
            node,
            from: end("from")?,
            to: end("to")?,
            read: label(node, "input"),
        })
    };
    let mut states: Vec<State> =
        members("state_set", "state").map(state).collect::<Result<_, _>>()?;
    states.sort_by_key(|state| state.id);
    for (set, is_start) in [("start_state", true), ("final_states", false)] {
        for node in members(set, "state").filter(|node| node.has_children()) {
            let id = id(node)?;
            let found = states.binary_search_by_key(&id, |state| state.id);
            let missing = |_| fault(node, format!("no state has the id {id}"));
            let state = &mut states[found.map_err(missing)?];
            *if is_start { &mut state.initial } else { &mut state.accepting } = true;
        }
    }
    let transitions = members("transition_set", "fsa_trans").map(transition);
    Ok(Found::Machine(Machine {
        node: body,
        states,
        transitions: transitions.collect::<Result<_, _>>()?,
    }))
}

fn wrong_kind(node: Node, kind: &str) -> Remark {
    let meaning = match kind {
        "pda" => "a pushdown automaton",
        "turing" | "turingbb" | "block_tm" => "a Turing machine",
        "grammar" => "a grammar in the format of JFLAP 8",
        "mealy" | "mealy_machine" => "a Mealy machine",
        "moore" | "moore_machine" => "a Moore machine",
        "lsystem" => "an L-system",
        _ => "something else",
    };
    let kind = excerpt(kind);
    fault(
        node,
        format!(
            "the type {kind} is {meaning}; only finite automata, regexes and JFLAP 7's \
             right-linear grammars can be read"
        ),
    )
}

fn children<'a>(
    node: Node<'a, 'a>,
    tag: &'static str,
) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn child<'a>(node: Node<'a, 'a>, tag: &'static str) -> Result<Node<'a, 'a>, Remark> {
    let missing =
        || fault(node, format!("this <{}> has no <{tag}>", node.tag_name().name()));
    children(node, tag).next().ok_or_else(missing)
}

fn position(node: Node) -> Option<Position> {
    let number = |tag| text_of(children(node, tag).next()?).trim().parse().ok();
    position::checked(number("x"), number("y"))
}

fn label(transition: Node, tag: &'static str) -> String {
    children(transition, tag).next().map(text_of).unwrap_or_default()
}

fn number(node: Node, text: &str) -> Result<i64, Remark> {
    text.trim().parse().map_err(|_| {
        fault(node, format!("the id {} is not a whole number", excerpt(text)))
    })
}
