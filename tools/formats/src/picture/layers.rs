//! Placing boxes in columns and routing lines between them, with `dagre`.

use dagre::graph::{Graph, GraphOptions};
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir};
use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::geometry::{Point, point};

/// `dagre` makes a node for each column that a link crosses, and takes time quadratic
/// in their number. This many take it about a second.
const MAX_CROSSED_COLUMNS: usize = 2500;

/// Whether `dagre` untangles a graph depends on the order of its input. Up to this
/// many crossed columns it is quick enough to try several orders and keep the best.
const SMALL: usize = 40;
const ATTEMPTS: usize = 12;

/// A line between two different boxes, with room for a label on the way.
pub struct Link {
    pub from: usize,
    pub to: usize,
    pub label: Point,
}

pub struct Placed {
    pub centres: Vec<Point>,
    /// For each link, the points between its ends, and the middle of its label's room.
    pub routes: Vec<(Vec<Point>, Point)>,
}

/// Places boxes of these sizes so that links go right, as far as cycles allow.
pub fn place(sizes: &[Point], links: &[Link], start: usize) -> Placed {
    let order = reading_order(sizes.len(), links, start);
    let attempts = match crossed_columns(links, &order) {
        n if n <= SMALL => ATTEMPTS,
        n if n <= MAX_CROSSED_COLUMNS => 1,
        _ => return super::lanes::place(sizes, links, &order),
    };
    let attempt = |number| {
        let placed = place_once(sizes, links, &order, number);
        (if attempts > 1 { crossings(&placed, links) } else { 0 }, placed)
    };
    let mut best = attempt(0);
    for number in 1..attempts {
        if best.0 > 0 {
            best = std::cmp::min_by_key(best, attempt(number), |tried| tried.0);
        }
    }
    best.1
}

/// Each `attempt` hands `dagre` the links in another order.
fn place_once(
    sizes: &[Point],
    links: &[Link],
    order: &[usize],
    attempt: usize,
) -> Placed {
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
    let mut shuffled: Vec<_> = links.iter().enumerate().collect();
    if attempt > 0 {
        shuffled.sort_by_key(|&(i, _)| (i + attempt).pow(3) * attempt % 101);
    }
    for (i, link) in shuffled {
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
        // More links make a taller picture, whose lines need more room to climb.
        ranksep: (2.0 * links.len() as f64).clamp(34.0, 160.0),
        ..LayoutOptions::default()
    };
    dagre::layout(&mut graph, Some(options));

    // Upside down, because dagre puts the first of two branches at the bottom.
    let at =
        |x: Option<f64>, y: Option<f64>| point(x.unwrap_or(0.0), -y.unwrap_or(0.0));
    let centre =
        |i| graph.node(&key(i)).map(|node| at(node.x, node.y)).unwrap_or_default();
    let route = |(i, link): (usize, &Link)| {
        let edge = graph.edge(&ends(link).0, &ends(link).1, Some(&key(i)));
        let edge = edge.expect("dagre keeps every edge");
        let mut points: Vec<_> = edge.points.iter().map(|p| point(p.x, -p.y)).collect();
        points = points[1..points.len() - 1].to_vec();
        if !is_forward(link) {
            points.reverse();
        }
        (points, at(edge.x, edge.y))
    };
    Placed {
        centres: (0..sizes.len()).map(centre).collect(),
        routes: links.iter().enumerate().map(route).collect(),
    }
}

/// How many times one link's route crosses another's.
fn crossings(placed: &Placed, links: &[Link]) -> usize {
    let mut segments = Vec::new();
    for (link, (between, _)) in links.iter().zip(&placed.routes) {
        let [from, to] = [link.from, link.to].map(|end| [placed.centres[end]]);
        let points = [&from, &between[..], &to].concat();
        segments.extend(points.windows(2).map(|pair| [pair[0], pair[1]]));
    }
    let straddles = |[a, b]: [Point; 2], ends: [Point; 2]| {
        let side = |p: Point| (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
        side(ends[0]) * side(ends[1]) < -1.0
    };
    let crossed = |&s: &[Point; 2]| {
        segments.iter().filter(|&&t| straddles(s, t) && straddles(t, s)).count()
    };
    segments.iter().map(crossed).sum::<usize>() / 2
}

/// Padded, because `dagre` breaks ties by comparing keys as strings.
fn key(index: usize) -> String {
    format!("{index:06}")
}

/// A rank for each box, such that a link goes backwards only if it is on a cycle.
/// Around a cycle the states keep their own order, which is how they were thought of.
fn reading_order(count: usize, links: &[Link], start: usize) -> Vec<usize> {
    let mut graph = DiGraph::<(), (), usize>::default();
    for _ in 0..count {
        graph.add_node(());
    }
    graph.extend_with_edges(links.iter().map(|link| (link.from, link.to)));

    let mut components = kosaraju_scc(&graph);
    for component in &mut components {
        component.sort_by_key(|node| (node.index() != start, node.index()));
    }
    let mut order = vec![0; count];
    for (rank, node) in components.iter().rev().flatten().enumerate() {
        order[node.index()] = rank;
    }
    order
}

/// About how many columns the links would cross in all.
fn crossed_columns(links: &[Link], order: &[usize]) -> usize {
    let ranks = |link: &Link| (order[link.from], order[link.to]);
    let mut spans: Vec<_> =
        links.iter().map(ranks).map(|(a, b)| (a.min(b), a.max(b))).collect();
    spans.sort_unstable();
    let mut column = vec![0; order.len()];
    spans.iter().for_each(|&(a, b)| column[b] = column[b].max(column[a] + 1));
    spans.iter().map(|&(a, b)| column[b] - column[a]).sum()
}
