//! The English for a clause: what it says, how it might be misread, and how to think
//! about it.

use super::condition::{Bound, Clause, Condition, Counted};

const NUMBERS: [&str; 5] = ["zero", "one", "two", "three", "four"];
const PLACES: [&str; 4] = ["zeroth", "first", "second", "third"];

impl Clause {
    /// The end of "the words that…".
    pub fn phrase(&self) -> String {
        let do_not = if self.is_negated { "do not " } else { "" };
        let not = if self.is_negated { "not " } else { "" };
        match self.condition {
            Condition::Begins(ref part) => format!("{do_not}begin with `{part}`"),
            Condition::Ends(ref part) => format!("{do_not}end in `{part}`"),
            Condition::Contains(ref part) => format!("{do_not}contain `{part}`"),
            Condition::Occurs { ref part, times } => {
                let times = if times == 1 { "once" } else { "twice" };
                format!("contain `{part}` exactly {times}")
            }
            Condition::Count { of, bound, number } => {
                let bound = match bound {
                    Bound::Exactly => "exactly",
                    Bound::AtLeast => "at least",
                    Bound::AtMost => "at most",
                };
                format!("{do_not}have {bound} {}", things(number, of))
            }
            Condition::Remainder { of, divisor: 2, remainder } => {
                format!("have an {} {}", parity(remainder == 1), quantity(of))
            }
            Condition::Remainder { of, divisor, remainder: 0 } => {
                format!("have a {} that is {not}a multiple of {divisor}", quantity(of))
            }
            Condition::Remainder { of, divisor, remainder } => format!(
                "have a {} that leaves a remainder of {remainder} when divided by \
                 {divisor}",
                quantity(of)
            ),
            Condition::Position { symbol, place, is_from_the_end } => {
                let side = if is_from_the_end { " from the end" } else { "" };
                format!(
                    "{do_not}have `{symbol}` as their {} symbol{side}",
                    PLACES[place]
                )
            }
            Condition::EveryOther { symbol, is_odd } => {
                format!("have `{symbol}` in every {} position", parity(is_odd))
            }
            Condition::Multiple(divisor) => {
                format!("are {not}multiples of {divisor} in binary")
            }
        }
    }

    /// A sentence that settles what the phrase leaves open, if it leaves anything.
    pub fn small_print(&self) -> Option<String> {
        Some(match self.condition {
            Condition::Occurs { ref part, .. } if part[..1] == part[1..] => format!(
                "Occurrences may overlap, so `{part}{}` contains `{part}` twice.",
                &part[1..]
            ),
            Condition::Contains(_) | Condition::Occurs { .. } => {
                "To contain a string is to have its symbols side by side and in order."
                    .into()
            }
            Condition::Remainder { of: Some(_), divisor: 2, remainder: 0 } => {
                "Zero is even.".into()
            }
            Condition::Remainder { of: Some(_), divisor, remainder: 0 } => {
                format!("Zero is a multiple of {divisor}.")
            }
            Condition::Position { symbol, place, .. } if self.is_negated => format!(
                "A word that is too short to have a {} symbol does not have \
                 `{symbol}` there.",
                PLACES[place]
            ),
            Condition::EveryOther { is_odd, .. } => format!(
                "Positions are counted from 1, and a word with no {} position meets \
                 that \
                 condition.",
                parity(is_odd)
            ),
            Condition::Multiple(_) => {
                "In binary, the most significant digit comes first, \
                leading zeros are allowed, and the empty word is zero."
                    .into()
            }
            _ => return None,
        })
    }

    /// Whether both ask for strings that have a symbol in common, so that a reader
    /// might wonder whether they can share it.
    pub fn may_overlap(&self, other: &Self) -> bool {
        let string = |clause: &Self| match &clause.condition {
            _ if clause.is_negated => String::new(),
            Condition::Begins(part)
            | Condition::Ends(part)
            | Condition::Contains(part)
            | Condition::Occurs { part, .. } => part.clone(),
            _ => String::new(),
        };
        string(self).chars().any(|symbol| string(other).contains(symbol))
    }

    /// The end of "a DFA must remember…".
    pub fn memory(&self) -> String {
        match self.condition {
            Condition::Begins(ref part) if part.len() == 1 => {
                format!("whether the first symbol was `{part}`")
            }
            Condition::Begins(ref part) => {
                format!(
                    "how much of `{part}` the word has begun with, until that is \
                     settled"
                )
            }
            Condition::Ends(ref part) if part.len() == 1 => {
                format!("whether the last symbol was `{part}`")
            }
            Condition::Ends(ref part) => {
                format!("how much of `{part}` it has just read")
            }
            Condition::Contains(ref part) => {
                format!(
                    "how much of `{part}` it has just read, until it has seen it all"
                )
            }
            Condition::Occurs { ref part, .. } => format!(
                "how often it has seen `{part}`, until that is too often, and whether \
                 the last symbol was `{}`",
                &part[..1]
            ),
            Condition::Count { of, .. } => {
                format!(
                    "the {} so far, until more could make no difference",
                    quantity(of)
                )
            }
            Condition::Remainder { of, divisor: 2, .. } => {
                format!("whether the {} so far is even or odd", quantity(of))
            }
            Condition::Remainder { of, divisor, .. } => {
                format!(
                    "the remainder when the {} is divided by {divisor}",
                    quantity(of)
                )
            }
            Condition::Position { place, is_from_the_end: false, .. } => {
                format!(
                    "how many symbols it has read, up to the {}, and then only the \
                     verdict",
                    PLACES[place]
                )
            }
            Condition::Position { symbol, place, .. } => {
                format!("which of the last {} symbols were `{symbol}`", NUMBERS[place])
            }
            Condition::EveryOther { .. } => {
                "whether the next position is odd or even".into()
            }
            Condition::Multiple(divisor) => format!(
                "the remainder of the number on division by {divisor}. A digit d \
                 turns the \
                 remainder r into that of 2r + d"
            ),
        }
    }

    /// How its plain pattern is built, as the end of "such a word is…".
    pub fn anatomy(&self) -> String {
        let between = |of: Counted| match of {
            Some(_) => ", with any other symbols in between",
            None => "",
        };
        match self.condition {
            Condition::Begins(ref part) => format!("`{part}` and then anything"),
            Condition::Ends(ref part) => format!("anything and then `{part}`"),
            Condition::Contains(ref part) => {
                format!("anything, `{part}`, and anything again")
            }
            Condition::Count { of, bound, number } => {
                let rest =
                    if bound == Bound::AtLeast { ", and then anything" } else { "" };
                let around = of.filter(|_| number > 1 || bound == Bound::Exactly);
                let others = match (of, around) {
                    (Some(_), Some(_)) => " among any other symbols",
                    (Some(_), None) => " after any other symbols",
                    (None, _) => "",
                };
                format!("{}{others}{rest}", things(number, of))
            }
            Condition::Remainder { of, divisor, remainder } => {
                let first = match remainder {
                    0 => String::new(),
                    _ => format!("{} and then ", things(remainder, of)),
                };
                format!(
                    "{first}any number of groups of {}{}",
                    things(divisor, of),
                    between(of)
                )
            }
            Condition::Position { symbol, place, is_from_the_end } => {
                let skipped = things(place - 1, None);
                match is_from_the_end {
                    true => format!("anything, then `{symbol}`, and then {skipped}"),
                    false => format!("{skipped}, then `{symbol}`, and then anything"),
                }
            }
            // These have no plain pattern.
            Condition::Occurs { .. }
            | Condition::EveryOther { .. }
            | Condition::Multiple(_) => String::new(),
        }
    }
}

fn parity(is_odd: bool) -> &'static str {
    if is_odd { "odd" } else { "even" }
}

fn quantity(of: Counted) -> String {
    of.map_or("length".into(), |symbol| format!("number of `{symbol}`s"))
}

/// Such as "two `a`s" or "one symbol".
fn things(number: usize, of: Counted) -> String {
    let thing = of.map_or("symbol".into(), |symbol| format!("`{symbol}`"));
    format!("{} {thing}{}", NUMBERS[number], if number == 1 { "" } else { "s" })
}
