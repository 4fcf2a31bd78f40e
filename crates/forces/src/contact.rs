//! What one body can do to another across a rectangle.

use crate::blocks::{Block, Six, join, wrench};
use glam::DVec3;

/// In the place of a body: the table or the baseplate.
pub(crate) const GROUND: usize = usize::MAX;

/// A unit push at each corner, in the terms of [`Contact::basis`].
pub(crate) const CORNERS: [Six; 4] = [
    [1.0, -1.0, -1.0, 0.0, 0.0, 0.0],
    [1.0, -1.0, 1.0, 0.0, 0.0, 0.0],
    [1.0, 1.0, -1.0, 0.0, 0.0, 0.0],
    [1.0, 1.0, 1.0, 0.0, 0.0, 0.0],
];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Contact {
    /// The body that pushes along the normal, and the one that is pushed.
    pub ends: [usize; 2],
    pub centre: DVec3,
    /// From the centre to the middles of two neighbouring edges.
    pub half_sides: [DVec3; 2],
    pub normal: DVec3,
    /// Faces that only touch have none.
    pub grip: Option<Grip>,
}

/// The studs of a contact. They may as well all pull alike, since pushes cancel any excess.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grip {
    pub studs: usize,
    /// What they hold together. Grams would outgrow the tolerances.
    pub kilograms: f64,
    /// Their middle, in half sides from the centre.
    pub offset: [f64; 2],
}

impl Grip {
    /// A pull of one kilogram.
    pub fn pull(&self) -> Six {
        [-1.0, -self.offset[0], -self.offset[1], 0.0, 0.0, 0.0]
    }

    /// The share of the grip that a force needs: the most that any edge, as a hinge, asks for.
    pub fn load(&self, force: &Six) -> f64 {
        let about = |side: usize, edge: f64| {
            (edge * force[1 + side] - force[0]) / (1.0 - edge * self.offset[side])
        };
        let edges = [about(0, -1.0), about(0, 1.0), about(1, -1.0), about(1, 1.0)];
        edges.into_iter().fold(0.0, f64::max) / self.kilograms
    }
}

impl Contact {
    /// What each number of a contact's force does to the second body, about a point. They are a
    /// push, its shift along each half side, a shear along each, and a twist.
    pub fn basis(&self, about: DVec3) -> Block {
        let lever = self.centre - about;
        let shift = |side: DVec3| join(DVec3::ZERO, side.cross(self.normal));
        let shear = |side: DVec3| wrench(side.normalize_or_zero(), lever);
        let [first, second] = self.half_sides;
        let twist = join(DVec3::ZERO, self.normal);
        [
            wrench(self.normal, lever),
            shift(first),
            shift(second),
            shear(first),
            shear(second),
            twist,
        ]
    }

    /// Its bodies, each with the sign of the force on it.
    pub fn bodies(&self) -> impl Iterator<Item = (usize, f64)> + use<> {
        self.ends.into_iter().zip([-1.0, 1.0]).filter(|&(body, _)| body != GROUND)
    }

    /// Whether it only rests on the ground.
    pub fn is_on_table(&self) -> bool {
        self.ends[0] == GROUND && self.grip.is_none()
    }

    pub fn corners(&self) -> [DVec3; 4] {
        CORNERS.map(|at| self.centre + at[1] * self.half_sides[0] + at[2] * self.half_sides[1])
    }

    pub fn load(&self, force: &Six) -> f64 {
        self.grip.map_or(0.0, |grip| grip.load(force))
    }
}
