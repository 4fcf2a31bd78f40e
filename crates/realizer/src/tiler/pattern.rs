//! A first tiling of a layer, by pattern.
//!
//! It makes the build valid from the start, and is all that the inside of a large solid needs.

use super::build_puzzle::UNHELD;
use super::placements;
use super::region::{Bond, Region, Segment};
use crate::cells::footprint;
use crate::fractional::FractionalCover;
use crate::layout::Layout;
use crate::palette::{OrientedPart, Paint};
use crate::search::PIECE;
use solus_bricks::{Bounds, Point};
use std::cmp::Reverse;

/// One window can hold a layer of this many studs, whatever its shape.
const ONE_WINDOW: usize = 128;
/// What one flaw weighs against a piece, in a fractional cover.
const FLAW: f64 = 0.002;
/// Unequal costs keep a fractional cover from spreading evenly over equal choices.
const NOISE: f64 = 0.02;
/// A layer that needs no more than this many pieces is left to the windows, however wasteful.
const FEW_PIECES: usize = 8;
/// A pattern is wasteful if, besides one piece, it has more than one in this many to spare.
const WASTE_ONE_IN: usize = 20;

/// The way that rows run, and the corner that they start from.
#[derive(Clone, Copy, Default)]
struct Rows {
    along_z: bool,
    from_high_x: bool,
    from_high_z: bool,
}

impl Rows {
    fn all() -> impl Iterator<Item = Rows> {
        let both = [false, true];
        both.into_iter().flat_map(move |from_high_z| {
            both.into_iter().flat_map(move |from_high_x| {
                both.map(|along_z| Rows { along_z, from_high_x, from_high_z })
            })
        })
    }
}

struct Pattern {
    pieces: Vec<Bounds>,
    /// How many of them no stud holds.
    unheld: usize,
}

impl Pattern {
    fn new(region: &Region, pieces: Vec<Bounds>) -> Pattern {
        let is_unheld = |piece: &&Bounds| !region.segments_of(**piece, 0).any(Segment::is_held);
        Pattern { unheld: pieces.iter().filter(is_unheld).count(), pieces }
    }

    fn price(&self) -> usize {
        self.pieces.len() * PIECE as usize + self.unheld * UNHELD as usize
    }
}

/// The best pattern of rows. Rows suit straight outlines; where they leave waste or loose pieces
/// in a layer too large for one window, a rounded fractional cover competes, if there is a
/// `rounding_rate`.
pub(super) fn tile(layout: &Layout, region: &Region, rounding_rate: Option<f64>) -> Vec<Bounds> {
    let completed = |pieces, rows| Pattern::new(region, in_rows(layout, region, pieces, rows));
    let mut patterns: Vec<Pattern> = Rows::all().map(|rows| completed(Vec::new(), rows)).collect();
    patterns.sort_by_key(Pattern::price);

    let best = &patterns[0];
    let studs = region.segments.len();
    let largest = layout.columns.palette.sizes(region.bounds.size().y)[0].area() as usize;
    let fewest = studs.div_ceil(largest);
    let is_wasteful = fewest > FEW_PIECES && best.pieces.len() > fewest + fewest / WASTE_ONE_IN + 1;
    let is_loose = best.unheld > 0 && region.segments.iter().any(Segment::is_held);
    if let Some(rounding_rate) =
        rounding_rate.filter(|_| studs > ONE_WINDOW && (is_wasteful || is_loose))
    {
        patterns.push(completed(rounded(layout, region, rounding_rate), Rows::default()));
    }
    let cheapest = patterns.iter().map(Pattern::price).min();
    patterns.retain(|pattern| Some(pattern.price()) == cheapest);
    let flaws = |pieces: &Vec<Bounds>| -> i32 {
        pieces.iter().map(|&piece| region.bond(layout, piece).flaws).sum()
    };
    patterns.into_iter().map(|pattern| pattern.pieces).min_by_key(flaws).unwrap_or_default()
}

/// Pieces that cover nearly all of the region.
fn rounded(layout: &Layout, region: &Region, rounding_rate: f64) -> Vec<Bounds> {
    let placements = placements::all(layout, region).unwrap_or_default();
    let mut noise = fastrand::Rng::with_seed(0);
    let costed = placements.iter().map(|&piece| {
        let Bond { is_held, flaws, .. } = region.bond(layout, piece);
        let unheld = if is_held { 0.0 } else { f64::from(UNHELD) / f64::from(PIECE) };
        (piece, 1.0 + unheld + FLAW * f64::from(flaws) + NOISE * noise.f64())
    });
    let studs: Vec<Point> = region.segments.iter().map(|segment| segment.foot).collect();
    FractionalCover::new(&studs, costed)
        .round(rounding_rate)
        .into_iter()
        .map(|index| placements[index])
        .collect()
}

/// Fills what `pieces` leave of the region with the largest piece that fits, row after row.
fn in_rows(layout: &Layout, region: &Region, mut pieces: Vec<Bounds>, rows: Rows) -> Vec<Bounds> {
    let Bounds { low, high } = region.bounds;
    let size = high - low;
    let swap = |[a, b]: [i32; 2]| if rows.along_z { [b, a] } else { [a, b] };
    let mirror = |x: i32, z: i32, extent: Point| {
        let place = |at, length, whole, flip| if flip { whole - at - length } else { at };
        [place(x, extent.x, size.x, rows.from_high_x), place(z, extent.z, size.z, rows.from_high_z)]
    };

    // The pattern's own frame has its rows along the first axis.
    let [width, height] = swap([size.x, size.z]).map(|studs| studs as usize + 1);
    let mut open: Vec<Option<Paint>> = vec![None; width * height];
    let mut order = Vec::with_capacity(region.segments.len());
    let slot = |at: Point| {
        let [along, across] = swap(mirror(at.x - low.x, at.z - low.z, Point::new(1, 0, 1)));
        across as usize * width + along as usize
    };
    for segment in &region.segments {
        order.push(slot(segment.foot));
        open[slot(segment.foot)] = Some(segment.paint);
    }
    pieces.iter().flat_map(|&piece| footprint(piece)).for_each(|at| open[slot(at)] = None);
    order.sort_unstable();
    let mut sizes: Vec<&OrientedPart> = layout.columns.palette.sizes(size.y).iter().collect();
    sizes.sort_by_key(|size| {
        let [length, _] = swap([size.extent.x, size.extent.z]);
        Reverse((size.area(), length))
    });

    for start in order {
        if open[start].is_none() {
            continue;
        }
        let cells = |size: &OrientedPart| {
            let [length, depth] = swap([size.extent.x, size.extent.z]).map(|n| n as usize);
            (0..depth).flat_map(move |row| (0..length).map(move |cell| start + row * width + cell))
        };
        // The frame has an empty margin, so a piece that is too large ends there.
        let fits = |size: &&&OrientedPart| {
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
