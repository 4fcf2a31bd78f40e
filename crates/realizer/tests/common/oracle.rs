//! Slow and plain answers to compare with.

use solus_bricks::{Bounds, Colour, Point, Side};
use std::collections::{BTreeMap, BTreeSet};

const UP: Point = Point::new(0, 1, 0);

fn steps() -> impl Iterator<Item = Point> {
    Side::ALL.map(Side::step).into_iter().chain([UP, Point::default() - UP])
}

fn count_parts<T: Ord + Copy>(mut left: BTreeSet<T>, next: impl Fn(T) -> Vec<T>) -> usize {
    let mut count = 0;
    while let Some(first) = left.pop_first() {
        let mut waiting = vec![first];
        while let Some(item) = waiting.pop() {
            waiting.extend(next(item).into_iter().filter(|other| left.remove(other)));
        }
        count += 1;
    }
    count
}

/// The objects that these pieces form.
pub fn components(pieces: &[Bounds]) -> usize {
    let sits_on = |a: Bounds, b: Bounds| {
        a.low.y == b.high.y && Bounds { low: a.low - UP, ..a }.intersection(b).is_some()
    };
    let joined = |a| pieces.iter().copied().filter(|&b| sits_on(a, b) || sits_on(b, a)).collect();
    count_parts(pieces.iter().copied().collect(), joined)
}

/// The parts of a shape when cells join above and below, and sideways unless they show two colours.
pub fn fewest_components(cells: &BTreeMap<Point, Colour>) -> usize {
    let shown = |cell: Point| cells.get(&cell).filter(|_| is_visible(cells, cell));
    let joinable = |cell: Point| {
        let clash =
            |other: Point| matches!((shown(cell), shown(other)), (Some(a), Some(b)) if a != b);
        steps()
            .map(|step| cell + step)
            .filter(|&other| other.y != cell.y || !clash(other))
            .collect()
    };
    count_parts(cells.keys().copied().collect(), joinable)
}

pub fn is_visible(cells: &BTreeMap<Point, Colour>, cell: Point) -> bool {
    steps().any(|step| !cells.contains_key(&(cell + step)))
}

/// Over every cover by the classic parts: the least (components, pieces), and the fewest pieces.
pub fn brute_force(cells: &[Point]) -> ((usize, usize), usize) {
    let mut sizes = BTreeSet::new();
    for height in [1, 3] {
        for (width, length) in [1, 2].into_iter().flat_map(|w| [1, 2, 3, 4, 6, 8].map(|l| (w, l))) {
            sizes.extend([Point::new(width, height, length), Point::new(length, height, width)]);
        }
    }
    let mut cells = cells.to_vec();
    cells.sort();
    let bit = |cell: Point| cells.binary_search(&cell).ok().map(|index| 1_u64 << index);
    let from = |&corner: &Point| {
        let boxes = sizes.iter().map(|&size| Bounds::new(corner, size));
        boxes
            .filter_map(|piece| Some((piece, piece.cells().map(bit).sum::<Option<u64>>()?)))
            .collect()
    };
    let options: Vec<Vec<(Bounds, u64)>> = cells.iter().map(from).collect();
    let mut best = ((usize::MAX, 0), usize::MAX);
    each_cover(&options, 0, &mut Vec::new(), &mut |pieces| {
        best = (best.0.min((components(pieces), pieces.len())), best.1.min(pieces.len()));
    });
    best
}

fn each_cover(
    options: &[Vec<(Bounds, u64)>],
    covered: u64,
    pieces: &mut Vec<Bounds>,
    visit: &mut impl FnMut(&[Bounds]),
) {
    let Some(here) = options.get(covered.trailing_ones() as usize) else { return visit(pieces) };
    for &(piece, cells) in here.iter().filter(|(_, cells)| cells & covered == 0) {
        pieces.push(piece);
        each_cover(options, covered | cells, pieces, visit);
        pieces.pop();
    }
}
