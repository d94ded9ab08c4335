//! Cutting DOT into tokens.

use crate::read::{Remark, excerpt};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token<'a> {
    /// A name or a number, which may be a keyword.
    Bare(&'a str),
    /// What is between double quotes, with its escapes still in it.
    Quoted(&'a str),
    /// What is between the outermost `<` and `>`.
    Html(&'a str),
    /// `->`
    Arrow,
    /// `--`
    Line,
    /// One of `{ } [ ] = ; , : +`.
    Sign(char),
    End,
}

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    rest: &'a str,
    /// The line that `rest` begins on.
    pub line: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1 }
    }

    pub fn next(&mut self) -> Result<Token<'a>, Remark> {
        self.skip_blanks()?;
        let text = self.rest;
        let Some(first) = text.chars().next() else { return Ok(Token::End) };
        let (token, length) = match first {
            _ if text.starts_with("->") => (Token::Arrow, 2),
            _ if text.starts_with("--") => (Token::Line, 2),
            '{' | '}' | '[' | ']' | '=' | ';' | ',' | ':' | '+' => {
                (Token::Sign(first), 1)
            }
            '"' => {
                let close =
                    closing_quote(text).ok_or_else(|| self.unclosed("quote"))?;
                (Token::Quoted(&text[1..close]), close + 1)
            }
            '<' => {
                let close = closing_angle(text).ok_or_else(|| self.unclosed("<"))?;
                (Token::Html(&text[1..close]), close + 1)
            }
            _ if first == '-' || is_in_a_name(first) => {
                let after_first = first.len_utf8();
                let more = text[after_first..].find(|c| !is_in_a_name(c));
                let length = more.map_or(text.len(), |more| after_first + more);
                (Token::Bare(&text[..length]), length)
            }
            _ => {
                let sign = excerpt(&first.to_string());
                return Err(Remark::at(
                    self.line,
                    format!("in DOT, {sign} must be in quotes"),
                ));
            }
        };
        self.advance(length);
        Ok(token)
    }

    fn skip_blanks(&mut self) -> Result<(), Remark> {
        loop {
            self.advance(self.rest.len() - self.rest.trim_start().len());
            if self.rest.starts_with("//") || self.rest.starts_with('#') {
                self.advance(self.rest.find('\n').unwrap_or(self.rest.len()));
            } else if let Some(comment) = self.rest.strip_prefix("/*") {
                let length =
                    comment.find("*/").ok_or_else(|| self.unclosed("comment"))?;
                self.advance(length + "/**/".len());
            } else {
                return Ok(());
            }
        }
    }

    fn advance(&mut self, length: usize) {
        let (passed, rest) = self.rest.split_at(length);
        self.line += passed.matches('\n').count();
        self.rest = rest;
    }

    fn unclosed(&self, what: &str) -> Remark {
        Remark::at(self.line, format!("this {what} is never closed"))
    }
}

fn is_in_a_name(sign: char) -> bool {
    sign.is_ascii_alphanumeric()
        || "_.".contains(sign)
        || !(sign.is_ascii() || sign.is_whitespace())
}

fn closing_quote(text: &str) -> Option<usize> {
    let mut is_escaped = false;
    for (at, byte) in text.bytes().enumerate().skip(1) {
        if byte == b'"' && !is_escaped {
            return Some(at);
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    None
}

fn closing_angle(text: &str) -> Option<usize> {
    let mut depth = 0;
    text.bytes().position(|byte| {
        depth += i32::from(byte == b'<') - i32::from(byte == b'>');
        depth == 0
    })
}
