//! What a derivation ends in: solids in their places, with their materials and handles.

use crate::object::Object;
use crate::rule_paths::RulePath;
use crate::scope::ScopeKind;
use crate::syntax::Name;
use glam::{DAffine3, DMat3, DVec2, DVec3};
use solus_bricks::{Colour, Entry, Listing, Material, PLATE_LDU, STUD_LDU};
use solus_guide::growing::Bone;
use solus_import::Image;
use std::sync::Arc;

/// Plates to a stud's width.
pub(crate) const PLATES_PER_STUD: f64 = STUD_LDU / PLATE_LDU;

/// From the rules' axes to the grid's, so that -Y is the front and Z is up.
pub(crate) const TO_GRID: DMat3 = DMat3::from_cols(DVec3::NEG_Z, DVec3::NEG_X, DVec3::Y);

/// Whether an entry grows from one stud, and so needs no room in the shape that inserts it.
pub(crate) fn is_shoot(listing: &Listing) -> bool {
    listing.classes.iter().any(|class| class == "shoot")
}

/// A material as the rules give it to a shape.
#[derive(Debug)]
pub(crate) struct ShapeMaterial {
    pub material: Arc<Material>,
    /// The units that one copy of its texture spans, if it has one.
    pub texture_size: Option<[f32; 2]>,
}

impl ShapeMaterial {
    pub fn plain(name: &str, rgba: [f32; 4]) -> ShapeMaterial {
        ShapeMaterial { material: Arc::new(Material::new(name, rgba)), texture_size: None }
    }

    pub fn coloured(colour: Colour) -> ShapeMaterial {
        ShapeMaterial { material: Arc::new(colour.into()), texture_size: None }
    }

    pub fn textured(name: &str, image: &Image, texture_size: [f32; 2]) -> ShapeMaterial {
        ShapeMaterial { material: Arc::new(image.material(name)), texture_size: Some(texture_size) }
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
        /// The entries that it was drawn from.
        choices: Arc<[Listing]>,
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

#[derive(Clone, Debug)]
pub(crate) struct Terminal {
    /// Takes the unit box to its place, in units.
    pub frame: DAffine3,
    pub solid: Solid,
    pub shape_material: Option<Arc<ShapeMaterial>>,
    /// The handles that led to it.
    pub path: RulePath,
    pub scope_kind: ScopeKind,
    pub seam: f64,
    /// Whether it is the whole wall that a piece is cut out of, which only a sketch has.
    pub is_backing: bool,
}

impl Terminal {
    /// A wall that only a sketch has is no part of the skeleton.
    pub fn bone(&self) -> Option<Bone> {
        (!self.is_backing).then(|| bone(self.frame))
    }
}

/// That of the unit box under a frame.
pub(crate) fn bone(frame: DAffine3) -> Bone {
    let DAffine3 { matrix3: DMat3 { x_axis, y_axis, z_axis }, translation: foot } = frame;
    Bone { foot, top: foot + z_axis, girth: [x_axis / 2.0, y_axis / 2.0] }
}

/// The lowest and the highest corner of the box around the unit box under a frame.
pub(crate) fn extent(frame: DAffine3) -> (DVec3, DVec3) {
    let middle = frame.transform_point3(DVec3::Z / 2.0);
    let reach = frame.matrix3.abs() * DVec3::splat(0.5);
    (middle - reach, middle + reach)
}
