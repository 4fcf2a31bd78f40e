//! A verified build as the force analysis takes it.

use crate::cells::rim;
use crate::mass::{Mass, in_studs};
use crate::report::largest_component;
use crate::verify::{Body, BodyJoint, Structure};
use rustc_hash::FxHashMap;
use solus_bricks::{Bounds, Point, Side};
use solus_forces::{Assembly, Face, Studs};
use std::ops::Range;

/// The assembly of the largest component. Its pieces have the numbers of the build's, and the first part
/// of a fixture stands for all of it.
pub(crate) fn assembly(structure: &Structure) -> Assembly {
    assembly_with(structure, Assembly::add_face)
}

/// The same with all plain pieces that touch made one. No other tiling is stronger than that.
pub(crate) fn welded(structure: &Structure) -> Assembly {
    let mut assembly = assembly_with(structure, |assembly, one, other, _| assembly.tie(one, other));
    for joint in &structure.joints {
        let [lower, upper] = [joint.lower, joint.upper].map(|body| &structure.bodies[body]);
        if lower.is_plain && upper.is_plain {
            assembly.tie(lower.pieces.start, upper.pieces.start);
        }
    }
    assembly
}

/// What to do with two plain pieces that meet side by side at a face.
type Meet = fn(&mut Assembly, usize, usize, Face);

fn assembly_with(structure: &Structure, meet: Meet) -> Assembly {
    let Structure { bodies, joints } = structure;
    let mut is_member = vec![false; bodies.len()];
    largest_component(structure).into_iter().for_each(|body| is_member[body] = true);
    let mut assembly = Assembly::default();
    for (body, &is_member) in bodies.iter().zip(&is_member) {
        let Mass { grams, centre } = body.mass;
        for piece in body.pieces.clone() {
            let is_first = piece == body.pieces.start;
            assembly.add_piece(if is_member && is_first { grams } else { 0.0 }, centre);
            if is_member && !is_first {
                assembly.tie(body.pieces.start, piece);
            }
        }
    }
    for BodyJoint { lower, upper, studs } in joints.iter().filter(|it| is_member[it.lower]) {
        let [lower, upper] = [lower, upper].map(|&body| &bodies[body]);
        if let Some(studs) = studs_in(upper, studs) {
            assembly.add_studs(lower.pieces.start, upper.pieces.start, studs);
        }
    }
    let members = || bodies.iter().zip(&is_member).filter(|it| *it.1).map(|(body, _)| body);
    let lowest = members().map(|body| body.bounds.low.y).min();
    for body in members().filter(|body| Some(body.bounds.low.y) == lowest) {
        let sole = underside(body.bounds);
        let studs = match &body.sockets {
            _ if body.is_plain => Some(Studs::filling(sole, is_narrow(body))),
            sockets => studs_in(body, sockets),
        };
        assembly.add_sole(body.pieces.start, sole, studs);
    }
    add_sides(&mut assembly, &Vec::from_iter(members().filter(|body| body.is_plain)), meet);
    assembly
}

fn underside(bounds: Bounds) -> Face {
    let [low, high] = [bounds.low, bounds.high].map(in_studs);
    Face::level([low[0], low[2]], [high[0], high[2]], low[1])
}

fn is_narrow(body: &Body) -> bool {
    body.bounds.size().x == 1 || body.bounds.size().z == 1
}

/// Studs in these cells of a body.
fn studs_in(upper: &Body, cells: &[Point]) -> Option<Studs> {
    let boxes = || cells.iter().map(|&cell| Bounds::new(cell, Point::new(1, 1, 1)));
    let face = underside(boxes().reduce(Bounds::union)?);
    let count = cells.len();
    let mean =
        |axis: usize| boxes().map(|it| underside(it).centre[axis]).sum::<f64>() / count as f64;
    Some(Studs { face, middle: [0, 1, 2].map(mean), count, is_narrow: is_narrow(upper) })
}

/// The faces at which plain pieces meet side by side.
fn add_sides(assembly: &mut Assembly, bodies: &[&Body], meet: Meet) {
    const AHEAD: [Side; 2] = [Side::Front, Side::Right];
    // What lies behind each side of each stud, from the bottom up.
    type Column<'a> = Vec<(Range<i32>, &'a Body)>;
    let mut behind: FxHashMap<(i32, i32, Side), Column> = FxHashMap::default();
    let mut bodies = bodies.to_vec();
    bodies.sort_by_key(|body| body.bounds.low.y);
    for &body in &bodies {
        let rows = body.bounds.low.y..body.bounds.high.y;
        for (cell, side) in rim(body.bounds).filter(|(_, side)| !AHEAD.contains(side)) {
            let at = cell + side.step();
            behind.entry((at.x, at.z, side.turned(2))).or_default().push((rows.clone(), body));
        }
    }
    for Body { bounds, pieces, .. } in bodies {
        let mut met = Vec::new();
        for (cell, side) in rim(*bounds).filter(|(_, side)| AHEAD.contains(side)) {
            let column = behind.get(&(cell.x, cell.z, side)).map_or(&[][..], Vec::as_slice);
            let first = column.partition_point(|(rows, _)| rows.end <= bounds.low.y);
            for (_, other) in column[first..].iter().take_while(|it| it.0.start < bounds.high.y) {
                if !met.contains(&other.pieces.start) {
                    met.push(other.pieces.start);
                    let face = side_face(*bounds, side, other.bounds);
                    face.into_iter()
                        .for_each(|it| meet(assembly, pieces.start, other.pieces.start, it));
                }
            }
        }
    }
}

/// Where a box meets the one beyond its front or its right.
fn side_face(own: Bounds, side: Side, other: Bounds) -> Option<Face> {
    let shared = own.shifted(side.step()).intersection(other)?;
    let [low, high] = [shared.low, shared.high - side.step()].map(in_studs);
    let [x, y, z] = [0, 1, 2].map(|axis| (high[axis] - low[axis]) / 2.0);
    Some(Face {
        centre: [low[0] + x, low[1] + y, low[2] + z],
        half_sides: [[x, 0.0, z], [0.0, y, 0.0]],
        normal: in_studs(side.step()),
    })
}
