//! Where the author of an automaton put its states.

/// A point on the page, in pixels from its top left.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Position {
    /// Rightwards.
    pub x: f64,
    /// Downwards.
    pub y: f64,
}
