//! The class that is being graded, and what was last worked out about it.

use std::io::{Cursor, Write};

use anyhow::{Context, Result};
use automata_grader::{
    Decisions, Download, Evidence, Grading, Results, Roster, Target,
};
use automata_widgets::Fields;
use ch01_automata::visible;
use maud::html;
use serde_json::{Value, json};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::assignment::Paper;
use crate::intake::Listing;
use crate::transfer::{self, decode, number, place};
use crate::{Shelf, example};

/// How many students are marked between two reports of progress.
const BATCH: usize = 5;

pub const FEEDBACK_ZIP: &str = "feedback.zip";

pub struct Class {
    grading: Grading,
    marked: usize,
    /// The last results, with the text of the decisions that they follow.
    results: Option<(String, Results)>,
    /// The last answer that was looked at, with its student and its problem.
    evidence: Option<([usize; 2], Evidence)>,
}

impl Class {
    /// Sorts the download in the field `listing`, or with none the example's. The
    /// answer says what was found.
    pub fn begin(fields: &Fields, shelf: Shelf) -> Result<(Self, Value)> {
        let assignment = Paper::from_fields(fields)?.read()?;
        let mut download = match fields.get("listing") {
            "" => Download::new(example::files())?,
            listing => serde_json::from_str::<Listing>(listing)?.download(shelf)?,
        };
        let handed_in = download.student_count();
        if !fields.get("roster-name").is_empty() {
            let roster = Roster::from_bytes(&decode(fields.get("roster"))?);
            download =
                roster.and_then(|roster| download.with_roster(&roster)).with_context(
                    || format!("in {}", visible(fields.get("roster-name"))),
                )?;
        }
        let count = download.student_count();
        let found = html! {
            p {
                "Layout: " b { (download.layout().to_string()) } ". Students: " b {
                    (count)
                }
                @if count > handed_in {
                    ", with " (count - handed_in) " from the roster alone"
                }
                "."
            }
            @for warning in download.warnings() { p.note { (warning) } }
        };
        let grading = Grading::new(assignment, download);
        let class = Self { grading, marked: 0, results: None, evidence: None };
        Ok((class, json!({ "shows": found.0, "last": count })))
    }

    pub fn mark_some(&mut self) -> Value {
        self.marked += (0..BATCH).take_while(|_| self.grading.mark_next()).count();
        self.results = None;
        json!({ "step": self.marked })
    }

    /// With the decisions in the field of that name.
    pub fn results(&mut self, fields: &Fields) -> Result<&Results> {
        let text = fields.get("decisions");
        let known = self.results.take().filter(|known| known.0 == text);
        let results = match known {
            Some(known) => known,
            None => (text.into(), self.grading.results(&decisions(fields)?)?),
        };
        Ok(&self.results.insert(results).1)
    }

    /// For the fields `student` and `problem`.
    pub fn evidence(&mut self, fields: &Fields) -> Result<&Evidence> {
        let at @ [student, problem] =
            [place(fields, "student")?, place(fields, "problem")?];
        let evidence = match self.evidence.take().filter(|known| known.0 == at) {
            Some(known) => known,
            None => {
                let evidence = self.grading.evidence(student, problem);
                (at, evidence.context("there is no such answer")?)
            }
        };
        Ok(&self.evidence.insert(evidence).1)
    }

    /// The decisions, without those that do not apply.
    pub fn prune(&self, fields: &Fields) -> Result<Value> {
        let decisions = self.grading.applicable(&decisions(fields)?);
        Ok(json!({ "decisions": decisions.to_string() }))
    }

    /// The decisions, with one about the field `group`, or else about one answer. If
    /// the field `mark` will not do, the comment is saved with the mark in `fallback`.
    pub fn decide(&self, fields: &Fields) -> Result<Value> {
        let (mut decisions, problem) = (decisions(fields)?, place(fields, "problem")?);
        let target = match fields.get("group") {
            "" => Target::Answer { student: place(fields, "student")?, problem },
            fingerprint => Target::Group { problem, fingerprint },
        };
        let mut decide_by = |name: &str| {
            let typed = Some(fields.get(name).trim()).filter(|text| !text.is_empty());
            let mark = typed.map(|text| number(text, "the mark")).transpose()?;
            self.grading.decide(&mut decisions, target, mark, fields.get("comment"))
        };
        let refusal = decide_by("mark").err().map(|error| transfer::fault(&error).0);
        if refusal.is_some() {
            decide_by("fallback")?;
        }
        Ok(json!({ "decisions": decisions.to_string(), "refusal": refusal }))
    }

    /// The file that the field `name` asks for.
    pub fn result_file(&mut self, fields: &Fields) -> Result<Value> {
        let name = fields.get("name");
        let files = &self.results(fields)?.files;
        if name != FEEDBACK_ZIP {
            let file = files.iter().find(|file| file.0 == name);
            return Ok(transfer::file(name, &file.context("there is no such file")?.1));
        }
        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        // The texts are small, and a compressor would make the module larger.
        let stored =
            SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        for (path, bytes) in files.iter().filter(|file| file.0.starts_with("feedback/"))
        {
            archive.start_file(path, stored)?;
            archive.write_all(bytes)?;
        }
        Ok(transfer::file(name, archive.finish()?.into_inner()))
    }
}

fn decisions(fields: &Fields) -> Result<Decisions> {
    Decisions::from_bytes(fields.get("decisions").as_bytes())
        .context("in the stored decisions")
}
