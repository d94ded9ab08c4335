//! The exchange with the page. The page keeps the moves that have been accepted, and
//! sends them with each request. So it can undo, and come back another day, by keeping
//! one string.

use automata_widgets::overlay::Overlay;
use automata_widgets::{Fault, Fields};
use maud::{Markup, html};
use serde_json::{Value, json};

use super::{Form, Move, Remark, Turn};

/// A turn, and how it came to be where it is.
pub struct Sitting {
    /// The figure's own fields.
    input: Fields,
    done: Vec<Move>,
    turn: Box<dyn Turn>,
    notes: Vec<String>,
}

/// A turn at its beginning, and where its input may not mean what was meant.
pub type Beginning = (Box<dyn Turn>, Vec<String>);

/// What the panel says about the last thing that the reader did.
struct Reply {
    /// The class of the sentence, and the word that leads it.
    kind: &'static str,
    lead: &'static str,
    remark: Remark,
}

/// Answers a request. `last` is the sitting of the request before, which saves laying
/// the pictures out again. `book/live/turn.js` has the shape of the answer.
pub fn answer(
    last: Option<Sitting>,
    fields: &Fields,
    begin: impl FnOnce(&Fields) -> Result<Beginning, Fault>,
) -> Result<(Sitting, Value), Fault> {
    let mut input = fields.clone();
    let [done, action, step] =
        ["done", "action", "move"].map(|name| input.remove(name));
    let mut done: Vec<Move> = serde_json::from_str(&done).unwrap_or_default();
    if action == "undo" {
        done.pop();
    }
    let mut sitting = match last.filter(|last| last.input == input && last.done == done)
    {
        Some(sitting) => sitting,
        None => {
            let (turn, notes) = begin(&input)?;
            let mut sitting = Sitting { input, done: Vec::new(), turn, notes };
            sitting.replay(done);
            sitting
        }
    };
    let reply = match &*action {
        _ if sitting.turn.question().is_none() => None,
        "try" => sitting.try_move(serde_json::from_str(&step).map_err(Fault::new)?),
        "show" => {
            let reply = sitting.try_move(sitting.turn.right_move());
            reply.map(|reply| Reply { kind: "shown", lead: "Like this.", ..reply })
        }
        "hint" => {
            Some(Reply { kind: "hint", lead: "Hint.", remark: sitting.turn.hint() })
        }
        _ => None,
    };
    let answer = sitting.describe(reply);
    Ok((sitting, answer))
}

impl Sitting {
    /// Takes the steps again, as far as they are right.
    fn replay(&mut self, moves: Vec<Move>) {
        for step in moves {
            if self.turn.question().is_none() || self.turn.take(&step).is_err() {
                break;
            }
            self.done.push(step);
        }
    }

    fn try_move(&mut self, step: Move) -> Option<Reply> {
        match self.turn.take(&step) {
            Ok(says) => {
                self.done.push(step);
                // Going to another cell earns no praise.
                let is_a_step = !says.0.is_empty();
                let remark = Remark::new(says, Overlay::default());
                is_a_step.then_some(Reply {
                    kind: "right",
                    lead: self.turn.praise(),
                    remark,
                })
            }
            Err(remark) => Some(Reply { kind: "wrong", lead: "Not yet.", remark }),
        }
    }

    fn describe(&self, reply: Option<Reply>) -> Value {
        let question = self.turn.question();
        let form = question.as_ref().map_or(Form::Press, |question| question.form);
        let overlay =
            reply.as_ref().map_or(Overlay::default(), |it| it.remark.points.clone());
        let overlay =
            overlay.picking(matches!(form, Form::Set | Form::One | Form::Two));
        let asks = match &question {
            Some(question) => question.asks.clone(),
            None => {
                html! {
                    strong.verdict.accepted { "Finished." } " " (self.turn.conclusion())
                }
            }
        };
        let given = question.iter().flat_map(|it| &it.given).map(|state| state.index());
        json!({
            "asks": asks.0,
            "form": form,
            "choices": buttons(question.iter().flat_map(|it| &it.choices)).0,
            "given": Vec::from_iter(given),
            "kind": reply.as_ref().map_or("", |reply| reply.kind),
            "reply": html! {
                @if let Some(reply) = &reply {
                    strong { (reply.lead) } " " (reply.remark.says)
                }
            }.0,
            "shows": self.turn.draw(&overlay).0,
            "notes": automata_widgets::html::notes(&self.notes).0,
            "done": json!(self.done).to_string(),
            "canUndo": !self.done.is_empty(),
            "isFinished": question.is_none(),
        })
    }
}

fn buttons<'a>(choices: impl Iterator<Item = &'a (String, Markup)>) -> Markup {
    html! {
        @for (value, face) in choices {
            button type="button" data-choice=(value) { (face) }
        }
    }
}
