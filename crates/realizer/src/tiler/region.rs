//! A space to tile, with what lies directly above and below each part of it.

use crate::cells::{area, footprint, rim};
use crate::column_runs::Run;
use crate::layout::{Id, Layout};
use crate::palette::Paint;
use crate::search::TWIN;
use solus_bricks::{Bounds, PLATES_PER_BRICK, Point, Side};

// What the other flaws count.
/// One stud's length of a seam that continues into the next layer, for each piece beside it.
const RUNNING_SEAM: i32 = 2;
/// A piece that can swing, because one stud is all that holds it.
const SINGLE_STUD: i32 = 12;
/// A lap of one stud, where a builder would choose a longer one.
const SHORT_LAP: i32 = 1;

/// The ends that a piece has in a wall.
const ENDS: i32 = 2;

const OUTSIDE: u32 = u32::MAX;

/// The bottom or the top of a segment.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Face {
    /// Whether a stud joins it to something.
    pub held: bool,
    /// What it is joined to, if that is laid and outside the region.
    pub piece: Option<Id>,
    /// A bit for each side on which nothing beyond this face can bridge to the next cell.
    pub seams: u8,
}

impl Face {
    fn has_seam(&self, side: Side) -> bool {
        self.seams >> side as u8 & 1 == 1
    }
}

/// The cells over one stud and between two levels of a region.
#[derive(Clone, Copy, Debug)]
pub(super) struct Segment {
    pub foot: Point,
    pub paint: Paint,
    pub run: usize,
    /// Bottom and top.
    pub faces: [Face; 2],
}

impl Segment {
    pub fn is_held(&self) -> bool {
        self.faces.iter().any(|face| face.held)
    }
}

pub(super) struct Bond {
    pub is_held: bool,
    pub flaws: i32,
    /// The ends at which a seam runs on, above and below. In a wall, a piece has two.
    pub open_ends: i32,
}

pub(super) struct Region {
    pub bounds: Bounds,
    /// The rows at which pieces may start and end, rising.
    pub levels: Vec<i32>,
    /// Level by level, with x running fastest.
    pub segments: Vec<Segment>,
    grid: Vec<u32>,
}

impl Region {
    /// The space of these boxes, which must not be empty. With `every_row`, any of it may become
    /// plates; without, it keeps the courses of the boxes.
    pub fn new(layout: &Layout, boxes: &[Bounds], every_row: bool) -> Region {
        let bounds = boxes.iter().copied().reduce(Bounds::union).unwrap_or_default();
        let mut levels: Vec<i32> = match every_row {
            true => (bounds.low.y..=bounds.high.y).collect(),
            false => boxes.iter().flat_map(|piece| [piece.low.y, piece.high.y]).collect(),
        };
        levels.sort_unstable();
        levels.dedup();
        let size = bounds.size();
        let grid = vec![OUTSIDE; (size.x * size.z) as usize * (levels.len() - 1)];
        let mut region = Region { bounds, levels, segments: Vec::new(), grid };

        let mut feet = Vec::new();
        for &piece in boxes {
            for &y in &region.levels[region.level(piece.low.y)..region.level(piece.high.y)] {
                feet.extend(footprint(piece).map(|at| Point { y, ..at }));
            }
        }
        feet.sort_unstable_by_key(|foot| [foot.y, foot.z, foot.x]);
        for (foot, index) in feet.iter().zip(0..) {
            let slot = region.slot(foot.x, region.level(foot.y), foot.z);
            region.grid[slot] = index;
        }
        region.segments =
            feet.iter().filter_map(|&foot| region.segment_from(layout, foot)).collect();
        region
    }

    /// The index of the level that starts at row `y`.
    pub fn level(&self, y: i32) -> usize {
        self.levels.partition_point(|&level| level < y)
    }

    /// The index of the segment over a stud at a level.
    pub fn segment(&self, x: i32, level: usize, z: i32) -> Option<usize> {
        let Bounds { low, high } = self.bounds;
        let inside = (low.x..high.x).contains(&x) && (low.z..high.z).contains(&z);
        let index = *self.grid.get(inside.then(|| self.slot(x, level, z))?)?;
        (index != OUTSIDE).then_some(index as usize)
    }

    /// The segments of one level under or in a piece that lies within the region. Those of a row
    /// follow each other.
    pub fn segments_of(&self, piece: Bounds, level: usize) -> impl Iterator<Item = &Segment> {
        (piece.low.z..piece.high.z).flat_map(move |z| {
            let first = self.grid[self.slot(piece.low.x, level, z)] as usize;
            &self.segments[first..first + piece.size().x as usize]
        })
    }

    /// The paint of a piece that lies within the region, if it can have one.
    pub fn paint(&self, piece: Bounds) -> Option<Paint> {
        let levels = self.level(piece.low.y)..self.level(piece.high.y);
        let mut segments = levels.flat_map(|level| self.segments_of(piece, level));
        segments.try_fold(Paint::ANY, |paint, segment| paint.with(segment.paint))
    }

    /// How a piece that lies within the region would bond with what is around the region.
    pub fn bond(&self, layout: &Layout, piece: Bounds) -> Bond {
        let mut studs = 0;
        let mut flaws = 0;
        let mut open_ends = 0;
        let outer_levels = [self.level(piece.low.y), self.level(piece.high.y) - 1];
        for (end, level) in outer_levels.into_iter().enumerate() {
            let face = |at: Point| {
                &self.segments[self.grid[self.slot(at.x, level, at.z)] as usize].faces[end]
            };
            let mut seams = 0;
            for segment in self.segments_of(piece, level) {
                studs += i32::from(segment.faces[end].held);
                seams |= segment.faces[end].seams;
            }
            if seams != 0 {
                let on_seam = |&(at, side): &(Point, Side)| face(at).has_seam(side);
                let running = rim(piece).filter(on_seam).count() as i32;
                flaws += RUNNING_SEAM * running;
                open_ends += running.min(ENDS);
            }
            // A twin, or a piece that laps by one stud, is at a corner.
            let other = |at: Point| face(at).piece.and_then(|id| layout.piece(id));
            let level_with =
                |other: Bounds| other.shifted(Point::new(0, piece.low.y - other.low.y, 0));
            flaws += TWIN * i32::from(other(piece.low).map(level_with) == Some(piece));
            if area(piece) > 1 {
                let corners = [piece.low, piece.high - Point::new(1, 0, 1)];
                let others = corners.into_iter().filter_map(other).filter(|&other| area(other) > 1);
                let laps = others.filter_map(|other| level_with(other).intersection(piece));
                flaws += SHORT_LAP * laps.filter(|&lap| area(lap) == 1).count() as i32;
            }
        }
        flaws += SINGLE_STUD * i32::from(studs == 1 && area(piece) > 1);
        Bond { is_held: studs > 0, flaws, open_ends }
    }

    fn slot(&self, x: i32, level: usize, z: i32) -> usize {
        let low = self.bounds.low;
        let size = self.bounds.size();
        level * (size.x * size.z) as usize + ((z - low.z) * size.x + x - low.x) as usize
    }

    fn segment_from(&self, layout: &Layout, foot: Point) -> Option<Segment> {
        let columns = layout.columns;
        let level = self.level(foot.y);
        let rows = foot.y..self.levels[level + 1];
        let index = columns.run_index(foot)?;
        let run = &columns.runs[index];
        let beside = Side::ALL.map(|side| columns.run_at(foot + side.step()));
        let face = |y: i32, next_level: Option<usize>| {
            let within = |at: Point| next_level.and_then(|l| self.segment(at.x, l, at.z)).is_some();
            let laid = |run: &Run| layout.in_run(run, y).filter(|_| !within(run.foot));
            let piece = laid(run);
            let is_seam = |other: &Run| {
                let shared = run.foot.y.max(other.foot.y)..run.top.min(other.top);
                let only_here =
                    shared.end - shared.start <= PLATES_PER_BRICK && !shared.contains(&y);
                let reaches = (other.foot.y - 1..=other.top).contains(&y);
                match (piece, laid(other).filter(|_| reaches)) {
                    (Some(a), Some(b)) => a != b,
                    _ => only_here,
                }
            };
            let mut seams = 0;
            for (other, bit) in beside.iter().zip(0..) {
                seams |= u8::from(other.is_some_and(is_seam)) << bit;
            }
            Face { held: run.rows().contains(&y) || piece.is_some(), piece, seams }
        };
        let faces = [face(rows.start - 1, level.checked_sub(1)), face(rows.end, Some(level + 1))];
        Some(Segment { foot, paint: columns.paint(run, rows)?, run: index, faces })
    }
}
