//! Placing the nodes in columns by a few of the edges, so that the main path stays
//! straight and the other edges can go round it as arcs.

use super::Graph;
use crate::geometry::Point;
use crate::layered::{link, rooms};
use crate::layers::{Link, place, reading_order};

/// By the edges that go forward and are not shortcuts. Of Thompson's NFA for a star,
/// that leaves out the edge that goes back and the edge that skips.
pub fn skeleton(graph: &Graph) -> Vec<Point> {
    let proper = graph
        .diagram
        .edges
        .iter()
        .filter(|edge| edge.from != edge.to && !edge.leads_back);
    let mut links: Vec<Link> = proper.map(link).collect();
    let ranks = reading_order(graph.count, &links, graph.start);
    links.retain(|link| ranks[link.from] < ranks[link.to]);

    // What each node leads to in two steps or more, working from the last node to the
    // first.
    let mut is_beyond = vec![vec![false; graph.count]; graph.count];
    links.sort_by_key(|link| std::cmp::Reverse(ranks[link.from]));
    for &Link { from, to, .. } in &links {
        let next = links.iter().filter(|link| link.from == to).map(|link| link.to);
        let further = (0..graph.count).filter(|&node| is_beyond[to][node]);
        for node in Vec::from_iter(next.chain(further)) {
            is_beyond[from][node] = true;
        }
    }
    links.retain(|link| !is_beyond[link.from][link.to]);
    links.sort_by_key(|link| (link.from, link.to));
    by_links(graph, &links)
}

/// By the edges that a breadth-first search follows.
pub fn tree(graph: &Graph) -> Vec<Point> {
    let found = graph.search();
    let is_followed =
        |link: &Link| found[link.to].is_none_or(|(from, _)| from == link.from);
    let proper = graph
        .diagram
        .edges
        .iter()
        .filter(|edge| edge.from != edge.to && !edge.leads_back);
    by_links(graph, &Vec::from_iter(proper.map(link).filter(is_followed)))
}

fn by_links(graph: &Graph, links: &[Link]) -> Vec<Point> {
    // The edges that were left out need room between the rows.
    let left_out =
        (graph.pairs.len().saturating_sub(links.len())) as f64 / graph.count as f64;
    let mut rooms = rooms(graph.diagram);
    for room in &mut rooms {
        room.below += 8.0 + 30.0 * left_out.min(1.0);
    }
    let spread = if graph.is_sparse() { 1.0 } else { 1.2 };
    place(&rooms, links, graph.start)
        .centres
        .into_iter()
        .map(|centre| centre * spread)
        .collect()
}
