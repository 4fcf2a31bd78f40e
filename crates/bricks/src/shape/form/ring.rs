//! A disc with a hole in it, or without.

use super::disc::Disc;
use crate::{Axis, Bounds, Point};
use std::ops::Range;

/// The most rows of a quarter whose patches are listed.
const MOST_ROWS: i32 = 24;
/// The end of a stretch that runs on through the middle.
const THROUGH: i32 = i32::MAX;

#[derive(Clone, Copy, Debug)]
pub(super) struct Ring {
    pub disc: Disc,
    /// That of its wall, if it has a hole.
    pub thickness: Option<i32>,
}

impl Ring {
    pub fn contains(self, cell: Point) -> bool {
        let Bounds { low, high } = self.disc.bounds;
        let depth = |axis: Axis| (cell[axis] - low[axis]).min(high[axis] - 1 - cell[axis]);
        depth(Axis::X) >= 0 && self.row(depth(Axis::X)).contains(&depth(Axis::Z))
    }

    /// The filled cells of a row that lies so far in from an end, by how far they are from a side.
    fn row(self, depth: i32) -> Range<i32> {
        let hole = self.hole_margin(depth).filter(|&it| 2 * it < self.disc.bounds.size().z);
        self.disc.margin(depth)..hole.unwrap_or(THROUGH)
    }

    fn hole_margin(self, depth: i32) -> Option<i32> {
        let thickness = self.thickness.filter(|&it| it <= depth && 2 * it < self.disc.width())?;
        let inner = Disc { bounds: self.disc.inset(thickness, thickness), bend: None };
        let curve = if self.disc.bend.is_some() { 0 } else { inner.margin(depth - thickness) };
        // The wall must not be joined only at the corner of a cell.
        Some((thickness + curve).max(self.disc.margin(depth - 1) + 1))
    }

    /// How far in from each side the largest square of its hole begins.
    pub fn core(self) -> Option<i32> {
        let is_clear = |&depth: &i32| self.hole_margin(depth).is_some_and(|it| it <= depth);
        self.thickness.map(|_| (0..self.disc.width()).find(is_clear).unwrap_or(self.disc.width()))
    }

    /// A few rectangles that hold it. They do not overlap.
    pub fn cover(self) -> Vec<Bounds> {
        let cross = self.thickness.and_then(|wall| Some((wall, self.hole_margin(wall)?)));
        let arms = cross.into_iter().flat_map(|(wall, arm)| [(wall, arm), (arm, wall)]);
        let holes = arms.chain(self.core().map(|core| (core, core)));
        let mut taken: Vec<Bounds> = holes.map(|(x, z)| self.disc.inset(x, z)).collect();
        let mut cover = Vec::new();
        for outer in self.disc.cover().into_iter().filter(|it| it.volume() > 0) {
            cover.extend(taken.iter().fold(vec![outer], |left, &hole| {
                left.into_iter().flat_map(|it| it.without(hole, Axis::ALL)).collect()
            }));
            taken.push(outer);
        }
        cover
    }

    /// The largest rectangles in it. They overlap, so that more can stand wholly on one.
    pub fn patches(self) -> Vec<Bounds> {
        let size = self.disc.bounds.size();
        // Beyond these, the rows are all alike or mirror the first ones.
        let curve = (self.disc.width() / 2 + 2).min((size.x + 1) / 2);
        let mut patches = Vec::new();
        for depth in (0..curve).step_by((curve / MOST_ROWS + 1) as usize) {
            let row = self.row(depth);
            let ends = |&other: &i32| {
                let other = self.row(other);
                other.start > row.start || other.end < row.end
            };
            let first = (0..depth).rev().find(ends).map_or(0, |it| it + 1);
            let rows = first..(depth..curve).find(ends).unwrap_or(THROUGH);
            for x in mirrored(rows, size.x) {
                for z in mirrored(row.clone(), size.z) {
                    let (low, high) =
                        (Point::new(x.start, 0, z.start), Point::new(x.end, 1, z.end));
                    patches.push(Bounds { low, high }.shifted(self.disc.bounds.low));
                }
            }
        }
        patches.sort();
        patches.dedup();
        patches.retain(|patch| patch.volume() > 0);
        patches
    }
}

/// A stretch that is measured from the nearer end of a length, at both ends.
fn mirrored(Range { start, end }: Range<i32>, length: i32) -> Vec<Range<i32>> {
    match end {
        THROUGH => Vec::from_iter(std::iter::once(start..length - start)),
        _ => vec![start..end, length - end..length - start],
    }
}
