//! Slopes over the steps of a cone, a dome, a wedge or a barrel, row by row.

use super::site::{Placed, Purpose, Site};
use crate::cells::footprint;
use crate::shapes::fittings::Fitting;
use crate::shapes::profile::Profile;
use solus_bricks::{Bounds, Contour, Moulding, PLATES_PER_BRICK, Point, Side};

const BRICK: i32 = PLATES_PER_BRICK;

/// A step of one row of columns.
#[derive(Clone, Copy)]
struct Step {
    /// Its outermost top cell.
    nose: Point,
    facing: Side,
    /// In studs.
    run: i32,
    /// In plates.
    rise: i32,
    /// Whether the cell behind it can take the stud of a slope.
    has_back: bool,
}

struct Skin<'a, 'b> {
    site: &'a mut Site<'b>,
    /// The patches of the top that keep their studs.
    kept: Vec<Bounds>,
    is_curved: bool,
    is_round: bool,
}

pub(super) fn lay(site: &mut Site) {
    let form = site.form;
    site.purpose = Purpose::Skin;
    let is_curved = matches!(form.contour, Contour::Dome | Contour::Barrel(_));
    let mut kept = form.studs();
    if is_curved {
        kept = kept
            .into_iter()
            .flat_map(Bounds::cells)
            .filter(|&it| site.is_built_on(it))
            .map(unit)
            .collect();
    }
    let mut skin = Skin { site, kept, is_curved, is_round: form.contour.across().is_none() };
    let tops = footprint(skin.site.between(0, 1)).map(|foot| skin.top(foot));
    let tops = Vec::from_iter(tops.filter(|&top| top.y >= 0 && !skin.is_kept(top)));
    tops.iter().for_each(|&top| skin.lay_hip(top));
    for (&top, facing) in tops.iter().flat_map(|top| Side::ALL.map(|side| (top, side))) {
        if let Some(step) = skin.step(top, facing) {
            skin.lay_step(step);
        }
    }
    tops.iter().for_each(|&top| skin.lay_scrap(top));
}

fn unit(cell: Point) -> Bounds {
    Bounds::new(cell, Point::new(1, 1, 1))
}

fn behind(cell: Point, facing: Side, studs: i32) -> Point {
    let step = facing.step();
    cell - Point::new(step.x * studs, 0, step.z * studs)
}

/// The fitting whose outermost top cell is `nose`.
fn hung_from(nose: Point, profile: Profile, facing: Side) -> Fitting {
    let foot = Point { y: nose.y + 1 - profile.size().y, ..nose };
    Fitting::against(unit(foot), profile, facing, &[facing, facing.turned(3)])
}

impl Skin<'_, '_> {
    /// The highest cell of a column. It is below the box if the column is empty.
    fn top(&self, at: Point) -> Point {
        let is_within = self.site.between(0, 1).contains(Point { y: 0, ..at });
        Point { y: if is_within { self.site.form.column(at).end - 1 } else { -1 }, ..at }
    }

    fn is_kept(&self, top: Point) -> bool {
        self.kept.iter().any(|patch| patch.contains(top))
    }

    /// The studs between a cell and one side of the box.
    fn depth(&self, cell: Point, side: Side) -> i32 {
        let axis = side.axis();
        if side.step()[axis] > 0 { self.site.form.size[axis] - 1 - cell[axis] } else { cell[axis] }
    }

    /// Whether the surface falls to this side there, and to no other.
    fn falls_to(&self, cell: Point, side: Side) -> bool {
        let is_nearer = |other: Side| self.depth(cell, side) < self.depth(cell, other);
        match self.site.form.contour {
            Contour::Wedge(foot) => side == foot,
            Contour::Barrel(along) => side.axis() != along && is_nearer(side.turned(2)),
            _ => (1..4).all(|quarters| is_nearer(side.turned(quarters))),
        }
    }

    /// Whether the top of a column that no slope from the middle reaches is a nook, and not the summit.
    fn is_nook(&self, top: Point) -> bool {
        self.is_round && top.y + 1 < self.site.form.size.y
    }

    fn rise_at(&self, top: Point) -> i32 {
        let tiers = &self.site.form.upper;
        tiers.binary_search_by_key(&(top.y + 1), |tier| tier.top).map_or(0, |at| tiers[at].rise)
    }

    /// The step that begins at this cell, if one does.
    fn step(&self, nose: Point, facing: Side) -> Option<Step> {
        let goes_on = |&studs: &i32| {
            let cell = behind(nose, facing, studs);
            self.top(cell) == cell && self.falls_to(cell, facing) && !self.is_kept(cell)
        };
        if self.top(nose + facing.step()).y >= nose.y || !self.site.is_empty(nose + facing.step()) {
            return None;
        }
        let run = (0..).take_while(goes_on).count() as i32;
        let back = behind(nose, facing, run);
        // A cell that two rows reach goes to the one on its left, which keeps the turns of the form alike.
        let is_own = |other: Side| self.depth(back, facing) < self.depth(back, other);
        let is_free = match self.site.form.contour {
            Contour::Wedge(_) => true,
            _ => is_own(facing.turned(2)) && (!self.is_round || is_own(facing.turned(1))),
        };
        let has_back = (self.top(back).y > nose.y || self.is_kept(back)) && is_free;
        (run > 0).then(|| Step { nose, facing, run, rise: self.rise_at(nose), has_back })
    }

    /// Where two sides meet in a square corner.
    fn lay_hip(&mut self, nose: Point) {
        let rise = self.rise_at(nose);
        for facing in Side::ALL.into_iter().filter(|_| self.is_round) {
            let sideways = facing.turned(3);
            let profiles: &[Profile] = match rise / BRICK {
                0 | 2 => &[],
                1 => &[Profile::Hip, Profile::GentleHip],
                _ => &[Profile::SteepHip],
            };
            for &profile in profiles {
                let hip = hung_from(nose, profile, facing);
                let is_shaped = hip.layer(nose.y).all(|cell| match hip.has_stud(cell) {
                    true => self.top(cell).y > nose.y || self.is_kept(cell),
                    false => self.top(cell) == cell && !self.is_kept(cell),
                });
                if is_shaped && self.depth(nose, facing) == self.depth(nose, sideways) {
                    self.site.fit(hip, &[]);
                }
            }
        }
    }

    /// A step that is both long and high becomes several, with the gentlest outside.
    fn lay_step(&mut self, step: Step) {
        let Step { nose, facing, run, rise, .. } = step;
        // With no cell behind it to hold on to, a row may have nothing but the ground to hold it.
        let is_nook = !step.has_back && self.is_nook(self.top(nose));
        self.site.purpose = if is_nook { Purpose::Nook } else { Purpose::Skin };
        let count = run.min(rise / BRICK).max(1);
        let (mut studs, mut plates) = (0, 0);
        for left in (1..=count).rev() {
            let own_run = (run - studs + left - 1) / left;
            let own_rise =
                if left == 1 { rise - plates } else { (rise - plates) / BRICK / left * BRICK };
            plates += own_rise;
            let nose = Point { y: nose.y - rise + plates, ..behind(nose, facing, studs) };
            let has_back = step.has_back || left > 1;
            self.lay_slope(Step { nose, facing, run: own_run, rise: own_rise, has_back });
            studs += own_run;
        }
    }

    fn lay_slope(&mut self, step: Step) -> bool {
        use Profile::*;
        let Step { nose, facing, run, rise, has_back } = step;
        let columns = (0..run).map(|studs| behind(nose, facing, studs));
        let above = |cell: Point| (cell.y + 1..=self.top(cell).y).map(move |y| Point { y, ..cell });
        let cleared = Vec::from_iter(columns.flat_map(above));
        let profiles: &[Profile] = match run {
            1 if has_back => &[SteepSlope, TallSlope, Slope],
            2 if has_back && !self.is_curved => &[GentleSlope],
            _ => &[],
        };
        let mut low_enough = profiles.iter().filter(|profile| profile.size().y <= rise);
        low_enough.any(|&profile| self.site.fit(hung_from(nose, profile, facing), &cleared))
            || (run == 3 && has_back && !self.is_curved && self.mould("ramp", 4, step, &cleared))
            || (2..=run.min(3)).rev().any(|length| self.mould("curve", length, step, &cleared))
    }

    fn mould(&mut self, role: &str, length: i32, step: Step, cleared: &[Point]) -> bool {
        let Step { nose, facing, rise, .. } = step;
        let along = facing.turned(1).axis();
        // Only where every row is alike may a part be wider than one.
        let is_alike = !self.is_round && cleared.is_empty();
        let room = if is_alike { self.site.form.size[along] - nose[along] } else { 1 };
        // The plate under the back of a curve would be loose, with nothing beneath it.
        let floor = Point { y: nose.y - BRICK, ..behind(nose, facing, length - 1) };
        if role == "curve" && self.is_round && floor.y < 0 && self.site.is_empty(floor) {
            return false;
        }
        let suits = |it: &&Moulding| it.size.x == length && it.size.y <= rise && it.size.z <= room;
        Moulding::with_role(role).filter(suits).any(|part| {
            let foot = Point { y: nose.y + 1 - part.size.y, ..nose };
            let mut placed = Placed::against(unit(foot), part, facing, &[facing]);
            placed.low[along] = nose[along];
            self.site.mould(&[placed], cleared)
        })
    }

    /// Gives a small slope, a tip or a tile to a column that is still plain on top.
    fn lay_scrap(&mut self, top: Point) {
        let is_nook = self.is_nook(top);
        self.site.purpose = if is_nook { Purpose::Nook } else { Purpose::Skin };
        if !self.site.is_plain(top) || self.site.is_built_on(top) && !is_nook {
            return;
        }
        let is_open = |side: &Side| match self.site.form.contour {
            Contour::Wedge(foot) if *side != foot => false,
            Contour::Barrel(along) if side.axis() == along => false,
            _ => self.top(top + side.step()).y < top.y,
        };
        let mut open = Vec::from_iter(Side::ALL.into_iter().filter(is_open));
        open.sort_by_key(|&side| self.depth(top, side));
        let rise = self.rise_at(top);
        let is_between = |side: Side| open.contains(&side.turned(2));
        let choice = match open[..] {
            _ if rise < 2 => None,
            [side, _, _, _] => Some((Profile::Pyramid, side)),
            [side, ..] if is_between(side) => Some((Profile::SmallRidge, side)),
            [side, ..] if self.falls_to(top, side) || !self.is_round => {
                Some((Profile::SmallSlope, side))
            }
            [side, ..] => Some((Profile::Pyramid, side)),
            [] => None,
        };
        // A nook is cut down to about where the true surface is.
        let is_outer = open.first().is_some_and(|&side| self.falls_to(top, side));
        let drop = match is_nook && rise > BRICK {
            true if is_outer => rise - BRICK + i32::from(!self.is_curved),
            true if !self.is_curved && self.lay_rib(top, rise) => return,
            true => rise / BRICK,
            false => 0,
        };
        let nose = Point { y: top.y - drop, ..top };
        let cleared = Vec::from_iter((nose.y + 1..=top.y).map(|y| Point { y, ..top }));
        let tile = (Profile::Tile, open.first().copied().unwrap_or(Side::Front));
        // Tiles need two layers of plates under them, or else the ground.
        let is_held = top.y > 1 || !self.site.is_empty(Point { y: -1, ..top });
        let is_tiled = is_held && (self.is_round || !self.is_curved);
        let mut choices = choice.into_iter().chain(is_tiled.then_some(tile));
        choices.any(|(profile, side)| self.site.fit(hung_from(nose, profile, side), &cleared));
    }

    /// Rounds a column on the diagonal of a steep cone, and ends it in a small cone.
    fn lay_rib(&mut self, top: Point, rise: i32) -> bool {
        let is_slim = |part: &&Moulding| part.size == Point::new(1, BRICK, 1);
        let [tip, brick] = ["cone", "disc"].map(|role| Moulding::with_role(role).find(is_slim));
        // One that is close under the next stage rises almost to that, and keeps its stud clear of it.
        let highest = top.y + 1 - BRICK - if self.site.is_built_on(top) { 1 } else { BRICK };
        let levels = (top.y + 1 - rise..=highest).rev().step_by(BRICK as usize);
        let part = |y: i32| {
            let moulding = if y == highest { tip } else { brick }?;
            Some(Placed { moulding, facing: Side::Front, low: Point { y, ..top } })
        };
        let cleared = Vec::from_iter((highest + BRICK..=top.y).map(|y| Point { y, ..top }));
        let parts: Option<Vec<Placed>> = levels.map(part).collect();
        parts.is_some_and(|parts| !parts.is_empty() && self.site.mould(&parts, &cleared))
    }
}
