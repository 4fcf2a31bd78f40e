//! Short ways to state a request and to look at its sketches.

use crate::oracle;
use solus_bricks::{Group, Sketch};
use solus_sketcher::{Error, Flow, Request, Source, Space};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// A knob in any of nine places on a base.
pub const KNOB: &str =
    "anchor(base). block(base,3,1,3). block(knob,1,1,1). constraint(onTopOf, knob, base).";

/// `block` declares a solid of one size, and `part` any other shape.
const SHORTHAND: &str = "
    part(N, solid, X, Y, Z) :- block(N, X, Y, Z).
    legoGroup(N, volume(Shape), root) :- part(N, Shape, _, _, _).
    size(N, Axis, V) :- part(N, _, X, Y, Z), (Axis, V) = (x,X; y,Y; z,Z), V != any.";

/// A model that can use the shorthand and the oracle's pieces.
pub fn model(text: &str) -> Request {
    let support = Source::new("support.lp", oracle::library() + SHORTHAND);
    Request::new(Source::new("model.lp", text)).plugin(support)
}

pub fn style(text: &str) -> Source {
    Source::new("style.lp", text)
}

pub fn plugin(text: &str) -> Source {
    Source::new("plugin.lp", text)
}

/// Threads take turns, each until it ends: clingo 5.6 has one slot for the `@` functions of all
/// groundings, and can mix up symbols that two threads create at once.
pub fn open(request: &Request) -> Result<Space, Error> {
    static CLINGO: Mutex<()> = Mutex::new(());
    thread_local! {
        static TURN: MutexGuard<'static, ()> = CLINGO.lock().unwrap_or_else(PoisonError::into_inner);
    }
    TURN.with(|_| Space::new(request))
}

#[track_caller]
pub fn space(request: &Request) -> Space {
    open(request).map_err(|error| error.to_string()).unwrap()
}

#[track_caller]
pub fn count(request: &Request) -> u64 {
    match open(request) {
        Ok(mut space) => space.count().unwrap(),
        Err(Error::NoSolution) => 0,
        Err(error) => panic!("{error}"),
    }
}

#[track_caller]
pub fn all(request: &Request) -> Vec<Sketch> {
    let mut sketches = Vec::new();
    let listing = space(request).enumerate(|sketch| {
        sketches.push(sketch);
        Flow::Continue(())
    });
    listing.unwrap();
    sketches
}

#[track_caller]
pub fn only(request: &Request) -> Sketch {
    let mut sketches = all(request);
    assert_eq!(sketches.len(), 1, "the number of sketches");
    sketches.remove(0)
}

#[track_caller]
pub fn notes(request: &Request) -> Vec<String> {
    space(request).notes().iter().map(ToString::to_string).collect()
}

#[track_caller]
pub fn group<'a>(sketch: &'a Sketch, name: &str) -> &'a Group {
    let found = sketch.groups.iter().find(|group| group.name == name);
    found.unwrap_or_else(|| panic!("`{name}` is not among {:?}", names(sketch)))
}

#[track_caller]
pub fn position(sketch: &Sketch, name: &str) -> [i32; 3] {
    group(sketch, name).position.into()
}

#[track_caller]
pub fn size(sketch: &Sketch, name: &str) -> [i32; 3] {
    group(sketch, name).size.into()
}

#[track_caller]
pub fn colour(sketch: &Sketch, name: &str) -> String {
    group(sketch, name).colour.to_string()
}

pub fn names(sketch: &Sketch) -> Vec<&str> {
    let mut names: Vec<&str> = sketch.groups.iter().map(|group| group.name.as_str()).collect();
    names.sort_unstable();
    names
}
