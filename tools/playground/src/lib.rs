//! What the book's steppers and playground show, worked out by the chapter crates.
//!
//! A page sends the name of a *view*, the [`Fields`] of a form and a step, and gets
//! HTML back. In the browser this crate runs as WebAssembly. The preprocessor runs it
//! natively, for the figure that a page has until then. It serves the book alone, and
//! its interface may change with any edition.
//!
//! ```
//! use automata_playground::{Fields, Session};
//!
//! let fields = Fields::from([("pattern", "(a|b)*abb"), ("word", "abb")]);
//! let steps = Session::default().steps("run", &fields).unwrap();
//! assert_eq!(steps.count(), 4);
//! assert!(steps.frame(3).says.0.contains("accepted"));
//! ```

mod editor;
mod fault;
mod fields;
pub mod html;
mod language;
mod machine;
mod overlay;
mod places;
mod playground;
mod posing;
mod problem;
mod prose;
mod replay;
mod scenes;
mod session;
mod steppers;
mod steps;
mod turns;
#[cfg(target_family = "wasm")]
pub mod wasm;

#[cfg(not(target_family = "wasm"))]
use automata_formats::read::read as read_file;
#[cfg(target_family = "wasm")]
use wasm::read_file;

pub use fault::Fault;
pub use fields::Fields;
pub use replay::replay;
pub use session::{SEARCH_VIEWS, Session};
pub use steps::{Frame, Steps};

/// The languages that the pumping game can be played on.
pub fn game_languages() -> impl Iterator<Item = &'static str> {
    turns::opponent::LANGUAGES.iter().map(|&(text, _)| text)
}
