//! Keeping the names of states distinct.

use crate::BuildError;

/// Checks that `names` gives each of `count` states a name of its own.
pub(crate) fn check_names(names: &[String], count: usize) -> Result<(), BuildError> {
    if names.len() != count {
        return Err(BuildError::WrongLength(count, names.len()));
    }
    let mut seen = std::collections::HashSet::new();
    for name in names {
        let is_new = seen.insert(name);
        if !is_new {
            return Err(BuildError::DuplicateState(name.clone()));
        }
    }
    Ok(())
}

/// `name`, with as many primes as it takes to differ from all of `taken`.
pub(crate) fn unused_name(mut name: String, taken: &[String]) -> String {
    while taken.contains(&name) {
        name.push('\'');
    }
    name
}
