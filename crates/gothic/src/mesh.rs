//! A window in the round. Its stone is one closed solid, alike in front and behind.
//!
//! The plane is cut into triangles along every line at which a moulding turns. Each corner is
//! then lifted to the highest bar over it, and walls close the stone around each opening.

mod plan;
mod relief;

use crate::Window;
use crate::design::Design;
use crate::paint::STONE;
use glam::DVec3;
use plan::{Patch, Plan};
use relief::Relief;
use solus_bricks::{Colour, Material, Mesh, Surface, srgb};
use std::collections::BTreeMap;
use std::sync::Arc;

/// How far a chord may stray from its arc, as a share of the window's width.
const TOLERANCE: f64 = 2e-4;
/// Half the thickness of glass, as a share of the least of the stone.
const GLASS_THICKNESS: f64 = 0.25;
const GLASS_OPACITY: f32 = 0.75;

/// The triangles of the stone, which has no colour, and of each glass.
pub type Triangles = BTreeMap<Option<Colour>, Vec<[DVec3; 3]>>;

impl Window {
    /// The window as one closed solid of stone with closed panes of glass, `width` studs wide.
    /// It stands on the ground and faces the front.
    pub fn mesh(&self, width: f64) -> Mesh {
        let ground = DVec3::Y * self.outline().extent().0.y;
        let surface = |(glass, triangles): (Option<Colour>, Vec<[DVec3; 3]>)| {
            let [red, green, blue] = STONE.map(srgb::from_byte);
            let material =
                glass.map_or_else(|| Material::new("stone", [red, green, blue, 1.0]), stained);
            let placed = triangles.iter().map(|it| it.map(|corner| (corner - ground) * width));
            Surface::of_triangles(material.name.clone(), Arc::new(material), placed)
        };
        Mesh::new("tracery", solid(&self.design, TOLERANCE).into_iter().map(surface).collect())
    }
}

/// A design on the grid's axes, facing the front, with its own origin and its width of 1.
pub(crate) fn solid(design: &Design, tolerance: f64) -> Triangles {
    let relief = Relief::of(design);
    let plan = Plan::of(design, &relief, tolerance);
    let mut all = Triangles::from([(None, plan.extruded(Patch::Stone, |at| relief.height(at)))]);
    for (number, &glass) in plan.glasses.iter().enumerate() {
        let pane = plan.extruded(Patch::Pane(number), |_| GLASS_THICKNESS * relief.least_height);
        all.entry(Some(glass)).or_default().extend(pane);
    }
    all
}

/// Denser than a transparent brick, as a pane is so much thinner.
pub fn stained(glass: Colour) -> Material {
    let mut material = Material::from(glass);
    material.rgba[3] = GLASS_OPACITY;
    material
}
