//! The joints that a build keeps.

mod common;

use common::{checked, classic, facts};
use solus_bricks::{Axis, Bounds, Colour, Group, Kind, Point, Shape, Sketch};
use solus_realizer::{Blueprint, realize};
use std::collections::BTreeSet;

const UP: Point = Point::new(0, 1, 0);

#[test]
fn plain_pieces_have_a_stud_wherever_one_lies_on_another() {
    let shape = facts("toFill(1..9,1..10,1..5). bad(3..6,1..6,1..5).");
    let build = checked(&shape, &classic()).build;
    let owner = |cell: Point| build.pieces.iter().position(|piece| piece.bounds.contains(cell));
    let mut expected = BTreeSet::new();
    for (cell, _) in shape.cells() {
        if let Some((lower, upper)) = owner(cell - UP).zip(owner(cell)).filter(|(a, b)| a != b) {
            expected.insert(((lower, upper), cell));
        }
    }
    let mut kept = Vec::new();
    for (joint, &pair) in build.stud_joints().zip(&build.joints) {
        assert_eq!((joint.lower.0, joint.upper.0), pair);
        kept.extend(joint.studs.iter().map(|&stud| (pair, stud)));
    }
    assert_eq!(kept, Vec::from_iter(expected));
}

#[test]
fn an_inverted_slope_takes_no_stud_under_its_overhang() {
    let group = |name, shape, y, height| {
        let bounds = Bounds::new(Point::new(0, y, 0), Point::new(6, height, 6));
        Group::new(name, Kind::Volume(shape), bounds, Colour::default())
    };
    let mut sketch = Sketch::default();
    sketch.groups = vec![group("base", Shape::Solid, 0, 3), group("top", Shape::Corbelled, 3, 5)];
    let build = realize(&Blueprint::from_sketch(&sketch).unwrap(), &classic()).unwrap().build;
    let on_base = build.stud_joints().filter(|joint| build[joint.upper].bounds.low.y == 3);
    let studs: Vec<Point> = on_base.flat_map(|joint| joint.studs).collect();
    // The ring one stud in from the edge.
    let depth = |stud: &Point| [Axis::X, Axis::Z].map(|axis| stud[axis].min(5 - stud[axis]));
    assert_eq!(studs.len(), 12);
    assert!(studs.iter().all(|stud| depth(stud).into_iter().min() == Some(1)), "{studs:?}");
}
