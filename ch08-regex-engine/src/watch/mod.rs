//! Each engine on its own, with no strategy and no prefilter, and with its steps on
//! show. The chapter's figures are drawn from this.
//!
//! Instructions go by their *lines* in the [listing](crate::RegexOn::program).
//!
//! ```
//! let steps = ch08_regex_engine::watch::Engines::new("a|[ab]b")?.pikevm("cab");
//! let lines: Vec<_> = steps[0].threads.iter().map(|thread| thread.line).collect();
//! assert_eq!(lines, [2, 3]);
//! # Ok::<(), ch08_regex_engine::Error>(())
//! ```

mod lazy;
mod literals;
mod one_pass;
mod threads;

use std::fmt;
use std::ops::RangeInclusive;
use std::sync::Arc;

use ch02_thompson::Assertion;

pub use crate::dfa::LazyStep;
use crate::parse::parse;
use crate::program::{Instruction, Pc, Program};
use crate::{Error, Options, Regex, rewrite};
pub use lazy::set;
pub use literals::{Prefix, prefixes};
pub use one_pass::{Choice, OnePassCell, OnePassStep};
pub use threads::{PikeStep, Thread};

/// A pattern's program, and the four engines that can run it.
#[derive(Clone, Debug)]
pub struct Engines {
    program: Arc<Program>,
    slot_count: usize,
}

/// What it takes to follow an edge of a program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Label {
    /// Reading one of these bytes.
    Read(RangeInclusive<u8>),
    /// Taking this branch of a split. Branch 0 is preferred.
    Branch(usize),
    /// Writing the offset in this slot.
    Save(usize),
    /// This assertion's being true.
    Assert(Assertion),
}

impl Engines {
    /// Compiles a pattern as [`Regex::new`] does.
    pub fn new(pattern: &str) -> Result<Self, Error> {
        let regex = Regex::new(pattern)?;
        // Each group has one slot for its start and one for its end.
        let slot_count = 2 * regex.capture_names().len();
        Ok(Self { program: regex.plan().program.clone(), slot_count })
    }

    /// The same, with each class that has ASCII members cut down to those. On an ASCII
    /// text it finds the same matches, and the program for `\w` is short enough to
    /// read.
    pub fn for_ascii(pattern: &str) -> Result<Self, Error> {
        let options = Options::default();
        let hir = rewrite::ascii_classes(parse(pattern, &options, true)?);
        let program = Program::compile(&[hir], options.size_limit)?;
        // Cutting the classes down leaves the groups alone, so the slots are the same.
        Ok(Self { program: program.into(), ..Self::new(pattern)? })
    }

    /// How many lines the program has. It starts at the first, and the last is its
    /// match.
    pub fn line_count(&self) -> usize {
        self.program.len()
    }

    /// The program as a graph, each edge as `(from, label, to)`.
    pub fn edges(&self) -> Vec<(usize, Label, usize)> {
        let mut all = Vec::new();
        // The compiler works from the end, so the last instruction is the first line.
        for (from, instruction) in self.program.instructions.iter().rev().enumerate() {
            let mut add =
                |label, to: Pc| all.push((from, label, self.program.line(to)));
            match *instruction {
                Instruction::Read(ref edges) => {
                    for edge in edges {
                        add(Label::Read(edge.first..=edge.last), edge.next);
                    }
                }
                Instruction::Split(ref branches) => {
                    for (rank, &to) in branches.iter().enumerate() {
                        add(Label::Branch(rank), to);
                    }
                }
                Instruction::Save { slot, next } => add(Label::Save(slot), next),
                Instruction::Assert { look, next } => {
                    add(Label::Assert(look.into()), next)
                }
                Instruction::Match(_) => {}
            }
        }
        all
    }
}

/// The listing of the program.
impl fmt::Display for Engines {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.program.fmt(f)
    }
}
