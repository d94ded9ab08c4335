//! Writing a laid-out diagram for the `automata` library of TikZ.

use crate::Diagram;
use crate::geometry::Point;
use crate::latex::{label, name};
use crate::shapes::{Arrow, Layout};

/// At this scale our text is as wide as LaTeX's typewriter type at 11 points.
const CM_PER_UNIT: f64 = 0.023;

/// TeX cannot measure much more than five metres.
const MAX_CM: f64 = 400.0;

const OPENING: &str = r"% In the preamble: \usepackage{tikz} \usetikzlibrary{automata}
\begin{tikzpicture}[>=stealth, initial text=, inner sep=1pt,
    every state/.style={minimum size=7.5mm},
    wide/.style={rectangle, rounded corners=3.5mm, inner xsep=2mm}]
";

pub fn draw(diagram: &Diagram, layout: &Layout) -> String {
    let [corner, far] = layout.bounds.corners();
    let scale = CM_PER_UNIT.min(MAX_CM / (far - corner).length());
    let at = |p: Point| {
        format!("({:.2},{:.2})", (p.x - corner.x) * scale, (far.y - p.y) * scale)
    };

    let mut tikz = String::from(OPENING);
    for (i, (node, shape)) in diagram.nodes.iter().zip(&layout.nodes).enumerate() {
        let options = [
            (true, "state"),
            (i == diagram.start, initial(layout)),
            (node.accepting, "accepting"),
            (shape.radii.x > shape.radii.y, "wide"),
        ];
        let options: Vec<_> = options.iter().filter(|o| o.0).map(|o| o.1).collect();
        let (options, centre) = (options.join(", "), at(shape.centre));
        tikz += &format!(
            "  \\node[{options}] (s{i}) at {centre} {{{}}};\n",
            name(&node.name)
        );
    }
    for ((edge, arrow), room) in
        diagram.edges.iter().zip(&layout.arrows).zip(&layout.labels)
    {
        let (from, to, text) = (edge.from, edge.to, label(&edge.label));
        let line = if from == to {
            let towards = |spot: Point| degrees(spot - layout.nodes[from].centre);
            let (out, into) = (towards(arrow.shaft[0][0]), towards(arrow.head[0]));
            format!("to[out={out}, in={into}, min distance=8mm]")
        } else {
            path(arrow, at)
        };
        tikz += &format!("  \\draw[->] (s{from}) {line} (s{to});\n");
        tikz += &format!("    \\node at {} {{{text}}};\n", at(room.centre));
    }
    tikz + "\\end{tikzpicture}\n"
}

/// The option that puts the start's arrow on the side that we have it on.
fn initial(layout: &Layout) -> &'static str {
    let side =
        layout.start.as_ref().map_or(180, |it| degrees(it.shaft[0][0] - it.head[0]));
    match side {
        45..=135 => "initial above",
        225..=315 => "initial below",
        136..=224 => "initial",
        _ => "initial right",
    }
}

/// Anticlockwise from the right, as TikZ counts them.
fn degrees(direction: Point) -> i32 {
    ((-direction.y).atan2(direction.x).to_degrees().round() as i32).rem_euclid(360)
}

/// What goes between the two nodes. TikZ works out where it meets their outlines.
fn path(Arrow { shaft, .. }: &Arrow, at: impl Fn(Point) -> String) -> String {
    let (first, last) = (shaft[0][0], shaft[shaft.len() - 1][3]);
    let across = (last - first).unit().to_the_left();
    if shaft.iter().flatten().all(|&point| (point - first).dot(across).abs() < 0.5) {
        return "--".into();
    }
    let mut pieces = Vec::new();
    for &[_, a, b, end] in shaft {
        pieces.extend([
            format!(".. controls {} and {} ..", at(a), at(b)),
            at(end) + "\n   ",
        ]);
    }
    pieces.pop();
    pieces.join(" ")
}
