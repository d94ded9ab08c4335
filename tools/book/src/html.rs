//! The frame around a figure.

use maud::{Markup, PreEscaped, html};

pub fn figure(body: Markup, markdown: &str) -> String {
    html! { figure { (body) (caption(markdown)) } }.0 + "\n"
}

pub fn caption(text: &str) -> Markup {
    html! { figcaption { (markdown(text)) } }
}

pub fn markdown(text: &str) -> Markup {
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, pulldown_cmark::Parser::new(text));
    PreEscaped(html.trim_end().into())
}

/// A code block with a fence longer than any that `code` holds.
pub fn fenced(language: &str, code: &str) -> String {
    let longest = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}{language}\n{}\n{fence}\n", code.trim_end())
}
