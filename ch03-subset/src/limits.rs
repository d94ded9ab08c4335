//! Giving up in good time, when an answer would be exponentially large.

const STATES: usize = 250_000;
const BYTES: u64 = 512 << 20;
const STEPS: u64 = 200_000_000;

/// How large a construction may grow.
///
/// The default is 250,000 states, 512 MiB, and 200 million elementary steps. The
/// last stops the rare construction that is slow without being large.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    states: usize,
    bytes: u64,
}

impl Limits {
    /// At most this many states. Above the default, memory and steps rise in step.
    pub fn with_max_states(states: usize) -> Self {
        // A state's number has to fit in 32 bits.
        let states = states.min(u32::MAX as usize - 1);
        Self { states, bytes: scaled(BYTES, states) }
    }

    /// The same limits, but with this much memory.
    pub fn with_max_bytes(self, bytes: u64) -> Self {
        Self { bytes, ..self }
    }

    /// The most states allowed.
    pub fn max_states(self) -> usize {
        self.states
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::with_max_states(STATES)
    }
}

/// A default limit, raised in proportion if more states than usual are allowed.
fn scaled(default: u64, max_states: usize) -> u64 {
    // Asking for fewer states lowers no other limit: a small DFA can still be costly.
    default * max_states.max(STATES) as u64 / STATES as u64
}

/// The limit that a construction ran into.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LimitError {
    /// This many states were not enough.
    #[error("the DFA would pass the limit of {}", states(*.0))]
    States(usize),
    /// This many bytes were not enough.
    #[error("the construction would pass the limit of {} MiB", with_commas(.0 >> 20))]
    Memory(u64),
    /// This many steps were not enough.
    #[error("the construction would pass the limit of {} steps", with_commas(*.0))]
    Steps(u64),
}

/// What one construction has used of its limits.
#[derive(Debug)]
pub(crate) struct Budget {
    max_states: usize,
    max_bytes: u64,
    max_steps: u64,
    states: usize,
    bytes: u64,
    steps: u64,
}

impl Budget {
    pub fn new(limits: Limits) -> Self {
        Self {
            max_states: limits.states,
            max_bytes: limits.bytes,
            max_steps: scaled(STEPS, limits.states),
            states: 0,
            bytes: 0,
            steps: 0,
        }
    }

    /// Pays for a state, with its row of the table and its entry in an index.
    pub fn add_state(&mut self, class_count: usize) -> Result<(), LimitError> {
        self.states += 1;
        if self.states > self.max_states {
            return Err(LimitError::States(self.max_states));
        }
        // A row has four bytes for each class. The 64 is an estimate for the index.
        self.allocate(64 + 4 * class_count)
    }

    /// Pays for memory. The caller does the allocating, and nothing is ever refunded.
    pub fn allocate(&mut self, bytes: usize) -> Result<(), LimitError> {
        self.bytes = self.bytes.saturating_add(bytes as u64);
        if self.bytes > self.max_bytes {
            return Err(LimitError::Memory(self.max_bytes));
        }
        Ok(())
    }

    pub fn work(&mut self, steps: usize) -> Result<(), LimitError> {
        self.steps += steps as u64;
        if self.steps > self.max_steps {
            return Err(LimitError::Steps(self.max_steps));
        }
        Ok(())
    }
}

fn states(count: usize) -> String {
    with_commas(count as u64) + if count == 1 { " state" } else { " states" }
}

fn with_commas(n: u64) -> String {
    match n {
        0..1000 => n.to_string(),
        _ => format!("{},{:03}", with_commas(n / 1000), n % 1000),
    }
}
