//! Writing an automaton as a file that can be read back.

mod jflap;
mod json;
pub(crate) mod table;

pub use jflap::JflapError;
pub(crate) use json::VERSION as JSON_VERSION;
