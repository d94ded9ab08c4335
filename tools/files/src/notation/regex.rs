//! A regex as a course writes it, put into the plain textbook syntax.

use ch01_automata::SymbolSet;
use ch02_thompson::Syntax;

use super::Readings;
use super::signs::{self, EMPTY_SET_LETTERS, is_one_of, is_spelt, unwrapped};

/// Writing out `Σ` and `⁺` stops when the pattern is this long.
const MAX_BYTES: usize = 1 << 18;

/// `Σ` is written out as a union if the alphabet is no larger than this.
const MAX_LISTED: usize = 256;

const RAISED_PLUSES: [&str; 3] = ["⁺", "^+", "^{+}"];
const RAISED_STARS: [&str; 7] =
    ["^*", "^∗", "^{*}", r"^{\ast}", r"^\ast", r"^{\star}", r"^\star"];

/// One piece of a regex.
#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    /// A symbol or an operator, as the textbook syntax writes it.
    Plain(&'a str),
    AnySymbol,
    OneOrMore,
    /// Concatenation in some courses, any symbol to a programmer, or just a full stop.
    Dot,
}

/// The meanings of a pattern whose words are meant to be over `alphabet`, each as a
/// pattern in the same syntax. The Rust syntax has a meaning for every sign already, so
/// there only the quotes come off.
pub fn regex(pattern: &str, syntax: Syntax, alphabet: &SymbolSet) -> Readings {
    let pattern = unwrapped(pattern, alphabet);
    if syntax == Syntax::Textbook {
        return textbook(pattern, alphabet);
    }
    let mut readings = Readings::only(pattern);
    if let Some(before_stop) = pattern.strip_suffix('.') {
        readings.add_unlikely(before_stop.into(), "if its last dot is a full stop");
    }
    readings
}

fn textbook(pattern: &str, alphabet: &SymbolSet) -> Readings {
    let in_latex = pattern.strip_prefix(r"\(").and_then(|it| it.strip_suffix(r"\)"));
    let pattern = in_latex.filter(|_| !alphabet.contains('(')).unwrap_or(pattern);
    let tokens = tokens_of(pattern, alphabet, false);

    let is_wild = has_dot_that_joins_nothing(&tokens);
    let mut readings = Readings::only(write(&tokens, is_wild, alphabet));
    if is_wild {
        let guess = "a dot here cannot be concatenation, so each is read as any symbol";
        readings.guess = Some(guess.into());
    } else if tokens.contains(&Token::Dot) {
        readings.add_unlikely(write(&tokens, true, alphabet), "if a dot is any symbol");
    }
    if is_wild && let Some((Token::Dot, before_stop)) = tokens.split_last() {
        let text = write(before_stop, true, alphabet);
        readings.add_unlikely(text, "if its last dot is a full stop");
    }

    let with_names = write(&tokens_of(pattern, alphabet, true), is_wild, alphabet);
    readings.add_unlikely(with_names, "if a name such as eps is the empty word");
    readings
}

/// With `prefer_names`, a name such as `eps` is a sign even if the alphabet spells it.
fn tokens_of<'a>(
    mut rest: &'a str,
    alphabet: &SymbolSet,
    prefer_names: bool,
) -> Vec<Token<'a>> {
    let mut tokens = Vec::new();
    while !rest.is_empty() {
        if let Some((members, after)) = set_at(rest, alphabet) {
            let members =
                members.into_iter().map(|member| short_sign(member, alphabet));
            let union = members.flat_map(|member| [Token::Plain("+"), member]).skip(1);
            tokens.extend(
                [Token::Plain("(")].into_iter().chain(union).chain([Token::Plain(")")]),
            );
            rest = after;
            continue;
        }
        let (length, token) =
            long_sign(rest, alphabet, prefer_names).unwrap_or_else(|| {
                let first = first_symbol(rest);
                (first.len(), short_sign(first, alphabet))
            });
        tokens.push(token);
        rest = &rest[length..];
    }
    tokens
}

/// The members of a set such as `{0, 1}` that `text` begins with, and what follows it.
fn set_at<'a>(text: &'a str, alphabet: &SymbolSet) -> Option<(Vec<&'a str>, &'a str)> {
    const MAX_BYTES: usize = 200;

    let inside = text.strip_prefix('{').filter(|_| !alphabet.contains('{'))?;
    let close = inside.bytes().take(MAX_BYTES).position(|byte| byte == b'}')?;
    let members: Vec<&str> = inside[..close].split(',').map(str::trim).collect();
    // `{1}` and `{1,2}` could be counts, so only the whole alphabet is beyond doubt.
    let is_the_alphabet =
        members.len() > 1 && SymbolSet::from(&*members.concat()) == *alphabet;
    let are_symbols = members.iter().all(|member| member.chars().count() == 1);
    (is_the_alphabet && are_symbols).then(|| (members, &inside[close + 1..]))
}

/// The sign of several characters that `text` begins with, and its length.
fn long_sign(
    text: &str,
    alphabet: &SymbolSet,
    prefer_names: bool,
) -> Option<(usize, Token<'static>)> {
    let found = |spellings: &[&str]| {
        let spelling =
            spellings.iter().find(|spelling| text.starts_with(**spelling))?;
        // If ^ is a symbol, then ^* is any number of them.
        let could_be_symbols =
            is_spelt(spelling.trim_end_matches(['*', '+']), alphabet);
        (!could_be_symbols).then_some(spelling.len())
    };
    if let Some(length) = found(&RAISED_PLUSES) {
        return Some((length, Token::OneOrMore));
    }
    if let Some(length) = found(&RAISED_STARS) {
        return Some((length, Token::Plain("*")));
    }
    if let Some(length) = found(&["{}"]) {
        return Some((length, Token::Plain("∅")));
    }
    if let Some((length, printed)) = command(text)
        && !is_spelt(&text[..length], alphabet)
    {
        return Some((length, short_sign(printed, &SymbolSet::default())));
    }
    let name = signs::epsilon_name_at(text)?;
    (prefer_names || !is_spelt(name, alphabet))
        .then_some((name.len(), Token::Plain("ε")))
}

/// The LaTeX command that `text` begins with: its length, and the sign that it prints.
fn command(text: &str) -> Option<(usize, &'static str)> {
    /// No command that we know has a longer name.
    const MAX_NAME: usize = 16;

    // LaTeX needs a space in `a\cup b`, but people who only imitate it leave that out.
    let name = signs::command_name(text)?;
    (3..=name.len().min(MAX_NAME)).rev().find_map(|length| {
        signs::printed_by(&name[..length]).map(|printed| (length + 1, printed))
    })
}

/// What one character means.
fn short_sign<'a>(text: &'a str, alphabet: &SymbolSet) -> Token<'a> {
    match text {
        _ if is_spelt(text, alphabet) => Token::Plain(text),
        _ if signs::could_be_epsilon(text) => Token::Plain("ε"),
        _ if signs::is_sigma(text) => Token::AnySymbol,
        _ if is_one_of(text, EMPTY_SET_LETTERS) => Token::Plain("∅"),
        "U" | "u" | "⋃" | "∣" | "＋" => Token::Plain("+"),
        "⋆" | "＊" => Token::Plain("*"),
        "（" => Token::Plain("("),
        "）" => Token::Plain(")"),
        "∙" | "•" | "◦" => Token::Plain("·"),
        // Copying from a web page brings along spaces of no width.
        "\u{200B}" | "\u{2060}" | "\u{FEFF}" => Token::Plain(""),
        "." => Token::Dot,
        _ => Token::Plain(text),
    }
}

/// One symbol or operator, with its escape if it has one.
fn first_symbol(text: &str) -> &str {
    /// As in `\u{10FFFF}`.
    const LONGEST_ESCAPE: usize = 10;

    let count = match text.strip_prefix('\\') {
        Some(rest) if rest.starts_with("u{") => {
            let close = text.chars().take(LONGEST_ESCAPE).position(|sign| sign == '}');
            close.map_or(2, |close| close + 1)
        }
        Some(_) => 2,
        None => 1,
    };
    text.char_indices().nth(count).map_or(text, |(end, _)| &text[..end])
}

/// Whether some dot lacks an operand on one side, as in `0.*1`. A dot at the very end
/// does not count, since it may be a full stop.
fn has_dot_that_joins_nothing(tokens: &[Token]) -> bool {
    let is_blank =
        |token: &Token| matches!(token, Token::Plain(s) if s.trim().is_empty());
    let tokens: Vec<Token> =
        tokens.iter().copied().filter(|it| !is_blank(it)).collect();
    let ends_an_operand = |token: Token| match token {
        Token::Plain(text) => !is_one_of(text, "(+|∪·∘⋅"),
        Token::AnySymbol | Token::OneOrMore => true,
        Token::Dot => false,
    };
    let begins_an_operand = |token: Token| match token {
        Token::Plain(text) => !is_one_of(text, ")*∗+|∪·∘⋅"),
        Token::AnySymbol => true,
        Token::OneOrMore | Token::Dot => false,
    };
    tokens.first() == Some(&Token::Dot)
        || tokens.windows(2).any(|pair| match (pair[0], pair[1]) {
            (Token::Dot, next) => !begins_an_operand(next),
            (previous, Token::Dot) => !ends_an_operand(previous),
            _ => false,
        })
}

/// The tokens in the textbook syntax, which has no sign for "any symbol" or for "one or
/// more". A sign that cannot be written out stays as it is, and so is later found to be
/// outside the alphabet.
fn write(tokens: &[Token], dot_is_wild: bool, alphabet: &SymbolSet) -> String {
    let any_symbol = union_of(alphabet);
    let mut pattern = String::new();
    // Where each open group begins in `pattern`, and where the last operand does.
    let (mut opens, mut operand) = (Vec::new(), 0);
    for &token in tokens {
        let has_room = pattern.len() < MAX_BYTES;
        let any_symbol = any_symbol.as_deref().filter(|_| has_room);
        let text = match token {
            Token::Plain(text) => text,
            Token::AnySymbol => any_symbol.unwrap_or("Σ"),
            Token::Dot if dot_is_wild => any_symbol.unwrap_or("."),
            Token::Dot => "",
            Token::OneOrMore if has_room => {
                // r⁺ is rr*.
                pattern.extend_from_within(operand..);
                "*"
            }
            Token::OneOrMore => "⁺",
        };
        match text.trim() {
            "(" => opens.push(pattern.len()),
            ")" => operand = opens.pop().unwrap_or(0),
            "" | "*" | "∗" => {}
            _ => operand = pattern.len(),
        }
        pattern += text;
    }
    pattern
}

/// The union of the alphabet's symbols, if they are few enough to write out.
fn union_of(alphabet: &SymbolSet) -> Option<String> {
    if alphabet.len() > MAX_LISTED {
        return None;
    }
    let escaped = |symbol: char| match symbol.is_ascii_alphanumeric() {
        true => symbol.to_string(),
        false => symbol.escape_unicode().to_string(),
    };
    Some(format!("({})", Vec::from_iter(alphabet.iter().map(escaped)).join("+")))
}
