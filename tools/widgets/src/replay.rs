//! A word playing on an automaton that comes from elsewhere, as a student's answer
//! does.

use automata_files::Automaton;
use automata_pictures::Position;
use maud::html;

use crate::html::tape;
use crate::machine::Machine;
use crate::narration::{describe, ending};
use crate::{Fault, Fields, Frame, Steps};

/// The run of the field `word`. The states are drawn at `positions`, if there is one
/// for each.
pub fn replay(
    automaton: Automaton,
    positions: &[Position],
    fields: &Fields,
) -> Result<Steps, Fault> {
    let machine = Machine::at(automaton, positions.into());
    let (picture, word) = (machine.picture()?, fields.word("word")?);
    let length = word.chars().count();
    Ok(Steps::new(length + 1, move |step| {
        let moment = machine.moment(&word, step);
        Frame {
            says: html! { (describe(&machine, &moment)) (ending(&moment, step == length)) },
            shows: html! { (tape(&word, step)) (picture.draw_moment(&moment)) },
        }
    }))
}
