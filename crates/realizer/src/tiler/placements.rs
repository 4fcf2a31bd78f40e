//! The pieces that could be laid in a window.
//!
//! A large window would have too many, so its pieces keep to a lattice: the edges of those laid
//! now, and lines at an even step between them. The boxes of the lattice are the blocks to cover.

use super::patch::{Patch, Unit};
use super::window::{Freedom, Scope};
use crate::blueprint::footprint;
use crate::fractional::MOST_PLACEMENTS;
use crate::layout::Layout;
use rustc_hash::FxHashSet;
use solus_bricks::{Axis, Bounds, PLATES_PER_BRICK, Point};

const STEPS: [i32; 4] = [1, 2, 4, 8];
/// Every stud of a fine window is a row of the simplex, whose time grows with their cube.
const MOST_FINE_STUDS: usize = 1100;

pub(super) struct Lattice {
    low: Point,
    /// For x and for z: whether there is a line at each distance from `low`.
    lines: [Vec<bool>; 2],
}

impl Lattice {
    fn new(bounds: Bounds, laid: &[Bounds], step: i32) -> Lattice {
        let lines = [(Axis::X, Axis::Z), (Axis::Z, Axis::X)].map(|(axis, along)| {
            let mut lines = vec![false; bounds.size()[axis] as usize + 1];
            let mut lengths = vec![0; step as usize];
            for piece in laid {
                for edge in [piece.low[axis], piece.high[axis]].map(|at| at - bounds.low[axis]) {
                    lines[edge as usize] = true;
                    lengths[(edge % step) as usize] += piece.size()[along];
                }
            }
            let commonest = (0..lengths.len()).max_by_key(|&offset| lengths[offset]).unwrap_or(0);
            lines.iter_mut().skip(commonest).step_by(step as usize).for_each(|line| *line = true);
            lines
        });
        Lattice { low: bounds.low, lines }
    }

    /// Whether two lines cross at this corner.
    pub fn has(&self, corner: Point) -> bool {
        let at = corner - self.low;
        self.lines[0].get(at.x as usize) == Some(&true)
            && self.lines[1].get(at.z as usize) == Some(&true)
    }
}

/// The finest lattice that has few enough placements for the scope, with those placements.
pub(super) fn within(
    layout: &Layout,
    patch: &Patch,
    laid: &[Bounds],
    scope: Scope,
) -> Option<(Lattice, Vec<Bounds>)> {
    if scope.freedom == Freedom::Fine {
        return held(layout, patch, laid);
    }
    let plates =
        laid.iter().filter(|piece| piece.size().y == 1).flat_map(|&piece| footprint(piece));
    let plated: FxHashSet<(i32, i32)> = plates.map(|at| (at.x, at.z)).collect();
    let allowed = |piece: Bounds| {
        scope.freedom != Freedom::Courses
            || piece.size().y == PLATES_PER_BRICK
            || footprint(piece).all(|at| plated.contains(&(at.x, at.z)))
    };
    STEPS.into_iter().find_map(|step| {
        let lattice = Lattice::new(patch.bounds, laid, step);
        on(layout, patch, &lattice, scope.placements, allowed).map(|found| (lattice, found))
    })
}

/// The placements laid now, and all that a stud would hold. If those cannot reach every stud, a
/// loose piece is certain, and only the ones laid now are returned.
fn held(layout: &Layout, patch: &Patch, laid: &[Bounds]) -> Option<(Lattice, Vec<Bounds>)> {
    let mut placements = (patch.units.len() <= MOST_FINE_STUDS).then(|| all(layout, patch))??;
    placements.retain(|&piece| patch.units_of(piece, 0).any(Unit::is_held));
    let mut reached = vec![false; patch.units.len()];
    for unit in placements
        .iter()
        .flat_map(|&piece| footprint(piece))
        .filter_map(|at| patch.unit(at.x, 0, at.z))
    {
        reached[unit] = true;
    }
    if reached.contains(&false) {
        placements.clear();
    }
    placements.extend(laid);
    placements.sort_unstable();
    placements.dedup();
    Some((Lattice::new(patch.bounds, &[], 1), placements))
}

/// Every placement, unless they would not fit in memory.
pub(super) fn all(layout: &Layout, patch: &Patch) -> Option<Vec<Bounds>> {
    on(layout, patch, &Lattice::new(patch.bounds, &[], 1), MOST_PLACEMENTS, |_| true)
}

fn on(
    layout: &Layout,
    patch: &Patch,
    lattice: &Lattice,
    most: usize,
    allowed: impl Fn(Bounds) -> bool,
) -> Option<Vec<Bounds>> {
    // For each unit, how many follow it without a gap along x.
    let mut lengths = vec![1; patch.units.len()];
    for index in (1..patch.units.len()).rev() {
        if patch.units[index - 1].foot + Point::new(1, 0, 0) == patch.units[index].foot {
            lengths[index - 1] += lengths[index];
        }
    }
    let (mut found, mut here) = (Vec::new(), Vec::new());
    for unit in patch.units.iter().filter(|unit| lattice.has(unit.foot)) {
        for height in [PLATES_PER_BRICK, 1] {
            starting_at(layout, patch, &lengths, lattice, unit.foot, height, &mut here);
        }
        found.extend(here.drain(..).filter(|&piece| allowed(piece)));
        if found.len() > most {
            return None;
        }
    }
    Some(found)
}

fn starting_at(
    layout: &Layout,
    patch: &Patch,
    lengths: &[i32],
    lattice: &Lattice,
    foot: Point,
    height: i32,
    found: &mut Vec<Bounds>,
) {
    let Ok(top) = patch.levels.binary_search(&(foot.y + height)) else { return };
    let levels = patch.level(foot.y)..top;
    // How long a piece can be along x, for each extent along z.
    let mut room = [0; 16];
    let mut least = i32::MAX;
    for (longest, z) in room.iter_mut().zip(foot.z..) {
        let length = |level| patch.unit(foot.x, level, z).map_or(0, |unit| lengths[unit]);
        least = levels.clone().map(length).fold(least, i32::min);
        *longest = least;
        if least == 0 {
            break;
        }
    }
    let palette = &layout.site.palette;
    let paint = |piece| match palette.is_mixed() {
        true => patch.paint(piece),
        false => Some(patch.units[0].paint),
    };
    for size in palette.sizes(height) {
        let piece = Bounds::new(foot, size.extent);
        if room.get(size.extent.z as usize - 1).is_some_and(|&longest| size.extent.x <= longest)
            && lattice.has(piece.high)
            && paint(piece).is_some_and(|paint| size.comes_in(paint))
        {
            found.push(piece);
        }
    }
}
