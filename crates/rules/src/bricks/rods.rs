//! The cells of a limb: steps that overlap, so that plates can lie across from each to the next.

use super::cells::{self, Cells, nearest};
use super::hulls::{Hull, TO_STUDS};
use crate::solid::{PLATES_PER_STUD, Taper, extent};
use glam::{DAffine3, DVec3, FloatExt, Vec3Swizzles};
use solus_bricks::{Bounds, PLATES_PER_BRICK, Point};

/// The most studs across of a round solid that is slender, and of a box.
const WIDEST_ROUND: f64 = 4.5;
const WIDEST_BOX: f64 = 3.0;
/// A step this many studs wide, or wider, has its corners cut off.
const ROUNDED_STEP: i32 = 4;
/// The rows that neighbouring steps share: one for a plate across them, and one to lock it.
const SHARED_ROWS: i32 = 2;
/// A solid under this many studs thick gets one more row, for the plates that cross in it.
const THINNEST_SOLID: f64 = 1.5;

/// What the rest of its plant asks of a limb.
#[derive(Clone, Copy)]
pub(super) struct Duty {
    /// The fewest studs across at its foot and at its top.
    pub least_widths: [f64; 2],
    /// Whether several limbs start from its top.
    pub is_fork: bool,
}

/// The rows that all the limbs of a model keep to.
#[derive(Clone, Copy)]
pub(super) struct Levels {
    /// The lowest row of the model.
    pub floor: i32,
    /// A row at which a course of bricks starts.
    pub first_course: i32,
}

impl Levels {
    /// The start of the course that has a row.
    fn course_of(self, row: i32) -> i32 {
        row - (row - self.first_course).rem_euclid(PLATES_PER_BRICK)
    }
}

pub(super) fn is_slender(hull: &Hull) -> bool {
    let size = hull.size();
    if hull.taper.sides != Taper::BOX.sides {
        return size.xy().max_element() <= WIDEST_ROUND;
    }
    size.element_sum() - size.max_element() - size.min_element() <= WIDEST_BOX
}

/// About how many cells a solid fills, if it is at least so many studs wide.
pub(super) fn cell_count(hull: &Hull, least_width: f64) -> f64 {
    let size = hull.size();
    let section = (size.xy() * hull.taper.section(0.5)).map(|side| side.max(least_width.ceil()));
    section.element_product().max(1.0) * size.z * PLATES_PER_STUD
}

/// The ends of the line that it follows, in studs.
pub(super) fn ends(hull: &Hull) -> [DVec3; 2] {
    let Axis { from, to } = Axis::of(hull);
    [from, to]
}

/// A limb that stands on its end is cut off level there, as a trunk is at the ground.
pub(super) fn lowest_row(hull: &Hull) -> i32 {
    let axis = Axis::of(hull);
    let lowest = if axis.is_steep() { axis.from.min(axis.to) } else { extent(hull.frame).0 };
    nearest(lowest / TO_STUDS).y
}

/// The cells of a limb. The frame takes the unit box to cells.
pub(super) fn cells(hull: &Hull, frame: DAffine3, duty: Duty, levels: Levels) -> Cells {
    let axis = Axis::of(hull);
    let size = hull.size();
    let is_even = size.x.max(size.y) - size.x.min(size.y) < 1.0;
    let is_rod = is_slender(hull) && is_even && size.z >= size.x / 2.0;
    let width_at = |share: f64| {
        let own = (size.xy() * hull.taper.section(share)).element_sum() / 2.0;
        let least = duty.least_widths[0].lerp(duty.least_widths[1], share);
        (if is_rod { own.round() } else { 1.0 }).max(least.ceil()).max(1.0) as i32
    };
    let steps = axis.steps(width_at, duty.is_fork, levels);
    let mut all = Vec::from_iter(steps.into_iter().flat_map(rounded));
    if !is_rod {
        let is_thin = size.min_element() < THINNEST_SOLID && !cells::is_upright(frame);
        for mut run in runs(
            cells::tapered(&hull.taper, frame, false).boxes.into_iter().flat_map(columns).collect(),
        ) {
            run.high.y += i32::from(is_thin);
            // A lone cell on the flank of a stout limb is no more than a crumb.
            if run.size().y > 1 || cells::is_upright(frame) {
                run.low.y = run.low.y.min(run.high.y - PLATES_PER_BRICK).max(levels.floor);
                all.extend(Some(run).filter(|run| run.volume() > 0));
            }
        }
    }
    Cells { boxes: runs(all), is_pointed: cells::is_pointed(&hull.taper), ..Cells::default() }
}

/// The line that a limb follows, in studs.
struct Axis {
    from: DVec3,
    to: DVec3,
}

impl Axis {
    /// From its foot to its top, or along a plain box that is much longer another way.
    fn of(hull: &Hull) -> Axis {
        let size = hull.size();
        let is_beam = hull.taper == Taper::BOX && (size.x - size.y).abs() >= 1.0;
        let along = hull.frame.matrix3.col(if is_beam { size.max_position() } else { 2 });
        Axis { from: hull.along(0.5) - along / 2.0, to: hull.along(0.5) + along / 2.0 }
    }

    fn is_steep(&self) -> bool {
        let span = self.to - self.from;
        span.y.abs() >= span.xz().length()
    }

    /// Boxes along it, of which each overlaps or stands on the last. Those of a twig climb plate by
    /// plate. Wider ones keep to the courses of bricks, so that whole bricks can bond across them.
    fn steps(&self, width_at: impl Fn(f64) -> i32, is_fork: bool, levels: Levels) -> Vec<Bounds> {
        let [from, to] = [self.from, self.to].map(|end| end / TO_STUDS);
        let span = (to - from).abs();
        let flatness = (self.to - self.from).normalize_or_zero().xz().length_squared();
        // Where a limb climbs less than a plate for each stud, it needs a row to spare.
        let fewest_rows = if span.y >= span.x + span.z { SHARED_ROWS } else { PLATES_PER_BRICK };
        let [bottom, top] = [from.min(to), from.max(to)].map(|end| nearest(end).y);

        let count = (2.0 * span.max_element()).ceil().max(1.0);
        let mut steps = Vec::<Bounds>::new();
        for share in (0..=count as usize).map(|step| step as f64 / count) {
            let width = width_at(share);
            let rows = f64::from(width) * PLATES_PER_STUD * flatness;
            let courses = (rows / f64::from(PLATES_PER_BRICK)).round().max(1.0) as i32;
            let rows = if width == 1 { fewest_rows } else { courses * PLATES_PER_BRICK };
            let size = Point::new(width, rows, width);
            let mut low = nearest(from.lerp(to, share) - cells::corner(size) / 2.0);
            if self.is_steep() {
                low.y = low.y.min(top - size.y).max(bottom);
            }
            if width > 1 {
                low.y = levels.course_of(low.y + 1);
            }
            low.y = low.y.max(levels.floor);
            if let Some(&last) = steps.last().filter(|last| last.size().x == width) {
                let risen = Point { y: low.y, ..last.low };
                steps.extend([risen, Point { x: low.x, ..risen }].map(|it| Bounds::new(it, size)));
            }
            steps.push(Bounds::new(low, size));
        }
        // A knuckle takes the feet of a fork, and fills what rounding to courses left at either end.
        let knuckle =
            if is_fork && self.is_steep() && to.y > from.y { PLATES_PER_BRICK } else { 0 };
        for (end, place, rise) in [(steps[0], from, 0), (steps[steps.len() - 1], to, knuckle)] {
            let row = nearest(place).y;
            let mut filled = end;
            if end.size().x > 1 {
                filled.low.y = end.low.y.min(levels.course_of(row)).max(levels.floor);
                filled.high.y = end.high.y.max(levels.course_of(row + rise + PLATES_PER_BRICK - 1));
            }
            steps.push(filled);
        }
        steps.dedup();
        steps
    }
}

fn columns(bounds: Bounds) -> impl Iterator<Item = Bounds> {
    let bottom = Bounds::new(bounds.low, Point { y: 1, ..bounds.size() });
    bottom.cells().map(move |foot| Bounds::new(foot, Point::new(1, bounds.size().y, 1)))
}

/// The columns of a step, less its corners if it is wide.
fn rounded(step: Bounds) -> impl Iterator<Item = Bounds> {
    let is_corner = move |foot: Point| {
        [step.low.x, step.high.x - 1].contains(&foot.x)
            && [step.low.z, step.high.z - 1].contains(&foot.z)
    };
    columns(step).filter(move |column| step.size().x < ROUNDED_STEP || !is_corner(column.low))
}

/// The columns, joined wherever two meet or overlap.
fn runs(mut columns: Vec<Bounds>) -> Vec<Bounds> {
    let stud = |column: &Bounds| (column.low.x, column.low.z);
    columns.sort_unstable_by_key(|column| (stud(column), column.low.y));
    columns.dedup_by(|next, kept| {
        let meets = stud(next) == stud(kept) && next.low.y <= kept.high.y;
        *kept = if meets { kept.union(*next) } else { *kept };
        meets
    });
    columns
}
