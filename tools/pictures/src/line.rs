//! An arrow as a few straight pieces, which is close enough to tell what it runs into.

use crate::geometry::{Curve, Ellipse, Point, Rectangle, along};
use crate::shapes::Arrow;

/// How many pieces stand in for a curve.
const PIECES: usize = 8;

#[derive(Clone)]
pub struct Line {
    pub points: Vec<Point>,
    pub bounds: Rectangle,
}

impl Line {
    pub fn new(curves: &[Curve]) -> Self {
        let mut points = vec![curves[0][0]];
        for &curve in curves {
            points.extend((1..=PIECES).map(|i| along(curve, i as f64 / PIECES as f64)));
        }
        Self { bounds: Rectangle::around(&points), points }
    }

    pub fn of(arrow: &Arrow) -> Self {
        let mut shaft = arrow.shaft.clone();
        if let Some([.., end]) = shaft.last_mut() {
            *end = arrow.head[0];
        }
        Self::new(&shaft)
    }

    /// The point that is this share of the way along, and the direction there.
    pub fn at(&self, share: f64) -> (Point, Point) {
        let mut left = share * self.length();
        for (index, (a, b)) in self.pieces().enumerate() {
            let length = (b - a).length();
            if left <= length {
                // At a joint, either piece alone would be a little askew.
                let before = if left < 0.1 * length {
                    self.points[index.saturating_sub(1)]
                } else {
                    a
                };
                let after = self
                    .points
                    .get(index + 2)
                    .filter(|_| left > 0.9 * length)
                    .unwrap_or(&b);
                return (a + (b - a).unit() * left, (*after - before).unit());
            }
            left -= length;
        }
        (self.points[0], Point::towards(0.0))
    }

    fn pieces(&self) -> impl Iterator<Item = (Point, Point)> {
        self.points.windows(2).map(|pair| (pair[0], pair[1]))
    }

    pub fn length(&self) -> f64 {
        self.pieces().map(|(a, b)| (b - a).length()).sum()
    }

    /// Whether it could come within `margin` of this area. Most pairs of things cannot,
    /// and this is the quick way to know.
    pub fn is_near(&self, area: &Rectangle, margin: f64) -> bool {
        self.bounds.grown(margin).overlaps(area)
    }

    pub fn crossings(&self, other: &Self) -> usize {
        if !self.is_near(&other.bounds, 1.0) {
            return 0;
        }
        let mut count = 0;
        for (a, b) in self.pieces() {
            if other.is_near(&Rectangle::around(&[a, b]), 1.0) {
                count += other.pieces().filter(|&(c, d)| cross(a, b, c, d)).count();
            }
        }
        count
    }

    /// The point of the line that is nearest to `spot`.
    fn nearest_to(&self, spot: Point) -> Point {
        let mut best = (f64::INFINITY, spot);
        for (a, b) in self.pieces() {
            let share = (spot - a).dot(b - a) / (b - a).dot(b - a).max(f64::EPSILON);
            let foot = a + (b - a) * share.clamp(0.0, 1.0);
            let distance = (foot - spot).dot(foot - spot);
            if distance < best.0 {
                best = (distance, foot);
            }
        }
        best.1
    }

    /// How many of its points are within `margin` of the other line.
    pub fn points_near(&self, other: &Self, margin: f64) -> usize {
        let area = other.bounds.grown(margin);
        let inside = self.points.iter().filter(|&&spot| area.contains(spot));
        inside
            .filter(|&&spot| (other.nearest_to(spot) - spot).length() < margin)
            .count()
    }

    /// How far outside a node it stays. That is negative if it goes through the node.
    pub fn gap_to_node(&self, node: &Ellipse) -> f64 {
        let towards = self.nearest_to(node.centre) - node.centre;
        match towards.length() {
            ..1.0 => -node.radii.y,
            distance => distance - (node.rim(towards) - node.centre).length(),
        }
    }

    /// How far outside a label it stays, or 0 if it goes through the label.
    pub fn gap_to_label(&self, label: &Rectangle) -> f64 {
        // A long label is tried at its two ends as well.
        let reach = Point { x: (label.half.x - label.half.y).max(0.0), y: 0.0 };
        let spots = [label.centre, label.centre - reach, label.centre + reach];
        let tried = if reach.x > 0.0 { &spots[..] } else { &spots[..1] };
        tried
            .iter()
            .map(|&spot| label.gap_to(self.nearest_to(spot)))
            .fold(f64::INFINITY, f64::min)
    }
}

/// Whether the pieces `ab` and `cd` cross. A piece has its first end and not its last,
/// so a crossing at a joint counts once.
fn cross(a: Point, b: Point, c: Point, d: Point) -> bool {
    let is_left = |from: Point, to: Point, spot: Point| {
        (to - from).to_the_left().dot(spot - from) > 1e-9
    };
    is_left(a, b, c) != is_left(a, b, d) && is_left(c, d, a) != is_left(c, d, b)
}
