//! Reading numbers back out of a relation.

use ch03_subset::shortest_word;

use super::relation::bit;
use super::{Formula, Relation, Solver, Term};
use crate::Error;
use crate::error::TOO_LARGE_A_NUMBER;

/// Larger numbers could overflow when a term is worked out with them.
const MAX_BITS: usize = 60;

impl Solver {
    /// The least value of the first variable, then the least of the second that goes
    /// with that, and so on. It is `None` if the relation is empty.
    pub(crate) fn least(
        &mut self,
        relation: &Relation,
        variables: &[&str],
    ) -> Result<Option<Vec<i128>>, Error> {
        let (mut relation, mut values) = (relation.clone(), Vec::new());
        for &name in variables {
            let variable = Term::variable(name);
            // A shortest word has a value with few bits, but perhaps not the least.
            let Some(mut high) = some_value(&relation, name)? else { return Ok(None) };
            let mut low = 0;
            while low < high {
                let middle = (low + high) / 2;
                let smaller = Formula::at_most(&variable, &middle.into());
                match self.restrict(&relation, &smaller)?.is_empty() {
                    true => low = middle + 1,
                    false => high = middle,
                }
            }
            relation =
                self.restrict(&relation, &Formula::equal(&variable, &low.into()))?;
            values.push(low);
        }
        Ok((!relation.is_empty()).then_some(values))
    }

    /// The least number that is greater than every value of a variable in the relation,
    /// if there is such a number.
    pub(crate) fn bound(
        &mut self,
        relation: &Relation,
        name: &str,
    ) -> Result<Option<i128>, Error> {
        let reaches = Formula::at_most(&Term::variable("bound"), &Term::variable(name));
        let mut reached = relation.clone();
        for track in relation.tracks.iter().filter(|track| *track != name) {
            reached = self.project(&reached, track)?;
        }
        reached = self.restrict(&reached, &reaches)?;
        reached = self.project(&reached, name)?;
        let unreached = self.not(&reached)?;
        Ok(self.least(&unreached, &["bound"])?.map(|values| values[0]))
    }
}

/// The value of a variable in a shortest word of the relation.
fn some_value(relation: &Relation, name: &str) -> Result<Option<i128>, Error> {
    let Some(word) = shortest_word(&relation.dfa) else { return Ok(None) };
    if word.chars().count() > MAX_BITS {
        return Err(TOO_LARGE_A_NUMBER);
    }
    let Some(track) = relation.tracks.iter().position(|track| track == name) else {
        return Ok(Some(0));
    };
    let bits = word.chars().rev().map(|column| bit(column as usize, track));
    Ok(Some(bits.fold(0, |value, bit| 2 * value + i128::from(bit))))
}
