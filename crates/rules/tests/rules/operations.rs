//! Where each operation puts its shapes.

use crate::support::*;
use solus_rules::{Grammar, RuleFile, Settings};
use std::f64::consts::SQRT_2;

/// Checks the boxes of `A`, `B` and so on.
#[track_caller]
fn check(rules: &str, expected: &[&[[i32; 6]]]) {
    let mesh = mesh(&on_lot(rules));
    assert_sound(&mesh);
    for (at, handle) in ["A", "B", "C", "D", "E"].into_iter().enumerate() {
        let expected = expected.get(at).copied().unwrap_or_default().as_flattened();
        let expected = Vec::from_iter(expected.iter().map(|&value| f64::from(value)));
        let found = boxes(&mesh, handle);
        assert!(is_near(found.as_flattened(), &expected), "{rules}: {handle} is {found:?}");
    }
}

#[test]
fn lots_are_one_unit_high_until_extruded() {
    check("L -> A", &[&[[0, 0, 0, 12, 8, 1]]]);
    check("L -> Nil; A = rect(5, 4, -1, 2)", &[&[[-1, 2, 0, 5, 4, 1]]]);
    check("L -> Nil; A = circ(10, 20, 3)", &[&[[7, 17, 0, 13, 23, 1]]]);
    check("L -> extrude(5) {A}", &[&[[0, 0, 0, 12, 8, 5]]]);
    check("L -> extrude(-2) A", &[&[[0, 0, -2, 12, 8, 0]]]);
}

#[test]
fn a_centre_has_an_absolute_size() {
    check("L -> center(4, 2) {A}", &[&[[4, 3, 0, 8, 5, 1]]]);
}

#[test]
fn corners_are_square_and_go_anticlockwise() {
    let [a, b] = [[11, -1, 0, 13, 1, 3], [11, 7, 0, 13, 9, 3]];
    let [c, d] = [[-1, 7, 0, 1, 9, 3], [-1, -1, 0, 1, 1, 3]];
    check("L -> extrude(3) corners(0.25, 0.25, 1, 1, 1, 1) {A|B|C|D}", &[&[a], &[b], &[c], &[d]]);
    check("L -> extrude(3) corners(2u, 2u, 0, 1, 0, 1) {A|B}", &[&[b], &[d]]);
    check("L -> extrude(3) corners(2u, 2u, 0, 1, 0, 1) {A|B|C|D}", &[&[], &[b], &[], &[d]]);
}

#[test]
fn edge_lots_are_spread_evenly_and_share_their_edge_s_handle() {
    check(
        "L -> edges(2u, 0.25, 2, 1, 0, 2) {A|B|C|D}",
        &[
            &[[2, 0, 0, 4, 2, 1], [8, 0, 0, 10, 2, 1]],
            &[[10, 3, 0, 12, 5, 1]],
            &[],
            &[[0, 5, 0, 2, 7, 1], [0, 1, 0, 2, 3, 1]],
        ],
    );
}

#[test]
fn faces_reach_one_stud_inward_and_take_their_handles_in_turn() {
    let [top, front, right] = [[0, 0, 4, 12, 8, 5], [0, 0, 0, 12, 1, 5], [11, 0, 0, 12, 8, 5]];
    let [back, left] = [[0, 7, 0, 12, 8, 5], [0, 0, 0, 1, 8, 5]];
    check("L -> extrude(5) comp(4) {A|B|C|D|E}", &[&[top], &[front], &[right], &[back], &[left]]);
    check("L -> extrude(5) comp(4) {Nil|A|B}", &[&[front, back], &[right, left]]);
}

#[test]
fn faces_stay_within_a_shape_that_is_thinner_than_a_stud() {
    let mesh = mesh(&on_lot("L -> center(0.5, 2) extrude(0.25) comp(4) {A|B}"));
    assert_near(&extent(&triangles(&mesh)), &[5.75, 3.0, 0.0, 6.25, 5.0, 0.25]);
}

#[test]
fn a_side_extrudes_outward_and_a_top_upward() {
    let rules = "L -> extrude(5) comp(4) {T|Nil|S|Nil|Nil}; T -> extrude(2) A; S -> extrude(3) B";
    check(rules, &[&[[0, 0, 5, 12, 8, 7]], &[[12, 0, 0, 15, 8, 5]]]);
}

#[test]
fn the_sides_of_a_polygon_close_around_it() {
    let mesh = mesh(&on_lot("L -> center(8, 8) extrude(5) comp(8) {Nil|A}"));
    let side = 8.0 * (SQRT_2 - 1.0);
    assert_near(&extent(&triangles(&mesh)), &[2.0, 0.0, 0.0, 10.0, 8.0, 5.0]);
    assert_near(&[volume(&triangles(&mesh))], &[8.0 * side * 5.0]);
}

#[test]
fn subdivisions_go_upward() {
    let z = |low, high| [0, 0, low, 12, 8, high];
    let tall = |rest: &str| format!("L -> extrude(20) {rest}");
    check(&tall("subdiv(70, 30) {A|B}"), &[&[z(0, 14)], &[z(14, 20)]]);
    check(&tall("uniform_subdiv(4) {A|B|C}"), &[&[z(0, 5), z(15, 20)], &[z(5, 10)], &[z(10, 15)]]);
    check(
        &tall("repeat_subdiv(2, 20, 80) {A|B}"),
        &[&[z(0, 2), z(10, 12)], &[z(2, 10), z(12, 20)]],
    );
    check(&tall("subdiv(33.3, 33.3, 33.3) subdiv(0, 100) {A|Nil}"), &[]);
}

#[test]
fn splits_go_from_left_to_right_as_seen_from_outside() {
    let x = |low, high| [low, 0, 0, high, 8, 1];
    check("L -> split(25, 75) {A|B}", &[&[x(0, 3)], &[x(3, 12)]]);
    check("L -> uniform_split(3) {A|B}", &[&[x(0, 4), x(8, 12)], &[x(4, 8)]]);
    check("L -> repeat_split(2, 50, 50) {A|B}", &[&[x(0, 3), x(6, 9)], &[x(3, 6), x(9, 12)]]);
    check(
        "L -> extrude(5) comp(4) {Nil|S}; S -> split(25, 75) {A|Nil}",
        &[&[[0, 0, 0, 3, 1, 5], [11, 0, 0, 12, 2, 5], [9, 7, 0, 12, 8, 5], [0, 6, 0, 1, 8, 5]]],
    );
}

#[test]
fn percentages_share_what_lengths_leave() {
    let x = |low, high| [low, 0, 0, high, 8, 1];
    check("L -> split(25, 4u, 75) {A|B|C}", &[&[x(0, 2)], &[x(2, 6)], &[x(6, 12)]]);
    check("L -> split(10u, 100, 5u) {A|B|C}", &[&[x(0, 10)], &[], &[x(10, 12)]]);
    check("L -> split(2u, 3u) {A|B}", &[&[x(0, 2)], &[x(2, 5)]]);
    check("L -> uniform_split(3.7u) {A}", &[&[x(0, 4), x(4, 8), x(8, 12)]]);
    check("L -> uniform_split(50u) {A}", &[&[x(0, 12)]]);
    check("L -> repeat_split(6u, 1u, 100) {A|Nil}", &[&[x(0, 1), x(6, 7)]]);
}

#[test]
fn lot_splits_go_row_by_row_from_the_front() {
    let lot = |x1, y1, x2, y2| [x1, y1, 0, x2, y2, 1];
    let quarters = [lot(0, 0, 3, 4), lot(3, 0, 12, 4), lot(0, 4, 3, 8), lot(3, 4, 12, 8)];
    let each = Vec::from_iter(quarters.chunks(1));
    check("L -> lot_split_simple(0.25, 0.5) {A|B|C|D}", &each);
    check("L -> lot_split_simple(3u, 4u) {A|B|C|D}", &each);
    check("L -> lot_split(2, 2, 25, 75, 50, 50) {A|B|C|D}", &each);
    check("L -> lot_split(0, 1) {A|B}", &[&[lot(0, 0, 12, 4)], &[lot(0, 4, 12, 8)]]);
    check("L -> lot_split(6u, 8u) {A|B}", &[&[lot(0, 0, 6, 8)], &[lot(6, 0, 12, 8)]]);
}

#[test]
fn random_lots_tile_their_parent() {
    let rules = on_lot("L -> lot_split_rand(3, 2) {A}");
    let layouts = [1, 2].map(|seed| {
        let mesh = seeded(&rules, seed).unwrap();
        let lots = boxes(&mesh, "A");
        assert_eq!(lots.len(), 12);
        assert_near(&extent(&triangles(&mesh)), &[0.0, 0.0, 0.0, 12.0, 8.0, 1.0]);
        assert_near(&[volume(&triangles(&mesh))], &[96.0]);
        for (a, b) in lots.iter().enumerate().flat_map(|(at, a)| lots[..at].iter().zip([a; 12])) {
            assert!((0..2).any(|axis| a[axis + 3].min(b[axis + 3]) - a[axis].max(b[axis]) < 1e-4));
        }
        lots
    });
    assert_ne!(layouts[0], layouts[1]);
}

#[test]
fn transforms_work_about_the_foot_in_shares_or_units() {
    check("L -> scale(0.5, 2, 3) A", &[&[[3, -4, 0, 9, 12, 3]]]);
    check("L -> scale(2u, 1, 4u) A", &[&[[5, 0, 0, 7, 8, 4]]]);
    check("L -> translate(0.5, -1, 2) A", &[&[[6, -8, 2, 18, 0, 3]]]);
    check("L -> translate(1u, 2u, -3u) A", &[&[[1, 2, -3, 13, 10, -2]]]);
}

#[test]
fn rotation_turns_the_axes_that_later_rules_use() {
    check(
        "L -> rotate(90) split(25, 75) {A|B}",
        &[&[[2, -2, 0, 10, 1, 1]], &[[2, 1, 0, 10, 10, 1]]],
    );
    check("L -> extrude(3) rotate(90, 0, 0) A", &[&[[0, 1, -4, 12, 4, 4]]]);
    check("L -> extrude(3) rotate(0, 90, 0) A", &[&[[6, 0, -6, 9, 8, 6]]]);
    check("L -> extrude(3) rotate(90, 0, 90) A", &[&[[6, -2, -4, 9, 10, 4]]]);
    let diamond = triangles(&mesh(&on_lot("L -> center(2, 2) rotate(45) A")));
    assert_near(&extent(&diamond)[..2], &[6.0 - SQRT_2, 4.0 - SQRT_2]);
    assert_near(&[volume(&diamond)], &[4.0]);
}

#[test]
fn every_rule_of_a_handle_applies() {
    check("L -> A; L -> extrude(2) B", &[&[[0, 0, 0, 12, 8, 1]], &[[0, 0, 0, 12, 8, 2]]]);
}

#[test]
fn the_scale_changes_lengths_but_not_the_thickness_of_faces() {
    let mut settings = Settings::default();
    settings.scale = 2.5;
    let file = RuleFile::new("t", on_lot("L -> extrude(4) comp(4) {A|B|Nil|Nil|Nil}"));
    let mesh = Grammar::load(&file, &settings).unwrap().derive(1).unwrap().mesh().unwrap();
    assert_near(&boxes(&mesh, "A")[0], &[0.0, 0.0, 9.0, 30.0, 20.0, 10.0]);
    assert_near(&boxes(&mesh, "B")[0], &[0.0, 0.0, 0.0, 30.0, 1.0, 10.0]);
}
