//! A plain layout for graphs too large to untangle in good time.

use super::{Link, Placed, Room};
use crate::geometry::{Point, point};

const GAP: f64 = 40.0;

/// Puts the boxes in one row, in the order given, and each link in a lane of its own:
/// above the row if it goes right, below if it goes left, and the shortest nearest.
pub fn place(boxes: &[Room], links: &[Link], order: &[usize]) -> Placed {
    let largest = boxes
        .iter()
        .fold(Point::default(), |a, b| point(a.x.max(b.width), a.y.max(b.above)));
    let pitch = largest.x + GAP;
    let centres: Vec<Point> =
        order.iter().map(|&rank| point(rank as f64 * pitch, 0.0)).collect();

    let mut by_length: Vec<usize> = (0..links.len()).collect();
    by_length.sort_by_key(|&i| order[links[i].from].abs_diff(order[links[i].to]));
    let mut used = [largest.y; 2];
    let mut routes = vec![Default::default(); links.len()];
    for i in by_length {
        let (from, to) = (centres[links[i].from].x, centres[links[i].to].x);
        let direction = (to - from).signum();
        let height = &mut used[usize::from(direction > 0.0)];
        *height += links[i].label.above * 1.2;
        let at = |x: f64| point(x, -direction * *height);
        // Two points near each end make the corners tight, and the lane straight.
        let ends = [
            from + direction * 5.0,
            from + direction * 25.0,
            to - direction * 25.0,
            to - direction * 5.0,
        ];
        routes[i] = (ends.map(at).to_vec(), at((from + to) / 2.0));
    }
    Placed { centres, routes }
}
