//! Judging a layout, so that the best of several can be kept.

use crate::Diagram;
use crate::labels::AMBIGUOUS;
use crate::line::Line;
use crate::shapes::Layout;

/// A picture that is wider than a page has to be shrunk.
const PAGE_WIDTH: f64 = 720.0;

#[derive(Default)]
pub struct Flaws {
    /// One that a dashed edge takes part in counts for less.
    pub crossings: f64,
    /// Things drawn over one another: a line or a label on a node, or two labels.
    pub collisions: usize,
    /// Labels that have some other line through them, or close by.
    pub unclear_labels: usize,
    /// How far all the edges go out of their way, and how long they are.
    detours: f64,
    length: f64,
    /// How many nodes are further left than the start.
    before_the_start: usize,
    width: f64,
    height: f64,
}

impl Flaws {
    pub fn of(diagram: &Diagram, layout: &Layout) -> Self {
        let lines: Vec<Line> =
            layout.arrows.iter().chain(&layout.start).map(Line::of).collect();
        let size = layout.bounds.half * 2.0;
        let mut flaws = Self { width: size.x, height: size.y, ..Self::default() };
        let weight = |index: usize| match diagram.edges.get(index) {
            Some(edge) if edge.class.contains("dashed") => 0.3,
            _ => 1.0,
        };

        for (index, line) in lines.iter().enumerate() {
            for (other, other_line) in lines[..index].iter().enumerate() {
                flaws.crossings +=
                    weight(index) * weight(other) * line.crossings(other_line) as f64;
            }
            let ends = diagram
                .edges
                .get(index)
                .map_or([diagram.start; 2], |it| [it.from, it.to]);
            let others =
                layout.nodes.iter().enumerate().filter(|node| !ends.contains(&node.0));
            let near = others.filter(|(_, node)| line.is_near(&node.bounds(), 1.0));
            flaws.collisions +=
                near.filter(|(_, node)| line.gap_to_node(node) < 1.0).count();
            if ends[0] != ends[1] {
                let chord = (layout.nodes[ends[0]].centre
                    - layout.nodes[ends[1]].centre)
                    .length();
                let straight =
                    (line.points[0] - line.points[line.points.len() - 1]).length();
                flaws.length += weight(index) * chord;
                flaws.detours += weight(index) * (line.length() - straight);
            }
        }

        for (index, label) in
            layout.labels.iter().enumerate().filter(|it| it.1.half.x > 0.0)
        {
            let nodes = layout.nodes.iter().filter(|node| {
                label.gap_to(node.centre) < node.radii.y - 1.0
                    || node.bounds().grown(-4.0).overlaps(label)
            });
            let labels = layout.labels[..index]
                .iter()
                .filter(|it| it.half.x > 0.0 && it.overlaps(label));
            flaws.collisions += nodes.count() + labels.count();
            let mut others = lines
                .iter()
                .enumerate()
                .filter(|it| it.0 != index && it.1.is_near(label, AMBIGUOUS));
            flaws.unclear_labels += usize::from(
                others.any(|(_, line)| line.gap_to_label(label) < AMBIGUOUS / 2.0),
            );
        }
        for (index, node) in layout.nodes.iter().enumerate() {
            flaws.collisions += layout.nodes[..index]
                .iter()
                .filter(|it| it.bounds().overlaps(&node.bounds()))
                .count();
        }
        if let Some(start) = layout.nodes.get(diagram.start) {
            let before =
                layout.nodes.iter().filter(|it| it.centre.x < start.centre.x - 1.0);
            flaws.before_the_start = before.count();
        }
        flaws
    }

    /// Whether nothing is in the way of anything else.
    pub fn is_clean(&self) -> bool {
        self.crossings == 0.0 && self.collisions == 0 && self.unclear_labels == 0
    }

    /// All the flaws as one number. Less is better.
    pub fn score(&self) -> f64 {
        let size = (self.width - PAGE_WIDTH).max(0.0) / 50.0 + self.height / 60.0;
        1000.0 * self.collisions as f64
            + 12.0 * self.crossings
            + 6.0 * self.unclear_labels as f64
            + 2.0 * self.before_the_start as f64
            + self.detours / 25.0
            + self.length / 120.0
            + size
    }
}
