//! Arithmetic on the counts of repetitions, for the simplifier.

/// The `{min,max}` of a repetition. Each operation gives `None` if its result is
/// not one such range, or overflows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Count {
    pub min: u32,
    pub max: Option<u32>,
}

impl Count {
    pub const ONCE: Self = Self { min: 1, max: Some(1) };
    pub const OPTIONAL: Self = Self { min: 0, max: Some(1) };
    pub const STAR: Self = Self { min: 0, max: None };

    /// The count of `x{self}x{other}`.
    pub fn then(self, other: Self) -> Option<Self> {
        self.combine(other, u32::checked_add)
    }

    /// The count of `x{self}|x{other}`, if the two leave no gap between them.
    pub fn or(self, other: Self) -> Option<Self> {
        let (low, high) =
            if self.min <= other.min { (self, other) } else { (other, self) };
        if low.max.is_some_and(|max| max < high.min.saturating_sub(1)) {
            return None; // Some count lies between the two, as 2 does in `x|xxx`.
        }
        let max = match (low.max, high.max) {
            (Some(a), Some(b)) => Some(a.max(b)),
            _ => None,
        };
        Some(Self { min: low.min, max })
    }

    /// The count of `(x{self}){outer}`, unless it has gaps: `(x{2})*` has no odd count.
    pub fn times(self, outer: Self) -> Option<Self> {
        // `combine` would take zero times "no limit" for "no limit".
        debug_assert!(self.max != Some(0) && outer.max != Some(0));
        let copies = |n: u32| match n {
            0 => Some(Self { min: 0, max: Some(0) }),
            _ => self.combine(Self { min: n, max: Some(n) }, u32::checked_mul),
        };
        // The gap between n copies and n + 1 only shrinks as n grows, so it is enough
        // to look at the first. An exact number of copies has no gap to look at.
        if outer.max != Some(outer.min) {
            let fewest = copies(outer.min)?;
            let one_more = copies(outer.min.checked_add(1)?)?;
            let _without_gap = fewest.or(one_more)?;
        }
        self.combine(outer, u32::checked_mul)
    }

    /// Applies `operation` to the minimums and to the maximums. If either count has no
    /// maximum, nor has the result.
    fn combine(
        self,
        other: Self,
        operation: fn(u32, u32) -> Option<u32>,
    ) -> Option<Self> {
        let max = match self.max.zip(other.max) {
            Some((a, b)) => Some(operation(a, b)?),
            None => None,
        };
        Some(Self { min: operation(self.min, other.min)?, max })
    }
}
