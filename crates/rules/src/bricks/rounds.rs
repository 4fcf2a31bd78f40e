//! The solids that are round shapes of the model language: cylinders, cones, and the walls of round towers.

use super::Placed;
use super::cells::{self, Cells};
use crate::polygon;
use crate::scope::ScopeKind;
use crate::solid::{Solid, Taper};
use glam::{DAffine3, DVec3, Vec3Swizzles};
use solus_bricks::{Axis, Bounds, Form, PLATES_PER_BRICK, Point, Shape};
use std::ops::Range;

/// The share of a tower's girth that its faces must close for them to be one wall.
const CLOSED: f64 = 0.98;
/// A narrower tower has no room inside.
const NARROWEST_TOWER: i32 = 4;

/// The cells of a cylinder or a cone that is square to the grid and as wide as it is deep.
pub(super) fn of_solid(taper: &Taper, frame: DAffine3) -> Option<Cells> {
    let Taper { sides, bottom, top, rings: None } = *taper else { return None };
    if !polygon::is_round(sides) || !cells::is_aligned(frame) || bottom.min_element() < 1.0 {
        return None;
    }
    let bounds = cells::snapped(frame);
    let size = bounds.size();
    let length = frame.matrix3.z_axis.abs();
    let top_width = (top.min_element() * f64::from(size.x)).round() as i32;
    let shape = match cells::is_upright(frame) {
        true if (size.x - size.z).abs() > 1 => return None,
        true if top == bottom || top_width >= size.x => Shape::Cylinder,
        true if top_width == 0 => Shape::Cone,
        true => Shape::BluntCone(top_width),
        false if top != bottom || length.y > length.x + length.z => return None,
        false => Shape::LyingCylinder(if length.x > length.z { Axis::X } else { Axis::Z }),
    };
    Some(Cells { is_pointed: cells::is_pointed(taper), ..of_shape(shape, bounds) })
}

pub(super) fn of_shape(shape: Shape, bounds: Bounds) -> Cells {
    let form = shape.contour().map(|contour| Form::new(contour, bounds.size()));
    let floor = Bounds::new(Point::default(), Point { y: 1, ..bounds.size() });
    let column = |foot: Point| {
        let levels = form.as_ref().map(|form| form.column(foot)).filter(|it| !it.is_empty())?;
        let low = bounds.low + Point { y: levels.start, ..foot };
        Some(Bounds::new(low, Point::new(1, levels.len() as i32, 1)))
    };
    Cells {
        boxes: floor.cells().filter_map(column).collect(),
        is_sloped: matches!(shape, Shape::Cone | Shape::BluntCone(_)),
        round: Some((shape, bounds)),
        ..Cells::default()
    }
}

/// Puts a tube in the place of the faces of each tower, at the heights where they are all there and of
/// one colour. A tower is the frame of what `comp` took apart, with its number of sides.
pub(super) fn join_faces(
    placed: &mut Vec<Placed>,
    towers: impl Iterator<Item = (DAffine3, usize)>,
) {
    let mut faces = Vec::from_iter((0..placed.len()).filter(|&it| is_face(placed, it)));
    faces.sort_by(|&a, &b| placed[a].frame.translation.x.total_cmp(&placed[b].frame.translation.x));
    let mut tubes = Vec::new();
    // For each solid, the heights at which a tube takes its place.
    let mut taken: Vec<Vec<Range<i32>>> = vec![Vec::new(); placed.len()];
    for (frame, sides) in towers {
        let bounds = cells::snapped(frame);
        let size = bounds.size();
        if !cells::is_aligned(frame)
            || !cells::is_upright(frame)
            || size.x != size.z
            || size.x < NARROWEST_TOWER
        {
            continue;
        }
        let before =
            |x: i32| faces.partition_point(|&it| placed[it].frame.translation.x < x.into());
        let near = faces[before(bounds.low.x)..before(bounds.high.x)].iter().copied();
        let members = Vec::from_iter(near.filter(|&it| is_in_wall(placed[it].frame, frame, sides)));
        let side = polygon::corner(sides, 0).distance(polygon::corner(sides, 1));
        let girth = side / 2.0 * sides as f64 * frame.matrix3.x_axis.length();
        let walls_at = |y: i32| {
            members.iter().copied().filter({
                let placed = &*placed;
                move |&it| levels(placed[it].frame).contains(&y)
            })
        };
        let row = |y: i32| {
            let closed: f64 = walls_at(y).map(|it| placed[it].frame.matrix3.x_axis.length()).sum();
            let mut walls = walls_at(y).filter(|&it| placed[it].listing().is_none());
            let first = walls.next().filter(|_| closed >= CLOSED * girth)?;
            walls.all(|it| placed[it].colour == placed[first].colour).then_some(first)
        };
        let rows = Vec::from_iter((bounds.low.y..bounds.high.y).map(|y| (y, row(y))));
        let colour = |wall: Option<usize>| wall.map(|it| placed[it].colour);
        for band in rows.chunk_by(|a, b| colour(a.1) == colour(b.1)) {
            let heights = band[0].0..band[0].0 + band.len() as i32;
            let Some(wall) = band[0].1.filter(|_| band.len() >= PLATES_PER_BRICK as usize) else {
                continue;
            };
            tubes.push(Placed {
                frame: between(frame, heights.clone()),
                is_tube: true,
                ..placed[wall]
            });
            for &member in members.iter().filter(|&&it| placed[it].listing().is_none()) {
                taken[member].push(heights.clone());
            }
        }
    }
    if !tubes.is_empty() {
        let left = placed.iter().zip(&taken).flat_map(|(solid, taken)| without(*solid, taken));
        *placed = left.chain(tubes).collect();
    }
}

/// Whether it is a stretch of wall one stud thick, or a piece that has no such wall behind it.
fn is_face(placed: &[Placed], number: usize) -> bool {
    let Placed { terminal, frame, .. } = placed[number];
    let around = &placed[number.saturating_sub(1)..placed.len().min(number + 2)];
    let closes = match terminal.solid {
        Solid::Tapered(taper) => taper == Taper::BOX && frame.matrix3.y_axis.length() < 1.01,
        Solid::Piece { .. } => !around.iter().any(|it| it.terminal.is_backing),
        Solid::Object { .. } => false,
    };
    closes && terminal.scope_kind == ScopeKind::Side && cells::is_upright(frame)
}

/// Whether both ends of a face lie in the outermost stud of a tower.
fn is_in_wall(face: DAffine3, tower: DAffine3, sides: usize) -> bool {
    let stud = 2.0 / tower.matrix3.x_axis.length();
    [-0.5, 0.5].into_iter().all(|end| {
        let end = face.transform_point3(DVec3::new(end, 0.0, 0.5));
        let unit = tower.inverse().transform_point3(end);
        let is_within = |margin: f64| polygon::contains(sides, 2.0 * unit.xy(), margin);
        (0.0..=1.0).contains(&unit.z) && is_within(0.0) && !is_within(-stud)
    })
}

fn levels(frame: DAffine3) -> Range<i32> {
    let Bounds { low, high } = cells::snapped(frame);
    low.y..high.y
}

/// An upright frame, from one height to another.
fn between(mut frame: DAffine3, heights: Range<i32>) -> DAffine3 {
    frame.translation.y = heights.start.into();
    frame.matrix3.z_axis = DVec3::Y * heights.len() as f64;
    frame
}

/// What is left of an upright solid above, below and between some heights.
fn without<'a>(solid: Placed<'a>, taken: &[Range<i32>]) -> Vec<Placed<'a>> {
    if taken.is_empty() {
        return vec![solid];
    }
    let left =
        Vec::from_iter(levels(solid.frame).filter(|y| !taken.iter().any(|it| it.contains(y))));
    let part = |rows: &[i32]| between(solid.frame, rows[0]..rows[0] + rows.len() as i32);
    left.chunk_by(|a, b| a + 1 == *b).map(|rows| Placed { frame: part(rows), ..solid }).collect()
}
