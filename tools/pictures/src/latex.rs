//! Any text as ASCII that every LaTeX engine sets, with no packages.

use unicode_normalization::UnicodeNormalization;

const GREEK: &str = "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta \
    ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi \
    ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ∅emptyset \
    …ldots";

/// A state's name: `q12` as mathematics with a subscript, and anything else as text.
pub fn name(name: &str) -> String {
    let number = name.strip_prefix(|c: char| c.is_ascii_alphabetic());
    match number
        .filter(|n| !n.is_empty() && n.bytes().all(|byte| byte.is_ascii_digit()))
    {
        Some(number) => format!("${}_{{{number}}}$", &name[..1]),
        None => label(name),
    }
}

pub fn label(text: &str) -> String {
    if text == "ε" {
        return r"$\varepsilon$".into();
    }
    format!(r"\texttt{{{}}}", text.chars().map(symbol).collect::<String>())
}

fn symbol(symbol: char) -> String {
    match symbol {
        ' ' => r"\ ".into(),
        '␣' => r"\textvisiblespace{}".into(),
        'ß' => r"\ss{}".into(),
        // By position in the font, which holds whatever a character means to TeX or
        // babel.
        _ if r#"\{}$&#^_%~"<>|`"#.contains(symbol) => {
            format!(r"\symbol{{{}}}", symbol as u32)
        }
        // Two of these in a row would make one sign.
        '-' | '\'' => format!("{symbol}{{}}"),
        _ if symbol.is_ascii() => symbol.into(),
        _ => match GREEK.split(' ').find_map(|entry| entry.strip_prefix(symbol)) {
            Some(command) => format!(r"$\{command}$"),
            None => accented(symbol)
                .unwrap_or(format!(r"{{\tiny U+{:04X}}}", symbol as u32)),
        },
    }
}

fn accented(symbol: char) -> Option<String> {
    let [letter, mark] = symbol.nfd().collect::<Vec<_>>()[..] else { return None };
    let marks = "\u{300}\u{301}\u{302}\u{303}\u{308}\u{30A}\u{30C}\u{327}".chars();
    let (_, command) = marks.zip("`'^~\"rvc".chars()).find(|pair| pair.0 == mark)?;
    letter.is_ascii_alphabetic().then(|| format!(r"\{command}{{{letter}}}"))
}
