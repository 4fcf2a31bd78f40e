//! The box that a handle stands for, and the ways to make new ones from it.
//!
//! Rules work in the thesis's frame: X to the right, Y to the back and Z up.

use crate::amount::{Amount, Division};
use crate::number::TINY;
use crate::polygon;
use glam::{DAffine3, DMat3, DVec2, DVec3};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ScopeKind {
    /// A lot on the ground that has not been extruded. It counts as one unit high.
    Lot,
    Mass,
    /// A side face, which reaches one stud inward.
    Side,
    /// A top face. It keeps the height of what it is the top of, for ratios to refer to.
    Top,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Scope {
    /// The middle of its bottom.
    pub foot: DVec3,
    /// Its own X, Y and Z. It faces its own -Y.
    pub axes: DMat3,
    pub size: DVec3,
    pub kind: ScopeKind,
    /// Added to a texture's run along the front, so that it goes on around corners.
    pub seam: f64,
    /// Its place among the shapes that were made with it, and their number.
    pub index: u32,
    pub count: u32,
}

/// The corners of the unit square, each at the end of the side of its number.
const CORNERS: [DVec2; 4] =
    [DVec2::new(0.5, -0.5), DVec2::new(0.5, 0.5), DVec2::new(-0.5, 0.5), DVec2::new(-0.5, -0.5)];

impl Scope {
    pub fn lot(middle: DVec2, size: DVec2) -> Scope {
        let foot = middle.extend(0.0);
        let size = size.extend(1.0);
        Scope {
            foot,
            axes: DMat3::IDENTITY,
            size,
            kind: ScopeKind::Lot,
            seam: 0.0,
            index: 0,
            count: 1,
        }
    }

    /// The unit box: what stands in for a shape before there is one.
    pub fn unit() -> Scope {
        Scope::lot(DVec2::ZERO, DVec2::ONE)
    }

    /// Takes the unit box, from (-0.5, -0.5, 0) to (0.5, 0.5, 1), onto this one.
    pub fn frame(&self) -> DAffine3 {
        DAffine3::from_mat3_translation(self.axes * DMat3::from_diagonal(self.size), self.foot)
    }

    /// The box of this size whose foot is at an offset along the scope's own axes.
    pub fn part(&self, offset: DVec3, size: DVec3) -> Scope {
        Scope { foot: self.foot + self.axes * offset, size, ..*self }
    }

    pub fn measured(&self, amounts: [Amount; 3]) -> DVec3 {
        DVec3::from(std::array::from_fn(|axis| amounts[axis].of(self.size[axis])))
    }

    fn plot(&self, offset: DVec2, size: DVec2) -> Scope {
        self.part(offset.extend(0.0), size.extend(self.size.z))
    }

    pub fn centre(&self, size: DVec2) -> Scope {
        self.plot(DVec2::ZERO, size)
    }

    pub fn corner(&self, number: usize, [width, depth]: [Amount; 2]) -> Scope {
        let size = width.of(self.size.x).min(depth.of(self.size.y));
        self.plot(CORNERS[number] * self.size.truncate(), DVec2::splat(size))
    }

    /// Lots spread evenly along a side, and flush with it.
    pub fn edge(
        &self,
        number: usize,
        [width, depth]: [Amount; 2],
        count: usize,
    ) -> impl Iterator<Item = Scope> {
        let whole = self.size.truncate();
        let along = number % 2;
        let size = DVec2::new(width.of(whole.x), depth.of(whole.y));
        (0..count).map(move |place| {
            let mut offset = CORNERS[number] * (whole - size);
            let share = (2 * place + 1) as f64 / count as f64 - 1.0;
            offset[along] = CORNERS[number][along] * whole[along] * share;
            self.plot(offset, size)
        })
    }

    /// A side face grows outward, and anything else upward. A negative length turns that round.
    pub fn extruded(&self, length: f64) -> Scope {
        let DVec3 { x, y, z } = self.size;
        let (offset, size) = match self.kind {
            ScopeKind::Side => (DVec3::NEG_Y * (y + length) / 2.0, DVec3::new(x, length.abs(), z)),
            _ => (DVec3::Z * length.min(0.0), DVec3::new(x, y, length.abs())),
        };
        Scope { kind: ScopeKind::Mass, ..self.part(offset, size) }
    }

    pub fn top(&self) -> Scope {
        Scope { kind: ScopeKind::Top, ..self.part(DVec3::Z * self.size.z, self.size) }
    }

    /// The side faces, anticlockwise from the front. They are no thicker than the shape.
    pub fn sides(&self, count: usize, thickness: f64) -> impl Iterator<Item = Scope> {
        let thickness = thickness.min(self.size.x).min(self.size.y);
        let corner = move |number: usize| {
            self.frame().transform_point3((polygon::corner(count, number) / 2.0).extend(0.0))
        };
        let mut run = self.seam + corner(0).dot((corner(1) - corner(0)).normalize_or_zero());
        (0..count).map(move |number| {
            let from = corner(number);
            let to = corner(number + 1);
            let along = (to - from).normalize_or(DVec3::X);
            let width = from.distance(to);
            let axes = DMat3::from_cols(along, self.axes.z_axis.cross(along), self.axes.z_axis);
            let seam = run - from.dot(along);
            run += width;
            Scope {
                foot: from.midpoint(to) + axes.y_axis * thickness / 2.0,
                size: DVec3::new(width, thickness, self.size.z),
                kind: ScopeKind::Side,
                axes,
                seam,
                ..*self
            }
        })
    }

    /// The parts along an axis, from left, front or bottom. What runs past the end is cut off.
    pub fn divided(self, axis: usize, division: &Division) -> impl Iterator<Item = Scope> {
        let whole = self.size[axis];
        let repeats = division.repeat.within(self.size[axis]);
        let period = whole / repeats as f64;
        let lengths: f64 = division.parts.iter().map(|part| part.of(0.0)).sum();
        let shared = (period - lengths).max(0.0);
        (0..repeats).flat_map(move |repeat| {
            division.parts.iter().scan(0.0, move |done: &mut f64, part| {
                let length = part.of(shared).min(period - *done);
                let start = repeat as f64 * period + *done;
                *done += length;
                let mut offset = DVec3::ZERO;
                let mut size = self.size;
                offset[axis] = if axis == 2 { start } else { start + (length - whole) / 2.0 };
                size[axis] = length;
                Some(self.part(offset, size))
            })
        })
    }

    /// Turned about its foot: around its own X, then Y, then Z, in degrees.
    pub fn rotated(&self, degrees: DVec3) -> Scope {
        let [x, y, z] = degrees.to_array().map(f64::to_radians);
        let turn =
            DMat3::from_rotation_z(z) * DMat3::from_rotation_y(y) * DMat3::from_rotation_x(x);
        Scope { axes: self.axes * turn, ..*self }
    }

    pub fn is_empty(&self) -> bool {
        self.size.min_element() < TINY
    }
}
