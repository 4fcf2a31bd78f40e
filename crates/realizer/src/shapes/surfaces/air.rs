//! The empty space around and within a blueprint.

use crate::blueprint::Blueprint;
use crate::cells::footprint;
use solus_bricks::{Bounds, Point, Side, UnionFind};
use std::ops::Range;

/// Empty cells on top of each other.
struct Gap {
    rows: Range<i32>,
    is_outside: bool,
}

pub(super) struct Air {
    /// The bottom layer of the blueprint's box.
    floor: Bounds,
    gaps: Vec<Gap>,
    /// Where the gaps of each column start, and where the last ones end.
    column_starts: Vec<usize>,
}

impl Air {
    pub fn of(blueprint: &Blueprint) -> Air {
        let bounds = blueprint.bounds();
        let floor = Bounds::new(bounds.low, Point { y: 1, ..bounds.size() });
        let mut air = Air { floor, gaps: Vec::new(), column_starts: vec![0] };
        let mut taken: Vec<Vec<Range<i32>>> = vec![Vec::new(); floor.volume() as usize];
        for bounds in blueprint.fixtures.iter().map(|fixture| fixture.bounds) {
            for column in footprint(bounds).filter_map(|foot| air.column_of(foot)) {
                taken[column].push(bounds.low.y..bounds.high.y);
            }
        }
        for (foot, mut taken) in footprint(floor).zip(taken) {
            let mut y = foot.y;
            let cells = blueprint.column(foot.x, foot.z);
            for alike in cells.chunk_by(|a, b| a.fill().is_some() == b.fill().is_some()) {
                let rows = y..y + alike.len() as i32;
                y = rows.end;
                taken.extend(alike[0].fill().map(|_| rows));
            }
            air.add_column(taken);
        }
        air.find_outside();
        air
    }

    /// Whether nothing is in the cell.
    pub fn is_open(&self, cell: Point) -> bool {
        self.column_of(cell).is_none() || self.gap_at(cell).is_some()
    }

    /// Whether nothing is in the cell, and it is not shut in.
    pub fn is_outside(&self, cell: Point) -> bool {
        self.column_of(cell).is_none() || self.gap_at(cell).is_some_and(|gap| gap.is_outside)
    }

    /// How many cells there are from this one up to the next air, if that is outside.
    pub fn cover(&self, cell: Point) -> Option<i32> {
        let gap = self.gaps[self.gaps_over(cell)?].iter().find(|gap| gap.rows.start > cell.y)?;
        gap.is_outside.then(|| gap.rows.start - cell.y)
    }

    fn gap_at(&self, cell: Point) -> Option<&Gap> {
        self.gaps[self.gaps_over(cell)?].iter().find(|gap| gap.rows.contains(&cell.y))
    }

    fn column_of(&self, cell: Point) -> Option<usize> {
        let foot = Point { y: self.floor.low.y, ..cell };
        let at = foot - self.floor.low;
        self.floor.contains(foot).then(|| (at.z * self.floor.size().x + at.x) as usize)
    }

    fn gaps_over(&self, cell: Point) -> Option<Range<usize>> {
        self.column_of(cell).map(|at| self.column_starts[at]..self.column_starts[at + 1])
    }

    fn add_column(&mut self, mut taken: Vec<Range<i32>>) {
        taken.sort_by_key(|rows| rows.start);
        let mut y = self.floor.low.y;
        for rows in taken {
            if y < rows.start {
                self.gaps.push(Gap { rows: y..rows.start, is_outside: false });
            }
            y = y.max(rows.end);
        }
        self.gaps.push(Gap { rows: y..i32::MAX, is_outside: true });
        self.column_starts.push(self.gaps.len());
    }

    fn find_outside(&mut self) {
        let outside = self.gaps.len();
        let mut sets = UnionFind::new(outside + 1);
        for foot in footprint(self.floor) {
            for own in self.gaps_over(foot).unwrap_or_default() {
                let Gap { rows, is_outside } = &self.gaps[own];
                let beside = Side::ALL.map(|side| self.gaps_over(foot + side.step()));
                if *is_outside || beside.contains(&None) {
                    sets.union(own, outside);
                }
                for other in beside.into_iter().flatten().flatten() {
                    let theirs = &self.gaps[other].rows;
                    if rows.start < theirs.end && theirs.start < rows.end {
                        sets.union(own, other);
                    }
                }
            }
        }
        for (number, gap) in self.gaps.iter_mut().enumerate() {
            gap.is_outside = sets.find(number) == sets.find(outside);
        }
    }
}
