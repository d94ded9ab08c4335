//! Placing boxes in columns and routing lines between them, by Sugiyama's method:
//! choose each box's column, then the order within each column, then the heights.
//!
//! It is written out here because the playground lays out three graphs at each
//! keystroke. The `dagre` crate takes several times too long for that, and is too large
//! to download.

mod columns;
mod heights;
mod lanes;
mod order;

use super::geometry::{Point, point};
use columns::Grid;
pub use columns::reading_order;

/// Beyond this many columns crossed by all the links together, untangling is too slow.
const MAX_CROSSED_COLUMNS: usize = 20_000;

/// The least and the most room between two columns.
const GAP: (f64, f64) = (17.0, 120.0);

/// The room that something takes, around the point that lines aim at.
#[derive(Clone, Copy, Default)]
pub struct Room {
    pub width: f64,
    pub above: f64,
    pub below: f64,
}

/// A line between two different boxes, with room for a label on the way.
pub struct Link {
    pub from: usize,
    pub to: usize,
    pub label: Room,
}

pub struct Placed {
    pub centres: Vec<Point>,
    /// For each link, the points between its ends, and the middle of its label's room.
    pub routes: Vec<(Vec<Point>, Point)>,
}

/// Places the boxes so that links go right, as far as cycles allow.
pub fn place(boxes: &[Room], links: &[Link], start: usize) -> Placed {
    let ranks = columns::reading_order(boxes.len(), links, start);
    let column_of = columns::assign(links, &ranks);
    let crossed =
        links.iter().map(|link| column_of[link.from].abs_diff(column_of[link.to]));
    if crossed.sum::<usize>() > MAX_CROSSED_COLUMNS {
        return lanes::place(boxes, links, &ranks);
    }
    let grid = Grid::new(boxes, links, &column_of);
    let order = order::untangle(&grid);
    let ys = heights::assign(&grid, &order);
    let xs = middles(&grid, &order, &ys);

    let at = |cell: usize| point(xs[grid.cells[cell].column], ys[cell]);
    let route = |cells: &Vec<usize>| {
        (
            cells.iter().copied().map(at).collect(),
            at(cells[columns::labelled(cells.len())]),
        )
    };
    Placed {
        centres: (0..boxes.len()).map(at).collect(),
        routes: grid.routes.iter().map(route).collect(),
    }
}

/// The middle of each column. A gap is wider where lines have further to climb.
fn middles(grid: &Grid, order: &[Vec<usize>], ys: &[f64]) -> Vec<f64> {
    let mut left = 0.0;
    let middle = |column: &Vec<usize>| {
        let width =
            column.iter().map(|&cell| grid.cells[cell].room.width).fold(0.0, f64::max);
        let climbs = column.iter().flat_map(|&cell| {
            grid.cells[cell].right.iter().map(move |&next| (ys[cell] - ys[next]).abs())
        });
        let middle = left + width / 2.0;
        left += width + (0.4 * climbs.fold(0.0, f64::max)).clamp(GAP.0, GAP.1);
        middle
    };
    order.iter().map(middle).collect()
}
