//! Automata that do arithmetic.
//!
//! A [`Formula`] about natural numbers, with sums, comparisons, *and*, *or*, *not* and
//! *there is*, becomes a [`Relation`]: a DFA that reads the numbers in binary, side by
//! side, and accepts those that make the formula true.
//!
//! ```
//! use ch09_nonregular::arithmetic::{Formula, Solver};
//!
//! let coins = Formula::parse("not some x: some y: n = 3x + 5y")?;
//! let unpayable = Solver::default().solve(&coins)?;
//! let amounts = (0..1000).filter(|&n| unpayable.holds(&[("n", n)]));
//! assert_eq!(Vec::from_iter(amounts), [1, 2, 4, 7]);
//! # Ok::<(), ch09_nonregular::Error>(())
//! ```

mod atom;
mod formula;
mod least;
mod relation;
mod solver;
mod term;

pub use formula::Formula;
pub use relation::Relation;
pub use solver::Solver;
pub use term::Term;
