//! The cone parts and dome parts that make a whole top, or a whole stage of one.

use super::drums::{self, Top};
use super::site::{Placed, Purpose, Site};
use solus_bricks::{Bounds, Contour, Disc, Moulding, Point, Side};
use std::cmp::Reverse;

/// Parts that make one round cap, from a height up.
type Cap = Vec<Placed>;

pub(super) fn cone(site: &mut Site) {
    let form = site.form;
    let width = form.size.x;
    let flat = match form.contour {
        Contour::Cone { top: Some(top) } => width - (width - top).max(0) / 2 * 2,
        _ => 0,
    };
    let width_of = |number: usize| form.upper.get(number).map_or(flat, |it| width - 2 * it.inset);
    let mut parts =
        Vec::from_iter(Moulding::with_role("halfCone").chain(Moulding::with_role("cone")));
    parts.sort_by_key(|part| Reverse(part.size.y));
    for (number, tier) in form.upper.iter().enumerate() {
        let bottom = number.checked_sub(1).map_or(0, |below| form.upper[below].top);
        // A part may stand for several tiers, and leave some of the lowest one upright.
        let mut lay = |part: &'static Moulding| {
            let last = (number..form.upper.len()).find(|&it| width_of(it + 1) <= part.measure)?;
            let top = form.upper[last].top;
            let room = site.between(top - part.size.y, top);
            let fits =
                width_of(last + 1) == part.measure && (bottom..tier.top).contains(&room.low.y);
            let whole = vec![Placed::against(room, part, Side::Front, &[])];
            let cap = if part.size.x == part.size.z { whole } else { halves(room, part) };
            (fits && lay_cap(site, room, &cap)).then_some(room.low.y)
        };
        let is_as_wide = |part: &&Moulding| form.size.z == width && part.size.z == width_of(number);
        let foot = parts.iter().copied().filter(is_as_wide).find_map(&mut lay);
        let upright = foot.unwrap_or(if width_of(number) == flat { tier.top } else { bottom });
        let top = if upright == tier.top { Top::Lid } else { Top::Covered };
        drums::round(site, wall_of(form.disc(tier.inset)), bottom..upright, top);
    }
}

pub(super) fn dome(site: &mut Site) {
    let form = site.form;
    let Some(lowest) = form.upper.first() else { return };
    let mut caps = if form.size.x == form.size.z { dome_caps(site) } else { Vec::new() };
    let foot = |cap: &Cap| cap.iter().map(|part| part.low.y).fold(form.size.y, i32::min);
    caps.retain(|cap| (0..=lowest.top).contains(&foot(cap)));
    caps.sort_by_key(foot);
    let laid = caps.iter().find(|cap| lay_cap(site, site.between(foot(cap), form.size.y), cap));
    // Slopes need studs under them, where a cap needs only a rim.
    let (upright, top) = match laid {
        Some(cap) => (foot(cap), Top::Covered),
        None => (lowest.top - lowest.rise, Top::Lid),
    };
    drums::round(site, form.disc(0), 0..upright, top);
}

fn dome_caps(site: &Site) -> Vec<Cap> {
    let Point { x: width, y: height, .. } = site.form.size;
    let under = |top: i32, part: &Moulding| site.between(top - part.size.y, top);
    let centred = |top, part| Placed::against(under(top, part), part, Side::Front, &[]);
    let quarters =
        |top, part| Side::ALL.map(|side| Placed::in_corner(under(top, part), part, side));
    let as_wide =
        |role, share| Moulding::with_role(role).filter(move |it| share * it.size.x == width);
    let mut caps = Vec::from_iter(as_wide("dome", 1).map(|part| vec![centred(height, part)]));
    let boss = Moulding::with_role("disc").find(|it| it.size == Point::new(2, 1, 2));
    for part in as_wide("quarterDome", 2) {
        // A round plate on top ties the quarters together.
        if let Some(boss) = boss.filter(|_| !part.studs.is_empty()) {
            caps.push(
                quarters(height - 1, part).into_iter().chain([centred(height, boss)]).collect(),
            );
        }
        caps.push(quarters(height, part).to_vec());
    }
    for dish in as_wide("dish", 1).filter(|dish| dish.size.y < height) {
        // Its rim rests on a ring of tiles.
        for tile in as_wide("coping", 2) {
            let ring = quarters(height - dish.size.y + 1, tile);
            caps.push(ring.into_iter().chain([centred(height, dish)]).collect());
        }
    }
    caps
}

fn halves(room: Bounds, part: &'static Moulding) -> Cap {
    let half = |side: Side| {
        let mut placed = Placed::against(room, part, side, &[]);
        placed.low.x = room.size().x / 2 - if side == Side::Rear { part.size.x } else { 0 };
        placed
    };
    vec![half(Side::Front), half(Side::Rear)]
}

/// Puts a cap in the place of all that the form has in `room`.
fn lay_cap(site: &mut Site, room: Bounds, cap: &[Placed]) -> bool {
    site.purpose = Purpose::Cap;
    site.mould(cap, &site.cells_in(room))
}

/// The disc with round corners, if they give it the same cells.
fn wall_of(disc: Disc) -> Disc {
    let wall = Disc { bend: Disc::of_wall(disc.bounds.size()).bend, ..disc };
    if wall.margin(0) == disc.margin(0) { wall } else { disc }
}
