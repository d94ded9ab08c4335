//! Building the one-pass DFA, which is also the test of whether a program has one.

use super::{Action, Cell, FAIL, NOTHING, OnePass};
use crate::program::{Edge, Instruction, Pc, Program};
use crate::sparse_set::SparseSet;

/// The table may take 2 MB.
const MAX_CELLS: usize = 1 << 18;

/// Why a program has no one-pass DFA.
#[derive(Clone, Copy, Debug)]
pub enum Refusal {
    /// It has over 32 groups, or needs too large a table.
    TooLarge,
    /// From `source`, two ε-paths lead to `pc`. No byte could choose between them.
    TwoPaths { source: Pc, pc: Pc },
    /// From `source`, either of `readers` could read `byte`.
    TwoReaders { source: Pc, byte: u8, readers: [Pc; 2] },
}

impl OnePass {
    pub fn new(program: &Program) -> Result<Self, Refusal> {
        let mut builder = Builder {
            program,
            width: program.class_count() + 1,
            dfa: Self { table: Vec::new(), actions: vec![Action::default()] },
            sources: vec![program.start],
            rows: vec![None; program.len()],
            seen: SparseSet::default(),
        };
        // As in the subset construction, the list of rows is its own to-do list.
        let mut done = 0;
        while let Some(&source) = builder.sources.get(done) {
            done += 1;
            if done * builder.width > MAX_CELLS {
                return Err(Refusal::TooLarge);
            }
            let row = builder.row(source)?;
            builder.dfa.table.extend(row);
        }
        Ok(builder.dfa)
    }
}

struct Builder<'a> {
    program: &'a Program,
    width: usize,
    dfa: OnePass,
    /// The instruction that each row stands for.
    sources: Vec<Pc>,
    /// For each instruction, the offset of its row, if it has one.
    rows: Vec<Option<u32>>,
    seen: SparseSet,
}

impl Builder<'_> {
    // ANCHOR: row
    /// The row for `source`, unless there is a choice to be made from there.
    fn row(&mut self, source: Pc) -> Result<Vec<Cell>, Refusal> {
        let mut row = vec![Cell { next: 0, action: FAIL }; self.width];
        // Each instruction that is still to be visited, with all that lay on the way.
        let mut stack = vec![(source, Action::default())];
        self.seen.reset(self.program);
        while let Some((pc, mut action)) = stack.pop() {
            if !self.seen.insert(pc) {
                return Err(Refusal::TwoPaths { source, pc });
            }
            match self.program[pc] {
                Instruction::Split(ref branches) => {
                    stack.extend(branches.iter().map(|&pc| (pc, action)));
                }
                Instruction::Save { slot, next } => {
                    action.saves |=
                        1u64.checked_shl(slot as u32).ok_or(Refusal::TooLarge)?;
                    stack.push((next, action));
                }
                Instruction::Assert { look, next } => {
                    action.looks.set_insert(look);
                    stack.push((next, action));
                }
                Instruction::Match(_) => {
                    row[self.width - 1].action = self.number(action)
                }
                Instruction::Read(ref edges) => {
                    if let Err(byte) = self.fill(&mut row, edges, action) {
                        let readers = [self.first_reader_of(byte), pc];
                        return Err(Refusal::TwoReaders { source, byte, readers });
                    }
                }
            }
        }
        Ok(row)
    }
    // ANCHOR_END: row

    /// Fills the cells for `edges`. The error is a byte whose cell was full already.
    fn fill(
        &mut self,
        row: &mut [Cell],
        edges: &[Edge],
        action: Action,
    ) -> Result<(), u8> {
        let (program, action) = (self.program, self.number(action));
        for edge in edges {
            let classes = program.class_of(edge.first)..=program.class_of(edge.last);
            if let Some(full) = classes.clone().find(|&class| row[class].action != FAIL)
            {
                let mut bytes = edge.first..=edge.last;
                let of_that_class = bytes.find(|&it| program.class_of(it) == full);
                return Err(of_that_class.expect("the class is one of this edge's"));
            }
            row[classes].fill(Cell { next: self.row_for(edge.next), action });
        }
        Ok(())
    }

    /// Which of the instructions that this row has seen was the first to read `byte`.
    fn first_reader_of(&self, byte: u8) -> Pc {
        let reads_it = |&&pc: &&Pc| match &self.program[pc] {
            Instruction::Read(edges) => edges.iter().any(|edge| edge.has(byte)),
            _ => false,
        };
        *self.seen.members().iter().find(reads_it).expect("one has filled its cell")
    }

    /// What a cell calls `action`.
    fn number(&mut self, action: Action) -> u32 {
        if action == Action::default() {
            return NOTHING;
        }
        self.dfa.actions.push(action);
        self.dfa.actions.len() as u32 - 1
    }

    /// The offset of the row for `pc`, which joins the queue of `sources` if it is new.
    fn row_for(&mut self, pc: Pc) -> u32 {
        *self.rows[pc as usize].get_or_insert_with(|| {
            self.sources.push(pc);
            ((self.sources.len() - 1) * self.width) as u32
        })
    }
}
