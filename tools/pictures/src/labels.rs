//! Moving each label to a clear spot beside its arrow, where it is plainly that
//! arrow's.
//!
//! A label never moves onto another label or onto a state. So if they begin clear of
//! one another, they stay so.

use crate::Diagram;
use crate::geometry::{Ellipse, Point, Rectangle};
use crate::line::Line;
use crate::shapes::{Arrow, label_beside};

/// Beyond this many labels the search is slow, and the picture past saving.
const MAX_LABELS: usize = 600;

/// Another arrow that is nearer than this invites a misreading.
pub const AMBIGUOUS: f64 = 9.0;

/// A label is drawn in until it is this near to its own arrow.
const SNUG: f64 = 4.0;

/// How far along its arrow a label may be, the best first.
const SHARES: [f64; 9] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];

/// `arrows` may end with the start's, which has no label.
pub fn settle(
    labels: &mut [Rectangle],
    diagram: &Diagram,
    arrows: &[Arrow],
    nodes: &[Ellipse],
    has_a_page: bool,
) {
    if labels.len() > MAX_LABELS {
        return;
    }
    let lines: Vec<Line> = arrows.iter().map(Line::of).collect();
    let nodes: Vec<Rectangle> = nodes
        .iter()
        .map(|it| Rectangle { half: it.radii * 0.9, ..it.bounds() })
        .collect();

    for (own, edge) in diagram.edges.iter().enumerate() {
        if edge.from == edge.to || edge.label.is_empty() {
            continue;
        }
        let mut best = (f64::INFINITY, labels[own]);
        for (spot, out, mut cost) in spots(&lines[own], labels[own].half * 2.0) {
            if cost >= best.0 {
                continue;
            }
            // An arc bends away from a wide label, which must follow it in.
            let slack = (lines[own].gap_to_label(&spot) - SNUG).max(0.0);
            let spot = Rectangle { centre: spot.centre - out * slack, ..spot };
            let others =
                labels.iter().enumerate().filter(|it| it.0 != own).map(|it| it.1);
            for other in
                others.chain(&nodes).filter(|other| spot.grown(5.0).overlaps(other))
            {
                cost +=
                    if spot.grown(1.0).overlaps(other) { f64::INFINITY } else { 4.0 };
            }
            let corner = spot.corners()[0];
            if has_a_page && (corner.x < 0.0 || corner.y < 0.0) {
                cost += 30.0;
            }
            cost += clutter(&spot, own, &lines);
            if cost < best.0 {
                best = (cost, spot);
            }
        }
        labels[own] = best.1;
    }
}

/// A line through a label is bad, and another arrow close by is nearly as bad.
fn clutter(spot: &Rectangle, own: usize, lines: &[Line]) -> f64 {
    let near =
        lines.iter().enumerate().filter(|(_, line)| line.is_near(spot, AMBIGUOUS));
    let cost = |(index, line): (usize, &Line)| match line.gap_to_label(spot) {
        0.0 if index == own => 10.0,
        0.0 => 40.0,
        gap if index != own => 2.0 * (AMBIGUOUS - gap).max(0.0),
        _ => 0.0,
    };
    near.map(cost).sum()
}

/// Places for a label on either side of a line, each with the direction that it lies
/// in, and a cost for how far it is from the ideal: half-way along, on the outside of
/// the bend, and on top.
fn spots(line: &Line, size: Point) -> Vec<(Rectangle, Point, f64)> {
    let ends = line.points[0] + line.points[line.points.len() - 1];
    let bulge = line.at(0.5).0 - ends * 0.5;
    let mut spots = Vec::new();
    for share in SHARES {
        let (spot, forward) = line.at(share);
        for out in [forward.to_the_left(), forward.to_the_left() * -1.0] {
            let is_inside = out.dot(bulge) < -3.0;
            let cost = 25.0 * (share - 0.5).abs()
                + (1.0 + out.y)
                + if is_inside { 6.0 } else { 0.0 };
            spots.push((label_beside(spot + out, out, size), out, cost));
        }
    }
    spots
}
