//! Moving each label from the room reserved for it to a clear spot beside its arrow.
//!
//! The reserved rooms do not overlap, and a label never moves onto another label or
//! onto a state, so none ends up on top of another.

use super::geometry::{Ellipse, Point, Rectangle, along, point};
use super::layout::Arrow;

/// Beyond this many labels the search is slow, and the picture past saving.
const MAX_LABELS: usize = 600;

/// The distance between the points that stand in for a line.
const STEP: f64 = 4.0;

pub fn settle(
    labels: &mut [Rectangle],
    movable: impl Iterator<Item = bool>,
    arrows: &[Arrow],
    nodes: &[Ellipse],
) {
    if labels.len() > MAX_LABELS {
        return;
    }
    let lines: Vec<Vec<Point>> = arrows.iter().map(dots).collect();
    let nodes: Vec<_> = nodes
        .iter()
        .map(|n| Rectangle { centre: n.centre, half: n.radii * 0.9 })
        .collect();

    for (i, _) in movable.enumerate().filter(|&(_, movable)| movable) {
        let spots = spots(&lines[i], labels[i]);
        let corners: Vec<_> = spots.iter().flat_map(|spot| spot.0.corners()).collect();
        let area = Rectangle::around(&corners).grown(10.0);
        let nearby: Vec<(usize, Point)> = (lines.iter().enumerate())
            .flat_map(|(owner, line)| line.iter().map(move |&dot| (owner, dot)))
            .filter(|&(_, dot)| area.contains(dot))
            .collect();

        let is_clear = |spot: &Rectangle, margin: f64| {
            let others =
                labels.iter().enumerate().filter(|&(j, _)| j != i).map(|l| l.1);
            !others.chain(&nodes).any(|other| spot.grown(margin).overlaps(other))
        };
        // A line through the label is bad; another arrow close by invites a misreading.
        let clutter = |spot: &Rectangle| -> f64 {
            let cost = |&(owner, dot): &(usize, Point)| match spot.contains(dot) {
                true => 20.0,
                false if owner != i && spot.grown(9.0).contains(dot) => 3.0,
                false => 0.0,
            };
            nearby.iter().map(cost).sum::<f64>()
                + if is_clear(spot, 7.0) { 0.0 } else { 8.0 }
        };
        let free = spots.iter().filter(|(spot, _)| is_clear(spot, 1.0));
        let scored = free.map(|(spot, cost)| (*spot, cost + clutter(spot)));
        if let Some((best, _)) = scored.min_by(|a, b| a.1.total_cmp(&b.1)) {
            labels[i] = best;
        }
    }
}

/// Evenly spread points along an arrow, and its head.
fn dots(arrow: &Arrow) -> Vec<Point> {
    let mut dots = Vec::new();
    for &curve in &arrow.shaft {
        let count = ((curve[3] - curve[0]).length() / STEP).ceil().clamp(4.0, 400.0);
        dots.extend((0..count as usize).map(|i| along(curve, i as f64 / count)));
    }
    dots.extend(arrow.head.iter().rev());
    dots
}

/// Places for a label on either side of a line, each with a cost for how far it is
/// from the ideal: near the reserved room, on the outside of the bend, and on top.
fn spots(line: &[Point], room: Rectangle) -> Vec<(Rectangle, f64)> {
    let shaft = &line[..line.len() - 3];
    let across = |i: &usize| (shaft[*i].x - room.centre.x).abs();
    let ideal =
        (0..shaft.len()).min_by(|a, b| across(a).total_cmp(&across(b))).unwrap_or(0);
    let bulge = shaft[shaft.len() / 2] - (line[0] + line[line.len() - 1]) * 0.5;

    let mut spots = Vec::new();
    for i in ideal.saturating_sub(16).max(1)..(ideal + 17).min(shaft.len() - 1) {
        let forward = (shaft[i + 1] - shaft[i - 1]).unit();
        for normal in [point(forward.y, -forward.x), point(-forward.y, forward.x)] {
            let clearance = room.half.x * normal.x.abs() + room.half.y * normal.y.abs();
            let inside = normal.x * bulge.x + normal.y * bulge.y < -3.0;
            let cost = i.abs_diff(ideal) as f64 * 2.0
                + normal.y
                + if inside { 6.0 } else { 0.0 };
            spots.push((
                Rectangle { centre: shaft[i] + normal * (clearance + 2.0), ..room },
                cost,
            ));
        }
    }
    spots
}
