//! `automata explain`.

use std::io::Write;

use anyhow::Result;
use automata_formats::explain::{Error, explain};
use clap::ValueEnum;

use crate::language::Options;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata explain '(a|b)*abb'
  automata explain --syntax textbook '(0+1)*01' --format markdown")]
pub struct Args {
    /// The language, as a pattern
    lang: String,

    /// How to write the working
    #[arg(long, value_enum, default_value = "text")]
    format: Format,

    #[command(flatten)]
    options: Options,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Markdown,
}

pub fn run(Args { lang, format, options }: Args, out: &mut dyn Write) -> Result<()> {
    // Reading it as every command does gives the same errors and hints.
    options.nfa(&lang)?;
    let alphabet = options.alphabet.as_ref();
    let document = match explain(&lang, options.syntax(), alphabet, options.limits()) {
        Err(Error::Limit(error)) => return Err(error.into()),
        other => other?,
    };
    match format {
        Format::Text => document.write_text(out)?,
        Format::Markdown => document.write_markdown(out)?,
    }
    Ok(())
}
