//! Cutting the alphabet into classes of symbols that no edge tells apart.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::SymbolSet;
use crate::symbols::{after, before};

/// Disjoint sets of symbols, numbered from 0 in the order of their smallest symbols.
///
/// ```
/// use ch01_automata::Classes;
///
/// let classes = Classes::new(&[('a'..='m').into(), ('h'..='z').into()]);
/// assert_eq!(format!("{:?}", classes.sets()), "[[a-g], [h-m], [n-z]]");
/// assert_eq!((classes.class_of('k'), classes.class_of('7')), (Some(1), None));
/// ```
#[derive(Clone, Debug)]
pub struct Classes {
    sets: Vec<SymbolSet>,
    /// The first symbol of each piece of the number line, ascending from `'\0'`.
    cuts: Vec<char>,
    /// The class that each piece belongs to.
    owners: Vec<Option<usize>>,
    /// The class of each ASCII symbol, to spare the common case a search.
    ascii: Vec<Option<usize>>,
}

impl Classes {
    /// The fewest classes such that each of `sets` is a union of some of them.
    /// A symbol that is in none of the sets is in no class.
    pub fn new<'a>(sets: impl IntoIterator<Item = &'a SymbolSet>) -> Self {
        let distinct: FxHashSet<&SymbolSet> = sets.into_iter().collect();
        let cuts = cuts(&distinct);

        // Each set gives the pieces inside it new colours, one for each old colour.
        // In the end, two pieces match if and only if they lie in the same sets.
        // `None` is the colour of a piece that is in no set so far.
        let mut colours: Vec<Option<usize>> = vec![None; cuts.len()];
        let mut colours_used = 0;
        for set in distinct {
            let mut recolour = FxHashMap::default();
            for piece in pieces(&cuts, set) {
                let old = colours[piece];
                let new = *recolour.entry(old).or_insert_with(|| {
                    colours_used += 1;
                    colours_used
                });
                colours[piece] = Some(new);
            }
        }
        Self::from_colours(cuts, &colours)
    }

    /// Makes a class of each colour.
    fn from_colours(cuts: Vec<char>, colours: &[Option<usize>]) -> Self {
        let mut numbers = FxHashMap::default();
        let mut ranges: Vec<Vec<(char, char)>> = Vec::new();
        let mut owners = vec![None; cuts.len()];
        // Pieces ascend, so classes are numbered in the order of their least symbols.
        for (piece, colour) in colours.iter().enumerate() {
            let Some(colour) = colour else {
                continue; // A piece that is in no set is in no class.
            };
            let class = *numbers.entry(colour).or_insert_with(|| {
                ranges.push(Vec::new());
                ranges.len() - 1
            });
            // A piece ends just before the next cut. The final one has no next cut.
            let last = cuts.get(piece + 1).and_then(|&next| before(next));
            ranges[class].push((cuts[piece], last.unwrap_or(char::MAX)));
            owners[piece] = Some(class);
        }
        let sets = ranges.into_iter().map(SymbolSet::from_iter).collect();
        let ascii = ('\0'..='\x7F').map(|c| owners[piece_of(&cuts, c)]).collect();
        Self { sets, cuts, owners, ascii }
    }

    /// The symbols of each class. None is empty.
    pub fn sets(&self) -> &[SymbolSet] {
        &self.sets
    }

    /// The symbols of all the classes together.
    pub fn alphabet(&self) -> SymbolSet {
        self.sets.iter().flat_map(|set| set.ranges()).copied().collect()
    }

    /// The number of the class that holds `symbol`.
    #[inline]
    pub fn class_of(&self, symbol: char) -> Option<usize> {
        match self.ascii.get(symbol as usize) {
            Some(&class) => class,
            None => self.owners[piece_of(&self.cuts, symbol)],
        }
    }

    /// The numbers of the classes that share a symbol with `set`, ascending.
    pub fn classes_in(&self, set: &SymbolSet) -> Vec<usize> {
        let owners = pieces(&self.cuts, set).filter_map(|piece| self.owners[piece]);
        let mut classes: Vec<usize> = owners.collect();
        classes.sort_unstable();
        classes.dedup();
        classes
    }
}

/// Cuts the number line wherever a range begins or has just ended.
fn cuts(sets: &FxHashSet<&SymbolSet>) -> Vec<char> {
    let mut cuts = vec![char::MIN];
    for &(first, last) in sets.iter().flat_map(|set| set.ranges()) {
        cuts.push(first);
        if let Some(next) = after(last) {
            cuts.push(next);
        }
    }
    cuts.sort_unstable();
    cuts.dedup();
    cuts
}

/// The number of the piece that holds `symbol`: that of the last cut not beyond it.
fn piece_of(cuts: &[char], symbol: char) -> usize {
    // No symbol comes before the first cut, so the subtraction cannot go below zero.
    debug_assert_eq!(cuts.first(), Some(&char::MIN));
    cuts.partition_point(|&cut| cut <= symbol) - 1
}

/// The numbers of the pieces that share a symbol with `set`.
fn pieces(cuts: &[char], set: &SymbolSet) -> impl Iterator<Item = usize> {
    let ranges = set.ranges().iter();
    ranges.flat_map(|&(first, last)| piece_of(cuts, first)..=piece_of(cuts, last))
}
