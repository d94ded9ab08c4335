//! A picture for a proof: rows of named boxes, some of them shaded.

use maud::Markup;
use serde::Deserialize;

use super::sketch::{Look, Sketch};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Row {
    label: String,
    /// What is in the boxes, with spaces between them. A `.` leaves a gap.
    boxes: String,
    /// The columns to shade in each colour, from 0.
    #[serde(default)]
    yellow: Vec<usize>,
    #[serde(default)]
    blue: Vec<usize>,
    /// Whether an arrow comes down to each box from the one above.
    #[serde(default)]
    arrows: bool,
}

impl Row {
    fn look(&self, column: usize) -> Look {
        match column {
            _ if self.yellow.contains(&column) => Look::Lit,
            _ if self.blue.contains(&column) => Look::Cool,
            _ => Look::Plain,
        }
    }
}

pub fn draw(rows: &[Row]) -> Markup {
    let names = rows.iter().flat_map(|row| row.boxes.split(' '));
    let longest = names.map(|name| name.chars().count()).max().unwrap_or(0);
    let mut sketch = Sketch::new(9.0 * longest as f64 + 22.0);
    let mut in_words = Vec::new();
    for row in rows {
        let number = sketch.row(&row.label);
        let mut said = Vec::new();
        for (column, name) in row.boxes.split(' ').enumerate().filter(|it| it.1 != ".")
        {
            let (look, middle) = (row.look(column), column as f64 + 0.5);
            sketch.cell(column as f64, 1.0, name, look);
            if row.arrows && number > 0 {
                sketch.arrow((number - 1, middle), (number, middle));
            }
            said.push(if look == Look::Plain {
                name.into()
            } else {
                format!("{name} (shaded)")
            });
        }
        in_words.push(format!("{}: {}", row.label, said.join(", ")));
    }
    sketch.finish(&in_words.join(". "))
}
