//! Reading and checking a proof never panics, and a proof that is proved has no flaw
//! that trying its first cases can find.

use ch09_nonregular::arithmetic::{Formula, Solver};
use ch09_nonregular::{Error, Language, Proof, Verdict};

type Method = fn(&str, &str) -> Result<Proof, Error>;

/// Each way to prove, and a block that changes no word but is not linear. With it, the
/// checker can only try cases.
const METHODS: [(Method, &str); 2] =
    [(Proof::by_fooling_set, "a^(0(i^2))"), (Proof::by_pumping, "a^(0(p^2))")];

/// The input is three lines: a language, and the two parts of a proof of either kind.
pub fn checks(input: &[u8]) -> bool {
    let Ok(text) = str::from_utf8(input) else { return false };
    let [language, first, second, ..] = text.lines().collect::<Vec<_>>()[..] else {
        return false;
    };
    if let Some(formula) = worded(Formula::parse(language)) {
        assert!(!formula.to_string().is_empty());
        worded(Solver::default().solve(&formula));
    }
    let Some(language) = worded(Language::parse(language, None)) else { return false };
    let mut is_well_formed = false;
    for (method, nothing) in METHODS {
        let check = |first: &str| {
            worded(method(first, second).and_then(|it| it.check(&language)))
        };
        let Some(verdict) = check(first) else { continue };
        assert!(!verdict.to_string().is_empty());
        is_well_formed = true;
        if verdict == Verdict::Proved {
            let tried = check(&format!("{nothing} {first}"));
            assert!(!matches!(tried, Some(Verdict::Refuted { .. })), "{tried:?}");
        }
    }
    is_well_formed
}

/// Wording an error can panic too.
fn worded<T>(result: Result<T, Error>) -> Option<T> {
    result.inspect_err(|error| assert!(!error.to_string().is_empty())).ok()
}
