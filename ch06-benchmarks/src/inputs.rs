//! The texts that are measured. All are seeded, and none comes from our own automata.

use std::ops::RangeInclusive;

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
pub const BATCH: usize = 20_000;

const WORDS: &str = "id x max min user name count total buffer request timeout Config \
    HTTP Handler retry v2 utf8 index session connection 64 sha256 default enabled";

const WORLD_WORDS: &str = "house street information naïve Straße déjà garçon mañana \
    привет государство λόγος θάλασσα \
    שלום مرحبا नमस्ते \
    日本語 ありがとう 안녕하세요 snake_case";

const HOSTS: &str = "example.com mail.example.org dept.uni-example.edu";

const DIGITS: &[u8] = b"0123456789";
const HEX: &[u8] = b"0123456789abcdef";
const BASE64: &[u8] =
    b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/// Texts of the kind that the pattern called `name` is for. One in ten is then
/// damaged in one place, which usually makes it invalid.
///
/// # Panics
///
/// If [`patterns`](crate::patterns) has none of that name.
pub fn batch(name: &str) -> Vec<String> {
    let rng = &mut Rng::seed_from_u64(6);
    let text = |_| {
        let mut text: Vec<char> = typical(name, rng).chars().collect();
        if rng.random_ratio(1, 10) {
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
        String::from("a") + &joined(&mut Rng::seed_from_u64(6), 20_000..=20_000, "_ -");
    text.truncate(65_535);
    text + "a"
}

/// One word of 64 KiB, with no separator to interrupt a loop.
pub fn long_word() -> String {
    long_identifier().replace(['_', '-'], "e")
}

fn typical(name: &str, rng: &mut Rng) -> String {
    match name {
        "identifier" => joined(rng, 1..=6, "_ _ -"),
        "uuid" => [8, 4, 4, 4, 12].map(|length| drawn(rng, HEX, length)).join("-"),
        "date" => date(rng),
        "ipv4" => numbers(rng, 4, 256),
        "semver" => {
            let tails = "- - - - - -alpha -beta.2 -rc.1 +build.5114f85 -rc.2+20261218";
            numbers(rng, 3, 25) + pick(rng, tails).trim_end_matches('-')
        }
        "email" => joined(rng, 1..=3, ". . _ +") + "@" + pick(rng, HOSTS),
        "word" => pick(rng, WORLD_WORDS).to_owned() + pick(rng, WORLD_WORDS),
        "sha256" => drawn(rng, HEX, 64),
        "mac" => [2; 6].map(|length| drawn(rng, HEX, length)).join(":"),
        "user" => {
            let digits = rng.random_range(0..=4);
            let name = pick(rng, "ada alan grace edsger barbara kleene rabin");
            format!(
                "{name}{}",
                pick(rng, "- _dev _the_first lovelace").trim_matches('-')
            ) + &drawn(rng, DIGITS, digits)
        }
        "card" => [4; 4].map(|length| drawn(rng, DIGITS, length)).join(" "),
        "timestamp" => {
            let [h, m, s] = [24, 60, 60].map(|below| rng.random_range(0..below));
            let ending = pick(rng, "Z Z .250Z .104729Z +01:00 -05:00 .007+05:30");
            format!("{}T{h:02}:{m:02}:{s:02}{ending}", date(rng))
        }
        "phone" => {
            let digits = rng.random_range(8..=11);
            pick(rng, "+1 +44 +49 +353 +81 2").to_owned() + &drawn(rng, DIGITS, digits)
        }
        "slug" => joined(rng, 2..=7, "-").to_lowercase(),
        "number" => {
            let [whole, fraction] = [0; 2].map(|_| {
                let below = 10u32.pow(rng.random_range(1..=6));
                rng.random_range(0..below)
            });
            match rng.random_range(0..4) {
                0 => format!("{whole}"),
                1 => format!("-{whole}.{fraction}"),
                2 => format!("{whole}.{fraction}"),
                _ => format!("{}.{fraction}e-{}", whole % 10, whole % 23),
            }
        }
        "base64" => {
            let (length, padding) =
                (4 * rng.random_range(4..=32), rng.random_range(0..3));
            drawn(rng, BASE64, length - padding) + &"=".repeat(padding)
        }
        "host" => joined(rng, 1..=3, ". -").to_lowercase() + "." + pick(rng, HOSTS),
        _ => panic!("there is no pattern called {name}"),
    }
}

fn date(rng: &mut Rng) -> String {
    let [y, m, d] = [1900..=2099, 1..=12, 1..=28].map(|range| rng.random_range(range));
    format!("{y}-{m:02}-{d:02}")
}

/// So many numbers, with dots between them.
fn numbers(rng: &mut Rng, count: usize, below: u32) -> String {
    Vec::from_iter((0..count).map(|_| rng.random_range(0..below).to_string())).join(".")
}

/// So many symbols, each drawn from `symbols`.
fn drawn(rng: &mut Rng, symbols: &[u8], length: usize) -> String {
    (0..length).filter_map(|_| symbols.choose(rng).map(|&it| char::from(it))).collect()
}

/// Some words, with one of the separators between each two.
fn joined(rng: &mut Rng, count: RangeInclusive<usize>, separators: &str) -> String {
    let count = rng.random_range(count);
    let mut text = pick(rng, WORDS).to_owned();
    for _ in 1..count {
        text.extend([pick(rng, separators), pick(rng, WORDS)]);
    }
    text
}

fn pick<'a>(rng: &mut Rng, list: &'a str) -> &'a str {
    list.split(' ').collect::<Vec<_>>().choose(rng).unwrap_or(&"")
}
