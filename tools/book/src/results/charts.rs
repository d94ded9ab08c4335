//! Two kinds of chart, as SVG that takes its colours from the book's theme.

use html_escape::encode_text;
use maud::{Markup, PreEscaped, html};

use super::Spec;
use super::data::{Measure, Rounds};
use super::numbers::{amount, significant, spread, times, unit_for};

/// Scaling one chart down to a phone would make its text too small, so each is drawn in
/// two shapes. The style sheet shows the one that fits.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Wide,
    Narrow,
}

impl Shape {
    fn width(self) -> f64 {
        match self {
            Self::Wide => 680.0,
            Self::Narrow => 340.0,
        }
    }
}

pub fn in_both_shapes(draw: impl Fn(Shape) -> String) -> Markup {
    html! {
        div.charts { (PreEscaped(draw(Shape::Wide))) (PreEscaped(draw(Shape::Narrow))) }
    }
}

/// The contestants that are not ours.
const PEERS: [&str; 6] =
    ["memchr", "aho-corasick", "regex", "regex-lite", "regex-automata", "Hyperscan"];

/// A bar for each contestant, whose length is its speed.
pub fn bars(shape: Shape, spec: &Spec, row: &[Rounds]) -> String {
    // A narrow chart has the words above each bar, and a wide one has them on either
    // side.
    let (left, longest, row_height) = match shape {
        Shape::Wide => (125.0, shape.width() - 300.0, 26.0),
        Shape::Narrow => (0.0, shape.width(), 46.0),
    };
    let speed = |rounds: &Rounds| row[0].over(rounds);
    let best = row.iter().map(|it| speed(it).median()).fold(0.0, f64::max);
    let quickest = row.iter().map(Rounds::median).fold(f64::INFINITY, f64::min);
    let (unit, size) = unit_for(Measure::Time, quickest / spec.per);
    let mut rows: Vec<_> = spec.contestants.iter().zip(row).collect();
    rows.sort_by(|a, b| speed(a.1).median().total_cmp(&speed(b.1).median()));

    let mut body = String::new();
    for (i, (name, rounds)) in rows.into_iter().enumerate() {
        let (top, speed) = (i as f64 * row_height, speed(rounds));
        let length = longest * speed.median() / best;
        let tint = if PEERS.contains(&name.as_str()) { 2 } else { 0 };
        body += &format!(
            r#"<rect class="tint-{tint}" x="{left}" y="{}" width="{:.1}" height="18"/>"#,
            top + row_height - 22.0,
            length.max(1.0)
        );
        let time = significant(rounds.median() / spec.per / size, 3);
        let spread = spread(&speed).filter(|_| *name != spec.contestants[0]);
        let spread = spread.map(|it| format!(" {it}")).unwrap_or_default();
        let value = format!("{}{spread} ({time} {unit})", times(&speed));
        let level = top + 18.0;
        body += &match shape {
            Shape::Wide => {
                text(left - 8.0, level, "end", name)
                    + &text(left + length + 8.0, level, "start", &value)
            }
            Shape::Narrow => {
                text(0.0, level, "start", name) + &text(longest, level, "end", &value)
            }
        };
    }
    let title = "A bar chart of speeds, each written beside its bar.";
    svg(shape, row.len() as f64 * row_height, title, &body)
}

/// A line for each contestant through its column of `values`, on a logarithmic scale.
pub fn lines(shape: Shape, spec: &Spec, values: &[Vec<f64>]) -> String {
    const BOTTOM: f64 = 250.0;
    const LEGEND_ROW: f64 = 22.0;
    let labels = Vec::from_iter(spec.groups.iter().map(|[label, _]| label));
    let axis = &spec.title;
    let (left, right) =
        (92.0, shape.width() - if shape == Shape::Wide { 200.0 } else { 24.0 });
    let mut height = BOTTOM + 52.0;
    let powers = values.iter().flatten().map(|time| time.log10());
    let low = powers.clone().fold(f64::INFINITY, f64::min).floor();
    let high = powers.fold(low + 1.0, f64::max).ceil();
    let x =
        |i: usize| left + (right - left) * i as f64 / (labels.len() - 1).max(1) as f64;
    let y = |power: f64| BOTTOM - (BOTTOM - 12.0) * (power - low) / (high - low);

    let mut body = text((left + right) / 2.0, BOTTOM + 44.0, "middle", axis);
    for power in (low as i32..=high as i32).map(f64::from) {
        let level = y(power);
        body += &format!(r#"<path class="grid" d="M{left},{level:.1}H{right}"/>"#);
        let label = amount(spec.measure, 10f64.powf(power))
            .replace(".00", "")
            .replace(".0", "");
        body += &text(left - 10.0, level + 5.0, "end", &label);
    }
    for (i, label) in labels.iter().enumerate() {
        body += &text(x(i), BOTTOM + 22.0, "middle", label);
    }
    for (column, name) in spec.contestants.iter().enumerate() {
        let points =
            values.iter().enumerate().map(|(i, row)| (x(i), y(row[column].log10())));
        let dot =
            |(x, y): (f64, f64)| format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="4"/>"#);
        let path: Vec<_> =
            points.clone().map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
        let dots: String = points.map(dot).collect();
        body += &format!(
            r#"<g class="tint-{column}"><polyline points="{}"/>{dots}</g>"#,
            path.join(" ")
        );
        if let Some(last) = values.last().map(|row| row[column]) {
            let label = format!("{name}, {}", amount(spec.measure, last));
            if shape == Shape::Wide {
                body += &text(right + 12.0, y(last.log10()) + 5.0, "start", &label);
            } else {
                // There is no room beside the line, so its name goes in a legend.
                body += &format!(
                    r#"<rect class="tint-{column}" x="{left}" y="{}" width="22" height="6"/>"#,
                    height + 6.0
                );
                body += &text(left + 30.0, height + 14.0, "start", &label);
                height += LEGEND_ROW;
            }
        }
    }
    svg(shape, height, &format!("A line chart of cost against {axis}."), &body)
}

fn text(x: f64, y: f64, anchor: &str, text: &str) -> String {
    format!(
        r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{}</text>"#,
        encode_text(text)
    )
}

fn svg(shape: Shape, height: f64, title: &str, body: &str) -> String {
    let (width, class) =
        (shape.width(), if shape == Shape::Wide { "wide" } else { "narrow" });
    let size = format!(r#"width="{width}" viewBox="0 0 {width} {height}""#);
    format!(
        r#"<svg class="chart {class}" {size}><title>{}</title>{body}</svg>"#,
        encode_text(title)
    )
}
