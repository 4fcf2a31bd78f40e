//! Follows the steps of random heaps as a builder would.

use super::*;
use solus_bricks::{Bounds, Colour, Piece, Point, Pose};

fn heap(seed: u64) -> Build {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut build = Build::default();
    for _ in 0..150 {
        let low = Point::new(random.i32(0..8), random.i32(4..14), random.i32(0..5));
        let bounds = Bounds::new(
            low,
            Point::new(random.i32(1..5), [1, 1, 3][random.usize(..3)], random.i32(1..3)),
        );
        if build.pieces.iter().all(|other| other.bounds.intersection(bounds).is_none()) {
            build.pieces.push(Piece::new("3001", Colour::default(), Pose::IDENTITY, bounds, 0));
        }
    }
    let pairs = (0..build.pieces.len()).flat_map(|a| (0..build.pieces.len()).map(move |b| (a, b)));
    let rests = |&(lower, upper): &(usize, usize)| {
        let upper = build.pieces[upper].bounds;
        let sunk = Bounds::new(upper.low - Point::new(0, 1, 0), Point { y: 1, ..upper.size() });
        build.pieces[lower].bounds.intersection(sunk).is_some()
    };
    build.joints = pairs.filter(rests).collect();
    build
}

#[test]
fn each_piece_attaches_and_can_be_put_in_place() {
    let mut sub_assemblies = 0;
    let mut slid = 0;
    let mut moves = 0;
    for seed in 0..200 {
        let build = heap(seed);
        let Plan { order, steps } = Plan::of(&build);
        let mut sorted = order.clone();
        sorted.sort_unstable();
        assert!(sorted.into_iter().eq(0..build.pieces.len()));

        let mut done = 0;
        for step in &steps {
            assert!(!step.focus.is_empty());
            assert_eq!(if step.adds { step.focus.start } else { step.focus.end }, done);
            assert!(!step.adds || step.focus.len() <= STEP_SIZE);
            done = step.focus.end;
            sub_assemblies += usize::from(!step.adds);
            let says = |words: &str| step.note.as_ref().is_some_and(|note| note.contains(words));
            let moved: Vec<Range<usize>> = if step.adds {
                step.focus.clone().map(|at| at..at + 1).collect()
            } else {
                vec![step.focus.clone()]
            };
            for moving in moved.into_iter().filter(|moving| moving.start > step.in_hand) {
                let there = &order[step.in_hand..moving.start];
                let moving = &order[moving];
                let joins = |lower: &[usize], upper: &[usize]| {
                    build.joints.iter().any(|(a, b)| lower.contains(a) && upper.contains(b))
                };
                let rests = joins(there, moving);
                let hangs = joins(moving, there);
                assert_eq!(rests || hangs, !says("Nothing joins"), "seed {seed}: {step:?}");
                assert!(!(rests && hangs) || says("side"), "seed {seed}: trapped in {step:?}");
                assert!(
                    !hangs || says("below") || says("down onto") || says("side"),
                    "seed {seed}: {step:?}"
                );
                moves += 1;
                slid += usize::from(says("side"));
            }
        }
    }
    assert!(
        sub_assemblies > 100 && slid * 20 < moves,
        "{sub_assemblies} sub-assemblies; {slid} of {moves} slid"
    );
}
