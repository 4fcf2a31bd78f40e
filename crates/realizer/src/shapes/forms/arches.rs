//! Round arches: real ones where the span has them, and else courses of inverted slopes.

use super::site::{Placed, Site};
use crate::shapes::fittings::Fitting;
use crate::shapes::profile::Profile;
use solus_bricks::{Axis, Bounds, Construction, Moulding, PLATES_PER_BRICK, Point, Side};

pub(super) fn turn(site: &mut Site, passage: Axis) {
    let size = site.form.size;
    let across = Construction::across(passage);
    let sides = Vec::from_iter(Side::ALL.into_iter().filter(|side| side.axis() == across));
    for at in 0..size[passage] {
        let mut slice = site.between(0, size.y);
        (slice.low[passage], slice.high[passage]) = (at, at + 1);
        slice.low[across] = site.form.pier() - 1;
        slice.high[across] -= slice.low[across];
        let span = slice.size()[across];
        let under = |deck: i32, part: &Moulding| Bounds {
            low: Point { y: size.y - deck - part.size.y, ..slice.low },
            ..slice
        };
        let is_low_enough = |part: &&Moulding| part.size.y <= size.y;
        let wholes = Moulding::with_role("arch").filter(|it| it.size.x == span);
        // The plates that are spare go on top, so that the piers are whole bricks.
        let wholes = wholes.filter(is_low_enough).map(|part| {
            vec![Placed::against(under(size.y % PLATES_PER_BRICK, part), part, sides[0], &[])]
        });
        let halves = Moulding::with_role("halfArch").filter(|it| it.size.x == span / 2);
        // A plate or two must lie across both halves.
        let halves = halves.filter(is_low_enough).map(|part| {
            let room = under((size.y - part.size.y).min(1), part);
            sides.iter().map(|&side| Placed::against(room, part, side, &[side.turned(2)])).collect()
        });
        if !wholes.chain(halves).any(|arch| site.mould(&arch, &beneath(site, &arch))) {
            sides.iter().for_each(|&side| corbel(site, slice, side));
        }
    }
}

/// The cells of the form that would hang in the opening of an arch.
fn beneath(site: &Site, arch: &[Placed]) -> Vec<Point> {
    let cells = arch.iter().flat_map(|part| part.moulding.cells.iter().map(|&own| part.cell(own)));
    let in_span = cells.filter(|&cell| !site.form.is_pier(cell));
    let column =
        |cell: Point| (site.form.column(cell).start..cell.y).map(move |y| Point { y, ..cell });
    in_span.flat_map(column).collect()
}

/// Puts an inverted slope on each step of one side of a slice.
fn corbel(site: &mut Site, slice: Bounds, facing: Side) {
    for foot in Bounds::new(slice.low, Point { y: 1, ..slice.size() }).cells() {
        let nose = Point { y: site.form.column(foot).start, ..foot };
        let ahead = foot + facing.step();
        let rise = site.form.column(ahead).start - nose.y;
        let steepest = [Profile::SteepFlare, Profile::Flare].into_iter();
        if slice.contains(ahead) && !site.form.is_pier(foot) {
            let column = Bounds::new(nose, Point::new(1, 1, 1));
            let fitting = |profile| Fitting::against(column, profile, facing, &[facing]);
            let mut low_enough = steepest.filter(|profile| profile.size().y <= rise);
            low_enough.any(|profile| site.fit(fitting(profile), &[]));
        }
    }
}
