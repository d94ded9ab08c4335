//! Searching for places on a small grid, by simulated annealing.
//!
//! We move a node at random, and keep the move if the edges, taken as straight lines,
//! are then shorter and cross less. Early on we keep some bad moves too, which is how
//! the search gets out of a tangle. The numbers are not really random, so a picture is
//! always the same.

use super::Graph;
use crate::geometry::{Point, point};

/// The search is too slow for more, and the grid too small.
const MAX_NODES: usize = 16;
const MAX_PAIRS: usize = 36;

const SEARCHES: u32 = 5;
const MOVES_FOR_A_NODE: usize = 160;

/// What each thing costs, where an edge of length 1 costs 10.
const CROSSING: i32 = 90;
const THROUGH_A_NODE: i32 = 45;
const LEFT_OF_THE_START: i32 = 30;
const SLANT: i32 = 2;

type Place = (i32, i32);

struct Search<'a> {
    graph: &'a Graph<'a>,
    places: Vec<Place>,
    random: u32,
}

/// What a few searches find.
pub fn searches(graph: &Graph) -> Vec<Vec<Point>> {
    if !(4..=MAX_NODES).contains(&graph.count) || graph.pairs.len() > MAX_PAIRS {
        return Vec::new();
    }
    let mut found: Vec<Vec<Place>> =
        (1..=SEARCHES).map(|seed| anneal(graph, seed)).collect();
    found.dedup();
    let centre =
        |&(x, y): &Place| point(x.into(), 0.95 * f64::from(y)) * (1.08 * graph.pitch);
    found.iter().map(|places| places.iter().map(centre).collect()).collect()
}

fn anneal(graph: &Graph, seed: u32) -> Vec<Place> {
    let (width, height) =
        (graph.count.min(7) as i32, if graph.count > 9 { 5 } else { 4 });
    let places =
        (0..graph.count as i32).map(|node| (node / height, node % height)).collect();
    let mut search = Search { graph, places, random: seed.wrapping_mul(0x9E37_79B9) };

    let moves = MOVES_FOR_A_NODE * graph.count;
    for done in 0..moves {
        let node = search.below(graph.count as i32) as usize;
        let (old, new) =
            (search.places[node], (search.below(width), search.below(height)));
        // If the place is taken, the two nodes change places.
        let other =
            search.places.iter().position(|&place| place == new).unwrap_or(node);
        let before = search.cost_around([node, other]);
        search.places[other] = old;
        search.places[node] = new;

        let warmth = 1.0 - done as f64 / moves as f64;
        let tolerated = search.below(1 + (110.0 * warmth * warmth) as i32);
        if search.cost_around([node, other]) > before + tolerated {
            search.places[other] = new;
            search.places[node] = old;
        }
    }
    search.places
}

impl Search<'_> {
    /// A number from 0 up to `limit`, by Marsaglia's xorshift.
    fn below(&mut self, limit: i32) -> i32 {
        self.random ^= self.random << 13;
        self.random ^= self.random >> 17;
        self.random ^= self.random << 5;
        (self.random >> 8) as i32 % limit
    }

    /// That part of the cost which depends on where these nodes are.
    fn cost_around(&self, moved: [usize; 2]) -> i32 {
        let (places, pairs) = (&self.places[..], &self.graph.pairs[..]);
        let is_moved = |node: usize| node == moved[0] || node == moved[1];
        let start = places[self.graph.start];
        let mut cost = LEFT_OF_THE_START
            * places.iter().filter(|it| it.0 < start.0).count() as i32;

        for (index, &(a, b)) in pairs.iter().enumerate() {
            let (from, to) = (places[a], places[b]);
            if !is_moved(a) && !is_moved(b) {
                let count = if moved[0] == moved[1] { 1 } else { 2 };
                let in_the_way =
                    moved[..count].iter().filter(|&&it| is_on(from, to, places[it]));
                cost += THROUGH_A_NODE * in_the_way.count() as i32;
                continue;
            }
            let (dx, dy) = ((from.0 - to.0).abs(), (from.1 - to.1).abs());
            // Near enough to the length. Height costs more, since a page has less of
            // it.
            cost += 10 * dx.max(dy)
                + 4 * dx.min(dy)
                + dy
                + if dx * dy > 0 { SLANT } else { 0 };
            cost += THROUGH_A_NODE
                * places.iter().filter(|&&it| is_on(from, to, it)).count() as i32;
            for (other, &(c, d)) in pairs.iter().enumerate() {
                let is_counted_already = other <= index && (is_moved(c) || is_moved(d));
                if !is_counted_already && cross(from, to, places[c], places[d]) {
                    cost += CROSSING;
                }
            }
        }
        cost
    }
}

/// Positive if `spot` is on one side of the line, negative on the other, and 0 on it.
fn side(from: Place, to: Place, spot: Place) -> i32 {
    (to.0 - from.0) * (spot.1 - from.1) - (to.1 - from.1) * (spot.0 - from.0)
}

fn cross(a: Place, b: Place, c: Place, d: Place) -> bool {
    side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0
}

/// Whether `spot` is between the two ends, and on the line or too near it.
fn is_on(from: Place, to: Place, spot: Place) -> bool {
    let is_between =
        (spot.0 - from.0) * (to.0 - spot.0) + (spot.1 - from.1) * (to.1 - spot.1) > 0;
    let squared_length = (to.0 - from.0).pow(2) + (to.1 - from.1).pow(2);
    is_between && 10 * side(from, to, spot).pow(2) <= squared_length
}
