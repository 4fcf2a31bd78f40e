//! Meshes of simple solids.

use super::mesh::{Mesh, MeshBuilder};
use glam::{Vec2, Vec3};
pub(crate) use solus_bricks::solids::cuboid;
use solus_bricks::solids::{lathe, triangles};
use solus_bricks::{Axis, Outline, Solid};

/// The edge of a stud's top: its radius, and its height along LDraw's y, which points down.
const STUD_RIM: Vec2 = Vec2::new(6.0, -4.0);
const STUD_SIDES: usize = 16;

pub(crate) fn mesh(outline: &[Outline]) -> Mesh {
    let mut builder = MeshBuilder::default();
    for each in outline {
        match each.solid() {
            Solid::Studs(bases) => builder.studs.extend(bases.iter().copied().map(Vec3::from)),
            solid => builder.add(each.colour(), triangles(solid)),
        }
    }
    builder.finish()
}

/// A stud, with its base at the origin and open there.
pub(crate) fn stud() -> Mesh {
    let profile = [STUD_RIM.with_x(0.0), STUD_RIM, STUD_RIM.with_y(0.0)];
    of_one_colour(lathe(Axis::Y, Vec2::ZERO, &profile, STUD_SIDES))
}

pub(crate) fn of_one_colour(triangles: Vec<[Vec3; 3]>) -> Mesh {
    let mut builder = MeshBuilder::default();
    builder.add(None, triangles);
    builder.finish()
}
