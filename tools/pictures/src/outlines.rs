//! Where the parts of a drawing are, for a page that lets the reader take hold of them.

use crate::Position;
use crate::geometry::Point;
use crate::{Drawing, svg};

/// Where a node is drawn.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct NodeOutline {
    /// Its middle.
    pub centre: Position,
    /// Its width and height.
    pub size: (f64, f64),
}

/// Where an edge is drawn.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EdgeOutline {
    /// Its line, as the `d` of an SVG path.
    pub path: String,
    /// Where the line begins.
    pub tail: Position,
    /// The tip of its arrowhead.
    pub head: Position,
    /// The middle of its label.
    pub label: Position,
}

impl Drawing {
    /// The top left and the bottom right of the SVG's `viewBox`.
    pub fn corners(&self) -> [Position; 2] {
        svg::corners(&self.layout).map(position)
    }

    /// One for each node, in order.
    pub fn node_outlines(&self) -> Vec<NodeOutline> {
        let outline = |node: &super::geometry::Ellipse| NodeOutline {
            centre: position(node.centre),
            size: (2.0 * node.radii.x, 2.0 * node.radii.y),
        };
        self.layout.nodes.iter().map(outline).collect()
    }

    /// One for each edge, in order.
    pub fn edge_outlines(&self) -> Vec<EdgeOutline> {
        let mut outlines = Vec::new();
        for (arrow, label) in self.layout.arrows.iter().zip(&self.layout.labels) {
            outlines.push(EdgeOutline {
                path: svg::path(arrow),
                tail: position(arrow.shaft[0][0]),
                head: position(arrow.head[0]),
                label: position(label.centre),
            });
        }
        outlines
    }
}

fn position(Point { x, y }: Point) -> Position {
    Position { x, y }
}
