//! Cutting a table's text into lines and cells.

use unicode_width::UnicodeWidthStr;

use crate::notation::signs::is_epsilon;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::read) enum Separator {
    /// Markdown, or a table ruled like it.
    Bar,
    /// As a spreadsheet saves it.
    Field(char),
    /// Two spaces or a tab, so that a name may have a single space in it.
    WideSpaces,
    Spaces,
}

pub(super) struct Line<'a> {
    /// From 1.
    pub number: usize,
    pub text: &'a str,
    /// Trimmed, and with the separator's own quoting undone.
    pub cells: Vec<String>,
    /// If the cells are aligned with spaces: how far from the left each begins.
    pub indents: Vec<usize>,
}

impl Separator {
    pub const ALL: [Self; 6] = [
        Self::Bar,
        Self::Field('\t'),
        Self::Field(';'),
        Self::Field(','),
        Self::WideSpaces,
        Self::Spaces,
    ];

    pub fn is_spaces(self) -> bool {
        matches!(self, Self::WideSpaces | Self::Spaces)
    }

    /// A line's cells, and where they begin if they are aligned with spaces.
    pub fn cut(self, line: &str) -> (Vec<String>, Vec<usize>) {
        match self {
            Self::Bar => (between_bars(line), Vec::new()),
            Self::Field(separator) => (fields(line, separator), Vec::new()),
            Self::WideSpaces => between_spaces(line, true),
            Self::Spaces => between_spaces(line, false),
        }
    }

    /// The lines that say something: not blank, a comment, a rule between rows, or the
    /// prose around a Markdown table.
    pub(super) fn lines(self, text: &str) -> impl Iterator<Item = Line<'_>> {
        let has_outer_bars = self == Self::Bar
            && text
                .lines()
                .any(|line| line.trim_start().starts_with('|') && is_rule(line));
        let (mut in_comment, mut after_bars) = (false, false);
        text.lines().zip(1..).filter_map(move |(text, number)| {
            let start = text.trim();
            let is_comment = in_comment
                || ["#", "//", "<!--", "```", "~~~"]
                    .iter()
                    .any(|c| start.starts_with(c));
            in_comment =
                (in_comment || start.starts_with("<!--")) && !start.contains("-->");

            // A line that touches the table is one of its rows, and a lone symbol its
            // header.
            let has_bars = if has_outer_bars {
                start.starts_with('|')
            } else {
                start.contains('|')
            };
            let belongs = std::mem::replace(&mut after_bars, has_bars) || has_bars;
            let is_prose =
                self == Self::Bar && !belongs && start.parse::<char>().is_err();
            if is_comment || is_prose || is_rule(text) {
                return None;
            }
            let (cells, indents) = self.cut(text);
            let is_blank = cells.iter().all(String::is_empty);
            let is_quoted_comment =
                start.starts_with("\"#") && matches!(self, Self::Field(_));
            (!is_blank && !is_quoted_comment).then_some(Line {
                number,
                text,
                cells,
                indents,
            })
        })
    }
}

/// Whether a line is only a rule drawn with boxes, or with what a keyboard has.
pub(in crate::read) fn is_any_rule(line: &str) -> bool {
    let is_box = |c: char| ('\u{2500}'..='\u{257F}').contains(&c);
    let is_stroke = |c: char| is_box(c) || "-=+|:_~".contains(c) || c.is_whitespace();
    is_rule(line)
        || (line.chars().all(is_stroke)
            && (line.contains(is_box) || line.contains("___")))
}

fn is_rule(line: &str) -> bool {
    line.chars().all(|c| "-=+|:─┼".contains(c) || c.is_whitespace())
        && ["--", "==", "──", "|-|", ":-"].iter().any(|stroke| line.contains(stroke))
}

/// The characters of `text` with their offsets, and whether each is outside all braces
/// and quotes.
pub(super) fn outside(text: &str) -> impl Iterator<Item = (usize, char, bool)> {
    let (mut depth, mut quoted, mut escaped) = (0usize, false, false);
    let (last_brace, last_quote) = (text.rfind('}'), text.rfind('"'));
    let (mut previous, mut in_class) = (' ', false);
    text.char_indices().map(move |(at, symbol)| {
        let is_outside = depth == 0 && !quoted;
        // In a class such as `[;{]`, a brace or a quote is only a symbol.
        in_class = if previous.is_whitespace() { symbol == '[' } else { in_class };
        let may_open =
            !in_class && (previous.is_whitespace() || "{,;*>→".contains(previous));
        match symbol {
            _ if escaped => escaped = false,
            '\\' if quoted => escaped = true,
            '"' if quoted => quoted = false,
            '"' => quoted = may_open && Some(at) < last_quote,
            '{' if !quoted && may_open && Some(at) < last_brace => depth += 1,
            '}' if !quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        previous = symbol;
        (at, symbol, is_outside)
    })
}

fn between_spaces(line: &str, wide: bool) -> (Vec<String>, Vec<usize>) {
    let (mut cells, mut indents): (Vec<String>, _) = (Vec::new(), Vec::new());
    let (mut gap, mut indent, mut measured) = (Some(0), 0, 0);
    let mut previous = ' ';
    for (at, symbol, is_outside) in outside(line) {
        let after_space = std::mem::replace(&mut previous, symbol).is_whitespace();
        if is_outside && symbol.is_whitespace() {
            gap = gap.or(Some(at));
            continue;
        }
        let (spaces, rest) =
            (gap.take().map(|start| &line[start..at]), &line[at + symbol.len_utf8()..]);
        let stands_alone = is_outside
            && after_space
            && rest.chars().next().is_none_or(char::is_whitespace);
        let is_comment = (symbol == '#' && is_prose(rest))
            || (symbol == '/' && rest.starts_with("/ "));
        if is_outside && after_space && is_comment {
            break;
        } else if stands_alone && "|│".contains(symbol) {
            // A line ruled between the names and the moves.
            gap = Some(at);
            continue;
        }
        match (cells.last_mut(), spaces) {
            (Some(cell), None) => cell.push(symbol),
            (Some(cell), Some(" " | "\u{A0}"))
                if wide || (cell.ends_with(',') && cell.len() > 1) =>
            {
                cell.extend([' ', symbol]);
            }
            _ => {
                indent += line[measured..at].width();
                measured = at;
                cells.push(symbol.into());
                indents.push(indent);
            }
        }
    }
    (cells, if line.contains(['\t', '|']) { Vec::new() } else { indents })
}

/// Whether the text after a `#` is a comment, and not more columns after a symbol `#`.
fn is_prose(text: &str) -> bool {
    let is_word =
        |word: &str| word.chars().take(2).filter(|c| c.is_alphanumeric()).count() == 2;
    text.split_whitespace().take(20).any(|word| is_word(word) && !is_epsilon(word))
}

/// CSV, except that a set in braces holds together even if nobody quoted it.
fn fields(mut line: &str, separator: char) -> Vec<String> {
    let mut fields = Vec::new();
    let mut may_have_sets = true;
    loop {
        line = line.trim_start_matches(|c: char| c != separator && c.is_whitespace());
        let quoted = line.strip_prefix('"').and_then(unquote_field);
        let (field, rest) = quoted.unwrap_or_else(|| {
            let plain = line.find(separator).unwrap_or(line.len());
            let is_open = may_have_sets
                && line[..plain].contains('{')
                && !line[..plain].contains(['}', '[']);
            let close = is_open.then(|| line.find('}')).flatten();
            may_have_sets &= !is_open || close.is_some();
            let (set, rest) = line.split_at(close.unwrap_or(plain));
            (set.into(), rest)
        });
        let (tail, rest) =
            rest.split_once(separator).map_or((rest, None), |(a, b)| (a, Some(b)));
        fields.push((field + tail).trim().to_owned());
        match rest {
            Some(rest) => line = rest,
            None => return fields,
        }
    }
}

/// The text up to the closing quote, in which two quotes stand for one, and the rest.
fn unquote_field(mut text: &str) -> Option<(String, &str)> {
    let mut field = String::new();
    loop {
        let (piece, rest) = text.split_once('"')?;
        field += piece;
        let Some(rest) = rest.strip_prefix('"') else { return Some((field, rest)) };
        field.push('"');
        text = rest;
    }
}

fn between_bars(line: &str) -> Vec<String> {
    let mut escaped = false;
    let is_bar = |symbol| {
        let is_bar = symbol == '|' && !escaped;
        escaped = !escaped && symbol == '\\';
        is_bar
    };
    line.trim().split(is_bar).map(plain_text).collect()
}

/// A cell of Markdown without its emphasis and escapes. Bold is not a pair of stars.
fn plain_text(cell: &str) -> String {
    let cell = cell.trim();
    if let Some(code) = cell.strip_prefix('`').and_then(|rest| rest.strip_suffix('`')) {
        return code.replace('`', "").replace(r"\|", "|");
    }
    let (mut text, mut symbols) = (String::new(), cell.chars().peekable());
    let is_bold = cell.matches("**").count() >= 2;
    while let Some(symbol) = symbols.next() {
        match symbol {
            '\\' => {
                text.push(symbols.next_if(char::is_ascii_punctuation).unwrap_or('\\'))
            }
            '*' if is_bold && symbols.next_if_eq(&'*').is_some() => {}
            '`' | '$' if cell.len() > 1 => {}
            _ => text.push(symbol),
        }
    }
    text.trim().into()
}
