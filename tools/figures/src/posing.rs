//! A generated problem as the page shows it: the question, its hint and its solution.

use automata_problems::{Generated, Passage};
use automata_widgets::html::{diagram, table, with_code};
use automata_widgets::language::Source;
use automata_widgets::{Fault, Fields};
use maud::html;
use serde_json::{Value, json};

/// The problem whose id is in the field `id`. `book/live/family.js` has the shape of
/// the answer.
pub fn pose(fields: &Fields) -> Result<Value, Fault> {
    let Generated { spec, solution, .. } = Generated::from_id(fields.get("id"))
        .map_err(|error| Fault::new(error).at("seed"))?;
    let given = match spec.given_table() {
        Some(table) => {
            let source =
                Source::new(&[("syntax", "table"), ("table", table)].into(), "");
            diagram(&source.automaton(None, &mut Vec::new())?)
        }
        None => html! {},
    };
    let question = html! {
        p { (with_code(&spec.statement)) " " (with_code(&spec.requirements())) } (given)
    };
    let solution = html! {
        @for passage in solution.passages() {
            @match passage {
                Passage::Text(text) => p { (with_code(text)) },
                Passage::Table(grid) => (table(grid)),
                Passage::Machine(automaton) => (diagram(automaton)),
                _ => {}
            }
        }
        p.id { "In an assignment, this problem is " samp { (spec.id) } "." }
    };
    Ok(json!({
        "id": spec.id,
        "problem": json!(spec).to_string(),
        "difficulty": spec.difficulty_in_words(),
        "question": question.0,
        "hint": html! { p { (with_code(&spec.hint)) } }.0,
        "solution": solution.0,
    }))
}
