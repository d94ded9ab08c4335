//! Recognizing a DFA in which the state depends only on how many bytes have been read.

use crate::ByteDfa;
use crate::byte_dfa::TRAP;

// ANCHOR: chain
/// A language that is a set of bytes for each position, and a set of lengths.
pub(crate) struct Chain {
    /// There is at least one. The last stands for all the later positions too.
    pub links: Vec<Link>,
}

/// The state in which the byte at one position is read.
pub(crate) struct Link {
    /// The bytes that may come here, in order.
    pub bytes: Vec<u8>,
    /// Whether the text may end here instead.
    pub may_end: bool,
}

impl Chain {
    /// `None` if some state has a choice of next states, or goes back to an earlier
    /// one.
    pub fn of(dfa: &ByteDfa) -> Option<Self> {
        let mut links = Vec::new();
        let mut state = dfa.start;
        // A chain visits no state twice, so a longer walk has gone round a circle.
        while links.len() < dfa.state_count() {
            let target = |byte: u8| dfa.column(byte.into())[state as usize];
            let bytes = Vec::from_iter((0..=255).filter(|&byte| target(byte) != TRAP));
            let next = bytes.first().map_or(TRAP, |&byte| target(byte));
            if bytes.iter().any(|&byte| target(byte) != next) {
                return None; // The next state depends on which byte is read.
            }
            links.push(Link { bytes, may_end: state >= dfa.first_accepting });
            if next == state {
                return Some(Self { links }); // It ends in a loop, or in the trap.
            }
            state = next;
        }
        None
    }
}
// ANCHOR_END: chain

impl Chain {
    /// The length of its longest text, unless it ends in a loop.
    pub fn longest(&self) -> Option<usize> {
        // The first state that no byte may follow is where the longest text ends.
        self.links.iter().position(|link| link.bytes.is_empty())
    }
}
