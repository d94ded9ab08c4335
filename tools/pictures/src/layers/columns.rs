//! Choosing columns. Boxes go in the even ones, and labels in the odd ones.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::{Link, Room};

/// The graph with each link cut into pieces that join neighbouring columns.
pub struct Grid {
    /// The boxes, and then a cell for each column that a link passes through.
    pub cells: Vec<Cell>,
    pub box_count: usize,
    /// The cells that each link passes through, from its tail to its head.
    pub routes: Vec<Vec<usize>>,
}

#[derive(Default)]
pub struct Cell {
    pub column: usize,
    pub room: Room,
    /// The cells that it is joined to.
    pub left: Vec<usize>,
    pub right: Vec<usize>,
}

impl Grid {
    pub fn new(boxes: &[Room], links: &[Link], column_of: &[usize]) -> Self {
        let cell = |(&room, &column)| Cell { column, room, ..Cell::default() };
        let mut cells: Vec<Cell> = boxes.iter().zip(column_of).map(cell).collect();
        let mut routes = vec![Vec::new(); links.len()];
        // What is added first tends to end up on top, and ways back look best below.
        let goes_back = |link: &Link| column_of[link.from] > column_of[link.to];
        let (back, forward): (Vec<_>, Vec<_>) =
            (0..links.len()).partition(|&i| goes_back(&links[i]));
        for i in forward.into_iter().chain(back) {
            let (link, route) = (&links[i], &mut routes[i]);
            let [first, last] = if goes_back(link) {
                [link.to, link.from]
            } else {
                [link.from, link.to]
            };
            for column in column_of[first] + 1..column_of[last] {
                route.push(cells.len());
                cells.push(Cell { column, ..Cell::default() });
            }
            for pair in [&[first], &route[..], &[last]].concat().windows(2) {
                cells[pair[0]].right.push(pair[1]);
                cells[pair[1]].left.push(pair[0]);
            }
            if goes_back(link) {
                route.reverse();
            }
            cells[route[labelled(route.len())]].room = link.label;
        }
        Self { cells, box_count: boxes.len(), routes }
    }
}

/// Which cell of a route of this length has the label: one in an odd column, half-way.
pub fn labelled(length: usize) -> usize {
    length / 4 * 2
}

/// A rank for each box, such that a link goes backwards only if it is on a cycle.
/// Around a cycle the states keep their own order, which is how they were thought of.
pub fn reading_order(count: usize, links: &[Link], start: usize) -> Vec<usize> {
    let mut graph = DiGraph::<(), (), usize>::default();
    for _ in 0..count {
        graph.add_node(());
    }
    graph.extend_with_edges(links.iter().map(|link| (link.from, link.to)));

    // The start comes first even if a state that cannot be reached leads to it, since
    // its arrow needs the room on the left.
    let (mut ranks, mut rank) = (vec![0; count], 1);
    for component in kosaraju_scc(&graph).iter().rev() {
        let mut members: Vec<usize> =
            component.iter().map(|node| node.index()).collect();
        members.sort_unstable();
        for member in members.into_iter().filter(|&member| member != start) {
            ranks[member] = rank;
            rank += 1;
        }
    }
    ranks
}

/// A column for each box, such that the end of a link with the lower rank is further
/// left.
pub fn assign(links: &[Link], ranks: &[usize]) -> Vec<usize> {
    let mut earlier = vec![Vec::new(); ranks.len()];
    let mut later = earlier.clone();
    for link in links {
        let (a, b) = (ranks[link.from], ranks[link.to]);
        earlier[a.max(b)].push(a.min(b));
        later[a.min(b)].push(a.max(b));
    }
    // As far left as it can go; then, if that shortens its links, as far right.
    let mut column = vec![0; ranks.len()];
    for rank in 0..ranks.len() {
        column[rank] =
            earlier[rank].iter().map(|&other| column[other] + 2).max().unwrap_or(0);
    }
    for rank in (0..ranks.len()).rev().filter(|&r| later[r].len() > earlier[r].len()) {
        column[rank] =
            later[rank].iter().map(|&other| column[other] - 2).min().unwrap_or(0);
    }
    ranks.iter().map(|&rank| column[rank]).collect()
}
