//! Printing what is found in one input.

use std::io::{self, IsTerminal, Write};
use std::ops::Range;

use anstyle::{AnsiColor, Style};
use ch01_automata::visible;
use serde::Serialize;

use super::Args;
use super::lines::{Numbering, without_break};
use super::patterns::{Patterns, splits};

const MATCH: Style = AnsiColor::Red.on_default().bold();
const FILE: Style = AnsiColor::Magenta.on_default();
const NUMBER: Style = AnsiColor::Green.on_default();

pub struct Printer<'a> {
    args: &'a Args,
    patterns: &'a Patterns,
    /// The name to print before each result, if one is wanted.
    file: Option<&'a str>,
    on_terminal: bool,
    in_colour: bool,
    /// The length of a byte-order mark that was dropped. Offsets in JSON still count
    /// it, so that they are offsets in the file.
    pub mark_length: usize,
}

#[derive(Serialize)]
struct Record<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<&'a str>,
    line: u64,
    start: usize,
    end: usize,
    groups: Vec<Option<[usize; 2]>>,
}

impl<'a> Printer<'a> {
    pub fn new(args: &'a Args, patterns: &'a Patterns, file: Option<&'a str>) -> Self {
        let on_terminal = io::stdout().is_terminal();
        let in_colour = on_terminal
            && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        Self { args, patterns, file, on_terminal, in_colour, mark_length: 0 }
    }

    /// Whether anything is printed for each thing that is found.
    fn shows_each(&self) -> bool {
        !(self.args.count || self.args.quiet || self.args.files_with_matches)
    }

    /// Prints a line that has been chosen. `raw` has its line break, if it had one.
    pub fn line(&self, number: u64, raw: &[u8], out: &mut dyn Write) -> io::Result<()> {
        if !self.shows_each() {
            return Ok(());
        }
        let text = without_break(raw);
        if self.args.json || self.args.only_matching {
            let mark_length = if number == 1 { self.mark_length } else { 0 };
            return self
                .matches(text, |_| number, mark_length, u64::MAX, out)
                .map(drop);
        }
        self.label(number, out)?;
        let mut printed = 0;
        if self.in_colour && !self.args.invert_match {
            for span in self.patterns.spans(text).filter(|span| !span.is_empty()) {
                self.text(&text[printed..span.start], Style::new(), out)?;
                self.text(&text[span.clone()], MATCH, out)?;
                printed = span.end;
            }
        }
        self.text(&text[printed..], Style::new(), out)?;
        let line_break = &raw[text.len()..];
        out.write_all(if line_break.is_empty() { b"\n" } else { line_break })
    }

    /// Prints up to `limit` matches in a whole text, and returns how many.
    pub fn whole(
        &self,
        text: &[u8],
        limit: u64,
        out: &mut dyn Write,
    ) -> io::Result<u64> {
        let mut numbering = Numbering::new(text, 1);
        self.matches(text, |at| numbering.at(at), self.mark_length, limit, out)
    }

    /// Prints what is said once for an input.
    pub fn finish(
        &self,
        name: &str,
        count: u64,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        if self.args.quiet {
            Ok(())
        } else if self.args.files_with_matches && count > 0 {
            self.text(name.as_bytes(), FILE, out)?;
            out.write_all(b"\n")
        } else if self.args.count && !self.args.files_with_matches {
            self.file_label(out)?;
            writeln!(out, "{count}")
        } else {
            Ok(())
        }
    }

    /// Prints each match by itself, up to `limit` of them, and returns how many.
    fn matches(
        &self,
        text: &[u8],
        mut line_at: impl FnMut(usize) -> u64,
        mark_length: usize,
        limit: u64,
        out: &mut dyn Write,
    ) -> io::Result<u64> {
        let limit = limit.try_into().unwrap_or(usize::MAX);
        let mut count = 0;
        if self.args.json && self.shows_each() {
            let all = self.patterns.exact.captures_iter(text);
            for groups in
                all.filter(|it| !splits(text, it.get_match().range())).take(limit)
            {
                let offsets = |span: Range<usize>| {
                    [span.start, span.end].map(|at| at + mark_length)
                };
                let span = groups.get_match().range();
                let [start, end] = offsets(span.clone());
                let groups =
                    groups.iter().map(|group| Some(offsets(group?.range()))).collect();
                let record = Record {
                    file: self.file,
                    line: line_at(span.start),
                    start,
                    end,
                    groups,
                };
                serde_json::to_writer(&mut *out, &record)?;
                out.write_all(b"\n")?;
                count += 1;
            }
            return Ok(count);
        }
        for span in self.patterns.spans(text).take(limit) {
            count += 1;
            if !span.is_empty() && self.shows_each() {
                self.label(line_at(span.start), out)?;
                self.text(&text[span], MATCH, out)?;
                out.write_all(b"\n")?;
            }
        }
        Ok(count)
    }

    fn label(&self, number: u64, out: &mut dyn Write) -> io::Result<()> {
        self.file_label(out)?;
        if self.args.line_number {
            self.text(number.to_string().as_bytes(), NUMBER, out)?;
            out.write_all(b":")?;
        }
        Ok(())
    }

    fn file_label(&self, out: &mut dyn Write) -> io::Result<()> {
        let Some(file) = self.file else { return Ok(()) };
        self.text(file.as_bytes(), FILE, out)?;
        out.write_all(b":")
    }

    /// Writes the bytes as they are, unless they might drive a terminal.
    fn text(&self, text: &[u8], style: Style, out: &mut dyn Write) -> io::Result<()> {
        if !self.on_terminal {
            return out.write_all(text);
        }
        let style = if self.in_colour { style } else { Style::new() };
        write!(out, "{style}")?;
        for chunk in text.utf8_chunks() {
            let is_unsafe =
                |symbol: char| symbol.is_control() && !"\t\n".contains(symbol);
            for piece in chunk.valid().split_inclusive(is_unsafe) {
                let plain = piece.trim_end_matches(is_unsafe);
                write!(out, "{plain}{}", visible(&piece[plain.len()..]))?;
            }
            chunk.invalid().iter().try_for_each(|byte| write!(out, "\\x{byte:02X}"))?;
        }
        write!(out, "{style:#}")
    }
}
