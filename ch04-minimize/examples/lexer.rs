//! A longest-match lexer: one minimal DFA for several token patterns.

use std::error::Error;

use ch01_automata::{Dfa, Label, Nfa, StateId};
use ch02_thompson::{Syntax, compile};
use ch03_subset::{Limits, determinize_with};
use ch04_minimize::{hopcroft, minimize};

// ANCHOR: rules
/// Where two rules match the same text, the earlier one wins.
const RULES: [(&str, &str); 6] = [
    ("keyword", "if|else"),
    ("name", "[a-z][a-z0-9]*"),
    ("number", r"[0-9]+(\.[0-9]+)?"),
    ("range", r"\.\."),
    ("operator", "[<>=]=?"),
    ("space", " +"),
];
// ANCHOR_END: rules

struct Lexer {
    dfa: Dfa,
    /// For each state, the number of the rule that it accepts.
    rules: Vec<Option<usize>>,
}

/// One NFA that forks into all the rules, and the accepting state of each.
fn combine() -> Result<(Nfa, Vec<StateId>), Box<dyn Error>> {
    let (mut all, mut ends) = (Nfa::new(), Vec::new());
    for (_, pattern) in RULES {
        let nfa = compile(pattern, Syntax::Rust)?;
        let copies: Vec<StateId> = nfa.states().map(|_| all.add_state()).collect();
        all.add_edge(all.start(), Label::Epsilon, copies[nfa.start().index()]);
        for (from, label, to) in nfa.edges() {
            all.add_edge(copies[from.index()], label.clone(), copies[to.index()]);
        }
        // Without assertions, Thompson's construction accepts in its last state.
        ends.extend(copies.last());
    }
    ends.iter().for_each(|&end| all.set_accepting(end, true));
    Ok((all, ends))
}

impl Lexer {
    // ANCHOR: new
    fn new() -> Result<Self, Box<dyn Error>> {
        let (nfa, ends) = combine()?;
        let subsets = determinize_with(&nfa, Limits::default(), |_| {})?;
        let rule_of = |state| {
            let inside = subsets.nfa_states(state);
            ends.iter().position(|end| inside.contains(end))
        };
        let minimized = hopcroft(&subsets.dfa, rule_of, |_| {});
        let rules = minimized.dfa.states().map(|s| rule_of(minimized.members(s)[0]));
        Ok(Self { rules: rules.collect(), dfa: minimized.dfa })
    }
    // ANCHOR_END: new

    // ANCHOR: longest
    /// The rule and the length in bytes of the longest token that `text` begins with.
    fn longest(&self, text: &str) -> Option<(usize, usize)> {
        let (mut state, mut best) = (self.dfa.start(), None);
        for (at, symbol) in text.char_indices() {
            let Some(next) = self.dfa.next(state, symbol) else { break };
            state = next;
            if let Some(rule) = self.rules[state.index()] {
                best = Some((rule, at + symbol.len_utf8()));
            }
        }
        best
    }
    // ANCHOR_END: longest

    /// The tokens of `text`, as the rule's name and the text that it matched.
    fn tokens<'a>(&self, mut text: &'a str) -> Result<Vec<(&str, &'a str)>, String> {
        let mut tokens = Vec::new();
        while !text.is_empty() {
            let (rule, length) =
                self.longest(text).ok_or(format!("no token at {text:?}"))?;
            tokens.push((RULES[rule].0, &text[..length]));
            text = &text[length..];
        }
        Ok(tokens)
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let text = std::env::args().nth(1).unwrap_or("if iffy <= 1..2.5".into());
    let lexer = Lexer::new()?;
    let (kept, merged) = (lexer.dfa.state_count(), minimize(&lexer.dfa).state_count());
    println!("{kept} states with tokens kept apart, {merged} without");
    match lexer.tokens(&text) {
        Ok(tokens) => (tokens.into_iter().filter(|token| token.0 != "space"))
            .for_each(|(rule, text)| println!("{rule:<9} {text}")),
        Err(error) => {
            eprintln!("{error}");
            std::process::exit(2);
        }
    }
    Ok(())
}

#[test]
fn the_lexer_finds_the_longest_match_of_the_earliest_rule() {
    let lexer = Lexer::new().unwrap();
    let oracles =
        RULES.map(|rule| regex::Regex::new(&format!("^({})$", rule.1)).unwrap());
    let pieces = ["if", "els", "e", "x", "1", ".", "=", "<", " ", "?"];
    for n in 0..10_000 {
        let text: String =
            [n / 1000, n / 100, n / 10, n].map(|i| pieces[i % 10]).concat();
        let expected = (1..=text.len()).rev().find_map(|length| {
            Some((
                oracles.iter().position(|rule| rule.is_match(&text[..length]))?,
                length,
            ))
        });
        assert_eq!(lexer.longest(&text), expected, "{text:?}");
    }
}
