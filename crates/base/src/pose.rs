//! Where a part stands, in LDraw's own frame: -Y is up, and the grid's +z is -Z.

use crate::{Point, Side};
use serde::{Deserialize, Serialize};
use std::array::from_fn;

/// LDraw units in one stud.
pub const STUD_LDU: f64 = 20.0;
/// LDraw units in one plate.
pub const PLATE_LDU: f64 = 8.0;

/// A turn followed by a shift, as on a line of an LDraw file.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pose {
    /// Where the part's origin lands, in LDraw units.
    pub origin: [f64; 3],
    /// The rotation, row by row.
    pub rotation: [[f64; 3]; 3],
}

impl Pose {
    /// No turn and no shift.
    pub const IDENTITY: Pose =
        Pose { origin: [0.0; 3], rotation: [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]] };

    /// A shift along the grid's axes, in LDraw units.
    pub fn shift(x: f64, y: f64, z: f64) -> Pose {
        Pose { origin: [x, -y, -z], ..Pose::IDENTITY }
    }

    /// A shift to a corner of the grid.
    pub fn at(corner: Point) -> Pose {
        let Point { x, y, z } = corner;
        Pose::shift(f64::from(x) * STUD_LDU, f64::from(y) * PLATE_LDU, f64::from(z) * STUD_LDU)
    }

    /// A right-handed turn about LDraw's X (0), Y (1) or Z (2) axis.
    pub fn turn(axis: usize, degrees: f64) -> Pose {
        // Rounding keeps quarter turns exact, and the output the same on every platform.
        let round = |value: f64| (value * 1e6).round() / 1e6;
        let (sin, cos) = degrees.to_radians().sin_cos();
        let u = (axis + 1) % 3;
        let v = (axis + 2) % 3;
        let mut rotation = Pose::IDENTITY.rotation;
        (rotation[u][u], rotation[u][v]) = (round(cos), round(-sin));
        (rotation[v][u], rotation[v][v]) = (round(sin), round(cos));
        Pose { rotation, ..Pose::IDENTITY }
    }

    /// The turn about the vertical that points `from` toward `to`.
    pub fn heading(from: Side, to: Side) -> Pose {
        Pose::turn(1, 90.0 * (to as i32 - from as i32) as f64)
    }

    /// The turn that points a part's own front (LDraw's -Z, where slopes descend) to `side`.
    pub fn facing(side: Side) -> Pose {
        Pose::heading(Side::Right, side)
    }

    /// This pose applied to one that is given in its frame.
    pub fn compose(self, inner: Pose) -> Pose {
        let cell = |i: usize, j: usize| -> f64 {
            (0..3).map(|k| self.rotation[i][k] * inner.rotation[k][j]).sum()
        };
        Pose { origin: self.apply(inner.origin), rotation: from_fn(|i| from_fn(|j| cell(i, j))) }
    }

    /// Where a point of the part lands.
    pub fn apply(self, point: [f64; 3]) -> [f64; 3] {
        from_fn(|i| self.origin[i] + (0..3).map(|k| self.rotation[i][k] * point[k]).sum::<f64>())
    }

    /// Whether the pose turns the part without mirroring or stretching it.
    pub fn is_rigid(self) -> bool {
        let [a, b, c] = self.rotation;
        let dot = |p: [f64; 3], q: [f64; 3]| -> f64 { (0..3).map(|k| p[k] * q[k]).sum() };
        let cross: [f64; 3] =
            from_fn(|i| a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
        let errors = [dot(a, a) - 1.0, dot(b, b) - 1.0, dot(c, c) - 1.0, dot(cross, c) - 1.0];
        errors.iter().all(|error| error.abs() < 0.01)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_part_faces_the_side_it_is_turned_to() {
        for side in Side::ALL {
            let nose = Pose::facing(side).apply([0.0, 0.0, -STUD_LDU]);
            assert_eq!(nose, Pose::at(side.step()).origin);
            assert!(Pose::facing(side).is_rigid());
        }
    }

    #[test]
    fn a_mirror_is_not_rigid() {
        let mut mirrored = Pose::IDENTITY;
        mirrored.rotation[0][0] = -1.0;
        assert!(!mirrored.is_rigid());
    }
}
