//! The ways to write one transition on a line.

use ch01_automata::SymbolSet;

use crate::notation::edge;
use crate::read::keywords::words;
use crate::read::marks::{after_usual_marks, without_marks};
use crate::read::names::{may_be_no_move, split_outside_brackets};
use crate::read::statements::without_ornaments;
use crate::read::table::Separator;
use crate::read::text_line::TextLine;

/// What may come between a state and its target, longest first.
const ARROWS: [&str; 12] =
    ["-->", "->", "=>", "→", "⟶", "⇒", "&=", ":=", "==", "=", ">", ":"];

pub(super) struct Transition {
    pub line: usize,
    pub from: String,
    /// The symbol and the target, in the order that they were written.
    pub middle: String,
    pub last: String,
    pub shape: Shape,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Shape {
    /// Three fields with this between them, which do not say which is the symbol.
    Fields(char),
    /// It has an arrow or an equals sign, so the symbol is certainly `middle`.
    Spelt,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Order {
    SymbolSecond,
    SymbolLast,
}

impl Order {
    /// The order that a heading such as `From, Input, To` gives.
    pub fn in_heading(line: &TextLine) -> Option<Self> {
        let (_, cells) = fields(&line.text)?;
        let says = |cell: &str, list: &[&str]| {
            words(cell).iter().any(|it| list.contains(&&**it))
        };
        let is_state = |cell| {
            says(
                cell,
                &[
                    "state", "from", "to", "source", "target", "current", "next",
                    "src", "dst",
                ],
            )
        };
        let is_input = |cell| {
            let list = [
                "input",
                "symbol",
                "read",
                "label",
                "on",
                "character",
                "char",
                "letter",
            ];
            says(cell, &list)
                && !is_state(cell)
                && words(cell).iter().all(|it| it.len() > 1)
        };
        match &cells[..] {
            [from, input, to] if is_state(from) && is_input(input) && is_state(to) => {
                Some(Self::SymbolSecond)
            }
            [from, to, input] if is_state(from) && is_state(to) && is_input(input) => {
                Some(Self::SymbolLast)
            }
            _ => None,
        }
    }
}

impl Transition {
    pub fn symbol_and_target(&self, order: Order) -> (&str, &str) {
        match order {
            Order::SymbolSecond => (&self.middle, &self.last),
            Order::SymbolLast => (&self.last, &self.middle),
        }
    }

    pub fn has_a_symbol(&self) -> bool {
        is_symbol(&self.middle, None)
            || self.shape != Shape::Spelt && is_symbol(&self.last, None)
    }
}

pub(super) fn is_symbol(text: &str, alphabet: Option<&SymbolSet>) -> bool {
    // Reading a class is slow, and is left until we know that this is a list.
    let is_class = text.starts_with('[') && text.ends_with(']');
    text.is_empty() || is_class || edge::choices(text, alphabet).is_ok()
}

/// Whether it is such as `δ(q, a, Z) = (q, AZ)`.
pub(super) fn has_a_stack(line: &str) -> bool {
    let call =
        without_ornaments(line).strip_prefix("δ(").and_then(|it| it.split_once(')'));
    call.is_some_and(|(arguments, _)| split_outside_brackets(arguments, ",").len() == 3)
}

/// The transitions on a line. There may be several, if each is in parentheses.
pub(super) fn in_line(TextLine { number, text }: &TextLine) -> Vec<Transition> {
    let text = without_ornaments(text).trim_end_matches([',', ';', '.']);
    let made = |shape, [from, middle, last]: [&str; 3]| Transition {
        line: *number,
        from: from.trim().into(),
        middle: middle.trim().into(),
        last: last.trim().trim_end_matches([',', ';']).into(),
        shape,
    };
    if let Some(all) = applications(text).or_else(|| moves_of_one_state(text)) {
        return all.into_iter().map(|parts| made(Shape::Spelt, parts)).collect();
    }
    if let Some(all) = tuples(text) {
        return all.into_iter().map(|parts| made(Shape::Fields('('), parts)).collect();
    }
    let arrow =
        labelled_arrow(text).or_else(|| plain_arrow(text)).or_else(|| in_words(text));
    if let Some(parts) = arrow.filter(|[from, _, to]| are_names(from) && are_names(to))
    {
        return vec![made(Shape::Spelt, parts)];
    }
    match fields(text) {
        Some((separator, cells)) if cells.len() >= 3 => {
            vec![made(
                Shape::Fields(separator),
                [&cells[0], &cells[1], &cells[2..].join(",")],
            )]
        }
        _ => Vec::new(),
    }
}

/// Whether it is a name or a set of them, and not prose or a part of a drawing.
fn are_names(text: &str) -> bool {
    let names = without_marks(text).0;
    let is_one_word = |name: &&str| split_outside_brackets(name, " ").len() == 1;
    !names.contains(['→', '>', '─', '|'])
        && split_outside_brackets(names, ",").iter().all(is_one_word)
}

/// `δ(p, a) = q`, or several of those, or `(p, a) -> q`.
fn applications(text: &str) -> Option<Vec<[&str; 3]>> {
    let (before, _) = text.split_once('(')?;
    // A word or two may lead in, as in `and δ(…)` and `Transitions: δ(…)`.
    let (lead, function) =
        before.trim_end().rsplit_once(' ').unwrap_or(("", before.trim_end()));
    let name = function.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    // The function may be called anything short, and a wrong code page makes δ into ä.
    let is_delta =
        name == "δ" || name.starts_with("δ_") || name.eq_ignore_ascii_case("delta");
    let has_a_short_lead = is_delta && lead.split_whitespace().count() <= 2;
    if !(has_a_short_lead || lead.is_empty() && name.chars().count() <= 1) {
        return None;
    }
    let opening = text[lead.len()..=before.len()].trim_start();
    let pieces: Vec<&str> = match function {
        "" => vec![&text[before.len() + 1..]],
        _ => text.split(opening).skip(1).collect(),
    };
    let mut all: Vec<[&str; 3]> =
        pieces.into_iter().map(application).collect::<Option<_>>()?;
    // In `δ(p, a) = δ(p, b) = q` the last target is that of all.
    for index in (1..all.len()).rev() {
        if all[index - 1][2].is_empty() {
            all[index - 1][2] = all[index][2];
        }
    }
    Some(all)
}

/// `p: a -> q, b -> r`.
fn moves_of_one_state(text: &str) -> Option<Vec<[&str; 3]>> {
    let (from, moves) = text.split_once(':')?;
    let one = |piece| {
        let (symbol, to) = str::split_once(piece, "->").or(piece.split_once('→'))?;
        Some([from, symbol.trim().trim_start_matches("on "), to])
    };
    let all: Vec<_> = split_outside_brackets(moves, ",;")
        .into_iter()
        .map(one)
        .collect::<Option<_>>()?;
    (all.len() > 1 && are_names(from)).then_some(all)
}

/// `From p on a go to q`, and the like.
fn in_words(text: &str) -> Option<[&str; 3]> {
    const FILLERS: [&str; 12] = [
        "from", "in", "state", "on", "input", "reading", "go", "goes", "move", "moves",
        "to", "we",
    ];

    let words: Vec<&str> =
        text.split([' ', ',']).filter(|word| !word.is_empty()).collect();
    let is_filler =
        |word: &&str| FILLERS.iter().any(|it| word.eq_ignore_ascii_case(it));
    let place =
        |wanted: &str| words.iter().position(|word| word.eq_ignore_ascii_case(wanted));
    let (on, to) = (place("on")?, place("to")?);
    let [from, second, third] =
        Vec::from_iter(words.iter().copied().filter(|it| !is_filler(it)))[..]
    else {
        return None;
    };
    Some(if on < to { [from, second, third] } else { [from, third, second] })
}

/// `p, a) = q`.
fn application(text: &str) -> Option<[&str; 3]> {
    let from = split_outside_brackets(text, ",")[0];
    if from.contains(')') && !from.contains('(') {
        return None; // It is `p(a) -> q, r`, which has one argument.
    }
    let rest =
        text.trim_start()[from.len()..].trim_start().strip_prefix(',')?.trim_start();
    // The symbol itself may be a parenthesis.
    let close = rest.char_indices().skip(1).find(|it| it.1 == ')')?.0;
    let after = rest[close + 1..].trim_start();
    let target = ARROWS.iter().find_map(|arrow| after.strip_prefix(arrow))?;
    Some([from, &rest[..close], target.trim().trim_end_matches(" and")])
}

/// `(p, a, q)`, or a set of those.
fn tuples(text: &str) -> Option<Vec<[&str; 3]>> {
    let set = text.split_once('=').map_or(text, |(_, set)| set);
    let set = set.trim_matches(['{', '}', ' ']);
    let one = |tuple| {
        let inside = str::strip_prefix(tuple, '(')?.strip_suffix(')')?;
        split_outside_brackets(inside, ",").try_into().ok()
    };
    let pieces =
        split_outside_brackets(set, ",; ").into_iter().filter(|it| !it.is_empty());
    pieces.map(one).collect::<Option<Vec<_>>>().filter(|all| !all.is_empty())
}

/// `p -a-> q`, `p --a--> q` or `p —(a)→ q`.
fn labelled_arrow(text: &str) -> Option<[&str; 3]> {
    let is_dash = |sign: char| "-–—─".contains(sign);
    let after_marks = text.len() - after_usual_marks(text).0.len();
    let shaft = after_marks + text[after_marks..].find(is_dash)?;
    let (label, target) = text[shaft..].split_once(['>', '→'])?;
    let label = label.trim_matches(is_dash).trim();
    let inside = |open, close| label.strip_prefix(open)?.strip_suffix(close);
    let label = inside('(', ')')
        .or(inside('[', ']').filter(|it| it.len() == 1))
        .unwrap_or(label);
    (!label.is_empty() && shaft > after_marks).then_some([
        &text[..shaft],
        label,
        target,
    ])
}

/// `p, a -> q`, `p(a) => q` and `p:a>q`; or `p -> q : a` and `p -> q on a`.
fn plain_arrow(text: &str) -> Option<[&str; 3]> {
    let after_marks = text.len() - after_usual_marks(text).0.len();
    let (arrow, at) = ARROWS.iter().find_map(|arrow| {
        Some((arrow, after_marks + text[after_marks..].find(arrow)?))
    })?;
    let (left, right) = (text[..at].trim(), text[at + arrow.len()..].trim());
    if right.is_empty() || text.contains('|') {
        return None;
    }
    if let Some((from, symbol)) = two_things(left, after_marks) {
        let target = right.strip_prefix('(').and_then(|it| it.strip_suffix(')'));
        let target = target.filter(|it| !it.contains(',')).unwrap_or(right);
        // `Problem 1: the answer` and `Homework 2: Kim` have the same shape.
        let is_firm = *arrow != ":" || !left.contains(' ') || left.contains(',');
        return (is_symbol(symbol, None) && is_firm).then_some([from, symbol, target]);
    }
    if ["=", ":"].contains(arrow) {
        return None;
    }
    if let Some((symbol, target)) = right.split_once(arrow) {
        return Some([left, symbol, target]);
    }
    let (target, symbol) = right
        .split_once(" on input ")
        .or(right.split_once(" on "))
        .or_else(|| two_things(right, 0))?;
    (is_symbol(symbol.trim(), None) && !may_be_no_move(target))
        .then_some([left, symbol, target])
}

/// `p, a`, `p: a`, `p a`, `p(a)` or `p [a]`. The first `skip` bytes are marks.
fn two_things(text: &str, skip: usize) -> Option<(&str, &str)> {
    let name = split_outside_brackets(text.get(skip..)?, ",: \t")[0];
    let (first, second) = match text.split_at(skip + name.len()) {
        (_, "") => text.strip_suffix(')')?.split_once('(')?,
        (first, rest) => {
            (first, rest.trim_start().trim_start_matches([',', ':']).trim_start())
        }
    };
    let inside = |open, close| second.strip_prefix(open)?.strip_suffix(close);
    let second = inside('(', ')')
        .or(inside('[', ']').filter(|it| !it.contains('-')))
        .unwrap_or(second);
    (!first.is_empty() && !second.is_empty()).then_some((first, second))
}

/// The line cut at bars, tabs, semicolons, commas or spaces: the first to give three
/// cells.
fn fields(text: &str) -> Option<(char, Vec<String>)> {
    let separators = [
        ('|', Separator::Bar),
        ('\t', Separator::Field('\t')),
        (';', Separator::Field(';')),
        (',', Separator::Field(',')),
        (' ', Separator::Spaces),
    ];
    separators.into_iter().find_map(|(sign, separator)| {
        let text = if sign == '|' { text.trim().trim_matches('|') } else { text };
        let mut cells = separator.cut(text).0;
        // A spreadsheet pads every row to the width of the widest.
        while cells.last().is_some_and(String::is_empty) {
            cells.pop();
        }
        if sign == ' ' && cells.len() > 3 && after_usual_marks(&cells[0]).0.is_empty() {
            let marks = cells.remove(0);
            cells[0].insert_str(0, &marks);
        }
        // In `p a q1,q2,q3` it is the spaces that part the fields.
        let is_spaced = sign == ',' && cells.first()?.split_whitespace().count() > 2;
        let has_a_name = !after_usual_marks(cells.first()?).0.is_empty();
        (cells.len() >= 3 && has_a_name && !is_spaced).then_some((sign, cells))
    })
}
