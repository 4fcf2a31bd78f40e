//! Studs that a file draws face by face, as it does notched ones. They are no part of a box either.

use crate::mould::{STUD_HEIGHT, STUD_RADIUS};
use glam::{DVec3, IVec2, Vec3, Vec3Swizzles};
use solus_bricks::STUD_LDU;
use solus_parts::PartForm;
use std::collections::{BTreeMap, HashSet};

/// How far off its circle a corner of a stud may be drawn.
const TOLERANCE: f32 = 0.15;
/// A stud has at least this many corners around its top.
const LEAST_CORNERS: usize = 6;

/// The form cut down to the bases of its stubs, and those bases, if nothing else reaches as high.
pub(super) fn without_stubs(form: &PartForm) -> (PartForm, Vec<DVec3>) {
    let mut form = form.clone();
    let (radius, pitch) = (STUD_RADIUS as f32, STUD_LDU as f32 / 2.0);
    let corners = form.triangles.as_flattened_mut();
    let top = corners.iter().map(|it| it.y).fold(f32::MAX, f32::min);
    let level = top + STUD_HEIGHT as f32;

    let mut rims: BTreeMap<[i32; 2], HashSet<IVec2>> = BTreeMap::new();
    for corner in corners.iter().filter(|it| it.y < top + TOLERANCE).map(|it| it.xz()) {
        let first = (corner / pitch).floor().as_ivec2();
        for middle in [IVec2::ZERO, IVec2::X, IVec2::Y, IVec2::ONE].map(|step| first + step) {
            if (corner.distance(middle.as_vec2() * pitch) - radius).abs() < TOLERANCE {
                rims.entry(middle.to_array()).or_default().insert(corner.round().as_ivec2());
            }
        }
    }
    rims.retain(|_, rim| rim.len() >= LEAST_CORNERS);
    let base = |[x, z]: [i32; 2]| Vec3::new(x as f32 * pitch, level, z as f32 * pitch);
    let bases = Vec::from_iter(rims.into_keys().map(base));

    let is_above = |it: &Vec3| it.y < level - TOLERANCE;
    let is_in_stub =
        |it: &Vec3| bases.iter().any(|base| base.xz().distance(it.xz()) < radius + TOLERANCE);
    let raised = form.triangles.iter().filter(|face| face.iter().any(is_above));
    if !raised.flatten().all(is_in_stub) {
        return (form, Vec::new());
    }
    form.triangles.as_flattened_mut().iter_mut().for_each(|corner| corner.y = corner.y.max(level));
    (form, bases.iter().map(Vec3::as_dvec3).collect())
}
