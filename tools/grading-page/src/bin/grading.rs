//! The WebAssembly module of the grading page.

fn main() {
    #[cfg(target_family = "wasm")]
    automata_grading_page::wasm::serve();
}
