//! Shows each shift that the identifier DFA makes on the word given.

use ch05_handwritten_dfa::identifier;

fn main() {
    let word = std::env::args().nth(1).unwrap_or("a_1".into());
    println!("byte  qx q4 q3 q2 q1 q0   shift by   gives");
    let mut state = 0;
    for byte in word.bytes() {
        let column = identifier::column(byte);
        let field = |offset: u64| column >> offset & 63;
        let fields =
            [30, 24, 18, 12, 6, 0].map(|offset| format!("{:>2}", field(offset)));
        let (byte, next) = (byte.escape_ascii().to_string(), field(state));
        let name = ["q0", "q1", "q2", "q3", "q4", "qx"][next as usize / 6];
        println!("{byte:<4}  {}   {state:>8}   {next:>2}, or {name}", fields.join(" "));
        state = next;
    }
}
