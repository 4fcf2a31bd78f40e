//! The cheapest changes that tie the parts of a shape together: a spanning tree, the cheap edges first.

use super::parts::Parts;
use super::plugs::{self, Plug};
use super::supports::clear;
use super::workpiece::{ChangeKind, Workpiece};
use crate::blueprint::Fill;
use crate::cells::UP;
use rustc_hash::FxHashMap;
use solus_bricks::{Point, Side, UnionFind};
use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

/// What a changed cell costs. The rest of a cost only says how much the change shows.
const CELL: u32 = 16;
/// A gap of up to this many cells is filled in the model's own colours.
const NEAR: usize = 3;
/// A level step through the air takes two layers, and is weaker than an upright one.
const LEVEL_STEP: u32 = 3;

/// Tells whether it has changed anything.
pub(super) fn build(piece: &mut Workpiece, parts: &Parts) -> bool {
    let mut sets = UnionFind::new(parts.count);
    let mut plugs = plugs::all(piece, parts);
    // A cell that ties three parts is the best buy, and two cells that tie two the worst.
    let mut joins = plug(piece, &mut plugs, &mut sets, 2.0);
    joins += splint_seams(piece, parts, &mut sets);
    for least in [1.0, 0.6, 0.5] {
        joins += plug(piece, &mut plugs, &mut sets, least);
    }
    joins + span_gaps(piece, parts, &mut sets, parts.count - 1 - joins) > 0
}

/// Adds the plugs that make at least so many joins for each cell. Gives the number of joins.
fn plug(piece: &mut Workpiece, plugs: &mut [Plug], sets: &mut UnionFind, least: f64) -> usize {
    // Those underneath show least.
    plugs.sort_by_key(|plug| {
        (
            plug.cells.len(),
            plug.cells.iter().filter(|(it, _)| piece.blueprint.get(*it + UP).is_none()).count(),
        )
    });
    let mut joins = 0;
    for Plug { cells, parts } in &*plugs {
        let gain = BTreeSet::from_iter(parts.iter().map(|&part| sets.find(part))).len() - 1;
        if gain as f64 >= least * cells.len() as f64
            && cells.iter().all(|&(cell, _)| piece.is_free(cell))
        {
            sets.union_all(parts.iter().copied());
            cells.iter().for_each(|&(cell, fill)| piece.put(cell, fill, ChangeKind::Added));
            joins += gain;
        }
    }
    joins
}

/// Two cells side by side, which are to be filled alike so that one plate lies across a seam.
#[derive(Clone, Copy)]
struct Splint {
    cells: [Point; 2],
    fill: Fill,
    cost: u32,
}

/// Where parts lie side by side. Gives the number of joins.
fn splint_seams(piece: &mut Workpiece, parts: &Parts, sets: &mut UnionFind) -> usize {
    let mut splints = Vec::new();
    for cell in parts.loose_cells() {
        for beside in Side::ALL.map(|side| cell + side.step()) {
            if let Some(pair) =
                parts.of(cell).zip(parts.of(beside)).filter(|(own, other)| own != other)
            {
                splints.extend(cheapest_splint(piece, [cell, beside]).map(|splint| (splint, pair)));
            }
        }
    }
    splints.sort_by_key(|(splint, _)| splint.cost);
    let mut used = BTreeSet::new();
    let mut joins = 0;
    for (Splint { cells, fill, .. }, (own, other)) in splints {
        // It must not undo an earlier one.
        if !cells.iter().any(|it| used.contains(it)) && sets.union(own, other) {
            cells.iter().for_each(|&cell| piece.put(cell, fill, ChangeKind::Added));
            used.extend(cells);
            joins += 1;
        }
    }
    joins
}

/// A splint at the level of a seam, or just above or below it. One that changes nothing has not helped the tiler.
fn cheapest_splint(piece: &Workpiece, seam: [Point; 2]) -> Option<Splint> {
    let get = |cell: Point| piece.blueprint.get(cell);
    let cost = |cell: Point, fill: Fill| {
        let is_open = |it: &Point| get(*it).is_none();
        let showing = cell.neighbours().iter().filter(|it| is_open(it)).count() as u32
            + 2 * u32::from(is_open(&(cell + UP)));
        match (get(cell), piece.change_at(cell)) {
            (Some(own), _) if piece.are_alike(own.colour, fill.colour) || !piece.shows(cell) => {
                Some(0)
            }
            (Some(_), Some(ChangeKind::Recoloured)) => None,
            // Without a cell above or below, it would only change sides.
            (Some(_), _) if is_open(&(cell + UP)) && is_open(&(cell - UP)) => Some(3 * CELL),
            (Some(_), Some(ChangeKind::Support)) => Some(1),
            (Some(_), _) => Some(CELL + showing),
            (None, _) => piece.is_free(cell).then_some(CELL + CELL / 2 + showing),
        }
    };
    let levels =
        [Point::default(), UP, Point::default() - UP].map(|shift| seam.map(|cell| cell + shift));
    let splints = levels.into_iter().flat_map(|cells| {
        let fills = cells.into_iter().chain(seam).filter_map(get);
        fills.filter_map(move |fill| {
            Some(Splint { cells, fill, cost: cost(cells[0], fill)? + cost(cells[1], fill)? })
        })
    });
    splints.filter(|splint| splint.cost > 0).min_by_key(|splint| splint.cost)
}

/// How the search through the air came to a cell.
#[derive(Clone, Copy)]
struct Trail {
    part: usize,
    from: Point,
}

/// Where there is air between parts. All of them grow into it until they meet. Gives the number of joins.
fn span_gaps(piece: &mut Workpiece, parts: &Parts, sets: &mut UnionFind, wanted: usize) -> usize {
    if wanted == 0 {
        return 0;
    }
    let step_cost = |a: Point, b: Point| if a.y == b.y { LEVEL_STEP } else { 1 };
    let mut waiting = BinaryHeap::new();
    for (cell, _) in piece.blueprint.fills() {
        let free = cell.neighbours().into_iter().filter(|&it| piece.is_free(it));
        waiting.extend(
            free.zip(parts.of(cell).into_iter().cycle())
                .map(|(it, part)| Reverse((step_cost(cell, it), it, cell, part))),
        );
    }
    waiting.extend(
        parts
            .ports
            .iter()
            .filter(|(it, _)| piece.is_free(*it))
            .map(|&(it, part)| Reverse((1, it, it, part))),
    );

    let mut trails: FxHashMap<Point, Trail> = FxHashMap::default();
    let mut paths = Vec::new();
    while let Some(Reverse((cost, cell, from, part))) =
        waiting.pop().filter(|_| paths.len() < wanted)
    {
        match trails.get(&cell) {
            Some(first) if sets.union(first.part, part) => {
                let mut path = way_back(&trails, from);
                path.reverse();
                path.extend(way_back(&trails, cell));
                path.dedup();
                paths.push(path);
            }
            Some(_) => {}
            None => {
                trails.insert(cell, Trail { part, from });
                let is_new = |it: &Point| {
                    piece.is_free(*it) && trails.get(it).is_none_or(|trail| trail.part != part)
                };
                waiting.extend(
                    cell.neighbours()
                        .into_iter()
                        .filter(is_new)
                        .map(|it| Reverse((cost + step_cost(cell, it), it, cell, part))),
                );
            }
        }
    }
    paths.iter().for_each(|path| fill_path(piece, path));
    paths.len()
}

/// From a cell to the one of a part that the search set out from.
fn way_back(trails: &FxHashMap<Point, Trail>, cell: Point) -> Vec<Point> {
    std::iter::successors(Some(cell), |at| {
        trails.get(at).map(|trail| trail.from).filter(|from| from != at)
    })
    .collect()
}

fn fill_path(piece: &mut Workpiece, path: &[Point]) {
    let is_level = |at: usize, other: Option<usize>| {
        other.and_then(|it| path.get(it)).is_some_and(|it| it.y == path[at].y)
    };
    // A cell beside a part takes its colour, so that one plate covers both.
    let end = if is_level(0, Some(1)) { path.first() } else { path.last() };
    let own = end.into_iter().chain(path).find_map(|&cell| piece.blueprint.get(cell));
    let is_near = path.iter().filter(|&&cell| piece.is_free(cell)).count() <= NEAR;
    let (fill, kind) = match own.filter(|_| is_near) {
        Some(fill) => (fill, ChangeKind::Added),
        None => (clear(own), ChangeKind::Support),
    };
    for (at, &cell) in
        path.iter().enumerate().filter(|&(_, &cell)| piece.is_free(cell)).collect::<Vec<_>>()
    {
        piece.put(cell, fill, kind);
        if is_level(at, at.checked_sub(1)) && is_level(at, Some(at + 1)) {
            let second = [cell - UP, cell + UP].into_iter().find(|&it| piece.is_free(it));
            second.into_iter().for_each(|it| piece.put(it, fill, kind));
        }
    }
}
