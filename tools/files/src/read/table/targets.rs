//! Finding the states that a cell refers to.

use ch01_automata::StateId;
use rustc_hash::FxHashMap;

use super::cells::outside;
use super::row::Row;
use crate::read::names::{Name, is_no_move};
use crate::read::{Remark, excerpt};

pub(super) struct States<'a> {
    rows: &'a [Row],
    by_name: FxHashMap<&'a str, StateId>,
    /// The rows with names such as `{q0,q1}` or `∅`, as the subset construction gives
    /// them on paper, by their members.
    by_members: FxHashMap<Vec<&'a str>, StateId>,
}

impl<'a> States<'a> {
    pub fn new(rows: &'a [Row]) -> Result<Self, Remark> {
        let (mut by_name, mut by_members) =
            (FxHashMap::default(), FxHashMap::default());
        for (index, Row { name, line, .. }) in rows.iter().enumerate() {
            let state = StateId::new(index);
            let mut earlier = by_name.insert(name.text.as_str(), state);
            if !name.quoted
                && (name.text.starts_with(['{', '∅']) || name.text.contains(','))
            {
                earlier = earlier.or(by_members.insert(members(&name.text), state));
            }
            if let Some(earlier) = earlier {
                let (name, first) = (excerpt(&name.text), rows[earlier.index()].line);
                return Err(Remark::at(
                    *line,
                    format!("{name} already has a row, on line {first}"),
                ));
            }
        }
        Ok(Self { rows, by_name, by_members })
    }

    pub fn targets(&self, cell: &str) -> Result<Vec<StateId>, String> {
        let whole = self
            .by_name
            .get(cell)
            .filter(|state| !self.rows[state.index()].name.quoted);
        let members = members(cell);
        let is_set = cell.starts_with(['{', '∅']) || members.len() > 1;
        match whole.or(self.by_members.get(&members).filter(|_| is_set)) {
            Some(&state) => Ok(vec![state]),
            None => members.into_iter().map(|member| self.find(member)).collect(),
        }
    }

    fn find(&self, text: &str) -> Result<StateId, String> {
        if text.is_empty() {
            return Err("a set has a comma with no name beside it".into());
        }
        let name = Name::parse(text)?.text;
        self.by_name.get(&*name).copied().ok_or_else(|| {
            let advice = self
                .nearest(&name)
                .map(|near| format!("; did you mean {}?", excerpt(near)));
            format!(
                "the target {} has no row{}",
                excerpt(&name),
                advice.unwrap_or_default()
            )
        })
    }

    /// The name that is fewest edits away, if it is near enough to be a slip.
    fn nearest(&self, typed: &str) -> Option<&str> {
        const MAX_BYTES: usize = 64;
        // Case, and letters that look like digits, count for less than any edit.
        let fold = |text: &str| text.to_lowercase().replace('o', "0").replace('l', "1");
        let folded = (typed.len() <= MAX_BYTES).then(|| fold(typed))?;
        let names = self.rows.iter().map(|row| row.name.text.as_str()).take(50_000);
        let names = names.filter(|name| name.len() <= MAX_BYTES);
        let scored =
            names.map(|name| (strsim::osa_distance(&fold(name), &folded), name));
        let (edits, name) = scored.min_by_key(|pair| pair.0)?;
        (edits
            <= typed
                .chars()
                .count()
                .div_ceil(3)
                .min(folded.chars().count().saturating_sub(1)))
        .then_some(name)
    }
}

/// The names in `{p, q}`, `p,q` or `p`, sorted and each once.
fn members(cell: &str) -> Vec<&str> {
    let inner = cell
        .strip_prefix('{')
        .and_then(|rest| rest.strip_suffix('}'))
        .unwrap_or(cell)
        .trim();
    if is_no_move(inner) {
        return Vec::new();
    }
    let (mut members, mut start) = (Vec::new(), 0);
    let commas =
        outside(inner).filter(|&(_, symbol, is_outside)| is_outside && symbol == ',');
    for end in commas.map(|comma| comma.0).chain([inner.len()]) {
        members.push(inner[start..end].trim());
        start = end + 1;
    }
    members.sort_unstable();
    members.dedup();
    members
}
