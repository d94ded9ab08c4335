//! Dealing the needles into buckets. A bad deal costs time, and never a match.

use super::Tables;
use crate::frequency;

/// One for each bit of a byte.
const BUCKETS: usize = 8;

/// Puts each fingerprint in the bucket where it lets the least extra text through.
pub(super) fn tables<'a>(fingerprints: impl Iterator<Item = &'a [u8]>) -> Tables {
    let mut fingerprints: Vec<_> = fingerprints.collect();
    fingerprints.sort_unstable();
    fingerprints.dedup();
    let mut tables = Tables::default();
    // For each bucket, the share of the text that it lets through so far.
    let mut shares = [0.0; BUCKETS];
    for fingerprint in fingerprints {
        let share_if_added = |bucket| {
            let mut trial = tables;
            add(&mut trial, fingerprint, bucket);
            share(&trial[..fingerprint.len()], bucket)
        };
        let trials: [f64; BUCKETS] = std::array::from_fn(share_if_added);
        let extra = |bucket: usize| trials[bucket] - shares[bucket];
        let best =
            (0..BUCKETS).min_by(|&a, &b| extra(a).total_cmp(&extra(b))).unwrap_or(0);
        add(&mut tables, fingerprint, best);
        shares[best] = trials[best];
    }
    tables
}

fn add(tables: &mut Tables, fingerprint: &[u8], bucket: usize) {
    for ([by_low, by_high], byte) in tables.iter_mut().zip(fingerprint) {
        by_low[usize::from(byte & 15)] |= 1 << bucket;
        by_high[usize::from(byte >> 4)] |= 1 << bucket;
    }
}

/// About what share of the offsets of ordinary text a bucket lets through. In each
/// place it allows every byte that is made of any of its high nibbles and any of its
/// low ones.
fn share(tables: &[[[u8; 16]; 2]], bucket: usize) -> f64 {
    let mut share = 1.0;
    for [by_low, by_high] in tables {
        let has = |table: &[u8; 16], nibble: u8| {
            table[usize::from(nibble)] >> bucket & 1 == 1
        };
        let mut allowed = 0;
        for high in (0..16).filter(|&high| has(by_high, high)) {
            for low in (0..16).filter(|&low| has(by_low, low)) {
                allowed += frequency(high << 4 | low);
            }
        }
        share *= f64::from(allowed) / 10_000.0;
    }
    share
}
