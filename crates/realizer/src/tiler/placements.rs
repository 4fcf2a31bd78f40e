//! The pieces that could be laid in a window.
//!
//! A large window would have too many, so its pieces keep to a lattice: the edges of those laid
//! now, and lines at an even step between them. The boxes of the lattice are the blocks to cover.

use super::region::{Region, Segment};
use super::window::{Moves, WindowLimits};
use crate::cells::footprint;
use crate::fractional::MOST_PLACEMENTS;
use crate::layout::Layout;
use rustc_hash::FxHashSet;
use solus_bricks::{Axis, Bounds, PLATES_PER_BRICK, Point};

/// The distances between lines that are tried, in studs.
const STEPS: [i32; 4] = [1, 2, 4, 8];
/// Every stud of a fine window is a row of the simplex, whose time grows with their cube.
const MOST_FINE_STUDS: usize = 1100;

/// No plain part is longer, in studs.
const LONGEST_PART: usize = 16;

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

/// The finest lattice that has few enough placements for the limits, with those placements.
pub(super) fn within(
    layout: &Layout,
    region: &Region,
    laid: &[Bounds],
    limits: WindowLimits,
) -> Option<(Lattice, Vec<Bounds>)> {
    if limits.moves == Moves::Fine {
        return held_by_studs(layout, region, laid);
    }
    let plates =
        laid.iter().filter(|piece| piece.size().y == 1).flat_map(|&piece| footprint(piece));
    let plated: FxHashSet<(i32, i32)> = plates.map(|at| (at.x, at.z)).collect();
    let allowed = |piece: Bounds| {
        limits.moves != Moves::Courses
            || piece.size().y == PLATES_PER_BRICK
            || footprint(piece).all(|at| plated.contains(&(at.x, at.z)))
    };
    STEPS.into_iter().find_map(|step| {
        let lattice = Lattice::new(region.bounds, laid, step);
        on_lattice(layout, region, &lattice, limits.placements, allowed)
            .map(|found| (lattice, found))
    })
}

/// The placements laid now, and all that a stud would hold. If those cannot reach every stud, a
/// loose piece is certain, and only the ones laid now are returned.
fn held_by_studs(
    layout: &Layout,
    region: &Region,
    laid: &[Bounds],
) -> Option<(Lattice, Vec<Bounds>)> {
    if region.segments.len() > MOST_FINE_STUDS {
        return None;
    }
    let mut placements = all(layout, region)?;
    placements.retain(|&piece| region.segments_of(piece, 0).any(Segment::is_held));
    let mut reached = vec![false; region.segments.len()];
    let studs = placements.iter().flat_map(|&piece| footprint(piece));
    for segment in studs.filter_map(|at| region.segment(at.x, 0, at.z)) {
        reached[segment] = true;
    }
    if reached.contains(&false) {
        placements.clear();
    }
    placements.extend(laid);
    placements.sort_unstable();
    placements.dedup();
    Some((Lattice::new(region.bounds, &[], 1), placements))
}

/// Every placement, unless they would not fit in memory.
pub(super) fn all(layout: &Layout, region: &Region) -> Option<Vec<Bounds>> {
    on_lattice(layout, region, &Lattice::new(region.bounds, &[], 1), MOST_PLACEMENTS, |_| true)
}

fn on_lattice(
    layout: &Layout,
    region: &Region,
    lattice: &Lattice,
    most: usize,
    allowed: impl Fn(Bounds) -> bool,
) -> Option<Vec<Bounds>> {
    // For each segment, how many follow it without a gap along x.
    let mut lengths = vec![1; region.segments.len()];
    for index in (1..region.segments.len()).rev() {
        if region.segments[index - 1].foot + Point::new(1, 0, 0) == region.segments[index].foot {
            lengths[index - 1] += lengths[index];
        }
    }
    let mut found = Vec::new();
    let mut here = Vec::new();
    for segment in region.segments.iter().filter(|segment| lattice.has(segment.foot)) {
        for height in [PLATES_PER_BRICK, 1] {
            starting_at(layout, region, &lengths, lattice, segment.foot, height, &mut here);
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
    region: &Region,
    lengths: &[i32],
    lattice: &Lattice,
    foot: Point,
    height: i32,
    found: &mut Vec<Bounds>,
) {
    let Ok(top) = region.levels.binary_search(&(foot.y + height)) else { return };
    let levels = region.level(foot.y)..top;
    // How long a piece can be along x, for each extent along z.
    let mut room = [0; LONGEST_PART];
    let mut least = i32::MAX;
    for (longest, z) in room.iter_mut().zip(foot.z..) {
        let length = |level| region.segment(foot.x, level, z).map_or(0, |segment| lengths[segment]);
        least = levels.clone().map(length).fold(least, i32::min);
        *longest = least;
        if least == 0 {
            break;
        }
    }
    let palette = &layout.columns.palette;
    let paint = |piece| match palette.is_mixed() {
        true => region.paint(piece),
        false => Some(region.segments[0].paint),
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

#[cfg(test)]
mod tests {
    use super::*;
    use solus_bricks::PartSet;

    #[test]
    fn no_part_of_the_catalogue_is_too_long_to_be_placed() {
        assert!(PartSet::Common.parts().all(|part| part.size.x as usize <= LONGEST_PART));
    }
}
