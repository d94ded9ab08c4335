use ch07_string_search::Trie;
use exercises::{Outcome, case, words};

use super::answer;

pub fn test() -> Outcome {
    let all = words("ab", 5);
    for needles in all.iter().flat_map(|a| all.iter().map(move |b| [a, b])) {
        let trie = Trie::new(needles);
        let children: Vec<_> =
            (0..trie.node_count()).map(|node| trie.children(node).to_vec()).collect();
        let expected = (0..trie.node_count()).map(|node| trie.failure(node)).collect();
        case(
            format!(
                "the needles {needles:?}, whose trie is {children:?}; 97 is a, and 98 is b"
            ),
            expected,
            || answer::links(&children),
        )?;
    }
    Ok(())
}
