//! The planes that a drawing can lie in.

use glam::{DVec2, DVec3};
use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Plane {
    #[default]
    Front,
    Side,
    Top,
}

impl Plane {
    pub const NAMED: [(&str, Plane); 3] =
        [("front", Plane::Front), ("side", Plane::Side), ("top", Plane::Top)];

    /// The numbers of the rules' axes that run rightward, upward and through it.
    pub fn axes(self) -> [usize; 3] {
        match self {
            Plane::Front => [0, 2, 1],
            Plane::Side => [1, 2, 0],
            Plane::Top => [0, 1, 2],
        }
    }

    /// The direction through it.
    pub fn normal(self) -> DVec3 {
        DVec3::AXES[self.axes()[2]]
    }

    /// A point of a drawing, in space.
    pub fn lift(self, point: DVec2) -> DVec3 {
        let [right, up, _] = self.axes();
        DVec3::AXES[right] * point.x + DVec3::AXES[up] * point.y
    }

    /// A point of space, in the drawing.
    pub fn flatten(self, point: DVec3) -> DVec2 {
        let [right, up, _] = self.axes();
        DVec2::new(point[right], point[up])
    }
}
