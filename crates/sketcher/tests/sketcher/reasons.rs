//! Why facts clash, and why a replacement does not fit, in a builder's words.

use crate::support::*;
use solus_sketcher::{Error, explain};

#[test]
fn common_clashes_have_a_reason() {
    let table = "
        part(a,tiled,3,2,3). block(b,1,1,1). constraint(onTopOf,b,a).     => `a` is tiled, and tiles have no studs
        part(a,hipRoof,4,any,4). block(b,1,1,1). constraint(below,a,b).   => `a`, a volume(hipRoof), has no studs on top
        block(a,3,2,3). part(b,opening,1,1,1). constraint(onTopOf,b,a).   => `b`, a volume(opening), has no sockets
        part(a,hollow(1),5,2,5). block(b,1,1,1). constraint((onTopOf;centered(x;z)),b,a). => `a` has no studs where `b` needs them
        block(a,8,1,8). block(b,3,1,2). constraint((onTopOf;centered(x;z)),b,a). => 3 studs cannot be centred on 8
        block(a,(6;8),1,8). block(b,any,1,2). constraint((onTopOf;centered(x);relativeSize(-1,any,any)),b,a). => 5 or 7 studs cannot be centred on 6 or 8
        part(a,hollow(1),5,4,9). block(b,4,1,1). constraint(inside,b,a).  => too wide to fit: it is 4 studs along x, and `a` has room for 3
        block(a,2,1,2). block(b,2,1,3). constraint(standsOn,b,a).         => too wide to fit: it is 3 studs along z, and `a` has room for 2
        block(a,9,30,4..5). legoGroup(b,piece(door_plain),root). constraint(insetIn(front),b,a). => it is 4 studs along z, and `a` has room for 3
        block(a,9,15,9). legoGroup(b,piece(door_plain),root). constraint(insetIn(left),b,a). => too tall to fit: it is 18 plates high, and `a` has room for 15
        block(a,9,30,9). legoGroup(b,piece(door_plain),root). facing(b,rear). constraint(insetIn(left),b,a). => `b` must face left
        part(a,gableRoof(x),4,7,6).                                       => `a` must be 9 plates high, not 7
        part(a,gableRoof(x),4,3,6).                                       => `a` must be 9 plates high, not 3
        block(a,6,1,6). part(b,hipRoof,any,4,any). constraint((onTopOf;relativeSize(2,any,2)),b,a). => `b` must be 12 plates high, not 4
        legoGroup(a,piece(door_plain),root). size(a,y,20).                => `a` must be 18 plates high, not 20
        legoGroup(a,volume(arch(6,12,2)),root). size(a,y,15).             => `a` must be 12 plates high, not 15
        part(a,corbelled,3,4,4).                                          => must be at least 4 studs along x
        block(a,1,1,1). legoGroup((b;c),piece(dot),root). constraint(onTopOf,(b;c),a). => would run into";
    let check = |row: &str| {
        let (text, words) = row.split_once("=>").unwrap();
        let request = model(&format!("anchor(a). {text}"));
        assert!(matches!(open(&request), Err(Error::NoSolution)), "{text}");
        let clash = explain(&request).unwrap();
        let reason = clash.reason.as_ref().map(ToString::to_string).unwrap_or_default();
        (!reason.contains(words.trim())).then(|| format!("{row}\n  {reason}: {:?}", clash.core))
    };
    let wrong: Vec<String> = table.trim().lines().filter_map(check).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_size_that_cannot_be_is_set_beside_the_one_that_must() {
    let facts = |text: &str| -> Vec<String> {
        explain(&model(text)).unwrap().facts.into_iter().map(|fact| fact.message).collect()
    };
    assert_eq!(
        facts("anchor(a). legoGroup(a, volume(hipRoof), root). size(a, (x; z), 6). size(a, y, 5)."),
        ["the span of `a` makes it 9 plates high", "`a` is 5 plates high"]
    );
    assert_eq!(
        facts("anchor(a). legoGroup(a, piece(door_plain), root). size(a, y, 5)."),
        ["`a`, a piece(door_plain), is 18 plates high", "`a` is 5 plates high"]
    );
}

#[test]
fn relations_that_merely_disagree_get_no_reason() {
    let request = model(&format!("{KNOB} constraint((atFront(0); centered(x)), knob, base)."));
    assert_eq!(explain(&request).unwrap().reason, None);
}

#[test]
fn a_replacement_that_does_not_fit_says_where_and_why() {
    let why = |text: &str, rules: &str| {
        let kit = "node(k, kit). focusGroup(k, new). styleReplace(old, k).";
        let space = space(&model(text).style(style(&format!("{kit} {rules}"))));
        let [note] = space.notes() else { panic!("{:?}", space.notes()) };
        assert!(note.message.ends_with("1 matching group, left unchanged: `old`"), "{note}");
        note.hint.clone().unwrap()
    };
    let text = "anchor(old). block(old,3,3,3). legoGroup(top, piece(dot), root).
        constraint(onTopOf, top, old).";
    assert_eq!(
        why(text, "legoGroup(new, volume(tiled), k)."),
        "at `old`, `copy(new,old)` is tiled, and tiles have no studs"
    );
    let lid = "legoGroup((new; lid), volume(solid), k). size(lid, y, 1).
        constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), lid, new).";
    assert_eq!(why(text, lid), "at `old`, `top` would run into `copy(lid,old)`");

    let text = "anchor(wall). block(wall,4,9,8). legoGroup(old, piece(dot), root).
        constraint(insetIn(front), old, wall).";
    assert!(why(text, "legoGroup(new, piece(door_plain), k).").contains("too tall to fit"));
}
