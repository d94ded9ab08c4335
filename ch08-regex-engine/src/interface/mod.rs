//! What a user of the crate sees.

mod captures;
mod groups;
mod options;
mod regex;
mod replace;
mod set;
mod split;
mod successive;
mod text;

pub use captures::{CaptureLocations, Captures, Match};
pub use options::Options;
pub use regex::RegexOn;
pub use set::RegexSetOn;
pub use text::Text;
