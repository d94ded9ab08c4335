//! The program: Thompson's NFA over bytes, with its choices in order of preference.

mod class;
mod compile;
mod listing;
mod reverse;
mod words;

use regex_syntax::hir::{Look, LookSet};

// ANCHOR: instruction
/// The number of an instruction: a "program counter".
pub type Pc = u32;

#[derive(Clone, Debug)]
pub enum Instruction {
    /// Read a byte, and follow the edge that has it. No two edges share a byte, except
    /// in a program that has been turned round to run backwards.
    Read(Box<[Edge]>),
    /// Go on at each of these, preferring the first.
    Split(Box<[Pc]>),
    /// Write the current offset in a slot.
    Save { slot: usize, next: Pc },
    /// Go on only if the assertion holds here.
    Assert { look: Look, next: Pc },
    /// The pattern with this number has matched.
    Match(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Edge {
    pub first: u8,
    pub last: u8,
    pub next: Pc,
}
// ANCHOR_END: instruction

impl Edge {
    #[inline]
    pub fn has(self, byte: u8) -> bool {
        self.first <= byte && byte <= self.last
    }
}

/// What a slot holds until it is written. Group `g` has the slots `2g` and `2g + 1`.
pub const UNSET: usize = usize::MAX;

#[derive(Clone, Debug)]
pub struct Program {
    pub instructions: Vec<Instruction>,
    pub start: Pc,
    /// How many instructions it was compiled with. Reversing adds more after those.
    line_count: usize,
    /// The assertions that it has.
    pub looks: LookSet,
    /// Whether it reads the text from right to left.
    pub is_reversed: bool,
    /// For each byte, its class: a run of bytes that no instruction can tell apart.
    pub classes: [u8; 256],
}

impl Program {
    fn new(instructions: Vec<Instruction>, start: Pc) -> Self {
        let mut looks = LookSet::empty();
        for instruction in &instructions {
            if let Instruction::Assert { look, .. } = instruction {
                looks.set_insert(*look);
            }
        }
        Self {
            classes: classes(&instructions, looks),
            line_count: instructions.len(),
            instructions,
            start,
            looks,
            is_reversed: false,
        }
    }

    pub fn len(&self) -> usize {
        self.instructions.len()
    }

    pub fn class_count(&self) -> usize {
        usize::from(self.classes[255]) + 1
    }

    #[inline]
    pub fn class_of(&self, byte: u8) -> usize {
        self.classes[usize::from(byte)].into()
    }
}

/// Numbers the runs of bytes that are treated alike. Each range of bytes that matters
/// ends one run just before it, and one at its own last byte.
fn classes(instructions: &[Instruction], looks: LookSet) -> [u8; 256] {
    let mut ends_a_run = [false; 256];
    let mut set_apart = |first: u8, last: u8| {
        if first > 0 {
            ends_a_run[usize::from(first - 1)] = true;
        }
        ends_a_run[usize::from(last)] = true;
    };
    for instruction in instructions {
        if let Instruction::Read(edges) = instruction {
            edges.iter().for_each(|edge| set_apart(edge.first, edge.last));
        }
    }
    if !looks.is_empty() {
        // An assertion can tell these from the bytes beside them. The last range is
        // the bytes that go on with a character, as against those that begin one.
        for &[first, last] in
            [b"\n\n", b"\r\r", b"09", b"AZ", b"__", b"az", b"\x80\xBF"]
        {
            set_apart(first, last);
        }
    }
    let mut classes = [0; 256];
    for byte in 1..256 {
        classes[byte] = classes[byte - 1] + u8::from(ends_a_run[byte - 1]);
    }
    classes
}

impl std::ops::Index<Pc> for Program {
    type Output = Instruction;

    #[inline]
    fn index(&self, pc: Pc) -> &Instruction {
        &self.instructions[pc as usize]
    }
}

/// Where `byte` leads. The edges of a forward program are ascending, and do not
/// overlap.
#[inline]
pub fn follow(edges: &[Edge], byte: u8) -> Option<Pc> {
    let edge = edges.iter().find(|edge| byte <= edge.last)?;
    (edge.first <= byte).then_some(edge.next)
}
