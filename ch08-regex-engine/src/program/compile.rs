//! From a pattern's tree to a program. Each part is compiled after what follows it, so
//! it knows where to go next, and only a loop has a hole to fill in later.

use regex_syntax::hir::{Hir, HirKind, Repetition};

use super::{Edge, Instruction, Pc, Program};
use crate::Error;

/// What an instruction is charged besides its list, on any processor.
const INSTRUCTION_BYTES: usize = 32;

impl Program {
    /// A program with a `Match` for each pattern. A match is group 0.
    pub fn compile(patterns: &[Hir], size_limit: usize) -> Result<Self, Error> {
        let mut compiler = Compiler { instructions: Vec::new(), room: size_limit };
        let mut starts = Vec::new();
        for (pattern, number) in patterns.iter().zip(0..) {
            let end = compiler.push(Instruction::Match(number))?;
            starts.push(compiler.group(0, pattern, end)?);
        }
        let start = compiler.split(starts)?;
        Ok(Self::new(compiler.instructions, start))
    }
}

pub(super) struct Compiler {
    instructions: Vec<Instruction>,
    /// How many more bytes the program may take.
    room: usize,
}

impl Compiler {
    // ANCHOR: emit
    /// Emits instructions that match `hir` and go on to `next`. Returns the first.
    fn emit(&mut self, hir: &Hir, next: Pc) -> Result<Pc, Error> {
        match hir.kind() {
            HirKind::Empty => Ok(next),
            HirKind::Literal(literal) => self.literal(&literal.0, next),
            HirKind::Class(class) => self.class(class, next),
            HirKind::Look(look) => self.push(Instruction::Assert { look: *look, next }),
            HirKind::Capture(group) => {
                self.group(group.index as usize, &group.sub, next)
            }
            HirKind::Concat(parts) => {
                parts.iter().try_rfold(next, |next, part| self.emit(part, next))
            }
            HirKind::Alternation(branches) => self.union(branches, next),
            HirKind::Repetition(repetition) => self.repeat(repetition, next),
        }
    }

    fn group(&mut self, number: usize, inner: &Hir, next: Pc) -> Result<Pc, Error> {
        let close = self.push(Instruction::Save { slot: 2 * number + 1, next })?;
        let inner = self.emit(inner, close)?;
        self.push(Instruction::Save { slot: 2 * number, next: inner })
    }
    // ANCHOR_END: emit

    pub(super) fn literal(&mut self, bytes: &[u8], next: Pc) -> Result<Pc, Error> {
        bytes.iter().try_rfold(next, |next, &byte| {
            let edge = Edge { first: byte, last: byte, next };
            self.push(Instruction::Read([edge].into()))
        })
    }

    fn union(&mut self, branches: &[Hir], next: Pc) -> Result<Pc, Error> {
        if let Some(words) = branches.iter().map(as_a_word).collect::<Option<Vec<_>>>()
        {
            return self.trie(&words, next, 0);
        }
        // The last is emitted first, so that a listing shows them in order.
        let mut starts = Vec::new();
        for branch in branches.iter().rev() {
            starts.push(self.emit(branch, next)?);
        }
        starts.reverse();
        self.split(starts)
    }

    // ANCHOR: repeat
    fn repeat(&mut self, repetition: &Repetition, next: Pc) -> Result<Pc, Error> {
        let Repetition { min, max, greedy, ref sub } = *repetition;
        let again_or_on = |again: Pc| {
            let branches = if greedy { [again, next] } else { [next, again] };
            Instruction::Split(branches.into())
        };
        // First come the rounds that may be left out, since they are last in the text.
        let mut first = next;
        let mut rounds_owed = min;
        if let Some(max) = max {
            for _ in min..max {
                let round = self.emit(sub, first)?;
                first = self.push(again_or_on(round))?;
            }
        } else {
            let split = self.push(again_or_on(next))?; // Its `again` is not known yet.
            let body = self.emit(sub, split)?;
            self.instructions[split as usize] = again_or_on(body);

            if min > 0 {
                first = body; // Entering the loop by its body makes one round certain.
                rounds_owed -= 1;
            } else if sub.properties().minimum_len() > Some(0) {
                first = split;
            } else {
                // An empty round could not come back to a split that it began at.
                first = self.push(again_or_on(body))?;
            }
        }
        for _ in 0..rounds_owed {
            first = self.emit(sub, first)?;
        }
        Ok(first)
    }
    // ANCHOR_END: repeat

    /// A choice among `branches`, which needs no instruction if there is only one.
    pub(super) fn split(&mut self, branches: Vec<Pc>) -> Result<Pc, Error> {
        match branches[..] {
            [only] => Ok(only),
            _ => self.push(Instruction::Split(branches.into())),
        }
    }

    pub(super) fn push(&mut self, instruction: Instruction) -> Result<Pc, Error> {
        let lists = match &instruction {
            Instruction::Read(edges) => size_of_val(&edges[..]),
            Instruction::Split(branches) => size_of_val(&branches[..]),
            _ => 0,
        };
        self.room =
            self.room.checked_sub(INSTRUCTION_BYTES + lists).ok_or(Error::TooLarge)?;
        let pc = Pc::try_from(self.instructions.len()).map_err(|_| Error::TooLarge)?;
        self.instructions.push(instruction);
        Ok(pc)
    }
}

fn as_a_word(hir: &Hir) -> Option<&[u8]> {
    match hir.kind() {
        HirKind::Literal(literal) => Some(&literal.0),
        _ => None,
    }
}
