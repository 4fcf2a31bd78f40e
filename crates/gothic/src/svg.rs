//! The lines that a laser cuts along.

use crate::Window;
use crate::geometry::{Bend, Contour, Edge, Vector, carve};
use std::collections::BTreeMap;
use std::f64::consts::PI;

/// The blank edge around the drawing, in millimetres.
const BORDER: f64 = 2.0;
/// The most that one arc of a path turns through, in radians.
const LONGEST_ARC: f64 = 0.7 * PI;

impl Window {
    /// The stone as closed paths of lines and true arcs, `span` millimetres wide. The openings
    /// come first, in a group for each colour of glass, so the outline is cut last.
    pub fn to_svg(&self, span: f64) -> String {
        self.to_svg_with_kerf(span, 0.0)
    }

    /// The same for a beam that burns `kerf` millimetres away. Each line lies half of that into the
    /// waste, so the stone comes out at its size. An opening that the beam would overfill is left out.
    pub fn to_svg_with_kerf(&self, span: f64, kerf: f64) -> String {
        let allowance = kerf / 2.0 / span;
        let outline = self.design.outline.contour(-allowance);
        let (low, high) = outline.extent();
        let sheet = Sheet { corner: low.with_y(high.y), span };
        let mut groups: BTreeMap<&str, String> = BTreeMap::new();
        for pane in self.root().all_panes() {
            if let Some(glass) = pane.glass {
                let cuts = match kerf > 0.0 {
                    true => carve(&pane.contour, &[], allowance),
                    false => vec![pane.contour.clone()],
                };
                groups
                    .entry(glass.name())
                    .or_default()
                    .extend(cuts.iter().map(|it| sheet.path(it)));
            }
        }
        let group = |name: &str, stroke: &str, paths: &str| {
            format!(
                "<g id=\"{name}\" fill=\"none\" stroke=\"{stroke}\" stroke-width=\"0.1\">\n{paths}</g>\n"
            )
        };
        let openings: String =
            groups.iter().map(|(name, paths)| group(name, "#0000ff", paths)).collect();
        let [width, height] = ((high - low) * span + 2.0 * BORDER).to_array().map(number);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}mm\" height=\"{height}mm\" \
             viewBox=\"0 0 {width} {height}\">\n{openings}{}</svg>\n",
            group("outline", "#ff0000", &sheet.path(&outline))
        )
    }
}

struct Sheet {
    /// The window's top left corner.
    corner: Vector,
    span: f64,
}

impl Sheet {
    fn point(&self, point: Vector) -> String {
        let from_corner = (point - self.corner) * self.span;
        format!("{} {}", number(BORDER + from_corner.x), number(BORDER - from_corner.y))
    }

    fn path(&self, contour: &Contour) -> String {
        let steps: String = contour.edges().iter().map(|edge| self.steps(edge)).collect();
        format!("<path d=\"M{}{steps}Z\"/>\n", self.point(contour.edges()[0].from))
    }

    fn steps(&self, edge: &Edge) -> String {
        let Some(Bend { radius, sweep, .. }) = edge.bend else {
            return format!("L{}", self.point(edge.to));
        };
        // SVG finds an arc's centre from its ends, which rounding upsets near a half circle.
        let count = (sweep.abs() / LONGEST_ARC).ceil().max(1.0);
        let radius = number(radius * self.span);
        let is_clockwise = u8::from(sweep < 0.0);
        let step = |at: u32| {
            let end = self.point(edge.at(f64::from(at) / count));
            format!("A{radius} {radius} 0 0 {is_clockwise} {end}")
        };
        (1..=count as u32).map(step).collect()
    }
}

fn number(millimetres: f64) -> String {
    format!("{millimetres:.4}").trim_end_matches('0').trim_end_matches('.').to_owned()
}
