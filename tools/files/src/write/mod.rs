//! Writing an automaton as a file that can be read back.

mod format;
mod jflap;
mod json;
pub(crate) mod table;

pub use format::{Format, WriteError};
pub use jflap::JflapError;
pub(crate) use json::VERSION as JSON_VERSION;
