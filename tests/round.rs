//! The round shapes, wedges and arches: which parts they get, and that they hold at any size.

use crate::common::Folder;
use rayon::prelude::*;
use solus_bricks::{
    Axis, Bounds, Colour, Figure, Group, Kind, Part, PartSet, Point, Shape, Side, Sketch,
};
use solus_realizer::{Blueprint, Options, Realized, realize};
use solus_sketcher::{Request, Source, Space};
use std::collections::HashSet;

fn alone(shape: &str, size: [i32; 3], colour: &str) -> Sketch {
    let bounds = Bounds::new(Point::default(), size.into());
    let kind = Kind::Volume(shape.parse().unwrap());
    let mut sketch = Sketch::default();
    sketch.groups.push(Group::new("it", kind, bounds, Colour::named(colour).unwrap()));
    sketch
}

fn built(sketch: &Sketch, parts: PartSet) -> Realized {
    let mut options = Options::default();
    options.parts = parts;
    realize(&Blueprint::from_sketch(sketch).unwrap(), &options).unwrap()
}

/// The names of the parts of a build that must be one object.
fn names(sketch: &Sketch, parts: PartSet) -> HashSet<&'static str> {
    let Realized { build, report, .. } = built(sketch, parts);
    assert_eq!(report.components, 1, "{}", sketch.to_json());
    build.pieces.iter().map(|piece| Part::find(&piece.part).unwrap().name.unwrap()).collect()
}

fn sketch_of(request: Request) -> Sketch {
    Space::new(&request).unwrap().sketch(0).unwrap()
}

#[test]
fn a_size_that_has_its_own_parts_is_built_of_them() {
    for (shape, size, part) in [
        ("cylinder", [2, 9, 2], "Brick 2 x 2 Round"),
        ("cylinder", [6, 2, 6], "Plate 6 x 6 Round"),
        ("cylinder", [4, 9, 7], "Brick 2 x 2 Corner Round"),
        ("tube(1)", [10, 9, 10], "Brick 4 x 4 Corner Round"),
        ("cylinder(z)", [6, 15, 3], "Brick 1 x 3 x 2 Curved Top"),
        ("cone", [4, 12, 4], "Cone 4 x 4 x 2"),
        ("cone", [8, 33, 8], "Cone 8 x 4 x 6 Half"),
        ("dome", [6, 7, 6], "Brick 3 x 3 x 2 Round Corner with Dome Top"),
        ("dome", [8, 5, 8], "Dish 8 x 8 Inverted"),
        ("wedge(front)", [5, 6, 2], "Slope 33 3 x 2"),
        ("roundArch(x)", [2, 12, 6], "Arch 1 x 6 x 2"),
        ("roundArch(z)", [14, 18, 1], "Arch 1 x 12 x 3"),
    ] {
        let sketch = alone(shape, size, "white");
        let found = names(&sketch, PartSet::Common);
        assert!(found.contains(part), "{shape} of {size:?}: {found:?}");
        let is_round = |name: &&str| ["Round", "Arch", "Curved"].iter().any(|it| name.contains(it));
        assert!(!names(&sketch, PartSet::Classic).iter().any(is_round), "{shape} of {size:?}");
    }
}

#[test]
fn every_shape_is_one_object_in_its_own_colour_and_within_its_box() {
    let shapes = "cylinder cylinder(x) tube(1) tube(2) cone cone(2) dome wedge(rear) stairs(left) roundArch(z)";
    let colours = ["red", "dark_blue", "sand_green", "trans_clear"];
    let cases = Vec::from_iter(shapes.split(' ').cycle().zip(0..80));
    cases.into_par_iter().for_each(|(shape, seed)| {
        let mut random = fastrand::Rng::with_seed(seed);
        let x = random.i32(3..13);
        let size = [x, random.i32(4..19), if random.bool() { x } else { random.i32(2..11) }];
        let sketch = alone(shape, size, colours[random.usize(..colours.len())]);
        let group = &sketch.groups[0];
        let Realized { build, report, notes, .. } = built(&sketch, PartSet::Common);
        assert_eq!((report.components, notes.len()), (1, 0), "{}", sketch.to_json());
        for piece in build.pieces {
            let part = Part::find(&piece.part).unwrap();
            assert!(part.is_made_in(piece.colour), "{} in {}", piece.part, piece.colour);
            assert!(part.plain_size.is_some() || piece.colour == group.colour);
            assert_eq!(piece.bounds.union(group.bounds()), group.bounds());
        }
    });
}

#[test]
fn a_door_in_a_tube_is_held_leads_inside_and_leaves_no_gap() {
    for width in [6, 8, 9, 12, 15, 20] {
        let model = format!(
            "anchor(wall). legoGroup(wall, volume(tube(1)), root). size(wall, (x;z), {width}). size(wall, y, 24).
             legoGroup(way, piece(door_plain), root). constraint((insetIn(left); relativePos(any,3,any)), way, wall)."
        );
        let sketch = sketch_of(Request::new(Source::new("tube.lp", model)));
        names(&sketch, PartSet::Common);
        let door = sketch.groups.iter().find(|group| group.name == "way").unwrap().bounds();
        // The classic parts are all boxes, so their cells show where air gets through, even past a corner.
        let pieces = built(&sketch, PartSet::Classic).build.pieces;
        let filled: HashSet<Point> = pieces.iter().flat_map(|piece| piece.bounds.cells()).collect();
        for y in 0..24 {
            let mut air = HashSet::new();
            let mut next = vec![Point::new(width / 2, y, width / 2)];
            while let Some(cell) = next.pop() {
                assert!(
                    [Axis::X, Axis::Z].iter().all(|&it| (0..width).contains(&cell[it])),
                    "{width}: {cell}"
                );
                let near = Bounds::new(cell - Point::new(1, 0, 1), Point::new(3, 1, 3)).cells();
                next.extend(near.filter(|&it| !filled.contains(&it) && air.insert(it)));
            }
            let mut behind = door.shifted(Side::Right.step()).cells().filter(|cell| cell.y == y);
            assert!(behind.all(|cell| air.contains(&cell)), "{width}: the way is blocked at {y}");
        }
    }
}

#[test]
fn a_name_that_was_in_use_before_the_shape_keeps_its_meaning() {
    let model = "anchor(base). legoGroup(base, volume(solid), root). size(base, (x;y;z), 6).
                 legoGroup(top, volume(cone), root). constraint((onTopOf; centered(x;z)), top, base).";
    let cube = Bounds::new(Point::default(), Point::new(2, 2, 2));
    let supplied = Request::new(Source::new("own.lp", model))
        .shape("cone", move |_, _| Ok(Figure::new(cube.cells().map(|cell| (cell, None)))));
    let kinds = sketch_of(supplied).groups.into_iter().map(|group| group.kind);
    assert!(kinds.eq([Shape::Solid, Shape::Figure].map(Kind::Volume)));

    for (tag, painted) in [("", "top"), ("tag(base, cone).", "base")] {
        let model = Source::new("own.lp", format!("{model} size(top, (x;y;z), 4). {tag}"));
        let sketch =
            sketch_of(Request::new(model).style(Source::new("red.lp", "styleColor(cone, red).")));
        let red = sketch.groups.iter().filter(|group| group.colour.name() == "red");
        assert_eq!(Vec::from_iter(red.map(|group| &group.name)), [painted]);
    }
}

#[test]
fn shape_rules_get_round_parts() {
    let tower = "L = circ(0, 0, 5); L -> extrude(4 * brick) comp(12) {Top | Wall}; Wall -> fill();
                 Top -> insert_cylinder(1, 1, 2 * plate u, 24) insert_cone(1, 10 * brick u, 24);";
    let sketch =
        Folder::new().write("tower.rule", tower).sketches("sketch tower.rule -n 1").remove(0);
    let found = names(&sketch, PartSet::Common);
    for part in ["Brick 4 x 4 Corner Round", "Plate 4 x 4 Corner Round", "Cone 4 x 4 x 2"] {
        assert!(found.contains(part), "{found:?}");
    }
}

#[test]
fn a_round_shape_that_does_not_fit_is_explained() {
    let style =
        "legoGroup(peak, volume(cone), kit). focusGroup(peak, peak). styleReplace(rock, peak).";
    let run = Folder::new().write("peak.lp", style).solus("sketch lighthouse --style peak.lp");
    assert!(run.err.contains("left unchanged: `rock`"), "{}", run.err);
    assert!(run.ok().contains("cone(26)"));
}
