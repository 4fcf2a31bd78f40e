//! Relations to some one group of a node, and groups that are tied to one colour.

use crate::common::Folder;
use solus_bricks::Sketch;
use std::collections::BTreeSet;

/// Three posts in a row, and a cap.
const POSTS: &str = "
    anchor(base).  legoGroup(base, volume(solid), root).  size(base, x, 5; base, (y; z), 1).
    node(posts, root).  legoGroup(post(1..3), volume(solid), posts).  size(posts, (x; y; z), 1).
    constraint(relativePos(2*I-2,1,0), post(I), base) :- I = 1..3.
    node(caps, root).  legoGroup(cap, volume(solid), caps).  size(caps, (x; y; z), 1).";

fn all(more: &str, style: &str) -> Vec<Sketch> {
    let folder = Folder::new();
    folder.write("a.lp", format!("{POSTS}\n{more}")).write("s.lp", style);
    folder.sketches("sketch a.lp --style s.lp --all")
}

fn each<T: Ord>(
    sketches: &[Sketch],
    read: impl Fn(&solus_bricks::Group) -> T,
    names: &[&str],
) -> Vec<Vec<T>> {
    let own = |sketch: &Sketch| {
        Vec::from_iter(sketch.groups.iter().filter(|it| names.contains(&&it.name[..])).map(&read))
    };
    Vec::from_iter(BTreeSet::from_iter(sketches.iter().map(own)))
}

#[test]
fn a_relation_holds_for_some_one_group_of_a_node() {
    let places = |more: &str| each(&all(more, ""), |it| it.position.x, &["cap", "hat"]);
    assert_eq!(places("constraint(onTopOf, cap, some(posts))."), [[0], [2], [4]]);
    assert_eq!(places("constraint(below, some(posts), cap)."), [[0], [2], [4]]);
    // One statement has one pick, and two have two.
    assert_eq!(places("constraint((onTopOf; relativePos(0,any,any)), cap, some(posts)).").len(), 3);
    let two = "constraint(onTopOf, cap, some(posts)). constraint(relativePos(2,any,any), cap, some(posts)).";
    assert_eq!(places(two), [[2], [4]]);
    let hat = "legoGroup(hat, volume(solid), caps). constraint(onTopOf, caps, some(posts)).";
    assert_eq!(places(hat).len(), 9);
    let optional = "node(spare, posts). node(none, branch(spare, 0)). legoGroup(post(4), volume(solid), branch(spare, 1)).
        constraint(relativePos(1,1,0), post(4), base). constraint(onTopOf, cap, some(posts)).";
    assert_eq!(all(optional, "").len(), 3 + 4);
}

#[test]
fn some_survives_styles_and_copies_and_yields_to_a_name() {
    let on = "constraint(onTopOf, cap, some(posts)).";
    let tall = "legoGroup(tall, volume(solid), kit). focusGroup(tall, tall). size(tall, y, 6). styleReplace(post(2), tall).";
    assert_eq!(each(&all(on, tall), |it| it.position.y, &["cap"]), [[2], [7]]);
    assert_eq!(each(&all(on, "styleRemove(post(2))."), |it| it.position.y, &["cap"]), [[1], [2]]);

    let folder = Folder::new();
    folder.write("a.lp", format!("{POSTS}{on}"));
    folder.write("b.lp", "anchor(it). legoGroup(it, model(\"a.lp\"), root). facing(it, front).");
    assert_eq!(folder.solus("sketch b.lp --count").ok(), "3\n");
    folder.write(
        "a.lp",
        format!(
            "{POSTS}{on} legoGroup(some(posts), volume(solid), root).
        size(some(posts), (x;y;z), 1). constraint(relativePos(1,1,0), some(posts), base)."
        ),
    );
    assert_eq!(folder.solus("sketch a.lp --count").ok(), "1\n");
    folder.write("a.lp", format!("{POSTS} constraint(onTopOf, cap, some(psts))."));
    folder.solus("sketch a.lp").fails(2, &["did you mean `posts`"]);
    folder.write("a.lp", format!("{POSTS}{on} constraint(relativePos(1,2,0), cap, base)."));
    folder.solus("sketch a.lp").fails(1, &["constraint(onTopOf, cap, post("]);
}

#[test]
fn tied_groups_have_one_colour() {
    let colours = |more: &str, style: &str| {
        let sketches = all(&format!("constraint(onTopOf, cap, post(1)). {more}"), style);
        each(&sketches, |it| it.colour.name(), &["base", "cap"])
    };
    let tie = "constraint(sameColor, cap, base).";
    for (more, style, expected) in [
        ("color(base, (red; blue)).", "", &["blue", "red"][..]),
        ("color(cap, (red; blue)). color(root, tan).", "", &["blue", "red"]),
        ("color(cap, (red; blue)). color(base, (blue; green)).", "", &["blue"]),
        ("color(base, red).", "styleColor(cap, (black; white)).", &["black", "white"]),
        ("", "styleColor(volume, white). styleColor(base, black).", &["black"]),
        ("color(cap, red). pinColor(cap).", "styleColor(base, black).", &["red"]),
        ("color(base, red).", "stylePalette(base, (lime, tan)).", &["lime"]),
        ("color(post(3), red). constraint(sameColor, base, posts).", "", &["red"]),
    ] {
        let both = Vec::from_iter(expected.iter().map(|it| [*it; 2]));
        assert_eq!(colours(&format!("{tie} {more}"), style), both, "{more} {style}");
    }
    let apart = "color(cap, red). color(base, blue).";
    assert_eq!(colours(apart, "styleRelate(sameColor, cap, base)."), [["blue"; 2]]);
    assert_eq!(colours(&format!("{apart} {tie} relation(sameColor)."), ""), [["blue", "red"]]);
    let model = format!("{POSTS} constraint(onTopOf, cap, post(1)). {apart} {tie}");
    Folder::new().write("a.lp", model).solus("sketch a.lp").fails(1, &["sameColor"]);
}
