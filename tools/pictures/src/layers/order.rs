//! Ordering each column so that few lines cross.

use super::columns::Grid;

/// Each attempt starts from another order. A larger grid gets fewer.
const MAX_ATTEMPTS: usize = 24;
const CELLS_IN_ALL_ATTEMPTS: usize = 2000;
const SWEEPS: usize = 6;

/// The cells of each column, from the top.
pub fn untangle(grid: &Grid) -> Vec<Vec<usize>> {
    let mut best = (usize::MAX, Vec::new());
    for attempt in 0..(CELLS_IN_ALL_ATTEMPTS / grid.cells.len()).clamp(1, MAX_ATTEMPTS)
    {
        let mut order = Order::depth_first(grid, attempt);
        for sweep in 0..=SWEEPS {
            let crossings = order.crossings();
            if crossings < best.0 {
                best = (crossings, order.columns.clone());
            }
            if crossings == 0 {
                return best.1;
            } else if sweep < SWEEPS {
                order.sweep(sweep % 2 == 0);
                order.swap_neighbours(sweep % 3 == 1);
            }
        }
    }
    best.1
}

struct Order<'a> {
    grid: &'a Grid,
    columns: Vec<Vec<usize>>,
    /// Where each cell is in its column.
    place: Vec<usize>,
}

impl<'a> Order<'a> {
    /// The order in which a search meets the cells. It is right for any tree.
    fn depth_first(grid: &'a Grid, attempt: usize) -> Self {
        let width = grid.cells.iter().map(|cell| cell.column + 1).max().unwrap_or(0);
        let mut columns = vec![Vec::new(); width];
        let mut place = vec![usize::MAX; grid.cells.len()];
        let sources =
            (0..grid.box_count).filter(|&cell| grid.cells[cell].left.is_empty());
        let mut stack: Vec<usize> = sources.rev().collect();
        let mut random = attempt as u32;
        while let Some(cell) = stack.pop() {
            if place[cell] == usize::MAX {
                let column = &mut columns[grid.cells[cell].column];
                place[cell] = column.len();
                column.push(cell);
                let base = stack.len();
                for (i, &next) in grid.cells[cell].right.iter().rev().enumerate() {
                    // The first attempt is not shuffled, since its numbers are all 0.
                    random = random.wrapping_mul(0x9E37_79B5);
                    stack.insert(base + i - (random >> 16) as usize % (i + 1), next);
                }
            }
        }
        Self { grid, columns, place }
    }

    /// Sorts each column in turn by the mean place of its neighbours in the one before.
    fn sweep(&mut self, rightwards: bool) {
        for i in 0..self.columns.len() {
            let i = if rightwards { i } else { self.columns.len() - 1 - i };
            let mean = |cell: usize| {
                let own = &self.grid.cells[cell];
                let others = if rightwards { &own.left } else { &own.right };
                let sum: usize = others.iter().map(|&other| self.place[other]).sum();
                (16 * sum).checked_div(others.len())
            };
            // A cell with no neighbour on that side stays where it is.
            let column = &self.columns[i];
            let mut keyed: Vec<_> = (column.iter())
                .filter_map(|&cell| Some([mean(cell)?, self.place[cell], cell]))
                .collect();
            let places: Vec<usize> = keyed.iter().map(|key| key[1]).collect();
            keyed.sort_unstable();
            for (place, [.., cell]) in places.into_iter().zip(keyed) {
                (self.columns[i][place], self.place[cell]) = (cell, place);
            }
        }
    }

    /// Exchanges cells with the ones below them while that helps. With `on_a_tie`, also
    /// where it only moves a crossing along, which may let the next column remove it.
    fn swap_neighbours(&mut self, on_a_tie: bool) {
        for pass in 0..4 {
            let mut changed = false;
            for i in 0..self.columns.len() {
                for place in 1..self.columns[i].len() {
                    let (upper, lower) =
                        (self.columns[i][place - 1], self.columns[i][place]);
                    let (now, then) =
                        (self.between(upper, lower), self.between(lower, upper));
                    if then < now || (on_a_tie && pass == 0 && then == now && now > 0) {
                        self.columns[i].swap(place - 1, place);
                        self.place.swap(upper, lower);
                        changed = true;
                    }
                }
            }
            if !changed {
                break;
            }
        }
    }

    /// How often the lines of two cells cross if the first is above the second.
    fn between(&self, upper: usize, lower: usize) -> usize {
        let count = |of_upper: &[usize], of_lower: &[usize]| -> usize {
            let higher = |&a: &usize| {
                of_lower.iter().filter(|&&b| self.place[b] < self.place[a]).count()
            };
            of_upper.iter().map(higher).sum()
        };
        let (upper, lower) = (&self.grid.cells[upper], &self.grid.cells[lower]);
        count(&upper.left, &lower.left) + count(&upper.right, &lower.right)
    }

    fn crossings(&self) -> usize {
        let (mut count, mut ends) = (0, Vec::new());
        for column in &self.columns {
            // Where the lines from the cells so far end, ascending.
            ends.clear();
            for &cell in column {
                let own =
                    self.grid.cells[cell].right.iter().map(|&next| self.place[next]);
                for end in own.clone() {
                    count += ends.len() - ends.partition_point(|&other| other <= end);
                }
                for end in own {
                    ends.insert(ends.partition_point(|&other| other <= end), end);
                }
            }
        }
        count
    }
}
