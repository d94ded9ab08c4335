//! Watching the lazy DFA. Each search begins with an empty table, and gives `None` if
//! that fills up.

use std::sync::Arc;

use super::{Engines, LazyStep};
use crate::dfa::{Dfa, Origin, Want};
use crate::parse::parse;
use crate::program::Program;
use crate::{Error, Options};

fn dfa(program: Arc<Program>, want: Want) -> Dfa {
    Dfa::new(program, want, Options::default().cache_size)
}

impl Engines {
    /// The lazy DFA's search for the end of the first match, from an empty table.
    /// `None` if its cache fills up.
    pub fn lazy_dfa(&self, text: &str) -> Option<Vec<LazyStep>> {
        let dfa = dfa(self.program.clone(), Want::Preferred);
        dfa.steps(Origin::Seeking, text.as_bytes(), 0..=text.len())
    }

    /// The reversed DFA's search for the start of a match that ends at `end`. `None` if
    /// its cache fills up, or the text is not that long.
    pub fn back_from_the_end(&self, text: &str, end: usize) -> Option<Vec<LazyStep>> {
        self.backwards(Origin::Anchored, text, end)
    }

    /// The same for the start of a match that is under way at the offset `literal`.
    pub fn back_from_a_literal(
        &self,
        text: &str,
        literal: usize,
    ) -> Option<Vec<LazyStep>> {
        self.backwards(Origin::Everywhere, text, literal)
    }

    fn backwards(
        &self,
        origin: Origin,
        text: &str,
        at: usize,
    ) -> Option<Vec<LazyStep>> {
        if at > text.len() {
            return None;
        }
        let dfa = dfa(self.program.reversed().into(), Want::All);
        dfa.steps(origin, text.as_bytes(), (0..=at).rev())
    }
}

/// The lazy DFA's search of a whole text for a set of patterns. `None` if its cache
/// fills up.
pub fn set(patterns: &[&str], text: &str) -> Result<Option<Vec<LazyStep>>, Error> {
    let options = Options::default();
    let hirs = patterns.iter().map(|pattern| parse(pattern, &options, true));
    let hirs = hirs.collect::<Result<Vec<_>, _>>()?;
    let dfa = dfa(Program::compile(&hirs, options.size_limit)?.into(), Want::All);
    Ok(dfa.steps(Origin::Seeking, text.as_bytes(), 0..=text.len()))
}
