//! The one-pass DFA, built a row at a time.

use automata_formats::picture::Diagram;
use ch08_regex_engine::watch::OnePassCell;
use maud::html;

use super::{add_edges, engines, range_text};
use crate::html::{picture, text};
use crate::machine::mark_edges;
use crate::{Fault, Fields, Frame, Steps};

pub fn steps(fields: &Fields) -> Result<Steps, Fault> {
    let Some(cells) = engines(fields)?.one_pass() else {
        let says = html! {
            "This pattern is " strong { "not one-pass" }
            ": somewhere it has a choice that the next byte cannot settle."
        };
        return Ok(Steps::one(says, html! {}));
    };
    let targets = cells.iter().filter_map(|cell| Some(cell.reads.as_ref()?.1));
    let count = targets.max().unwrap_or(0) + 1;
    let drawing = diagram(&cells, count).into_drawing();

    Ok(Steps::new(count, move |state| {
        let svg = drawing.to_svg(|nodes, edges| {
            let rows = cells.iter().filter(|cell| cell.from <= state);
            let found = rows.filter_map(|cell| Some(cell.reads.as_ref()?.1)).max();
            for (number, node) in nodes.iter_mut().enumerate().skip(state + 1) {
                // Whether a state accepts is found out with its row.
                node.accepting = false;
                if Some(number) > found {
                    node.class = "absent".into();
                }
            }
            nodes[state].class = "lit".into();
            mark_edges(edges, "lit", |(from, _)| from == state);
            mark_edges(edges, "absent", |(from, _)| from > state);
        });
        let row: Vec<_> = cells.iter().filter(|cell| cell.from == state).collect();
        let says = html! {
            "In " (text(&format!("q{state}")))
            @if row.is_empty() { " there is no way on" }
            @for (i, cell) in row.iter().enumerate() {
                @if i == 0 { ", " } @else { "; " }
                @match &cell.reads {
                    Some((bytes, to)) => {
                        (text(&range_text(bytes))) " leads to "
                        (text(&format!("q{to}")))
                    }
                    None => "the end of the span is a match",
                }
                @for (place, slot) in cell.saves.iter().enumerate() {
                    (if place == 0 { ", writing slot " } else { " and slot " }) (slot)
                }
            }
            "."
        };
        Frame { says, shows: picture(&svg) }
    }))
}

fn slots(cell: &OnePassCell) -> String {
    Vec::from_iter(cell.saves.iter().map(usize::to_string)).join(" ")
}

fn diagram(cells: &[OnePassCell], count: usize) -> Diagram {
    let mut diagram = Diagram::default();
    for state in 0..count {
        let may_end =
            cells.iter().any(|cell| cell.from == state && cell.reads.is_none());
        diagram.add_node(&format!("q{state}"), may_end);
    }
    let edge = |cell: &OnePassCell| {
        let (bytes, to) = cell.reads.as_ref()?;
        let label = match cell.saves.is_empty() {
            true => range_text(bytes),
            false => format!("⟨{}⟩ {}", slots(cell), range_text(bytes)),
        };
        Some((cell.from, label, *to))
    };
    add_edges(&mut diagram, cells.iter().filter_map(edge));
    diagram
}
