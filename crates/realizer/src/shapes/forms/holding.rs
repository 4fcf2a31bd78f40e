//! A round part cannot span to its neighbours as a brick can, and has fewer studs. So each is taken back
//! if the plain cells that it replaced would join what is otherwise apart.

use super::site::{Insert, Purpose};
use crate::blueprint::{Blueprint, Exchange, Fill, Fixture};
use crate::cells::UP;
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::{Bounds, Colour, Point, Side, UnionFind};
use std::cmp::Reverse;

/// Adds the inserts that part nothing to the blueprint, and gives it back the cells of the others.
/// Only what lies in the `regions` is looked at. Returns the groups that have lost a cap.
pub(super) fn keep_together(
    blueprint: &mut Blueprint,
    regions: &[Bounds],
    inserts: Vec<Insert>,
    is_core: impl Fn(Point, Fill) -> bool,
) -> Vec<usize> {
    let mut uncapped = Vec::new();
    if inserts.is_empty() {
        return uncapped;
    }
    let mut joints = Joints::default();
    for cell in regions.iter().flat_map(|region| region.cells()) {
        if let Some(fill) = blueprint.get(cell).filter(|_| !joints.plain.contains_key(&cell)) {
            let node = joints.sets.add();
            joints.add_plain(cell, fill.colour, node);
        }
    }
    let is_near = |it: &&Fixture| regions.iter().any(|near| near.intersection(it.bounds).is_some());
    let others = blueprint.fixtures.iter().filter(is_near);
    let others = Vec::from_iter(others.map(|fixture| joints.add_fixture(fixture)));
    let mut laid = Vec::from_iter(inserts.into_iter().map(|insert| Laid::new(insert, &mut joints)));
    drop_scraps(blueprint, &mut laid, &mut joints, &others, is_core);

    // For each purpose from the top down: first each by itself, and then each course of a group as a whole.
    laid.sort_by_key(|each| (each.insert.purpose, Reverse(each.course())));
    for alike in laid.chunk_by(|a, b| a.insert.purpose == b.insert.purpose) {
        let mut take_back = |blueprint: &mut Blueprint, laid: &[&Laid]| {
            let is_taken = joints.take_back(blueprint, laid);
            let is_cap = laid[0].insert.purpose == Purpose::Cap;
            uncapped.extend((is_taken && is_cap).then(|| laid[0].course().1));
            is_taken
        };
        let left = Vec::from_iter(alike.iter().filter(|&each| !take_back(blueprint, &[each])));
        for course in left.chunk_by(|a, b| a.course() == b.course()) {
            if !take_back(blueprint, course) {
                for Insert { fixtures, replaced, .. } in course.iter().map(|it| &it.insert) {
                    let boxes = fixtures.iter().map(|fixture| fixture.bounds).collect();
                    blueprint.exchanges.push(Exchange { boxes, replaced: replaced.clone() });
                    blueprint.fixtures.extend_from_slice(fixtures);
                }
            }
        }
    }
    uncapped
}

/// Leaves out the nooks and hidden cores that hold on to nothing, rather than take back the parts around them.
fn drop_scraps(
    blueprint: &mut Blueprint,
    laid: &mut Vec<Laid>,
    joints: &mut Joints,
    others: &[usize],
    is_core: impl Fn(Point, Fill) -> bool,
) {
    let spare = laid.iter().filter(|each| each.insert.purpose == Purpose::Nook);
    let nooks = spare.flat_map(|each| &each.insert.replaced);
    let nooks: FxHashSet<_> = nooks.map(|(cell, fill)| (cell.x, cell.z, fill.group)).collect();
    let is_scrap = |cell: Point| {
        let is_spare =
            |fill: Fill| nooks.contains(&(cell.x, cell.z, fill.group)) || is_core(cell, fill);
        blueprint.get(cell).is_some_and(is_spare)
    };
    let plain = joints.plain.iter().filter(|&(&cell, _)| !is_scrap(cell)).map(|(_, it)| &it.1);
    let needed = laid
        .iter()
        .filter(|each| each.insert.purpose != Purpose::Nook)
        .flat_map(|each| &each.nodes);
    let held = plain.chain(needed).chain(others).map(|&node| joints.sets.root(node));
    let held: FxHashSet<usize> = held.collect();
    let Joints { plain, sets, .. } = joints;
    laid.retain(|each| held.contains(&sets.root(each.nodes[0])));
    plain.retain(|&cell, &mut (_, node)| {
        let is_held = held.contains(&sets.root(node));
        if !is_held {
            blueprint.set(cell, None);
        }
        is_held
    });
    for cells in [&mut joints.studs, &mut joints.sockets] {
        cells.retain(|_, &mut node| held.contains(&joints.sets.root(node)));
    }
}

/// An insert, with the node of each of its fixtures.
struct Laid {
    insert: Insert,
    nodes: Vec<usize>,
}

impl Laid {
    fn new(insert: Insert, joints: &mut Joints) -> Laid {
        Laid { nodes: insert.fixtures.iter().map(|it| joints.add_fixture(it)).collect(), insert }
    }

    /// Its height and its group.
    fn course(&self) -> (i32, usize) {
        let top = self.insert.fixtures.iter().map(|fixture| fixture.bounds.high.y).max();
        (top.unwrap_or(0), self.insert.fixtures[0].pieces[0].group)
    }

    /// The cells that it replaced, each with the node of the fixture that is there now.
    fn replaced(&self) -> impl Iterator<Item = (Point, (Fill, usize))> {
        self.insert.replaced.iter().map(|&(cell, fill)| {
            let there = self.insert.fixtures.iter().position(|it| it.bounds.contains(cell));
            (cell, (fill, self.nodes[there.unwrap_or(0)]))
        })
    }
}

/// What can be joined to what. A node is a plain cell or a fixture.
#[derive(Default)]
struct Joints {
    sets: UnionFind,
    plain: FxHashMap<Point, (Colour, usize)>,
    /// The nodes of fixtures, by the cells that have a stud or a socket.
    studs: FxHashMap<Point, usize>,
    sockets: FxHashMap<Point, usize>,
}

impl Joints {
    fn node_at(&self, cell: Point, fixtures: &FxHashMap<Point, usize>) -> Option<usize> {
        self.plain.get(&cell).map(|&(_, node)| node).or_else(|| fixtures.get(&cell).copied())
    }

    /// The nodes that a plain cell would be joined to: by a stud, or by a piece that lies in both.
    fn around(&self, cell: Point, colour: Colour) -> impl Iterator<Item = usize> + use<> {
        let beside = Side::ALL.map(|side| {
            self.plain.get(&(cell + side.step())).filter(|it| it.0 == colour).map(|it| it.1)
        });
        let stacked =
            [self.node_at(cell - UP, &self.studs), self.node_at(cell + UP, &self.sockets)];
        beside.into_iter().chain(stacked).flatten()
    }

    fn add_plain(&mut self, cell: Point, colour: Colour, node: usize) {
        self.around(cell, colour).for_each(|other| _ = self.sets.union(node, other));
        self.plain.insert(cell, (colour, node));
    }

    fn add_fixture(&mut self, fixture: &Fixture) -> usize {
        let node = self.sets.add();
        let above = fixture.studs.iter().map(|&cell| self.node_at(cell + UP, &self.sockets));
        let below = fixture.sockets.iter().map(|&cell| self.node_at(cell - UP, &self.studs));
        let joined = Vec::from_iter(above.chain(below).flatten().chain([node]));
        self.sets.union_all(joined);
        self.studs.extend(fixture.studs.iter().map(|&cell| (cell, node)));
        self.sockets.extend(fixture.sockets.iter().map(|&cell| (cell, node)));
        node
    }

    /// Puts the plain cells back, if that joins anything. Returns whether it did.
    fn take_back(&mut self, blueprint: &mut Blueprint, laid: &[&Laid]) -> bool {
        let cells: FxHashMap<Point, (Fill, usize)> =
            laid.iter().flat_map(|it| it.replaced()).collect();
        let joins = |(&cell, &(fill, node)): (&Point, &(Fill, usize))| {
            let beside = Side::ALL.into_iter().filter_map(|side| cells.get(&(cell + side.step())));
            let alike = beside.filter(|it| it.0.colour == fill.colour).map(|it| it.1);
            let mut others = self.around(cell, fill.colour).chain(alike);
            others.any(|other| self.sets.root(other) != self.sets.root(node))
        };
        let is_needed = cells.iter().any(joins);
        if is_needed {
            for fixture in laid.iter().flat_map(|each| &each.insert.fixtures) {
                fixture.studs.iter().for_each(|cell| _ = self.studs.remove(cell));
                fixture.sockets.iter().for_each(|cell| _ = self.sockets.remove(cell));
            }
            for (cell, (fill, node)) in cells {
                blueprint.set(cell, Some(fill));
                self.add_plain(cell, fill.colour, node);
            }
        }
        is_needed
    }
}
