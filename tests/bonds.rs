//! What the sketcher takes to hold, on a side or on a sloped figure, the realizer builds in one piece.

use solus_bricks::{Bounds, PartSet, Point, Sketch};
use solus_realizer::{Blueprint, Options, realize};
use solus_sketcher::{Error, Flow, Request, Source, Space};
use std::collections::HashSet;

fn space(model: &str, style: &str) -> Result<Space, Error> {
    Space::new(&Request::new(Source::new("m.lp", model)).style(Source::new("s.lp", style)))
}

fn drawn(space: &mut Space, count: usize) -> Vec<Sketch> {
    let mut sketches = Vec::new();
    let keep = |sketch: Sketch| {
        sketches.push(sketch);
        if sketches.len() < count { Flow::Continue(()) } else { Flow::Break(()) }
    };
    space.draw(1, keep).unwrap();
    sketches
}

fn components(sketch: &Sketch) -> usize {
    let blueprint = Blueprint::from_sketch(sketch).unwrap();
    realize(&blueprint, &Options::default()).unwrap().report.components
}

/// The boxes of the slopes and other parts that are no plain bricks or plates.
fn shaped_parts(sketch: &Sketch) -> HashSet<Bounds> {
    let blueprint = Blueprint::from_sketch(sketch).unwrap();
    let pieces = realize(&blueprint, &Options::default()).unwrap().build.pieces;
    let is_plain = |number: &str| PartSet::default().parts().any(|part| part.number == number);
    pieces.iter().filter(|piece| !is_plain(&piece.part)).map(|piece| piece.bounds).collect()
}

/// A tower of some shape in tan, and a kit on its right side.
fn with_kit(shape: &str, kit: &str) -> Space {
    let model = format!(
        "anchor(tower). legoGroup(tower, volume({shape}), root). color(tower, tan).
         size(tower, (x; z), 6). size(tower, y, 12)."
    );
    space(&model, &format!("{kit} focusGroup(k, k). styleAdd(k, adjacent(right), tower, fixed)."))
        .unwrap()
}

fn block(size: [i32; 3], colour: &str) -> String {
    let [x, y, z] = size;
    format!(
        "legoGroup(k, volume(solid), kit). size(k, x, {x}; k, y, {y}; k, z, {z}). color(k, {colour})."
    )
}

#[test]
fn a_kit_on_a_side_is_built_in_one_piece_with_it() {
    for (shape, size, colour) in [
        ("solid", [1, 3, 1], "tan"),
        ("solid", [1, 3, 1], "blue"),
        ("solid", [2, 2, 3], "blue"),
        ("tiled", [2, 3, 1], "blue"),
        ("hollow(1)", [1, 4, 2], "tan"),
        ("hollow(1)", [3, 6, 2], "blue"),
        ("hollow(2)", [1, 3, 1], "blue"),
        ("battlements", [2, 3, 1], "tan"),
    ] {
        let mut space = with_kit(shape, &block(size, colour));
        assert_eq!(space.notes(), []);
        for sketch in drawn(&mut space, 6) {
            assert_eq!((sketch.groups.len(), components(&sketch)), (2, 1), "{}", sketch.to_json());
        }
    }
}

#[test]
fn a_kit_that_cannot_hold_on_a_side_is_skipped_with_the_reason() {
    for (shape, kit) in [
        ("hollow(1)", block([1, 3, 1], "blue")),
        ("solid", block([1, 3, 1], "trans_red")),
        ("solid", "legoGroup(k, piece(barrel), kit).".to_owned()),
    ] {
        let space = with_kit(shape, &kit);
        let [note] = space.notes() else { panic!("{shape}: {kit}") };
        assert!(note.message.contains("`k` is skipped"), "{note}");
        assert!(note.hint.as_ref().unwrap().contains("holds on a side"), "{note}");
    }
}

#[test]
fn a_kit_stands_on_the_ground_rather_than_bond_to_a_side() {
    let model = "anchor(yard). legoGroup((yard; tower), volume(solid), root).
        size(yard, (x; z), 8). size(yard, y, 2). size(tower, (x; y; z), 4).
        constraint((onTopOf; centered(x; z)), tower, yard).";
    let kit =
        block([1, 2, 1], "blue") + "focusGroup(k, k). styleAdd(k, adjacent(rear), tower, fixed).";
    let heights = |style: &str| -> Vec<i32> {
        let sketches = drawn(&mut space(model, style).unwrap(), 9);
        sketches.iter().map(|sketch| sketch.groups[0].position.y).collect()
    };
    assert_eq!(heights(&kit), [2; 4]);
    assert_eq!(heights(&(kit + "styleAdd(k, centered(y), tower, prefer).")), [3; 2]);
}

/// A peg of one stud on a shape that faces the front.
fn peg_on(shape: &str) -> Result<Space, Error> {
    let model = format!(
        "anchor(shape). legoGroup(shape, volume({shape}), root). facing(shape, front).
         legoGroup(peg, volume(solid), root). size(peg, (x; y; z), 1). color(peg, red).
         constraint(onTopOf, peg, shape)."
    );
    space(&model, "")
}

#[test]
fn a_sloped_figure_offers_only_studs_that_it_has_when_built_alone() {
    for (shape, places) in [
        ("arch(8,18,3)", 24),
        ("arch(5,12,1)", 5),
        ("portal(8,24,3)", 24),
        ("buttress(2,30,4)", 0),
        ("buttress(3,36,4)", 6),
        ("buttress(3,12,4)", 3),
        ("flyer(1,18,6,0)", 1),
        ("leanTo(4,5)", 0),
        ("pinnacle(1,9)", 0),
        ("pinnacle(4,30)", 0),
        ("saddle(6,3,5)", 0),
        ("saddle(7,6,2)", 0),
        ("apseRoof(5,12,0)", 2),
        ("tracery(8,30,0)", 14),
    ] {
        let sketches = match peg_on(shape) {
            Err(Error::NoSolution) => Vec::new(),
            space => drawn(&mut space.unwrap(), 100),
        };
        assert_eq!(sketches.len(), places, "{shape}");
        let Some(mut alone) = sketches.first().cloned() else { continue };
        alone.groups.retain(|group| group.name == "shape");
        let slopes = shaped_parts(&alone);
        let whole = components(&alone);
        for sketch in sketches.iter().step_by(3) {
            let peg = sketch.groups.iter().find(|group| group.name == "peg").unwrap().position;
            let is_under = |part: &Bounds| part.contains(peg - Point::new(0, 1, 0));
            // The realizer keeps a slope under the peg only if the peg is on its stud.
            let is_studded =
                !slopes.iter().any(is_under) || shaped_parts(sketch).iter().any(is_under);
            assert!(is_studded, "{shape}: {peg}");
            assert_eq!(components(sketch), whole, "{shape}: {}", sketch.to_json());
        }
    }
}

#[test]
fn a_kit_stands_on_a_sloped_figure_if_it_has_no_other_place() {
    let model = "anchor(gate). legoGroup(gate, volume(arch(6,15,2)), root). facing(gate, left).";
    let kit = block([1, 1, 1], "red") + "focusGroup(k, k). styleAdd(k, onTopOf, any, fixed).";
    assert_eq!(space(model, &kit).unwrap().count().unwrap(), 12);
}
