//! Linear terms, such as `2x − y + 7`.

use std::collections::BTreeMap;
use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Mul, Sub};

/// A constant, plus a multiple of each of some variables.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Term {
    /// None of these is 0.
    pub(crate) multipliers: BTreeMap<String, i128>,
    pub(crate) constant: i128,
}

impl Term {
    pub(crate) fn variable(name: &str) -> Self {
        Self { multipliers: [(name.into(), 1)].into(), constant: 0 }
    }

    /// Its value, if it has no variables.
    pub(crate) fn as_constant(&self) -> Option<i128> {
        self.multipliers.is_empty().then_some(self.constant)
    }

    /// Its value when the variables have these. Any that is not listed is 0.
    pub(crate) fn value(&self, values: &[(&str, i128)]) -> i128 {
        let share = |&(name, value): &(&str, i128)| self.multiplier(name) * value;
        self.constant + values.iter().map(share).sum::<i128>()
    }

    pub(crate) fn multiplier(&self, variable: &str) -> i128 {
        self.multipliers.get(variable).copied().unwrap_or(0)
    }

    /// The largest of its numbers, leaving signs aside.
    pub(crate) fn magnitude(&self) -> i128 {
        self.multipliers
            .values()
            .fold(self.constant.abs(), |most, it| most.max(it.abs()))
    }

    /// The term with another in place of a variable.
    pub(crate) fn with(&self, variable: &str, replacement: &Self) -> Self {
        let mut rest = self.clone();
        match rest.multipliers.remove(variable) {
            Some(multiplier) => &rest + &(replacement * multiplier),
            None => rest,
        }
    }

    /// Its positive part and its negative part, as the two sides of a comparison.
    pub(crate) fn sides(&self) -> (Self, Self) {
        let positive = |term: &Self| {
            let mut term = term.clone();
            term.multipliers.retain(|_, multiplier| *multiplier > 0);
            Self { constant: term.constant.max(0), ..term }
        };
        (positive(self), positive(&(self * -1)))
    }
}

impl From<i128> for Term {
    fn from(constant: i128) -> Self {
        Self { multipliers: BTreeMap::new(), constant }
    }
}

impl Add for &Term {
    type Output = Term;

    fn add(self, other: Self) -> Term {
        let mut multipliers = self.multipliers.clone();
        for (variable, multiplier) in &other.multipliers {
            *multipliers.entry(variable.clone()).or_default() += multiplier;
        }
        multipliers.retain(|_, multiplier| *multiplier != 0);
        Term { multipliers, constant: self.constant + other.constant }
    }
}

impl Sub for &Term {
    type Output = Term;

    fn sub(self, other: Self) -> Term {
        self + &(other * -1)
    }
}

impl Mul<i128> for &Term {
    type Output = Term;

    fn mul(self, factor: i128) -> Term {
        let kept = self.multipliers.iter().filter(|_| factor != 0);
        let multipliers = kept.map(|(name, it)| (name.clone(), it * factor)).collect();
        Term { multipliers, constant: self.constant * factor }
    }
}

impl Sum for Term {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::default(), |total, term| &total + &term)
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut parts =
            Vec::from_iter(self.multipliers.iter().map(|(name, &it)| (it, &**name)));
        if self.constant != 0 || parts.is_empty() {
            parts.push((self.constant, ""));
        }
        // It reads better if it does not begin with a minus.
        parts.sort_by_key(|&(number, _)| number < 0);
        for (place, (number, name)) in parts.into_iter().enumerate() {
            let sign = match (place, number < 0) {
                (0, false) => "",
                (0, true) => "-",
                (_, false) => " + ",
                (_, true) => " - ",
            };
            match number.abs() {
                1 if !name.is_empty() => write!(f, "{sign}{name}")?,
                number => write!(f, "{sign}{number}{name}")?,
            }
        }
        Ok(())
    }
}
