//! Triangles for simple solids, counter-clockwise from outside.

use crate::{Axis, Solid, triangulate};
use glam::{Vec2, Vec3};
use std::f32::consts::TAU;

/// The sides of a round solid.
const LATHE_SIDES: usize = 20;
/// A point that is this near to a face of a hull, in LDraw units, lies in it.
const IN_PLANE: f32 = 0.01;

type Triangles = Vec<[Vec3; 3]>;

/// The faces of a solid. Studs have none here.
pub fn triangles(solid: &Solid) -> Triangles {
    let flat = |points: &[[f32; 2]]| Vec::from_iter(points.iter().copied().map(Vec2::from));
    match solid {
        Solid::Prism { axis, span, corners } => prism(*axis, *span, &flat(corners)),
        Solid::Lathe { axis, centre, profile } => {
            lathe(*axis, Vec2::from(*centre), &flat(profile), LATHE_SIDES)
        }
        Solid::Hull(points) => hull(&Vec::from_iter(points.iter().copied().map(Vec3::from))),
        _ => Vec::new(),
    }
}

/// The box between two corners.
pub fn cuboid(low: Vec3, high: Vec3) -> Triangles {
    let corners = [(low.x, low.z), (high.x, low.z), (high.x, high.z), (low.x, high.z)];
    prism(Axis::Y, [low.y, high.y], &corners.map(Vec2::from))
}

/// The point that is so far along an axis, at this place across it.
pub fn point(axis: Axis, across: Vec2, along: f32) -> Vec3 {
    match axis {
        Axis::X => Vec3::new(along, across.x, across.y),
        Axis::Y => Vec3::new(across.x, along, across.y),
        Axis::Z => across.extend(along),
    }
}

/// Turns a consistently wound solid the right way out.
fn outward(mut triangles: Triangles) -> Triangles {
    let volume: f32 = triangles.iter().map(|[a, b, c]| a.dot(b.cross(*c))).sum();
    triangles.iter_mut().filter(|_| volume < 0.0).for_each(|triangle| triangle.swap(1, 2));
    triangles
}

fn quad([a, b, c, d]: [Vec3; 4]) -> [[Vec3; 3]; 2] {
    [[a, b, c], [a, c, d]]
}

fn prism(axis: Axis, [start, end]: [f32; 2], corners: &[Vec2]) -> Triangles {
    let sides = corners.iter().zip(corners.iter().cycle().skip(1)).flat_map(|(&a, &b)| {
        quad([
            point(axis, a, start),
            point(axis, b, start),
            point(axis, b, end),
            point(axis, a, end),
        ])
    });
    let polygon: Vec<[f64; 2]> = corners.iter().map(|it| it.as_dvec2().to_array()).collect();
    let caps = triangulate(&polygon).into_iter().flat_map(|triangle| {
        let [a, b, c] = triangle.map(|number| corners[number]);
        [
            [a, b, c].map(|corner| point(axis, corner, end)),
            [a, c, b].map(|corner| point(axis, corner, start)),
        ]
    });
    outward(sides.chain(caps).collect())
}

/// A line turned about an axis.
pub fn lathe(axis: Axis, centre: Vec2, profile: &[Vec2], segments: usize) -> Triangles {
    let on_ring = |ring: Vec2, segment: usize| {
        let direction = Vec2::from_angle(TAU * (segment % segments) as f32 / segments as f32);
        point(axis, centre + direction * ring.x, ring.y)
    };
    let bands = profile.windows(2).flat_map(|pair| {
        (0..segments).flat_map(move |at| {
            quad([(0, at), (0, at + 1), (1, at + 1), (1, at)].map(|(i, at)| on_ring(pair[i], at)))
        })
    });
    outward(bands.collect())
}

/// The convex hull of a few points.
pub fn hull(points: &[Vec3]) -> Triangles {
    // A point and the normal of each face so far.
    let mut planes: Vec<[Vec3; 2]> = Vec::new();
    let mut triangles = Triangles::new();
    let triples = points
        .iter()
        .flat_map(|&a| points.iter().flat_map(move |&b| points.iter().map(move |&c| [a, b, c])));
    for [a, b, c] in triples {
        let Some(normal) = (b - a).cross(c - a).try_normalize() else { continue };
        let height = |point: Vec3| (point - a).dot(normal);
        let is_known = |&[on, known]: &[Vec3; 2]| {
            known.dot(normal) > 0.0 && [a, b, c].iter().all(|&it| (it - on).dot(known) > -IN_PLANE)
        };
        if points.iter().any(|&point| height(point) > IN_PLANE) || planes.iter().any(is_known) {
            continue;
        }
        planes.push([a, normal]);
        let mut face: Vec<Vec3> =
            points.iter().copied().filter(|&point| height(point) > -IN_PLANE).collect();
        let middle = face.iter().sum::<Vec3>() / face.len() as f32;
        let (u, v) = normal.any_orthonormal_pair();
        let angle = |point: &Vec3| (*point - middle).dot(v).atan2((*point - middle).dot(u));
        face.sort_by(|p, q| angle(p).total_cmp(&angle(q)));
        triangles.extend(face[1..].windows(2).map(|pair| [face[0], pair[0], pair[1]]));
    }
    outward(triangles)
}
