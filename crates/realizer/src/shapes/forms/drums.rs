//! Upright round walls: whole round parts where the size has them, and else round corners.

use super::site::{Placed, Purpose, Site};
use solus_bricks::{Bounds, Disc, Moulding, PLATES_PER_BRICK, Point, Side};
use std::ops::Range;

/// What a drum shows from above.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Top {
    /// A wall as thin as its corner bricks.
    Rim,
    /// More than that, so that plates must close the space behind them.
    Lid,
    /// Nothing, since more of the form stands on it.
    Covered,
}

impl Top {
    pub fn of(thickness: Option<i32>) -> Top {
        if thickness == Some(1) { Top::Rim } else { Top::Lid }
    }
}

pub(super) fn round(site: &mut Site, disc: Disc, levels: Range<i32>, top: Top) {
    let Some(radius) = disc.bend.filter(|_| !levels.is_empty()) else { return };
    let top = if disc.width() < 3 && top == Top::Rim { Top::Lid } else { top };
    site.purpose = Purpose::Wall;
    let height = levels.len() as i32;
    // The last plates are left to parts that close the top, or tie the corners to the sides.
    let crown = match (top, height % PLATES_PER_BRICK) {
        (Top::Covered, spare) | (Top::Lid, spare @ 1..) | (Top::Rim, spare @ 2) => spare,
        (_, spare) => height.min(PLATES_PER_BRICK + spare),
    };
    let drum = Drum { disc, radius, crown: levels.end - crown..levels.end, levels };
    if top == Top::Rim {
        drum.lay_corner_bricks(site);
        // Round parts of one stud cannot tie one side to the next.
        if radius == 1 {
            return;
        }
        for room in drum.courses(drum.levels.start..drum.crown.start, PLATES_PER_BRICK) {
            drum.lay_rim(site, room.low.y..room.high.y);
        }
        drum.lay_rim(site, drum.crown.clone());
        return;
    }
    drum.lay_whole(site, PLATES_PER_BRICK, drum.levels.clone());
    // Corner bricks that are not quarters of a circle would look odd among round plates.
    let is_circle = disc.width() == 2 * radius;
    if is_circle
        || site.cells_in(drum.room(drum.levels.clone())).iter().all(|&it| site.is_plain(it))
    {
        drum.lay_whole(site, 1, if is_circle { drum.crown.clone() } else { drum.levels.clone() });
    }
    drum.lay_corner_bricks(site);
    if is_circle {
        drum.lay_whole(site, 1, drum.levels.clone());
    }
    drum.lay_corner_plates(site);
}

struct Drum {
    disc: Disc,
    /// That of its corners.
    radius: i32,
    levels: Range<i32>,
    /// The levels at its top that get no corner bricks.
    crown: Range<i32>,
}

impl Drum {
    fn room(&self, levels: Range<i32>) -> Bounds {
        let Bounds { low, high } = self.disc.bounds;
        Bounds { low: Point { y: levels.start, ..low }, high: Point { y: levels.end, ..high } }
    }

    /// The rooms for parts of a height, one on another.
    fn courses(&self, levels: Range<i32>, height: i32) -> impl Iterator<Item = Bounds> {
        let bottoms = (levels.start..=levels.end - height).step_by(height as usize);
        bottoms.map(move |y| self.room(y..y + height))
    }

    /// The corner parts of a role that fit. The smallest corners are round parts of one stud.
    fn corners(&self, role: &'static str) -> Vec<&'static Moulding> {
        let height = if role == "bend" { PLATES_PER_BRICK } else { 1 };
        let fits = |it: &&Moulding| match self.radius {
            1 => it.size == Point::new(1, height, 1),
            radius => it.measure == radius && 2 * it.size.x <= self.disc.width(),
        };
        Moulding::with_role(if self.radius == 1 { "disc" } else { role }).filter(fits).collect()
    }

    fn lay_whole(&self, site: &mut Site, height: i32, levels: Range<i32>) {
        for room in self.courses(levels, height) {
            for disc in Moulding::with_role("disc").filter(|it| it.size == room.size()) {
                lay_solid(site, Placed::against(room, disc, Side::Front, &[]));
            }
        }
    }

    fn lay_corner_bricks(&self, site: &mut Site) {
        for room in self.courses(self.levels.start..self.crown.start, PLATES_PER_BRICK) {
            for (brick, side) in self.corners("bend").into_iter().flat_map(on_each_side) {
                site.mould(&[Placed::in_corner(room, brick, side)], &[]);
            }
        }
    }

    /// In all the layers that are still plain.
    fn lay_corner_plates(&self, site: &mut Site) {
        let plates = self.corners("lid");
        for room in self.courses(self.levels.clone(), 1) {
            for (plate, side) in plates.iter().copied().flat_map(on_each_side) {
                lay_solid(site, Placed::in_corner(room, plate, side));
            }
        }
    }

    /// A single plain plate on a corner brick would meet too few studs, so between these heights each
    /// corner is all of round parts or all plain.
    fn lay_rim(&self, site: &mut Site, Range { start, end }: Range<i32>) {
        let [tie, brick, coping] = ["tie", "bend", "coping"].map(|it| self.corners(it).pop());
        for side in Side::ALL {
            let at = |part, y| Some(Placed::in_corner(self.room(y..end), part?, side));
            let tied: Option<Vec<Placed>> = (start..end).map(|y| at(tie, y)).collect();
            let plain = match end - start - PLATES_PER_BRICK {
                0 => at(brick, start).map(|brick| vec![brick]),
                1 => [at(brick, start), at(coping, end - 1)].into_iter().collect(),
                _ => None,
            };
            _ = [tied, plain].into_iter().flatten().any(|parts| site.mould(&parts, &[]));
        }
    }
}

fn on_each_side(part: &'static Moulding) -> [(&'static Moulding, Side); 4] {
    Side::ALL.map(|side| (part, side))
}

/// Lays a part unless it would cover some of a tube's hole.
fn lay_solid(site: &mut Site, placed: Placed) {
    if placed.moulding.studs.iter().all(|&own| site.form.contains(placed.cell(own))) {
        site.mould(&[placed], &[]);
    }
}
