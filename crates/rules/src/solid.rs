//! What a derivation ends in: solids in their places, with their materials and handles.

use crate::object::Object;
use crate::scope::Role;
use crate::syntax::Name;
use glam::{DAffine3, DMat3, DVec2, DVec3};
use solus_bricks::{Colour, Entry, Material, PLATE_LDU, STUD_LDU};
use solus_import::Image;
use std::f64::consts::{PI, TAU};
use std::sync::Arc;

/// Plates to a stud's width.
pub(crate) const PLATES: f64 = STUD_LDU / PLATE_LDU;

/// From the rules' axes to the grid's, so that -Y is the front and Z is up.
pub(crate) const TO_GRID: DMat3 = DMat3::from_cols(DVec3::NEG_Z, DVec3::NEG_X, DVec3::Y);

#[derive(Debug)]
pub(crate) struct Finish {
    pub material: Arc<Material>,
    /// The units that its texture spans, unless it is laid by an object's own coordinates.
    pub stretch: Option<[f32; 2]>,
}

impl Finish {
    pub fn plain(name: &str, rgba: [f32; 4]) -> Finish {
        Finish { material: Arc::new(Material::new(name, rgba)), stretch: None }
    }

    pub fn coloured(colour: Colour) -> Finish {
        Finish { material: Arc::new(colour.into()), stretch: None }
    }

    pub fn textured(name: &str, image: &Image, stretch: Option<[f32; 2]>) -> Finish {
        Finish { material: Arc::new(image.material(name)), stretch }
    }
}

/// What fills the unit box, from (-0.5, -0.5, 0) to (0.5, 0.5, 1).
#[derive(Clone, Debug)]
pub(crate) enum Solid {
    Tapered(Taper),
    /// Without its own materials, it is all in the terminal's.
    Object {
        object: Arc<Object>,
        has_own_materials: bool,
    },
    /// It keeps its real size, and only takes its place from the box.
    Piece {
        name: Name,
        entry: Arc<Entry>,
    },
}

/// A polygon that is drawn upward while its size changes: a box, a roof, a cylinder or a cone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Taper {
    pub sides: usize,
    /// The width and depth at either end, as shares of the box's.
    pub bottom: DVec2,
    pub top: DVec2,
    /// With these, the profile is a parabola in this many steps.
    pub rings: Option<usize>,
}

impl Taper {
    pub const BOX: Taper = Taper { sides: 4, bottom: DVec2::ONE, top: DVec2::ONE, rings: None };

    /// The width and depth at a share of the height.
    pub fn section(&self, height: f64) -> DVec2 {
        let left = 1.0 - height;
        self.top.lerp(self.bottom, if self.rings.is_some() { left * left } else { left })
    }

    pub fn narrows(&self) -> bool {
        self.top.cmplt(self.bottom).any() && self.top.cmple(self.bottom).all()
    }
}

/// How far the sides of a regular polygon are from its middle. It has a side to the front. Where
/// the number of sides lets it, it touches all round the square from -1 to 1; else its corners
/// lie on the circle within that square.
pub(crate) fn apothem(sides: usize) -> f64 {
    if sides.is_multiple_of(4) { 1.0 } else { (PI / sides as f64).cos() }
}

/// The corner of that polygon at which a side starts, anticlockwise from the front.
pub(crate) fn polygon(sides: usize, number: usize) -> DVec2 {
    if sides == 4 {
        return DVec2::from([(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)][number % 4]);
    }
    let half = PI / sides as f64;
    let angle = TAU * (number % sides) as f64 / sides as f64 - half - PI / 2.0;
    DVec2::from_angle(angle) * apothem(sides) / half.cos()
}

#[derive(Clone, Debug)]
pub(crate) struct Terminal {
    /// Takes the unit box to its place, in units.
    pub frame: DAffine3,
    pub solid: Solid,
    pub finish: Option<Arc<Finish>>,
    /// The number of the handles that led to it.
    pub trail: usize,
    pub role: Role,
    pub seam: f64,
    /// Whether it is the whole wall that a piece is cut out of, which only a sketch has.
    pub is_backing: bool,
}

/// The lowest and the highest corner of the box around the unit box under a frame.
pub(crate) fn extent(frame: DAffine3) -> (DVec3, DVec3) {
    let middle = frame.transform_point3(DVec3::Z / 2.0);
    let reach = frame.matrix3.abs() * DVec3::splat(0.5);
    (middle - reach, middle + reach)
}
