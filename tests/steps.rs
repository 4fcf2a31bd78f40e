//! A simulated builder reads the steps of an LDraw file, and does as they say at a table.

use solus::stages::bricks::{Bounds, Piece, Point, Pose};
use solus::stages::export::ldraw;
use solus::{Blueprint, Build, Colour, Disk, Options, Project};
use std::collections::{HashMap, HashSet};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Way {
    Down,
    Up,
    Sideways,
    Loose,
}

impl Way {
    fn of(note: &str) -> Way {
        let ways = [("below", Way::Up), ("the side", Way::Sideways), ("Nothing joins", Way::Loose)];
        ways.iter().find(|(words, _)| note.contains(words)).map_or(Way::Down, |&(_, way)| way)
    }
}

/// The boxes that the hand moves at once.
type Move = (Vec<Bounds>, Way);

#[derive(Debug, Default)]
struct Tally {
    moves: usize,
    from_below: usize,
    slid: usize,
    sub_assemblies: usize,
}

struct Builder {
    /// Each box that has studs in another, with that other.
    joints: HashSet<(Bounds, Bounds)>,
    tally: Tally,
}

fn is_over(upper: &Bounds, lower: &Bounds) -> bool {
    let flat = |it: &Bounds| Bounds::new(Point { y: 0, ..it.low }, Point { y: 1, ..it.size() });
    upper.low.y >= lower.high.y && flat(upper).intersection(flat(lower)).is_some()
}

impl Builder {
    fn follow(build: &Build) -> Tally {
        let boxes = |&(a, b): &(usize, usize)| (build.pieces[a].bounds, build.pieces[b].bounds);
        let mut builder =
            Builder { joints: build.joints.iter().map(boxes).collect(), tally: Tally::default() };
        let key = |part: &str, numbers: Vec<f64>| {
            (part.to_owned(), Vec::from_iter(numbers.iter().map(|it| (it * 10.0).round() as i64)))
        };
        let mut bag: HashMap<_, Bounds> = (build.pieces.iter())
            .map(|it| {
                let numbers = [&it.pose.origin, it.pose.rotation.as_flattened()].concat();
                (key(&format!("{}.dat", it.part), numbers), it.bounds)
            })
            .collect();
        let mut in_hand: Vec<Vec<Move>> = vec![Vec::new()];
        let mut way = Way::Down;
        for line in ldraw(build, "model.ldr").lines() {
            let words: Vec<&str> = line.split(' ').collect();
            match words[..] {
                ["0", "STEP"] => way = Way::Down,
                ["0", "//", "Build", ..] => {
                    in_hand.extend(line.matches("on its own.").map(|_| Vec::new()));
                }
                ["0", "//", ..] if line.contains("sub-assembly") => {
                    let boxes = builder.put_together(&in_hand.pop().unwrap());
                    in_hand.last_mut().unwrap().push((boxes, Way::of(line)));
                    builder.tally.sub_assemblies += 1;
                }
                ["0", "//", ..] => way = Way::of(line),
                ["1", _, ref numbers @ .., part] => {
                    let numbers = numbers.iter().map(|it| it.parse().unwrap()).collect();
                    let taken = vec![bag.remove(&key(part, numbers)).expect(line)];
                    let moves = in_hand.last_mut().unwrap();
                    // The parts of a piece group share a box, and go on as one.
                    if moves.last().is_none_or(|(last, _)| *last != taken) {
                        moves.push((taken, way));
                    }
                }
                _ => {}
            }
        }
        assert!(bag.is_empty() && in_hand.len() == 1, "{} is left unfinished", build.title);
        builder.put_together(&in_hand[0]);
        builder.tally
    }

    /// Makes the moves of one assembly, and gives its boxes.
    fn put_together(&mut self, moves: &[Move]) -> Vec<Bounds> {
        let all: Vec<Bounds> = moves.iter().flat_map(|(boxes, _)| boxes.clone()).collect();
        let table = all.iter().map(|it| it.low.y).min().unwrap();
        let upheld = self.upheld(&all, table);
        let mut done = 0;
        for (moving, way) in moves {
            let there = &all[..done];
            done += moving.len();
            let any = |others: &[Bounds], test: &dyn Fn(&Bounds, &Bounds) -> bool| {
                moving.iter().any(|own| others.iter().any(|other| test(own, other)))
            };
            let rests = any(there, &|own, other| self.joints.contains(&(*other, *own)));
            let hangs = any(there, &|own, other| self.joints.contains(&(*own, *other)));
            let is_covered = any(there, &|own, other| is_over(other, own));
            let is_possible = match way {
                _ if moving.iter().any(|it| it.low.y == table) => {
                    *way == Way::Down && there.iter().all(|it| it.low.y == table)
                }
                Way::Down => rests && !is_covered,
                Way::Up => {
                    hangs && !any(there, &is_over) && moving.iter().all(|it| !upheld.contains(it))
                }
                Way::Sideways => (rests || hangs) && is_covered,
                Way::Loose => !rests && !hangs,
            };
            assert!(is_possible, "{moving:?} cannot go {way:?} after {} boxes", there.len());
            self.tally.moves += 1;
            self.tally.from_below += usize::from(*way == Way::Up);
            self.tally.slid += usize::from(*way == Way::Sideways);
        }
        all
    }

    /// The boxes that stand on the table, or on one that does, and so on up.
    fn upheld(&self, boxes: &[Bounds], table: i32) -> Vec<Bounds> {
        let mut rising = boxes.to_vec();
        rising.sort_by_key(|it| it.low.y);
        rising.into_iter().fold(Vec::new(), |mut upheld, next| {
            if next.low.y == table || upheld.iter().any(|it| self.joints.contains(&(*it, next))) {
                upheld.push(next);
            }
            upheld
        })
    }
}

fn heap(seed: u64) -> Build {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut build = Build::default();
    for _ in 0..150 {
        let low = Point::new(random.i32(0..8), random.i32(4..14), random.i32(0..5));
        let size = Point::new(random.i32(1..5), [1, 1, 3][random.usize(..3)], random.i32(1..3));
        let bounds = Bounds::new(low, size);
        if build.pieces.iter().all(|other| other.bounds.intersection(bounds).is_none()) {
            build.pieces.push(Piece::new("3001", Colour::default(), Pose::at(low), bounds, 0));
        }
    }
    let pairs = (0..build.pieces.len()).flat_map(|a| (0..build.pieces.len()).map(move |b| (a, b)));
    let rests = |&(lower, upper): &(usize, usize)| {
        let [lower, upper] = [lower, upper].map(|it| build.pieces[it].bounds);
        upper.low.y == lower.high.y && is_over(&upper, &lower)
    };
    build.joints = pairs.filter(rests).collect();
    build
}

fn quickly() -> Options {
    let mut options = Options::default();
    options.effort = 1;
    options
}

fn follow_shape(facts: &str) -> Tally {
    let shape = Blueprint::parse(&Disk::shared(), "shape.lp", facts.as_bytes()).unwrap();
    Builder::follow(&shape.build(&quickly()).unwrap().build)
}

#[test]
fn random_heaps_can_be_built_and_little_is_slid_in() {
    let tallies = Vec::from_iter((0..300).map(|seed| Builder::follow(&heap(seed))));
    let sum = |count: fn(&Tally) -> usize| tallies.iter().map(count).sum::<usize>();
    assert!(sum(|it| it.sub_assemblies) > 100 && sum(|it| it.from_below) > 100);
    let (slid, moves) = (sum(|it| it.slid), sum(|it| it.moves));
    assert!(slid * 1000 < moves, "{slid} of {moves} slid");
}

#[test]
fn what_stands_on_the_table_goes_straight_up() {
    let block = "toFill(1..10, 1..12, 1..10).";
    let arch = "toFill(1..8, 1..15, 1..2). bad(3..6, 1..12, 1..2).";
    let towers = "toFill((1..4; 9..12; 17..18), 1..12, 1..4).";
    for shape in [block, arch, towers] {
        let tally = follow_shape(shape);
        assert_eq!(tally.from_below + tally.sub_assemblies, 0, "{shape}");
    }
}

#[test]
fn what_hangs_goes_on_from_below_unless_a_floor_is_in_the_way() {
    let bridge = "toFill(1..40, 1..12, 1..4). bad(5..36, 1..9, 1..4).";
    let rim = "toFill(1..16, 13..18, 1..16). toFill(7..10, 1..12, 7..10).
               toFill((1; 16), 7..12, 1..16). toFill(1..16, 7..12, (1; 16)).";
    for shape in [bridge, rim] {
        let open = follow_shape(shape);
        assert!(open.from_below > 0 && open.slid == 0, "{open:?}");
        let floored = follow_shape(&format!("{shape} toFill(1..40, -2..0, 1..16)."));
        assert!(floored.sub_assemblies > 0 && floored.slid == 0, "{floored:?}");
    }
}

#[test]
fn bundled_models_can_be_built() {
    let models = [("car", "pirate"), ("house", "winter"), ("tower", "green"), ("ship", "pirate")];
    for (model, style) in models.into_iter().chain([("tree", "green")]) {
        let mut designs = Project::new(model).style(style).open().unwrap();
        let tally = Builder::follow(&designs.by_seed(1).unwrap().build(&quickly()).unwrap().build);
        assert_eq!(tally.slid, 0, "{model}");
    }
}
