//! `automata problems`.

use std::io::Write;

use anyhow::{Context, Result};
use automata_problems::{Family, Generated, Kind, Problem, Spec, built_in};
use ch01_automata::quoted;
use serde::Serialize;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata problems
  automata problems minimize-twins
  automata problems --families
  automata problems determinize@7 --solution
  automata problems --json")]
pub struct Args {
    /// Print this problem in full, or a generated one, FAMILY@SEED [default: list them]
    problem: Option<String>,

    /// Print one JSON array of objects
    #[arg(long)]
    json: bool,

    /// List the families of generated problems
    #[arg(long, conflicts_with_all = ["problem", "json"])]
    families: bool,

    /// Print the problem's solution after it
    #[arg(long, requires = "problem", conflicts_with = "json")]
    solution: bool,
}

#[derive(Serialize)]
struct Record<'a> {
    id: &'a str,
    /// All that a learner needs.
    statement: String,
    chapter: u8,
    difficulty: u8,
    write: Kind,
    alphabet: &'a str,
}

pub fn run(args: Args, out: &mut dyn Write) -> Result<()> {
    let Args { problem, json, families, solution } = args;
    if families {
        for Family { name, title, chapter, .. } in Family::ALL {
            writeln!(out, "ch{chapter:02}  {:17}  {title}", format!("{name}@SEED"))?;
        }
        return Ok(());
    }
    let specs = match &problem {
        Some(id) => vec![find(id)?],
        None => built_in(),
    };
    if json {
        let records = specs.iter().map(|spec @ Spec { id, alphabet, .. }| Record {
            id,
            statement: in_full(spec),
            chapter: spec.chapter,
            difficulty: spec.difficulty,
            write: spec.write,
            alphabet,
        });
        return Ok(writeln!(
            out,
            "{}",
            serde_json::to_string(&Vec::from_iter(records))?
        )?);
    }
    for spec @ Spec { id, chapter, statement, .. } in &specs {
        match problem {
            Some(_) if solution => {
                write!(out, "{}\n\n{}", in_full(spec), solve(spec)?)?
            }
            Some(_) => writeln!(out, "{}", in_full(spec))?,
            None => {
                let stars = "*".repeat(spec.difficulty.into());
                writeln!(out, "ch{chapter:02}  {stars:3}  {id:24}  {statement}")?;
            }
        }
    }
    Ok(())
}

pub fn find(id: &str) -> Result<Spec> {
    automata_problems::find(id)?.with_context(|| {
        format!("there is no problem {}; `automata problems` lists them", quoted(id))
    })
}

fn in_full(spec: &Spec) -> String {
    let mut text = format!("{}\n{}", spec.statement, spec.requirements());
    // The list shows how hard a built-in problem is, but a generated one is in no list.
    if spec.id.contains('@') {
        text += &format!("\nDifficulty: {}.", spec.difficulty_in_words());
    }
    if let Some(table) = spec.given_table() {
        text += &format!("\n\n{}", table.trim_end());
    }
    text
}

fn solve(spec: &Spec) -> Result<String> {
    if spec.id.contains('@') {
        return Ok(format!("Solution\n\n{}", Generated::from_id(&spec.id)?.solution));
    }
    let answer =
        Problem::new(spec.clone())?.model_answer().context("it is too large")?;
    let idea =
        if spec.idea.is_empty() { String::new() } else { format!("{}\n\n", spec.idea) };
    Ok(format!("Solution\n\n{idea}{answer}\n"))
}
