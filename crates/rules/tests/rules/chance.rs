//! Random numbers and stochastic rules. The bounds are about four standard deviations.

use crate::support::*;

/// The heights of the boxes of `A`, on 2,500 lots `P`.
fn heights(rules: &str) -> Vec<f64> {
    let mesh = mesh(&on_lot(&format!("L -> lot_split(49, 49) {{P}}; {rules}")));
    boxes(&mesh, "A").iter().map(|it| it[5]).collect()
}

fn share(values: &[f64], holds: impl Fn(f64) -> bool) -> f64 {
    values.iter().filter(|&&value| holds(value)).count() as f64 / 2500.0
}

#[test]
fn branches_are_taken_as_often_as_their_probabilities_say() {
    let found =
        heights("P -> [0.1] extrude(1) {A}, [0] extrude(2) A, [0.6] extrude(3) A, [0.3] Nil,");
    assert!((share(&found, |it| it == 1.0) - 0.1).abs() < 0.025);
    assert!((share(&found, |it| it == 3.0) - 0.6).abs() < 0.04);
    assert_eq!(share(&found, |it| it == 2.0), 0.0);
}

#[test]
fn two_stochastic_rules_of_one_handle_draw_apart() {
    let mesh = mesh(&on_lot(
        "L -> lot_split(49, 49) {P}; P -> [0.5] A, [0.5] Nil; P -> [0.5] B, [0.5] Nil",
    ));
    let a = boxes(&mesh, "A");
    let b = boxes(&mesh, "B");
    assert!(a.iter().filter(|it| b.contains(it)).count().abs_diff(625) < 90);
}

#[test]
fn random_numbers_follow_their_distributions() {
    let even = heights("P -> extrude(rand(2, 6)) A");
    assert_eq!(share(&even, |it| (2.0..=6.0).contains(&it)), 1.0);
    assert!((share(&even, |it| it < 3.0) - 0.25).abs() < 0.035);
    let normal = heights("P -> extrude(gauss(20, 2)) A");
    assert!((share(&normal, |it| (it - 20.0).abs() < 2.0) - 0.683).abs() < 0.04);
    let picked = heights("P -> extrude(pick(1, 5, 5, 9)) A");
    assert!((share(&picked, |it| it == 5.0) - 0.5).abs() < 0.04);
}

#[test]
fn a_random_count_favours_neither_end() {
    let found = heights("P -> extrude(6) uniform_subdiv(rand(1, 3)) {A|Nil|Nil}");
    for height in [6.0, 3.0, 2.0] {
        assert!((share(&found, |it| it == height) - 1.0 / 3.0).abs() < 0.04);
    }
}

#[test]
fn an_attribute_is_drawn_once() {
    let found = heights("attr h = rand(1, 9); P -> extrude(h) A");
    assert_eq!(share(&found, |it| it == found[0]), 1.0);
}

#[test]
fn a_stochastic_recursion_has_the_expected_depth() {
    let found = heights("P -> A; P -> [0.75] translate(0, 0, 1) P, [0.25] Nil");
    assert!((found.len() as f64 / 2500.0 - 4.0).abs() < 0.28);
}

const TOWN: [&str; 9] = [
    "Town = rect(0, 0, rand(30, 40), 20);",
    "Town = circ(60, 0, rand(8, 9));",
    "Town -> lot_split_rand(2, 2) {Plot};",
    "Plot -> [0.7] extrude(rand(4, 9)) {House}, [0.3] Nil;",
    "House -> comp(4) {Roof | Wall};",
    "House -> corners(0.2, 0.2, 1, 0, 1, 0) insert_cone(1, rand(1, 2), 5);",
    "House -> corners(0.2, 0.2, 0, 1, 0, 1) insert_cone(1, rand(1, 2), 6);",
    "Wall -> uniform_split(rand(1, 4)) fill();",
    "Roof -> insert_volume(1, 1, rand(0.2, 0.5), 1, 0, 1);",
];

#[test]
fn only_the_seed_matters_and_not_the_order_of_the_rules() {
    let town = |rules: &[&str], seed| triangles(&seeded(&rules.join("\n"), seed).unwrap());
    let mut rules = TOWN;
    let mut random = fastrand::Rng::with_seed(1);
    for seed in 0..20 {
        random.shuffle(&mut rules);
        assert!(town(&rules, seed) == town(&TOWN, seed));
        assert!(town(&rules, seed) != town(&TOWN, seed + 1));
    }
}

#[test]
fn changing_one_rule_leaves_the_other_shapes_alone() {
    let before = mesh(&TOWN.concat());
    let after = mesh(&TOWN.concat().replace("0.2, 0.5", "1, 2"));
    assert!(named(&before, "Wall") == named(&after, "Wall"));
    assert!(named(&before, "Roof") != named(&after, "Roof"));
}
