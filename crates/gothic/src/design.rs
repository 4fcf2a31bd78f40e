//! Divides a window into fields, and those again, down to the glass.
//!
//! A field's contour is the centre line of its own bars. Its children are the faces between those
//! bars, drawn in by as much as their bars are thinner, so the mouldings of all layers end flush.

mod arch;
mod bays;
mod fields;
mod fillings;
mod foils;
mod motifs;
mod ornament;
mod pair;
mod root;
mod rose;

use crate::geometry::{Contour, Edge, Motion, Vector};
use crate::tree::{ChoiceId, Choices};
pub(crate) use arch::{Arch, Outline};
use fillings::Spandrels;
pub(crate) use ornament::Glazing;
pub(crate) use root::{Design, Grid, design};

/// The least width of a light: in studs on a grid, and in half widths of its bars.
const LEAST_LIGHT_STUDS: f64 = 2.9;
const LEAST_LIGHT_MARGINS: f64 = 5.0;
/// The same in half widths for the radius of a lobe or a small circle.
const LEAST_LOBE_MARGINS: f64 = 3.0;

/// What kind of face a field is, which decides how it can be divided. Each stands upright in its
/// own coordinates.
#[derive(Clone, Copy, Debug)]
enum Shape {
    /// A window, with the number of lights that it comes to in the end.
    Window(Arch, u32),
    /// A window that is not divided again.
    Lancet(Arch),
    Petal(Arch),
    /// A circle about the origin, with its radius.
    Circle(f64),
    /// A convex face with curved sides.
    Polygon,
    /// A face between the crossing arcs of a raster.
    Mesh,
    /// A flower of round or pointed leaves.
    Foil,
    /// An arch over a tail.
    Dagger,
    /// What is left between other faces.
    Spandrel(Spandrels),
}

impl Shape {
    fn inset(self, by: f64) -> Shape {
        match self {
            Shape::Window(arch, lights) => Shape::Window(arch.inset(by), lights),
            Shape::Lancet(arch) => Shape::Lancet(arch.inset(by)),
            Shape::Petal(arch) => Shape::Petal(arch.inset(by)),
            Shape::Circle(radius) => Shape::Circle(radius - by),
            other => other,
        }
    }
}

/// A field that is about to be designed.
#[derive(Clone)]
struct FieldDraft {
    path: String,
    shape: Shape,
    contour: Contour,
    /// Half the width of its bars.
    margin: f64,
    layer: u32,
    /// How much detail it deserves: about its width in lights. It follows from choices and not
    /// from lengths, so that no change of a length alters the options of another choice.
    rank: u32,
}

impl FieldDraft {
    fn choice(&self, name: &str) -> ChoiceId {
        ChoiceId::new(&self.path, name)
    }
}

/// How a field is divided.
#[derive(Default)]
struct Subdivision {
    bars: Vec<Edge>,
    /// The faces that are designed further. Any others are spandrels.
    subfields: Vec<Subfield>,
}

/// A face of a subdivision, which is designed once and stands in several places.
struct Subfield {
    name: &'static str,
    shape: Shape,
    rank: u32,
    /// A point well inside it, in its own coordinates.
    probe: Vector,
    places: Vec<Motion>,
}

impl Subfield {
    fn circle(name: &'static str, radius: f64, rank: u32, places: Vec<Motion>) -> Subfield {
        Subfield { name, shape: Shape::Circle(radius), rank, probe: Vector::ZERO, places }
    }
}

struct Designer<'a> {
    choices: Choices<'a>,
    /// The width of a stud, or 0 where no grid limits the detail.
    stud: f64,
    palette: ornament::Palette,
    /// Whether every arch is half a circle.
    is_round: bool,
}

impl Designer<'_> {
    /// The size that is both this many studs and this many half widths of a field's bars.
    fn least_size(&self, studs: f64, margins: f64, draft: &FieldDraft) -> f64 {
        (studs * self.stud).max(margins * draft.margin)
    }
}
