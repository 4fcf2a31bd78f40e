//! Each mistake is reported once, with its file, its line and what is wrong.

use crate::support::*;
use solus_sketcher::{Error, Request};

/// Line 1 of each model below.
const START: &str = "anchor(base). block(base,3,1,3). node(extras, root).\n";
/// Line 1 of each style below.
const KIT: &str = "node(hat, kit). legoGroup(brim, piece(dot), hat). focusGroup(hat, brim).\n";

/// What is wrong with the report, unless it is one problem at `place` with each of the `words`.
fn misreport(request: &Request, place: &str, words: &str) -> Option<String> {
    let report = match open(request) {
        Err(Error::Input(problems)) => problems.iter().map(ToString::to_string).collect(),
        other => vec![format!("{:?}", other.err())],
    };
    let is_right =
        |text: &str| text.starts_with(place) && words.split('…').all(|w| text.contains(w));
    (report.len() != 1 || !is_right(&report[0]))
        .then(|| format!("{report:?} is not {place} {words}"))
}

/// Each line of the table is a mistake and, after `=>`, its report with gaps.
#[track_caller]
fn assert_reports(place: &str, request: impl Fn(&str) -> Request, table: &str) {
    let check = |row: &str| {
        let (text, words) = row.split_once("=>").unwrap();
        misreport(&request(text.trim()), place, words.trim())
    };
    let wrong: Vec<String> = table.trim().lines().filter_map(check).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

fn in_model(text: &str) -> Request {
    model(&format!("{START}{text}"))
}

#[test]
fn in_the_tree() {
    let table = "
        node(root, extras).                  => the name `root` is reserved
        node(kit, extras).                   => the name `kit` is reserved
        legoGroup(extras, piece(dot), root). constraint(onTopOf, extras, base). => `extras` is declared twice…also declared at model.lp:1
        node(a, extra).                      => unknown parent `extra`…did you mean `extras`?
        node(a, branch(nowhere, 1)).         => unknown parent `nowhere`
        node(a, base).                       => the parent `base` is a group
        node(n(1), n(2); n(2), n(1)).        => the tree has a cycle
        node(n(0), root). node(n(N), n(N-1)) :- N = 1..1001. => more than 1000 levels deep";
    assert_reports("model.lp:2:", in_model, table);
}

#[test]
fn in_a_groups_kind() {
    let table = "
        piece(smal)          => unknown library entry or class `smal`…`small`?
        volume(solib)        => solib…did you mean `solid`?
        volume(hollow(0))    => hollow
        volume(gableRoof(y)) => gableRoof
        solid                => a group is `piece(Entry)`, `volume(Shape)` or `model(Name)`, not `solid`";
    let rest = "size(a, (x;y;z), 1). constraint(onTopOf, a, base).";
    let request = |kind: &str| in_model(&format!("legoGroup(a, {kind}, root). {rest}"));
    assert_reports("model.lp:2:", request, table);
}

#[test]
fn in_a_groups_settings() {
    let table = "
        size(bass, x, 1).                        => unknown group `bass`…did you mean `base`?
        size(base, w, 1).                        => unknown axis `w`…expected one of x, y, z
        size(base, x, -5..0).                    => a size must be a whole number from 1 to 100000
        size(base, x, wide).                     => not `wide`
        facing(base, up).                        => unknown side `up`
        facing(ghost, front).                    => unknown group `ghost`
        tag(ghost, wall).                        => unknown group `ghost`
        color(ghost, red).                       => unknown group `ghost`
        color(base, gren).                       => unknown colour `gren`…did you mean `green`?
        color(base, 9999).                       => unknown colour `9999`…solus list colors
        color(base, gren) :- groupPos(base, x, 0). => unknown colour `gren`
        space(w, 0, 1).                          => unknown axis `w`
        space(x, low, 1).                        => the low end must be a whole number
        space(x, 3, 2).                          => the high end must be a whole number from 3";
    assert_reports("model.lp:2:", in_model, table);
}

#[test]
fn in_relations() {
    let table = "
        onTopOff               => unknown relation `onTopOff`…did you mean `onTopOf`?
        orbits                 => unknown relation `orbits`…relation(Name)
        atFront                => wrong number of arguments…write `atFront(Distance)`
        inside(1)              => wrong number of arguments…write `inside`
        atFront(-1)            => a distance must be a whole number from 0
        insetIn(top)           => unknown side `top`
        centered(front)        => unknown axis `front`
        relativePos(0,all,0)   => an offset must be…`any` leaves an axis free
        mirror(x, ghost)       => unknown group `ghost`
        both(inside, orbits)   => unknown relation `orbits`";
    assert_reports("model.lp:2:", |r| in_model(&format!("constraint({r}, extras, base).")), table);
    assert_reports(
        "model.lp:2:",
        in_model,
        "constraint(same, base, ghost). => unknown group `ghost`",
    );
}

#[test]
fn in_what_is_left_open() {
    let table = "
        legoGroup(a, volume(solid), root). size(a, y, 1). constraint(inside, a, base). => `a` has no size along x, z
        legoGroup(a, piece(dot), root). constraint(atLeft(0), a, base). => nothing ties `a` to the anchor along x, y
        legoGroup(a, piece(dot), root). { constraint(onTopOf, a, base) }. => nothing ties `a`…space(x, Lo, Hi)
        legoGroup(a, piece(dot), root). relation(near). constraint(near, a, base). => nothing ties `a`
        legoGroup(a, piece(dot), root). constraint(onTopOf, a, base). anchor(a). => two anchors";
    assert_reports("model.lp:2:", in_model, table);
}

#[test]
fn in_the_anchor() {
    let table = "
        block(a,1,1,1).                 => the model has no anchor
        block(a,1,1,1). anchor(ghost).  => :1:…unknown group `ghost`
        anchor(a). node(a, kit).        => :1:…`root` is in the model, but `a` is in the kit `a`
        anchor(a). node(n, root). legoGroup(a, piece(dot), branch(n,1); b, piece(dot), branch(n,2)). => :1:…some branches leave the model without its anchor";
    assert_reports("model.lp", model, table);
}

#[test]
fn in_a_style() {
    let table = "
        anchor(brim).                          => only the model has an anchor
        node(extra, root).                     => a style cannot put `extra` under `root`
        color(base, red).                      => unknown group `base`…it changes the model by style rules
        styleAdd(cloak, onTopOf, any, fixed).  => unknown kit `cloak`…node(cloak, kit)
        styleAdd(hat, onTopOf, any, always).   => unknown mode `always`…fixed, opt, prefer
        styleAdd(hat, onTop, any, fixed).      => unknown relation `onTop`
        styleReplace(any, hats).               => unknown kit `hats`…did you mean `hat`?
        node(cap, kit). styleReplace(any, cap). => the kit `cap` has no focus
        focusGroup(hat, ghost).                => unknown group `ghost`
        node(cap, kit). focusGroup(cap, brim). => `cap` is in the kit `cap`, but `brim` is in the kit `hat`
        node(cap, kit). constraint(same, brim, cap). => `brim` is in the kit `hat`, but `cap`
        styleColor(any, gren).                 => unknown colour `gren`
        styleRelate(orbits, any, any).         => unknown relation `orbits`";
    assert_reports("style.lp:2:", |text| model(START).style(style(&format!("{KIT}{text}"))), table);
}

#[test]
fn in_the_library() {
    let table = r#"
        pieceSize(pin, 0, 1, 1).                => the size of `pin` must be three whole numbers
        pieceSize(peg, 2, 2, 2).                => the entry `peg` has two sizes
        pieceSize(pin, 1, 1, 1).                => the entry `pin`: it has no parts
        pieceClass(pegs, small).                => unknown library entry `pegs`…did you mean `peg`?
        pieceColor(peg, gren).                  => unknown colour `gren`
        pieceSymmetry(peg, 3).                  => a symmetry is 2, or 4 for a square entry
        pieceSymmetry(peg, 4).                  => a symmetry is 2, or 4 for a square entry
        pieceStuds(peg, some).                  => `some` is not a patch
        pieceSockets(peg, patch(0,0)).          => `patch(0,0)` is not a patch
        piecePart(peg, "3024", (1,2,3), front, main).     => `(1,2,3)` is not a place
        piecePart(peg, "3024", at(1,2,3), up, main).      => `up` is not a turn
        piecePart(peg, "3024", at(1,2,3), front, gren).   => unknown colour `gren`"#;
    let peg = r#"pieceSize(peg, 1, 1, 2). piecePart(peg, "3023", at(10,8,20), front, main)."#;
    let request = |text: &str| model(START).plugin(plugin(&format!("{peg}\n{text}")));
    assert_reports("plugin.lp:2:", request, table);
    let about_the_entry = r#"
        pieceStuds(peg, patch(0,1,1,2)).                => its studs and sockets must lie within its box
        piecePart(peg, "a b", at(0,0,0), front, main).  => "a b" is not an LDraw part number"#;
    assert_reports("plugin.lp:1:", request, about_the_entry);
}

#[test]
fn in_the_program() {
    let table = r#"
        tag(base wall).                          => syntax error
        tag(G, wall).                            => nothing gives the variable `G` a value
        colour(base, red).                       => nothing reads `colour/2`…did you mean `color`?
        size(base, 3).                           => `size` takes 3 arguments
        :- groupPoss(base, x, 1).                => nothing derives `groupPoss/3`
        groupPos(base, x, 1).                    => `groupPos` is for reading
        low :- groupPos(base, y, 0). tag(base, t) :- low. => `tag` may not depend on `groupPos`
        #script (python) pass #end.              => does not run `#script`
        #include "no such file.lp".              => cannot include"#;
    assert_reports("model.lp:2:", in_model, table);
}

#[test]
fn in_a_setting() {
    let request = |setting: &str| {
        let (name, value) = setting.split_once('=').unwrap();
        in_model("#const width = 1.").constant(name, value)
    };
    let table = "
        widht=2  => no file uses a constant `widht`…did you mean `width`?
        width=X  => the value of the constant `width` is not a ground term";
    assert_reports("", request, table);
}

#[test]
fn several_mistakes_come_in_the_order_of_the_file() {
    let Err(Error::Input(problems)) = open(&in_model("tag(a, t).\nsize(b, x, 1).\nnode(c, d)."))
    else {
        panic!("the mistakes are not reported");
    };
    let lines: Vec<_> =
        problems.iter().map(|problem| problem.place.as_ref().unwrap().line).collect();
    assert_eq!(lines, [2, 3, 4]);
}

#[test]
fn a_world_too_large_is_a_limit() {
    let far = "block((a; b), 1, 1, 1). constraint(relativePos(90000,0,0), a, base).
               constraint(relativePos(90000,0,0), b, a).";
    let wide = "block(a(1..9), 1, 1, 1). space((x; y; z), -100000, 100000).";
    for (text, words) in
        [(far, "`b` can reach beyond the limit"), (wide, "positions and sizes in all")]
    {
        let error = open(&in_model(text)).err();
        assert!(
            matches!(&error, Some(Error::Limit(limit)) if limit.message.contains(words)),
            "{error:?}"
        );
    }
}

#[test]
fn hints_show_what_could_be_written() {
    let table = "
        block(a,1,1,1). constraint((onTopOf, centered(x)), a, base). => `;` … `(onTopOf; centered(x))`
        part(a,sphere,1,1,1). constraint(onTopOf, a, base).          => unknown shape `sphere` … solid, tiled … arch";
    let check = |row: &str| {
        let (text, words) = row.split_once("=>").unwrap();
        misreport(&in_model(text.trim()), "", &words.trim().replace(" … ", "…"))
    };
    assert_eq!(table.trim().lines().filter_map(check).collect::<Vec<_>>(), [""; 0]);
}
