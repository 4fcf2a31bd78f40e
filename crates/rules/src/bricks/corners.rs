//! Whether real plates can reach the corners of ground that is one plate thick.
//!
//! Such a plate holds only if something stands on it. A corner needs the widest plates for that,
//! and not every size is made: two that are 4 wide do not fit on a lawn of 7.

use super::bonds::Bonds;
use solus_bricks::{Bounds, Colour, PartSet, Point, Side};
use std::collections::BTreeSet;

/// False only if no way to lay the plates holds every corner of these cells of one row.
pub(super) fn can_be_held(
    row: &BTreeSet<Point>,
    colour: Colour,
    bonds: &Bonds,
    is_covered: impl Fn(Point) -> bool + Copy,
) -> bool {
    let is_ground = |cell: Point| bonds.colour(cell) == Some(colour);
    let is_bare_corner = |&cell: &Point| {
        let ends = |side: Side| !is_ground(cell + side.step());
        let turns = |side: Side| ends(side) && ends(side.turned(1));
        is_ground(cell) && !is_covered(cell) && Side::ALL.into_iter().any(turns)
    };
    let holding = |corner: Point| -> Vec<Bounds> {
        let holds = |plate: &Bounds| plate.cells().all(is_ground) && plate.cells().any(is_covered);
        plates_over(corner, colour).filter(holds).collect()
    };
    let options: Vec<Vec<Bounds>> =
        row.iter().copied().filter(is_bare_corner).map(holding).collect();

    let agree = |one: &Bounds, other: &Bounds| one == other || one.intersection(*other).is_none();
    options.iter().all(|ones| {
        options.iter().all(|others| ones.iter().any(|one| others.iter().any(|it| agree(one, it))))
    })
}

/// Every place for a plate of the colour that has the cell at one of its corners.
fn plates_over(cell: Point, colour: Colour) -> impl Iterator<Item = Bounds> {
    let set = PartSet::Common;
    // Another colour stands in for one that cannot fill a shape.
    let plates = set.parts().filter(move |part| {
        part.size.y == 1 && (set.offers(part, colour) || !set.fills_with(colour))
    });
    let sizes = plates.flat_map(|part| [part.size, Point::new(part.size.z, 1, part.size.x)]);
    sizes.flat_map(move |size| {
        let [x, z] = [size.x - 1, size.z - 1];
        [(0, 0), (x, 0), (0, z), (x, z)].map(|(x, z)| Bounds::new(cell - Point::new(x, 0, z), size))
    })
}
