//! Shapes for the tests, and oracles that know nothing of the realizer.
#![allow(dead_code, reason = "each test file uses its own share")]

pub mod oracle;
#[path = "../../../import/tests/import/vox_writer.rs"]
pub mod vox;

use solus_bricks::{Bounds, Point};
use solus_realizer::{Blueprint, Options, PartSet, Realized, Voxels, realize};
use solus_solver::Source;

pub fn facts(text: &str) -> Blueprint {
    Blueprint::from_facts(&Source::new("shape.lp", text)).unwrap()
}

pub fn of_cells(cells: &[Point]) -> Blueprint {
    facts(&cells.iter().map(|c| format!("toFill({},{},{}).", c.x, c.y, c.z)).collect::<String>())
}

/// The shape of voxels `[x, y, z, palette index]`, with z up.
pub fn of_voxels(voxels: &[[u8; 4]]) -> Blueprint {
    let bytes = vox::file(&[vox::model([64; 3], voxels)]);
    Blueprint::from_voxels(&Voxels::parse("shape.vox", &bytes).unwrap()).unwrap()
}

/// The voxels of a box for which `colour` gives a palette index.
pub fn voxels(size: [i32; 3], mut colour: impl FnMut([i32; 3]) -> Option<u8>) -> Vec<[u8; 4]> {
    let cells = Bounds::new(Point::default(), size.into()).cells();
    cells.filter_map(|c| Some([c.x as u8, c.y as u8, c.z as u8, colour(c.into())?])).collect()
}

pub fn classic() -> Options {
    let mut options = Options::default();
    options.parts = PartSet::Classic;
    options
}

/// Realizes a shape without fixtures, and has the oracle confirm the cover and the components.
pub fn checked(blueprint: &Blueprint, options: &Options) -> Realized {
    let realized = realize(blueprint, options).unwrap();
    let boxes: Vec<Bounds> = realized.build.pieces.iter().map(|piece| piece.bounds).collect();
    let mut built: Vec<Point> = boxes.iter().flat_map(|piece| piece.cells()).collect();
    let mut wanted: Vec<Point> = blueprint.cells().map(|(cell, _)| cell).collect();
    built.sort();
    wanted.sort();
    assert_eq!(built, wanted);
    assert_eq!(realized.report.components, oracle::components(&boxes));
    assert!(realized.report.lower_bound <= realized.report.pieces);
    realized
}

pub fn plates(realized: &Realized) -> Vec<Bounds> {
    let boxes = realized.build.pieces.iter().map(|piece| piece.bounds);
    boxes.filter(|piece| piece.size().y == 1).collect()
}
