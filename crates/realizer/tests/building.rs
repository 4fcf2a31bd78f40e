//! Shapes that tilers get wrong, and what a builder would make of them.

mod common;

use common::vox::{BLUE, RED};
use common::{checked, classic, facts, of_voxels, plates, voxels};
use solus_bricks::{Bounds, Colour, Point};
use solus_realizer::{Options, Realized};
use std::collections::{BTreeMap, BTreeSet};
use std::time::Instant;

fn common(shape: &str) -> Realized {
    checked(&facts(shape), &Options::default())
}

fn walls(x: i32, rows: i32, z: i32) -> String {
    format!("toFill(1..{x},1..{rows},1..{z}). bad(2..{x}-1,1..{rows},2..{z}-1).")
}

/// The footprints of each course, from the bottom.
fn layouts(realized: &Realized) -> Vec<BTreeSet<(i32, i32, Point)>> {
    let mut courses: BTreeMap<i32, BTreeSet<_>> = BTreeMap::new();
    for piece in realized.build.pieces.iter().map(|piece| piece.bounds) {
        courses.entry(piece.low.y).or_default().insert((piece.low.x, piece.low.z, piece.size()));
    }
    courses.into_values().collect()
}

#[test]
fn plain_walls_meet_the_bound_in_two_layouts_that_alternate() {
    for (side, courses, pieces) in [(6, 7, 28), (8, 8, 32), (16, 12, 96), (32, 4, 64)] {
        let realized = checked(&facts(&walls(side, 3 * courses, side)), &classic());
        let report = &realized.report;
        let layouts = layouts(&realized);
        assert_eq!((report.pieces, report.lower_bound), (pieces, pieces));
        assert_eq!((report.components, report.twins), (1, 0));
        assert!(layouts.windows(3).all(|three| three[0] == three[2] && three[0] != three[1]));
    }
}

#[test]
fn a_solid_is_one_object_of_bricks() {
    for options in [classic(), Options::default()] {
        let realized = checked(&facts("toFill(1..8,1..12,1..8)."), &options);
        assert_eq!((realized.report.pieces, realized.report.components), (16, 1));
        assert_eq!(plates(&realized), []);
    }
}

#[test]
fn a_block_has_plates_only_for_the_rows_left_over() {
    assert_eq!(plates(&common("toFill(1..4,1..6,1..4).")), []);
    let seven = plates(&common("toFill(1..4,1..7,1..4)."));
    assert_eq!(seven.iter().map(|plate| plate.volume()).sum::<u64>(), 16);
    assert!(seven.iter().all(|plate| plate.low.y == seven[0].low.y));
}

#[test]
fn a_door_turns_only_its_own_lintel_into_plates() {
    let realized = common(&(walls(12, 24, 10) + "bad(5..8,1..13,1)."));
    let over_the_door = Bounds::new(Point::new(4, 14, 1), Point::new(6, 11, 1));
    assert_eq!(realized.report.components, 1);
    assert!(plates(&realized).iter().all(|&plate| plate.union(over_the_door) == over_the_door));
}

#[test]
fn towers_that_start_at_different_heights_keep_their_own_courses() {
    let realized = common(
        "toFill(1..6,1,1..2). toFill(1..2,2..13,1..2). toFill(4..6,2,1..2). toFill(5..6,3..14,1..2).",
    );
    assert_eq!((realized.report.components, plates(&realized).len()), (1, 2));
}

#[test]
fn a_slab_one_brick_thick_becomes_crossed_plates() {
    for side in [5, 9, 20] {
        let report =
            checked(&facts(&format!("toFill(1..{side},1..3,1..{side}).")), &classic()).report;
        assert_eq!(report.components, 1);
        assert!(report.pieces <= 3 * report.lower_bound + 3, "{report:?}");
    }
}

#[test]
fn a_ledge_has_plates_only_if_bricks_cannot_reach() {
    let ledge = |length: i32| {
        checked(
            &facts(&format!("toFill(1..2,1..12,1..2). toFill(1..{length},7..9,1..2).")),
            &classic(),
        )
    };
    assert_eq!(plates(&ledge(8)), []);
    let long = ledge(20);
    assert_eq!(long.report.components, 1);
    assert!(plates(&long).iter().all(|plate| (7..=9).contains(&plate.low.y)));
}

#[test]
fn a_floor_of_one_plate_is_held_by_what_stands_on_it() {
    for (x, z) in [(20, 24), (27, 17), (13, 13)] {
        let shape = format!(
            "toFill(1..{x},0,1..{z}). toFill(3..{x}-2,1..6,3..{z}-2). bad(4..{x}-3,1..6,4..{z}-3)."
        );
        assert_eq!(common(&shape).report.components, 1, "{x} x {z}");
    }
}

#[test]
fn interlocking_spends_pieces_on_corners() {
    // With no 1 x 9 brick, the fewest pieces put the same joint in every corner.
    let shape = facts("toFill(1..10,1..12,1). toFill((1;10),1..12,1..9).");
    let mut options = Options::default();
    let plain = checked(&shape, &options).report;
    options.interlock = true;
    let interlocked = checked(&shape, &options).report;
    assert!(plain.twins > 0 && plain.pieces < interlocked.pieces, "{plain:?}");
    assert_eq!((interlocked.twins, interlocked.components), (0, 1));
}

#[test]
fn a_cell_of_another_colour_that_touches_only_sideways_is_named() {
    let tower =
        voxels(
            [3, 2, 4],
            |at| if at[0] < 2 { Some(RED) } else { (at == [2, 1, 2]).then_some(BLUE) },
        );
    let report = checked(&of_voxels(&tower), &Options::default()).report;
    let [loose] = &report.loose[..] else { panic!("{report:?}") };
    assert_eq!(
        (loose.pieces, loose.at, &loose.groups[..]),
        (1, Point::new(2, 6, 0), &["shape".to_owned()][..])
    );
}

#[test]
fn hidden_cells_let_a_piece_cross_a_colour_border() {
    let halves = voxels([8, 4, 3], |[x, ..]| Some(if x < 4 { RED } else { BLUE }));
    let realized = checked(&of_voxels(&halves), &classic());
    assert_eq!((realized.report.components, plates(&realized).len()), (1, 0));
}

#[test]
fn parts_come_only_in_colours_that_they_are_made_in() {
    let facts_of_colours = include_str!("../../parts/data/colours.lp").lines();
    let made: BTreeMap<&str, Vec<&str>> = facts_of_colours
        .filter_map(|line| line.strip_prefix("madeIn(\"")?.split_once('"'))
        .map(|(part, codes)| (part, codes.split(['(', ';', ')']).collect()))
        .collect();
    for name in ["yellow", "coral", "trans_red", "pearl_gold"] {
        let mut options = Options::default();
        options.colour = Colour::named(name);
        for shape in ["toFill(1..16,1,1..16).", "toFill(1..5,1..4,1..3)."] {
            for piece in checked(&facts(shape), &options).build.pieces {
                assert_eq!(piece.colour.name(), name);
                assert!(
                    made[&*piece.part].contains(&&*piece.colour.code().to_string()),
                    "{piece:?}"
                );
            }
        }
    }
}

#[test]
fn a_colour_without_plates_gets_a_stand_in_unless_the_parts_are_classic() {
    let shape = facts("toFill(1..3,1..4,1..2).");
    let chrome = Colour::named("chrome_silver").unwrap();
    for (mut options, stand_ins) in [(Options::default(), 1), (classic(), 0)] {
        options.colour = Some(chrome);
        let Realized { build, report, .. } = checked(&shape, &options);
        assert_eq!(report.substitutes.len(), stand_ins);
        let built = report.substitutes.first().map_or(chrome, |&(_, built)| built);
        assert!(build.pieces.iter().all(|piece| piece.colour == built));
    }
}

#[test]
fn a_passed_deadline_still_gives_an_exact_cover() {
    let mut options = classic();
    options.deadline = Some(Instant::now());
    assert!(checked(&facts("toFill(1..21,1..9,1..19)."), &options).report.cut_short);
}

#[test]
fn seeds_pick_different_layouts_of_as_many_pieces() {
    let shape = facts(&walls(15, 6, 21));
    let builds = (0..6).map(|seed| {
        let mut options = classic();
        options.seed = seed;
        let realized = checked(&shape, &options);
        assert_eq!(realized.report.pieces, realized.report.lower_bound);
        layouts(&realized)
    });
    assert!(builds.collect::<BTreeSet<_>>().len() > 1);
}
