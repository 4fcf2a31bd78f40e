//! How large a grammar's models usually are, and how a guide with no units is fitted to them.

use crate::bone::Bone;
use crate::plane::Plane;
use glam::DVec3;

/// A thing stands on what is within this share of its height from its bottom.
const SOLE: f64 = 0.05;

/// The box around some points, and the middle of what they stand on.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Stature {
    pub low: DVec3,
    pub high: DVec3,
    pub foot: DVec3,
}

/// How a guide finds its place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fitting {
    /// It is in the rules' units and axes.
    None,
    /// It has a size but no place, as a voxel model has.
    Move,
    /// It has neither, as a drawing has.
    Scale(Plane),
}

/// A uniform scaling and then a shift.
#[derive(Clone, Copy)]
pub(crate) struct Placing {
    pub scale: f64,
    shift: DVec3,
}

impl Placing {
    pub fn of(self, point: DVec3) -> DVec3 {
        point * self.scale + self.shift
    }
}

pub(crate) fn extent(points: impl Iterator<Item = DVec3>) -> Option<(DVec3, DVec3)> {
    let boxes = points.map(|point| (point, point));
    boxes.reduce(|(low, high), (point, _)| (low.min(point), high.max(point)))
}

impl Stature {
    pub fn of_points(points: &[DVec3]) -> Option<Stature> {
        let (low, high) = extent(points.iter().copied())?;
        let sole = points.iter().filter(|point| point.z <= low.z + SOLE * (high.z - low.z));
        let (from, to) = extent(sole.copied())?;
        Some(Stature { low, high, foot: from.midpoint(to).with_z(low.z) })
    }

    pub fn of_bones(bones: &[Bone]) -> Option<Stature> {
        let corners = |bone: &Bone| {
            let reach = DVec3::from(DVec3::AXES.map(|axis| bone.reach_along(axis)));
            [bone.middle() - reach, bone.middle() + reach]
        };
        let (low, high) = extent(bones.iter().flat_map(corners))?;
        let feet = Stature::of_points(&Vec::from_iter(bones.iter().map(|bone| bone.foot)))?;
        Some(Stature { low, high, foot: feet.foot })
    }

    pub fn size(&self) -> DVec3 {
        self.high - self.low
    }

    /// What stands it on a model's foot. A drawing's longer side becomes as long as the model's,
    /// and one from the top is centred halfway up.
    pub fn fitted(&self, fitting: Fitting, model: &Stature) -> Placing {
        let longest = |plane: Plane, it: &Stature| plane.flatten(it.size()).max_element();
        let scale = match fitting {
            Fitting::None => return Placing { scale: 1.0, shift: DVec3::ZERO },
            Fitting::Move => 1.0,
            Fitting::Scale(plane) => longest(plane, model) / longest(plane, self),
        };
        let anchor = |it: &Stature| match fitting {
            Fitting::Scale(Plane::Top) => it.foot.with_z(it.low.z.midpoint(it.high.z)),
            _ => it.foot,
        };
        Placing { scale, shift: anchor(model) - anchor(self) * scale }
    }
}
