//! A guide as lines, for pictures.

use crate::curve::Curve;
use crate::region::Region;
use crate::target::Target;
use glam::{DVec2, DVec3, UVec3};
use std::f64::consts::TAU;

const RING_SIDES: u32 = 24;
/// The rings around a thick curve are this many units of the score apart.
const RING_SPACING: f64 = 3.0;
/// About how many outlines show a volume.
const SLICES: u32 = 6;

/// What a line stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A curve.
    Curve,
    /// The edge of what is to be filled.
    Filled,
    /// The edge of what is to be avoided.
    Avoided,
}

/// A polyline in the rules' units and axes.
#[derive(Clone, Debug)]
pub struct Line {
    /// What it stands for.
    pub role: Role,
    /// Its corners.
    pub points: Vec<DVec3>,
}

impl Target {
    pub fn lines(&self) -> Vec<Line> {
        let rings = self.curves.iter().flat_map(|curve| rings(curve, RING_SPACING * self.unit));
        let filled = self.filled.iter().flat_map(|(field, _)| outlines(&field.region)).chain(rings);
        let avoided = self.avoided.iter().flat_map(|field| outlines(&field.region));
        let line = |role: Role| move |points: Vec<DVec3>| Line { role, points };
        let curves = self.curves.iter().map(|curve| curve.places().collect());
        (filled.map(line(Role::Filled)).chain(avoided.map(line(Role::Avoided))))
            .chain(curves.map(line(Role::Curve)))
            .collect()
    }
}

fn rings(curve: &Curve, spacing: f64) -> impl Iterator<Item = Vec<DVec3>> {
    // However long a curve is, a few dozen rings show it.
    let stations = curve.stations(spacing.max(curve.length() / 50.0));
    stations.into_iter().filter(|station| station.radius > 0.0).map(|station| {
        let (across, over) = station.direction.any_orthonormal_pair();
        let corner = |number: u32| {
            let angle = DVec2::from_angle(TAU * f64::from(number) / f64::from(RING_SIDES));
            station.place + (across * angle.x + over * angle.y) * station.radius
        };
        (0..=RING_SIDES).map(corner).collect()
    })
}

/// The edges between inside and outside: in a silhouette's plane, or in level slices of a volume.
fn outlines(region: &Region) -> Vec<Vec<DVec3>> {
    let grid = &region.grid;
    let [right, up, through] = grid.plane.map_or([0, 1, 2], |plane| plane.axes());
    let last = grid.cells[through] - 1;
    let is_slice = |cell: &UVec3| (0..=SLICES).any(|it| it * last / SLICES == cell[through]);
    let mut edges = Vec::new();
    for cell in grid.all().filter(is_slice).filter(|&cell| region.has(cell)) {
        for [outward, along] in
            [[right, up], [up, right]].map(|it| it.map(|axis| UVec3::AXES[axis]))
        {
            for (neighbour, start) in
                [(cell.wrapping_sub(outward), cell), (cell + outward, cell + outward)]
            {
                if !region.has(neighbour) {
                    edges.push(vec![grid.corner(start), grid.corner(start + along)]);
                }
            }
        }
    }
    edges
}
