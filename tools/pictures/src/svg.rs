//! Writing a laid-out diagram as SVG.
//!
//! The look is set by presentation attributes, which any CSS rule overrides. The file
//! therefore stands alone, and a page that inlines it can restyle all of it.

use html_escape::{encode_double_quoted_attribute, encode_text};

use crate::geometry::{Ellipse, Point, Rectangle, along, point};
use crate::shapes::{
    Arrow, FONT_SIZE, Layout, RING_GAP, SPECK_SCALE, label_size, specks,
};
use crate::{Diagram, Edge, Node};

const FONTS: &str = "'DejaVu Sans Mono', Menlo, Consolas, monospace";

pub fn draw(diagram: &Diagram, layout: &Layout) -> String {
    let [Point { x, y }, far] = corners(layout);
    let (width, height) = (far.x - x, far.y - y);
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" class="automaton" role="img" width="{width}" height="{height}" viewBox="{x} {y} {width} {height}" font-family="{FONTS}" font-size="{FONT_SIZE}" text-anchor="middle" stroke-width="1.3">"#
        ),
        format!("<title>{}</title>", encode_text(&describe(diagram))),
        format!("<desc>{}</desc>", encode_text(&describe_edges(diagram))),
        format!(
            r#"<rect class="paper" x="{x}" y="{y}" width="{width}" height="{height}" fill="white"/>"#
        ),
    ];
    let is_unmade = diagram.nodes.get(diagram.start).is_some_and(is_absent);
    let class = if is_unmade { "absent" } else { "" };
    lines.extend(layout.start.iter().map(|start| group("start", class, &arrow(start))));
    for ((edge, shape), label) in
        diagram.edges.iter().zip(&layout.arrows).zip(&layout.labels)
    {
        lines.push(group(
            "edge",
            &edge.class,
            &(arrow(shape)
                + &edge_label(&edge.label, &snug(label, &edge.label, shape))),
        ));
    }
    for (node, shape) in diagram.nodes.iter().zip(&layout.nodes) {
        lines.push(group("state", &node.class, &state(node, shape, layout)));
    }
    lines.join("\n") + "\n</svg>\n"
}

/// The bounds, grown to whole numbers.
pub fn corners(layout: &Layout) -> [Point; 2] {
    let [near, far] = layout.bounds.corners();
    [point(near.x.floor(), near.y.floor()), point(far.x.ceil(), far.y.ceil())]
}

/// A figure with steps keeps a place for what is yet to be made, and hides it.
fn is_absent(node: &Node) -> bool {
    node.class.contains("absent")
}

/// What a screen reader says.
fn describe(diagram: &Diagram) -> String {
    let shown = || diagram.nodes.iter().filter(|node| !is_absent(node));
    let accepting = shown().filter(|node| node.accepting);
    let accepting: Vec<&str> = accepting.map(|node| node.name.as_str()).collect();
    let start = diagram.nodes.get(diagram.start).filter(|node| !is_absent(node));
    format!(
        "State diagram. States: {}. Start: {}. Accepting: {}.",
        shown().count(),
        start.map_or("none", |node| &node.name),
        if accepting.is_empty() { "none".into() } else { accepting.join(", ") }
    )
}

fn describe_edges(diagram: &Diagram) -> String {
    /// More than this could not be followed by ear.
    const MAX_SPOKEN: usize = 40;

    let name = |node: usize| &diagram.nodes[node].name;
    let shown = diagram.edges.iter().filter(|edge| !edge.class.contains("absent"));
    let edges: Vec<_> = shown.collect();
    let say = |edge: &&Edge| {
        format!(" {} to {} {}.", name(edge.from), name(edge.to), edge.label)
    };
    let spoken: String = edges.iter().take(MAX_SPOKEN).map(say).collect();
    format!("Edges: {}.{spoken}", edges.len())
}

fn group(kind: &str, class: &str, content: &str) -> String {
    let class = format!("{kind} {}", encode_double_quoted_attribute(class));
    format!(r#"<g class="{}">{content}</g>"#, class.trim_end())
}

fn state(
    node: &Node,
    shape @ Ellipse { centre, radii }: &Ellipse,
    layout: &Layout,
) -> String {
    let ring = |inset: f64| {
        format!(
            r#"<ellipse cx="{:.1}" cy="{:.1}" rx="{:.1}" ry="{:.1}" fill="white" stroke="black"/>"#,
            centre.x,
            centre.y,
            radii.x - inset,
            radii.y - inset
        )
    };
    let inner = if node.accepting { ring(RING_GAP) } else { String::new() };

    ring(0.0) + &inner + &text(&node.name, *centre) + &badge(&node.badge, shape, layout)
}

/// A badge goes where the rim is furthest from any arrow or other state.
fn badge(badge: &str, node: &Ellipse, layout: &Layout) -> String {
    if badge.is_empty() {
        return String::new();
    }
    let room = |spot: &Point| {
        let curves = layout.arrows.iter().chain(&layout.start).flat_map(|it| &it.shaft);
        let lines = curves.flat_map(|&it| {
            [0.0, 0.1, 0.25, 0.5, 0.75, 0.9, 1.0].map(|t| along(it, t))
        });
        let marks = lines.chain(layout.labels.iter().map(|label| label.centre));
        let others = layout.nodes.iter().filter(|other| other.centre != node.centre);
        let to_rims = others.map(|it| (it.centre - *spot).length() - it.radii.y - 10.0);
        marks.map(|mark| (mark - *spot).length()).chain(to_rims).fold(18.0, f64::min)
    };
    let directions = [
        (-1.0, 0.0),
        (1.0, 0.0),
        (0.0, -1.0),
        (0.0, 1.0),
        (-0.8, -0.8),
        (0.8, -0.8),
        (-0.8, 0.8),
        (0.8, 0.8),
    ];
    // A longer badge is wider, and stands further aside so as not to hide the name.
    let extra_width = label_size(badge).x - label_size("0").x;
    let spots = directions.map(|(x, y)| {
        let on_rim = node.centre + (node.rim(point(x, y)) - node.centre) * 1.25;
        on_rim + point(x * extra_width, 0.0)
    });
    let Point { x, y } = spots
        .into_iter()
        .max_by(|a, b| room(a).total_cmp(&room(b)))
        .unwrap_or_default();
    let (width, left, top) = (19.0 + extra_width, x - 9.5 - extra_width / 2.0, y - 9.5);
    format!(
        r#"<g class="badge"><rect x="{left:.1}" y="{top:.1}" width="{width:.1}" height="19" rx="9.5" fill="white" stroke="black"/>{}</g>"#,
        text(badge, point(x, y))
    )
}

fn arrow(arrow: &Arrow) -> String {
    let (path, head) = (path(arrow), list(&arrow.head));
    format!(
        r#"<path d="{path}" fill="none" stroke="black"/><polygon points="{head}"/>"#
    )
}

pub fn path(Arrow { shaft, .. }: &Arrow) -> String {
    let curves: String =
        shaft.iter().map(|curve| format!("C{}", list(&curve[1..]))).collect();
    format!("M{}{curves}", list(&shaft[0][..1]))
}

/// A figure with steps keeps room for an edge's longest label. A shorter one goes to
/// the side of that room where the arrow is.
fn snug(room: &Rectangle, label: &str, arrow: &Arrow) -> Rectangle {
    let half = label_size(label) * 0.5;
    let spare = (room.half.x - half.x).max(0.0);
    let middle = along(arrow.shaft[arrow.shaft.len() / 2], 0.5);
    let shift = (middle.x - room.centre.x).clamp(-spare, spare);
    Rectangle { centre: room.centre + point(shift, 0.0), half }
}

fn edge_label(label: &str, room: &Rectangle) -> String {
    let Some(marks) = specks(label) else { return text(label, room.centre) };
    let [Point { x, y }, _] = room.corners();
    format!(
        r##"<g class="key" font-size="{:.0}" font-weight="bold"><rect x="{x:.1}" y="{y:.1}" width="{:.1}" height="{:.1}" rx="4" fill="#eee" stroke="#888" stroke-width="1"/>{}</g>"##,
        SPECK_SCALE * FONT_SIZE,
        2.0 * room.half.x,
        2.0 * room.half.y,
        text(marks, room.centre - point(0.0, 1.0))
    )
}

fn text(text: &str, centre: Point) -> String {
    let baseline = centre.y + FONT_SIZE * 0.33;
    format!(
        r#"<text x="{:.1}" y="{baseline:.1}">{}</text>"#,
        centre.x,
        encode_text(text)
    )
}

fn list(points: &[Point]) -> String {
    points
        .iter()
        .map(|p| format!("{:.1},{:.1}", p.x, p.y))
        .collect::<Vec<_>>()
        .join(" ")
}
