//! The sketcher and the realizer each know the shapes in their own way. They must agree.

use solus_bricks::{Bounds, Kind, Point, Sketch};
use solus_realizer::{Blueprint, Options, Realized, realize};
use solus_sketcher::{Flow, Request, Source, Space};
use std::collections::HashSet;

fn drawn(model: &str, count: usize) -> Vec<Sketch> {
    let mut sketches = Vec::new();
    let keep = |sketch: Sketch| {
        sketches.push(sketch);
        if sketches.len() < count { Flow::Continue(()) } else { Flow::Break(()) }
    };
    Space::new(&Request::new(Source::new("test.lp", model))).unwrap().draw(1, keep).unwrap();
    sketches
}

fn built(sketch: &Sketch) -> Realized {
    realize(&Blueprint::from_sketch(sketch).unwrap(), &Options::default()).unwrap()
}

/// A shape of varied size, named `subject`.
fn subject(shape: &str) -> String {
    let sizes = match shape.split('(').next().unwrap() {
        "gableRoof" | "openRoof" | "hipRoof" => "size(subject, (x;z), 2..11).",
        "gable" => "size(subject, (x;z), 7..10).",
        "hull" | "gunwale" => "size(subject, (x;z), (5..8; 16..17)). size(subject, y, 9..11).",
        _ => "size(subject, (x;z), 5..11). size(subject, y, 9..11).",
    };
    format!("anchor(subject). legoGroup(subject, volume({shape}), root). {sizes}")
}

const STUDDED: [&str; 15] = [
    "solid",
    "hollow(2)",
    "battlements",
    "corbelled",
    "hull(front)",
    "hull(left)",
    "gunwale(rear)",
    "cylinder",
    "cylinder(z)",
    "tube(1)",
    "cone(3)",
    "dome",
    "wedge(left)",
    "stairs(front)",
    "roundArch(x)",
];
const SMOOTH: [&str; 7] =
    ["cone", "tiled", "gableRoof(x)", "gableRoof(z)", "openRoof(x)", "hipRoof", "gable(z)"];

#[test]
fn what_the_sketcher_stacks_the_realizer_joins() {
    // A narrower roof has too few courses to bond: only the walls under it hold it together.
    let peg = "legoGroup(peg, volume(solid), root). size(peg, (x;y;z), 1).
               :- groupSize(subject, (x;z), 2..4).";
    let above = STUDDED.map(|shape| (shape, "onTopOf"));
    let under = STUDDED.iter().chain(&SMOOTH).map(|&shape| (shape, "below"));
    for (shape, relation) in above.into_iter().chain(under) {
        for sketch in
            drawn(&format!("{} {peg} constraint({relation}, peg, subject).", subject(shape)), 10)
        {
            let loose = built(&sketch).report.loose;
            assert!(loose.is_empty(), "{loose:?} in {}", sketch.to_json());
        }
    }
}

#[test]
fn a_shape_keeps_out_of_where_the_sketcher_lets_a_piece_be() {
    let piece = "pieceSize(dot, 1, 1, 1). piecePart(dot, \"6141\", at(10,8,10), front, main).
                 legoGroup(dot, piece(dot), root). constraint(within(x;y;z), dot, subject).";
    for shape in [
        "hollow(2)",
        "battlements",
        "gunwale(rear)",
        "gableRoof(x)",
        "openRoof(z)",
        "hipRoof",
        "gable(x)",
        "stairs(left)",
    ] {
        for mut sketch in drawn(&format!("{} {piece}", subject(shape)), 10) {
            let dot = sketch
                .groups
                .extract_if(.., |group| matches!(group.kind, Kind::Piece { .. }))
                .next()
                .unwrap();
            let pieces = built(&sketch).build.pieces;
            assert!(
                pieces.iter().all(|piece| !piece.bounds.contains(dot.position)),
                "{shape} fills {}",
                dot.position
            );
        }
    }
}

#[test]
fn a_roof_covers_its_footprint_with_slopes() {
    let slopes = [
        "3037", "3038", "3039", "3040b", "3041", "3042", "3043", "3044b", "3044c", "3045", "3048b",
        "85984", "54200", "35464", "22388",
    ];
    for shape in ["gableRoof(x)", "openRoof(z)", "hipRoof"] {
        for sketch in drawn(&subject(shape), 30) {
            let pieces = built(&sketch).build.pieces;
            let roof = sketch.groups[0].bounds();
            for foot in Bounds::new(roof.low, Point { y: 1, ..roof.size() }).cells() {
                let over = pieces
                    .iter()
                    .filter(|piece| piece.bounds.contains(Point { y: piece.bounds.low.y, ..foot }));
                let top = over.max_by_key(|piece| piece.bounds.high.y).unwrap();
                assert!(
                    slopes.contains(&top.part.as_str()),
                    "{} shows on a {shape} of {}",
                    top.part,
                    roof.size()
                );
            }
        }
    }
}

#[test]
fn crossing_roofs_meet_in_valleys() {
    let model = "anchor(nave). legoGroup(nave, volume(gableRoof(x)), root). size(nave, x, 20). size(nave, z, 10).
                 legoGroup(cross, volume(gableRoof(z)), root). size(cross, x, 8). size(cross, z, 18).
                 constraint((centered(x;z); relativePos(any,0,any)), cross, nave).";
    let Realized { build, report, .. } = built(&drawn(model, 1)[0]);
    let valleys: HashSet<_> = build
        .pieces
        .iter()
        .filter(|piece| piece.part == "3046")
        .map(|piece| piece.bounds)
        .collect();
    // Four corners, in each of the three courses of slopes that the lower roof has.
    assert_eq!((valleys.len(), report.components), (4 * 3, 1));
}
