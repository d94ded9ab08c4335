//! An NFA or a DFA reading a word.

use automata_widgets::language::Language;
use automata_widgets::narration::{describe, ending};
use automata_widgets::overlay::Overlay;
use automata_widgets::{Fault, Fields, Frame, Steps};
use maud::html;

use crate::scenes::run::Scene;

pub fn steps(language: &Language, fields: &Fields) -> Result<Steps, Fault> {
    let scene = Scene::new(language, fields)?;
    Ok(Steps::new(scene.length() + 1, move |step| {
        let moment = scene.machine.moment(&scene.word, step);
        Frame {
            says: html! {
                (describe(&scene.machine, &moment))
                (ending(&moment, step == scene.length()))
            },
            shows: scene.draw(step, &moment, &Overlay::default()),
        }
    }))
}
