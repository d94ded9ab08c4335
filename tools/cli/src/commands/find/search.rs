//! Searching one input.

use std::io::{self, Write};

use ch01_automata::visible;

use super::Args;
use super::input::Input;
use super::lines::{Lines, Numbering};
use super::patterns::Patterns;
use super::print::Printer;
use crate::output::report;

const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// An error in reading spoils one input. One in writing ends the command.
pub enum Failure {
    Reading(io::Error),
    Writing(io::Error),
}

pub struct Search<'a> {
    args: &'a Args,
    patterns: &'a Patterns,
    printer: Printer<'a>,
    name: &'a str,
    /// The lines chosen so far, or the matches in a whole text.
    pub count: u64,
    /// The number of the next line to be read.
    number: u64,
}

impl<'a> Search<'a> {
    pub fn new(
        args: &'a Args,
        patterns: &'a Patterns,
        name: &'a str,
        is_named: bool,
    ) -> Self {
        let printer = Printer::new(args, patterns, is_named.then_some(name));
        Self { args, patterns, printer, name, count: 0, number: 1 }
    }

    pub fn run(
        &mut self,
        mut input: Input,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        let mut is_first = true;
        while self.count < self.limit() {
            // More may be a while in coming, so deliver what has been found.
            out.flush().map_err(Failure::Writing)?;
            let text = if self.args.whole { input.rest() } else { input.lines() };
            let mut text = text.map_err(Failure::Reading)?;
            if text.is_empty() && !self.args.whole {
                break;
            }
            if std::mem::take(&mut is_first) {
                text = self.without_its_mark(text);
            }
            if self.args.whole {
                let found = self.printer.whole(text, self.limit(), out);
                self.count = found.map_err(Failure::Writing)?;
                break;
            }
            self.lines(text, out).map_err(Failure::Writing)?;
        }
        self.printer.finish(self.name, self.count, out).map_err(Failure::Writing)
    }

    /// How many need be found.
    fn limit(&self) -> u64 {
        let one_will_do = self.args.quiet || self.args.files_with_matches;
        let most = if one_will_do { 1 } else { u64::MAX };
        self.args.max_count.map_or(most, |asked| asked.min(most))
    }

    fn without_its_mark<'t>(&mut self, text: &'t [u8]) -> &'t [u8] {
        if text.starts_with(b"\xFF\xFE") || text.starts_with(b"\xFE\xFF") {
            let name = visible(self.name);
            report(
                "warning",
                format_args!(
                    "{name} seems to be UTF-16; convert it to UTF-8 to search its text"
                ),
            );
        }
        let rest = text.strip_prefix(BYTE_ORDER_MARK).unwrap_or(text);
        self.printer.mark_length = text.len() - rest.len();
        rest
    }

    fn lines(&mut self, text: &[u8], out: &mut dyn Write) -> io::Result<()> {
        let lines = Lines::new(text, self.patterns);
        let needs_numbers = self.args.line_number || self.args.json;
        let mut numbering = Numbering::new(text, self.number);
        let mut number_at = |at| if needs_numbers { numbering.at(at) } else { 0 };
        let limit = self.limit();

        let mut at = 0;
        while at < text.len() && self.count < limit {
            let matching = lines.next_match(at).unwrap_or(text.len()..text.len());
            if self.args.invert_match {
                // None of the lines before that one has a match.
                while at < matching.start && self.count < limit {
                    let end = lines.end_of_line(at);
                    self.count += 1;
                    self.printer.line(number_at(at), &text[at..end], out)?;
                    at = end;
                }
            } else if !matching.is_empty() {
                self.count += 1;
                self.printer.line(
                    number_at(matching.start),
                    &text[matching.clone()],
                    out,
                )?;
            }
            at = matching.end;
        }
        self.number = number_at(text.len());
        Ok(())
    }
}
