//! The layout in which every edge has room of its own in each column that it passes.
//! Its edges may wander, but it copes with any graph, and no label falls on another.

use crate::geometry::{Ellipse, Point, Rectangle, point, smooth};
use crate::labels::settle;
use crate::layers::{Link, Room, place};
use crate::shapes::{
    Arrow, CHAR_WIDTH, LOOP_HEIGHT, Layout, label_size, radii, self_loop, start_arrow,
};
use crate::{Diagram, Edge};

const UP: Point = Point { x: 0.0, y: -1.0 };

pub fn lay_out(diagram: &Diagram) -> Layout {
    let proper = || diagram.edges.iter().filter(|edge| edge.from != edge.to);
    let links: Vec<Link> = proper().map(link).collect();
    let placed = place(&rooms(diagram), &links, diagram.first_node());
    let ellipse = |(&centre, node)| Ellipse { centre, radii: radii(node) };
    let nodes: Vec<Ellipse> =
        placed.centres.iter().zip(&diagram.nodes).map(ellipse).collect();

    let mut has_loop = vec![false; nodes.len()];
    for edge in diagram.edges.iter().filter(|edge| edge.from == edge.to) {
        has_loop[edge.from] = true;
    }
    let mut routes = placed.routes.into_iter();
    let (mut arrows, mut labels) = (Vec::new(), Vec::new());
    for edge in &diagram.edges {
        let (from, to) = (&nodes[edge.from], &nodes[edge.to]);
        let (shaft, foot) =
            match (edge.from != edge.to).then(|| routes.next()).flatten() {
                Some((mut between, label)) => {
                    if edge.leads_back {
                        between.reverse();
                    }
                    let tail = port(from, has_loop[edge.from], between[0]);
                    let head = port(to, has_loop[edge.to], between[between.len() - 1]);
                    (smooth(&[&[tail], &between[..], &[head]].concat()), label)
                }
                None => {
                    let (curve, top) = self_loop(from, UP);
                    (vec![curve], top)
                }
            };
        let half = label_size(&edge.label) * 0.5;
        arrows.push(Arrow::new(shaft));
        labels.push(Rectangle { centre: foot - point(0.0, half.y), half });
    }
    settle(&mut labels, diagram, &arrows, &nodes, false);

    let start =
        nodes.get(diagram.start).map(|node| start_arrow(node, point(-1.0, 0.0)));
    Layout::new(nodes, arrows, labels, start.map(|curve| Arrow::new(vec![curve])))
}

/// The room that each node takes, with its loop on top.
pub fn rooms(diagram: &Diagram) -> Vec<Room> {
    let mut rooms: Vec<Room> =
        diagram.nodes.iter().map(|node| room(radii(node))).collect();
    for edge in diagram.edges.iter().filter(|edge| edge.from == edge.to) {
        let size = label_size(&edge.label);
        rooms[edge.from].width = rooms[edge.from].width.max(size.x);
        rooms[edge.from].above += LOOP_HEIGHT + size.y;
    }
    rooms
}

pub fn link(edge: &Edge) -> Link {
    // The label may end up on either side of its line. A long one needs more room to be
    // seen as belonging to that line and no other.
    let size = label_size(&edge.label);
    let spare = if size.x > 4.0 * CHAR_WIDTH { 8.0 } else { 2.0 };
    let label = room(point(size.x / 2.0, size.y + spare));
    match edge.leads_back {
        true => Link { from: edge.to, to: edge.from, label },
        false => Link { from: edge.from, to: edge.to, label },
    }
}

fn room(half: Point) -> Room {
    Room { width: 2.0 * half.x, above: half.y, below: half.y }
}

/// Where a line towards `target` leaves a node. It keeps clear of a loop on top.
fn port(node: &Ellipse, has_loop: bool, target: Point) -> Point {
    let mut direction = target - node.centre;
    if has_loop && direction.y < 0.0 {
        direction.y =
            direction.x.abs() * (direction.y / direction.x.abs()).tanh() * 0.75;
    }
    node.rim(direction)
}
