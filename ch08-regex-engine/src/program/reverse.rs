//! Turning every arrow of a program round.

use super::{Edge, Instruction, Pc, Program};

/// The arrows that lead into one instruction, already pointing the other way.
#[derive(Clone, Default)]
struct WaysIn {
    by_reading: Vec<Edge>,
    without_reading: Vec<Pc>,
}

impl Program {
    /// A program that reads a match from its end to its start. It keeps neither groups
    /// nor preferences. Its instruction `i` stands for being about to run this one's
    /// `i`.
    pub fn reversed(&self) -> Self {
        // The first `self.len()` are filled in at the end. Helpers go after them.
        let mut instructions = vec![Instruction::Split([].into()); self.len()];
        let mut add_helper = |instruction| {
            instructions.push(instruction);
            instructions.len() as Pc - 1
        };
        let mut into = vec![WaysIn::default(); self.len()];

        // Coming to the old start is now a match, and the old match is now the start.
        into[self.start as usize]
            .without_reading
            .push(add_helper(Instruction::Match(0)));
        let mut start = 0;
        for (instruction, from) in self.instructions.iter().zip(0..) {
            match *instruction {
                Instruction::Match(_) => start = from,
                Instruction::Read(ref edges) => {
                    for &edge in edges {
                        into[edge.next as usize]
                            .by_reading
                            .push(Edge { next: from, ..edge });
                    }
                }
                Instruction::Split(ref branches) => {
                    for &next in branches {
                        into[next as usize].without_reading.push(from);
                    }
                }
                Instruction::Save { next, .. } => {
                    into[next as usize].without_reading.push(from)
                }
                Instruction::Assert { look, next } => {
                    // An assertion is about an offset, and is the same from either
                    // side.
                    let helper = add_helper(Instruction::Assert { look, next: from });
                    into[next as usize].without_reading.push(helper);
                }
            }
        }

        for (pc, WaysIn { by_reading, mut without_reading }) in
            into.into_iter().enumerate()
        {
            if without_reading.is_empty() {
                instructions[pc] = Instruction::Read(by_reading.into());
                continue;
            }
            if !by_reading.is_empty() {
                // No one instruction can both read and split, so a helper reads.
                without_reading.push(instructions.len() as Pc);
                instructions.push(Instruction::Read(by_reading.into()));
            }
            instructions[pc] = Instruction::Split(without_reading.into());
        }
        Self { instructions, start, is_reversed: true, ..*self }
    }
}
