//! Models in models. The oracle is the inner model's own sketches, turned and moved cell by cell.

use crate::common::Folder;
use serde_json::Value;
use solus_bricks::{Bounds, Kind, Point, Side, Sketch};
use std::collections::BTreeSet;

/// Sixteen sketches, none of them symmetric. Its box is 4 by 6, or 5 by 6 with the ledge.
const HUT: &str = "
    #const h = 6.
    anchor(floor).
    legoGroup(floor, volume(solid), root).  size(floor, x, 4; floor, y, 1; floor, z, 6).
    color(floor, (red; blue)).
    legoGroup(post, volume(solid), root).  size(post, x, 1; post, y, h; post, z, 2).  tag(post, trim).
    constraint((onTopOf; atFront(0); atLeft(1)), post, floor).
    node(top, root).
    legoGroup(ledge, volume(solid), branch(top, ledge)).  size(ledge, x, 2; ledge, y, 1; ledge, z, 2).
    legoGroup(cap, volume(gableRoof(x)), branch(top, cap)).  size(cap, x, 1; cap, z, 2).
    constraint((onTopOf; relativePos(0,any,0)), top, post).
    legoGroup(light, piece(torch), root).  facing(light, front).
    constraint((onTopOf; atRear(0); atRight(1)), light, floor).";
const GROUND: &str = "anchor(ground). tag(ground, ground).
    legoGroup(ground, volume(solid), root). size(ground, x, 8; ground, y, 2; ground, z, 16).";
const PAIR: &str = "legoGroup((a; b), model(\"hut.lp\"), root). facing(a, front). facing(b, right).
    constraint((onTopOf; atRear(0)), (a; b), ground).
    constraint(atLeft(0), a, ground). constraint(atRight(0), b, ground).";

fn folder(outer: &str) -> Folder {
    let folder = Folder::new();
    folder.write("hut.lp", HUT).write("outer.lp", format!("{GROUND}\n{outer}"));
    folder
}

fn count(folder: &Folder, arguments: &str) -> usize {
    folder.solus(&format!("sketch {arguments} --count")).ok().trim().parse().unwrap()
}

fn names(sketch: &Sketch) -> Vec<&str> {
    sketch.groups.iter().map(|group| group.name.as_str()).collect()
}

fn colour(sketch: &Sketch, name: &str) -> String {
    sketch.groups.iter().find(|group| group.name == name).unwrap().colour.to_string()
}

/// The box of the groups whose names start so.
fn box_of(sketch: &Sketch, start: &str) -> Bounds {
    let own = sketch.groups.iter().filter(|group| group.name.starts_with(start));
    own.map(|group| group.bounds()).reduce(Bounds::union).unwrap()
}

/// Each group's name without `start`, colour, kind and cells, turned back to the front and moved to the origin.
fn unturned(sketch: &Sketch, start: &str, quarters: usize) -> BTreeSet<String> {
    let back = |cell: Point| (0..quarters).fold(cell, |it, _| Point::new(it.z, it.y, -it.x));
    let cells = |bounds: Bounds| BTreeSet::from_iter(bounds.cells().map(back));
    let corner = *cells(box_of(sketch, start)).first().unwrap();
    let own = sketch.groups.iter().filter(|group| group.name.starts_with(start));
    let describe = own.map(|group| {
        let kind = match &group.kind {
            Kind::Piece { entry, facing } => format!("{entry} {:?}", facing.turned(4 - quarters)),
            Kind::Volume(shape) if quarters % 2 == 1 => shape.to_string().replace("(z)", "(x)"),
            Kind::Volume(shape) => shape.to_string(),
        };
        let cells = Vec::from_iter(cells(group.bounds()).into_iter().map(|cell| cell - corner));
        let name = group.name[start.len()..].trim_end_matches(')');
        format!("{name} {} {kind} {cells:?}", group.colour)
    });
    describe.collect()
}

fn huts(folder: &Folder, options: &str) -> BTreeSet<BTreeSet<String>> {
    let alone = folder.sketches(&format!("sketch hut.lp --all {options}"));
    alone.iter().map(|sketch| unturned(sketch, "", 0)).collect()
}

#[test]
fn a_copy_has_the_sketches_of_its_model_in_every_heading_and_at_any_depth() {
    let folder = folder("");
    folder
        .write("wrapper.lp", "anchor(w). legoGroup(w, model(\"hut.lp\"), root). facing(w, right).");
    let alone = huts(&folder, "");
    assert_eq!(alone.len(), 16);
    for (quarters, side) in Side::ALL.into_iter().enumerate() {
        for (file, start, more) in [("hut", "in(a,", 0), ("wrapper", "in(a,in(w,", 1)] {
            let copy = format!(
                "legoGroup(a, model(\"{file}.lp\"), root). facing(a, {}).
                 constraint((standsOn; atFront(0); atRight(0)), a, ground).",
                side.name()
            );
            folder.write("outer.lp", format!("{GROUND}{copy}"));
            let all = folder.sketches("sketch outer.lp --all");
            let found = all.iter().map(|sketch| unturned(sketch, start, (quarters + more) % 4));
            assert_eq!((all.len(), found.collect()), (16, alone.clone()), "{copy}");
            for whole in all.iter().map(|sketch| box_of(sketch, start)) {
                assert_eq!((whole.high.x, whole.low.y, whole.high.z), (8, 2, 16));
            }
        }
    }
}

#[test]
fn counts_multiply_unless_copies_are_the_same() {
    assert_eq!(count(&folder(PAIR), "outer.lp"), 16 * 16);
    let tied = folder(&format!("{PAIR} constraint(same, a, b)."));
    let all = tied.sketches("sketch outer.lp --all");
    assert_eq!(all.len(), 16);
    assert!(all.iter().all(|it| unturned(it, "in(a,", 0) == unturned(it, "in(b,", 1)));
}

#[test]
fn copies_never_overlap_and_turns_that_look_alike_count_once() {
    let folder = folder(
        "legoGroup((a; b), model(\"bar.lp\"), root). constraint((standsOn; atRear(0)), (a; b), ground).",
    );
    folder.write(
        "bar.lp",
        "anchor(k). legoGroup(k, volume(solid), root). size(k, (x; y), 2; k, z, 7).",
    );
    let places =
        || [2, 7].into_iter().flat_map(|width| (0..=16 - width).map(move |z| (z, z + width)));
    let apart = places().flat_map(|a| places().filter(move |b| a.1 <= b.0 || b.1 <= a.0));
    let all = folder.sketches("sketch outer.lp --all");
    assert_eq!(all.len(), apart.count());
    assert!(all.iter().all(|it| box_of(it, "in(a,").intersection(box_of(it, "in(b,")).is_none()));
}

#[test]
fn only_the_top_of_a_copy_has_studs() {
    let folder = folder(
        "legoGroup(a, model(\"hut.lp\"), root). facing(a, left).
         constraint((onTopOf; atRear(0); atLeft(0)), a, ground).
         legoGroup(knob, volume(solid), root). size(knob, (x; y; z), 1). constraint(onTopOf, knob, a).",
    );
    folder.write("hut.lp", HUT.replace("h = 6", "h = 21"));
    let all = folder.sketches("sketch outer.lp --all");
    assert_eq!(all.len(), 8 * 4);
    for sketch in all {
        let under = box_of(&sketch, "knob").low - Point::new(0, 1, 0);
        assert!(box_of(&sketch, "in(a,ledge").contains(under));
    }
}

#[test]
fn constants_rules_and_entries_keep_to_their_copy() {
    let folder = folder(&format!(
        "#const h = 3. {} color(G, black) :- tag(G, trim).",
        PAIR.replace(
            "legoGroup((a; b), model(\"hut.lp\"), root).",
            "legoGroup(a, model(\"hut.lp\", h(h)), root). legoGroup(b, model(\"other.lp\"), root)."
        )
    ));
    let own = "pieceSize(torch, 1, 3, 1). piecePart(torch, \"3005\", at(10,24,10), front, main).
        :- groupPos(post, z, 0). :- finalChosen(cap, _). styleColor(trim, lime).
        #minimize { 1 : groupColor(floor, red) }.";
    folder.write("other.lp", format!("{HUT}{own}"));
    let all = folder.sketches("sketch outer.lp --all -c h=9");
    assert_eq!(all.len(), 16 * 2);
    for sketch in all {
        assert_eq!(["in(a,post", "in(b,post"].map(|it| box_of(&sketch, it).size().y), [9, 6]);
        assert_eq!(
            ["in(a,post)", "in(b,post)"].map(|it| colour(&sketch, it)),
            ["light_bluish_grey", "lime"]
        );
        assert_eq!(colour(&sketch, "in(b,floor)"), "blue");
        assert_eq!(box_of(&sketch, "in(b,light").size().y, 3);
        assert_eq!(sketch.library.len(), 2);
    }
}

#[test]
fn styles_reach_every_copy_or_one() {
    let folder = folder(PAIR);
    let styled = |style: &str| {
        folder.write("style.lp", style).sketches("sketch outer.lp --style style.lp -n 6")
    };
    for sketch in
        styled("styleColor(in(a, trim), pink). styleColor(trim, lime). styleColor(b, tan).")
    {
        let colours = ["in(a,post)", "in(b,post)", "in(b,floor)"].map(|it| colour(&sketch, it));
        assert_eq!(colours, ["pink", "tan", "tan"]);
        assert_ne!(colour(&sketch, "in(a,floor)"), "tan");
    }
    for sketch in styled("styleRemove(light). styleRemove(b).") {
        assert!(names(&sketch).iter().all(|it| !it.contains("light") && !it.starts_with("in(b")));
        assert!(names(&sketch).contains(&"in(a,post)"));
    }
    for sketch in
        styled("styleRelate(atFront(0), b, ground). styleRelate(atFront(0), light, floor).")
    {
        assert_eq!((box_of(&sketch, "in(a,").low.x, box_of(&sketch, "in(b,").high.x), (0, 8));
        assert_eq!(box_of(&sketch, "in(a,light").high.x, 4);
    }
    let kit = "legoGroup(k, volume(solid), kit). focusGroup(k, k). size(k, (x; y; z), 1).";
    for sketch in styled(&format!("{kit} styleReplace(torch, k).")) {
        assert_eq!(names(&sketch).iter().filter(|it| it.starts_with("copy(k,in(")).count(), 2);
    }
    for sketch in styled(&format!("{kit} styleAdd(k, onTopOf, in(b, floor), fixed).")) {
        let under = box_of(&sketch, "k").low - Point::new(0, 1, 0);
        assert!(box_of(&sketch, "in(b,floor").contains(under));
        assert!(
            sketch
                .groups
                .iter()
                .filter(|it| it.bounds().contains(box_of(&sketch, "k").low))
                .count()
                == 1
        );
    }
}

#[test]
fn plugins_see_the_inner_groups_where_they_end_up() {
    let folder = folder(PAIR);
    let all = folder.sketches("sketch outer.lp --all");
    let with = |plugin: &str| count(folder.write("plugin.lp", plugin), "outer.lp --with plugin.lp");
    let among = |test: &dyn Fn(&Sketch) -> bool| all.iter().filter(|it| test(it)).count();
    let alike = ":- groupColor(in(a,floor), C), groupColor(in(b,floor), C).";
    assert_eq!(with(alike), among(&|it| colour(it, "in(a,floor)") != colour(it, "in(b,floor)")));
    for (axis, value) in [("x", 4), ("z", 15)] {
        let at =
            |it: &Sketch| box_of(it, "in(b,post").low[solus_bricks::Axis::named(axis).unwrap()];
        assert_eq!(
            with(&format!(":- not groupPos(in(b,post), {axis}, {value}).")),
            among(&|it| at(it) == value)
        );
    }
    let turned =
        ":- not finalChosen(in(b,cap), volume(gableRoof(z))). :- not groupSize(in(b,floor), x, 6).
        :- not groupFacing(in(b,light), right). :- not hasTag(in(b,post), trim).";
    assert_eq!(with(turned), 128);
}

#[test]
fn a_kit_can_be_a_model() {
    let folder = folder(
        "legoGroup(bush(0..1), piece(torch), root).
         constraint((onTopOf; relativePos(0,any,8*I)), bush(I), ground) :- I = 0..1.",
    );
    let kit =
        "legoGroup(shed, model(\"../hut.lp\"), kit). focusGroup(shed, shed). facing(shed, front).";
    folder.write("styles/swap.lp", format!("{kit} styleReplace(torch, shed)."));
    folder.write(
        "styles/add.lp",
        format!(
            "{kit} styleAdd(shed, both(standsOn, both(atFront(0), atRight(0))), ground, fixed)."
        ),
    );
    assert_eq!(count(&folder, "outer.lp --style styles/swap.lp"), 16 * 16);
    let added = folder.sketches("sketch outer.lp --style styles/add.lp --all");
    let found = added.iter().map(|sketch| unturned(sketch, "in(shed,", 0));
    assert_eq!((added.len(), found.collect()), (16, huts(&folder, "")));
}

#[test]
fn shape_rules_are_copied_and_the_whole_is_built_in_one_piece() {
    let folder = folder(
        "legoGroup(t(0..3), model(\"post.rule\", wide(3)), root). facing(root, right).
         constraint((onTopOf; relativePos(1,any,4*I)), t(I), ground) :- I = 0..3.
         constraint(same, t(0), t(3)).",
    );
    folder.write(
        "post.rule",
        "attr wide = 2; Lot = rect(0, 0, wide, 2); Lot -> extrude(rand(2, 40)) fill();",
    );
    let [sketch] = &folder.sketches("sketch outer.lp --all")[..] else { panic!("one sketch") };
    let sizes = [0, 1, 2, 3].map(|number| box_of(sketch, &format!("in(t({number})")).size());
    assert!(sizes.iter().all(|size| size.x * size.z == 6));
    assert!(sizes[0] == sizes[3] && BTreeSet::from(sizes).len() > 1);
    let report: Value =
        serde_json::from_str(&folder.solus("build outer.lp -o x.ldr --json").ok()).unwrap();
    assert_eq!(report["components"], 1);
}

#[test]
fn mistakes_name_their_file_and_where_it_is_used() {
    let used = |kind: &str| format!("legoGroup(a, {kind}, root). constraint(onTopOf, a, ground).");
    for (outer, words) in [
        (used("model(\"outer.lp\")"), &["outer.lp:3:", "cycle: outer.lp holds outer.lp"][..]),
        (used("model(\"ping.lp\")"), &["cycle: ping.lp holds pong.lp holds ping.lp"]),
        (used("model(hause)"), &["outer.lp:3:", "did you mean `house`?"]),
        (used("model(\"none.lp\")"), &["none.lp", "outer.lp:3:"]),
        (used("model(\"hut.lp\", hh(3))"), &["outer.lp:3:", "no file uses a constant `hh`"]),
        (used("model(\"hut.lp\", 3)"), &["outer.lp:3:", "sets no constant"]),
        (used("model(\"slip.lp\")"), &["slip.lp:", "unknown group `flor`", "outer.lp:3:"]),
        (used("model(\"hut.lp\")") + "color(in(a,post), red).", &["outer.lp:3:", "inside a copy"]),
    ] {
        let folder = folder(&outer);
        folder.write("ping.lp", "anchor(a). legoGroup(a, model(\"pong.lp\"), root).");
        folder.write("pong.lp", "anchor(a). legoGroup(a, model(\"ping.lp\"), root).");
        folder.write("slip.lp", HUT.replace("color(floor", "color(flor"));
        folder.solus("sketch outer.lp").fails(2, words);
    }
}

#[test]
fn a_clash_is_explained_inside_a_model_or_by_its_box() {
    let inner = folder(PAIR);
    inner.write("hut.lp", format!("{HUT}\nconstraint(atRear(0), post, floor)."));
    inner.solus("sketch outer.lp").fails(1, &["hut.lp:14:", "constraint(atRear(0), post, floor)"]);
    let outer = folder(&format!("{PAIR}\nconstraint(atRight(0), a, ground)."));
    outer.solus("sketch outer.lp").fails(1, &["outer.lp:6:", "constraint(atRight(0), a, ground)"]);
    let parked = folder("legoGroup(a, model(car), root). constraint(onTopOf, a, ground).");
    parked.solus("sketch outer.lp").fails(1, &["`a`, a model(car), has no sockets"]);
}
