//! JFLAP 7's `.jff`.

use automata_pictures::Diagram;
use automata_pictures::Position;
use ch01_automata::{Nfa, StateId, StateSet, SymbolSet, visible};
use html_escape::encode_double_quoted_attribute;

use crate::Automaton;

/// The most symbols that one arrow may be written out as.
const MAX_LISTED: usize = 256;

/// The most transitions that the symbol `[` may need in all.
const MAX_BRACKETS: usize = 100_000;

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
    /// The symbol `[` needs a transition to every state that ε-edges lead on to, and
    /// there are too many.
    #[error(
        "in JFLAP the symbol [ would pass the limit of 100,000 transitions; write the DFA, \
         with --stage dfa"
    )]
    TooManyBrackets,
}

impl Automaton {
    /// The automaton as a `.jff` file, laid out like its picture.
    pub fn to_jflap(&self) -> Result<String, JflapError> {
        self.to_placed_jflap(&[])
    }

    pub(super) fn to_placed_jflap(
        &self,
        given: &[Position],
    ) -> Result<String, JflapError> {
        let nfa = self.as_nfa();
        let positions = if given.len() == nfa.state_count() {
            given.into()
        } else {
            positions(&nfa)
        };
        let mut xml = String::from(
            "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n\
             <structure>\n\t<type>fa</type>\n\t<automaton>\n",
        );
        for (state, Position { x, y }) in nfa.states().zip(positions) {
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
        let mut brackets = 0;
        for from in nfa.states() {
            let arrows = nfa.arrows_from(from);
            for arrow in &arrows {
                if arrow.symbols.len() > MAX_LISTED {
                    return Err(JflapError::TooManySymbols(arrow.symbols.clone()));
                }
                if arrow.epsilon {
                    xml += &transition(from, arrow.to, "<read/>");
                }
                for symbol in arrow.symbols.iter().filter(|&symbol| symbol != '[') {
                    xml += &transition(from, arrow.to, &read(symbol)?);
                }
            }
            let on_bracket = arrows.iter().filter(|arrow| arrow.symbols.contains('['));
            for to in closure(&nfa, on_bracket.map(|arrow| arrow.to).collect()) {
                xml += &transition(from, to, BRACKET);
                brackets += 1;
            }
            if brackets > MAX_BRACKETS {
                return Err(JflapError::TooManyBrackets);
            }
        }
        Ok(xml + "\t</automaton>\n</structure>\n")
    }
}

/// JFLAP 7.1 takes any label with a `[` for a range, so that symbol has to be one.
/// After a range it follows no ε-edge, so the range must itself lead to the whole
/// ε-closure.
const BRACKET: &str = "<read>[[-[]</read>";

fn closure(nfa: &Nfa, states: Vec<StateId>) -> Vec<StateId> {
    let has_epsilon =
        |&state: &StateId| nfa.edges_from(state).any(|it| it.0.symbols().is_none());
    if !states.iter().any(has_epsilon) {
        return states;
    }
    let mut closure = StateSet::new(nfa.state_count());
    for state in states {
        closure.insert(state);
    }
    nfa.epsilon_closure(&mut closure);
    closure.members().to_vec()
}

fn transition(from: StateId, to: StateId, read: &str) -> String {
    format!("\t\t<transition><from>{from:?}</from><to>{to:?}</to>{read}</transition>\n")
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
fn positions(nfa: &Nfa) -> Vec<Position> {
    let grid =
        |i: usize| Position { x: (i % 20) as f64 * 80.0, y: (i / 20) as f64 * 80.0 };
    let centres = match Diagram::new(nfa) {
        Ok(diagram) => diagram.centres(),
        Err(_) => (0..nfa.state_count()).map(grid).collect(),
    };
    let spread = |Position { x, y }| Position { x: 40.0 + 1.5 * x, y: 40.0 + 1.5 * y };
    centres.into_iter().map(spread).collect()
}
