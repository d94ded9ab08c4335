//! The JSON that Evan Wallace's Finite State Machine Designer keeps, and that its many
//! offspring save: a list of `nodes`, and `links` that refer to them by their places.

use automata_pictures::Position;
use ch01_automata::{Nfa, SymbolSet};

use super::tree::Json;
use crate::read::Remark;
use crate::read::keywords::{Part, part_named};
use crate::read::position;
use crate::read::sketch::Sketch;

pub(super) fn is_theirs(json: &Json) -> bool {
    let nodes = json.get("nodes").map_or(&[][..], Json::items);
    json.get("links").is_some()
        && nodes.iter().all(|node| node.get("isAcceptState").is_some())
}

pub(super) fn read(
    json: &Json,
    alphabet: Option<&SymbolSet>,
    warnings: &mut Vec<Remark>,
) -> Result<Nfa, Remark> {
    let list = |key| json.get(key).map_or(&[][..], Json::items);
    let mut sketch = Sketch::new(alphabet.cloned());
    for (index, node) in list("nodes").iter().enumerate() {
        let unnamed = format!("q{index}");
        let state = sketch.add_state(
            Some(text_of(node)).filter(|it| !it.is_empty()).unwrap_or(&unnamed),
        );
        if node.get("isAcceptState").is_some_and(Json::is_true) {
            sketch.accept(state);
        }
        // Some of the offspring mark the start in its node.
        let is_start = |(key, value): &(String, Json)| {
            part_named(key) == Some(Part::Start) && value.is_true()
        };
        if node.entries().iter().any(is_start) {
            sketch.set_start(state, None)?;
        }
    }

    for (index, link) in list("links").iter().enumerate() {
        let fault =
            |cause: &str| Remark::general(format!("in links[{index}]: {cause}"));
        let node = |key: &str| {
            let place =
                link.get(key).and_then(Json::text).and_then(|it| it.parse().ok());
            let place = place.filter(|&place: &usize| place < list("nodes").len());
            place
                .ok_or_else(|| fault(&format!("\"{key}\" is not the number of a node")))
        };
        let added = match link.get("type").and_then(Json::text) {
            Some("StartLink") => sketch.set_start(node("node")?, None),
            Some("SelfLink") => {
                sketch.add_arrow((node("node")?, node("node")?), text_of(link), None)
            }
            Some("Link") => {
                sketch.add_arrow((node("nodeA")?, node("nodeB")?), text_of(link), None)
            }
            _ => return Err(fault("its type is not StartLink, SelfLink or Link")),
        };
        added.map_err(|error| fault(&error.message))?;
    }
    let how_to_start = "in FSM Designer, shift-drag to it from empty space";
    sketch.finish(how_to_start, "in FSM Designer, double-click one", warnings)
}

pub(super) fn positions(json: &Json) -> Vec<Position> {
    let position = |node: &Json| {
        let number = |key| node.get(key)?.text()?.parse().ok();
        position::checked(number("x"), number("y"))
    };
    let nodes = json.get("nodes").map_or(&[][..], Json::items);
    nodes.iter().map(position).collect::<Option<_>>().unwrap_or_default()
}

fn text_of(item: &Json) -> &str {
    item.get("text").and_then(Json::text).unwrap_or_default().trim()
}
