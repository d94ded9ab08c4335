use ch07_string_search::{Naive, Searcher};
use exercises::{Outcome, case, peak_bytes, words};

use super::answer;

pub fn test() -> Outcome {
    for text in words("ab", 6) {
        for needle in &words("ab", 3)[1..] {
            for size in 1..=4 {
                let expected =
                    Naive::new(needle).find_overlapping(text.as_bytes()).count();
                let about = format!(
                    "the needle {needle:?}, and the text {text:?} in chunks of {size}"
                );
                case(about, expected, || {
                    answer::count(needle.as_bytes(), text.as_bytes().chunks(size))
                })?;
            }
        }
    }
    a_long_text_is_not_kept()
}

fn a_long_text_is_not_kept() -> Outcome {
    const CHUNKS: usize = 30_000;
    const MOST_BYTES: u64 = 50_000;

    let chunks = || std::iter::repeat_n(&b"bbaaaaaaaaaaaaaa"[..], CHUNKS);
    let about = "the needle \"abb\", and a text of half a megabyte in chunks of 16";
    case(about.into(), CHUNKS - 1, || answer::count(b"abb", chunks()))?;
    case(about.into(), "only a little of the text is kept", || {
        match peak_bytes(|| answer::count(b"abb", chunks())) {
            ..=MOST_BYTES => "only a little of the text is kept",
            _ => "the memory in use grows with the text",
        }
    })
}
