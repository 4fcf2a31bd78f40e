//! Adding, replacing and relating, where random cases seldom go. Removal has its own file.

use crate::support::*;
use solus_sketcher::Source;

const CELL: &str = "anchor(base). block(base,1,1,1).";

/// A kit of one group, named as the kit is.
fn kit(name: &str, kind: &str) -> String {
    format!("legoGroup({name}, {kind}, kit). focusGroup({name}, {name}). ")
}

fn cap(name: &str) -> String {
    kit(name, "piece(dot)") + &format!("styleAdd({name}, onTopOf, any, fixed).\n")
}

fn replace(target: &str, name: &str, kind: &str) -> Source {
    style(&(kit(name, kind) + &format!("styleReplace({target}, {name}).")))
}

#[test]
fn competing_kits_go_by_later_style_and_then_by_file_order() {
    let one_style = model(CELL).style(style(&(cap("b") + &cap("a"))));
    assert_eq!(names(&only(&one_style)), ["b", "base"]);
    assert_eq!(
        notes(&one_style),
        ["style.lp:2:50: the kit `a` is skipped: no sketch has a place for it"]
    );
    assert_eq!(names(&only(&one_style.style(style(&cap("c"))))), ["base", "c"]);
}

#[test]
fn a_kit_rules_out_the_branches_that_have_no_place_for_it() {
    let request = model(
        "anchor(top). node(top, root). size(top, (x; y; z), 1).
         legoGroup(rough, volume(solid), branch(top,1)). legoGroup(smooth, volume(tiled), branch(top,2)).",
    );
    assert_eq!(count(&request), 2);
    assert_eq!(names(&only(&request.style(style(&cap("a"))))), ["a", "rough"]);
}

#[test]
fn a_kit_that_studs_cannot_join_is_skipped() {
    let beside = kit("a", "piece(dot)") + "styleAdd(a, adjacent(left), any, fixed).";
    assert_eq!(names(&only(&model(CELL).style(style(&beside)))), ["base"]);
}

#[test]
fn space_does_not_bind_a_kit() {
    let request = model("anchor(base). block(base,1,9,1). space((x; y; z), 0, 0).");
    assert_eq!(position(&only(&request.style(style(&cap("a")))), "a"), [0, 9, 0]);
}

#[test]
fn a_replaced_anchor_hands_the_origin_to_the_focus() {
    let request = model(&format!("{KNOB} color(base, red). tag(base, ground)."));
    let sketches = all(&request.style(replace("ground", "ring", "volume(hollow(1))")));
    let ring = group(&sketches[0], "copy(ring,base)");
    assert_eq!(sketches.len(), 8);
    assert_eq!((ring.position.into(), ring.size.into()), ([0, 0, 0], [3, 1, 3]));
    assert_eq!((ring.colour.name(), &ring.tags[..]), ("red", &["ground".to_owned()][..]));
}

#[test]
fn a_replacement_takes_the_height_of_a_roof() {
    let request = model("anchor(top). part(top, gableRoof(x), 2, any, 4).");
    let sketch = only(&request.style(replace("top", "flat", "volume(solid)")));
    assert_eq!(size(&sketch, "copy(flat,top)"), [2, 6, 4]);
}

#[test]
fn the_size_of_a_piece_passes_through_replacements() {
    let request = model(
        "anchor(a). node(n, root). size(n, x, 9). legoGroup(a, piece(hook), n). facing(a, left).",
    );
    let once = request.style(replace("a", "b", "volume(solid)"));
    assert_eq!(size(&only(&once), "copy(b,a)"), [3, 1, 2]);
    let twice = once.style(replace("b", "c", "volume(tiled)"));
    assert_eq!(size(&only(&twice), "copy(c,copy(b,a))"), [3, 1, 2]);
}

#[test]
fn same_binds_a_piece_to_the_volume_that_replaced_its_twin() {
    let request = model(
        "anchor(a). legoGroup((a; b), piece(small), root). facing(root, front).
         constraint((same; relativePos(2,0,0)), b, a).",
    );
    let sketches = all(&request.style(replace("b", "c", "volume(solid)")));
    assert_eq!(sketches.len(), 2);
    assert!(sketches.iter().all(|sketch| size(sketch, "a") == size(sketch, "copy(c,b)")));
}

#[test]
fn as_many_as_fit_are_replaced() {
    let request = model(
        "anchor(base). block(base,1,1,3). legoGroup((a; b), piece(dot), root).
         constraint(standsOn, (a; b), base).",
    );
    let request = request.style(replace("dot", "long", "piece(rod)"));
    assert_eq!(count(&request), 4);
    let note = "does not fit 1 matching group, left unchanged: `a` or `b`, depending on the sketch";
    assert!(notes(&request)[0].contains(note), "{:?}", notes(&request));
}

#[test]
fn a_replacement_comes_before_an_added_kit() {
    let request = model(CELL).style(replace("base", "smooth", "volume(tiled)"));
    assert_eq!(names(&only(&request.style(style(&cap("a"))))), ["copy(smooth,base)"]);
}

#[test]
fn a_style_neither_removes_nor_replaces_its_own_groups() {
    let request = model(CELL).style(style(&(cap("a") + "styleRemove(piece).")));
    assert_eq!(names(&only(&request)), ["a", "base"]);
    assert_eq!(names(&only(&request.style(style("styleRemove(piece).")))), ["base"]);
}

#[test]
fn the_higher_rank_relates_and_then_the_later_style() {
    let place = |first: &str, second: &str| {
        let request =
            model(&format!("{KNOB} tag(knob, small). constraint(atLeft(0), knob, base)."));
        position(&only(&request.style(style(first)).style(style(second))), "knob")[0]
    };
    let front = "styleRelate(atFront(0), knob, base).";
    assert_eq!(place(front, "styleRelate(atRear(0), knob, base)."), 0);
    assert_eq!(place(front, "styleRelate(atRear(0), small, base)."), 2);
}

#[test]
fn the_relations_of_one_style_all_hold() {
    let both = style("styleRelate((atFront(1); atRear(1)), knob, base).");
    assert_eq!(count(&model(KNOB).style(both)), 3);
}

#[test]
fn the_rules_of_a_style_that_match_nothing_share_a_note() {
    let rules = "styleColor(annex, red). styleColor((moat; annex), blue).\nstyleRemove(knobb). styleRemove(spire).";
    assert_eq!(
        notes(&model(KNOB).style(style(rules))),
        [
            "style.lp:1:1: nothing in this model matches `annex`, `moat` or `spire`",
            "style.lp:2:1: nothing in this model matches `knobb` (did you mean `knob`?)",
        ]
    );
}

#[test]
fn the_note_on_a_skipped_kit_names_its_groups() {
    let hat = "node(hat, kit). legoGroup((brim; tip), piece(dot), hat). focusGroup(hat, brim).
        constraint(onTopOf, tip, brim). styleAdd(hat, onTopOf, any, fixed).";
    let notes = notes(&model("anchor(a). part(a, tiled, 1, 2, 1).").style(style(hat)));
    assert!(notes[0].contains("the kit `hat` (`brim` and `tip`) is skipped"), "{notes:?}");
}
