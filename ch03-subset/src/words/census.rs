//! Counting the words of one length, and choosing evenly among them.

use std::collections::BTreeMap;

use ch01_automata::{Dfa, StateId, SymbolSet};
use num_bigint::{BigRng010, BigUint};
use rand::SeedableRng;

use super::{Seeded, pick, preferred};
use crate::limits::Budget;
use crate::{LimitError, Limits, distances};

/// The states that a word can be in at one position, each with the number of ways
/// to finish the word from there.
type Layer = BTreeMap<StateId, BigUint>;

/// The words of a language that have one given length, counted and numbered.
///
/// ```
/// use ch01_automata::gallery;
/// use ch03_subset::{Census, Limits};
///
/// let dfa = gallery::ends_in_01();
/// let census = Census::new(&dfa, 10, Limits::default())?;
/// assert_eq!(census.count(), 256u32.into());
/// assert_eq!(census.nth(5u32.into()).unwrap(), "0000010101");
/// # Ok::<(), ch03_subset::LimitError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Census<'a> {
    dfa: &'a Dfa,
    /// The symbols that count in each class, and how many they are.
    symbols: Vec<(SymbolSet, usize)>,
    /// One for each position, from 0 to the length. May be empty if there are no words.
    layers: Vec<Layer>,
}

impl<'a> Census<'a> {
    /// Counts the words of exactly `length` symbols.
    pub fn new(
        dfa: &'a Dfa,
        length: usize,
        limits: Limits,
    ) -> Result<Self, LimitError> {
        Self::over(dfa, SymbolSet::clone, length, limits)
    }

    /// Like [`Census::new`], but keeps to the [printable](SymbolSet::printable)
    /// symbols of each class that has any. It has words whenever the full one does.
    pub fn printable(
        dfa: &'a Dfa,
        length: usize,
        limits: Limits,
    ) -> Result<Self, LimitError> {
        Self::over(dfa, preferred, length, limits)
    }

    fn over(
        dfa: &'a Dfa,
        keep: fn(&SymbolSet) -> SymbolSet,
        length: usize,
        limits: Limits,
    ) -> Result<Self, LimitError> {
        let mut budget = Budget::new(limits);
        let sets = dfa.classes().sets().iter().map(keep);
        let symbols = sets.map(|set| (set.clone(), set.len())).collect();
        let layers = layers(dfa, length, &mut budget)?;
        let mut census = Self { dfa, symbols, layers };
        census.count_backwards(&mut budget)?;
        Ok(census)
    }

    // ANCHOR: count
    fn count_backwards(&mut self, budget: &mut Budget) -> Result<(), LimitError> {
        let mut layers = self.layers.iter_mut().rev();
        let Some(mut later) = layers.next() else {
            return Ok(()); // There are no words to count.
        };
        // All the states of the last layer accept: the one way to finish is to stop.
        later.values_mut().for_each(|ways| *ways = 1u32.into());
        for layer in layers {
            for (&state, ways) in layer.iter_mut() {
                for (class, to) in self.dfa.moves(state) {
                    // A state that `later` lacks is too far from acceptance.
                    if let Some(rest) = later.get(&to) {
                        let (_, class_size) = self.symbols[class];
                        *ways += rest * class_size;
                        budget.work(rest.bits() as usize / 64)?;
                    }
                }
                budget.allocate(ways.bits() as usize / 8)?;
            }
            later = layer;
        }
        Ok(())
    }
    // ANCHOR_END: count

    /// How many words there are.
    pub fn count(&self) -> BigUint {
        // The first layer, if there is one, holds only the start state.
        self.layers.first().into_iter().flat_map(Layer::values).sum()
    }

    /// The word with this number, from 0. The order is fixed, and is dictionary order
    /// if each class is a single symbol.
    pub fn nth(&self, mut number: BigUint) -> Option<String> {
        if number >= self.count() {
            return None;
        }
        let mut state = self.dfa.start();
        let mut word = String::new();
        // `number` stays below the number of ways to finish from `state`. The moves
        // share out those ways, so exactly one of them holds the word.
        for later in &self.layers[1..] {
            for (class, to) in self.dfa.moves(state) {
                let Some(rest) = later.get(&to) else { continue };
                let (symbols, size) = &self.symbols[class];
                let through_here = rest * size;
                if number < through_here {
                    // The remainder picks the symbol, and the quotient the ending.
                    let index = usize::try_from(&number % size).ok()?;
                    word.push(pick(symbols, |_| index));
                    number /= *size;
                    state = to;
                    break;
                }
                number -= through_here;
            }
        }
        Some(word)
    }

    /// An endless supply of the words, each as likely as any other.
    pub fn uniform(&self, seed: u64) -> impl Iterator<Item = String> {
        let mut rng = Seeded::seed_from_u64(seed);
        let count = self.count();
        std::iter::from_fn(move || {
            if count == BigUint::ZERO {
                return None;
            }
            self.nth(rng.random_biguint_below(&count))
        })
    }
}

/// For each position, the states that can be reached there and are still near
/// enough to acceptance. No layers at all if some position has none.
fn layers(
    dfa: &Dfa,
    length: usize,
    budget: &mut Budget,
) -> Result<Vec<Layer>, LimitError> {
    let distances = distances(dfa);
    let mut layers = Vec::new();
    let mut reached = vec![dfa.start()];
    for remaining in (0..=length).rev() {
        reached
            .retain(|state| distances[state.index()].is_some_and(|d| d <= remaining));
        if reached.is_empty() {
            return Ok(Vec::new());
        }
        // An estimate: each move costs a share of a sort, and later a search.
        budget.work(16 * reached.len())?;
        let layer: Layer =
            reached.drain(..).map(|state| (state, BigUint::ZERO)).collect();
        // Even a map of one entry allocates a whole node, hence the 400.
        budget.allocate(400 + 64 * layer.len())?;
        for &state in layer.keys() {
            reached.extend(dfa.moves(state).map(|(_, to)| to));
        }
        layers.push(layer);
    }
    Ok(layers)
}
