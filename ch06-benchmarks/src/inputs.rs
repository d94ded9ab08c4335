//! The texts that are measured. All are seeded, and none comes from our own automata.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

type Rng = rand::rngs::Xoshiro256PlusPlus;

/// The eight inputs of Sitanggang's paper: four pairs of a valid and an invalid text.
// ANCHOR: eight
pub const EIGHT: [&str; 8] = [
    "abc",
    "1ab",
    "my_variable_name_123",
    "my__invalid__name",
    "this_is-a_very-long_identifier-with_many-segments_123",
    "this_is-a_very-long_identifier-with_many-segments-",
    "MixedCase_with-kebab_and-snake_123",
    "MixedCase__with--consecutive",
];
// ANCHOR_END: eight

/// How many texts are in a batch: too many for a branch predictor to learn by heart.
pub const BATCH: usize = 10_000;

const WORDS: &str = "id x max min user name count total buffer request timeout Config \
    HTTP Handler retry v2 utf8 index session connection 64 sha256 default enabled";

const WORLD_WORDS: &str = "house street information naïve Straße déjà garçon mañana \
    привет государство λόγος θάλασσα \
    שלום مرحبا नमस्ते \
    日本語 ありがとう 안녕하세요 snake_case";

/// Texts of the kind that the pattern called `name` is for. One in five is then
/// damaged in one place, which usually makes it invalid.
///
/// # Panics
///
/// If `name` is not in [`patterns::ALL`](crate::patterns::ALL).
pub fn batch(name: &str) -> Vec<String> {
    let rng = &mut Rng::seed_from_u64(6);
    let text = |_| {
        let mut text: Vec<char> = typical(name, rng).chars().collect();
        if rng.random_ratio(1, 5) {
            let at = rng.random_range(0..text.len());
            text[at] = *[' ', '-', '_', '.', '!', '0'].choose(rng).unwrap_or(&' ');
        }
        text.into_iter().collect()
    };
    (0..BATCH).map(text).collect()
}

/// A valid identifier of 64 KiB, made of short words and separators.
pub fn long_identifier() -> String {
    let mut text =
        String::from("a") + &joined(&mut Rng::seed_from_u64(6), 20_000, "_ -");
    text.truncate(65_535);
    text + "a"
}

/// One word of 64 KiB, with no separator to interrupt a loop.
pub fn long_word() -> String {
    long_identifier().replace(['_', '-'], "e")
}

fn typical(name: &str, rng: &mut Rng) -> String {
    let numbers = |rng: &mut Rng, count, below| {
        let all: Vec<_> =
            (0..count).map(|_| rng.random_range(0..below).to_string()).collect();
        all.join(".")
    };
    match name {
        "identifier" => {
            let count = rng.random_range(1..=6);
            joined(rng, count, "_ _ -")
        }
        "uuid" => {
            let hex = format!("{:032x}", rng.random::<u128>());
            [0..8, 8..12, 12..16, 16..20, 20..32].map(|part| &hex[part]).join("-")
        }
        "date" => {
            let [y, m, d] =
                [1900..=2099, 1..=12, 1..=28].map(|range| rng.random_range(range));
            format!("{y}-{m:02}-{d:02}")
        }
        "ipv4" => numbers(rng, 4, 256),
        "semver" => {
            let tails = "- - - - - -alpha -beta.2 -rc.1 +build.5114f85 -rc.2+20261218";
            numbers(rng, 3, 25) + pick(rng, tails).trim_end_matches('-')
        }
        "email" => {
            let count = rng.random_range(1..=3);
            let host = pick(rng, "example.com mail.example.org dept.uni-example.edu");
            format!("{}@{host}", joined(rng, count, ". . _ +"))
        }
        "word" => pick(rng, WORLD_WORDS).to_owned() + pick(rng, WORLD_WORDS),
        _ => panic!("there is no pattern called {name}"),
    }
}

fn joined(rng: &mut Rng, count: usize, separators: &str) -> String {
    let mut text = pick(rng, WORDS).to_owned();
    for _ in 1..count {
        text.extend([pick(rng, separators), pick(rng, WORDS)]);
    }
    text
}

fn pick<'a>(rng: &mut Rng, list: &'a str) -> &'a str {
    list.split(' ').collect::<Vec<_>>().choose(rng).unwrap_or(&"")
}
