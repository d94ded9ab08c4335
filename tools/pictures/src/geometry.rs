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
        self.dot(self).sqrt()
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// The direction that is this many degrees anticlockwise from the right, on the
    /// page.
    pub fn towards(degrees: f64) -> Self {
        point(1.0, 0.0).turned(degrees)
    }

    /// Turned anticlockwise.
    pub fn turned(self, degrees: f64) -> Self {
        // Platforms differ in the last digits of a sine, and a picture must not.
        let rounded = |value: f64| (value * 1e9).round() / 1e9;
        let (sine, cosine) = degrees.to_radians().sin_cos();
        self * rounded(cosine) + self.to_the_left() * rounded(sine)
    }

    pub fn to_the_left(self) -> Self {
        point(self.y, -self.x)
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
    pub fn bounds(&self) -> Rectangle {
        Rectangle { centre: self.centre, half: self.radii }
    }

    /// Where a ray from the centre in this direction crosses the outline.
    pub fn rim(&self, direction: Point) -> Point {
        let reach =
            point(direction.x / self.radii.x, direction.y / self.radii.y).length();
        self.centre + direction * (1.0 / reach.max(f64::EPSILON))
    }
}

/// A cubic Bézier curve: its start, two control points and its end.
pub type Curve = [Point; 4];

pub fn along([a, b, c, d]: Curve, t: f64) -> Point {
    let s = 1.0 - t;
    a * (s * s * s) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * (t * t * t)
}

/// A path from the first point to the last that rounds off the corners between.
pub fn smooth(points: &[Point]) -> Vec<Curve> {
    let halfway = |i: usize| (points[i] + points[i + 1]) * 0.5;
    let last = points.len() - 1;
    let round = |from: Point, corner: Point, to: Point| {
        let handle = |end: Point| end + (corner - end) * (2.0 / 3.0);
        [from, handle(from), handle(to), to]
    };
    if last == 1 {
        return vec![round(points[0], halfway(0), points[1])];
    }
    let corner = |i: usize| {
        let from = if i == 1 { points[0] } else { halfway(i - 1) };
        let to = if i == last - 1 { points[last] } else { halfway(i) };
        round(from, points[i], to)
    };
    (1..last).map(corner).collect()
}

#[derive(Clone, Copy, Debug)]
pub struct Rectangle {
    pub centre: Point,
    /// Half its width and height.
    pub half: Point,
}

impl Rectangle {
    /// The smallest rectangle around some points.
    pub fn around(points: &[Point]) -> Self {
        let corner = |pick: fn(f64, f64) -> f64| {
            points.iter().fold(points[0], |a, b| point(pick(a.x, b.x), pick(a.y, b.y)))
        };
        let (low, high) = (corner(f64::min), corner(f64::max));
        Self { centre: (low + high) * 0.5, half: (high - low) * 0.5 }
    }

    pub fn corners(&self) -> [Point; 2] {
        [self.centre - self.half, self.centre + self.half]
    }

    pub fn grown(self, margin: f64) -> Self {
        Self { half: self.half + point(margin, margin), ..self }
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        let (apart, reach) = (self.centre - other.centre, self.half + other.half);
        apart.x.abs() < reach.x && apart.y.abs() < reach.y
    }

    /// How far outside it a point is.
    pub fn gap_to(&self, spot: Point) -> f64 {
        let apart = spot - self.centre;
        point(
            (apart.x.abs() - self.half.x).max(0.0),
            (apart.y.abs() - self.half.y).max(0.0),
        )
        .length()
    }

    pub fn contains(&self, centre: Point) -> bool {
        self.overlaps(&Self { centre, half: Point::default() })
    }
}
