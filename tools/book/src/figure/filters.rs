//! Pictures of chapter 7's vector filters at work, on a page's own needles and text.

use anyhow::{Result, ensure};
use ch07_string_search::{Substring, Teddy};
use maud::Markup;

use super::sketch::{Look, Sketch, bare, boxes, lit_if};

const LANES: usize = 16;

/// One vector's worth of the text.
fn load(text: &str, from: usize) -> Result<&str> {
    ensure!(
        text.is_ascii() && text.len() >= from + LANES,
        "the text must fill a vector"
    );
    Ok(&text[from..from + LANES])
}

fn bit(is_set: bool) -> (String, Look) {
    (u8::from(is_set).to_string(), lit_if(is_set))
}

/// The two loads that look for a needle by its rarest bytes.
pub fn rare_pair(needle: &str, text: &str) -> Result<Markup> {
    let offsets = Substring::new(needle).rare_offsets();
    let mut sketch = Sketch::new(26.0);
    sketch.lanes("offset", bare(0..text.len()));
    sketch.lanes("text", boxes(text, |_| Look::Plain));
    let mut passes = [true; LANES];
    for offset in offsets {
        let (wanted, load) = (needle.as_bytes()[offset], load(text, offset)?);
        let is_equal = Vec::from_iter(load.bytes().map(|byte| byte == wanted));
        let look = |lane: usize| if is_equal[lane] { Look::Cool } else { Look::Plain };
        sketch.lanes(&format!("load from {offset}"), boxes(load, look));
        let question = format!("is it {}?", char::from(wanted));
        sketch.lanes(&question, is_equal.iter().copied().map(bit));
        passes = std::array::from_fn(|lane| passes[lane] && is_equal[lane]);
    }
    sketch.lanes("both", passes.map(bit));
    Ok(sketch.finish("A lane passes only if both loads have the wanted byte in it."))
}

/// Teddy's tables for the needles.
struct Tables(Teddy);

impl Tables {
    fn new(needles: &str) -> Self {
        Self(Teddy::new(needles.split(' ')))
    }

    /// What the low nibble and the high nibble allow, in one place of the fingerprint.
    fn look_up(&self, place: usize, byte: u8) -> [u8; 2] {
        let [by_low, by_high] = &self.0.tables()[place];
        [by_low[usize::from(byte & 15)], by_high[usize::from(byte >> 4)]]
    }

    fn both(&self, place: usize, byte: u8) -> u8 {
        let [low, high] = self.look_up(place, byte);
        low & high
    }
}

/// Buckets go by letters, so that they are not taken for nibbles or offsets.
fn buckets(bits: u8, look: Look) -> (String, Look) {
    let letters = ('A'..='H').enumerate().filter(|(bucket, _)| bits >> bucket & 1 == 1);
    let letters = String::from_iter(letters.map(|(_, letter)| letter));
    (letters, if bits == 0 { Look::Faint } else { look })
}

/// Teddy's test of the first byte of the fingerprints.
pub fn nibbles(needles: &str, text: &str) -> Result<Markup> {
    let (tables, load) = (Tables::new(needles), load(text, 0)?);
    let each =
        |cell: &dyn Fn(u8) -> (String, Look)| Vec::from_iter(load.bytes().map(cell));
    let mut sketch = Sketch::new(30.0);
    sketch.lanes("text", boxes(load, |_| Look::Plain));
    sketch.lanes("in hexadecimal", each(&|byte| (format!("{byte:02X}"), Look::Plain)));
    for (label, which) in [("by high nibble", 1), ("by low nibble", 0)] {
        let cell = |byte| buckets(tables.look_up(0, byte)[which], Look::Cool);
        sketch.lanes(label, each(&cell));
    }
    sketch.lanes("in both", each(&|byte| buckets(tables.both(0, byte), Look::Lit)));
    Ok(sketch.finish("A byte keeps the buckets that both of its nibbles allow."))
}

/// Teddy's test of whole fingerprints.
pub fn fingerprints(needles: &str, text: &str) -> Result<Markup> {
    let tables = Tables::new(needles);
    let mut sketch = Sketch::new(30.0);
    sketch.lanes("offset", bare(0..LANES));
    let mut left = [u8::MAX; LANES];
    for place in 0..tables.0.tables().len() {
        let load = load(text, place)?;
        let allowed = Vec::from_iter(load.bytes().map(|byte| tables.both(place, byte)));
        sketch.lanes(&format!("load from {place}"), boxes(load, |_| Look::Plain));
        sketch.lanes("its buckets", allowed.iter().map(|&it| buckets(it, Look::Cool)));
        left = std::array::from_fn(|lane| left[lane] & allowed[lane]);
    }
    sketch.lanes("in all", left.map(|bits| buckets(bits, Look::Lit)));
    Ok(sketch.finish("A lane passes if one bucket is allowed by every load."))
}
