use ch05_handwritten_dfa::is_valid;
use exercises::{Outcome, case, words};

use super::answer;

pub fn test() -> Outcome {
    let endings = (0..128).filter(|&byte| is_valid([b'a', byte])).collect();
    let sets = words("aQ2~", 3)
        .into_iter()
        .map(String::into_bytes)
        .chain([endings, (0..128).step_by(7).collect()]);
    for set in sets {
        let mut members = set.clone();
        members.sort_unstable();
        members.dedup();
        let about = format!("the set {set:?}, and the bytes that your tables pass");
        case(about, members, || {
            let (by_low, by_high) = answer::tables(&set);
            let passes = |&byte: &u8| {
                by_low[usize::from(byte & 15)] & by_high[usize::from(byte >> 4)] != 0
            };
            Vec::from_iter((0..=255).filter(passes))
        })?;
    }
    Ok(())
}
