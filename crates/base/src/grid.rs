//! The stud grid: `x` and `z` count studs, `y` counts plates upward.

use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::{Add, Index, IndexMut, Sub};

/// The height of a brick.
pub const PLATES_PER_BRICK: i32 = 3;

/// One of the grid's right-handed axes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Axis {
    /// Rear to front, in studs.
    X,
    /// Upward, in plates.
    Y,
    /// Left to right, in studs.
    Z,
}

impl Axis {
    /// The axis that this one lies along, once the front is turned to a side.
    pub fn facing(self, side: Side) -> Axis {
        match (self, side.axis()) {
            (Axis::X, Axis::Z) => Axis::Z,
            (Axis::Z, Axis::Z) => Axis::X,
            _ => self,
        }
    }

    /// The axes in coordinate order.
    pub const ALL: [Axis; 3] = [Axis::X, Axis::Y, Axis::Z];

    /// The axis's name in the model language.
    pub fn name(self) -> &'static str {
        ["x", "y", "z"][self as usize]
    }

    /// The axis with this name.
    pub fn named(name: &str) -> Option<Axis> {
        Axis::ALL.into_iter().find(|axis| axis.name() == name)
    }
}

/// A horizontal direction: a side of a box, or the heading of a piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    /// Toward +x.
    Front,
    /// Toward +z.
    Right,
    /// Toward -x.
    Rear,
    /// Toward -z.
    Left,
}

impl Side {
    /// The sides, each a quarter turn on from the one before.
    pub const ALL: [Side; 4] = [Side::Front, Side::Right, Side::Rear, Side::Left];

    /// The side's name in the model language.
    pub fn name(self) -> &'static str {
        ["front", "right", "rear", "left"][self as usize]
    }

    /// The side with this name.
    pub fn named(name: &str) -> Option<Side> {
        Side::ALL.into_iter().find(|side| side.name() == name)
    }

    /// The side that many quarter turns on, in the order of [`Side::ALL`].
    pub fn turned(self, quarters: usize) -> Side {
        Side::ALL[(self as usize + quarters) % 4]
    }

    /// The axis that runs through this side.
    pub fn axis(self) -> Axis {
        match self {
            Side::Front | Side::Rear => Axis::X,
            Side::Right | Side::Left => Axis::Z,
        }
    }

    /// One stud in this direction.
    #[inline]
    pub fn step(self) -> Point {
        let (x, z) = [(1, 0), (0, 1), (-1, 0), (0, -1)][self as usize];
        Point::new(x, 0, z)
    }
}

/// A cell, a corner or an extent on the grid.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize,
)]
#[serde(from = "[i32; 3]", into = "[i32; 3]")]
pub struct Point {
    /// Studs toward the front.
    pub x: i32,
    /// Plates upward.
    pub y: i32,
    /// Studs toward the right.
    pub z: i32,
}

impl Point {
    /// The point with these coordinates.
    pub const fn new(x: i32, y: i32, z: i32) -> Point {
        Point { x, y, z }
    }

    /// Where a corner of the grid lands when a box of this size is turned from the front to a side.
    pub fn turned_within(self, size: Point, facing: Side) -> Point {
        let Point { x, y, z } = self;
        match facing {
            Side::Front => self,
            Side::Right => Point::new(size.z - z, y, x),
            Side::Rear => Point::new(size.x - x, y, size.z - z),
            Side::Left => Point::new(z, y, size.x - x),
        }
    }

    /// The six cells that share a face with it: below, above, and on each side.
    #[inline]
    pub fn neighbours(self) -> [Point; 6] {
        let up = Point::new(0, 1, 0);
        let [front, right, rear, left] = Side::ALL.map(|side| self + side.step());
        [self - up, self + up, front, right, rear, left]
    }

    fn combine(self, other: Point, each: impl Fn(i32, i32) -> i32) -> Point {
        Point::new(each(self.x, other.x), each(self.y, other.y), each(self.z, other.z))
    }
}

impl From<[i32; 3]> for Point {
    fn from([x, y, z]: [i32; 3]) -> Point {
        Point { x, y, z }
    }
}

impl From<Point> for [i32; 3] {
    fn from(point: Point) -> [i32; 3] {
        [point.x, point.y, point.z]
    }
}

impl Add for Point {
    type Output = Point;
    #[inline]
    fn add(self, other: Point) -> Point {
        self.combine(other, i32::add)
    }
}

impl Sub for Point {
    type Output = Point;
    #[inline]
    fn sub(self, other: Point) -> Point {
        self.combine(other, i32::sub)
    }
}

impl Index<Axis> for Point {
    type Output = i32;
    #[inline]
    fn index(&self, axis: Axis) -> &i32 {
        [&self.x, &self.y, &self.z][axis as usize]
    }
}

impl IndexMut<Axis> for Point {
    #[inline]
    fn index_mut(&mut self, axis: Axis) -> &mut i32 {
        match axis {
            Axis::X => &mut self.x,
            Axis::Y => &mut self.y,
            Axis::Z => &mut self.z,
        }
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {}, {})", self.x, self.y, self.z)
    }
}

/// A box of cells, from `low` up to but not including `high`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Bounds {
    /// The lowest corner.
    pub low: Point,
    /// The highest corner.
    pub high: Point,
}

impl Bounds {
    /// The box of this size whose lowest corner is `position`.
    #[inline]
    pub fn new(position: Point, size: Point) -> Bounds {
        Bounds { low: position, high: position + size }
    }

    /// The extent along each axis.
    #[inline]
    pub fn size(self) -> Point {
        self.high - self.low
    }

    /// The number of cells, saturating.
    #[inline]
    pub fn volume(self) -> u64 {
        let extents = <[i32; 3]>::from(self.size());
        extents.iter().fold(1, |product: u64, &n| product.saturating_mul(n.max(0) as u64))
    }

    /// Whether the cell lies in the box.
    #[inline]
    pub fn contains(self, cell: Point) -> bool {
        Axis::ALL.iter().all(|&axis| (self.low[axis]..self.high[axis]).contains(&cell[axis]))
    }

    /// A number below the box's volume that no other of its cells has, for a table of them.
    #[inline]
    pub fn index(self, cell: Point) -> usize {
        let offset = cell - self.low;
        let size = self.size();
        let row = offset.y as usize * size.z as usize + offset.z as usize;
        row * size.x as usize + offset.x as usize
    }

    /// The cells that both boxes hold, if any.
    #[inline]
    pub fn intersection(self, other: Bounds) -> Option<Bounds> {
        let low = self.low.combine(other.low, i32::max);
        let high = self.high.combine(other.high, i32::min);
        Some(Bounds { low, high }).filter(|shared| shared.volume() > 0)
    }

    /// The same box, moved.
    #[doc(hidden)]
    #[inline]
    pub fn shifted(self, by: Point) -> Bounds {
        Bounds { low: self.low + by, high: self.high + by }
    }

    /// What a hole leaves of the box, as up to six boxes, cut off along each axis in turn.
    #[doc(hidden)]
    pub fn without(mut self, hole: Bounds, axes: [Axis; 3]) -> Vec<Bounds> {
        let Some(hole) = self.intersection(hole) else { return vec![self] };
        let mut rest = Vec::new();
        for axis in axes {
            let mut before = self;
            let mut after = self;
            before.high[axis] = hole.low[axis];
            after.low[axis] = hole.high[axis];
            rest.extend([before, after].into_iter().filter(|side| side.volume() > 0));
            self.low[axis] = hole.low[axis];
            self.high[axis] = hole.high[axis];
        }
        rest
    }

    /// The smallest box around both.
    #[inline]
    pub fn union(self, other: Bounds) -> Bounds {
        Bounds {
            low: self.low.combine(other.low, i32::min),
            high: self.high.combine(other.high, i32::max),
        }
    }

    /// Every cell, layer by layer from the bottom.
    pub fn cells(self) -> impl Iterator<Item = Point> {
        let Bounds { low, high } = self;
        (low.y..high.y).flat_map(move |y| {
            (low.z..high.z).flat_map(move |z| (low.x..high.x).map(move |x| Point::new(x, y, z)))
        })
    }
}
