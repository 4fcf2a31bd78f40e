//! Points that every bone is measured against, laid out so that four are measured at once.

use crate::bone::Bone;
use crate::plane::Plane;
use glam::{DVec3, Vec3, Vec4};

/// The coordinates of four points.
#[derive(Clone, Copy, Debug)]
struct Quad([Vec4; 3]);

impl Quad {
    fn minus(self, point: Vec3) -> Quad {
        let Quad([x, y, z]) = self;
        Quad([x - point.x, y - point.y, z - point.z])
    }

    fn dot(self, direction: Vec3) -> Vec4 {
        let Quad([x, y, z]) = self;
        x * direction.x + y * direction.y + z * direction.z
    }

    fn length_squared(self) -> Vec4 {
        let Quad([x, y, z]) = self;
        x * x + y * y + z * z
    }
}

/// Numbers in fours. The last four are filled up with `padding`.
pub(crate) fn in_fours(numbers: impl Iterator<Item = f64>, padding: f32) -> Vec<Vec4> {
    let numbers = Vec::from_iter(numbers.map(|number| number as f32));
    let four = |chunk: &[f32]| std::array::from_fn(|at| chunk.get(at).copied().unwrap_or(padding));
    numbers.chunks(4).map(|chunk| Vec4::from_array(four(chunk))).collect()
}

/// They are kept near the origin and near 1 in size, which single precision needs.
#[derive(Clone, Debug)]
pub(crate) struct Probes {
    quads: Vec<Quad>,
    origin: DVec3,
    per_unit: f64,
}

impl Probes {
    /// Distances are then in multiples of `unit`.
    pub fn new(points: &[DVec3], unit: f64) -> Probes {
        const FAR: f32 = 1e12;
        let origin = points.first().copied().unwrap_or_default();
        let [x, y, z] = [0, 1, 2]
            .map(|axis| in_fours(points.iter().map(|&point| (point - origin)[axis] / unit), FAR));
        let quads = (0..x.len()).map(|at| Quad([x[at], y[at], z[at]])).collect();
        Probes { quads, origin, per_unit: unit.recip() }
    }

    /// How many fours there are.
    pub fn len(&self) -> usize {
        self.quads.len()
    }

    fn local(&self, point: DVec3) -> Vec3 {
        ((point - self.origin) * self.per_unit).as_vec3()
    }

    /// The number of the probe whose squared distance from a point is least, less its discount.
    pub fn nearest(&self, point: DVec3, discounts: &[Vec4]) -> usize {
        let point = self.local(point);
        let mut least = Vec4::INFINITY;
        let mut numbers = Vec4::new(0.0, 1.0, 2.0, 3.0);
        let mut best = numbers;
        for (quad, &discount) in self.quads.iter().zip(discounts) {
            let squares = quad.minus(point).length_squared() - discount;
            best = Vec4::select(squares.cmplt(least), numbers, best);
            least = least.min(squares);
            numbers += 4.0;
        }
        best[least.min_position()] as usize
    }

    /// Lowers each probe's squared distance to that from a bone's line.
    pub fn approach_line(&self, bone: &Bone, squares: &mut [Vec4]) {
        let foot = self.local(bone.foot);
        let along = self.local(bone.top) - foot;
        let inverse = along / along.length_squared().max(f32::MIN_POSITIVE);
        for (quad, square) in self.quads.iter().zip(squares) {
            let offset @ Quad([x, y, z]) = quad.minus(foot);
            let share = offset.dot(inverse).max(Vec4::ZERO).min(Vec4::ONE);
            let gap = Quad([x - share * along.x, y - share * along.y, z - share * along.z]);
            *square = square.min(gap.length_squared());
        }
    }

    /// The same for a bone's box, or for the rectangle around it as it is seen through a plane.
    pub fn approach_box(&self, bone: &Bone, plane: Option<Plane>, squares: &mut [Vec4]) {
        let along = bone.along();
        let axes = match plane {
            None => [along, bone.girth[0], bone.girth[1]].map(DVec3::normalize_or_zero),
            Some(plane) => {
                let seen = |axis: DVec3| axis.reject_from_normalized(plane.normal());
                let is_end_on = seen(along).length_squared() < along.length_squared() * 1e-4;
                let first = seen(if is_end_on { bone.girth[0] } else { along }).normalize_or_zero();
                [first, first.cross(plane.normal()), DVec3::ZERO]
            }
        };
        let halves = axes.map(|axis| (bone.reach_along(axis) * self.per_unit) as f32);
        let axes = axes.map(|axis| axis.as_vec3());
        let middle = self.local(bone.middle());
        for (quad, square) in self.quads.iter().zip(squares) {
            let offset = quad.minus(middle);
            let beyond = |at: usize| (offset.dot(axes[at]).abs() - halves[at]).max(Vec4::ZERO);
            *square = square.min(Quad([beyond(0), beyond(1), beyond(2)]).length_squared());
        }
    }
}
