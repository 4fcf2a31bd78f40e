//! Where the top of a sloped figure keeps its studs. The realizer puts smooth parts on steps, ridges
//! and tips, so this leaves out every cell that could be one.

use super::layer;
use solus_bricks::{Axis, Figure, PLATES_PER_BRICK, Point, Side};
use std::collections::HashSet;

/// A face that drops further than this many plates is a wall, and gets no slope.
const HIGHEST_STEP: i32 = 3 * PLATES_PER_BRICK;
/// A top that is thinner than this may be all one ridge, or the overhang of an inverted slope.
const THICK: i32 = 2 * PLATES_PER_BRICK;
/// The most studs across a ridge or a tip.
const NARROW: usize = 2;

pub(super) fn studs(figure: &Figure) -> Vec<Point> {
    let top = figure.size().y - 1;
    let cells: HashSet<Point> = (top - HIGHEST_STEP..=top).flat_map(|y| layer(figure, y)).collect();
    let is_filled = |cell: Point| cells.contains(&cell);
    let column = |cell: Point| {
        let downward = (0..=HIGHEST_STEP).map(move |depth| cell - Point::new(0, depth, 0));
        downward.take_while(|&cell| is_filled(cell))
    };
    let is_step = |cell: Point, side: Side| {
        !is_filled(cell + side.step()) && column(cell).any(|under| is_filled(under + side.step()))
    };
    // Counted only as far as it takes to tell a narrow top from a wide one.
    let width = |cell: Point, axis: Axis| {
        let run = |side: Side| {
            let onward = std::iter::successors(Some(cell), move |&at| Some(at + side.step()));
            onward.skip(1).take(NARROW).take_while(|&at| is_filled(at)).count()
        };
        1 + Side::ALL.into_iter().filter(|side| side.axis() == axis).map(run).sum::<usize>()
    };
    let has_stud = |&cell: &Point| {
        let widths = [Axis::X, Axis::Z].map(|axis| width(cell, axis));
        let is_narrow = widths.iter().any(|&width| width <= NARROW);
        let is_tip = is_narrow && widths[0] == widths[1];
        let thickness = column(cell).count() as i32;
        let overhangs = thickness <= PLATES_PER_BRICK && thickness <= top;
        let is_ridge = is_narrow && thickness < THICK;
        !(is_tip || is_ridge || overhangs || Side::ALL.into_iter().any(|side| is_step(cell, side)))
    };
    layer(figure, top).into_iter().filter(has_stud).collect()
}
