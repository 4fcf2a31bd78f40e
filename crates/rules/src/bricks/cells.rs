//! The cells of a box, a roof, a cylinder, a cone or an object. Frames take the unit box to cells.

use crate::object::Object;
use crate::polygon;
use crate::solid::{Taper, extent};
use glam::{DAffine3, DMat3, DVec2, DVec3, Vec3Swizzles};
use solus_bricks::{Axis, Bounds, PLATES_PER_BRICK, Point, Problem, Shape};

/// Far more than the error of any sum of lengths, so that edges that meet round alike.
const SLACK: f64 = 1e-4;
/// Keeps grid arithmetic from overflow. A model that reaches so far is refused for its size.
const FURTHEST: f64 = 1e8;
/// How far a roof's height may be from that of 45 degree slopes for it to be built of them.
const PITCH_TOLERANCE: f64 = 0.18;

/// Below this many studs across, a cone looks rounder in corner slopes than in the cells of a circle.
const SMALLEST_ROUND: f64 = 4.5;
/// A solid whose top is under this share of its bottom counts as a roof.
const BLUNTEST_ROOF: f64 = 0.6;
/// The fewest studs that a roof of the model language spans.
const NARROWEST_ROOF: i32 = 4;

/// The cells of one solid, as boxes.
#[derive(Default)]
pub(super) struct Cells {
    pub boxes: Vec<Bounds>,
    /// Whether its steps stand for slopes.
    pub is_sloped: bool,
    pub is_pointed: bool,
    /// The roof of the model language that it is as good as.
    pub roof: Option<(Shape, Bounds)>,
    /// The round shape that it has the cells of.
    pub round: Option<(Shape, Bounds)>,
}

impl Cells {
    pub fn bounds(&self) -> Bounds {
        self.boxes.iter().copied().reduce(Bounds::union).unwrap_or_default()
    }

    pub fn cells(&self) -> impl Iterator<Item = Point> {
        self.boxes.iter().flat_map(|each| each.cells())
    }
}

pub(super) fn corner(point: Point) -> DVec3 {
    DVec3::new(point.x.into(), point.y.into(), point.z.into())
}

pub(super) fn cell_at(place: DVec3) -> Point {
    place
        .floor()
        .clamp(DVec3::splat(-FURTHEST), DVec3::splat(FURTHEST))
        .as_ivec3()
        .to_array()
        .into()
}

pub(super) fn nearest(place: DVec3) -> Point {
    cell_at(place + 0.5 + SLACK)
}

/// The box with each face at the nearest line of the grid, and at least one cell thick.
pub(super) fn snapped(frame: DAffine3) -> Bounds {
    let (low, high) = extent(frame);
    let mut bounds = Bounds { low: nearest(low), high: nearest(high) };
    let middle = cell_at(low.midpoint(high));
    for axis in Axis::ALL {
        if bounds.size()[axis] == 0 {
            bounds.low[axis] = middle[axis];
            bounds.high[axis] = middle[axis] + 1;
        }
    }
    bounds
}

/// A box that holds every cell that the solid can get.
pub(super) fn reach(frame: DAffine3) -> Bounds {
    let margin = if is_aligned(frame) {
        Point::default()
    } else {
        Point::new(1, i32::from(!is_upright(frame)), 1)
    };
    let Bounds { low, high } = snapped(frame);
    Bounds { low: low - margin, high: high + margin }
}

fn is_along_an_axis(direction: DVec3) -> bool {
    direction.abs().max_element() > direction.abs().element_sum() * (1.0 - SLACK)
}

pub(super) fn is_aligned(frame: DAffine3) -> bool {
    (0..3).all(|axis| is_along_an_axis(frame.matrix3.col(axis)))
}

/// Whether none of its own axes is along one of the grid's, so that no row of slopes could follow it.
pub(super) fn is_askew(frame: DAffine3) -> bool {
    !(0..3).any(|axis| is_along_an_axis(frame.matrix3.col(axis)))
}

pub(super) fn is_upright(frame: DAffine3) -> bool {
    frame.matrix3.z_axis.normalize_or_zero().y > 1.0 - SLACK
}

/// A face keeps its outside where it is, however thick it has to become.
pub(super) fn tapered(taper: &Taper, mut frame: DAffine3, is_face: bool) -> Cells {
    let bounds = snapped(frame);
    let is_aligned = is_aligned(frame);
    if is_aligned && *taper == Taper::BOX {
        return Cells { boxes: vec![bounds], ..Cells::default() };
    }
    let is_upright = is_upright(frame);
    frame = if is_aligned { filling(frame, bounds) } else { thickened(frame, is_face) };
    let size = DVec2::new(frame.matrix3.x_axis.xz().length(), frame.matrix3.y_axis.xz().length());
    let to_unit = frame.inverse();
    let around = reach(frame);
    let mut boxes = Vec::<Bounds>::new();
    let rows = if is_upright { bounds.low.y..bounds.high.y } else { around.low.y..around.high.y };
    let columns = Bounds { low: Point { y: 0, ..around.low }, high: Point { y: 1, ..around.high } };
    let sections: Vec<DVec2> = match is_upright {
        true => {
            (0..rows.len() as i32).map(|row| course(taper, size, row, rows.len() as i32)).collect()
        }
        false => Vec::new(),
    };
    for column in columns.cells() {
        for y in rows.clone() {
            let cell = Point { y, ..column };
            let unit = to_unit.transform_point3(corner(cell) + 0.5);
            let section = match sections.get((y - rows.start) as usize) {
                Some(&section) => section,
                None if (0.0..1.0).contains(&unit.z) => taper.section(unit.z),
                None => continue,
            };
            let is_tip = taper.narrows() && (section * size).max_element() < SMALLEST_ROUND;
            let sides = if is_tip { Taper::BOX.sides } else { taper.sides };
            if polygon::contains(sides, 2.0 * unit.xy() / section, SLACK) {
                match boxes.last_mut() {
                    Some(run) if Point { y: run.high.y, ..run.low } == cell => run.high.y += 1,
                    _ => boxes.push(Bounds::new(cell, Point::new(1, 1, 1))),
                }
            }
        }
    }
    if boxes.is_empty() {
        boxes.push(Bounds::new(
            cell_at(frame.transform_point3(DVec3::Z / 2.0)),
            Point::new(1, 1, 1),
        ));
    }
    let roof = (is_aligned && is_upright).then(|| roof(taper, frame, bounds)).flatten();
    Cells {
        boxes,
        is_sloped: taper.top != taper.bottom || !(is_upright || is_aligned),
        is_pointed: is_pointed(taper),
        roof,
        round: None,
    }
}

/// Whether it narrows as a roof does, and not as a tower may.
pub(super) fn is_pointed(taper: &Taper) -> bool {
    taper.narrows() && (taper.top / taper.bottom).min_element() < BLUNTEST_ROOF
}

/// A body for each submesh.
pub(super) fn of_object(object: &Object, frame: DAffine3) -> Result<Vec<Cells>, Problem> {
    let bounds = snapped(frame);
    let body = |cells: Vec<Point>| {
        let boxes = cells.into_iter().map(|cell| Bounds::new(cell, Point::new(1, 1, 1))).collect();
        Cells { boxes, ..Cells::default() }
    };
    Ok(object.mesh.voxelize(filling(frame, bounds), bounds)?.into_iter().map(body).collect())
}

/// The frame stretched to fill the box.
fn filling(frame: DAffine3, bounds: Bounds) -> DAffine3 {
    let (low, high) = extent(frame);
    let stretch =
        DMat3::from_diagonal(corner(bounds.size()) / (high - low).max(DVec3::splat(1e-12)));
    DAffine3::from_mat3_translation(stretch, corner(bounds.low) - stretch * low) * frame
}

/// A slanted slab must be as thick as a cell reaches across it, or its cells meet only at edges.
fn thickened(mut frame: DAffine3, is_face: bool) -> DAffine3 {
    let cell_reach = frame.matrix3.inverse().abs() * DVec3::ONE;
    for axis in (0..3).filter(|&axis| cell_reach[axis] > 1.0) {
        let growth = frame.matrix3.col(axis) * (cell_reach[axis] - 1.0);
        *frame.matrix3.col_mut(axis) += growth;
        // It grows about its middle, but a face only inward. Its foot is at the bottom of its Z.
        let foot_shifts = [0.0, if is_face { 0.5 } else { 0.0 }, -0.5];
        frame.translation += growth * foot_shifts[axis];
    }
    frame
}

/// The section at a row, as shares of the `size` in studs. It changes by whole studs on each side
/// and only from brick to brick, so that slope parts fit. Spare plates go to the wide end.
fn course(taper: &Taper, size: DVec2, row: i32, rows: i32) -> DVec2 {
    let courses = (rows / PLATES_PER_BRICK).max(1);
    DVec2::from(std::array::from_fn(|axis| {
        let [bottom, top] = [taper.bottom[axis], taper.top[axis]].map(|share| share * size[axis]);
        let from_narrow_end = if top < bottom { rows - 1 - row } else { row };
        let number = f64::from((courses - 1 - from_narrow_end / PLATES_PER_BRICK).max(0));
        let wide = bottom.max(top);
        let inset = (bottom - top).abs() / 2.0;
        let steps = if bottom.min(top) < 0.5 { (inset - SLACK).ceil() } else { inset.round() };
        let progress = |share: f64| match taper.rings {
            Some(_) => 1.0 - (1.0 - share).powi(2),
            None => share,
        };
        let taken = match f64::from(courses) {
            many if many >= steps => (progress(number / many) * steps + SLACK).floor(),
            few => (progress(number / (few - 1.0).max(1.0)) * (steps - 1.0)).round(),
        };
        (wide - 2.0 * taken).max(1.0 + SLACK) / size[axis]
    }))
}

fn roof(taper: &Taper, frame: DAffine3, bounds: Bounds) -> Option<(Shape, Bounds)> {
    let size = bounds.size();
    let is_turned = frame.matrix3.x_axis.x.abs() < 0.5;
    let top = DVec2::new(size.x.into(), size.z.into())
        * if is_turned { DVec2::new(taper.top.y, taper.top.x) } else { taper.top };
    let span = size.x.min(size.z);
    let top_is = |x: i32, z: i32| top.abs_diff_eq(DVec2::new(x.into(), z.into()), 0.5);
    if (Taper { top: DVec2::ONE, ..*taper }) != Taper::BOX {
        return None;
    }
    let shape = match () {
        _ if top_is(size.x - span, size.z - span) => Shape::HipRoof,
        _ if top_is(size.x, 0) => Shape::GableRoof(Axis::X),
        _ if top_is(0, size.z) => Shape::GableRoof(Axis::Z),
        _ => return None,
    };
    let height = shape.height_for(size)?;
    let is_near = f64::from((height - size.y).abs()) <= PITCH_TOLERANCE * f64::from(height);
    (is_near && span >= NARROWEST_ROOF)
        .then(|| (shape, Bounds::new(bounds.low, Point { y: height, ..size })))
}
