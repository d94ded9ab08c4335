//! From a formula to its automaton, from the inside out.

use ch01_automata::Dfa;
use ch03_subset::Limits;
use ch04_minimize::minimize;

use super::{Formula, Relation, Term, atom};
use crate::Error;
use crate::error::TOO_MANY_CELLS;

/// An automaton has 2 to the power of this many columns.
const MAX_TRACKS: usize = 10;

/// The most cells in all the tables that one solver builds.
const MAX_CELLS: usize = 6_000_000;

/// Even the smallest table takes some work, so each is charged this many rows and cells
/// more than it has.
const SPARE_ROWS: usize = 4;
const SPARE_CELLS: usize = 50;

/// Builds the automata for formulas, and gives up when they have grown too large in
/// all.
#[derive(Debug, Default)]
pub struct Solver {
    cells: usize,
}

type Observer<'a> = &'a mut dyn FnMut(&Formula, &Relation);

impl Solver {
    /// The values of its free variables that make `formula` true.
    pub fn solve(&mut self, formula: &Formula) -> Result<Relation, Error> {
        self.solve_with(formula, &mut |_, _| {})
    }

    // ANCHOR: solve
    /// Like [`solve`](Self::solve), and shows `observe` each part, inner ones first.
    pub fn solve_with(
        &mut self,
        formula: &Formula,
        observe: Observer,
    ) -> Result<Relation, Error> {
        let relation = match formula {
            Formula::Zero(term) => self.atom(term, atom::equation)?,
            Formula::AtMostZero(term) => self.atom(term, atom::inequality)?,
            Formula::Multiple(term, divisor) => {
                self.atom(term, |term, max| atom::multiple(term, *divisor, max))?
            }
            Formula::Not(inner) => {
                let inner = self.solve_with(inner, observe)?;
                self.not(&inner)?
            }
            Formula::All(parts) => {
                let mut all = Relation::plainly(true);
                for part in parts {
                    let part = self.solve_with(part, observe)?;
                    all = self.and(&all, &part)?;
                    if all.is_empty() {
                        break; // No further part could bring anything back.
                    }
                }
                all
            }
            Formula::Any(parts) => {
                let mut any = Relation::plainly(false);
                for part in parts {
                    let part = self.solve_with(part, observe)?;
                    any = self.or(&any, &part)?;
                }
                any
            }
            Formula::Exists(variable, inner) => {
                let inner = self.solve_with(inner, observe)?;
                self.project(&inner, variable)?
            }
        };
        observe(formula, &relation);
        Ok(relation)
    }
    // ANCHOR_END: solve

    /// Whether some values of its free variables make `formula` true.
    pub(crate) fn is_possible(&mut self, formula: &Formula) -> Result<bool, Error> {
        Ok(!self.solve(formula)?.is_empty())
    }

    /// The values in `relation` that make `formula` true as well.
    pub(crate) fn restrict(
        &mut self,
        relation: &Relation,
        formula: &Formula,
    ) -> Result<Relation, Error> {
        let other = self.solve(formula)?;
        self.and(relation, &other)
    }

    fn atom(
        &mut self,
        term: &Term,
        build: impl FnOnce(&Term, usize) -> Result<Dfa, Error>,
    ) -> Result<Relation, Error> {
        let tracks = Vec::from_iter(term.multipliers.keys().cloned());
        let dfa = build(term, self.limits(tracks.len())?.max_states())?;
        self.charge(dfa.state_count(), tracks.len())?;
        Ok(Relation { tracks, dfa })
    }

    fn and(&mut self, left: &Relation, right: &Relation) -> Result<Relation, Error> {
        let limits = self.limits_for_a_product(left, right)?;
        self.minimized(left.and(right, limits)?)
    }

    pub(crate) fn or(
        &mut self,
        left: &Relation,
        right: &Relation,
    ) -> Result<Relation, Error> {
        let limits = self.limits_for_a_product(left, right)?;
        self.minimized(left.or(right, limits)?)
    }

    pub(super) fn not(&mut self, relation: &Relation) -> Result<Relation, Error> {
        self.minimized(relation.not())
    }

    pub(super) fn project(
        &mut self,
        relation: &Relation,
        variable: &str,
    ) -> Result<Relation, Error> {
        // The NFA has an edge for each cell, and an edge costs more than a cell does.
        self.charge(2 * relation.dfa.state_count(), relation.tracks.len())?;
        // Large subsets take long, however few they are. This limits their total size.
        let bytes = 4 * (MAX_CELLS - self.cells) as u64;
        let limits = self.limits(relation.tracks.len())?.with_max_bytes(bytes);
        self.minimized(relation.project(variable, limits)?)
    }

    /// Without this, each product would multiply the sizes of all before it.
    fn minimized(
        &mut self,
        Relation { tracks, dfa }: Relation,
    ) -> Result<Relation, Error> {
        self.charge(dfa.state_count(), tracks.len())?;
        Ok(Relation { tracks, dfa: minimize(&dfa) })
    }

    /// Both are first widened to all the tracks, and that is paid for here.
    fn limits_for_a_product(
        &mut self,
        left: &Relation,
        right: &Relation,
    ) -> Result<Limits, Error> {
        let tracks = left.tracks_with(right).len();
        self.limits(tracks)?;
        self.charge((left.dfa.state_count() + right.dfa.state_count()) / 4, tracks)?;
        self.limits(tracks)
    }

    /// How large an automaton with this many tracks may still be.
    fn limits(&self, tracks: usize) -> Result<Limits, Error> {
        if tracks > MAX_TRACKS {
            return Err(Error::Limit("10 variables at a time"));
        }
        // With few columns, the work for each state is more than that for its cells.
        Ok(Limits::with_max_states((MAX_CELLS - self.cells) >> tracks.max(3)))
    }

    fn charge(&mut self, states: usize, tracks: usize) -> Result<(), Error> {
        self.spend(((states + SPARE_ROWS) << tracks.max(3)) + SPARE_CELLS)
    }

    /// Pays for work that is worth this many cells.
    pub(crate) fn spend(&mut self, cells: usize) -> Result<(), Error> {
        if cells > MAX_CELLS - self.cells {
            return Err(TOO_MANY_CELLS);
        }
        self.cells += cells;
        Ok(())
    }
}
