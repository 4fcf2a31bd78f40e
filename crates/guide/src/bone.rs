//! What the score sees of a solid.

use glam::DVec3;

/// A solid as the line from its foot to its top, with the girth of its box.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bone {
    /// The middle of its bottom.
    pub foot: DVec3,
    /// The middle of its top.
    pub top: DVec3,
    /// From the line to the middle of a side, along its width and along its depth.
    pub girth: [DVec3; 2],
}

impl Bone {
    pub(crate) fn along(&self) -> DVec3 {
        self.top - self.foot
    }

    pub(crate) fn middle(&self) -> DVec3 {
        self.foot.midpoint(self.top)
    }

    /// Half the size of the box around it, along some direction of length 1.
    pub(crate) fn reach_along(&self, direction: DVec3) -> f64 {
        let [width, depth] = self.girth.map(|half| half.dot(direction).abs());
        width + depth + self.along().dot(direction).abs() / 2.0
    }

    /// Points up the line, about `spacing` apart but at most `most`. The last is the top, which is
    /// where growth goes on from.
    pub(crate) fn points(&self, spacing: f64, most: u32) -> impl ExactSizeIterator<Item = DVec3> {
        let count = ((self.along().length() / spacing) as u32 + 1).min(most);
        let (foot, step) = (self.foot, self.along() / f64::from(count));
        (1..count + 1).map(move |number| foot + step * f64::from(number))
    }

    /// The same throughout the box, out to its sides where it is wider than `spacing`.
    pub(crate) fn lattice(&self, spacing: f64, most: u32) -> impl Iterator<Item = DVec3> {
        let across = move |half: DVec3| {
            let gaps = ((2.0 * half.length() / spacing) as u32).min(most - 1);
            let share = move |at: u32| f64::from(2 * at) / f64::from(gaps) - 1.0;
            (0..=gaps).map(move |at| if gaps == 0 { DVec3::ZERO } else { half * share(at) })
        };
        let [width, depth] = self.girth;
        let rows =
            self.points(spacing, most).flat_map(move |at| across(width).map(move |by| at + by));
        rows.flat_map(move |at| across(depth).map(move |by| at + by))
    }

    pub(crate) fn distance_to(&self, point: DVec3) -> f64 {
        let along = self.along();
        let share = (point - self.foot).dot(along) / along.length_squared().max(f64::MIN_POSITIVE);
        point.distance(self.foot + along * share.clamp(0.0, 1.0))
    }
}

/// What the score sees of a bud.
#[derive(Clone, Copy, Debug)]
pub struct Sprout {
    /// The box that it starts from.
    pub scope: Bone,
    /// Whether it can grow on and on.
    pub is_tip: bool,
}

impl Sprout {
    pub(crate) fn tip(self) -> Option<Bone> {
        self.is_tip.then_some(self.scope)
    }
}
