//! Each position's set of bytes, in a form that a vector can test.

use super::Positions;
use crate::chain::{Chain, Link};

/// A lookup gives a byte, with one bit for each group.
const MAX_GROUPS: usize = 8;

// ANCHOR: rule
/// What one position allows: a range of bytes, and the bytes of some groups.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rule {
    /// The range is from `least` to `least + span`.
    pub least: u8,
    pub span: u8,
    /// A bit for each group.
    pub groups: u8,
    /// Whether the text may end here instead.
    pub may_end: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Rules {
    /// The last stands for all the later positions too.
    pub by_position: Vec<Rule>,
    /// For each value of a half of a byte, the groups that it is part of.
    pub by_high: [u8; 16],
    pub by_low: [u8; 16],
}

impl Positions for Rules {
    fn accepts(&self, bytes: &[u8]) -> bool {
        let is_allowed = |(position, &byte): (usize, &u8)| {
            let rule = self.at(position);
            let groups = self.by_high[usize::from(byte >> 4)]
                & self.by_low[usize::from(byte & 15)];
            // A byte below `least` wraps round, so one comparison tests both ends.
            byte.wrapping_sub(rule.least) <= rule.span || groups & rule.groups != 0
        };
        self.at(bytes.len()).may_end && bytes.iter().enumerate().all(is_allowed)
    }
}
// ANCHOR_END: rule

impl Rules {
    /// The rule for any position, however far on.
    pub fn at(&self, position: usize) -> Rule {
        self.by_position[position.min(self.by_position.len() - 1)]
    }

    /// `None` if there would be too many groups.
    pub fn new(chain: &Chain) -> Option<Self> {
        let mut groups = Vec::new();
        let rules = chain.links.iter().map(|link| rule(link, &mut groups));
        let by_position = rules.collect::<Option<_>>()?;

        let (mut by_high, mut by_low) = ([0; 16], [0; 16]);
        for (bit, Group { rows, columns }) in groups.into_iter().enumerate() {
            for half in 0..16 {
                by_high[half] |= ((rows >> half & 1) as u8) << bit;
                by_low[half] |= ((columns >> half & 1) as u8) << bit;
            }
        }
        Some(Self { by_position, by_high, by_low })
    }
}

/// Some rows of the grid of bytes, crossed with some columns. A byte's high half is
/// its row and its low half is its column. Each row and column has a bit here.
#[derive(Clone, Copy, PartialEq)]
struct Group {
    rows: u16,
    columns: u16,
}

/// The rule for one position. Any new groups that it needs are added to `known`.
fn rule(link: &Link, known: &mut Vec<Group>) -> Option<Rule> {
    let (bytes, may_end) = (&link.bytes, link.may_end);
    // The first run of consecutive bytes is the range. Groups must cover the rest.
    let Some(range) = bytes.chunk_by(|a, b| a + 1 == *b).next() else {
        // No text that gets this far has a good length, so any rule will do.
        return Some(Rule { least: 0, span: 0, groups: 0, may_end });
    };
    let others = &bytes[range.len()..];
    if !others.is_ascii() {
        return None; // A shuffle gives zero for a byte with its top bit set.
    }
    let mut rule =
        Rule { least: range[0], span: (range.len() - 1) as u8, groups: 0, may_end };
    for group in groups_of(others) {
        let bit = match known.iter().position(|&it| it == group) {
            Some(bit) => bit,
            None => {
                known.push(group);
                known.len() - 1
            }
        };
        if bit >= MAX_GROUPS {
            return None; // A lookup has no bit left for this group.
        }
        rule.groups |= 1 << bit;
    }
    Some(rule)
}

/// Groups that cover just these bytes. Rows that have the same columns share one.
fn groups_of(bytes: &[u8]) -> Vec<Group> {
    let mut groups: Vec<Group> = Vec::new();
    // The bytes are in order, so those of one row are together.
    for row in bytes.chunk_by(|a, b| a >> 4 == b >> 4) {
        let rows = 1 << (row[0] >> 4);
        let columns = row.iter().fold(0, |columns, byte| columns | 1 << (byte & 15));
        match groups.iter_mut().find(|group| group.columns == columns) {
            Some(group) => group.rows |= rows,
            None => groups.push(Group { rows, columns }),
        }
    }
    groups
}
