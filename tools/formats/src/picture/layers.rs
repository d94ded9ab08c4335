//! Placing boxes in columns and routing lines between them, with `dagre`.

use dagre::graph::{Graph, GraphOptions};
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir};

use super::geometry::{Point, point};

/// A line between two different boxes, with room for a label on the way.
pub struct Link {
    pub from: usize,
    pub to: usize,
    pub label: Point,
}

pub struct Placed {
    pub centres: Vec<Point>,
    /// For each link, the points between its ends, and which of them has the label.
    pub routes: Vec<(Vec<Point>, usize)>,
}

/// Places boxes of these sizes so that links go right, as far as cycles allow.
pub fn place(sizes: &[Point], links: &[Link], start: usize) -> Placed {
    let order = reading_order(sizes.len(), links, start);
    let options = GraphOptions { directed: true, multigraph: true, compound: false };
    let mut graph = Graph::with_options(options);
    for (i, size) in sizes.iter().enumerate() {
        let node = NodeLabel { width: size.x, height: size.y, ..NodeLabel::default() };
        graph.set_node(key(i), Some(node));
    }
    let is_forward = |link: &Link| order[link.from] < order[link.to];
    let ends = |link: &Link| match is_forward(link) {
        true => (key(link.from), key(link.to)),
        false => (key(link.to), key(link.from)),
    };
    for (i, link) in links.iter().enumerate() {
        let label = EdgeLabel {
            width: link.label.x,
            height: link.label.y,
            labelpos: LabelPos::Center,
            ..EdgeLabel::default()
        };
        graph.set_edge(ends(link).0, ends(link).1, Some(label), Some(&key(i)));
    }
    let options = LayoutOptions {
        rankdir: RankDir::LR,
        nodesep: 20.0,
        edgesep: 4.0,
        ranksep: 24.0,
        ..LayoutOptions::default()
    };
    dagre::layout(&mut graph, Some(options));

    let at = |x: Option<f64>, y: Option<f64>| point(x.unwrap_or(0.0), y.unwrap_or(0.0));
    let centre =
        |i| graph.node(&key(i)).map(|node| at(node.x, node.y)).unwrap_or_default();
    let route = |(i, link): (usize, &Link)| {
        let edge = graph.edge(&ends(link).0, &ends(link).1, Some(&key(i)));
        let edge = edge.expect("dagre keeps every edge");
        let mut points: Vec<_> = edge.points.iter().map(|p| point(p.x, p.y)).collect();
        points = points[1..points.len() - 1].to_vec();
        if !is_forward(link) {
            points.reverse();
        }
        let label =
            points.iter().position(|&p| (p - at(edge.x, edge.y)).length() < 0.5);
        let middle = points.len() / 2;
        (points, label.unwrap_or(middle))
    };
    Placed {
        centres: (0..sizes.len()).map(centre).collect(),
        routes: links.iter().enumerate().map(route).collect(),
    }
}

/// Padded, because `dagre` breaks ties by comparing keys as strings.
fn key(index: usize) -> String {
    format!("{index:06}")
}

/// A rank for each box, such that only links that close a cycle go backwards.
fn reading_order(count: usize, links: &[Link], start: usize) -> Vec<usize> {
    let mut graph = petgraph::graph::DiGraph::<(), (), usize>::default();
    let nodes: Vec<_> = (0..count).map(|_| graph.add_node(())).collect();
    graph.extend_with_edges(links.iter().map(|link| (link.from, link.to)));

    let mut search = petgraph::visit::DfsPostOrder::empty(&graph);
    let (mut order, mut ranks) = (vec![0; count], (0..count).rev());
    for root in std::iter::once(start).chain(0..count) {
        search.move_to(nodes[root]);
        while let Some(node) = search.next(&graph) {
            order[node.index()] = ranks.next().unwrap_or(0);
        }
    }
    order
}
