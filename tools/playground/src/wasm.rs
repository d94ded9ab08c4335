//! A WebAssembly module that keeps one session.

use std::cell::{Cell, RefCell};

use crate::Session;

thread_local! {
    static SESSION: RefCell<Session> = RefCell::default();
    static ANSWER: Cell<Answer> = Cell::new(|_, _| String::new());
}

/// How a module answers a request.
pub type Answer = fn(&mut Session, &[u8]) -> String;

/// A module's `main` calls this, and the page calls that before anything else.
pub fn serve(answer: Answer) {
    ANSWER.set(answer);
    automata_widgets::wasm::serve(|request| {
        SESSION.with_borrow_mut(|session| ANSWER.get()(session, request))
    });
}
