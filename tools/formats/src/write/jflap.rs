//! JFLAP 7's `.jff`.

use ch01_automata::{Nfa, SymbolSet, visible};
use html_escape::encode_double_quoted_attribute;

use crate::Automaton;
use crate::picture::Diagram;

/// The most symbols that one arrow may be written out as.
const MAX_LISTED: usize = 256;

/// Why an automaton has no JFLAP file.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum JflapError {
    /// JFLAP needs a transition for each symbol, and this set has too many.
    #[error(
        "JFLAP needs a transition for each symbol, and {} has {} of them; \
         choose at most {MAX_LISTED} with --alphabet", .0.label(), .0.len()
    )]
    TooManySymbols(SymbolSet),
    /// XML has no way to write this symbol.
    #[error(
        "a JFLAP file cannot hold the symbol {}; leave it out with --alphabet",
        visible(&.0.to_string())
    )]
    Unwritable(char),
}

impl Automaton {
    /// The automaton as a `.jff` file, laid out like its picture.
    pub fn to_jflap(&self) -> Result<String, JflapError> {
        let nfa = self.as_nfa();
        let mut xml = String::from(
            "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n\
             <structure>\n\t<type>fa</type>\n\t<automaton>\n",
        );
        for (state, (x, y)) in nfa.states().zip(positions(&nfa)) {
            let escape =
                |c: char| xml_text(c).unwrap_or_else(|| visible(&c.to_string()));
            let name: String = nfa.name(state).chars().map(escape).collect();
            let initial = if state == nfa.start() { "<initial/>" } else { "" };
            let accepting = if nfa.is_accepting(state) { "<final/>" } else { "" };
            xml += &format!(
                "\t\t<state id=\"{state:?}\" name=\"{name}\">\
                 <x>{x:.1}</x><y>{y:.1}</y>{initial}{accepting}</state>\n"
            );
        }
        for from in nfa.states() {
            for arrow in nfa.arrows_from(from) {
                if arrow.symbols.len() > MAX_LISTED {
                    return Err(JflapError::TooManySymbols(arrow.symbols));
                }
                let epsilon = arrow.epsilon.then(|| Ok("<read/>".into()));
                for read in epsilon.into_iter().chain(arrow.symbols.iter().map(read)) {
                    let (to, read) = (arrow.to, read?);
                    xml += &format!(
                        "\t\t<transition><from>{from:?}</from><to>{to:?}</to>{read}</transition>\n"
                    );
                }
            }
        }
        Ok(xml + "\t</automaton>\n</structure>\n")
    }
}

fn read(symbol: char) -> Result<String, JflapError> {
    let text = xml_text(symbol).ok_or(JflapError::Unwritable(symbol))?;
    Ok(format!("<read>{text}</read>"))
}

/// The symbol as it is written in an element or an attribute, if XML can hold it.
fn xml_text(symbol: char) -> Option<String> {
    match symbol {
        // Written as they are, these would be changed into line breaks or spaces.
        '\t' | '\n' | '\r' | '\u{85}' | '\u{2028}' => {
            Some(format!("&#{};", u32::from(symbol)))
        }
        '\0'..' ' | '\u{FFFE}' | '\u{FFFF}' => None,
        _ => Some(encode_double_quoted_attribute(&symbol.to_string()).into()),
    }
}

/// JFLAP's states are larger than ours. What is too large to lay out goes in a grid.
fn positions(nfa: &Nfa) -> Vec<(f64, f64)> {
    let grid = |i: usize| ((i % 20) as f64 * 80.0, (i / 20) as f64 * 80.0);
    let centres = match Diagram::new(nfa) {
        Ok(diagram) => diagram.centres(),
        Err(_) => (0..nfa.state_count()).map(grid).collect(),
    };
    centres.into_iter().map(|(x, y)| (40.0 + 1.5 * x, 40.0 + 1.5 * y)).collect()
}
