//! Choosing a layout. No one method suits every automaton, so we try several and keep
//! the one with the fewest flaws.

use crate::arrange::{self, Graph};
use crate::flaws::Flaws;
use crate::geometry::{Point, point};
use crate::shapes::Layout;
use crate::{Diagram, arcs, layered};

/// Beyond these sizes only the layered layout is tried. The others compare every edge
/// with every other.
const MAX_NODES: usize = 60;
const MAX_EDGES: usize = 160;

/// The same for nodes that are placed already, for which there is no other way.
const MAX_PLACED_EDGES: usize = 2000;

pub fn lay_out(diagram: &Diagram) -> Layout {
    if let Some(centres) = given_centres(diagram) {
        return arcs::route(diagram, &centres, true);
    }
    if diagram.nodes.len() > MAX_NODES || diagram.edges.len() > MAX_EDGES {
        return layered::lay_out(diagram);
    }

    let graph = Graph::new(diagram);
    let mut best = Best { diagram, kept: None };
    // A shape that the reader knows is worth a few crossings, so we look no further.
    for arrange in [arrange::counter, arrange::product, arrange::row] {
        let Some(centres) = arrange(&graph) else { continue };
        let flaws = best.try_centres(&centres, 0.0);
        if flaws.collisions == 0 && flaws.crossings <= graph.count as f64 / 2.0 {
            return best.into_layout();
        }
    }
    let along_the_skeleton =
        best.try_centres(&arrange::skeleton(&graph), graph.count as f64);
    if !(along_the_skeleton.is_clean() && graph.is_sparse()) {
        for centres in arrange::others(&graph) {
            best.try_centres(&centres, 0.0);
        }
        // Its edges wander, which the score does not fully show. But nothing ever
        // collides.
        best.consider(layered::lay_out(diagram), -(diagram.edges.len() as f64));
    }
    best.into_layout()
}

/// Where the diagram has its nodes, if it says so for all of them.
fn given_centres(diagram: &Diagram) -> Option<Vec<Point>> {
    let centres =
        diagram.nodes.iter().map(|node| node.position.map(|at| point(at.x, at.y)));
    centres.collect::<Option<_>>().filter(|_| diagram.edges.len() <= MAX_PLACED_EDGES)
}

struct Best<'a> {
    diagram: &'a Diagram,
    kept: Option<(f64, Layout)>,
}

impl Best<'_> {
    fn try_centres(&mut self, centres: &[Point], bonus: f64) -> Flaws {
        self.consider(arcs::route(self.diagram, centres, false), bonus)
    }

    fn consider(&mut self, layout: Layout, bonus: f64) -> Flaws {
        let flaws = Flaws::of(self.diagram, &layout);
        let score = flaws.score() - bonus;
        if self.kept.as_ref().is_none_or(|kept| score < kept.0) {
            self.kept = Some((score, layout));
        }
        flaws
    }

    fn into_layout(self) -> Layout {
        self.kept.expect("some layout is always tried").1
    }
}
