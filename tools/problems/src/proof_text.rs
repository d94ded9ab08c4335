//! Finding a proof in what a learner wrote, such as `prefix: a^i; suffix: b^i`.

use automata_files::notation::answer_label;
use ch01_automata::quoted;
use ch09_nonregular::Proof;

/// Each part of a proof, and the other names that it goes by.
const PREFIX: &[&str] = &["prefix", "x"];
const SUFFIX: &[&str] = &["suffix", "z"];
const WORD: &[&str] = &["word", "string", "w", "s"];
const PUMP: &[&str] = &["pump", "k", "i"];

/// These are the opponent's to choose.
const SPLIT: &[&str] = &["y"];
const LENGTH: &[&str] = &["p"];
const SECOND: &[&str] = &["j"];

const KEYS: [&[&str]; 7] = [PREFIX, SUFFIX, WORD, PUMP, SPLIT, LENGTH, SECOND];

/// The parts that a text names.
pub struct ProofText<'a> {
    /// Each key, in lower case, and its value.
    parts: Vec<(String, &'a str)>,
    /// Whether it has other lines too.
    pub has_prose: bool,
}

impl<'a> ProofText<'a> {
    pub fn new(text: &'a str) -> Self {
        let (mut parts, mut has_prose) = (Vec::new(), false);
        for line in text.split(['\n', ';']).map(str::trim).filter(|it| !it.is_empty()) {
            let unlabelled = || part_in(answer_label(line)?.rest);
            let mut next = part_in(line).or_else(unlabelled);
            has_prose |= next.is_none();
            while let Some((key, value)) = next {
                // A comma ends the value only if another part follows it.
                let mut commas = value.match_indices(',').map(|(place, _)| place);
                let end = commas.find(|&place| part_in(&value[place + 1..]).is_some());
                next = end.and_then(|place| part_in(&value[place + 1..]));
                let value = value[..end.unwrap_or(value.len())]
                    .trim()
                    .trim_end_matches(['.', ',']);
                parts.push((key, value.trim_matches(['"', '\'', '`', '$', ' '])));
            }
        }
        Self { parts, has_prose }
    }

    /// Whether it is meant as a proof, and not as a regex or a table.
    pub fn is_a_proof(&self) -> bool {
        let has =
            |keys: &[&str]| self.parts.iter().any(|(key, _)| keys.contains(&&**key));
        has(&["prefix", "suffix", "word", "pump"])
            || (has(PREFIX) && has(SUFFIX))
            || (has(WORD) && has(PUMP))
    }

    /// The proof, or a sentence on why there is none.
    pub fn proof(&self) -> Result<Proof, String> {
        let proof = match (self.value(WORD)?, self.has(&PREFIX[..1])) {
            (Some(_), true) => {
                return Err(
                    "It has both a word to pump and a prefix. Give one proof.".into()
                );
            }
            (Some(word), false) => {
                let pump = self.value(PUMP)?.ok_or(
                    "It does not say how often to pump, with a line such as pump: 2. \
                     Nor has it the prefix: of a fooling set.",
                )?;
                let pump = match pump.trim_end_matches("times").trim() {
                    "down" | "out" => "0",
                    "up" | "twice" => "2",
                    count => count,
                };
                Proof::by_pumping(word, pump)
            }
            (None, _) => {
                let (prefix, suffix) = self.value(PREFIX)?.zip(self.value(SUFFIX)?).ok_or(
                    "Expected a line for prefix: and one for suffix:, or a line for \
                     word: and one for pump:.",
                )?;
                Proof::by_fooling_set(prefix, suffix)
            }
        };
        proof.map_err(|error| format!("It cannot be read: {error}."))
    }

    /// What to say if it chooses something that is not its to choose.
    pub fn overreach(&self) -> Option<&'static str> {
        let is_a_number = |keys| {
            self.value(keys)
                .is_ok_and(|it| it.is_some_and(|it| it.parse::<u64>().is_ok()))
        };
        let is_by_pumping = self.has(WORD);
        if is_a_number(LENGTH) {
            Some(
                "It gives p a value. The lemma only says that some p exists, so a \
                 proof must work for every one.",
            )
        } else if is_by_pumping && self.chooses_y() {
            Some(
                "It says what y is. The lemma only says that some split can be \
                 pumped, so a proof must beat every one.",
            )
        } else if !is_by_pumping && (self.has(SECOND) || is_a_number(&["i"])) {
            Some(
                "It gives i or j a value. A fooling set needs a suffix for every pair \
                 i < j.",
            )
        } else {
            None
        }
    }

    /// `y = a^t`, with a new letter, describes every split and chooses none.
    fn chooses_y(&self) -> bool {
        let is_general = |y: &str| {
            let mut exponents =
                y.split('^').skip(1).map(|it| it.trim_start_matches(['(', '{']));
            exponents.any(|it| {
                it.starts_with(|sign: char| sign.is_alphabetic() && sign != 'p')
            })
        };
        self.parts.iter().any(|(key, y)| SPLIT.contains(&&**key) && !is_general(y))
    }

    fn has(&self, keys: &[&str]) -> bool {
        self.parts.iter().any(|(key, _)| keys.contains(&&**key))
    }

    /// The value under the first of these keys that the text has.
    fn value(&self, keys: &[&str]) -> Result<Option<&'a str>, String> {
        let Some(&key) = keys.iter().find(|&&key| self.has(&[key])) else {
            return Ok(None);
        };
        let mut values =
            self.parts.iter().filter(|part| part.0 == key).map(|part| part.1);
        let first = values.next();
        match values.find(|&other| Some(other) != first) {
            Some(_) => Err(format!("It gives {} two different values.", quoted(key))),
            None => Ok(first),
        }
    }
}

/// The key that a text begins with, and all that follows its colon or its equals sign.
fn part_in(text: &str) -> Option<(String, &str)> {
    let text = text.trim_start_matches(['-', '*', ' ']);
    let end = text.find(|sign: char| !sign.is_ascii_alphabetic())?;
    let (key, mut rest) = (text[..end].to_lowercase(), text[end..].trim_start());
    if !KEYS.iter().any(|names| names.contains(&&*key)) {
        return None;
    }
    // As in `X(i) = a^i`.
    for arguments in ["(i)", "(i,j)", "(i, j)", "(p)"] {
        rest = rest.strip_prefix(arguments).unwrap_or(rest).trim_start();
    }
    let is_bare = key == "pump" && rest.starts_with(|sign: char| sign.is_ascii_digit());
    let value = rest.strip_prefix([':', '=']).or(is_bare.then_some(rest))?;
    Some((key, value))
}
