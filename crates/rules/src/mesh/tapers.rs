//! The triangles of boxes, roofs, cylinders and cones.

use super::uv_mapping::UvMapping;
use super::writer::SurfaceWriter;
use crate::number::TINY;
use crate::polygon;
use crate::solid::Taper;
use glam::{DVec2, DVec3};

/// With more sides than this, a polygon stands for a circle, and is shaded as one.
const MOST_FLAT_SIDES: usize = 8;

/// The number of triangles that [`add`] makes.
pub(super) fn count(taper: &Taper) -> usize {
    let end = |height: f64| match section(taper, height).to_array().map(|size| size > 0.0) {
        [true, true] => 2 * taper.sides - 2,
        [false, false] => 0,
        _ => taper.sides / 2,
    };
    2 * taper.sides * (taper.rings.unwrap_or(1) - 1) + end(0.0) + end(1.0)
}

/// What rounding leaves of a ridge or a tip is no width.
fn section(taper: &Taper, height: f64) -> DVec2 {
    taper.section(height).map(|size| if size < TINY { 0.0 } else { size })
}

pub(super) fn add(
    taper: &Taper,
    texture_size: Option<[f32; 2]>,
    seam: f64,
    out: &mut SurfaceWriter,
) {
    let mapping =
        texture_size.map(|texture_size| UvMapping::new(out.frame, taper.sides, seam, texture_size));
    if taper.sides > MOST_FLAT_SIDES {
        strip(taper, 0, taper.sides, mapping.as_ref(), out);
    } else {
        (0..taper.sides).for_each(|side| strip(taper, side, 1, mapping.as_ref(), out));
    }
    end(taper, false, mapping.as_ref(), out);
    end(taper, true, mapping.as_ref(), out);
}

/// A run of sides that share their vertices: one flat side, or all of a round solid.
fn strip(
    taper: &Taper,
    first: usize,
    sides: usize,
    mapping: Option<&UvMapping>,
    out: &mut SurfaceWriter,
) {
    let frame = out.frame;
    let rings = taper.rings.unwrap_or(1);
    let start = out.next();
    let corner = |number: usize| polygon::corner(taper.sides, number) / 2.0;
    let place = |at: DVec2, height: f64| {
        frame.transform_point3((at * section(taper, height)).extend(height))
    };
    // It is the same along a straight flank, and all over a flat one.
    let mut normal = DVec3::Z;
    for number in first..first + sides + 1 {
        let here = corner(number);
        // The normal is that of the middle of a flat side, or of the curve through a corner.
        let (middle, tangent) = match sides {
            1 => (corner(first).midpoint(corner(first + 1)), corner(first + 1) - corner(first)),
            _ => (here, here.perp()),
        };
        let along = frame.transform_vector3((tangent * taper.section(0.5)).extend(0.0));
        let mut below = place(middle, 0.0);
        let mut rise = mapping.map_or(0.0, |mapping| mapping.height(below));
        for ring in 0..rings + 1 {
            let height = ring as f64 / rings as f64;
            if taper.rings.is_some() || (ring == 0 && (number == first || sides > 1)) {
                let bend = if taper.rings.is_some() { 2.0 * (1.0 - height) } else { 1.0 };
                let slope = (middle * (taper.top - taper.bottom) * bend).extend(1.0);
                let outward = along.cross(frame.transform_vector3(slope)) * out.handedness;
                normal = outward.normalize_or(DVec3::Z);
            }
            let point = place(here, height);
            let uv = mapping.map(|mapping| {
                let above = place(middle, height);
                rise += (above - below).cross(along.normalize_or_zero()).length();
                below = above;
                // On a flat side the texture is cut to shape; on a round one it narrows.
                let widest = frame.transform_point3(here.extend(0.0));
                let side = number.min(first + sides - 1);
                mapping.on_side(side, if sides == 1 { point } else { widest }, rise)
            });
            out.vertex(point, normal, uv);
        }
    }
    let column = rings as u32 + 1;
    for left in (0..sides as u32).map(|side| start + side * column) {
        for low in left..left + column - 1 {
            out.triangle([low, low + column, low + column + 1]);
            out.triangle([low, low + column + 1, low + 1]);
        }
    }
}

fn end(taper: &Taper, is_top: bool, mapping: Option<&UvMapping>, out: &mut SurfaceWriter) {
    let (height, outward) = if is_top { (1.0, 1.0) } else { (0.0, -1.0) };
    let size = section(taper, height);
    let frame = out.frame;
    let start = out.next();
    if size.min_element() == 0.0 {
        return;
    }
    let normal = frame.matrix3.x_axis.cross(frame.matrix3.y_axis) * outward * out.handedness;
    let normal = normal.normalize_or(DVec3::Z);
    for turn in 0..taper.sides {
        let corner = polygon::corner(taper.sides, if is_top { turn } else { taper.sides - turn });
        let point = frame.transform_point3((corner * size / 2.0).extend(height));
        out.vertex(point, normal, mapping.map(|mapping| mapping.on_end(point)));
    }
    (start + 2..out.next()).for_each(|last| out.triangle([start, last - 1, last]));
}

#[cfg(test)]
mod tests {
    use super::*;
    use glam::{DAffine3, Vec3};
    use solus_bricks::{Material, Surface};

    #[test]
    fn a_mirrored_solid_faces_outward_and_is_counted_right() {
        for (top, sides, rings) in
            [(DVec2::ONE, 4, None), (DVec2::X, 4, None), (DVec2::ZERO, 12, Some(3))]
        {
            let taper = Taper { sides, bottom: DVec2::ONE, top, rings };
            let mut surface = Surface::new("", Material::new("", [1.0; 4]).into());
            let mirror = DAffine3::from_scale(DVec3::new(-2.0, 3.0, 4.0));
            add(&taper, None, 0.0, &mut SurfaceWriter::new(&mut surface, mirror, 1.0));
            assert_eq!(surface.triangles.len(), count(&taper));
            let mut volume = 0.0;
            for corners in &surface.triangles {
                let [a, b, c] = corners.map(|at| Vec3::from(surface.positions[at as usize]));
                assert!(
                    (b - a).cross(c - a).dot(surface.normals[corners[0] as usize].into()) > 0.0
                );
                volume += a.dot(b.cross(c)) / 6.0;
            }
            assert!(volume > 1.0);
        }
    }
}
