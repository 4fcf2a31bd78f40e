//! Shells.

mod common;

use common::vox::{BLUE, RED};
use common::{classic, facts, of_voxels, voxels};
use solus_bricks::{Bounds, Point};
use solus_realizer::{Blueprint, realize};
use std::collections::BTreeSet;

/// The cells and the number of components.
fn hollowed(shape: &Blueprint, thickness: u16) -> (BTreeSet<Point>, usize) {
    let mut options = classic();
    options.hollow = Some(thickness);
    let realized = realize(shape, &options).unwrap();
    let cells = realized.build.pieces.iter().flat_map(|piece| piece.bounds.cells());
    (cells.collect(), realized.report.components)
}

#[test]
fn a_shell_is_so_many_studs_and_so_many_bricks_thick() {
    let cube = Bounds::new(Point::default(), Point::new(9, 21, 8));
    for thickness in [1, 2, 4, u16::MAX] {
        let margin = Point::new(thickness.into(), 3 * i32::from(thickness), thickness.into());
        let core = Bounds { low: cube.low + margin, high: cube.high - margin };
        let shell = cube.cells().filter(|&cell| !core.contains(cell)).collect();
        assert_eq!(hollowed(&facts("toFill(0..8,0..20,0..7)."), thickness), (shell, 1));
    }
}

#[test]
fn the_shell_of_a_ball_holds_together() {
    let ball =
        voxels([13; 3], |at| (at.iter().map(|n| (n - 6).pow(2)).sum::<i32>() < 40).then_some(RED));
    let (cells, components) = hollowed(&of_voxels(&ball), 1);
    assert_eq!(components, 1);
    assert!(!cells.contains(&Point::new(6, 19, 6)));
}

#[test]
fn the_lining_of_a_cavity_gets_a_strut() {
    let (cells, components) = hollowed(&facts("toFill(0..8,0..26,0..8). bad(4,12..14,4)."), 1);
    assert_eq!(components, 1);
    assert!(cells.len() < 3 * (9 * 9 * 9 - 7 * 7 * 7 + 26 + 6));
}

#[test]
fn colours_that_the_core_held_together_stay_together() {
    let halves = voxels([8, 6, 6], |[x, ..]| Some(if x < 4 { RED } else { BLUE }));
    assert_eq!(hollowed(&of_voxels(&halves), 1).1, 1);
}
