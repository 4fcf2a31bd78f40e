//! Cases whose answer follows from a lever.

use crate::heap::{Brick, assembly};
use solus_forces::{Base, Budget};
use std::time::Instant;

/// 2 x 4 bricks, each half over the last.
fn stair(steps: i32) -> Vec<Brick> {
    (0..steps).map(|step| Brick::new([2 * step, step, 0], [4, 2], 2.3)).collect()
}

#[test]
fn a_stair_opens_at_its_second_brick() {
    for steps in [5, 18, 19, 40] {
        let forces = assembly(&stair(steps)).forces(Base::Plate, Budget::quick());
        // Four studs pull one stud from the hinge, at the end of the first brick.
        let moment: f64 = (1..steps).map(|step| 2.3 * f64::from(2 * step - 2)).sum();
        let expected = moment / (4.0 * 183.0);
        assert!((forces.load().unwrap() / expected - 1.0).abs() < 0.01, "{steps}: {forces:?}");
        assert_eq!(forces.stands(), Some(expected <= 1.0));
        let worst = forces.worst_joints[0];
        assert_eq!((worst.lower, worst.upper, worst.studs, worst.at.y), (Some(0), 1, 4, 3));
        assert_eq!(forces.falling, (expected > 1.0).then_some(steps as usize - 1));
    }
}

#[test]
fn a_table_holds_up_to_the_edge_of_the_sole() {
    let tips = |steps| assembly(&stair(steps)).forces(Base::Table, Budget::quick()).tips_over();
    assert_eq!([2, 3, 4].map(tips), [false, false, true]);
    let on_edge = assembly(&stair(3)).forces(Base::Table, Budget::quick());
    assert_eq!(on_edge.stands(), Some(true));
}

#[test]
fn only_the_largest_component_is_judged() {
    let mut bricks = vec![Brick::new([0, -5, 9], [1, 1], 900.0)];
    bricks.extend(stair(2));
    assert_eq!(assembly(&bricks).forces(Base::Table, Budget::quick()).stands(), Some(true));
}

#[test]
fn out_of_time_it_claims_nothing() {
    let forces =
        assembly(&stair(40)).forces(Base::Plate, Budget::quick().until(Some(Instant::now())));
    assert_eq!((forces.stands(), forces.load()), (None, None));
}

#[test]
fn a_solid_too_large_to_factor_is_still_shown_to_stand() {
    let mut bricks = Vec::new();
    for (y, shift) in (0..26).zip([0, 1].into_iter().cycle()) {
        for cell in 0..26 * 26 {
            bricks.push(Brick::new([cell % 26 * 2 + shift, y, cell / 26 * 2 + shift], [2, 2], 1.2));
        }
    }
    let forces = assembly(&bricks).forces(Base::Table, Budget::quick());
    assert_eq!(forces.stands(), Some(true), "{} to {}", forces.at_least, forces.at_most);
}
