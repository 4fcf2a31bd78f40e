//! Checks a finished build against its blueprint.
//!
//! It shares no code with the tiler. It works out each piece's cells from its part number and its
//! pose, as a reader of the LDraw file would.

use crate::Options;
use crate::blueprint::Blueprint;
use crate::mass::{Mass, Scales};
use solus_bricks::{Bounds, Build, Colour, PLATE_LDU, Piece, Point, STUD_LDU, Side};
use std::collections::BTreeMap;
use std::ops::Range;

/// A plain piece or a fixture.
#[derive(Clone, Debug)]
pub(crate) struct Body {
    pub bounds: Bounds,
    /// Its parts in the build.
    pub pieces: Range<usize>,
    pub is_plain: bool,
    pub mass: Mass,
    /// The cells of a fixture that take a stud. A plain piece takes one anywhere.
    pub sockets: Vec<Point>,
}

/// The studs between two bodies.
#[derive(Clone, Debug)]
pub(crate) struct BodyJoint {
    pub lower: usize,
    pub upper: usize,
    /// The cells of the upper body that take a stud, in rising order.
    pub studs: Vec<Point>,
}

/// How a valid build holds together.
#[derive(Clone, Debug)]
pub(crate) struct Structure {
    pub bodies: Vec<Body>,
    pub joints: Vec<BodyJoint>,
}

/// The structure of the build, or what is wrong with it.
pub(crate) fn verify(
    blueprint: &Blueprint,
    options: &Options,
    build: &Build,
) -> Result<Structure, String> {
    let fixed = || blueprint.fixtures.iter().flat_map(|fixture| &fixture.pieces);
    let plain = build.pieces.len().saturating_sub(fixed().count());
    if !build.pieces[plain..].iter().eq(fixed()) {
        return Err("the fixed parts are not those of the blueprint".into());
    }
    let mut bodies = Vec::new();
    let mut colours = BTreeMap::new();
    for (index, piece) in build.pieces[..plain].iter().enumerate() {
        let bounds = cells_of(piece, options)?;
        check_cells(blueprint, piece, bounds, |request| {
            let request = options.colour.unwrap_or(request);
            *colours.entry(request).or_insert_with(|| options.parts.buildable(request))
        })?;
        let (pieces, mass) = (index..index + 1, Mass::of_plain(bounds));
        bodies.push(Body { bounds, pieces, is_plain: true, mass, sockets: Vec::new() });
    }
    check_cover(blueprint, &bodies)?;
    let mut scales = Scales::default();
    for fixture in &blueprint.fixtures {
        let first = bodies.last().map_or(0, |body| body.pieces.end);
        let pieces = first..first + fixture.pieces.len();
        let sockets = fixture.sockets.clone();
        let mass = scales.weigh(fixture.bounds, &fixture.pieces);
        bodies.push(Body { bounds: fixture.bounds, pieces, is_plain: false, mass, sockets });
    }
    Ok(Structure { joints: joints(blueprint, &bodies), bodies })
}

fn cells_of(piece: &Piece, options: &Options) -> Result<Bounds, String> {
    let name = || format!("part {} at {}", piece.part, piece.bounds.low);
    let part = options.parts.parts().find(|part| part.number == piece.part);
    let part = part.ok_or_else(|| format!("{} is not in the part set", name()))?;
    if !options.parts.offers(part, piece.colour) {
        return Err(format!("{} does not exist in {}", name(), piece.colour));
    }
    let [x, y, z] = <[i32; 3]>::from(part.size).map(f64::from);
    let x = x * STUD_LDU / 2.0;
    let z = z * STUD_LDU / 2.0;
    let [top, bottom] = [[-x, 0.0, -z], [x, y * PLATE_LDU, z]].map(|corner| {
        let [x, y, z] = piece.pose.apply(corner);
        [x / STUD_LDU, -y / PLATE_LDU, -z / STUD_LDU]
    });
    let on_grid = top.iter().chain(&bottom).all(|value| value.fract() == 0.0);
    let corner =
        |pick: fn(f64, f64) -> f64| Point::from([0, 1, 2].map(|i| pick(top[i], bottom[i]) as i32));
    let bounds = Bounds { low: corner(f64::min), high: corner(f64::max) };
    let upright = piece.pose.is_rigid() && piece.pose.rotation[1][1] == 1.0;
    if on_grid && upright && bounds == piece.bounds {
        Ok(bounds)
    } else {
        Err(format!("{} does not stand upright in its cells", name()))
    }
}

fn check_cells(
    blueprint: &Blueprint,
    piece: &Piece,
    bounds: Bounds,
    mut built: impl FnMut(Colour) -> Colour,
) -> Result<(), String> {
    let upright = [Point::new(0, -1, 0), Point::default(), Point::new(0, 1, 0)];
    let mut right = None;
    for cell in bounds.cells() {
        let fill = blueprint.get(cell).ok_or_else(|| format!("{cell} should be empty"))?;
        let mut around = Side::ALL.map(Side::step).into_iter().chain(upright);
        if right == Some(fill.colour) || built(fill.colour) == piece.colour {
            right = Some(fill.colour);
        } else if !around.all(|step| blueprint.cell(cell + step).hides()) {
            return Err(format!("{cell} shows {}, not {}", piece.colour, built(fill.colour)));
        }
    }
    Ok(())
}

fn layer(bounds: Bounds, y: i32) -> impl Iterator<Item = Point> {
    Bounds::new(Point { y, ..bounds.low }, Point { y: 1, ..bounds.size() }).cells()
}

/// Pieces that lie in filled cells cover them exactly if none overlap and their volumes add up.
fn check_cover(blueprint: &Blueprint, bodies: &[Body]) -> Result<(), String> {
    // The lowest cell over each stud of each piece, with the piece's top.
    let mut posts: Vec<(Point, i32)> = Vec::new();
    for Body { bounds, .. } in bodies {
        posts.extend(layer(*bounds, bounds.low.y).map(|foot| (foot, bounds.high.y)));
    }
    posts.sort_unstable_by_key(|&(foot, _)| [foot.x, foot.z, foot.y]);
    for (&(foot, top), &(next, _)) in posts.iter().zip(posts.iter().skip(1)) {
        if foot.x == next.x && foot.z == next.z && next.y < top {
            return Err(format!("two pieces share {next}"));
        }
    }
    let covered: u64 = bodies.iter().map(|body| body.bounds.volume()).sum();
    match blueprint.cells().count() as u64 - covered {
        0 => Ok(()),
        missing => Err(format!("{missing} cells are not filled")),
    }
}

/// A stud or a socket, at the cell that the stud reaches into. At one cell, the stud sorts first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Connector {
    cell: Point,
    is_socket: bool,
    body: u32,
}

fn joints(blueprint: &Blueprint, bodies: &[Body]) -> Vec<BodyJoint> {
    let stud = |cell, body| Connector { cell, is_socket: false, body };
    let socket = |cell, body| Connector { cell, is_socket: true, body };
    let mut connectors = Vec::new();
    let plain = bodies.len() - blueprint.fixtures.len();
    for (Body { bounds, .. }, body) in bodies[..plain].iter().zip(0..) {
        connectors.extend(layer(*bounds, bounds.high.y).map(|cell| stud(cell, body)));
        connectors.extend(layer(*bounds, bounds.low.y).map(|cell| socket(cell, body)));
    }
    for (fixture, body) in blueprint.fixtures.iter().zip(plain as u32..) {
        connectors.extend(fixture.studs.iter().map(|&cell| stud(cell + Point::new(0, 1, 0), body)));
        connectors.extend(fixture.sockets.iter().map(|&cell| socket(cell, body)));
    }
    connectors.sort_unstable();

    // Each stud in a socket, after its two bodies.
    let mut mated: Vec<([u32; 2], Point)> = Vec::new();
    for (lower, upper) in connectors.iter().zip(connectors.iter().skip(1)) {
        if lower.cell == upper.cell && lower.is_socket != upper.is_socket {
            mated.push(([lower.body, upper.body], lower.cell));
        }
    }
    drop(connectors);
    mated.sort_unstable();
    let joint = |studs: &[([u32; 2], Point)]| {
        let [lower, upper] = studs[0].0.map(|body| body as usize);
        BodyJoint { lower, upper, studs: studs.iter().map(|&(_, cell)| cell).collect() }
    };
    mated.chunk_by(|a, b| a.0 == b.0).map(joint).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use solus_bricks::Pose;
    use solus_solver::Source;

    #[test]
    fn every_kind_of_damage_is_caught() {
        let blueprint =
            Blueprint::from_facts(&Source::new("bar.lp", "toFill(1..4,1..6,1..2).")).unwrap();
        let options = Options::default();
        let build = crate::realize(&blueprint, &options).unwrap().build;
        let fault = |damage: fn(&mut Vec<Piece>)| {
            let mut build = build.clone();
            damage(&mut build.pieces);
            verify(&blueprint, &options, &build).err().unwrap_or_default()
        };
        assert_eq!(fault(|_| {}), "");
        assert_eq!(fault(|pieces| _ = pieces.pop()), "24 cells are not filled");
        assert_eq!(fault(|pieces| pieces[1] = pieces[0].clone()), "two pieces share (1, 1, 1)");
        assert!(fault(|pieces| pieces[0].part = "3003".into()).contains("does not stand upright"));
        assert!(fault(|pieces| pieces[0].part = "3039".into()).contains("not in the part set"));
        assert!(
            fault(|pieces| pieces[0].pose.origin[0] += 10.0).contains("does not stand upright")
        );
        assert!(
            fault(|pieces| pieces[0].colour = Colour::named("red").unwrap()).contains("shows red")
        );
        let moved_aside = |pieces: &mut Vec<Piece>| {
            let piece = &mut pieces[0];
            let step = Side::Front.step();
            piece.bounds = Bounds::new(piece.bounds.low + step, piece.bounds.size());
            piece.pose = Pose::at(step).compose(piece.pose);
        };
        assert_eq!(fault(moved_aside), "(5, 1, 1) should be empty");
    }
}
