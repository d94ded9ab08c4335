//! Validating many texts, four at a time.

use super::Validator;
use super::columns::Columns;
use super::stepper::Stepper;
use crate::byte_dfa::TRAP;

/// How many steps are taken together before looking for the trap.
const STRETCH: usize = 64;

impl Validator {
    /// The verdict on each of `texts`, in order. It is quicker than a loop over
    /// [`accepts`](Self::accepts) for texts that need the table kernel.
    ///
    /// ```
    /// let word = ch05_handwritten_dfa::Validator::new(r"\w+")?;
    /// let verdicts = Vec::from_iter(word.accepts_each(&["λόγος", "a b", "naïve"]));
    /// assert_eq!(verdicts, [true, false, true]);
    /// # Ok::<(), ch05_handwritten_dfa::Error>(())
    /// ```
    pub fn accepts_each<T: AsRef<[u8]>>(
        &self,
        texts: &[T],
    ) -> impl Iterator<Item = bool> {
        let table = self.0.whole().steps.columns();
        let (fours, rest) = texts.as_chunks::<4>();
        let fours = fours.iter().map(|four| four.each_ref().map(T::as_ref));
        fours
            .flat_map(move |four| self.accepts_four(table, four))
            .chain(rest.iter().map(|text| self.accepts(text)))
    }

    #[inline]
    fn accepts_four(&self, table: Option<&Columns>, texts: [&[u8]; 4]) -> [bool; 4] {
        // Only the table kernel gives a `table`, and a plan may have a quicker way for
        // these texts.
        match table.filter(|_| self.0.needs_whole(&texts)) {
            Some(columns) => together(self.0.whole(), columns, texts),
            // The other kernels wait too little for there to be anything to gain.
            None => texts.map(|text| self.accepts(text)),
        }
    }
}

// ANCHOR: together
/// Steps four texts side by side until one ends, and then finishes each by itself.
fn together(stepper: &Stepper, columns: &Columns, mut texts: [&[u8]; 4]) -> [bool; 4] {
    let mut states = [stepper.start; 4];
    loop {
        let count = texts.iter().fold(STRETCH, |count, text| count.min(text.len()));
        let fronts = texts.map(|text| &text[..count]);
        // Each step has one byte from each of the four texts.
        let steps = (0..count).map(|at| fronts.map(|front| usize::from(front[at])));
        states = columns.run_together(states, steps);
        texts = texts.map(|text| &text[count..]);
        // A short stretch means that the shortest text has ended.
        if count < STRETCH || states == [TRAP; 4] {
            break;
        }
    }
    std::array::from_fn(|i| stepper.run(states[i], texts[i]) >= stepper.first_accepting)
}
// ANCHOR_END: together
