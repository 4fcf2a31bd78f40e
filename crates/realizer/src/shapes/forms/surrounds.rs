//! Makes a round wall flat around the doors and windows that are set in it.

use super::site::Site;
use solus_bricks::{Bounds, PLATES_PER_BRICK, Point, Side};

/// `holes` are the boxes that are cut out of the drum.
pub(super) fn build(site: &mut Site, thickness: Option<i32>, holes: &[Bounds]) {
    let whole = site.between(0, site.form.size.y);
    let corner = site.form.corner().unwrap_or(0);
    let holes = Vec::from_iter(holes.iter().map(|it| it.shifted(Point::default() - site.origin)));
    for (&hole, side) in holes.iter().flat_map(|hole| Side::ALL.map(|side| (hole, side))) {
        let (outward, along) = (side.axis(), side.turned(1).axis());
        let mut face = hole;
        face.low[outward] = if side.step()[outward] > 0 { whole.high[outward] - 1 } else { 0 };
        face.high[outward] = face.low[outward] + 1;
        let is_set_in = hole.contains(face.low)
            && corner <= hole.low[along]
            && hole.high[along] <= whole.high[along] - corner;
        if !is_set_in {
            continue;
        }
        let inward = |from: Point| {
            let cells = std::iter::successors(Some(from), move |&cell| Some(cell - side.step()));
            cells.take(whole.size()[outward] as usize / 2)
        };
        let form = site.form;
        let recess = |from: Point| inward(from).take_while(|&cell| !form.contains(cell));

        // Jambs, and where the wall falls back behind the hole itself, a sill and a lintel too.
        let mut frame = face;
        frame.low[along] -= 1;
        frame.high[along] += 1;
        if face.cells().any(|cell| !form.contains(cell)) {
            frame.low.y = (hole.low.y - 1).max(0) / PLATES_PER_BRICK * PLATES_PER_BRICK;
            frame.high.y =
                whole.high.y.min((hole.high.y / PLATES_PER_BRICK + 1) * PLATES_PER_BRICK);
        }
        for cell in frame.cells().filter(|&cell| !face.contains(cell)).flat_map(recess) {
            if !holes.iter().any(|hole| hole.contains(cell)) {
                site.add(cell);
            }
        }

        // What is as deep as the wall goes right through it, even where the wall curves in behind.
        if thickness.is_some_and(|thickness| hole.size()[outward] >= thickness) {
            for from in face.cells() {
                let behind = Vec::from_iter(inward(from).skip(recess(from).count()));
                let wall = behind.iter().position(|&cell| !form.contains(cell)).unwrap_or(0);
                behind[..wall].iter().for_each(|&cell| site.remove(cell));
            }
        }
    }
}
