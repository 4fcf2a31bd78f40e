//! The table of shapes: where each has studs and takes them, and how large it is.

use crate::support::*;

/// The places of a one-stud piece with this relation to a volume, as rows along z.
fn places(relation: &str, volume: &str) -> String {
    let request = model(&format!(
        "anchor(v). part(v, {volume}). node(n, root). node(none, branch(n,1)).
         legoGroup(probe, piece(dot), branch(n,2)). constraint({relation}, probe, v)."
    ));
    let sketches = all(&request);
    let [length, _, width] = size(&sketches[0], "v").map(|extent| extent as usize);
    let mut rows = vec![vec!['.'; width]; length];
    for sketch in sketches.iter().filter(|sketch| sketch.groups.len() == 2) {
        let [x, _, z] = position(sketch, "probe");
        rows[x as usize][z as usize] = 'o';
    }
    rows.iter().map(String::from_iter).collect::<Vec<_>>().join(" ")
}

#[test]
fn studs_and_sockets_are_where_the_reference_says() {
    for (volume, studs, sockets) in [
        ("battlements, 3, 6, 3", "o.o ... o.o", "ooo o.o ooo"),
        ("corbelled, 5, 4, 5", "ooooo ooooo ooooo ooooo ooooo", "..... .ooo. .o.o. .ooo. ....."),
        ("hipRoof, 2, any, 3", "... ...", "ooo ooo"),
        ("openRoof(x), 1, any, 6", "......", "oo..oo"),
        ("gable(x), 1, any, 6", "......", "..oo.."),
        ("hull(front), 5, 6, 3", "ooo ooo ... ... ...", ".o. .o. ... ... ..."),
        ("cylinder, 4, 3, 4", ".oo. oooo oooo .oo.", ".oo. oooo oooo .oo."),
        ("cylinder(x), 1, 10, 4", ".oo.", ".oo."),
        ("tube(1), 5, 3, 5", ".ooo. oo.oo o...o oo.oo .ooo.", ".ooo. oo.oo o...o oo.oo .ooo."),
        ("cone(2), 4, 6, 4", ".... .oo. .oo. ....", ".oo. oooo oooo .oo."),
        ("wedge(left), 1, 6, 3", "..o", "ooo"),
        ("stairs(right), 1, 2, 4", "oo..", "oooo"),
        ("roundArch(x), 1, 6, 4", "oooo", "o..o"),
        ("gunwale(rear), 5, 3, 3", "... ... ... o.o ooo", "... ... ... o.o ooo"),
    ] {
        assert_eq!(places("onTopOf", volume), studs, "{volume}");
        assert_eq!(places("below", volume), sockets, "{volume}");
    }
}

#[test]
fn a_roof_rises_three_plates_for_every_two_studs() {
    for (shape, height) in
        [("gableRoof(x)", 9), ("gableRoof(z)", 12), ("hipRoof", 9), ("openRoof(z)", 12)]
    {
        let sketch = only(&model(&format!("anchor(r). part(r, {shape}, 8, any, 5).")));
        assert_eq!(size(&sketch, "r"), [8, height, 5], "{shape}");
    }
}

#[test]
fn sizes_that_a_shape_cannot_have_are_left_out() {
    assert_eq!(count(&model("anchor(v). part(v, corbelled, 3..4, 3..4, 3..4).")), 1);
    assert_eq!(count(&model("anchor(v). part(v, hull(left), 4, 6, 4..7).")), 2);
}

#[test]
fn a_group_may_stand_across_walls_that_meet() {
    let request = model(
        "anchor(v). part(v, hollow(1), 2, 1, 2). block(lid,2,1,2). constraint(standsOn, lid, v).",
    );
    assert_eq!(count(&request), 1);
}

#[test]
fn every_sketch_of_every_shape_is_well_formed() {
    let shapes = "solid; tiled; hollow(1..3); battlements; corbelled; opening; gableRoof(x; z); \
                  hipRoof; openRoof(x; z); gable(x; z); hull(front; left); gunwale(rear; right); \
                  cylinder; cylinder(z); tube(2); cone; dome; wedge(rear); roundArch(x)";
    let request = model(&format!(
        "anchor(n). node(n, root). legoGroup(v(S), volume(S), branch(n,S)) :- S = ({shapes}).
         size(n, (x; y; z), 1..6)."
    ));
    for sketch in all(&request) {
        assert_eq!(sketch.fault(), None, "{:?}", sketch.groups);
    }
}
