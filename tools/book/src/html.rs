//! The markup that all kinds of figure share.

use automata_formats::Grid;
use html_escape::encode_text;

/// `caption` is Markdown.
pub fn figure(body: &str, caption: &str) -> String {
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, pulldown_cmark::Parser::new(caption));
    format!(
        "<figure>\n{body}\n<figcaption>{}</figcaption>\n</figure>\n",
        html.trim_end()
    )
}

/// On a narrow screen a picture shrinks by up to 45%, and then scrolls.
pub fn picture(svg: &str) -> String {
    let width = svg.split("width=\"").nth(1).and_then(|rest| rest.split('"').next());
    let style = format!("--natural-width: {}px", width.unwrap_or("0"));
    format!("<div class=\"scroller\" style=\"{style}\">{svg}</div>")
}

pub fn table(grid: &Grid) -> String {
    let row = |(i, line): (usize, Vec<String>)| {
        let cell = |(j, text): (usize, &String)| {
            let tag = if i == 0 || j == 0 { "th" } else { "td" };
            format!("<{tag}>{}</{tag}>", encode_text(&text.trim().replace("->", "→")))
        };
        format!("<tr>{}</tr>", line.iter().enumerate().map(cell).collect::<String>())
    };
    let rows: String = grid.lines().enumerate().map(row).collect();
    format!("<div class=\"scroller\"><table>{rows}</table></div>")
}
