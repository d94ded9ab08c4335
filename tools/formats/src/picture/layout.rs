//! Turning a diagram into shapes: ellipses, curves, arrowheads and label positions.

use unicode_width::UnicodeWidthStr;

use super::geometry::{Curve, Ellipse, Point, point, smooth};
use super::layers::{Link, place};
use super::{Diagram, Node};

/// The text is monospaced, which is what lets us measure it without a font.
pub const FONT_SIZE: f64 = 15.0;
const CHAR_WIDTH: f64 = 0.61 * FONT_SIZE;
const LINE_HEIGHT: f64 = 18.0;
const RADIUS: f64 = 17.0;
/// How far inside an accepting state's outline its second ring is.
pub const RING_GAP: f64 = 3.5;
const LOOP_HEIGHT: f64 = 26.0;
const START_ARROW: f64 = 24.0;
const HEAD_LENGTH: f64 = 8.0;
const MARGIN: f64 = 6.0;

pub struct Layout {
    pub nodes: Vec<Ellipse>,
    /// One for each edge of the diagram, with the centre of its label.
    pub edges: Vec<(Arrow, Point)>,
    pub start: Arrow,
    /// The top left and bottom right corners of all of it.
    pub bounds: [Point; 2],
}

pub struct Arrow {
    pub shaft: Vec<Curve>,
    pub head: [Point; 3],
}

pub fn lay_out(diagram: &Diagram) -> Layout {
    let radii: Vec<Point> = diagram.nodes.iter().map(radii).collect();
    // A box is centred on its node, so room on one side is room on both.
    let mut sizes: Vec<Point> = radii.iter().map(|&radii| radii * 2.0).collect();
    let mut links = Vec::new();
    for edge in &diagram.edges {
        let label = text_size(&edge.label);
        if edge.from == edge.to {
            let size = &mut sizes[edge.from];
            *size = point(size.x.max(label.x), size.y + 2.0 * (LOOP_HEIGHT + label.y));
        } else {
            links.push(Link {
                from: edge.from,
                to: edge.to,
                label: point(label.x, 2.0 * label.y),
            });
        }
    }

    let placed = place(&sizes, &links, diagram.start);
    let ellipse = |(&centre, radii)| Ellipse { centre, radii };
    let nodes: Vec<Ellipse> = placed.centres.iter().zip(radii).map(ellipse).collect();
    let mut routes = placed.routes.into_iter();
    let edges: Vec<_> = (diagram.edges.iter())
        .map(|edge| match (edge.from != edge.to).then(|| routes.next()).flatten() {
            Some(route) => link(&nodes[edge.from], &nodes[edge.to], route, &edge.label),
            None => self_loop(&nodes[edge.from]),
        })
        .collect();

    let tip = nodes[diagram.start].rim(point(-1.0, 0.0));
    let start = arrow(smooth(&[tip - point(START_ARROW, 0.0), tip]));
    let bounds = bounds(diagram, &nodes, &edges, &start);
    Layout { nodes, edges, start, bounds }
}

fn text_size(text: &str) -> Point {
    point(CHAR_WIDTH * text.width() as f64, LINE_HEIGHT)
}

fn radii(node: &Node) -> Point {
    let ring = if node.accepting { RING_GAP } else { 0.0 };
    let half_width = (text_size(&node.name).x / 2.0 + 7.0).max(RADIUS);
    point(half_width + ring, half_width.min(RADIUS + 4.0) + ring)
}

fn link(
    from: &Ellipse,
    to: &Ellipse,
    route: (Vec<Point>, usize),
    label: &str,
) -> (Arrow, Point) {
    let (mut points, label_index) = route;
    let anchor = points[label_index];
    points.insert(0, from.rim(points[0] - from.centre));
    points.push(to.rim(points[points.len() - 1] - to.centre));
    let shaft = smooth(&points);

    // The label sits above the line, and steps aside where the line slopes.
    let along = (shaft[label_index + 1][1] - anchor).unit();
    let normal = point(along.y, -along.x) * along.x.signum();
    let half = text_size(label) * 0.5;
    let clearance = half.x * normal.x.abs() + half.y * normal.y.abs();
    (arrow(shaft), anchor + normal * clearance.min(LINE_HEIGHT * 0.7))
}

fn self_loop(node: &Ellipse) -> (Arrow, Point) {
    let foot = |side: f64| node.rim(point(side * 0.45, -1.0));
    let top = node.centre.y - node.radii.y - LOOP_HEIGHT;
    let handle = |side: f64| point(node.centre.x + side * 22.0, top - 7.0);
    let curve = [foot(-1.0), handle(-1.0), handle(1.0), foot(1.0)];
    (arrow(vec![curve]), point(node.centre.x, top - LINE_HEIGHT / 2.0 + 1.0))
}

/// Ends a path in an arrowhead, drawing the line back so that the tip stays sharp.
fn arrow(mut shaft: Vec<Curve>) -> Arrow {
    let [.., before, handle, tip] = shaft.last_mut().expect("a path has a curve");
    let forward = (*tip - (*handle * 0.8 + *before * 0.2)).unit();
    let base = *tip - forward * HEAD_LENGTH;
    let side = point(-forward.y, forward.x) * (HEAD_LENGTH * 0.42);
    let head = [*tip, base + side, base - side];
    if (*tip - *handle).length() < HEAD_LENGTH {
        *handle = base;
    }
    *tip = base + forward;
    Arrow { shaft, head }
}

fn bounds(
    diagram: &Diagram,
    nodes: &[Ellipse],
    edges: &[(Arrow, Point)],
    start: &Arrow,
) -> [Point; 2] {
    let mut points = vec![start.shaft[0][0]];
    points.extend(nodes.iter().flat_map(|n| [n.centre - n.radii, n.centre + n.radii]));
    for ((arrow, at), edge) in edges.iter().zip(&diagram.edges) {
        let half = text_size(&edge.label) * 0.5;
        points.extend(
            arrow.shaft.iter().flatten().copied().chain([*at - half, *at + half]),
        );
    }
    let corner = |pick: fn(f64, f64) -> f64| {
        points.iter().fold(points[0], |a, b| point(pick(a.x, b.x), pick(a.y, b.y)))
    };
    [corner(f64::min) - point(MARGIN, MARGIN), corner(f64::max) + point(MARGIN, MARGIN)]
}
