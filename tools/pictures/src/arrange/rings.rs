//! Counters: one that counts modulo n is a ring, and two that count side by side are a
//! grid.

use std::f64::consts::PI;

use super::Graph;
use crate::geometry::{Point, point};

/// A larger ring is mostly empty space.
const MAX_RING: usize = 12;

/// A ring, if the edges go round a cycle of four or more nodes and do nothing else.
pub fn counter(graph: &Graph) -> Option<Vec<Point>> {
    let order = cycle(graph)?;
    (graph.count >= 4 && graph.pairs.len() == graph.count)
        .then(|| in_a_ring(graph, &order))
}

/// A ring, whatever else the edges do.
pub fn ring(graph: &Graph) -> Option<Vec<Point>> {
    let order = cycle(graph).filter(|_| graph.count >= 3)?;
    Some(in_a_ring(graph, &order))
}

/// A way from the start through every node and back, if a short search finds one.
fn cycle(graph: &Graph) -> Option<Vec<usize>> {
    const MAX_STEPS: usize = 2000;

    let mut path = vec![graph.start];
    // For each node of the path, how many of its successors have been tried.
    let mut tried = vec![0];
    for _ in (0..MAX_STEPS).take_while(|_| graph.count <= MAX_RING) {
        let (&last, count) = (path.last()?, tried.last_mut()?);
        if path.len() == graph.count && graph.successors[last].contains(&graph.start) {
            return Some(path);
        }
        let next = graph.successors[last].get(*count);
        *count += 1;
        match next {
            Some(next) if path.contains(next) => {}
            Some(&next) => {
                path.push(next);
                tried.push(0);
            }
            None => {
                path.pop();
                tried.pop();
            }
        }
    }
    None
}

/// Clockwise. The start is on the left, or for a square at its top left.
fn in_a_ring(graph: &Graph, order: &[usize]) -> Vec<Point> {
    let count = order.len() as f64;
    let radius = 1.1 * graph.pitch / (2.0 * (PI / count).sin());
    let first = if order.len() == 4 { 135.0 } else { 180.0 };
    let mut centres = vec![Point::default(); graph.count];
    for (place, &node) in order.iter().enumerate() {
        centres[node] = Point::towards(first - 360.0 * place as f64 / count) * radius;
    }
    centres
}

/// A grid, if one label moves along the rows and another down the columns.
pub fn product(graph: &Graph) -> Option<Vec<Point>> {
    let edges = &graph.diagram.edges;
    let from_the_start =
        || edges.iter().filter(|it| it.from == graph.start && it.to != it.from);
    let [across, down] = Vec::from_iter(from_the_start())[..] else { return None };
    // The nodes that one label leads through, until it comes round or stops.
    let follow = |first: usize, label: &str| {
        let mut path = vec![first];
        while let Some(edge) =
            edges.iter().find(|it| Some(&it.from) == path.last() && it.label == label)
            && !path.contains(&edge.to)
        {
            path.push(edge.to);
        }
        path
    };
    let rows_by = |across: &str, down: &str| -> Vec<Vec<usize>> {
        follow(graph.start, down)
            .into_iter()
            .map(|first| follow(first, across))
            .collect()
    };
    let mut rows = rows_by(&across.label, &down.label);
    if rows.len() > rows[0].len() {
        rows = rows_by(&down.label, &across.label); // A page has more room across.
    }

    let mut places = vec![None; graph.count];
    for (y, row) in rows.iter().enumerate() {
        for (x, &node) in row.iter().enumerate() {
            if places[node].replace((x, y)).is_some() || row.len() != rows[0].len() {
                return None;
            }
        }
    }
    let places: Vec<(usize, usize)> = places.into_iter().collect::<Option<_>>()?;
    let is_in_line = |&(a, b): &(usize, usize)| {
        places[a].0 == places[b].0 || places[a].1 == places[b].1
    };
    let pitch = 1.15 * graph.pitch;
    let centres = places.iter().map(|&(x, y)| point(x as f64, y as f64) * pitch);
    graph.pairs.iter().all(is_in_line).then(|| centres.collect())
}
