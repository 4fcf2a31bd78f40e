//! What a removal does to the groups that are left.

use crate::support::*;
use solus_sketcher::Request;

fn without(text: &str, target: &str) -> Request {
    model(text).style(style(&format!("styleRemove({target}).")))
}

/// Four plates on each other, each a stud further to the front.
const STAIRS: &str = "anchor(s(0)). block(s(0..3), 2, 1, 1).
    constraint((onTopOf; relativePos(1,any,0)), s(N), s(N-1)) :- N = 1..3.";

#[test]
fn a_group_is_tied_back_through_several_removed_ones() {
    assert_eq!(position(&only(&without(STAIRS, "s(1..2)")), "s(3)"), [1, 1, 0]);
}

#[test]
fn the_group_on_a_removed_anchor_becomes_the_anchor() {
    let sketch = only(&without(STAIRS, "s(0..1)"));
    assert_eq!((position(&sketch, "s(2)"), position(&sketch, "s(3)")), ([0, 0, 0], [1, 1, 0]));
}

#[test]
fn a_volume_becomes_the_anchor_before_a_piece() {
    let text = "anchor(base). block(base,4,1,4). block(wall,2,3,1). legoGroup(a, piece(dot), root).
                constraint(onTopOf, (wall; a), base). constraint(atFront(0), a, base).";
    let sketch = only(&without(text, "base"));
    assert_eq!((position(&sketch, "wall"), position(&sketch, "a")), ([0, 0, 0], [1, 3, 0]));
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
fn an_alignment_is_let_go_only_if_it_must_be() {
    let text = |width: i32| {
        format!(
            "anchor(base). block(base,3,1,1). block(step,1,1,1). block(top,{width},1,1).
             constraint((onTopOf; centered(x)), step, base). constraint(onTopOf, top, step)."
        )
    };
    let fits = without(&text(1), "step");
    let is_off_centre = without(&text(2), "step");
    assert_eq!((count(&fits), notes(&fits).len()), (1, 0));
    assert_eq!(count(&is_off_centre), 4);
    assert!(notes(&is_off_centre)[0].contains("could not keep every alignment"));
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
    assert!(notes(&request)[0].contains("no place for 1 more group"));
}

#[test]
fn removing_the_focus_removes_the_kit() {
    let mast = "node(mast, kit). focusGroup(mast, pole). legoGroup((pole; flag), piece(dot), mast).
                constraint(onTopOf, flag, pole). styleAdd(mast, onTopOf, any, fixed).";
    let request = model("anchor(base). block(base,1,1,1).").style(style(mast));
    let left = |target| only(&request.clone().style(style(&format!("styleRemove({target})."))));
    assert_eq!(names(&left("pole")), ["base"]);
    assert_eq!(names(&left("flag")), ["base", "pole"]);
}

#[test]
fn removing_everything_leaves_an_empty_sketch() {
    assert_eq!(names(&only(&without(STAIRS, "any"))), [""; 0]);
}
