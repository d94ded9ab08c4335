//! What a cell of the table holds.

// ANCHOR: tags
/// The offset at which its target's row begins, and some *tags*.
pub type Cell = u32;

// The low tags are a part of the offset: a state that has one keeps its row that much
// further on. So the inner loop can notice them without having to take them off.

/// There was a match just before the byte that leads here.
pub const MATCH: Cell = 1;
/// No thread is alive, though new ones are still being begun.
pub const IDLE: Cell = 2;

// The high tags make the inner loop stop.

/// The cell has not been worked out.
pub const UNKNOWN: Cell = 1 << 31;
/// No thread is alive, and none will be begun.
pub const DEAD: Cell = 1 << 30;
/// It goes with `DEAD`, and says that the match was made by one of the eldest threads.
pub const ELDEST: Cell = 1 << 29;
/// The state has led to itself, and few bytes would lead anywhere else.
pub const LOOP: Cell = 1 << 28;

pub const HIGH_TAGS: Cell = UNKNOWN | DEAD | ELDEST | LOOP;
// ANCHOR_END: tags

/// The offset of the row that a cell leads to.
#[inline]
pub fn row_of(cell: Cell) -> usize {
    (cell & !HIGH_TAGS) as usize
}
