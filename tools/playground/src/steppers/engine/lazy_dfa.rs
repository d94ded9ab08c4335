//! The lazy DFA, growing as it reads.

use automata_formats::Grid;
use automata_formats::picture::Diagram;
use ch08_regex_engine::watch::LazyStep;
use maud::{Markup, html};

use super::{add_edges, engines, input, instructions, lit_table};
use crate::html::{byte_tape, byte_text, part, picture, table, text};
use crate::machine::mark_edges;
use crate::prose::counted;
use crate::{Fault, Fields, Frame, Steps};

pub fn steps(fields: &Fields) -> Result<Steps, Fault> {
    let (engines, input) = (engines(fields)?, input(fields)?);
    let steps = engines.lazy_dfa(&input).ok_or(Fault::new("the cache is full"))?;
    let drawing = diagram(&steps, input.as_bytes()).into_drawing();
    let lines = instructions(&engines).into_iter().enumerate();
    let lines = lines.map(|(line, instruction)| vec![line.to_string(), instruction]);
    let listing =
        table(&Grid::new(vec!["line".into(), "instruction".into()], lines.collect()));

    Ok(Steps::new(steps.len() + 1, move |number| {
        let (done, last) = (&steps[..number], steps[..number].last());
        let (current, made) = (last.map_or(0, |last| last.to), newest(done));
        let svg = drawing.to_svg(|nodes, edges| {
            nodes[made + 1..].iter_mut().for_each(|node| node.class = "absent".into());
            nodes[current].class = "lit".into();
            let ends = |step: &LazyStep| (step.from, step.to);
            // An arrow has only the columns whose cells are filled.
            let filled = diagram(done, input.as_bytes()).edges;
            for edge in edges.iter_mut() {
                match filled.iter().find(|it| (it.from, it.to) == (edge.from, edge.to))
                {
                    Some(made) => edge.label = made.label.clone(),
                    None => edge.class = "absent".into(),
                }
            }
            mark_edges(edges, "lit", |edge| last.map(ends) == Some(edge));
        });
        let is_new = made > newest(&done[..number.saturating_sub(1)]);
        let says = html! {
            @match last {
                Some(last) => (describe(last, input.as_bytes(), is_new)),
                None => "The table has only the start state, and no cell is filled.",
            }
            @if number == steps.len() { " " (conclude(done)) }
        };
        let shows = html! {
            (byte_tape(input.as_bytes(), number.min(input.len())))
            (picture(&svg))
            div.parts {
                (part(html! { "States" }, states(done, current)))
                (part(html! { "Program" }, listing.clone()))
            }
        };
        Frame { says, shows }
    }))
}

fn newest(steps: &[LazyStep]) -> usize {
    steps.iter().map(|step| step.to).max().unwrap_or(0)
}

fn name(state: usize) -> String {
    format!("q{state}")
}

fn column(step: &LazyStep, input: &[u8]) -> String {
    input.get(step.at).map_or("end".into(), |&byte| byte_text(byte))
}

fn diagram(steps: &[LazyStep], input: &[u8]) -> Diagram {
    let mut diagram = Diagram::default();
    for state in 0..=newest(steps) {
        diagram
            .add_node(&name(state), steps.iter().any(|s| s.to == state && s.is_match));
    }
    add_edges(&mut diagram, steps.iter().map(|s| (s.from, column(s, input), s.to)));
    diagram
}

fn describe(step: &LazyStep, input: &[u8], is_new: bool) -> Markup {
    html! {
        "The cell of " (text(&name(step.from))) " for "
        @if step.at < input.len() { (text(&column(step, input))) } @else { "the end" }
        @if step.was_known { " is already filled, and leads to " }
        @else if is_new { " has to be worked out, and makes a new state, " }
        @else { " has to be worked out, and leads back to " }
        (text(&name(step.to)))
        @if step.is_match { ", which says that a match ended at " (step.at) } "."
    }
}

fn conclude(steps: &[LazyStep]) -> Markup {
    let worked_out = steps.iter().filter(|step| !step.was_known).count();
    html! {
        @match steps.iter().rfind(|step| step.is_match) {
            Some(step) => { "The " strong { "match" } " ends at " (step.at) }
            None => "There is no match",
        }
        ", and " (counted(steps.len(), "step")) " filled " (counted(worked_out, "cell"))
        "."
    }
}

/// A row for each state made so far.
fn states(steps: &[LazyStep], current: usize) -> Markup {
    let row = |state| {
        let arrival = steps.iter().find(|step| step.to == state);
        let lines = arrival.iter().flat_map(|step| &step.threads).map(usize::to_string);
        let newcomer = arrival.is_none_or(|step| step.is_seeking).then(|| "new".into());
        let threads = Vec::from_iter(lines.chain(newcomer)).join(", ");
        vec![name(state), if threads.is_empty() { "none".into() } else { threads }]
    };
    let rows = (0..=newest(steps)).map(row).collect();
    let grid = Grid::new(vec!["state".into(), "threads".into()], rows);
    lit_table(&grid, Some((current + 1, 1)))
}
