//! Noticing that a prefilter costs more than it saves.

/// Stopping, asking the prefilter and starting again takes about as long as the DFA
/// takes to read this many bytes.
const FEE: usize = 12;

/// How far into debt a prefilter may go before it is rested.
const MAX_DEBT: usize = 1000;

/// How many bytes the DFA then reads alone. The text may have changed after that.
const REST: usize = 64 << 10;

// ANCHOR: account
#[derive(Debug, Default)]
pub struct Account {
    /// The fees that skipped bytes have not yet paid for.
    debt: usize,
    /// How many more bytes the prefilter is to rest for.
    pub rest: usize,
}

impl Account {
    #[inline]
    pub fn record_a_skip(&mut self, skipped: usize) {
        self.debt = (self.debt + FEE).saturating_sub(skipped);
        if self.debt > MAX_DEBT {
            self.debt = 0;
            self.rest = REST;
        }
    }
}
// ANCHOR_END: account
