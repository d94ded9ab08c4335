//! Patterns of the shape `^prefix.*suffix$`.

use regex_syntax::hir::{Hir, HirKind, Look, Repetition};

use super::class::Class;

#[derive(Debug)]
pub struct AnchoredLiterals {
    prefix: Box<[u8]>,
    middle: Class,
    /// The fewest characters that the middle may have.
    min: usize,
    suffix: Box<[u8]>,
}

impl AnchoredLiterals {
    /// Either literal may be missing, and the middle may repeat any class.
    pub fn new(parts: &[&Hir]) -> Option<Self> {
        use HirKind::{Literal, Look as Assert, Repetition as Repeat};
        let kinds: Vec<_> = parts.iter().map(|part| part.kind()).collect();
        let [Assert(Look::Start), inner @ .., Assert(Look::End)] = &kinds[..] else {
            return None;
        };
        let (prefix, middle, suffix) = match inner {
            [Literal(a), Repeat(r), Literal(z)] => (a.0.clone(), r, z.0.clone()),
            [Literal(a), Repeat(r)] => (a.0.clone(), r, Box::default()),
            [Repeat(r), Literal(z)] => (Box::default(), r, z.0.clone()),
            _ => return None,
        };
        let Repetition { min, max: None, sub, .. } = middle else { return None };
        Some(Self { prefix, middle: Class::new(sub)?, min: *min as usize, suffix })
    }

    // ANCHOR: matches
    pub fn matches(&self, text: &[u8]) -> bool {
        let Some(rest) = text.strip_prefix(&*self.prefix) else { return false };
        let Some(middle) = rest.strip_suffix(&*self.suffix) else { return false };
        let run = self.middle.run(middle, 0);
        run.end == middle.len() && run.count >= self.min
    }
    // ANCHOR_END: matches
}
