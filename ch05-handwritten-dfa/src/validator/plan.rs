//! Choosing the kernels for a language, and sending each text to the right one.

use ch01_automata::Dfa;
use ch02_thompson::{Syntax, compile};
use ch03_subset::{LimitError, Limits, determinize, intersection};

use super::Kernel;
use super::positions::{self, Positions};
use super::stepper::Stepper;
use crate::chain::Chain;
use crate::{ByteDfa, Extension};

#[derive(Debug)]
#[repr(u8)] // A tag of its own is quicker to test than one that is tucked into a field.
pub(super) enum Plan {
    /// The DFA is a chain. Only a stream needs the stepper.
    Chain(Box<dyn Positions>, Stepper),
    Steps(Stepper),
    /// A plan for the words that are ASCII, and a stepper for the whole language.
    AsciiFirst(Box<Plan>, Stepper),
}

impl Plan {
    pub fn new(
        dfa: &Dfa,
        limits: Limits,
        without: &[Extension],
    ) -> Result<Self, LimitError> {
        let whole = ByteDfa::new(dfa, limits)?;
        let stepper = match Self::fastest(&whole, without) {
            Self::Steps(stepper) if !whole.is_ascii() => stepper,
            // A chain is as quick as we get, and an ASCII language has nothing to shed.
            plan => return Ok(plan),
        };
        // Without its decoders of UTF-8, the DFA may well fit a better kernel.
        let Some(ascii_dfa) = ascii_part(dfa, limits) else {
            return Ok(Self::Steps(stepper));
        };
        let ascii = Self::fastest(&ascii_dfa, without);
        if ascii.kernel() == Kernel::Table {
            return Ok(Self::Steps(stepper)); // A second table would be no quicker.
        }
        Ok(Self::AsciiFirst(Box::new(ascii), stepper))
    }

    // ANCHOR: choose
    fn fastest(dfa: &ByteDfa, without: &[Extension]) -> Self {
        let stepper = fastest_stepper(dfa, without);
        let chain = Chain::of(dfa).filter(|chain| vectors_pay(chain, without));
        match chain.and_then(|chain| positions::new(&chain, without)) {
            Some(positions) => Self::Chain(positions, stepper),
            None => Self::Steps(stepper),
        }
    }
    // ANCHOR_END: choose

    pub fn with_kernel(
        dfa: &ByteDfa,
        kernel: Kernel,
        without: &[Extension],
    ) -> Option<Self> {
        if kernel == Kernel::Chain {
            let positions = positions::new(&Chain::of(dfa)?, without)?;
            return Some(Self::Chain(positions, fastest_stepper(dfa, without)));
        }
        Stepper::new(dfa, kernel, without).map(Self::Steps)
    }

    pub fn kernel(&self) -> Kernel {
        match self {
            Self::Chain(..) => Kernel::Chain,
            Self::Steps(stepper) => stepper.kernel,
            Self::AsciiFirst(ascii, _) => ascii.kernel(),
        }
    }

    /// The stepper that knows the whole language.
    pub fn whole(&self) -> &Stepper {
        let (Self::Chain(_, stepper)
        | Self::Steps(stepper)
        | Self::AsciiFirst(_, stepper)) = self;
        stepper
    }

    /// Whether that stepper is the quickest way that we have for some of these texts.
    #[inline]
    pub fn needs_whole(&self, texts: &[&[u8]]) -> bool {
        match self {
            Self::Chain(..) => false,
            Self::Steps(_) => true,
            Self::AsciiFirst(..) => texts.iter().any(|text| has_a_high_byte(text)),
        }
    }

    #[inline(always)]
    pub fn accepts(&self, bytes: &[u8]) -> bool {
        match self {
            Self::Chain(positions, _) => positions.accepts(bytes),
            Self::Steps(stepper) => stepper.accepts(bytes),
            Self::AsciiFirst(ascii, whole) => ascii_first(ascii, whole, bytes),
        }
    }
}

// ANCHOR: ascii_first
#[inline(never)]
fn ascii_first(ascii: &Plan, whole: &Stepper, bytes: &[u8]) -> bool {
    if has_a_high_byte(bytes) {
        return whole.accepts(bytes);
    }
    // The quick plan's "no" is final only for a text that is all ASCII.
    ascii.accepts(bytes) || (!bytes.is_ascii() && whole.accepts(bytes))
}
// ANCHOR_END: ascii_first

/// Without vectors, checking a position is no quicker than taking a step. Without
/// masks, a few shifts are quicker than filling a vector.
fn vectors_pay(chain: &Chain, without: &[Extension]) -> bool {
    let is_short = chain.longest().is_some_and(|length| length <= 8);
    Extension::Avx512.is_usable(without)
        || (Extension::Ssse3.is_usable(without) && !is_short)
}

// ANCHOR: stepper
fn fastest_stepper(dfa: &ByteDfa, without: &[Extension]) -> Stepper {
    use Kernel::{Shift, Shuffle, Stride, Table};

    // Vectors make keys of four ASCII bytes, and those allow at most 15 classes.
    let strides_use_vectors = Extension::Avx512.is_usable(without)
        && dfa.is_ascii()
        && dfa.class_count() < 16;
    let kernels = if strides_use_vectors {
        [Stride, Shift, Shuffle, Table]
    } else {
        [Shift, Shuffle, Stride, Table]
    };
    let fitting = kernels.into_iter().find_map(|it| Stepper::new(dfa, it, without));
    fitting.expect("a table always fits")
}
// ANCHOR_END: stepper

/// Whether a glance at three of its bytes shows that a text is not all ASCII.
#[inline(always)]
fn has_a_high_byte(bytes: &[u8]) -> bool {
    match bytes {
        // The `|` of some bytes has its top bit set if any of them has.
        [first, .., last] => !(first | bytes[bytes.len() / 2] | last).is_ascii(),
        _ => false,
    }
}

/// The DFA for the words of a language that are all ASCII. It is `None` if there are
/// none, or if a limit is reached: the plan can do without this DFA.
fn ascii_part(dfa: &Dfa, limits: Limits) -> Option<ByteDfa> {
    let ascii =
        determinize(&compile(r"[\x00-\x7F]*", Syntax::Rust).ok()?, limits).ok()?;
    let part = ByteDfa::new(&intersection(dfa, &ascii, limits).ok()?, limits).ok()?;
    // One state is the trap alone.
    (part.state_count() > 1).then_some(part)
}
