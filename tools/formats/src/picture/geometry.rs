//! Points, ellipses and curves. The y axis points down.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }

    pub fn unit(self) -> Self {
        self * (1.0 / self.length().max(f64::EPSILON))
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Ellipse {
    pub centre: Point,
    pub radii: Point,
}

impl Ellipse {
    /// Where a ray from the centre in this direction crosses the outline.
    pub fn rim(&self, direction: Point) -> Point {
        let reach =
            point(direction.x / self.radii.x, direction.y / self.radii.y).length();
        self.centre + direction * (1.0 / reach.max(f64::EPSILON))
    }
}

/// A cubic Bézier curve: its start, two control points and its end.
pub type Curve = [Point; 4];

/// A smooth path through points that advance in x. Between two points it stays within
/// their heights, so it keeps to the lane that the layout cleared for it.
pub fn smooth(points: &[Point]) -> Vec<Curve> {
    let chord = |i: usize| {
        let step = points[i + 1] - points[i];
        step.y / step.x.abs().max(f64::EPSILON)
    };
    let last = points.len() - 1;
    // The harmonic mean of the neighbouring chords, and level at a turning point.
    let inner = |i: usize| match (chord(i - 1), chord(i)) {
        (a, b) if a * b > 0.0 => 2.0 * a * b / (a + b),
        _ => 0.0,
    };
    let slope = |i: usize| match i {
        _ if last == 1 => chord(0),
        0 => 1.3 * chord(0) - 0.3 * inner(1),
        _ if i == last => 1.3 * chord(i - 1) - 0.3 * inner(i - 1),
        _ => inner(i),
    };
    let curve = |i: usize| {
        let third = (points[i + 1].x - points[i].x) / 3.0;
        let handle = |i| point(third, third.abs() * slope(i));
        [points[i], points[i] + handle(i), points[i + 1] - handle(i + 1), points[i + 1]]
    };
    (0..last).map(curve).collect()
}
