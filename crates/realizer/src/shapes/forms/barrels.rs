//! The round top and the belly of a cylinder that lies on its side.

use super::site::{Placed, Site};
use crate::cells::UP;
use crate::shapes::fittings::Fitting;
use crate::shapes::profile::Profile;
use solus_bricks::{Axis, Bounds, Construction, Moulding, PLATES_PER_BRICK, Point, Side};

/// More studs than this between its shoulders would make a barrel a box.
const WIDEST_FLAT: i32 = 2;

pub(super) fn round(site: &mut Site, along: Axis) {
    let form = site.form;
    let across = Construction::across(along);
    let width = form.size[across];
    let sides = Vec::from_iter(Side::ALL.into_iter().filter(|side| side.axis() == across));
    let edge = form.column(Point::default());
    let suits = |part: &&Moulding| (edge.start..=edge.end).contains(&(form.size.y - part.size.y));
    let wholes = Moulding::with_role("barrel").filter(|it| it.size.x == width);
    let is_near = |part: &&Moulding| (0..=WIDEST_FLAT).contains(&(width - 2 * part.size.x));
    for part in wholes.chain(Moulding::with_role("shoulder").filter(is_near)).filter(suits) {
        for &side in &sides {
            lay_row(site, site.between(form.size.y - part.size.y, form.size.y), part, side);
        }
    }
    for (number, tier) in form.lower.iter().enumerate().filter(|(_, it)| 2 * it.inset + 4 <= width)
    {
        let mut room = site.between(0, form.size.y);
        room.low[across] = tier.inset;
        room.high[across] = width - tier.inset;
        room.low.y = form.column(room.low).start;
        // A curve starts too low to clear the studs of what the barrel lies on.
        let floor = Bounds { low: room.low - UP, high: Point { y: room.low.y, ..room.high } };
        let is_keel = number + 1 == form.lower.len();
        for &side in &sides {
            let edge = Fitting::row(floor, Profile::Tile, side, 0).map(|it| it.bounds.low);
            if is_keel && tier.rise > 1 && Vec::from_iter(edge).iter().all(|&it| site.is_empty(it))
            {
                Moulding::with_role("belly").for_each(|part| lay_row(site, room, part, side));
            }
            for flare in Fitting::row(room, Profile::Flare, side, 0) {
                _ = tier.rise >= PLATES_PER_BRICK && site.fit(flare, &[]);
            }
        }
    }
}

/// Lays as many of a part as fit along one side of `room`.
fn lay_row(site: &mut Site, room: Bounds, part: &'static Moulding, side: Side) {
    let along = side.turned(1).axis();
    let mut placed = Placed::against(room, part, side, &[side]);
    for at in room.low[along]..=room.high[along] - part.size.z {
        placed.low[along] = at;
        site.mould(&[placed], &[]);
    }
}
