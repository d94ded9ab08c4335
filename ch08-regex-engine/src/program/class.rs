//! Compiling a class of characters into instructions that read their UTF-8.

use regex_syntax::hir::Class;
use regex_syntax::utf8::{Utf8Sequence, Utf8Sequences};
use rustc_hash::FxHashMap;

use super::compile::Compiler;
use super::{Edge, Instruction, Pc};
use crate::Error;

/// The instructions made so far for one class, so that none is made twice.
type Made = FxHashMap<Box<[Edge]>, Pc>;

impl Compiler {
    pub(super) fn class(&mut self, class: &Class, next: Pc) -> Result<Pc, Error> {
        match class {
            Class::Bytes(class) => {
                let edges = class.iter().map(|range| Edge {
                    first: range.start(),
                    last: range.end(),
                    next,
                });
                self.push(Instruction::Read(edges.collect()))
            }
            Class::Unicode(class) => {
                let spellings =
                    class.iter().flat_map(|r| Utf8Sequences::new(r.start(), r.end()));
                self.spell(&Vec::from_iter(spellings), 0, next, &mut Made::default())
            }
        }
    }

    // ANCHOR: spell
    /// A trie of `spellings`, from their byte number `depth` on.
    ///
    /// A spelling has a range for each byte. They come in ascending order, and two that
    /// agree so far go on either with the same range or with ranges that do not
    /// overlap.
    fn spell(
        &mut self,
        spellings: &[Utf8Sequence],
        depth: usize,
        next: Pc,
        made: &mut Made,
    ) -> Result<Pc, Error> {
        let range_of = |spelling: &Utf8Sequence| spelling.as_slice()[depth];
        let mut edges = Vec::new();
        for alike in spellings.chunk_by(|a, b| range_of(a) == range_of(b)) {
            // A first byte settles the length, so if one of these ends here they all
            // do.
            let ends_here = alike[0].len() == depth + 1;
            let next = if ends_here {
                next
            } else {
                self.spell(alike, depth + 1, next, made)?
            };
            let range = range_of(&alike[0]);
            edges.push(Edge { first: range.start, last: range.end, next });
        }
        // Two instructions with the same edges have the same future, so one will do.
        if let Some(&pc) = made.get(&edges[..]) {
            return Ok(pc);
        }
        let pc = self.push(Instruction::Read(edges[..].into()))?;
        made.insert(edges.into(), pc);
        Ok(pc)
    }
    // ANCHOR_END: spell
}
