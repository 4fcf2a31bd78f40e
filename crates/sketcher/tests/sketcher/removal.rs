//! What a removal does to the groups that are left.

use crate::support::*;
use solus_bricks::{Kind, Shape, Sketch};
use solus_sketcher::{Error, Flow, Request};

fn without(text: &str, target: &str) -> Request {
    model(text).style(style(&format!("styleRemove({target}).")))
}

/// Every sketch, with its own notes.
fn noted(request: &Request) -> Vec<(Sketch, Vec<String>)> {
    let mut all = Vec::new();
    let drawing = space(request).draw_with_notes(0, |sketch, notes| {
        all.push((sketch, notes.into_iter().map(|note| note.message).collect()));
        Flow::Continue(())
    });
    drawing.unwrap();
    all
}

/// Walls on a floor, under a lid, with a window in front.
const HUT: &str =
    "anchor(floor). block(floor,6,2,6). part(walls,hollow(1),4,9,4). block(lid,4,2,4).
    legoGroup(pane, piece(window_small), root).
    constraint((onTopOf; centered(x; z)), walls, floor; (onTopOf; centered(x; z)), lid, walls).
    constraint((insetIn(front); relativePos(any,2,1)), pane, walls).";

/// Four plates on each other, each a stud further to the front.
const STAIRS: &str = "anchor(s(0)). block(s(0..3), 2, 1, 1).
    constraint((onTopOf; relativePos(1,any,0)), s(N), s(N-1)) :- N = 1..3.";

#[test]
fn a_group_with_nothing_beneath_it_takes_the_place_of_those_it_stood_on() {
    assert_eq!(position(&only(&without(STAIRS, "s(1..2)")), "s(3)"), [1, 1, 0]);
}

#[test]
fn the_group_on_a_removed_anchor_becomes_the_anchor() {
    let sketch = only(&without(STAIRS, "s(0..1)"));
    assert_eq!((position(&sketch, "s(2)"), position(&sketch, "s(3)")), ([0, 0, 0], [1, 1, 0]));
}

#[test]
fn a_volume_becomes_the_anchor_before_a_piece() {
    let text = "anchor(base). block(base,2,1,1). block(wall,1,1,1). legoGroup(a, piece(dot), root).
                constraint(onTopOf, (wall; a), base). constraint(atFront(0), wall, base).
                block(beam,2,1,1). constraint(onTopOf, beam, (wall; a)).";
    let sketch = only(&without(text, "base"));
    assert_eq!((position(&sketch, "wall"), position(&sketch, "a")), ([0, 0, 0], [-1, 0, 0]));
}

#[test]
fn of_what_only_the_anchor_held_together_the_largest_part_stays() {
    let text = "anchor(base). block(base,6,1,2). block(hut,2,3,2). legoGroup(a, piece(dot), root).
                constraint((onTopOf; atRear(0); centered(z)), hut, base).
                constraint((onTopOf; atFront(0)), a, base).";
    let [(sketch, notes)] = &noted(&without(text, "base"))[..] else { panic!("one sketch") };
    assert_eq!(names(sketch), ["hut"]);
    assert_eq!(notes, &["removed too, for lack of support or of room: `a`"]);
}

#[test]
fn removing_the_anchor_makes_no_shifted_copies() {
    let text = "anchor(base). block((base; loose), 1, 1, 1). space((x; y; z), 1, 3).";
    assert_eq!(position(&only(&without(text, "base")), "loose"), [0, 0, 0]);
}

#[test]
fn a_group_with_other_support_stays_where_it_is() {
    let text = "anchor(base). block((base; beam), 3, 1, 1). block((a; b), 1, 4, 1).
                constraint(onTopOf, (a; b), base). constraint(onTopOf, beam, (a; b)).
                constraint(atRear(0), (a; beam), base). constraint(atFront(0), b, base).";
    assert_eq!(position(&only(&without(text, "a")), "beam"), [0, 5, 0]);
}

#[test]
fn a_size_that_came_from_a_removed_group_stays() {
    let text = "anchor(base). block(base,6,1,6). block((wall; top), any, 1, any).
                constraint((onTopOf; centered(x; z); relativeSize(-2,any,-2)), wall, base).
                constraint((onTopOf; centered(x; z); relativeSize(-2,any,0)), top, wall).";
    let sketch = only(&without(text, "wall"));
    assert_eq!((position(&sketch, "top"), size(&sketch, "top")), ([2, 1, 1], [2, 1, 4]));
}

#[test]
fn a_lowered_group_keeps_the_places_that_it_had() {
    let text = "anchor(base). block(base,3,1,1). block(step,1,1,1). block(top,2,1,1).
                constraint((onTopOf; centered(x)), step, base). constraint(onTopOf, top, step).";
    let places = all(&without(text, "step")).into_iter().map(|sketch| position(&sketch, "top"));
    assert_eq!(Vec::from_iter(places), [[0, 1, 0], [1, 1, 0]]);
}

#[test]
fn what_is_lined_up_with_a_removed_group_stays_where_it_was() {
    let path =
        "block(path,1,1,2). constraint(onTopOf, path, floor; relativePos(1,any,0), path, pane).";
    let text = [HUT, path].concat();
    let [(sketch, notes)] = &noted(&without(&text, "window"))[..] else { panic!("one sketch") };
    assert_eq!(position(sketch, "path"), position(&only(&model(&text)), "path"));
    assert_eq!((names(sketch), notes.len()), (vec!["floor", "lid", "path", "walls"], 0));
}

#[test]
fn what_is_set_in_a_wall_goes_with_it_and_the_notes_name_every_group() {
    let [(sketch, notes)] = &noted(&without(HUT, "walls"))[..] else { panic!("one sketch") };
    assert_eq!((names(sketch), position(sketch, "lid")), (vec!["floor", "lid"], [1, 2, 1]));
    let went = "removed too, for lack of support or of room: `pane`";
    assert_eq!(notes, &["lowered onto what is left: `lid`", went]);
}

#[test]
fn a_little_thing_does_not_stop_a_large_one() {
    let text = [
        HUT,
        "legoGroup(a, piece(eye), root). facing(a, front).
        constraint((onTopOf; relativePos(2,any,2)), a, floor).",
    ]
    .concat();
    assert_eq!(names(&only(&without(&text, "walls"))), ["floor", "lid"]);
}

#[test]
fn a_style_can_leave_the_hole_open() {
    let sketch = only(&model(HUT).style(style("styleRemove(window). styleLeaveOpen(window).")));
    let hole = group(&sketch, "pane");
    assert_eq!(
        (&hole.kind, &hole.cuts[..]),
        (&Kind::Volume(Shape::Opening), &["walls".into()][..])
    );
    assert_eq!(hole.bounds(), group(&only(&model(HUT)), "pane").bounds());
    assert!(sketch.library.is_empty() && sketch.fault().is_none());
}

#[test]
fn objects_that_were_apart_all_stay() {
    let text = [HUT, "block(shed,2,3,2). constraint(relativePos(9,0,0), shed, floor)."].concat();
    assert_eq!(names(&only(&without(&text, "walls"))), ["floor", "lid", "shed"]);
}

#[test]
fn a_plug_in_sees_where_groups_end_up() {
    let request = without(HUT, "walls");
    let wanted = ":- not groupPos(lid, y, 2). :- finalChosen(pane, _).";
    assert_eq!(count(&request.clone().plugin(plugin(wanted))), 1);
    assert_eq!(count(&request.plugin(plugin(":- groupPos(lid, y, 2)."))), 0);
}

#[test]
fn a_kit_is_not_put_on_what_will_go() {
    let text = "anchor(base). block((base; post),1,1,1). block(slab,9,1,1). block((a; b),1,3,1).
        constraint(onTopOf, post, base). constraint((onTopOf; atRear(0)), slab, post).
        constraint(onTopOf, (a; b), slab). constraint(atFront(0), a, slab; atFront(0), b, post).";
    let kit =
        "legoGroup(k, piece(dot), kit). focusGroup(k, k). styleAdd(k, onTopOf, volume, fixed).";
    let sketches = all(&without(text, "slab").style(style(kit)));
    assert!(sketches.iter().all(|sketch| names(sketch) == ["b", "base", "k", "post"]));
}

#[test]
fn the_rules_of_a_model_survive_a_style() {
    let text = "anchor(base). block((base; cap), 2, 3, 2). block(mid, 2, 3, 2).
        constraint((onTopOf; centered(x; z)), mid, base).
        constraint((onTopOf; centered(x; z)), cap, mid) :- finalChosen(mid, _).
        :- not groupPos(cap, y, 6).";
    let swap = "legoGroup(k, volume(solid), kit). focusGroup(k, k). styleReplace(solid, k).";
    assert_eq!(position(&only(&model(text).style(style(swap))), "copy(k,cap)"), [0, 6, 0]);
    assert_eq!(position(&only(&without(text, "mid")), "cap"), [0, 3, 0]);
    assert_eq!(names(&only(&without(text, "cap"))), ["base", "mid"]);
}

#[test]
fn a_removal_hides_no_mistake_of_the_model() {
    let text = [KNOB, "block(stray,1,1,1)."].concat();
    let error = |request: &Request| match open(request) {
        Err(Error::Input(problems)) => problems,
        _ => panic!("the model has a mistake"),
    };
    assert_eq!(error(&without(&text, "knob")), error(&model(&text)));
}

#[test]
fn a_group_with_no_place_left_is_removed_too() {
    let text =
        "anchor(base). block(base,1,1,1). block(slab,2,1,1). legoGroup((a; b), piece(dot), root).
                constraint(onTopOf, slab, base). constraint(onTopOf, (a; b), slab).";
    let request = without(text, "slab");
    let mut left: Vec<String> =
        all(&request).iter().map(|sketch| names(sketch).join(" ")).collect();
    left.sort();
    assert_eq!(left, ["a base", "b base"]);
    for (sketch, notes) in noted(&request) {
        let lost = if names(&sketch)[0] == "a" { "`b`" } else { "`a`" };
        assert!(notes.iter().any(|note| note.starts_with("removed too") && note.ends_with(lost)));
    }
}

#[test]
fn removing_the_focus_removes_the_kit() {
    let mast = "node(mast, kit). focusGroup(mast, pole). legoGroup((pole; flag), piece(dot), mast).
                constraint(onTopOf, flag, pole). styleAdd(mast, onTopOf, any, fixed).";
    let request = model("anchor(base). block(base,1,1,1).").style(style(mast));
    let left = |target| only(&request.clone().style(style(&format!("styleRemove({target})."))));
    assert_eq!(names(&left("pole")), ["base"]);
    let notes = &noted(&request.clone().style(style("styleRemove(pole).")))[0].1;
    assert_eq!(notes, &["removed too, with the focus of its kit: `flag`"]);
    assert_eq!(names(&left("flag")), ["base", "pole"]);
}

#[test]
fn removing_everything_leaves_an_empty_sketch() {
    let [(sketch, notes)] = &noted(&without(STAIRS, "any"))[..] else { panic!("one sketch") };
    assert_eq!(
        (sketch.groups.len(), &notes[..]),
        (0, &["nothing is left of the model".into()][..])
    );
}
