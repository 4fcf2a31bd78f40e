//! The cells of the round shapes, and of the others whose outline follows from their size.
//!
//! The sketcher and the realizer both work from these cells. Plain bricks could fill them exactly,
//! and round parts take their place only where that loses no joint.

mod disc;
mod ring;
mod tiers;

pub use disc::Disc;
pub use tiers::Tier;

use crate::{Axis, Bounds, PLATES_PER_BRICK, Point, Side};
use ring::Ring;
use std::ops::Range;

/// The most steps that a slope or a curve counts as in placement.
const MOST_STEPS: i32 = 6;
/// A narrower dome is one part, with no stud on the grid.
const NARROWEST_STUDDED_DOME: i32 = 5;

/// The outline of a [`Form`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contour {
    /// Upright and round.
    Drum {
        /// That of its wall, if it is hollow.
        thickness: Option<i32>,
    },
    /// A cylinder along a level axis.
    Barrel(Axis),
    /// Round, and narrowing in a straight line.
    Cone {
        /// The least width of its top, if that is flat.
        top: Option<i32>,
    },
    /// Round, and narrowing in a curve.
    Dome,
    /// A slope down to this side.
    Wedge(Side),
    /// Steps down to this side.
    Stairs(Side),
    /// An arch over a passage along this axis.
    Arch(Axis),
}

impl Contour {
    /// Whether the size along an axis changes it by more than stretching it.
    pub fn depends_on(self, axis: Axis) -> bool {
        match self {
            Contour::Drum { .. } => axis != Axis::Y,
            Contour::Cone { .. } | Contour::Dome => true,
            Contour::Barrel(along) | Contour::Arch(along) => axis != along,
            Contour::Wedge(foot) | Contour::Stairs(foot) => axis != foot.turned(1).axis(),
        }
    }

    /// The level axis along which its height changes, if there is only one.
    pub fn across(self) -> Option<Axis> {
        let mut level = [Axis::X, Axis::Z].into_iter().filter(|&axis| self.depends_on(axis));
        level.next().filter(|_| level.next().is_none())
    }
}

/// A contour in a box at the origin. Each of its columns is one unbroken run of cells.
#[derive(Clone, Debug)]
pub struct Form {
    /// Its outline.
    pub contour: Contour,
    /// The size of its box.
    pub size: Point,
    /// The steps of its top, from the outside in.
    pub upper: Vec<Tier>,
    /// Those of a barrel's underside, measured down from its middle, or of an arch's opening.
    pub lower: Vec<Tier>,
}

impl Form {
    /// The contour in a box of this size.
    pub fn new(contour: Contour, size: Point) -> Form {
        let width = contour.across().map_or(size.x.min(size.z), |axis| size[axis]);
        let mut form = Form { contour, size, upper: Vec::new(), lower: Vec::new() };
        match contour {
            Contour::Drum { .. } | Contour::Stairs(_) => {}
            Contour::Cone { top: None } => form.upper = tiers::pointed(width, size.y),
            Contour::Cone { top: Some(top) } => {
                form.upper = tiers::straight(((width - top) / 2).max(0), size.y, false);
            }
            Contour::Wedge(_) => form.upper = tiers::straight(width - 1, size.y, false),
            Contour::Dome => {
                let cap = size.y.min(half_in_plates(width));
                form.upper = tiers::curved(width, size.y - cap, cap, 0);
                // It starts out upright.
                form.upper[0].rise = form.upper[0].rise.min(PLATES_PER_BRICK);
            }
            Contour::Barrel(_) => {
                let belly = (size.y / 2).min(size.y - PLATES_PER_BRICK).max(0);
                form.upper = tiers::curved(width, belly, size.y - belly, 0);
                form.lower = tiers::curved(width, 0, belly, 0);
            }
            Contour::Arch(_) => {
                let opening = width - 2 * form.pier();
                let apex = size.y - (width / 3).clamp(2, PLATES_PER_BRICK).min(size.y / 2).max(1);
                let rise = apex.min(half_in_plates(opening));
                form.lower = tiers::curved(opening.max(1), apex - rise, rise, 2);
            }
        }
        form
    }

    /// The heights of its cells over one stud.
    pub fn column(&self, at: Point) -> Range<i32> {
        let depth = self.depth(at);
        let reaches = |tier: &Tier| tier.inset <= depth;
        match self.contour {
            Contour::Drum { .. } => 0..if self.base().contains(at) { self.size.y } else { 0 },
            Contour::Cone { .. } | Contour::Dome => {
                0..tiers::height(&self.upper, |tier| self.disc(tier.inset).contains(at))
            }
            Contour::Wedge(_) => 0..tiers::height(&self.upper, reaches),
            Contour::Stairs(foot) => {
                let [height, length] = [self.size.y, self.size[foot.axis()]].map(i64::from);
                0..((i64::from(depth + 1) * height + length - 1) / length) as i32
            }
            Contour::Barrel(_) => {
                let belly = self.lower.last().map_or(0, |tier| tier.top);
                belly - tiers::height(&self.lower, reaches)..tiers::height(&self.upper, reaches)
            }
            Contour::Arch(_) if self.is_pier(at) => 0..self.size.y,
            Contour::Arch(_) => {
                // The opening is at least a plate high beside each pier.
                let springing = self.lower.first().map_or(0, |tier| tier.top - tier.rise).max(1);
                let open = tiers::height(&self.lower, |tier| tier.inset + self.pier() <= depth);
                open.max(springing)..self.size.y
            }
        }
    }

    /// Whether a cell of its box is filled.
    pub fn contains(&self, cell: Point) -> bool {
        self.column(cell).contains(&cell.y)
    }

    /// The outline of a round form, so many studs in from that of its base.
    pub fn disc(&self, inset: i32) -> Disc {
        if inset == 0 { Disc::of_wall(self.size) } else { Disc::within(self.size, inset) }
    }

    /// Whether a column is in a pier of an arch.
    pub fn is_pier(&self, at: Point) -> bool {
        self.depth(at) < self.pier()
    }

    /// The width of each pier of an arch. Up to a point they grow so that the widest arch parts fit.
    pub fn pier(&self) -> i32 {
        match self.contour.across().map_or(0, |across| self.size[across]) {
            ..=12 => 1,
            width @ ..=16 => (width - 9) / 2,
            width => (width + 5) / 10,
        }
    }

    /// A few boxes that hold all its cells, and do not overlap.
    pub fn cover(&self) -> Vec<Bounds> {
        if let Some(across) = self.contour.across() {
            return self.slices(across);
        }
        let up_to = |mut bounds: Bounds, levels: Range<i32>| {
            (bounds.low.y, bounds.high.y) = (levels.start, levels.end);
            bounds
        };
        let stride = self.upper.len().div_ceil(MOST_STEPS as usize).max(1);
        let mut steps = self.upper.chunks(stride).map(|it| (it[0].inset, it[it.len() - 1].top));
        let mut bottom = steps.next().map_or(self.size.y, |(_, top)| top);
        let mut cover = Vec::from_iter(self.base().cover().iter().map(|&it| up_to(it, 0..bottom)));
        for (inset, top) in steps {
            cover.push(up_to(self.disc(inset).bounds, bottom..top));
            bottom = top;
        }
        cover
    }

    /// The patches of its top layer that can be built on.
    pub fn studs(&self) -> Vec<Bounds> {
        let width = self.contour.across().map_or(self.disc(0).width(), |axis| self.size[axis]);
        let round = |inset| Ring { disc: self.disc(inset), thickness: None }.patches();
        let patches = match self.contour {
            Contour::Drum { .. } => self.base().patches(),
            Contour::Cone { top: Some(top) } => round(((width - top) / 2).max(0)),
            Contour::Dome if width >= NARROWEST_STUDDED_DOME => round((width - 1) / 2),
            Contour::Barrel(_) if width > 2 => self.strips((width - 1) / 2..width),
            Contour::Wedge(_) if width > 1 => self.strips(width - 1..width),
            Contour::Stairs(_) => {
                let lower = i64::from(self.size.y - 1) * i64::from(width) / i64::from(self.size.y);
                self.strips(lower as i32..width)
            }
            Contour::Arch(_) => self.strips(0..width),
            Contour::Cone { .. } | Contour::Dome | Contour::Barrel(_) | Contour::Wedge(_) => vec![],
        };
        patches.into_iter().map(|it| it.shifted(Point::new(0, self.size.y - 1, 0))).collect()
    }

    /// The patches of its bottom layer that take studs.
    pub fn sockets(&self) -> Vec<Bounds> {
        let Some(across) = self.contour.across() else { return self.base().patches() };
        let width = self.size[across];
        match self.contour {
            Contour::Arch(_) => self.strips(0..self.pier()),
            Contour::Barrel(_) => {
                let keel = self.lower.last().map_or(0, |tier| tier.inset + 1);
                self.strips(keel.min((width - 1) / 2)..width)
            }
            _ => self.strips(0..width),
        }
    }

    /// How far what is set in the side of a drum keeps from the corners of its box. The wall is then
    /// at most a stud behind each of its jambs.
    pub fn corner(&self) -> Option<i32> {
        matches!(self.contour, Contour::Drum { .. }).then(|| self.disc(0).margin(1) + 1)
    }

    /// How far what is inside a hollow drum keeps from the sides of its box.
    pub fn core(&self) -> Option<i32> {
        self.base().core()
    }

    fn base(&self) -> Ring {
        let thickness =
            if let Contour::Drum { thickness } = self.contour { thickness } else { None };
        Ring { disc: self.disc(0), thickness }
    }

    /// The studs between a column and the foot of a slope, or else the nearer side.
    fn depth(&self, at: Point) -> i32 {
        let across = self.contour.across().unwrap_or(Axis::X);
        let from_high = self.size[across] - 1 - at[across];
        match self.contour {
            Contour::Wedge(foot) | Contour::Stairs(foot) if foot.step()[across] > 0 => from_high,
            Contour::Wedge(_) | Contour::Stairs(_) => at[across],
            _ => from_high.min(at[across]),
        }
    }

    /// The cells of the lowest layer whose depth is in a range.
    fn strips(&self, depths: Range<i32>) -> Vec<Bounds> {
        let across = self.contour.across().unwrap_or(Axis::X);
        let width = self.size[across];
        let strip = |start, end| {
            let mut strip = Bounds::new(Point::default(), Point { y: 1, ..self.size });
            (strip.low[across], strip.high[across]) = (start, end);
            strip
        };
        let Range { start, end } = depths;
        let [low, high] = [strip(start, end), strip(width - end, width - start)];
        match self.contour {
            Contour::Wedge(foot) | Contour::Stairs(foot) if foot.step()[across] > 0 => vec![high],
            Contour::Wedge(_) | Contour::Stairs(_) => vec![low],
            _ if 2 * end >= width => vec![strip(start, width - start)],
            _ => vec![low, high],
        }
    }

    /// A box around each few columns of a form that is the same all along one axis.
    fn slices(&self, across: Axis) -> Vec<Bounds> {
        let is_slope = matches!(self.contour, Contour::Wedge(_) | Contour::Stairs(_));
        let depths = if is_slope { self.size[across] } else { (self.size[across] + 1) / 2 };
        let first = if matches!(self.contour, Contour::Arch(_)) { self.pier() } else { 0 };
        let stride = ((depths - first - 1) / MOST_STEPS + 1).max(1);
        let inner = (first..depths).step_by(stride as usize).map(|it| it..depths.min(it + stride));
        let around = |mut strip: Bounds| {
            let ends = [strip.low, strip.high - Point::new(1, 1, 1)];
            let middle =
                Point::new(strip.low.x.midpoint(ends[1].x), 0, strip.low.z.midpoint(ends[1].z));
            let columns = [ends[0], ends[1], middle].map(|at| self.column(at));
            strip.low.y = columns.iter().map(|it| it.start).fold(i32::MAX, i32::min);
            strip.high.y = columns.iter().map(|it| it.end).fold(0, i32::max);
            strip
        };
        let bands = std::iter::once(0..first).chain(inner).filter(|band| !band.is_empty());
        bands.flat_map(|band| self.strips(band)).map(around).collect()
    }
}

/// Half a length in studs, in plates.
fn half_in_plates(studs: i32) -> i32 {
    (5 * studs + 2) / 4
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::HashSet;

    fn forms() -> impl Iterator<Item = Form> {
        let contours = [
            Contour::Drum { thickness: None },
            Contour::Drum { thickness: Some(1) },
            Contour::Drum { thickness: Some(3) },
            Contour::Barrel(Axis::X),
            Contour::Cone { top: None },
            Contour::Cone { top: Some(3) },
            Contour::Dome,
            Contour::Wedge(Side::Left),
            Contour::Stairs(Side::Front),
            Contour::Arch(Axis::Z),
        ];
        let footprints = (1..=17).chain([30, 53]).flat_map(|x| [(x, x), (x, x + 3), (x + 6, x)]);
        let sizes = footprints.flat_map(|(x, z)| [1, 2, 7, 20].map(|y| Point::new(x, y, z)));
        let all = sizes.flat_map(move |size| contours.map(|contour| Form::new(contour, size)));
        // No arch is lower than a brick.
        all.filter(|it| !matches!(it.contour, Contour::Arch(_)) || it.size.y >= PLATES_PER_BRICK)
    }

    #[test]
    fn a_form_reaches_every_side_of_its_box_and_lies_within_its_cover() {
        for form in forms() {
            let whole = Bounds::new(Point::default(), form.size);
            let cover = form.cover();
            let floor = Bounds::new(whole.low, Point { y: 1, ..form.size });
            let mut reach = None;
            for foot in floor.cells().filter(|&foot| !form.column(foot).is_empty()) {
                let column = form.column(foot);
                for cell in [column.start, column.end - 1].map(|y| Point { y, ..foot }) {
                    let holders = cover.iter().filter(|it| it.contains(cell)).count();
                    assert_eq!(holders, 1, "{cell} of {form:?}");
                    let unit = Bounds::new(cell, Point::new(1, 1, 1));
                    reach = Some(reach.map_or(unit, |it: Bounds| it.union(unit)));
                }
            }
            assert_eq!(reach, Some(whole), "{form:?}");
        }
    }

    #[test]
    fn studs_and_sockets_are_on_its_cells() {
        for form in forms() {
            assert!(!form.sockets().is_empty(), "{form:?}");
            for cell in [form.studs(), form.sockets()].concat().into_iter().flat_map(Bounds::cells)
            {
                assert!(form.contains(cell), "{cell} of {form:?}");
            }
        }
    }

    #[test]
    fn a_ring_is_symmetric_and_has_no_gap_at_the_corner_of_a_cell() {
        for width in 1..=40 {
            let size = Point::new(width, 1, width);
            let form = Form::new(Contour::Drum { thickness: Some(1) }, size);
            let cells = Bounds::new(Point::default(), size).cells().filter(|&it| form.contains(it));
            let mut left = HashSet::<Point>::from_iter(cells);
            assert!(left.iter().all(|it| left.contains(&Point::new(it.z, 0, it.x))), "{width}");
            assert_eq!(left, form.studs().into_iter().flat_map(Bounds::cells).collect(), "{width}");
            let mut next = Vec::from_iter(left.iter().copied().min());
            while let Some(cell) = next.pop() {
                if left.remove(&cell) {
                    next.extend(Side::ALL.map(|side| cell + side.step()));
                }
            }
            assert!(left.is_empty(), "{width}");
        }
    }
}
