//! Ways to place the nodes of a diagram. Each gives a centre for every node, or `None`
//! if the diagram is not of its kind. The edges are drawn afterwards.

mod lattice;
mod rings;
mod skeleton;

use std::collections::VecDeque;

use super::Diagram;
use super::geometry::{Point, point};
use super::shapes::{label_size, radii};
pub use rings::{counter, product};
pub use skeleton::skeleton;

/// The least distance between the centres of two neighbours.
const PITCH: f64 = 86.0;

/// The least room that an edge needs beyond its label.
const SPARE: f64 = 36.0;

/// What the arrangements need to know of a diagram.
pub struct Graph<'a> {
    diagram: &'a Diagram,
    pub count: usize,
    start: usize,
    /// Where the edges from each node lead, leaving out loops and ways back.
    successors: Vec<Vec<usize>>,
    /// Each pair of nodes that an edge joins in either direction, the lesser first.
    pairs: Vec<(usize, usize)>,
    /// A distance between neighbours that leaves room for any name and any label.
    pitch: f64,
}

impl<'a> Graph<'a> {
    pub fn new(diagram: &'a Diagram) -> Self {
        let count = diagram.nodes.len();
        let (mut successors, mut pairs) = (vec![Vec::new(); count], Vec::new());
        let mut widest_label: f64 = 0.0;
        for edge in diagram.edges.iter().filter(|edge| edge.from != edge.to) {
            successors[edge.from].extend((!edge.leads_back).then_some(edge.to));
            pairs.push((edge.from.min(edge.to), edge.from.max(edge.to)));
            widest_label = widest_label.max(label_size(&edge.label).x);
        }
        pairs.sort_unstable();
        pairs.dedup();
        let widest_node =
            diagram.nodes.iter().map(|it| 2.0 * radii(it).x).fold(0.0, f64::max);
        let pitch = PITCH.max(widest_node + widest_label + SPARE);
        Self { diagram, count, start: diagram.first_node(), successors, pairs, pitch }
    }

    /// Whether it has few more edges than a tree has, as Thompson's NFAs do.
    pub fn is_sparse(&self) -> bool {
        let solid = self.successors.iter().map(Vec::len).sum::<usize>();
        2 * solid <= 3 * self.count
    }

    fn are_joined(&self, a: usize, b: usize) -> bool {
        self.pairs.binary_search(&(a.min(b), a.max(b))).is_ok()
    }

    /// For each node, the node that a breadth-first search reaches it from and its
    /// depth.
    fn search(&self) -> Vec<Option<(usize, usize)>> {
        let mut found = vec![None; self.count];
        found[self.start] = Some((self.start, 0));
        let mut queue = VecDeque::from([(self.start, 0)]);
        while let Some((node, depth)) = queue.pop_front() {
            for &next in &self.successors[node] {
                if found[next].is_none() {
                    found[next] = Some((node, depth + 1));
                    queue.push_back((next, depth + 1));
                }
            }
        }
        found
    }

    /// The nodes in `order` from left to right, each as near the last as their edges
    /// allow.
    fn in_a_row(&self, order: &[usize]) -> Vec<Point> {
        let mut centres = vec![Point::default(); self.count];
        for pair in order.windows(2) {
            let (left, right) = (pair[0], pair[1]);
            let width_between = |a: usize, b: usize| {
                let own =
                    self.diagram.edges.iter().filter(|it| [it.from, it.to] == [a, b]);
                own.map(|edge| label_size(&edge.label).x).fold(0.0, f64::max)
            };
            let label = width_between(left, right).max(width_between(right, left));
            let rims = radii(&self.diagram.nodes[left]).x
                + radii(&self.diagram.nodes[right]).x;
            let loops =
                (width_between(left, left) + width_between(right, right)) / 2.0 + 12.0;
            centres[right] =
                centres[left] + point(PITCH.max(rims + label + SPARE).max(loops), 0.0);
        }
        centres
    }
}

/// One baseline, if the shortest ways from the start make a single path, as they do in
/// a KMP automaton. A trap may be left out of the path, and then goes under it.
pub fn row(graph: &Graph) -> Option<Vec<Point>> {
    let depths: Vec<usize> =
        graph.search().into_iter().map(|it| Some(it?.1)).collect::<Option<_>>()?;
    let path_without = |left_out: Option<usize>| {
        let mut path: Vec<usize> =
            (0..graph.count).filter(|&it| Some(it) != left_out).collect();
        path.sort_by_key(|&node| depths[node]);
        path.iter()
            .enumerate()
            .all(|(place, &node)| depths[node] == place)
            .then_some(path)
    };
    let ways_in = |node: usize| {
        Vec::from_iter((0..graph.count).filter(move |&it| graph.are_joined(it, node)))
    };
    let is_a_trap = |&node: &usize| {
        graph.successors[node].is_empty()
            && !graph.diagram.nodes[node].accepting
            && ways_in(node).len() > 1
    };

    let trap = (0..graph.count).rfind(is_a_trap);
    let Some((trap, path)) =
        trap.and_then(|trap| Some((trap, path_without(Some(trap))?)))
    else {
        return Some(graph.in_a_row(&path_without(None)?));
    };
    let mut centres = graph.in_a_row(&path);
    let xs = ways_in(trap).into_iter().map(|node| centres[node].x);
    let (left, right) =
        xs.fold((f64::INFINITY, 0.0), |(left, right), x| (x.min(left), x.max(right)));
    centres[trap] = point((left + right) / 2.0, PITCH + 0.12 * (right - left));
    Some(centres)
}

/// The arrangements that suit no kind of automaton in particular.
pub fn others(graph: &Graph) -> Vec<Vec<Point>> {
    let mut all = vec![skeleton::tree(graph)];
    all.extend(rings::ring(graph));
    all.extend(lattice::searches(graph));
    all
}
