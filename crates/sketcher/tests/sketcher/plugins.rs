//! What a plug-in can read and do.

use crate::support::*;
use solus_bricks::Kind;

fn knobs(text: &str) -> u64 {
    count(&model(KNOB).plugin(plugin(text)))
}

#[test]
fn a_plug_in_forbids() {
    assert_eq!(knobs(":- groupPos(knob, x, V), groupPos(knob, z, V)."), 6);
    assert_eq!(knobs(":- groupSize(base, x, 3)."), 0);
}

#[test]
fn a_plug_in_reads_the_styled_sketch() {
    let request = model(
        "anchor(base). block(base,1,1,1). tag(base, ground). color(base, 1).
         legoGroup(top, piece(small), root). constraint(below, top, base).",
    );
    let request =
        request.style(style("styleRelate(onTopOf, small, ground). styleColor(piece, 4)."));
    let demands = ":- not finalChosen(top, piece(eye)).  :- not finalChosen(base, volume(solid)).
                   :- not groupFacing(top, left).        :- not groupPos(top, y, 1).
                   :- not groupSize(top, y, 2).          :- not groupColor(top, red; base, blue).
                   :- not hasTag(top, (eye; small)).     :- not hasTag(base, ground).
                   :- not finalConstraint(onTopOf, top, base).  :- finalConstraint(below, _, _).";
    assert_eq!(count(&request.plugin(plugin(demands))), 1);
}

#[test]
fn the_sketches_are_the_optimal_ones() {
    assert_eq!(knobs("#maximize { V : groupPos(knob, x, V) }."), 3);
    assert_eq!(knobs(":~ groupPos(knob, (x; z), 1). [1]"), 4);
    assert_eq!(knobs("#minimize { 1 : groupPos(knob, x, 99) }."), 9);
    assert_eq!(knobs("{ whim }. #minimize { 1 : whim }."), 9);
}

#[test]
fn preferences_are_met_in_order_of_priority() {
    let levels = ":~ groupPos(knob, x, X), groupPos(knob, z, Z), X + Z != 2. [1@2]
                  :~ groupPos(knob, x, X). [-X@1]";
    assert_eq!(position(&only(&model(KNOB).plugin(plugin(levels))), "knob"), [2, 1, 0]);
}

#[test]
fn preferences_do_not_cost_a_style_its_kit() {
    let request = model(KNOB)
        .style(style(
            "legoGroup(cap, piece(dot), kit). focusGroup(cap, cap). styleAdd(cap, onTopOf, knob, fixed).",
        ))
        .plugin(plugin("#minimize { 1@99, G : finalChosen(G, _) }."));
    assert!(all(&request).iter().all(|sketch| names(sketch) == ["base", "cap", "knob"]));
}

#[test]
fn a_plug_in_declares_a_relation() {
    let diagonal = "relation(diagonal).
        :- finalConstraint(diagonal(D), A, B), groupPos(A, x, X), groupPos(A, z, Z), X - Z != D.";
    let stated = model(&format!("{KNOB} constraint(diagonal(1), knob, base)."));
    assert_eq!(count(&stated.plugin(plugin(diagonal))), 2);
    let styled = model(KNOB).style(style("styleRelate(diagonal(0), knob, base)."));
    assert_eq!(count(&styled.plugin(plugin(diagonal))), 3);
}

#[test]
fn a_plug_in_adds_an_entry_to_a_class() {
    let entry = "pieceSize(post, 1, 9, 1). pieceClass(post, small). pieceSymmetry(post, 4).
                 pieceColor(post, green). piecePart(post, \"3005\", at(10,24,10), front, main).";
    let sketches =
        all(&model("anchor(a). legoGroup(a, piece(small), root).").plugin(plugin(entry)));
    let is_post = |kind: &Kind| matches!(kind, Kind::Piece { entry, .. } if entry == "post");
    let post = sketches.iter().find(|sketch| is_post(&group(sketch, "a").kind)).unwrap();
    assert_eq!(sketches.len(), 1 + 4 + 1);
    assert_eq!((size(post, "a"), colour(post, "a")), ([1, 9, 1], "green".into()));
    assert_eq!(post.library["post"].parts[0].part, "3005");
}

#[test]
fn an_entry_hides_a_bundled_one_of_its_name() {
    let request = model(
        "anchor(a). legoGroup(a, piece(seat), root). pieceSize(seat, 1, 1, 1). pieceSymmetry(seat, 4).
         piecePart(seat, \"3024\", at(10,8,10), front, main).",
    );
    assert_eq!(only(&request).library["seat"].parts.len(), 1);
}

#[test]
fn a_plug_in_adds_groups_and_style_rules() {
    let extra =
        "block(foot,3,1,3). constraint(relativePos(0,-1,0), foot, base). styleRemove(knob).";
    assert_eq!(names(&only(&model(KNOB).plugin(plugin(extra)))), ["base", "foot"]);
}

#[test]
fn a_colour_may_depend_on_a_position() {
    let request = model(KNOB).plugin(plugin("color(knob, red) :- groupPos(knob, x, 0)."));
    let sketches = all(&request);
    assert_eq!(sketches.len(), 9);
    for sketch in sketches {
        assert_eq!(colour(&sketch, "knob") == "red", position(&sketch, "knob")[0] == 0);
    }
}
