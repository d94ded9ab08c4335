use ch07_string_search::{Naive, Searcher};
use exercises::{Outcome, case, words};

use super::answer;

pub fn test() -> Outcome {
    for text in words("ab", 7) {
        for needle in &words("ab", 4)[1..] {
            let expected =
                Naive::new(needle).find(text.as_bytes()).map(|found| found.start);
            case(
                format!("the needle {needle:?}, and the text {text:?}"),
                expected,
                || answer::find(needle.as_bytes(), text.as_bytes()),
            )?;
        }
    }
    // As numbers, the two differ by the modulus.
    let (needle, twin) = (0x2020_2020_u32, 0x2020_2020_u32 + 1_000_000_007);
    let (needle, twin) = (needle.to_be_bytes(), twin.to_be_bytes());
    let about = format!(
        "the needle {needle:?}, and the text {twin:?}, which has the same hash"
    );
    case(about, None, || answer::find(&needle, &twin))?;

    let (needle, text) = ("a".repeat(1_000_000) + "b", "a".repeat(2_000_000));
    let about = "a needle of a million a's and then a b, and a text of two million a's";
    case(about.into(), None, || answer::find(needle.as_bytes(), text.as_bytes()))
}
