//! Whether a text has been cut into the tokens that a lexer would find.

use automata_files::notation::answer_label;
use ch01_automata::{Dfa, quoted};

use crate::Verdict;

/// The most symbols in the text. Every stretch of it is tried against every rule.
const MAX_TEXT: usize = 200;

/// A lexer's rules, and a text that they can cut up.
#[derive(Clone, Debug)]
pub struct Lexing {
    /// The name and the language of each kind of token, earliest first.
    rules: Vec<(String, Dfa)>,
    text: String,
    tokens: Vec<Token>,
}

#[derive(Clone, Debug, PartialEq)]
struct Token {
    rule: usize,
    text: String,
}

impl Lexing {
    /// Cuts up the text by the definition: the longest match, and of those the earliest
    /// rule's.
    pub fn new(rules: Vec<(String, Dfa)>, text: &str) -> Result<Self, String> {
        if text.is_empty()
            || text.chars().count() > MAX_TEXT
            || text.contains(char::is_whitespace)
        {
            return Err(format!(
                "text must have from 1 to {MAX_TEXT} symbols, and no spaces"
            ));
        }
        for (place, (name, _)) in rules.iter().enumerate() {
            let is_a_word = !name.is_empty() && name.chars().all(char::is_alphabetic);
            if !is_a_word
                || rules[..place].iter().any(|it| it.0.eq_ignore_ascii_case(name))
            {
                let name = quoted(name);
                return Err(format!(
                    "in rules: {name} must be a word that no other rule has"
                ));
            }
        }
        let (mut tokens, mut rest) = (Vec::new(), text);
        while !rest.is_empty() {
            let token = (1..=rest.len()).rev().find_map(|end| {
                let text = rest.get(..end)?;
                let rule = rules.iter().position(|(_, dfa)| dfa.accepts(text))?;
                Some(Token { rule, text: text.into() })
            });
            let token = token.ok_or(format!("no rule matches at {}", quoted(rest)))?;
            rest = &rest[token.text.len()..];
            tokens.push(token);
        }
        Ok(Self { rules, text: text.into(), tokens })
    }

    pub fn model_answer(&self) -> String {
        let write =
            |token: &Token| format!("{}:{}", self.rules[token.rule].0, token.text);
        Vec::from_iter(self.tokens.iter().map(write)).join(" ")
    }

    pub fn verdict(&self, typed: &str) -> Verdict {
        let unlabelled = || self.read(answer_label(typed.trim())?.rest).ok();
        match self.read(typed).or_else(|fault| unlabelled().ok_or(fault)) {
            Ok(tokens) => Verdict::of(self.first_fault(&tokens)),
            // It may be right, in a notation that we do not know.
            Err(fault) => Verdict::of([fault]).unjudged(),
        }
    }

    /// Reads `kind:text kind:text`. A space may follow a colon, and a comma a token.
    fn read(&self, typed: &str) -> Result<Vec<Token>, String> {
        let mut tokens = Vec::new();
        let mut pieces = typed.split_whitespace();
        while let Some(piece) = pieces.next() {
            let (kind, text) = piece.split_once(':').unwrap_or(("", piece));
            let Some(rule) =
                self.rules.iter().position(|it| it.0.eq_ignore_ascii_case(kind))
            else {
                let kinds = Vec::from_iter(self.rules.iter().map(|rule| &*rule.0));
                return Err(format!(
                    "{} does not begin with a kind and a colon. The kinds are {}.",
                    quoted(piece),
                    kinds.join(", ")
                ));
            };
            let text =
                if text.is_empty() { pieces.next().unwrap_or_default() } else { text };
            let is_decoration =
                |sign: char| ",;\"'`".contains(sign) && !self.text.contains(sign);
            tokens.push(Token { rule, text: text.trim_matches(is_decoration).into() });
        }
        Ok(tokens)
    }

    fn first_fault(&self, theirs: &[Token]) -> Option<String> {
        let agreed =
            theirs.iter().zip(&self.tokens).take_while(|(a, b)| a == b).count();
        let rest: String =
            self.tokens[agreed..].iter().map(|token| &*token.text).collect();
        let (token, right) = match (theirs.get(agreed), self.tokens.get(agreed)) {
            (None, None) => return None,
            (None, Some(_)) => {
                return Some(format!("It stops with {} still to read.", quoted(&rest)));
            }
            (Some(_), None) => {
                return Some("It goes on after the end of the text.".into());
            }
            (Some(token), Some(right)) => (token, right),
        };
        let (kind, language) = &self.rules[token.rule];
        let reason = if !rest.starts_with(&token.text) {
            format!("what is left of the text there is {}", quoted(&rest))
        } else if !language.accepts(&token.text) {
            format!("the rule for {kind} does not match that")
        } else if token.text.len() < right.text.len() {
            "a longer token begins in the same place, and the longest wins".into()
        } else {
            "an earlier rule matches the same text, and the earliest wins".into()
        };
        Some(format!(
            "Token {} is the {kind} {}, but {reason}.",
            agreed + 1,
            quoted(&token.text)
        ))
    }
}
