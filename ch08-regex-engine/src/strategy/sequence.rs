//! Patterns such as `\w+` and `[a-z]+[0-9]+`, which are just runs of classes.

use std::ops::Range;

use regex_syntax::hir::{Hir, HirKind};

use super::class::Class;

const MAX_RUNS: usize = 8;

/// No class shares a character with the next, so each run must take all that it can,
/// and there is never a choice to go back to. The first run and the last have no upper
/// limit.
#[derive(Debug)]
pub struct Sequence {
    runs: Vec<Run>,
    /// Which of the first two runs is the rarer, and so the better to look for.
    landmark: usize,
}

#[derive(Debug)]
struct Run {
    class: Class,
    /// How many characters it may have. The least is never 0.
    min: usize,
    max: usize,
}

impl Run {
    fn new(part: &Hir) -> Option<Self> {
        let (min, max) = bounds(part)?;
        let class = Class::new(part.kind().subs().first().unwrap_or(part))?;
        let max = max.map_or(usize::MAX, |max| max as usize);
        Some(Self { class, min: min as usize, max })
    }
}

/// The fewest and the most times that a part repeats, if it could be a run.
fn bounds(part: &Hir) -> Option<(u32, Option<u32>)> {
    match part.kind() {
        HirKind::Repetition(r) if r.min > 0 && r.greedy => Some((r.min, r.max)),
        HirKind::Class(_) | HirKind::Literal(_) => Some((1, Some(1))),
        _ => None,
    }
}

impl Sequence {
    pub fn new(parts: &[&Hir]) -> Option<Self> {
        let is_open = |part: &Hir| matches!(bounds(part), Some((_, None)));
        if parts.len() > MAX_RUNS || !is_open(parts.first()?) || !is_open(parts.last()?)
        {
            return None;
        }
        let runs: Vec<_> =
            parts.iter().copied().map(Run::new).collect::<Option<_>>()?;
        let are_apart = |pair: &[Run]| {
            pair[0]
                .class
                .symbols
                .set
                .intersection(&pair[1].class.symbols.set)
                .is_empty()
        };
        let first_two = 0..runs.len().min(2);
        let landmark = first_two.min_by_key(|&i| runs[i].class.commonness())?;
        runs.windows(2).all(are_apart).then_some(Self { runs, landmark })
    }

    // ANCHOR: find
    #[inline]
    pub fn find(&self, text: &[u8], from: usize) -> Option<Range<usize>> {
        let first = &self.runs[0];
        let mut at = from;
        loop {
            let landmark = self.runs[self.landmark].class.find(text, at)?;
            let mut start = landmark;
            if self.landmark == 1 {
                start -= first.class.run_back(&text[from..landmark]);
            }
            let opening = first.class.run(text, start);
            if opening.count >= first.min
                && let Some(end) = self.after_the_first(text, opening.end)
            {
                return Some(start..end);
            }
            // A later start in the same run would fail in the same way.
            at = opening.end.max(landmark + 1);
        }
    }

    /// Where the other runs end, if they are all there from `at` on.
    #[inline]
    fn after_the_first(&self, text: &[u8], mut at: usize) -> Option<usize> {
        for run in &self.runs[1..] {
            let stretch = run.class.run(text, at);
            if stretch.count < run.min || stretch.count > run.max {
                return None;
            }
            at = stretch.end;
        }
        Some(at)
    }
    // ANCHOR_END: find
}
