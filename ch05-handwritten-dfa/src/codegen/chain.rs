//! The lines of generated code that check a chain. Each is about one *run*: some
//! positions in a row that allow the same set of bytes.

use super::Language;
use super::tables::{Values, by_byte, ranges};
use crate::chain::Chain;

/// With more than these, a table is easier to read. There is a bit for each set of
/// bytes, so no more than 64 runs could be relied on to fit.
const MAX_RUNS: usize = 64;
const MAX_RANGES_OF_LENGTHS: usize = 6;

/// What the generated code tests: the length, and then each run.
pub(super) struct Checks<'a> {
    /// Set number `n` is known by bit `n`.
    sets: Vec<&'a [u8]>,
    runs: Vec<Run>,
    /// The lengths that are allowed.
    lengths: Vec<Span>,
}

struct Run {
    positions: Span,
    set: usize,
}

/// From `start` up to but not including `end`. With no end it goes on for ever.
#[derive(Clone, Copy)]
struct Span {
    start: usize,
    end: Option<usize>,
}

impl<'a> Checks<'a> {
    /// `None` if there would be too many, or none at all.
    pub fn new(chain: &'a Chain) -> Option<Self> {
        let links = &chain.links;
        let mut sets = Vec::new();
        let mut runs = Vec::new();
        let allowed_bytes = links.iter().map(|link| &link.bytes[..]);
        for Stretch { span, item: bytes } in stretches(allowed_bytes) {
            if bytes.is_empty() {
                continue; // No text that gets this far has a length that is allowed.
            }
            if runs.len() == MAX_RUNS {
                return None;
            }
            let set = match sets.iter().position(|&known| known == bytes) {
                Some(set) => set,
                None => {
                    sets.push(bytes);
                    sets.len() - 1
                }
            };
            runs.push(Run { positions: span, set });
        }
        let mut lengths = Vec::new();
        let endings = links.iter().map(|link| link.may_end);
        for Stretch { span, item: may_end } in stretches(endings) {
            if may_end {
                lengths.push(span);
            }
        }
        let is_readable = !runs.is_empty() && lengths.len() <= MAX_RANGES_OF_LENGTHS;
        is_readable.then_some(Self { sets, runs, lengths })
    }

    /// A comment that lists the sets.
    pub fn legend(&self) -> String {
        let mut text = String::from(concat!(
            "// It checks the length of the text, and that each byte is in the set\n",
            "// for its position. It rejects invalid UTF-8. A set is known by a bit.\n",
            "//\n",
        ));
        for (set, bytes) in self.sets.iter().enumerate() {
            text += &format!("//   {} is [{}]\n", self.hex(1 << set), ranges(bytes));
        }
        text
    }

    pub fn values(&self, language: Language, name: &str, indent: &str) -> Values {
        let sets_of = |byte: usize| {
            let mut bits = 0;
            for (number, set) in self.sets.iter().enumerate() {
                if set.contains(&(byte as u8)) {
                    bits |= 1 << number;
                }
            }
            self.hex(bits)
        };
        // The width of the narrowest integer type that has a bit for each set.
        let bits = self.sets.len().next_power_of_two().max(8);
        let per_line = if bits <= 16 { 8 } else { 4 };

        let mut conditions = Vec::from_iter(self.length_condition(language));
        conditions.extend(self.runs.iter().map(|run| self.call(run, language, name)));
        let and = if language == Language::Go { " &&\n\t\t" } else { "\n        && " };
        vec![
            ("SETS", by_byte(&std::array::from_fn(sets_of), per_line, indent)),
            ("BITS", bits.to_string()),
            ("CONDITIONS", conditions.join(and)),
        ]
    }

    /// Padded, so that all the entries of the table are equally wide.
    fn hex(&self, bits: u64) -> String {
        format!("0x{bits:0digits$x}", digits = self.sets.len().div_ceil(4))
    }

    /// The call that checks one run.
    fn call(&self, run: &Run, language: Language, name: &str) -> String {
        let set = self.hex(1 << run.set);
        let from = run.positions.start;
        let to =
            run.positions.end.map_or(length(language).into(), |end| end.to_string());
        match language {
            Language::Rust => format!("all_in({set}, {from}, {to})"),
            Language::C => format!("{name}_all_in({set}, s, n, {from}, {to})"),
            Language::Go => format!("allInOf{name}({set}, s, {from}, {to})"),
        }
    }

    /// `None` if any length will do.
    fn length_condition(&self, language: Language) -> Option<String> {
        if let [Span { start: 0, end: None }] = self.lengths[..] {
            return None;
        }
        let n = length(language);
        let pattern = |&Span { start, end }: &Span| match end {
            Some(end) if end == start + 1 => start.to_string(),
            Some(end) => format!("{start}..={}", end - 1),
            None => format!("{start}.."),
        };
        let comparison = |&Span { start, end }: &Span| match end {
            Some(end) if end == start + 1 => format!("{n} == {start}"),
            // A C compiler may warn that an unsigned `n >= 0` is always true.
            Some(end) if start == 0 => format!("{n} <= {}", end - 1),
            Some(end) => format!("({n} >= {start} && {n} <= {})", end - 1),
            None => format!("{n} >= {start}"),
        };
        let lengths = self.lengths.iter();
        Some(match (language, &self.lengths[..]) {
            (Language::Rust, _) => {
                format!(
                    "matches!({n}, {})",
                    Vec::from_iter(lengths.map(pattern)).join(" | ")
                )
            }
            (_, [only]) => comparison(only),
            _ => format!("({})", Vec::from_iter(lengths.map(comparison)).join(" || ")),
        })
    }
}

/// How a language says "the length of the text".
fn length(language: Language) -> &'static str {
    match language {
        Language::Rust => "s.len()",
        Language::C => "n",
        Language::Go => "len(s)",
    }
}

/// Some positions in a row that all have the same item.
struct Stretch<T> {
    span: Span,
    item: T,
}

/// Cuts `items` wherever they change. The last item goes on for ever.
fn stretches<T: PartialEq>(items: impl Iterator<Item = T>) -> Vec<Stretch<T>> {
    let mut stretches: Vec<Stretch<T>> = Vec::new();
    for (position, item) in items.enumerate() {
        if let Some(last) = stretches.last_mut() {
            if last.item == item {
                continue; // The last stretch has no end yet, so it covers this too.
            }
            last.span.end = Some(position);
        }
        stretches.push(Stretch { span: Span { start: position, end: None }, item });
    }
    stretches
}
