//! Writing a laid-out diagram for the `automata` library of TikZ.

use super::Diagram;
use super::geometry::Point;
use super::latex::{label, name};
use super::layout::{Arrow, Layout};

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
            (i == diagram.start, "initial"),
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
        tikz += &if from == to {
            format!(
                "  \\path[->] (s{from}) edge[loop above] node[above=2pt] {{{text}}} ();\n"
            )
        } else {
            let (path, centre) = (path(arrow, at), at(room.centre));
            format!(
                "  \\draw[->] (s{from}) {path} (s{to});\n    \\node at {centre} {{{text}}};\n"
            )
        };
    }
    tikz + "\\end{tikzpicture}\n"
}

/// What goes between the two nodes. TikZ works out where it meets their outlines.
fn path(Arrow { shaft, .. }: &Arrow, at: impl Fn(Point) -> String) -> String {
    if shaft.iter().flatten().all(|point| (point.y - shaft[0][0].y).abs() < 0.5) {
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
