//! Models: the anchor, the size of the world, and facts that rules make.

use crate::support::*;

#[test]
fn a_chain_may_run_far_in_either_direction() {
    let sketch = only(&model(
        "anchor(link(0)). block(link(0..60), 10, 3, 2).
         constraint(relativePos(-9,-3,1), link(N), link(N-1)) :- N = 1..60.",
    ));
    assert_eq!(position(&sketch, "link(60)"), [-540, -180, 60]);
}

#[test]
fn slack_adds_up_along_a_chain() {
    let chain = "anchor(link(0)). block(link(0..8), 50, 1, 1).
                 constraint(onTopOf, link(N-1), link(N)) :- N = 1..8.";
    for (goal, end) in [("minimize", -392), ("maximize", 392)] {
        let furthest = plugin(&format!("#{goal} {{ X : groupPos(link(8), x, X) }}."));
        assert_eq!(position(&only(&model(chain).plugin(furthest)), "link(8)"), [end, -8, 0]);
    }
}

#[test]
fn branches_may_tie_groups_in_opposite_orders() {
    let sketches = all(&model(
        "anchor(base). block((base; a; b), 1, 1, 1). { first(a; b) } = 1.
         constraint(relativePos(100,0,0), G, base) :- first(G).
         constraint(relativePos(100,0,0), H, G) :- first(G), H = (a; b), H != G.",
    ));
    let mut places: Vec<_> =
        sketches.iter().map(|each| (position(each, "a")[0], position(each, "b")[0])).collect();
    places.sort_unstable();
    assert_eq!(places, [(100, 200), (200, 100)]);
}

#[test]
fn each_axis_may_be_tied_in_its_own_order() {
    let sketch = only(&model(
        "anchor(base). block((base; a; b), 1, 1, 1).
         constraint(relativePos(5,0,any), a, base). constraint(relativePos(any,any,7), b, base).
         constraint(relativePos(1,2,3), a, b).",
    ));
    assert_eq!((position(&sketch, "a"), position(&sketch, "b")), ([5, 0, 10], [4, -2, 7]));
}

#[test]
fn space_binds_only_what_is_not_tied() {
    let request = model(
        "anchor(base). block((base; far; loose), 1, 1, 1). space((x; y; z), -3, -2).
         constraint(relativePos(50,50,50), far, base). constraint(relativePos(9,any,any), loose, far).",
    );
    assert_eq!(count(&request), 4);
}

#[test]
fn an_anchor_node_stands_for_its_first_present_group() {
    let sketches = all(&model(
        "anchor(pile). node(pile, root). node(none, branch(pile,1)).
         legoGroup(a, piece(dot), branch(pile,2)). legoGroup(b, piece(dot), pile).
         constraint(below, a, b).",
    ));
    let mut heights: Vec<_> = sketches.iter().map(|s| (names(s), position(s, "b")[1])).collect();
    heights.sort();
    assert_eq!(heights, [(vec!["a", "b"], 1), (vec!["b"], 0)]);
}

#[test]
fn each_branch_may_have_its_own_anchor() {
    let request = model(
        "node(base, root). anchor(a; b).
         legoGroup(a, piece(dot), branch(base,1)). legoGroup(b, piece(rod), branch(base,2)).
         legoGroup(top, piece(dot), root). constraint(onTopOf, top, base).",
    );
    assert_eq!(count(&request), 1 + 2 * 2);
}

#[test]
fn choice_rules_make_groups_sizes_and_relations() {
    let request = model(
        "anchor(base). { width(1..3) } = 1. block(base, W, 1, 1) :- width(W).
         { legoGroup(stud, piece(dot), root) }. { constraint((onTopOf; below), stud, base) } = 1.",
    );
    assert_eq!(count(&request), 3 + 2 * (1 + 2 + 3));
}

#[test]
fn a_choice_may_decide_what_a_group_is() {
    let request = model(
        "anchor(a). { legoGroup(a, (piece(dot); piece(rod); volume(solid); volume(tiled)), root) } = 1.
         size(a, (x; y; z), 3) :- legoGroup(a, volume(_), _).",
    );
    assert_eq!(count(&request), 1 + 2 + 1 + 1);
}

#[test]
fn helper_choices_and_equal_branches_are_not_counted() {
    let helpers = "{ whim(1..5) }. node(n, root). node(empty(L), branch(n,L)) :- L = 1..3.";
    assert_eq!(count(&model(&format!("{KNOB} {helpers}"))), 9);
    assert_eq!(count(&model(&format!("anchor(a). block(a,1,1,1). {helpers}"))), 1);
}

#[test]
fn equal_groups_that_swap_places_make_a_new_sketch() {
    let request = model(
        "anchor(base). block(base,2,1,1).
         legoGroup(stud(1..2), piece(dot), root). constraint(onTopOf, stud(1..2), base).",
    );
    assert_eq!(count(&request), 2);
}

#[test]
fn a_colour_has_one_name_however_it_is_written() {
    let sketch = only(&model("anchor(a). block(a,1,1,1). color(a, (4; red; \"red\"))."));
    assert_eq!(colour(&sketch, "a"), "red");
}

#[test]
fn a_piece_enters_a_wall_through_an_opening() {
    let sketch = only(&model(
        "anchor(wall). part(wall, hollow(1), 3, 2, 3). part(gap, opening, 1, 2, 1).
         legoGroup(pane, piece(eye), root). facing(pane, front).
         constraint(insetIn(front), gap, wall). constraint(inside, pane, gap).",
    ));
    assert_eq!(position(&sketch, "pane"), [2, 0, 1]);
    assert_eq!(group(&sketch, "gap").cuts, ["wall"]);
}

#[test]
fn a_flat_piece_can_be_displayed_away_from_the_edge() {
    let request = model(
        "anchor(base). block(base,3,1,1). legoGroup(sign, piece(dot), root). facing(sign, front).
         constraint(displayedOn(2), sign, base).",
    );
    assert_eq!(count(&request), 3);
}

#[test]
fn unusual_programs_are_not_refused() {
    for extra in [
        "block((\"a b\"; 7; (1,2); f(g(x))), 1, 1, 1). constraint(inside, N, knob) :- block(N,1,1,1).",
        "#show block/4. #show. #show done : block(_,_,_,_).",
        "%* color(knob, nonsense).\n *% % color(knob, nonsense).\r\n",
        "constraint(onTopOf, knob, base). size(knob, x, 1). anchor(base).",
        "present(nothing). chosen(1). require(2). look(a, b). tied(knob, x). lenient. gap.",
        "sizes(1..2). fine :- sizes(2). :- not fine.",
        "-heavy(knob). :- not -heavy(knob).",
        "a; b. #external e. :- e.",
        "tag(root, everything). color(root, red). facing(root, left).",
        "node(lonely, root). constraint(onTopOf, lonely, base). constraint(same, knob, knob).",
        "node(spare, kit). legoGroup(s, piece(dot), spare). focusGroup(spare, s).",
        ":- #count { G : finalChosen(G, _) } != 2.",
        "#program base.",
    ] {
        assert_eq!(count(&model(&format!("{KNOB}\n{extra}"))), 9, "{extra}");
    }
}
