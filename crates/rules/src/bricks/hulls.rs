//! Solids as convex bodies, to tell which of them touch before they are rounded to cells.

use super::cells::cell_at;
use crate::polygon;
use crate::solid::{PLATES_PER_STUD, Taper, extent};
use glam::{DAffine3, DMat3, DVec3, Vec3Swizzles};
use solus_bricks::{Bounds, Point};
use std::collections::BTreeMap;

/// Solids that are no more studs apart than this touch.
pub(super) const CONTACT: f64 = 0.02;
/// From cells to studs on every axis.
pub(super) const TO_STUDS: DVec3 = DVec3::new(1.0, 1.0 / PLATES_PER_STUD, 1.0);
/// The steps toward the gap between two hulls. One that is not found by then is next to none.
const GAP_STEPS: usize = 64;
/// The side of a cube of [`Neighbourhoods`], in studs.
const NEIGHBOURHOOD: f64 = 6.0;

/// The convex hull of a solid, in studs along the grid's axes.
#[derive(Clone, Copy)]
pub(super) struct Hull {
    pub frame: DAffine3,
    pub taper: Taper,
}

impl Hull {
    /// The frame takes the unit box to cells.
    pub fn new(frame: DAffine3, taper: Taper) -> Hull {
        Hull { frame: DAffine3::from_scale(TO_STUDS) * frame, taper }
    }

    pub fn point(place: DVec3) -> Hull {
        Hull { frame: DAffine3::from_mat3_translation(DMat3::ZERO, place), taper: Taper::BOX }
    }

    /// The point of its axis at a share of its height.
    pub fn along(&self, share: f64) -> DVec3 {
        self.frame.transform_point3(DVec3::Z * share)
    }

    /// Its own width, depth and height.
    pub fn size(&self) -> DVec3 {
        DVec3::from(std::array::from_fn(|axis| self.frame.matrix3.col(axis).length()))
    }

    /// Whether the two are at most `tolerance` apart, by Gilbert's walk toward their nearest points.
    pub fn is_within(&self, other: &Hull, tolerance: f64) -> bool {
        let least = |toward: DVec3| self.furthest(-toward) - other.furthest(toward);
        let parts_them = |direction: DVec3| least(direction).dot(direction) > tolerance;
        let mut faces = [self, other].into_iter().flat_map(Hull::face_normals);
        if faces.any(|normal| parts_them(normal) || parts_them(-normal)) {
            return false;
        }
        let mut gap = self.along(0.5) - other.along(0.5);
        for _ in 0..GAP_STEPS {
            if gap.length() <= tolerance {
                break;
            }
            let nearer = least(gap);
            if nearer.dot(gap.normalize()) > tolerance {
                return false;
            }
            let step = nearer - gap;
            gap += step * (-gap.dot(step) / step.length_squared()).clamp(0.0, 1.0);
        }
        true
    }

    fn face_normals(&self) -> [DVec3; 3] {
        let DMat3 { x_axis: x, y_axis: y, z_axis: z } = self.frame.matrix3;
        [x.cross(y), y.cross(z), z.cross(x)].map(DVec3::normalize_or_zero)
    }

    fn furthest(&self, direction: DVec3) -> DVec3 {
        let own = self.frame.matrix3.transpose() * direction;
        let [bottom, top] = [(self.taper.bottom, 0.0), (self.taper.top, 1.0)].map(|(size, z)| {
            (polygon::furthest_corner(self.taper.sides, own.xy() * size) * size / 2.0).extend(z)
        });
        self.frame.transform_point3(if top.dot(own) > bottom.dot(own) { top } else { bottom })
    }
}

/// The numbers of some hulls, by the cubes of a coarse grid that they come near.
pub(super) struct Neighbourhoods(BTreeMap<Point, Vec<usize>>);

impl Neighbourhoods {
    /// Each cube keeps the order in which the hulls are given.
    pub fn new<'a>(hulls: impl Iterator<Item = (usize, &'a Hull)>, reach: f64) -> Neighbourhoods {
        let mut cubes = BTreeMap::<Point, Vec<usize>>::new();
        for (number, hull) in hulls {
            let (low, high) = extent(hull.frame);
            let [low, last] = [low - reach, high + reach].map(cube);
            for cube in (Bounds { low, high: last + Point::new(1, 1, 1) }).cells() {
                cubes.entry(cube).or_default().push(number);
            }
        }
        Neighbourhoods(cubes)
    }

    pub fn around(&self, place: DVec3) -> &[usize] {
        self.0.get(&cube(place)).map_or(&[], Vec::as_slice)
    }

    pub fn all(&self) -> impl Iterator<Item = &[usize]> {
        self.0.values().map(Vec::as_slice)
    }
}

fn cube(place: DVec3) -> Point {
    cell_at(place / NEIGHBOURHOOD)
}
