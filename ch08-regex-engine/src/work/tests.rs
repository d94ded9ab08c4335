//! Bounds on the work for texts that are hard in various ways. The steps are counted,
//! so a search that has fallen off a cliff fails at once, and on any machine.

use std::cell::Cell;

use super::Work::{self, *};
use crate::{Options, Regex, Strategy};

thread_local!(static COUNTS: Cell<[usize; 4]> = const { Cell::new([0; 4]) });

pub fn add(work: Work, amount: usize) {
    let mut counts = COUNTS.get();
    counts[work as usize] += amount;
    COUNTS.set(counts);
}

struct Counts([usize; 4]);

impl Counts {
    fn of(search: impl FnOnce()) -> Self {
        COUNTS.take();
        search();
        Self(COUNTS.take())
    }

    /// For finding every match, once the caches have been filled by doing so.
    fn warm(pattern: &str, text: &str) -> Self {
        let regex = Regex::new(pattern).unwrap();
        let matches = regex.find_iter(text).count();
        Self::of(|| assert_eq!(regex.find_iter(text).count(), matches))
    }

    fn get(&self, work: Work) -> usize {
        self.0[work as usize]
    }
}

/// Words of one to fifteen letters, in no simple order.
fn russian() -> String {
    let mut luck = 1u32;
    let mut next = || {
        luck = luck.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        luck >> 16
    };
    let mut text = String::new();
    for _ in 0..3000 {
        let letters =
            (0..=next() % 15).map(|_| char::from_u32('А' as u32 + next() % 64));
        text.extend(letters.flatten());
        text.push(' ');
    }
    text
}

#[test]
fn twice_the_hostile_text_takes_twice_the_work() {
    for (pattern, piece, ending) in [
        ("(a+)+$", "a", "!"),
        ("(a|aa)*b", "a", ""),
        (".*.*=.*", "x", ""),
        (r"[A-Z].*bcd", "bcd", ""),
        (r"\d.*@.*!", "@", ""),
        ("a+b[ab]+c+", "ab", ""),
        (r"(?s:.)*!|(?-u:\B)", "aé", "a"),
    ] {
        for &strategy in Strategy::ALL {
            let options = Options { strategy: Some(strategy), ..Options::default() };
            let Ok(regex) = Regex::with_options(pattern, &options) else { continue };
            let [once, twice] = [2000, 4000].map(|copies| {
                let text = piece.repeat(copies) + ending;
                let counts =
                    Counts::of(|| assert!(regex.clone().captures(&text).is_none()));
                counts.0.iter().sum::<usize>()
            });
            assert!(
                twice <= 2 * once + 100,
                "{pattern} by {strategy}: {once}, {twice}"
            );
        }
    }
}

#[test]
fn large_classes_and_word_boundaries_settle_into_the_cache() {
    let text = russian();
    for pattern in [r"\p{L}{8,13}", r"\b\w+\b", r"\b\w{12,}\b"] {
        let counts = Counts::warm(pattern, &text);
        assert_eq!(counts.get(Thread), 0, "{pattern}");
        // Nothing is read backwards, and the inner loop is left about once a match.
        assert!(counts.get(Byte) < text.len() * 5 / 4, "{pattern}");
        assert!(counts.get(Stop) < 4000, "{pattern}");
    }
}

#[test]
fn when_going_back_is_too_hard_the_pikevm_sees_only_the_matches() {
    let text = russian().replace(' ', &" ".repeat(100));
    let counts = Counts::warm(r"\p{L}{5,30}[а-я]\s", &text.replace("  ", " ."));
    assert!(counts.get(Thread) < 4 * text.len(), "{}", counts.get(Thread));
}

#[test]
fn a_long_match_stays_in_the_inner_loop() {
    assert!(Counts::warm("a[ab]*", &"ab".repeat(5000)).get(Stop) < 5);
}

#[test]
fn a_prefilter_that_does_not_pay_is_rested_and_then_tried_again() {
    let (thick, clear) = ("Holmes ".repeat(20_000), " ".repeat(1_000_000));
    assert!(Counts::warm(r"Holmes\pL", &thick).get(Skip) < 1000);
    assert!(Counts::warm(r"Holmes\pL", &(thick + &clear)).get(Byte) < 300_000);
}

#[test]
fn good_literals_leave_the_dfa_little_to_read() {
    let text =
        format!("{}Mr Holmes said ", "the other one is here. ".repeat(100)).repeat(50);
    for pattern in [
        r"\w+\s+Holmes\s+\w+",
        r"Hol\w+\s+said",
        "(?i)Sherlock|Holmes|Watson|Irene|Adler|John|Baker",
    ] {
        assert!(Counts::warm(pattern, &text).get(Byte) < text.len() / 50, "{pattern}");
    }
    // Starting at a fairly rare prefix beats going back from a slightly rarer middle.
    assert_eq!(Regex::new(r"[xq]\w+\s+j\w+").unwrap().strategy(), Strategy::Dfa);
}

#[test]
fn a_text_of_a_hopeless_length_is_not_read() {
    for (pattern, length) in
        [(r"\w{100}\d", 100), ("^[a-z]{2,30}$", 31), ("^(a)[a-z]{9}$", 11)]
    {
        let (regex, text) = (Regex::new(pattern).unwrap(), "a".repeat(length));
        let search =
            || assert!(!regex.is_match(&text) && regex.captures(&text).is_none());
        assert_eq!(Counts::of(search).0, [0; 4], "{pattern}");
    }
}
