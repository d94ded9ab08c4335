//! Validating a text that arrives in chunks.

use super::Validator;
use super::stepper::Stepper;
use crate::byte_dfa::TRAP;

impl Validator {
    /// Begins a text that will arrive in chunks.
    pub fn stream(&self) -> Stream<'_> {
        let stepper = self.0.whole();
        Stream { stepper, state: stepper.start }
    }
}

/// A [`Validator`] part-way through a text. A chunk may end inside a character.
///
/// ```
/// let validator = ch05_handwritten_dfa::Validator::new("[0-9]+€")?;
/// let mut stream = validator.stream();
/// stream.feed(b"42\xE2\x82");
/// assert!(!stream.is_accepting() && !stream.is_trapped());
/// stream.feed(b"\xAC");
/// assert!(stream.is_accepting());
/// # Ok::<(), ch05_handwritten_dfa::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Stream<'a> {
    stepper: &'a Stepper,
    state: u32,
}

impl Stream<'_> {
    /// Reads the next part of the text.
    pub fn feed(&mut self, chunk: impl AsRef<[u8]>) {
        self.state = self.stepper.run(self.state, chunk.as_ref());
    }

    /// The verdict, if the text ends here.
    pub fn is_accepting(&self) -> bool {
        self.state >= self.stepper.first_accepting
    }

    /// Whether the text is rejected whatever follows.
    pub fn is_trapped(&self) -> bool {
        self.state == TRAP
    }
}
