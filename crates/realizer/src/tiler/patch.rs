//! A space to tile, with what lies directly above and below each part of it.

use crate::blueprint::footprint;
use crate::layout::{Id, Layout, area, rim};
use crate::palette::Paint;
use crate::search::TWIN;
use crate::site::Run;
use solus_bricks::{Bounds, PLATES_PER_BRICK, Point, Side};

// What the other flaws count.
/// One stud's length of a seam that continues into the next layer, for each piece beside it.
const RUNNING_SEAM: i32 = 2;
/// A piece that can swing, because one stud is all that holds it.
const SINGLE_STUD: i32 = 12;
/// A lap of one stud, where a builder would choose a longer one.
const SHORT_LAP: i32 = 1;

const OUTSIDE: u32 = u32::MAX;

/// The bottom or the top of a unit.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Face {
    /// Whether a stud joins it to something.
    pub held: bool,
    /// What it is joined to, if that is laid and outside the patch.
    pub piece: Option<Id>,
    /// A bit for each side on which nothing beyond this face can bridge to the next cell.
    pub seams: u8,
}

/// The cells over one stud and between two levels of a patch.
#[derive(Clone, Copy, Debug)]
pub(super) struct Unit {
    pub foot: Point,
    pub paint: Paint,
    pub run: usize,
    /// Bottom and top.
    pub faces: [Face; 2],
}

impl Unit {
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

pub(super) struct Patch {
    pub bounds: Bounds,
    /// The rows at which pieces may start and end, rising.
    pub levels: Vec<i32>,
    /// Level by level, with x running fastest.
    pub units: Vec<Unit>,
    grid: Vec<u32>,
}

impl Patch {
    /// The space of these boxes, which must not be empty. With `every_row`, any of it may become
    /// plates; without, it keeps the courses of the boxes.
    pub fn new(layout: &Layout, boxes: &[Bounds], every_row: bool) -> Patch {
        let bounds = boxes.iter().copied().reduce(Bounds::union).unwrap_or_default();
        let mut levels: Vec<i32> = match every_row {
            true => (bounds.low.y..=bounds.high.y).collect(),
            false => boxes.iter().flat_map(|piece| [piece.low.y, piece.high.y]).collect(),
        };
        levels.sort_unstable();
        levels.dedup();
        let size = bounds.size();
        let grid = vec![OUTSIDE; (size.x * size.z) as usize * (levels.len() - 1)];
        let mut patch = Patch { bounds, levels, units: Vec::new(), grid };

        let mut members = Vec::new();
        for &piece in boxes {
            for level in patch.level(piece.low.y)..patch.level(piece.high.y) {
                members.extend(footprint(piece).map(|at| (level, at.z, at.x)));
            }
        }
        members.sort_unstable();
        for (&(level, z, x), index) in members.iter().zip(0..) {
            let slot = patch.slot(x, level, z);
            patch.grid[slot] = index;
        }
        let units = members.iter().filter_map(|&(level, z, x)| patch.survey(layout, x, level, z));
        patch.units = units.collect();
        patch
    }

    /// The index of the level that starts at row `y`.
    pub fn level(&self, y: i32) -> usize {
        self.levels.partition_point(|&level| level < y)
    }

    /// The index of the unit over a stud at a level.
    pub fn unit(&self, x: i32, level: usize, z: i32) -> Option<usize> {
        let Bounds { low, high } = self.bounds;
        let inside = (low.x..high.x).contains(&x) && (low.z..high.z).contains(&z);
        let index = *self.grid.get(inside.then(|| self.slot(x, level, z))?)?;
        (index != OUTSIDE).then_some(index as usize)
    }

    /// The units of one level under or in a piece that lies within the patch. Those of a row
    /// follow each other.
    pub fn units_of(&self, piece: Bounds, level: usize) -> impl Iterator<Item = &Unit> {
        (piece.low.z..piece.high.z).flat_map(move |z| {
            let first = self.grid[self.slot(piece.low.x, level, z)] as usize;
            &self.units[first..first + piece.size().x as usize]
        })
    }

    /// The paint of a piece that lies within the patch, if it can have one.
    pub fn paint(&self, piece: Bounds) -> Option<Paint> {
        let levels = self.level(piece.low.y)..self.level(piece.high.y);
        let mut units = levels.flat_map(|level| self.units_of(piece, level));
        units.try_fold(Paint::ANY, |paint, unit| paint.with(unit.paint))
    }

    /// How a piece that lies within the patch would bond with what is around the patch.
    pub fn bond(&self, layout: &Layout, piece: Bounds) -> Bond {
        let (mut studs, mut flaws, mut open_ends) = (0, 0, 0);
        let outer_levels = [self.level(piece.low.y), self.level(piece.high.y) - 1];
        for (end, level) in outer_levels.into_iter().enumerate() {
            let face = |at: Point| {
                &self.units[self.grid[self.slot(at.x, level, at.z)] as usize].faces[end]
            };
            let mut seams = 0;
            for unit in self.units_of(piece, level) {
                studs += i32::from(unit.faces[end].held);
                seams |= unit.faces[end].seams;
            }
            if seams != 0 {
                let on_seam = |&(at, side): &(Point, Side)| face(at).seams >> side as u8 & 1 == 1;
                let running = rim(piece).filter(on_seam).count() as i32;
                flaws += RUNNING_SEAM * running;
                open_ends += running.min(2);
            }
            // A twin, or a piece that laps by one stud, is at a corner.
            let other = |at: Point| face(at).piece.and_then(|id| layout.piece(id));
            let level_with = |other: Bounds| {
                let shift = Point::new(0, piece.low.y - other.low.y, 0);
                Bounds { low: other.low + shift, high: other.high + shift }
            };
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
        let (low, size) = (self.bounds.low, self.bounds.size());
        level * (size.x * size.z) as usize + ((z - low.z) * size.x + x - low.x) as usize
    }

    fn survey(&self, layout: &Layout, x: i32, level: usize, z: i32) -> Option<Unit> {
        let (site, rows) = (layout.site, self.levels[level]..self.levels[level + 1]);
        let foot = Point::new(x, rows.start, z);
        let index = site.run_index(foot)?;
        let run = &site.runs[index];
        let beside = Side::ALL.map(|side| site.run_at(foot + side.step()));
        let face = |y: i32, next_level: Option<usize>| {
            let within = |at: Point| next_level.and_then(|l| self.unit(at.x, l, at.z)).is_some();
            let laid = |run: &Run| layout.in_run(run, y).filter(|_| !within(run.foot));
            let piece = laid(run);
            let is_seam = |other: &Run| {
                let (low, high) = (run.foot.y.max(other.foot.y), run.top.min(other.top));
                let only_here = high - low <= PLATES_PER_BRICK && !(low..high).contains(&y);
                let reaches = (other.foot.y - 1..=other.top).contains(&y);
                match (piece, laid(other).filter(|_| reaches)) {
                    (Some(a), Some(b)) => a != b,
                    _ => only_here,
                }
            };
            let bits =
                beside.iter().zip(0..).map(|(o, bit)| u8::from(o.is_some_and(is_seam)) << bit);
            Face { held: run.rows().contains(&y) || piece.is_some(), piece, seams: bits.sum() }
        };
        let faces = [face(rows.start - 1, level.checked_sub(1)), face(rows.end, Some(level + 1))];
        Some(Unit { foot, paint: site.paint(run, rows)?, run: index, faces })
    }
}
