//! Reading `toFill` facts.

mod common;

use solus_bricks::Point;
use solus_realizer::Blueprint;
use solus_solver::Source;

#[test]
fn a_shape_is_what_to_fill_less_what_is_bad() {
    let shape = common::facts("toFill(-1..1,Y,7) :- Y = 2. bad(0,2,7). bad(50,50,50).");
    let cells: Vec<Point> = shape.cells().map(|(cell, _)| cell).collect();
    assert_eq!(cells, [Point::new(-1, 2, 7), Point::new(1, 2, 7)]);
}

#[test]
fn bad_facts_get_their_place_and_cause() {
    for (text, expected) in [
        ("", "shape.lp: the shape has no cells"),
        ("toFill(1,1,1). bad(1,1,1).", "shape.lp: the shape has no cells"),
        ("\ntoFill(1,2).", "shape.lp:2:1: `toFill` takes 3 arguments, not 2"),
        ("toFill(1,a,1).", "shape.lp: the arguments of `toFill(1,a,1)` must be whole numbers"),
        ("toFill(2147483647,1,1).", "shape.lp: the arguments of"),
        ("toFill(1,1,1). toFill(9000,9000,9000).", "shape.lp: the model's box"),
        ("toFill(1,1,1). :- toFill(1,1,1).", "shape.lp: the program has no answer"),
        ("toFill(1,Y,1).", "shape.lp:1:10: nothing gives the variable `Y` a value"),
    ] {
        let problems = Blueprint::from_facts(&Source::new("shape.lp", text)).unwrap_err();
        assert!(problems[0].to_string().starts_with(expected), "{}", problems[0]);
    }
}
