//! How large the parts of a picture are, and the shapes that a layout is made of.

use unicode_width::UnicodeWidthStr;

use crate::Node;
use crate::geometry::{Curve, Ellipse, Point, Rectangle, along, point};

/// The text is monospaced, which is what lets us measure it without a font.
pub const FONT_SIZE: f64 = 15.0;
pub const CHAR_WIDTH: f64 = 0.61 * FONT_SIZE;
const LINE_HEIGHT: f64 = 18.0;
const RADIUS: f64 = 17.0;
/// How far inside an accepting state's outline its second ring is.
pub const RING_GAP: f64 = 3.5;
pub const LOOP_HEIGHT: f64 = 26.0;
const START_ARROW: f64 = 24.0;
const HEAD_LENGTH: f64 = 8.0;
const MARGIN: f64 = 6.0;

/// A label that is all specks is drawn this much larger, on a key.
pub const SPECK_SCALE: f64 = 1.35;

/// A diagram in which everything has its place.
#[derive(Clone)]
pub struct Layout {
    pub nodes: Vec<Ellipse>,
    /// An arrow and a label for each edge of the diagram.
    pub arrows: Vec<Arrow>,
    pub labels: Vec<Rectangle>,
    pub start: Option<Arrow>,
    pub bounds: Rectangle,
}

#[derive(Clone)]
pub struct Arrow {
    pub shaft: Vec<Curve>,
    /// The tip comes first.
    pub head: [Point; 3],
}

impl Layout {
    pub fn new(
        nodes: Vec<Ellipse>,
        arrows: Vec<Arrow>,
        labels: Vec<Rectangle>,
        start: Option<Arrow>,
    ) -> Self {
        let mut points: Vec<Point> =
            labels.iter().flat_map(Rectangle::corners).collect();
        points.extend(
            nodes.iter().flat_map(|n| [n.centre - n.radii, n.centre + n.radii]),
        );
        let curves = arrows.iter().chain(&start).flat_map(|arrow| &arrow.shaft);
        let samples = |&curve| (0..16).map(move |i| along(curve, f64::from(i) / 16.0));
        points.extend(curves.flat_map(samples));
        if points.is_empty() {
            points.push(Point::default());
        }
        Self {
            bounds: Rectangle::around(&points).grown(MARGIN),
            nodes,
            arrows,
            labels,
            start,
        }
    }
}

impl Arrow {
    /// Ends a path in an arrowhead, drawing the line back so that the tip stays sharp.
    pub fn new(mut shaft: Vec<Curve>) -> Self {
        let [.., before, handle, tip] = shaft.last_mut().expect("a path has a curve");
        let forward = (*tip - (*handle * 0.8 + *before * 0.2)).unit();
        let base = *tip - forward * HEAD_LENGTH;
        let side = forward.to_the_left() * (HEAD_LENGTH * 0.42);
        let head = [*tip, base - side, base + side];
        if (*tip - *handle).length() < HEAD_LENGTH {
            *handle = base;
        }
        *tip = base + forward;
        Self { shaft, head }
    }
}

fn text_size(text: &str) -> Point {
    point(CHAR_WIDTH * text.width() as f64, LINE_HEIGHT)
}

/// What a label shows if it has nothing but small marks, such as `'.'` and `[\-_]`,
/// which would be lost beside a line.
pub fn specks(label: &str) -> Option<&str> {
    let is_small = |mark: char| r#".,-_`'":;^~\"#.contains(mark);
    let unquoted = label.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
    let class = label.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let marks = unquoted.filter(|it| !it.is_empty()).or(class).unwrap_or(label);
    let shown = if class.is_some() { label } else { marks };
    // In quotes, the sign for a space means that sign itself, and must keep them.
    (label == "␣" || (!marks.is_empty() && marks.chars().all(is_small)))
        .then_some(shown)
}

pub fn label_size(label: &str) -> Point {
    match specks(label) {
        _ if label.is_empty() => Point::default(),
        Some(marks) => point(SPECK_SCALE * text_size(marks).x + 8.0, LINE_HEIGHT + 3.0),
        None => text_size(label),
    }
}

pub fn radii(node: &Node) -> Point {
    let ring = if node.accepting { RING_GAP } else { 0.0 };
    let half_width = (text_size(&node.name).x / 2.0 + 7.0).max(RADIUS);
    point(half_width + ring, half_width.min(RADIUS + 4.0) + ring)
}

/// A loop that stands out from a node in the direction `out`, and its furthest point.
pub fn self_loop(node: &Ellipse, out: Point) -> (Curve, Point) {
    let across = out.to_the_left();
    let foot = |side: f64| node.rim(out + across * (side * 0.45));
    let top = node.rim(out) + out * LOOP_HEIGHT;
    let handle = |side: f64| top + out * 7.0 + across * (side * 22.0);
    ([foot(1.0), handle(1.0), handle(-1.0), foot(-1.0)], top)
}

/// The start's arrow, which comes in from the direction `out`.
pub fn start_arrow(node: &Ellipse, out: Point) -> Curve {
    let tip = node.rim(out);
    [1.0, 2.0 / 3.0, 1.0 / 3.0, 0.0].map(|share| tip + out * (START_ARROW * share))
}

/// A label of this size that touches `spot`, on the side that `out` points to.
pub fn label_beside(spot: Point, out: Point, size: Point) -> Rectangle {
    let half = size * 0.5;
    let clearance = (half.x + 1.5) * out.x.abs() + half.y * out.y.abs();
    Rectangle { centre: spot + out * (clearance + 1.0), half }
}
