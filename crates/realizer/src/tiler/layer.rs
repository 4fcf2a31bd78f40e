//! A layer: a connected part of one course.

use super::patch::Patch;
use crate::courses::Courses;
use crate::layout::{Id, Layout};
use crate::palette::Paint;
use crate::site::Site;
use solus_bricks::{Bounds, Point, Side};

pub(super) struct Layer {
    /// The lowest cell over each of its studs.
    pub feet: Vec<Point>,
    pub height: i32,
    /// No layer touches another of its wave from above or below.
    pub wave: usize,
}

/// All that decides how a layer is tiled, relative to its lowest corner.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Likeness {
    /// For each unit: its place, its paint, whether a stud holds it, and its seams.
    units: Vec<(i32, i32, Paint, bool, u8)>,
    /// Its own pieces, and the footprints of those above and below.
    pieces: Vec<Bounds>,
    height: i32,
    /// Plug-ins can tell places apart.
    corner: Option<Point>,
}

impl Layer {
    pub fn patch(&self, layout: &Layout) -> Patch {
        let unit = |&foot: &Point| Bounds::new(foot, Point::new(1, self.height, 1));
        Patch::new(layout, &self.feet.iter().map(unit).collect::<Vec<_>>(), false)
    }

    pub fn pieces(&self, layout: &Layout) -> Vec<(Id, Bounds)> {
        let starting_at = |&foot: &Point| {
            let id = layout.owner(foot)?;
            layout.piece(id).filter(|piece| piece.low == foot).map(|piece| (id, piece))
        };
        self.feet.iter().filter_map(starting_at).collect()
    }

    pub fn likeness(&self, layout: &Layout, placed: bool) -> Likeness {
        let patch = self.patch(layout);
        let corner = patch.bounds.low;
        let units = patch.units.iter().map(|unit| {
            let ([below, above], at) = (unit.faces, unit.foot - corner);
            (at.x, at.z, unit.paint, unit.is_held(), below.seams | above.seams)
        });
        let faces = patch.units.iter().flat_map(|unit| unit.faces);
        let mut touching: Vec<Id> = faces.filter_map(|face| face.piece).collect();
        touching.sort_unstable();
        touching.dedup();
        let moved = |piece: Bounds, y| Bounds::new(Point { y, ..piece.low - corner }, piece.size());
        let touching = touching.into_iter().filter_map(|id| layout.piece(id)).map(|p| moved(p, 1));
        let own = self.pieces(layout).into_iter().map(|(_, piece)| moved(piece, 0));
        let mut pieces: Vec<Bounds> = own.chain(touching).collect();
        pieces.sort_unstable();
        pieces.dedup();
        let corner = placed.then_some(corner);
        Likeness { units: units.collect(), pieces, height: self.height, corner }
    }
}

/// The layers from the bottom up, each in the first wave that holds none that it stands on.
pub(super) fn layers(site: &Site, courses: &Courses) -> Vec<Layer> {
    let mut starts: Vec<Point> = Vec::new();
    for run in &site.runs {
        let rows = run.rows().filter(|&y| courses[run.cell(y)] > 0);
        starts.extend(rows.map(|y| Point { y, ..run.foot }));
    }
    starts.sort_by_key(|start| start.y);
    // By cell number: 0 until its layer is found, then 1 more than that layer's wave.
    let mut waves = vec![0_u8; courses.len()];
    let mut layers = Vec::new();
    for start in starts {
        let Some(first) = site.cell(start).filter(|&cell| waves[cell] == 0) else { continue };
        let (y, height) = (start.y, courses[first]);
        let rows = y..y + i32::from(height);
        let mut runs = Vec::from_iter(site.run_at(start));
        waves[first] = u8::MAX;
        let (mut next, mut taken) = (0, 0_u64);
        while let Some(&run) = runs.get(next) {
            next += 1;
            if y > run.foot.y {
                taken |= 1 << (waves[run.cell(y - 1)] - 1);
            }
            let paint = site.paint(run, rows.clone());
            let beside = Side::ALL.map(|side| site.run_at(Point { y, ..run.foot } + side.step()));
            for other in beside.into_iter().flatten() {
                let cell = other.cell(y);
                let matches = || paint?.with(site.paint(other, rows.clone())?);
                if waves[cell] == 0 && courses[cell] == height && matches().is_some() {
                    waves[cell] = u8::MAX;
                    runs.push(other);
                }
            }
        }
        let wave = taken.trailing_ones().min(u64::BITS - 1);
        for run in &runs {
            waves[run.cell(rows.start)..run.cell(rows.end)].fill(wave as u8 + 1);
        }
        let mut feet: Vec<Point> = runs.iter().map(|run| Point { y, ..run.foot }).collect();
        feet.sort_unstable_by_key(|foot| (foot.z, foot.x));
        layers.push(Layer { feet, height: height.into(), wave: wave as usize });
    }
    layers
}
