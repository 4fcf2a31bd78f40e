//! Prices that make a window lay a stronger bond: they say where no piece should end.

use crate::cells::{UP, footprint, rim};
use crate::layout::{Id, Layout};
use crate::search::PIECE;
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::{Axis, Bounds, Point, Side};

/// The share of a seam's price, in hundredths, at each distance from where it would be worst. A
/// longer lap holds with more studs, and each of those on a longer lever.
const BY_DISTANCE: [i32; 4] = [100, 50, 22, 8];
/// What one cell's side costs on the widest crack.
const ON_CRACK: f64 = 1.5 * PIECE as f64;
/// More than the plates that any brick takes.
const BRICK: i32 = 12 * PIECE;

#[derive(Clone, Debug, Default)]
pub(super) struct Bracing {
    /// The price of a seam between a cell and the next along an axis, for the piece on each side.
    seams: FxHashMap<(Point, Axis), i32>,
    /// Whether bricks are to give way to plates, which can cross within one course.
    in_plates: bool,
}

impl Bracing {
    /// Asks for plates in the place of bricks.
    pub fn in_plates() -> Bracing {
        Bracing { in_plates: true, ..Bracing::default() }
    }

    /// Asks that these pieces of one layer end far from the seams of the rows above and below.
    pub fn of_laps(layout: &Layout, pieces: &[Id], seam_price: i32) -> Bracing {
        let mut seams = FxHashSet::default();
        for piece in pieces.iter().filter_map(|&id| layout.piece(id)) {
            let sides = footprint(piece).flat_map(|foot| Side::ALL.map(|side| (foot, side)));
            for (foot, side) in sides.filter(|it| layout.owner(it.0 + it.1.step()).is_some()) {
                let top = Point { y: piece.high.y - 1, ..foot };
                for (cell, beyond) in [(foot, foot - UP), (top, top + UP)] {
                    let [near, far] = [beyond, beyond + side.step()].map(|at| layout.owner(at));
                    if near.is_some() && near != far {
                        seams.insert((seam(cell, side), beyond.y));
                    }
                }
            }
        }
        let mut bracing = Bracing::default();
        seams.into_iter().for_each(|(seam, _)| bracing.add(seam, seam_price));
        bracing
    }

    /// What a placement costs more.
    pub fn price(&self, piece: Bounds) -> i32 {
        let rows = 0..piece.size().y;
        let sides = rim(piece).flat_map(|(foot, side)| {
            rows.clone().map(move |row| seam(foot + Point::new(0, row, 0), side))
        });
        let seams: i32 = sides.filter_map(|seam| self.seams.get(&seam)).sum();
        seams + if self.in_plates && piece.size().y > 1 { BRICK } else { 0 }
    }

    /// Asks for pieces across the face between two that come apart, by a share of the widest crack.
    pub fn add_crack(&mut self, [own, other]: [Bounds; 2], share: f64) {
        for side in Side::ALL {
            let facing = other.shifted(side.turned(2).step()).intersection(own);
            for cell in facing.into_iter().flat_map(Bounds::cells) {
                self.add(seam(cell, side), (ON_CRACK * share) as i32);
            }
        }
    }

    fn add(&mut self, (cell, axis): (Point, Axis), price: i32) {
        let farthest = BY_DISTANCE.len() as i32 - 1;
        for distance in -farthest..=farthest {
            let mut at = cell;
            at[axis] += distance;
            let share = BY_DISTANCE[distance.unsigned_abs() as usize];
            *self.seams.entry((at, axis)).or_default() += price * share / 100;
        }
    }
}

/// The side of a cell, named by the lower of the two cells that share it.
fn seam(cell: Point, side: Side) -> (Point, Axis) {
    (cell.min(cell + side.step()), side.axis())
}
