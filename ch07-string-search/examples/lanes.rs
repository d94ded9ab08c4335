//! Lines up the two loads that look for a needle by its rarest bytes. It takes a needle
//! and a text, both in ASCII.

use ch07_string_search::Substring;

fn main() {
    let mut arguments = std::env::args().skip(1);
    let needle = arguments.next().unwrap_or("the quiz".into());
    let text = arguments.next().unwrap_or("the queen, the maze and the quiz".into());
    if needle.is_empty() || !needle.is_ascii() || !text.is_ascii() {
        eprintln!("give a needle that is not empty, and a text, both in ASCII");
        std::process::exit(2);
    }

    println!("text          {text}");
    let mut passes = vec![true; text.len()];
    for offset in Substring::new(&needle).rare_offsets() {
        let wanted = needle.as_bytes()[offset];
        let load = text.get(offset..).unwrap_or_default();
        let mut is_equal = Vec::from_iter(load.bytes().map(|byte| byte == wanted));
        is_equal.resize(text.len(), false);
        println!("from {offset:<3} on   {load}");
        println!("  is it {}?    {}", char::from(wanted), marks(&is_equal));
        for (passes, is_equal) in passes.iter_mut().zip(is_equal) {
            *passes &= is_equal;
        }
    }
    println!("both          {}", marks(&passes));
}

fn marks(lanes: &[bool]) -> String {
    lanes.iter().map(|&is_set| if is_set { '^' } else { '·' }).collect()
}
