//! Numbers, bytes and errors, as they go between the page and the module in JSON
//! strings.

use anyhow::{Context, Result};
use automata_widgets::Fields;
use base64::prelude::{BASE64_STANDARD, Engine};
use maud::{Markup, html};
use serde_json::{Value, json};

pub fn encode(bytes: impl AsRef<[u8]>) -> String {
    BASE64_STANDARD.encode(bytes)
}

pub fn decode(text: &str) -> Result<Vec<u8>> {
    BASE64_STANDARD.decode(text).context("what the browser had stored is damaged")
}

/// The answer that has the page save a file.
pub fn file(name: &str, bytes: impl AsRef<[u8]>) -> Value {
    json!({ "name": name, "bytes": encode(bytes) })
}

/// A field that says which student, problem or file is meant.
pub fn place(fields: &Fields, name: &str) -> Result<usize> {
    fields.get(name).parse().with_context(|| format!("no {name} is chosen"))
}

/// A number as a person types it, with a point or a comma.
pub fn number(text: &str, what: &str) -> Result<f64> {
    let number = text.trim().replace(',', ".").parse::<f64>().ok();
    number
        .filter(|it| it.is_finite())
        .with_context(|| format!("{what} must be a number"))
}

/// An error, as the page shows it.
pub fn fault(error: &anyhow::Error) -> Markup {
    html! { p.fault { (format!("{error:#}").trim_end()) } }
}
