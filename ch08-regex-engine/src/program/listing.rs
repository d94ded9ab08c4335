//! A program, written out for a person.

use std::fmt;

use ch02_thompson::Assertion;

use super::{Edge, Instruction, Pc, Program};

impl Program {
    /// The compiler works from the end, so a listing numbers its lines the other way.
    pub fn line(&self, pc: Pc) -> usize {
        self.line_count - 1 - pc as usize
    }

    fn edge(&self, &Edge { first, last, next }: &Edge) -> String {
        let (from, to, next) =
            (first.escape_ascii(), last.escape_ascii(), self.line(next));
        match first == last {
            true => format!("'{from}' → {next}"),
            false => format!("'{from}'-'{to}' → {next}"),
        }
    }

    fn instruction(&self, instruction: &Instruction) -> String {
        match *instruction {
            Instruction::Read(ref edges) => {
                let edges: Vec<_> = edges.iter().map(|edge| self.edge(edge)).collect();
                format!("read {}", edges.join(", "))
            }
            Instruction::Split(ref branches) => {
                let lines = branches.iter().map(|&pc| self.line(pc).to_string());
                format!("split → {}", Vec::from_iter(lines).join(", "))
            }
            Instruction::Save { slot, next } => {
                format!("save {slot} → {}", self.line(next))
            }
            Instruction::Assert { look, next } => {
                format!("assert {} → {}", Assertion::from(look), self.line(next))
            }
            Instruction::Match(_) => "match".into(),
        }
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (line, instruction) in self.instructions.iter().rev().enumerate() {
            writeln!(f, "{line:3}  {}", self.instruction(instruction))?;
        }
        Ok(())
    }
}
