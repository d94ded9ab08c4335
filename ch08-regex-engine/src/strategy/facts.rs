//! What is known about a pattern before a strategy is chosen for it.

use std::cell::OnceCell;
use std::sync::Arc;

use regex_syntax::hir::{Hir, HirKind, Look};

use super::Strategy;
use crate::Options;
use crate::literals::Literals;
use crate::one_pass::OnePass;
use crate::program::Program;

/// How many parts of a pattern are tried for inner literals.
const MAX_INNER: usize = 32;

/// Whether every match starts where the text does, and whether it ends where that does.
#[derive(Clone, Copy, Debug)]
pub struct Anchors {
    pub start: bool,
    pub end: bool,
}

pub struct Facts<'a> {
    /// The parts of the outermost concatenation, without their groups.
    pub parts: Vec<&'a Hir>,
    pub program: Arc<Program>,
    pub cache_size: usize,
    pub anchors: Anchors,
    /// The fewest bytes that a match may have, and the most, if there is a most.
    pub shortest: usize,
    pub longest: Option<usize>,
    pub has_groups: bool,
    pub has_assertions: bool,
    pub one_pass: Option<OnePass>,
    pub prefixes: Literals,
    /// These two are seldom needed, so they wait to be asked for.
    suffixes: OnceCell<Literals>,
    inner: OnceCell<Option<Literals>>,
}

impl<'a> Facts<'a> {
    pub fn new(hir: &'a Hir, program: Program, options: &Options) -> Self {
        let (properties, mut parts) = (hir.properties(), Vec::new());
        flatten(hir, &mut parts);
        let has_groups = properties.explicit_captures_len() > 0;
        let wants_one_pass = has_groups || options.strategy == Some(Strategy::OnePass);
        Self {
            anchors: Anchors {
                start: properties.look_set_prefix().contains(Look::Start),
                end: properties.look_set_suffix().contains(Look::End),
            },
            shortest: properties.minimum_len().unwrap_or(0),
            longest: properties.maximum_len(),
            has_assertions: !properties.look_set().is_empty(),
            one_pass: wants_one_pass.then(|| OnePass::new(&program).ok()).flatten(),
            prefixes: Literals::prefixes(&parts),
            suffixes: OnceCell::new(),
            inner: OnceCell::new(),
            program: Arc::new(program),
            cache_size: options.cache_size,
            parts,
            has_groups,
        }
    }

    pub fn suffixes(&self) -> &Literals {
        self.suffixes.get_or_init(|| Literals::suffixes(&self.parts))
    }

    /// The rarest of the prefixes of what is left after each part.
    pub fn inner(&self) -> Option<&Literals> {
        let rarest = || {
            (1..self.parts.len().min(MAX_INNER))
                .map(|i| Literals::prefixes(&self.parts[i..]))
                .min_by(|a, b| a.commonness().total_cmp(&b.commonness()))
        };
        self.inner.get_or_init(rarest).as_ref()
    }
}

/// Adds the parts of a concatenation to `parts`, looking through any groups.
fn flatten<'a>(hir: &'a Hir, parts: &mut Vec<&'a Hir>) {
    match hir.kind() {
        HirKind::Concat(_) | HirKind::Capture(_) => {
            hir.kind().subs().iter().for_each(|sub| flatten(sub, parts));
        }
        _ => parts.push(hir),
    }
}
