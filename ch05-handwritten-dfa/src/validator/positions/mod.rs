//! The kernel for a chain. It checks each position by itself, and takes no steps.

#[cfg(avx512)]
#[clippy::msrv = "1.89"]
mod avx512;
mod rules;
#[cfg(target_arch = "x86_64")]
mod ssse3;

use super::Shared;
use crate::Extension;
use crate::chain::Chain;
use rules::Rules;

/// A way to apply a chain's rules.
pub(super) trait Positions: Shared {
    /// Whether the length is allowed, and each byte is allowed where it is.
    fn accepts(&self, bytes: &[u8]) -> bool;
}

/// The way with the widest vectors that may be used. It is `None` if the sets of bytes
/// are too many and too ragged for our lookups.
#[cfg_attr(not(target_arch = "x86_64"), allow(unused_variables))]
pub(super) fn new(chain: &Chain, without: &[Extension]) -> Option<Box<dyn Positions>> {
    let rules = Rules::new(chain)?;
    #[cfg(avx512)]
    if let Some(blocks) = avx512::Blocks::new(&rules, without) {
        return Some(Box::new(blocks));
    }
    #[cfg(target_arch = "x86_64")]
    if let Some(windows) = ssse3::Windows::new(&rules, without) {
        return Some(Box::new(windows));
    }
    Some(Box::new(rules))
}
