//! Concatenation, union and star that tidy up as they go.
//!
//! Each returns a regex with the same language as the plain operation. They take
//! only what they made themselves, so they never meet ∅ or an assertion.

use super::count::Count;
use crate::{Kind, Regex};

/// Factoring trades length for nesting, which is a bad trade beyond this depth.
const MAX_FACTORING_DEPTH: usize = 8;

/// `εx = x`, `xx* = x+`, `x{2}x{3} = x{5}`.
pub(super) fn concat(left: &Regex, right: &Regex) -> Regex {
    let mut left = parts(left).to_vec();
    let mut right = parts(right);
    // Each side is tidy already, so we look only where they meet. One rewrite there
    // may make another possible.
    while let Some(rewrite) = rewrite_seam(&left, right) {
        left.truncate(left.len() - rewrite.from_left);
        left.extend_from_slice(parts(&rewrite.replacement));
        right = &right[rewrite.from_right..];
    }
    left.extend_from_slice(right);
    Regex::concat(&left)
}

/// A change at the seam, where two lists of parts meet.
struct Rewrite {
    /// How many parts go from the end of the left list.
    from_left: usize,
    /// How many go from the beginning of the right one.
    from_right: usize,
    /// What takes their place.
    replacement: Regex,
}

/// The first rule that applies between `left` and `right`, if neither is empty.
fn rewrite_seam(left: &[Regex], right: &[Regex]) -> Option<Rewrite> {
    let last = left.last()?;
    let first = right.first()?;
    if absorbs(first, last) {
        let replacement = Regex::new(Kind::Empty);
        return Some(Rewrite { from_left: 1, from_right: 0, replacement });
    }
    if absorbs(last, first) {
        let replacement = Regex::new(Kind::Empty);
        return Some(Rewrite { from_left: 0, from_right: 1, replacement });
    }
    if let Some(replacement) = unnest(last, first) {
        return Some(Rewrite { from_left: 1, from_right: 1, replacement });
    }
    fuse(left, right)
}

/// Whether `small` adds nothing next to `big`, as `a*` does in `a*[ab]+`.
fn absorbs(big: &Regex, small: &Regex) -> bool {
    let big = as_repeat(big);
    let small = as_repeat(small);
    let Kind::Symbols(big_set) = big.base.kind() else { return false };
    let Kind::Symbols(small_set) = small.base.kind() else { return false };
    // `small` need not read anything, and `big` has room for whatever it could read.
    small.count.min == 0
        && big.count.max.is_none()
        && small_set.difference(big_set).is_empty()
}

/// `(x*y)*x+ = (x|y)*x`, and its mirror image `x+(yx*)* = x(x|y)*`.
///
/// Both follow from `(x*y)*x* = (x|y)*`: cut any word of `x`s and `y`s after each `y`.
fn unnest(left: &Regex, right: &Regex) -> Option<Regex> {
    if let Some(Unnested { any, copies }) = flatten(left, right, <[_]>::split_first) {
        return Some(concat(&any, &copies));
    }
    let Unnested { any, copies } = flatten(right, left, <[_]>::split_last)?;
    Some(concat(&copies, &any))
}

/// The two halves of what [`unnest`] makes.
struct Unnested {
    /// `(x|y)*`
    any: Regex,
    /// The copies of `x` that were required.
    copies: Regex,
}

/// Succeeds if `beside` is `x{n,}`, and `outer` is a star whose body `split` takes
/// apart into `x*` and some `y`.
fn flatten(
    outer: &Regex,
    beside: &Regex,
    split: impl FnOnce(&[Regex]) -> Option<(&Regex, &[Regex])>,
) -> Option<Unnested> {
    let outer = as_repeat(outer);
    let Repetition { base: x, count } = as_repeat(beside);
    if outer.count != Count::STAR || count.max.is_some() {
        return None;
    }
    let (inner, y) = split(parts(outer.base))?;
    let x_star = Repetition { base: x, count: Count::STAR };
    if as_repeat(inner) != x_star {
        return None;
    }
    Some(Unnested {
        any: star(&union(x, &Regex::concat(y))),
        copies: repeat(x, Count { min: count.min, max: Some(count.min) }),
    })
}

/// If `left` ends and `right` begins with repetitions of one thing, makes them one.
/// A copy may be spelt out in several parts, as the first is in `ab(ab)* = (ab)+`.
fn fuse(left: &[Regex], right: &[Regex]) -> Option<Rewrite> {
    let last = as_repeat(left.last()?);
    let first = as_repeat(right.first()?);
    let fuse_copies_of = |base: &Regex| {
        let spelt = parts(base);
        let before = copies_at_seam(base, last, left.ends_with(spelt))?;
        let after = copies_at_seam(base, first, right.starts_with(spelt))?;
        Some(Rewrite {
            from_left: before.part_count,
            from_right: after.part_count,
            replacement: repeat(base, before.count.then(after.count)?),
        })
    };
    // Either side may be the one that shows what is repeated.
    fuse_copies_of(last.base).or_else(|| fuse_copies_of(first.base))
}

/// Some copies of a regex, on one side of a seam.
struct Copies {
    count: Count,
    /// How many parts they take up.
    part_count: usize,
}

/// The copies of `base` on the side whose part next to the seam is `nearest`.
fn copies_at_seam(
    base: &Regex,
    nearest: Repetition,
    is_spelt_out: bool,
) -> Option<Copies> {
    if nearest.base == base {
        Some(Copies { count: nearest.count, part_count: 1 })
    } else if is_spelt_out {
        Some(Copies { count: Count::ONCE, part_count: parts(base).len() })
    } else {
        None
    }
}

/// `ε|x = x?`, and whatever [`merge`] can do with two branches.
pub(super) fn union(left: &Regex, right: &Regex) -> Regex {
    let left = branches(left);
    let right = branches(right);
    let mut all = left.others.to_vec();
    'branches: for new in right.others {
        // The branches of `right` have been tried against each other already.
        for old in &mut all[..left.others.len()] {
            if let Some(merged) = merge(old, new) {
                *old = merged;
                continue 'branches;
            }
        }
        all.push(new.clone());
    }
    if all.is_empty() {
        Regex::new(Kind::Empty) // Neither side is ∅, so both were ε.
    } else if left.has_empty || right.has_empty {
        repeat(&Regex::union(&all), Count::OPTIONAL)
    } else {
        Regex::union(&all)
    }
}

/// `a|b = [ab]`, `x|x = x`, `x|xx = x{1,2}`, `xay|xby = x(a|b)y`.
fn merge(a: &Regex, b: &Regex) -> Option<Regex> {
    if let (Kind::Symbols(a), Kind::Symbols(b)) = (a.kind(), b.kind()) {
        return Some(Regex::new(Kind::Symbols(a.union(b))));
    }
    let (a_repeat, b_repeat) = (as_repeat(a), as_repeat(b));
    if a_repeat.base == b_repeat.base {
        let count = a_repeat.count.or(b_repeat.count)?;
        return Some(repeat(a_repeat.base, count));
    }
    if a.depth().max(b.depth()) > MAX_FACTORING_DEPTH {
        return None;
    }
    factor(parts(a), parts(b))
}

/// `xay|xby = x(a|b)y`, if the two lists of parts begin or end alike.
fn factor(a: &[Regex], b: &[Regex]) -> Option<Regex> {
    let head = a.iter().zip(b).take_while(|(x, y)| x == y).count();
    // The tail is sought only beyond the head, so that no part is counted in both.
    let backwards = a[head..].iter().rev().zip(b[head..].iter().rev());
    let tail = backwards.take_while(|(x, y)| x == y).count();
    if head == 0 && tail == 0 {
        return None;
    }
    let prefix = Regex::concat(&a[..head]);
    let a_middle = Regex::concat(&a[head..a.len() - tail]);
    let b_middle = Regex::concat(&b[head..b.len() - tail]);
    let suffix = Regex::concat(&a[a.len() - tail..]);
    let front = concat(&prefix, &union(&a_middle, &b_middle));
    Some(concat(&front, &suffix))
}

/// `ε* = ε`, `(x+)* = x*`, `(x*|y)* = (x*y*)* = (x|y)*`.
pub(super) fn star(inner: &Regex) -> Regex {
    repeat(&under_star(inner), Count::STAR)
}

/// `regex` without the repetitions that a star around it would make pointless.
fn under_star(regex: &Regex) -> Regex {
    let any_of = |all: &[Regex]| {
        let either = all.iter().map(under_star).reduce(|a, b| union(&a, &b));
        either.expect("a union or a concatenation has at least two children")
    };
    match regex.kind() {
        // One copy is allowed, and the star can supply any other number.
        Kind::Repeat { inner, min: 0 | 1, .. } => under_star(inner),
        Kind::Union(branches) => any_of(branches),
        // Every part can be empty, so a round of the star can read any one alone.
        Kind::Concat(parts) if has_empty_word(regex) => any_of(parts),
        _ => regex.clone(),
    }
}

/// `x{1} = x`, `(x+)? = x*`, `(x{2}){3} = x{6}`.
fn repeat(inner: &Regex, count: Count) -> Regex {
    if count.max == Some(0) {
        return Regex::new(Kind::Empty);
    }
    let nested = as_repeat(inner);
    let Repetition { base, count } = match nested.count.times(count) {
        Some(product) => Repetition { base: nested.base, count: product },
        // No one count says the same, so the two repetitions stay nested.
        None => Repetition { base: inner, count },
    };
    let pointless = count == Count::ONCE
        || *base.kind() == Kind::Empty
        || (count == Count::OPTIONAL && has_empty_word(base));
    if pointless {
        return base.clone();
    }
    Regex::new(Kind::Repeat { inner: base.clone(), min: count.min, max: count.max })
}

fn has_empty_word(regex: &Regex) -> bool {
    match regex.kind() {
        Kind::Empty => true,
        Kind::Nothing | Kind::Symbols(_) | Kind::Assertion(_) => false,
        Kind::Concat(parts) => parts.iter().all(has_empty_word),
        Kind::Union(branches) => branches.iter().any(has_empty_word),
        Kind::Repeat { inner, min, .. } => *min == 0 || has_empty_word(inner),
    }
}

/// Any regex, seen as a concatenation.
fn parts(regex: &Regex) -> &[Regex] {
    match regex.kind() {
        Kind::Empty => &[],
        Kind::Concat(parts) => parts,
        _ => std::slice::from_ref(regex),
    }
}

/// The branches of a union, with ε set apart.
struct Branches<'a> {
    has_empty: bool,
    others: &'a [Regex],
}

/// Any regex, seen as a union.
fn branches(regex: &Regex) -> Branches<'_> {
    match regex.kind() {
        Kind::Empty => Branches { has_empty: true, others: &[] },
        Kind::Repeat { inner, min: 0, max: Some(1) } => {
            Branches { has_empty: true, others: branches(inner).others }
        }
        // `union` writes `ε|x` as `x?`, so ε is not among these.
        Kind::Union(branches) => Branches { has_empty: false, others: branches },
        _ => Branches { has_empty: false, others: std::slice::from_ref(regex) },
    }
}

/// `base{count}`
#[derive(Clone, Copy, PartialEq)]
struct Repetition<'a> {
    base: &'a Regex,
    count: Count,
}

/// Any regex, seen as a repetition.
fn as_repeat(regex: &Regex) -> Repetition<'_> {
    match regex.kind() {
        Kind::Repeat { inner, min, max } => {
            Repetition { base: inner, count: Count { min: *min, max: *max } }
        }
        _ => Repetition { base: regex, count: Count::ONCE },
    }
}
