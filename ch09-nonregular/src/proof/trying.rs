//! Trying the first cases of a proof that cannot be checked for them all.

use super::{Flaw, Verdict};
use crate::Error;

/// With fewer cases than this, to have found no flaw would mean nothing.
const LEAST_BOUND: i128 = 4;

/// How many of the first values of i or p a proof might fairly have meant to leave out.
const MAX_SKIPPED: i128 = 2;

/// Tries j or p from 1 up to `bound`. `flaw_at` is given that number, and the least i
/// or p that it is to look at. In the proof as it was written, that is `first`.
pub fn try_cases(
    first: i128,
    bound: i128,
    mut flaw_at: impl FnMut(i128, i128) -> Result<Option<Flaw>, Error>,
) -> Result<Verdict, Error> {
    let mut try_from = |least| search(bound, |n| flaw_at(n, least));
    match try_from(first)? {
        Found::Nothing { up_to } => Ok(Verdict::NoFlawUpTo(up_to)),
        Found::Flaw(flaw) => {
            let holds_from = (first + 1..=first + MAX_SKIPPED)
                .find(|&least| matches!(try_from(least), Ok(Found::Nothing { .. })));
            Ok(Verdict::Refuted { flaw, holds_from, was_only_tried: true })
        }
    }
}

enum Found {
    Flaw(Box<Flaw>),
    Nothing { up_to: i128 },
}

/// It stops early if the cases grow too large.
fn search(
    bound: i128,
    mut flaw_at: impl FnMut(i128) -> Result<Option<Flaw>, Error>,
) -> Result<Found, Error> {
    for n in 1..=bound {
        match flaw_at(n) {
            Ok(None) => {}
            Ok(Some(flaw)) => return Ok(Found::Flaw(flaw.into())),
            Err(Error::Limit(_)) if n > LEAST_BOUND => {
                return Ok(Found::Nothing { up_to: n - 1 });
            }
            Err(error) => return Err(error),
        }
    }
    Ok(Found::Nothing { up_to: bound })
}
