//! Making sense of where a file says that its states are.

use automata_pictures::Position;

/// The position, if both numbers are there and could be on somebody's screen.
pub(super) fn checked(x: Option<f64>, y: Option<f64>) -> Option<Position> {
    const FURTHEST: f64 = 1e6;

    let (x, y) = (x?, y?);
    (x.abs() <= FURTHEST && y.abs() <= FURTHEST).then_some(Position { x, y })
}

/// The point that is this share of the way from one position to another.
pub(super) fn between(from: Position, to: Position, share: f64) -> Position {
    Position {
        x: from.x + share * (to.x - from.x),
        y: from.y + share * (to.y - from.y),
    }
}
