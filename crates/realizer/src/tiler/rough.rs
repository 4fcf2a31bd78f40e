//! A first tiling of a layer, by pattern.
//!
//! It makes the build valid from the start, and is all that the inside of a large solid needs.

use super::patch::{Bond, Patch, Unit};
use super::placements;
use super::posing::UNHELD;
use crate::blueprint::footprint;
use crate::fractional::Fractional;
use crate::layout::Layout;
use crate::palette::{Paint, Size};
use crate::search::PIECE;
use solus_bricks::{Bounds, Point};

/// One window can hold a layer of this many studs, whatever its shape.
const ONE_WINDOW: usize = 128;
/// What one flaw weighs against a piece, in a fractional cover.
const FLAW: f64 = 0.002;
/// Unequal costs keep a fractional cover from spreading evenly over equal choices.
const NOISE: f64 = 0.02;

/// The best pattern of rows. Rows suit straight outlines; where they leave waste or loose pieces
/// in a layer too large for one window, a rounded fractional cover competes, given a `haste`.
pub(super) fn tile(layout: &Layout, patch: &Patch, haste: Option<f64>) -> Vec<Bounds> {
    let price = |pieces: &[Bounds]| -> usize {
        let unheld = pieces.iter().filter(|&&piece| !patch.units_of(piece, 0).any(Unit::is_held));
        pieces.len() * PIECE as usize + unheld.count() * UNHELD as usize
    };
    let rows = |turn: u8| {
        in_rows(layout, patch, Vec::new(), turn & 1 == 1, [turn & 2 == 2, turn & 4 == 4])
    };
    let mut patterns: Vec<(usize, Vec<Bounds>)> =
        (0..8).map(rows).map(|p| (price(&p), p)).collect();
    patterns.sort_by_key(|pattern| pattern.0);

    let (studs, (best_price, best)) = (patch.units.len(), &patterns[0]);
    let largest = layout.site.palette.sizes(patch.bounds.size().y)[0].area() as usize;
    let fewest = studs.div_ceil(largest);
    let is_wasteful = fewest > 8 && best.len() > fewest + fewest / 20 + 1;
    let is_loose =
        *best_price > best.len() * PIECE as usize && patch.units.iter().any(Unit::is_held);
    if let Some(haste) = haste.filter(|_| studs > ONE_WINDOW && (is_wasteful || is_loose)) {
        let pieces = in_rows(layout, patch, rounded(layout, patch, haste), false, [false; 2]);
        patterns.push((price(&pieces), pieces));
    }
    let cheapest = patterns.iter().map(|pattern| pattern.0).min();
    let patterns = patterns.into_iter().filter(|p| Some(p.0) == cheapest).map(|p| p.1);
    let flaws =
        |pieces: &Vec<Bounds>| pieces.iter().map(|&p| patch.bond(layout, p).flaws).sum::<i32>();
    patterns.min_by_key(flaws).unwrap_or_default()
}

/// Pieces that cover nearly all of the patch.
fn rounded(layout: &Layout, patch: &Patch, haste: f64) -> Vec<Bounds> {
    let placements = placements::all(layout, patch).unwrap_or_default();
    let mut noise = fastrand::Rng::with_seed(0);
    let costed = placements.iter().map(|&piece| {
        let Bond { is_held, flaws, .. } = patch.bond(layout, piece);
        let unheld = if is_held { 0.0 } else { f64::from(UNHELD) / f64::from(PIECE) };
        (piece, 1.0 + unheld + FLAW * f64::from(flaws) + NOISE * noise.f64())
    });
    let studs: Vec<Point> = patch.units.iter().map(|unit| unit.foot).collect();
    Fractional::new(&studs, costed)
        .round(haste)
        .into_iter()
        .map(|index| placements[index])
        .collect()
}

/// Fills what `pieces` leave of the patch with the largest piece that fits, row after row.
fn in_rows(
    layout: &Layout,
    patch: &Patch,
    mut pieces: Vec<Bounds>,
    along_z: bool,
    flipped: [bool; 2],
) -> Vec<Bounds> {
    let Bounds { low, high } = patch.bounds;
    let size = high - low;
    let swap = |[a, b]: [i32; 2]| if along_z { [b, a] } else { [a, b] };
    let mirror = |x: i32, z: i32, extent: Point| {
        let place = |at, length, whole, flip| if flip { whole - at - length } else { at };
        [place(x, extent.x, size.x, flipped[0]), place(z, extent.z, size.z, flipped[1])]
    };

    // The pattern's own frame has its rows along the first axis.
    let width = swap([size.x, size.z])[0] as usize + 1;
    let mut open: Vec<Option<Paint>> = vec![None; width * (swap([size.x, size.z])[1] as usize + 1)];
    let mut order = Vec::with_capacity(patch.units.len());
    let slot = |at: Point| {
        let [along, across] = swap(mirror(at.x - low.x, at.z - low.z, Point::new(1, 0, 1)));
        across as usize * width + along as usize
    };
    for unit in &patch.units {
        order.push(slot(unit.foot));
        open[slot(unit.foot)] = Some(unit.paint);
    }
    pieces.iter().flat_map(|&piece| footprint(piece)).for_each(|at| open[slot(at)] = None);
    order.sort_unstable();
    let mut sizes: Vec<&Size> = layout.site.palette.sizes(size.y).iter().collect();
    sizes.sort_by_key(|size| (-size.area(), -swap([size.extent.x, size.extent.z])[0]));

    for start in order {
        if open[start].is_none() {
            continue;
        }
        let cells = |size: &Size| {
            let [length, depth] = swap([size.extent.x, size.extent.z]).map(|n| n as usize);
            (0..depth).flat_map(move |row| (0..length).map(move |cell| start + row * width + cell))
        };
        // The frame has an empty margin, so a piece that is too large ends there.
        let fits = |size: &&&Size| {
            let paint = cells(size).try_fold(Paint::ANY, |paint, cell| paint.with(open[cell]?));
            paint.is_some_and(|paint| size.comes_in(paint))
        };
        if let Some(size) = sizes.iter().find(fits) {
            cells(size).for_each(|cell| open[cell] = None);
            let [x, z] = swap([(start % width) as i32, (start / width) as i32]);
            let [x, z] = mirror(x, z, size.extent);
            pieces.push(Bounds::new(low + Point::new(x, 0, z), size.extent));
        }
    }
    pieces
}
