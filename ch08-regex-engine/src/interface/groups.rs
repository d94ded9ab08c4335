//! Searching for a match with its groups.

use super::successive::Successive;
use super::{CaptureLocations, Captures, Match, RegexOn, Text};
use crate::pool::Loan;
use crate::program::UNSET;
use crate::strategy::Scratch;

impl<T: Text + ?Sized> RegexOn<T> {
    /// The first match, with its groups.
    pub fn captures<'t>(&self, text: &'t T) -> Option<Captures<'t, T>> {
        self.captures_at(text, 0)
    }

    /// The match of [`find_at`](Self::find_at), with its groups.
    pub fn captures_at<'t>(&self, text: &'t T, from: usize) -> Option<Captures<'t, T>> {
        self.next_captures(
            &mut self.pool.lend(),
            &mut Successive::starting_at(from),
            text,
        )
    }

    /// The matches of [`find_iter`](Self::find_iter), with their groups.
    pub fn captures_iter<'t>(
        &self,
        text: &'t T,
    ) -> impl Iterator<Item = Captures<'t, T>> {
        let (mut scratch, mut matches) = (self.pool.lend(), Successive::starting_at(0));
        std::iter::from_fn(move || self.next_captures(&mut scratch, &mut matches, text))
    }

    /// Room for this pattern's groups, to be given to
    /// [`captures_read`](Self::captures_read).
    pub fn capture_locations(&self) -> CaptureLocations {
        CaptureLocations { slots: vec![UNSET; self.compiled.slot_count] }
    }

    /// Like [`captures`](Self::captures), but it writes the groups in `locations`, and
    /// so allocates nothing. If there is no match, then no group took part.
    ///
    /// ```
    /// let setting = ch08_regex_engine::Regex::new(r"(\w+)=(\d+)")?;
    /// let mut locations = setting.capture_locations();
    /// for (line, value) in [("x=1", Some((2, 3))), ("nothing", None)] {
    ///     setting.captures_read(&mut locations, line);
    ///     assert_eq!(locations.get(2), value);
    /// }
    /// # Ok::<(), ch08_regex_engine::Error>(())
    /// ```
    pub fn captures_read<'t>(
        &self,
        locations: &mut CaptureLocations,
        text: &'t T,
    ) -> Option<Match<'t, T>> {
        self.captures_read_at(locations, text, 0)
    }

    /// The same for the match of [`find_at`](Self::find_at).
    pub fn captures_read_at<'t>(
        &self,
        locations: &mut CaptureLocations,
        text: &'t T,
        from: usize,
    ) -> Option<Match<'t, T>> {
        let (slots, mut matches) =
            (&mut locations.slots, Successive::starting_at(from));
        let found = self.next_into(&mut self.pool.lend(), &mut matches, text, slots);
        if found.is_none() {
            slots.fill(UNSET); // An attempt that failed may have written to some.
        }
        found
    }

    /// Only a match that is returned gets memory of its own.
    fn next_captures<'t>(
        &self,
        scratch: &mut Loan<Scratch>,
        matches: &mut Successive,
        text: &'t T,
    ) -> Option<Captures<'t, T>> {
        let mut slots = std::mem::take(&mut scratch.get().slots);
        let captures = self.next_into(scratch, matches, text, &mut slots).map(|_| {
            Captures { text, slots: slots.clone(), names: self.compiled.names.clone() }
        });
        scratch.get().slots = slots;
        captures
    }

    fn next_into<'t>(
        &self,
        scratch: &mut Loan<Scratch>,
        matches: &mut Successive,
        text: &'t T,
        slots: &mut Vec<usize>,
    ) -> Option<Match<'t, T>> {
        // They may have been made for another pattern.
        slots.resize(self.compiled.slot_count, UNSET);
        let search = |from| {
            let is_found = self.plan().captures(scratch, text.as_ref(), from, slots);
            is_found.then(|| slots[0]..slots[1])
        };
        Some(Match::new(text, matches.next(text, search)?))
    }
}
