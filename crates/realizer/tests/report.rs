//! Weak points, mass and balance.

mod common;

use common::{checked, classic, facts};
use solus_bricks::Point;
use solus_realizer::Report;

fn report(shape: &str) -> Report {
    checked(&facts(shape), &classic()).report
}

#[test]
fn one_stud_is_weak_only_where_nothing_else_holds() {
    let steps = "toFill(1..4,1..3,1). toFill(4..7,4..6,1).";
    assert_eq!(report(steps).weak_points, [Point::new(4, 4, 1)]);
    assert_eq!(report("toFill(1..4,1..3,1). toFill(3..6,4..6,1).").weak_points, []);
    assert_eq!(report("toFill(1..4,1..3,1). toFill(4,4..6,1).").weak_points, []);
    let ring = "toFill(1..4,1..3,(1;4)). toFill((1;4),4..6,1..4).";
    assert_eq!((report(ring).components, report(ring).weak_points), (1, vec![]));
}

#[test]
fn masses_are_near_those_of_real_parts() {
    for (shape, grams) in [("1..4,1..3,1..2", 2.3), ("1..4,1,1..2", 1.2), ("1,1..3,1", 0.44)] {
        let estimate = report(&format!("toFill({shape}).")).grams;
        assert!((estimate / grams - 1.0).abs() < 0.1, "{shape}: {estimate}");
    }
}

#[test]
fn a_model_tips_once_its_weight_is_past_its_feet() {
    assert!(!report("toFill(1..2,1..9,1..2). toFill(1..3,10..12,1..2).").tips_over);
    assert!(report("toFill(1..2,1..3,1..2). toFill(1..8,4..6,1..2).").tips_over);
    // The centre of an arch is over neither foot, but between them.
    assert!(!report("toFill((1;8),1..3,1..2). toFill(1..8,4..6,1..2).").tips_over);
    // Two feet on a diagonal span a box that holds the centre, and a hull that does not.
    let feet =
        "toFill(1,1..3,1). toFill(8,1..3,8). toFill(1..8,4..9,1..2). toFill(7..8,4..9,1..8).";
    assert!(report(feet).tips_over);
}
