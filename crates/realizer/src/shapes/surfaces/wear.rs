//! Wears the tops of volumes down, except where something would lose its hold.

use super::air::Air;
use super::coat::Coat;
use super::noise::{self, WHOLE};
use super::spans::Spans;
use crate::blueprint::{Blueprint, Fixture};
use crate::cells::{UP, footprint};
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::pattern::Action;
use solus_bricks::{Bounds, PLATES_PER_BRICK, Point};
use std::ops::Range;

/// The fewest studs between the peaks of a ragged top. Deeper wear takes longer slopes.
const SHORTEST_SLOPE: i32 = 4;

/// What juts out no further than this wears as deep as the wall beneath it.
const OVERHANG: Point = Point::new(2, 0, 2);

/// Something that can be worn away.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Body {
    Cell(Point),
    Fixture(usize),
}

pub(super) fn wear(blueprint: &mut Blueprint, coats: &[Coat]) {
    let is_worn = |coat: &Coat| coat.actions().any(|action| depths(action).is_some());
    if !coats.iter().any(is_worn) {
        return;
    }
    let skyline = Skyline::new(blueprint, coats.iter().filter(|coat| is_worn(coat)));
    let mut going = FxHashSet::default();
    for coat in coats.iter().filter(|coat| is_worn(coat)) {
        let cells = coat.cells(blueprint).filter(|&(cell, _)| skyline.is_over(coat, cell));
        going.extend(cells.map(|(cell, _)| Body::Cell(cell)));
    }
    for (number, Fixture { bounds, pieces, .. }) in blueprint.fixtures.iter().enumerate() {
        let coat = pieces.first().and_then(|piece| Coat::find(coats, piece.group));
        let mut middle = footprint(bounds.shifted(Point::new(0, bounds.size().y / 2, 0)));
        if let Some(coat) = coat.filter(|coat| is_worn(coat) && !coat.spares(*bounds))
            && middle.any(|cell| skyline.is_over(coat, cell))
        {
            going.insert(Body::Fixture(number));
        }
    }
    Holds::new(blueprint).keep_what_is_needed(&mut going);

    for body in &going {
        if let Body::Cell(cell) = *body {
            blueprint.set(cell, None);
        }
    }
    let mut numbers = 0..;
    blueprint
        .fixtures
        .retain(|_| numbers.next().is_some_and(|it| !going.contains(&Body::Fixture(it))));
}

fn depths(action: Action) -> Option<[i32; 2]> {
    if let Action::Wear { least, most } = action { Some([least, most]) } else { None }
}

/// The height that the wear leaves. Volumes over one stud wear as one, from the highest down.
struct Skyline {
    air: Air,
    /// By x and z, the rows that the boxes of the worn volumes take up.
    stacks: FxHashMap<[i32; 2], Range<i32>>,
}

impl Skyline {
    fn new<'a>(blueprint: &Blueprint, worn: impl Iterator<Item = &'a Coat<'a>>) -> Skyline {
        let mut stacks: FxHashMap<[i32; 2], Range<i32>> = FxHashMap::default();
        let boxes = Vec::from_iter(worn.map(|coat| coat.bounds));
        for &bounds in &boxes {
            for foot in footprint(bounds) {
                let rows = stacks.entry([foot.x, foot.z]).or_insert(bounds.low.y..bounds.high.y);
                *rows = rows.start.min(bounds.low.y)..rows.end.max(bounds.high.y);
            }
        }
        for Bounds { low, high } in boxes {
            for foot in footprint(Bounds { low: low - OVERHANG, high: high + OVERHANG }) {
                stacks
                    .entry([foot.x, foot.z])
                    .and_modify(|rows| rows.start = rows.start.min(low.y));
            }
        }
        Skyline { air: Air::of(blueprint), stacks }
    }

    fn is_over(&self, coat: &Coat, cell: Point) -> bool {
        let Some(stack) = self.stacks.get(&[cell.x, cell.z]) else { return false };
        let Some([least, most]) = coat.at(coat.spot(cell, &self.air), depths).next_back() else {
            return false;
        };
        let height = stack.end - stack.start;
        let [least, deepest] = [least, most].map(|depth| depth.min(2 * height / 3));
        let span = SHORTEST_SLOPE.max(most / PLATES_PER_BRICK);
        let hills = noise::drifting(0, [cell.x, cell.z], span);
        let stones = noise::scattered(&[cell.x.div_euclid(2), cell.z.div_euclid(2)]);
        // The deeper the wear, the less of it is the jitter of single stones.
        let jitter = (deepest - least).min(3 * PLATES_PER_BRICK) * 2 / 3;
        let drawn = hills * i64::from(deepest - least - jitter) + stones * i64::from(jitter);
        let mut cut = stack.end - least - ((drawn + WHOLE / 2) / WHOLE) as i32;
        if least < deepest && height >= 2 * PLATES_PER_BRICK && most >= PLATES_PER_BRICK {
            // To the nearest course, so that a wall ends in whole bricks.
            cut += 1 - (cut + 1 - coat.bounds.low.y).rem_euclid(PLATES_PER_BRICK);
        }
        cell.y >= cut
    }
}

/// What each body needs of the others to stay where it is.
struct Holds<'a> {
    blueprint: &'a Blueprint,
    spans: Spans,
    ways_to_supports: FxHashMap<Point, Point>,
    /// The fixture at each cell that has a stud or a socket.
    fixtures: FxHashMap<Point, usize>,
}

impl<'a> Holds<'a> {
    fn new(blueprint: &'a Blueprint) -> Holds<'a> {
        let spans = Spans::of(blueprint);
        let mut fixtures = FxHashMap::default();
        for (number, Fixture { studs, sockets, .. }) in blueprint.fixtures.iter().enumerate() {
            fixtures.extend(studs.iter().chain(sockets).map(|&cell| (cell, number)));
        }
        Holds { blueprint, ways_to_supports: spans.ways_to_supports(blueprint), spans, fixtures }
    }

    fn keep_what_is_needed(&self, going: &mut FxHashSet<Body>) {
        let cells = self.blueprint.fills().map(|(cell, _)| Body::Cell(cell));
        let mut kept = Vec::new();
        for body in cells.chain((0..self.blueprint.fixtures.len()).map(Body::Fixture)) {
            kept.extend((!going.contains(&body)).then_some(body));
            while let Some(body) = kept.pop() {
                let needed = self.needed_by(body).into_iter().filter_map(|cell| self.body_at(cell));
                kept.extend(needed.filter(|body| going.remove(body)));
            }
        }
    }

    fn needed_by(&self, body: Body) -> Vec<Point> {
        match body {
            Body::Fixture(number) => {
                let Fixture { studs, sockets, .. } = &self.blueprint.fixtures[number];
                let below = Vec::from_iter(sockets.iter().map(|&socket| socket - UP));
                let hangs = below.iter().all(|&cell| self.body_at(cell).is_none());
                if hangs { studs.iter().map(|&stud| stud + UP).collect() } else { below }
            }
            Body::Cell(cell) => {
                let toward = self.ways_to_supports.get(&cell).map_or(cell, |&next| next) - cell;
                let tied = self.spans.tied_cells(cell).flat_map(|own| [own, own + toward]);
                tied.chain([cell - UP]).collect()
            }
        }
    }

    fn body_at(&self, cell: Point) -> Option<Body> {
        let fixture = || self.fixtures.get(&cell).copied().map(Body::Fixture);
        self.blueprint.get(cell).map(|_| Body::Cell(cell)).or_else(fixture)
    }
}
