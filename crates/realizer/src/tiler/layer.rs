//! A layer: a connected part of one course.

use super::region::Region;
use crate::column_runs::ColumnRuns;
use crate::courses::Courses;
use crate::layout::{Id, Layout};
use crate::palette::Paint;
use solus_bricks::{Bounds, Point, Side};

// Marks on a cell. Once its layer is complete, it has 1 more than that layer's wave.
const UNSEEN: u8 = 0;
const IN_CURRENT_LAYER: u8 = u8::MAX;

pub(super) struct Layer {
    /// The lowest cell over each of its studs.
    pub feet: Vec<Point>,
    pub height: i32,
    /// No layer touches another of its wave from above or below.
    pub wave: usize,
}

/// All that decides how a layer is tiled, relative to its lowest corner.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct LayerKey {
    segments: Vec<SegmentKey>,
    /// Its own pieces, and the footprints of those above and below.
    pieces: Vec<Bounds>,
    height: i32,
    /// Plug-ins can tell places apart.
    corner: Option<Point>,
}

#[derive(PartialEq, Eq, Hash)]
struct SegmentKey {
    x: i32,
    z: i32,
    paint: Paint,
    is_held: bool,
    seams: u8,
}

impl Layer {
    pub fn region(&self, layout: &Layout) -> Region {
        let segment = |&foot: &Point| Bounds::new(foot, Point::new(1, self.height, 1));
        Region::new(layout, &self.feet.iter().map(segment).collect::<Vec<_>>(), false)
    }

    pub fn pieces(&self, layout: &Layout) -> Vec<(Id, Bounds)> {
        let starting_at = |&foot: &Point| {
            let id = layout.owner(foot)?;
            layout.piece(id).filter(|piece| piece.low == foot).map(|piece| (id, piece))
        };
        self.feet.iter().filter_map(starting_at).collect()
    }

    /// With `by_place`, layers in different places never have the same key.
    pub fn key(&self, layout: &Layout, by_place: bool) -> LayerKey {
        let region = self.region(layout);
        let corner = region.bounds.low;
        let segments = region.segments.iter().map(|segment| {
            let [below, above] = segment.faces;
            let at = segment.foot - corner;
            SegmentKey {
                x: at.x,
                z: at.z,
                paint: segment.paint,
                is_held: segment.is_held(),
                seams: below.seams | above.seams,
            }
        });
        let faces = region.segments.iter().flat_map(|segment| segment.faces);
        let mut touching: Vec<Id> = faces.filter_map(|face| face.piece).collect();
        touching.sort_unstable();
        touching.dedup();
        let moved = |piece: Bounds, y| Bounds::new(Point { y, ..piece.low - corner }, piece.size());
        let touching = touching.into_iter().filter_map(|id| layout.piece(id)).map(|p| moved(p, 1));
        let own = self.pieces(layout).into_iter().map(|(_, piece)| moved(piece, 0));
        let mut pieces: Vec<Bounds> = own.chain(touching).collect();
        pieces.sort_unstable();
        pieces.dedup();
        let corner = by_place.then_some(corner);
        LayerKey { segments: segments.collect(), pieces, height: self.height, corner }
    }
}

/// The layers from the bottom up, each in the first wave that holds none that it stands on.
pub(super) fn layers(columns: &ColumnRuns, courses: &Courses) -> Vec<Layer> {
    let mut starts: Vec<Point> = Vec::new();
    for run in &columns.runs {
        let rows = run.rows().filter(|&y| courses[run.cell(y)] > 0);
        starts.extend(rows.map(|y| Point { y, ..run.foot }));
    }
    starts.sort_by_key(|start| start.y);
    let mut marks = vec![UNSEEN; courses.len()];
    let mut layers = Vec::new();
    for start in starts {
        let Some(first) = columns.cell(start).filter(|&cell| marks[cell] == UNSEEN) else {
            continue;
        };
        let y = start.y;
        let height = courses[first];
        let rows = y..y + i32::from(height);
        let mut runs = Vec::from_iter(columns.run_at(start));
        marks[first] = IN_CURRENT_LAYER;
        let mut next = 0;
        let mut waves_below = 0_u64;
        while let Some(&run) = runs.get(next) {
            next += 1;
            if y > run.foot.y {
                waves_below |= 1 << (marks[run.cell(y - 1)] - 1);
            }
            let paint = columns.paint(run, rows.clone());
            let beside =
                Side::ALL.map(|side| columns.run_at(Point { y, ..run.foot } + side.step()));
            for other in beside.into_iter().flatten() {
                let cell = other.cell(y);
                let matches = || paint?.with(columns.paint(other, rows.clone())?);
                if marks[cell] == UNSEEN && courses[cell] == height && matches().is_some() {
                    marks[cell] = IN_CURRENT_LAYER;
                    runs.push(other);
                }
            }
        }
        let wave = waves_below.trailing_ones().min(u64::BITS - 1);
        for run in &runs {
            marks[run.cell(rows.start)..run.cell(rows.end)].fill(wave as u8 + 1);
        }
        let mut feet: Vec<Point> = runs.iter().map(|run| Point { y, ..run.foot }).collect();
        feet.sort_unstable_by_key(|foot| (foot.z, foot.x));
        layers.push(Layer { feet, height: height.into(), wave: wave as usize });
    }
    layers
}
