//! Convex solids, of which the smooth forms of volumes are made. Lengths are in studs.

mod groups;
mod shapes;
mod steps;

pub use groups::{holes, swells};
pub use shapes::of_shape;
pub use steps::of_sloped_cells;

use crate::{Bounds, PLATE_LDU, PLATES_PER_BRICK, Point, STUD_LDU};
use glam::{DVec2, DVec3};
use std::collections::HashMap;

/// The height of a plate.
pub const PLATE: f64 = PLATE_LDU / STUD_LDU;
/// The height of a brick.
pub const COURSE: f64 = PLATES_PER_BRICK as f64 * PLATE;
/// A corner this near to a plane is on it.
const FLUSH: f64 = 1e-7;
/// Corners are rounded to this many parts of a stud, so that those of neighbours are the same.
const GRAIN: f64 = 4096.0;

/// A corner of the grid.
pub fn corner(point: Point) -> DVec3 {
    DVec3::new(point.x.into(), f64::from(point.y) * PLATE, point.z.into())
}

/// A plane through a point, which keeps what lies behind it.
#[derive(Clone, Copy, Debug)]
pub struct Plane {
    /// Any of its points.
    pub through: DVec3,
    /// Points away from what it keeps.
    pub outward: DVec3,
}

impl Plane {
    /// The six that keep a box.
    pub fn around(bounds: Bounds) -> [Plane; 6] {
        std::array::from_fn(|at| match at % 2 {
            0 => Plane { through: corner(bounds.low), outward: -DVec3::AXES[at / 2] },
            _ => Plane { through: corner(bounds.high), outward: DVec3::AXES[at / 2] },
        })
    }

    fn flipped(self) -> Plane {
        Plane { outward: -self.outward, ..self }
    }
}

/// A convex solid, as faces that are counter-clockwise from outside. It may be empty.
#[derive(Clone, Debug, Default)]
pub struct Convex(Vec<Vec<DVec3>>);

impl Convex {
    /// The box between two corners.
    pub fn cuboid(low: DVec3, high: DVec3) -> Convex {
        let outline = rectangle(DVec2::new(low.x, low.z), DVec2::new(high.x, high.z));
        Convex::prism(&outline, [low.y, high.y], |at, y| DVec3::new(at.x, y, at.y))
    }

    /// A box of cells.
    pub fn of_cells(bounds: Bounds) -> Convex {
        Convex::cuboid(corner(bounds.low), corner(bounds.high))
    }

    /// A polygon drawn out from one depth to another. `place` takes a corner at a depth into space.
    pub fn prism(outline: &[DVec2], ends: [f64; 2], place: impl Fn(DVec2, f64) -> DVec3) -> Convex {
        Convex::lofted(&ends.map(|depth| outline.iter().map(|&at| place(at, depth)).collect()))
    }

    /// The solid through some rings, each with as many points.
    pub fn lofted(rings: &[Vec<DVec3>]) -> Convex {
        let count = rings[0].len();
        let side = |pair: &[Vec<DVec3>], at: usize| {
            let next = (at + 1) % count;
            vec![pair[0][at], pair[0][next], pair[1][next], pair[1][at]]
        };
        let sides = rings.windows(2).flat_map(|pair| (0..count).map(move |at| side(pair, at)));
        let ends = [rings[0].iter().rev().copied().collect(), rings[rings.len() - 1].clone()];
        let mut solid = Convex(sides.chain(ends).filter_map(tidied).collect());
        match solid.volume() {
            volume if volume.abs() < FLUSH => solid.0.clear(),
            volume if volume < 0.0 => solid.0.iter_mut().for_each(|face| face.reverse()),
            _ => {}
        }
        solid
    }

    /// In cubic studs.
    pub fn volume(&self) -> f64 {
        let origin = self.0.first().map_or(DVec3::ZERO, |face| face[0]);
        let cone = |corners: [DVec3; 3]| {
            let [a, b, c] = corners.map(|it| it - origin);
            a.dot(b.cross(c)) / 6.0
        };
        self.0.iter().flat_map(|face| fan(face)).map(cone).sum()
    }

    /// The solid with every corner moved, by a map that does not mirror.
    pub fn moved(mut self, to: impl Fn(DVec3) -> DVec3) -> Convex {
        self.0.iter_mut().flatten().for_each(|corner| *corner = to(*corner));
        self
    }

    /// What some planes all keep of it.
    pub fn within(self, planes: impl IntoIterator<Item = Plane>) -> Convex {
        planes.into_iter().fold(self, Convex::clipped)
    }

    /// The pieces that are left without what some planes all keep.
    pub fn without(self, hole: &[Plane]) -> Vec<Convex> {
        if self.clone().within(hole.iter().copied()).0.is_empty() {
            return vec![self];
        }
        let mut rest = self;
        let mut pieces = Vec::new();
        for &plane in hole {
            pieces.push(rest.clone().clipped(plane.flipped()));
            rest = rest.clipped(plane);
        }
        pieces.retain(|piece| !piece.0.is_empty());
        pieces
    }

    /// The same without each of some boxes.
    pub fn without_all(self, holes: &[[Plane; 6]]) -> Vec<Convex> {
        holes
            .iter()
            .fold(vec![self], |all, hole| all.into_iter().flat_map(|it| it.without(hole)).collect())
    }

    fn clipped(self, Plane { through, outward }: Plane) -> Convex {
        let outward = outward.normalize();
        let height =
            |point: DVec3| Some(outward.dot(point - through)).filter(|it| it.abs() > FLUSH);
        let heights = || self.0.iter().flatten().filter_map(|&point| height(point));
        if heights().all(|height| height > 0.0) {
            return Convex::default();
        } else if heights().all(|height| height < 0.0) {
            return self;
        }
        let mut lid = Vec::new();
        let mut faces = Vec::new();
        for face in &self.0 {
            let mut kept = Vec::new();
            for (&from, &to) in face.iter().zip(face.iter().cycle().skip(1)) {
                kept.extend(height(from).is_none_or(|it| it < 0.0).then_some(from));
                if let Some((own, next)) =
                    height(from).zip(height(to)).filter(|it| it.0 * it.1 < 0.0)
                {
                    kept.push(from.lerp(to, own / (own - next)));
                }
            }
            lid.extend(kept.iter().filter(|&&point| height(point).is_none()));
            faces.extend(tidied(kept));
        }
        let middle = lid.iter().sum::<DVec3>() / lid.len() as f64;
        let (across, up) = outward.any_orthonormal_pair();
        let angle = |point: &DVec3| up.dot(point - middle).atan2(across.dot(point - middle));
        lid.sort_by(|one, other| angle(one).total_cmp(&angle(other)));
        faces.extend(tidied(lid));
        Convex(faces)
    }
}

/// A face without its repeated corners, unless nothing is left of it.
fn tidied(mut face: Vec<DVec3>) -> Option<Vec<DVec3>> {
    let is_same = |one: DVec3, other: DVec3| one.abs_diff_eq(other, 10.0 * FLUSH);
    face.dedup_by(|next, kept| is_same(*next, *kept));
    if face.len() > 1 && is_same(face[0], face[face.len() - 1]) {
        face.pop();
    }
    (face.len() > 2).then_some(face)
}

fn fan(face: &[DVec3]) -> impl Iterator<Item = [DVec3; 3]> {
    face[1..].windows(2).map(|pair| [face[0], pair[0], pair[1]])
}

/// The surface of some solids, less the faces that two of them have in common.
pub fn triangles(solids: impl IntoIterator<Item = Convex>) -> Vec<[DVec3; 3]> {
    let mut faces = Vec::new();
    let mut unpaired: HashMap<Vec<[i64; 3]>, usize> = HashMap::new();
    for face in solids.into_iter().flat_map(|solid| solid.0) {
        let grains = Vec::from_iter(face.iter().map(|&corner| (corner * GRAIN).round()));
        let key = |mut corners: Vec<[i64; 3]>| {
            let least = (0..corners.len()).min_by_key(|&at| corners[at]).unwrap_or(0);
            corners.rotate_left(least);
            corners
        };
        let corners = grains.iter().map(|it| it.as_i64vec3().to_array());
        match unpaired.remove(&key(corners.clone().rev().collect())) {
            Some(twin) => faces[twin] = None,
            None => {
                unpaired.insert(key(corners.collect()), faces.len());
                faces.push(tidied(grains.into_iter().map(|it| it / GRAIN).collect()));
            }
        }
    }
    faces.iter().flatten().flat_map(|face| fan(face)).collect()
}

/// Counter-clockwise.
pub fn rectangle(low: DVec2, high: DVec2) -> Vec<DVec2> {
    vec![low, low.with_x(high.x), high, low.with_y(high.y)]
}

/// The convex parts of a rectangle around a convex opening in it, which is counter-clockwise.
pub fn around(opening: &[DVec2], low: DVec2, high: DVec2) -> Vec<Vec<DVec2>> {
    let [left, right] = [f64::min, f64::max].map(|end| opening.iter().map(|it| it.x).reduce(end));
    let Some((left, right)) = left.zip(right) else { return vec![rectangle(low, high)] };
    let mut parts = vec![rectangle(low, high.with_x(left)), rectangle(low.with_x(right), high)];
    for (&from, &to) in opening.iter().zip(opening.iter().cycle().skip(1)) {
        let edge = if from.x < to.x { low.y } else { high.y };
        parts.push(vec![from, to, to.with_y(edge), from.with_y(edge)]);
    }
    parts
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Axis, Shape, Side};
    use std::f64::consts::PI;

    fn volume(solids: &[Convex]) -> f64 {
        solids.iter().map(Convex::volume).sum()
    }

    #[test]
    fn shapes_have_the_volumes_of_their_formulas() {
        // 10 by 10 by 10 studs.
        let bounds = Bounds::new(Point::new(-3, 4, 7), Point::new(10, 25, 10));
        for (shape, expected) in [
            ("solid", 1000.0),
            ("hollow(2)", 640.0),
            ("cylinder", PI * 250.0),
            ("cylinder(x)", PI * 250.0),
            ("tube(1)", PI * 90.0),
            ("cone", PI * 250.0 / 3.0),
            ("dome", PI * 125.0 * 5.0 / 3.0),
            ("wedge(left)", 500.0),
            ("gableRoof(z)", 500.0),
            ("hipRoof", 1000.0 / 3.0),
        ] {
            let found = volume(&of_shape(shape.parse().unwrap(), bounds));
            assert!((found / expected - 1.0).abs() < 0.01, "{shape}: {found}");
        }
    }

    #[test]
    fn every_shape_keeps_to_its_box_and_has_no_open_side() {
        let sided = Side::ALL.into_iter().flat_map(|it| [Shape::Hull(it), Shape::Gunwale(it)]);
        let ridged =
            [Axis::X, Axis::Z].into_iter().flat_map(|it| [Shape::OpenRoof(it), Shape::Gable(it)]);
        let others =
            ["battlements", "corbelled", "stairs(rear)", "roundArch(z)", "cone(2)", "tube(3)"];
        for shape in sided.chain(ridged).chain(others.map(|it| it.parse().unwrap())) {
            for size in [[4, 4, 4], [13, 9, 6], [7, 20, 18]] {
                let bounds = Bounds::new(Point::new(1, 2, 3), size.into());
                let solids = of_shape(shape, bounds);
                let kept = solids.iter().map(|it| it.clone().within(Plane::around(bounds)));
                let whole = volume(&solids);
                assert!(
                    whole > 0.0 && (volume(&Vec::from_iter(kept)) - whole).abs() < 1e-6,
                    "{shape}"
                );
                let areas = triangles(solids).into_iter().map(|[a, b, c]| (b - a).cross(c - a));
                assert!(areas.sum::<DVec3>().length() < 0.05, "{shape} {size:?}");
            }
        }
    }

    #[test]
    fn a_hole_takes_just_what_is_in_it() {
        let bounds = Bounds::new(Point::default(), Point::new(8, 20, 8));
        let hole = Plane::around(Bounds::new(Point::new(3, 2, -1), Point::new(9, 9, 4)));
        let dome = of_shape("dome".parse().unwrap(), bounds).remove(0);
        let parts = [dome.clone().without(&hole), vec![dome.clone().within(hole)]];
        assert!(volume(&parts[1]) > 10.0 && (volume(&parts.concat()) - dome.volume()).abs() < 1e-6);
    }
}
