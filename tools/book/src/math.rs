//! LaTeX to MathML, which browsers draw with no script and no download.

use anyhow::{Result, anyhow};
use pulldown_latex::config::DisplayMode;
use pulldown_latex::{Parser, RenderConfig, Storage, push_mathml};

pub fn render(latex: &str, on_own_line: bool) -> Result<String> {
    let storage = Storage::new();
    // The renderer would draw an error in red. We want it to stop the build.
    if let Some(Err(error)) = Parser::new(latex, &storage).find(Result::is_err) {
        return Err(anyhow!("{error}"));
    }
    let display_mode =
        if on_own_line { DisplayMode::Block } else { DisplayMode::Inline };
    let mut mathml = String::new();
    let config = RenderConfig { display_mode, ..RenderConfig::default() };
    push_mathml(&mut mathml, Parser::new(latex, &storage), config)?;

    // The text between the tags is about to be read as Markdown.
    let protect = |c: char| match c {
        '*' | '_' | '[' | ']' | '|' | '\\' | '`' | '~' | '\'' => {
            format!("&#{};", c as u32)
        }
        '\n' => " ".into(),
        _ => c.into(),
    };
    let mathml = mathml.replace("<mo><</mo>", "<mo>&lt;</mo>");
    // The renderer writes `\ ` as an entity, and then escapes that as if it were text.
    let mathml = mathml.replace("&amp;nbsp;", "\u{A0}");
    Ok(mathml.chars().map(protect).collect())
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_space_is_not_spelt_out() {
        let mathml = super::render(r"a,\ b~c", false).unwrap();
        assert!(mathml.contains('\u{A0}') && !mathml.contains("nbsp"), "{mathml}");
    }
}
