//! Counting what the engines do, so that tests can put a bound on it. In any other
//! build, nothing is counted.

#[cfg(test)]
mod tests;

#[derive(Clone, Copy)]
pub enum Work {
    /// A byte that a lazy DFA read.
    Byte,
    /// A thread that was moved, by the PikeVM or in filling a cell.
    Thread,
    /// A question to a prefilter.
    Skip,
    /// A time that a lazy DFA left its inner loop.
    Stop,
}

#[inline(always)]
#[cfg_attr(not(test), allow(unused_variables))]
pub fn count(work: Work, amount: usize) {
    #[cfg(test)]
    tests::add(work, amount);
}
