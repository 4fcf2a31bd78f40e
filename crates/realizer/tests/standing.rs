//! Forces on builds, and the mending of those that would fall.

mod common;

use common::{checked, classic, facts};
use solus_bricks::Point;
use solus_realizer::{Base, Options, PartSet};
use solus_solver::Source;

/// A deck one brick thick on two piers, with a block on it.
fn bridge(length: i32, width: i32, bricks: i32) -> String {
    let [middle, top] = [length / 2, 15 + 3 * bricks];
    format!(
        "toFill((1..4; {length}-3..{length}), 1..12, 1..{width}). toFill(1..{length}, 13..15, 1..{width}).
         toFill({middle}-3..{middle}+4, 16..{top}, 1..{width})."
    )
}

/// An arm one brick thick over a long foot, with a block at its tip.
fn crane(length: i32, width: i32, bricks: i32) -> String {
    format!(
        "toFill(1..{length}-4, 1..6, 1..{width}). toFill(1..6, 7..12, 1..{width}).
         toFill(1..{length}, 13..15, 1..{width}). toFill({length}-3..{length}, 16..15+3*{bricks}, 1..{width})."
    )
}

fn stair(steps: i32) -> String {
    format!("toFill(2*S+(0..3), 3*S+(0..2), 0..1) :- S = 0..{steps}-1.")
}

fn unmended(mut options: Options) -> Options {
    options.forces = false;
    options
}

#[test]
fn a_stair_has_the_load_of_its_lever() {
    let realized = checked(&facts(&stair(12)), &unmended(classic()));
    assert_eq!((realized.report.pieces, &realized.report.forces), (12, &None));
    let moment =
        realized.report.grams / 12.0 * (0..11).map(|step| 2.0 * f64::from(step)).sum::<f64>();
    let forces = realized.forces_on(Base::Plate);
    assert!((forces.load().unwrap() * 4.0 * 183.0 / moment - 1.0).abs() < 0.01, "{forces:?}");
    assert_eq!(forces.worst_joints[0].at, Point::new(3, 3, 1));
    assert!(realized.forces_on(Base::Table).tips_over());
}

#[test]
fn spans_that_would_fall_are_mended_for_a_few_pieces() {
    let mut random = fastrand::Rng::with_seed(3);
    let mut would_fall = 0;
    for case in 0..16 {
        let shape = [bridge, crane][case % 2];
        let length = [60, 38][case % 2] + random.i32(0..12);
        let shape = shape(length, random.i32(1..=3), random.i32(8..=14));
        let mut options = Options::default();
        options.parts = [PartSet::Classic, PartSet::Common][case / 2 % 2];
        let plain = checked(&facts(&shape), &unmended(options.clone()));
        if plain.report.tips_over {
            continue;
        }
        would_fall += usize::from(plain.forces_on(Base::Table).stands() == Some(false));
        let report = checked(&facts(&shape), &options).report;
        let load = report.forces.unwrap().load().unwrap();
        assert!(load < 0.7 && report.components == 1, "{shape}: {load}");
        assert!(10 * report.pieces <= 13 * plain.report.pieces, "{shape}: {}", report.pieces);
    }
    assert!(would_fall >= 8, "{would_fall}");
}

#[test]
fn a_build_that_stands_well_is_left_as_it_is() {
    let shape = facts(&bridge(20, 2, 2));
    assert_eq!(checked(&shape, &classic()).build, checked(&shape, &unmended(classic())).build);
}

#[test]
fn what_no_tiling_holds_keeps_its_pieces_and_asks_for_a_support() {
    let mut options = classic();
    options.base = Base::Plate;
    let report = checked(&facts(&stair(30)), &options).report;
    assert_eq!((report.pieces, report.forces.unwrap().stands()), (30, Some(false)));
    let Point { x, y, .. } = report.support.unwrap();
    assert!(x >= 58 && y == 3 * (x / 2 - 1).min(29), "{x} {y}");
}

#[test]
fn mending_keeps_to_a_plugin() {
    let mut options = classic();
    options.plugins = vec![Source::new("short.lp", "forbid(P) :- placementSize(P, x, 8).")];
    let realized = checked(&facts(&bridge(62, 2, 12)), &options);
    assert!(realized.build.pieces.iter().all(|piece| piece.bounds.size().x < 8));
    assert_eq!(realized.report.forces.unwrap().stands(), Some(true));
}

#[test]
fn mending_is_the_same_on_any_number_of_threads() {
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| checked(&facts(&bridge(70, 4, 10)), &classic()).build)
    };
    assert_eq!(on(1), on(3));
}
