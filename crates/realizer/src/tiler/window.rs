//! A window: the neighbourhood of one step of the search. Its pieces are lifted and laid anew.

use super::bracing::Bracing;
use crate::cells::{UP, area, rim};
use crate::layout::{Id, Layout};
use rustc_hash::FxHashSet;
use solus_bricks::{Bounds, PLATES_PER_BRICK, Point};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

/// Distances are capped at this, so that their squares do not overflow.
const FARTHEST: i32 = 10_000;

/// What a window may be laid with.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Moves {
    /// It keeps to one layer, and to that layer's bricks or plates.
    Layer,
    /// The same, but a large window is not coarsened: it gets every placement that a stud would
    /// hold. That is slow, and finds the odd strips that a thin floor of wide plates needs.
    Fine,
    /// Bricks at any height, and plates over the studs that have some now. So plates can move up
    /// and down or give way to bricks, but never spread.
    Courses,
    /// Any part anywhere.
    Any,
}

impl Moves {
    pub fn keeps_layer(self) -> bool {
        matches!(self, Moves::Layer | Moves::Fine)
    }
}

/// How far a window may grow, and what may become of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct WindowLimits {
    pub moves: Moves,
    pub pieces: usize,
    /// The most placements to choose among. A window that has more is coarsened, or cut back.
    pub placements: usize,
    /// The most rows of plates that it spans beyond those of its first pieces, or of one brick.
    pub rows: i32,
    pub conflicts: u32,
}

impl WindowLimits {
    pub fn at_effort(self, effort: usize) -> WindowLimits {
        WindowLimits { conflicts: self.conflicts * effort as u32, ..self }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Window {
    /// Nearest to the middle first.
    pub pieces: Vec<Id>,
    /// How many of them it started from, and must keep.
    pub seeds: usize,
    pub limits: WindowLimits,
    /// Prices of its own, where strength is wanted.
    pub bracing: Option<Arc<Bracing>>,
}

/// A piece that a window could grow by. The least comes first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Neighbour {
    /// A seed has none.
    distance: Option<i32>,
    area: i32,
    id: Id,
}

impl Window {
    /// The `seeds` and the `available` pieces nearest to `middle` that are in touch with them.
    pub fn grow(
        layout: &Layout,
        seeds: &[Id],
        middle: Point,
        limits: WindowLimits,
        available: impl Fn(Id) -> bool,
    ) -> Window {
        let boxes = seeds.iter().filter_map(|&id| layout.piece(id));
        let first = boxes.reduce(Bounds::union).unwrap_or_default();
        let mut span = first;
        let mut window = Window { pieces: Vec::new(), seeds: seeds.len(), limits, bracing: None };
        let mut seen: FxHashSet<Id> = seeds.iter().copied().collect();
        let seed = |&id: &Id| Reverse(Neighbour { distance: None, area: 0, id });
        let mut nearest: BinaryHeap<_> = seeds.iter().map(seed).collect();
        while let Some(Reverse(Neighbour { id, .. })) = nearest.pop() {
            let Some(piece) = layout.piece(id) else { continue };
            let fits = match limits.moves {
                Moves::Layer | Moves::Fine => {
                    (piece.low.y, piece.high.y) == (first.low.y, first.high.y)
                }
                Moves::Courses | Moves::Any => {
                    span.union(piece).size().y <= first.size().y.max(PLATES_PER_BRICK) + limits.rows
                }
            };
            if !fits {
                continue;
            }
            span = span.union(piece);
            window.pieces.push(id);
            if window.pieces.len() >= limits.pieces.max(seeds.len()) {
                break;
            }
            let mut enqueue = |other: Id| {
                if let Some(piece) = layout.piece(other)
                    && seen.insert(other)
                    && available(other)
                {
                    let distance = Some(distance(middle, piece));
                    nearest.push(Reverse(Neighbour { distance, area: area(piece), id: other }));
                }
            };
            let rows = if limits.moves.keeps_layer() { 1 } else { piece.size().y };
            for (cell, side) in rim(piece) {
                let beside = (0..rows).map(|row| cell + side.step() + Point::new(0, row, 0));
                beside.filter_map(|cell| layout.owner(cell)).for_each(&mut enqueue);
            }
            if !limits.moves.keeps_layer() {
                layout.for_each_joint(id, enqueue);
            }
        }
        window
    }
}

/// Windows of `available` pieces that share none of them, and between them hold all the `seeds`.
pub(super) fn cover(
    layout: &Layout,
    seeds: &[(Id, Bounds)],
    limits: WindowLimits,
    available: impl Fn(Id) -> bool,
) -> Vec<Window> {
    let mut taken = FxHashSet::default();
    let mut windows = Vec::new();
    for &(id, piece) in seeds {
        if !taken.contains(&id) {
            let is_free = |other: Id| available(other) && !taken.contains(&other);
            let window = Window::grow(layout, &[id], middle(piece), limits, is_free);
            taken.extend(window.pieces.iter().copied());
            windows.push(window);
        }
    }
    windows
}

/// Puts the smallest pieces first, since they waste the most. Each round breaks ties its own way,
/// so that its windows have other borders.
pub(super) fn shuffle(seeds: &mut [(Id, Bounds)], round: usize) {
    let mut random = fastrand::Rng::with_seed(round as u64);
    seeds.sort_by_cached_key(|&(_, piece)| (area(piece), random.u64(..)));
}

fn middle(piece: Bounds) -> Point {
    let size = piece.size() - UP;
    piece.low + Point::new(size.x / 2, size.y / 2, size.z / 2)
}

/// The square of the distance from a cell to the nearest cell of a piece. A plate is
/// lower than a stud is wide, so the square of the rows counts half.
fn distance(cell: Point, piece: Bounds) -> i32 {
    let gap = |at: i32, low: i32, high: i32| (low - at).max(at - (high - 1)).clamp(0, FARTHEST);
    let Bounds { low, high } = piece;
    let rows = gap(cell.y, low.y, high.y);
    gap(cell.x, low.x, high.x).pow(2) + gap(cell.z, low.z, high.z).pow(2) + rows * rows / 2
}
