//! Hurrying through a state that nearly every byte leads back to, as in `.*`.

use ch07_string_search::{ByteSet, Searcher, frequency};

use super::state::Side;
use super::{Cache, Dfa};

/// Hurrying pays if the ASCII bytes that stop it are rarer than this, in 10,000.
const RARE: u32 = 600;

/// The bytes that lead out of a state.
#[derive(Debug)]
pub enum Exits {
    NotAsked,
    Many,
    Few(ByteSet),
}

impl Dfa {
    /// Whether a state that has led to itself does so on nearly every byte.
    pub(super) fn has_few_exits(&self, cache: &mut Cache, number: usize) -> bool {
        if let Exits::NotAsked = cache.entries[number].exits {
            cache.entries[number].exits = self.exits(cache, number);
        }
        matches!(cache.entries[number].exits, Exits::Few(_))
    }

    fn exits(&self, cache: &mut Cache, number: usize) -> Exits {
        let (program, state) = (&self.program, &cache.entries[number].state);
        let prefilter_does_better = self.has_a_prefilter && state.threads.is_empty();
        // With these ruled out, a space can stand for whatever text is behind.
        let minds_the_text = program.looks.contains_word() || state.side != Side::Other;
        if prefilter_does_better || minds_the_text || program.is_reversed {
            return Exits::Many;
        }
        let mut class_leaves = [None; 256];
        let mut stops = 0;
        for byte in 0..=255 {
            let leaves =
                *class_leaves[program.class_of(byte)].get_or_insert_with(|| {
                    self.step(cache, number, &[b' ', byte], 1);
                    cache.draft != cache.entries[number].state
                });
            if leaves && byte.is_ascii() {
                stops += frequency(byte);
            }
            if stops >= RARE {
                return Exits::Many;
            }
        }
        Exits::Few(ByteSet::new(|byte| {
            class_leaves[program.class_of(byte)] == Some(true)
        }))
    }

    /// The byte at `at` leads from `row` back to `row`, and so may many after it. This
    /// gives the offset of the last of them.
    pub(super) fn last_in_loop(
        &self,
        cache: &mut Cache,
        row: usize,
        text: &[u8],
        at: usize,
    ) -> usize {
        let Exits::Few(exits) = &cache.entries[row / self.stride()].exits else {
            return at;
        };
        let exit = exits.find_at(text, at).map_or(text.len(), |exit| exit.start);
        cache.searched += exit - at;
        exit - 1
    }
}
