//! Drawing sketches by a seed.

use crate::oracle::{Look, look};
use crate::support::*;
use solus_sketcher::{Flow, Request, Space};
use std::collections::BTreeSet;

/// A symmetric piece of two colours on a square base, so that many answers look alike.
fn studded(width: i32) -> Request {
    model(&format!(
        "anchor(base). block(base,{width},1,{width}).
         legoGroup(stud, piece(dot), root). color(stud, (red; blue)). constraint(onTopOf, stud, base)."
    ))
}

fn draw(space: &mut Space, seed: u64, most: usize) -> Vec<Look> {
    let mut looks = Vec::new();
    let drawing = space.draw(seed, |sketch| {
        looks.push(look(&sketch));
        if looks.len() < most { Flow::Continue(()) } else { Flow::Break(()) }
    });
    drawing.unwrap();
    looks
}

#[test]
fn a_draw_visits_each_sketch_once_and_ends() {
    for (width, total) in [(1, 2), (3, 18), (12, 288)] {
        let mut drawn = draw(&mut space(&studded(width)), 7, 1000);
        let mut listed: Vec<Look> = all(&studded(width)).iter().map(look).collect();
        drawn.sort();
        listed.sort();
        assert_eq!(drawn.len(), total);
        assert_eq!(drawn, listed);
    }
}

#[test]
fn a_space_of_one_sketch_draws_it_once() {
    assert_eq!(draw(&mut space(&model("anchor(a). block(a,1,1,1).")), 1, 5).len(), 1);
}

#[test]
fn a_draw_leaves_the_space_whole() {
    let mut space = space(&studded(3));
    assert_eq!(draw(&mut space, 1, 5).len(), 5);
    assert_eq!(space.count().unwrap(), 18);
    assert_eq!(draw(&mut space, 2, 100).len(), 18);
    assert_eq!(space.count().unwrap(), 18);
}

#[test]
fn the_same_seed_gives_the_same_sketches() {
    let drawn = draw(&mut space(&studded(9)), 3, 20);
    assert_eq!(draw(&mut space(&studded(9)), 3, 20), drawn);
    assert_eq!(look(&space(&studded(9)).sketch(3).unwrap()), drawn[0]);
}

#[test]
fn seeds_give_different_sketches() {
    let mut space = space(&studded(30));
    let looks: BTreeSet<Look> = (0..50).map(|seed| look(&space.sketch(seed).unwrap())).collect();
    assert!(looks.len() >= 45, "only {} of 50 differ", looks.len());
}

#[test]
fn seeds_reach_a_branch_that_has_few_of_the_sketches() {
    let mut space = space(&model(
        "anchor(base). block(base,30,1,30). node(extra, root). node(none, branch(extra,1)).
         legoGroup(stud, piece(dot), branch(extra,2)). constraint(onTopOf, stud, base).",
    ));
    let bare = (0..40).filter(|&seed| space.sketch(seed).unwrap().groups.len() == 1).count();
    assert!((10..=30).contains(&bare), "{bare} of 40 are bare");
}

#[test]
fn a_draw_keeps_to_preferences() {
    let request = studded(3).plugin(plugin("#maximize { X : groupPos(stud, x, X) }."));
    let drawn = draw(&mut space(&request), 1, 100);
    assert_eq!(drawn.len(), 6);
    assert_eq!(BTreeSet::from_iter(drawn), all(&request).iter().map(look).collect());
}
