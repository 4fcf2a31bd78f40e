//! Puts placed parts in a box on the grid. Their sockets say where the grid lies, or else their studs.

use super::part::MeasuredPart;
use crate::mould::CELL;
use crate::overlap::{Extent, SLACK};
use glam::{DAffine3, DMat3, DVec2, DVec3, IVec3, Vec3Swizzles};
use solus_bricks::{Bounds, Colour, Entry, EntryPart, Figure, Patch, Point, Pose, STUD_LDU, Side};
use std::collections::{BTreeMap, HashSet};
use std::f64::consts::TAU;
use std::sync::Arc;

/// How far a part may stand proud of its box, as a rivet or a lock does, in LDraw units.
pub(super) const PROUD: f64 = 1.01;
/// The longest side of a box, in LDraw units.
const LARGEST: f64 = 128.0 * STUD_LDU;
/// From LDraw's axes to the grid's, and back.
pub(super) const FLIP: DVec3 = DVec3::new(1.0, -1.0, -1.0);

pub(super) struct Placement {
    pub part: Arc<MeasuredPart>,
    /// A true turn and a shift.
    pub frame: DAffine3,
    pub colour: Option<Colour>,
}

pub(super) struct Boxed {
    pub entry: Entry,
    pub symmetry: u8,
    /// What keeps it from joining as one would expect.
    pub remark: Option<&'static str>,
}

pub(super) fn frame_of(pose: Pose) -> DAffine3 {
    let turn = DMat3::from_cols_array_2d(&pose.rotation).transpose();
    DAffine3::from_mat3_translation(turn, pose.origin.into())
}

fn pose_of(frame: DAffine3) -> Pose {
    // Adding 0 makes 0 of -0.
    let round = |value: f64, digits: f64| (value * digits).round() / digits + 0.0;
    let rows = frame.matrix3.transpose().to_cols_array_2d();
    Pose {
        origin: frame.translation.to_array().map(|it| round(it, 1e3)),
        rotation: rows.map(|row| row.map(|it| round(it, 1e6))),
    }
}

/// The entry, whose front is LDraw's: -Z.
pub(super) fn boxed(mut parts: Vec<Placement>) -> Result<Boxed, String> {
    let to_front = frame_of(Pose::facing(Side::Front));
    parts.iter_mut().for_each(|it| it.frame = to_front * it.frame);
    // From here on, points are along the grid's axes.
    let all = |points: &dyn Fn(&Placement) -> Vec<DVec3>| {
        Vec::from_iter(parts.iter().flat_map(points).map(|point| point * FLIP))
    };
    let reach = Extent::of(all(&|it| {
        let Extent { low, high } = it.part.reach(it.frame);
        vec![low, high]
    }));
    if reach.size().max_element() > LARGEST {
        return Err(format!("is more than {} studs long, wide or high", LARGEST / STUD_LDU));
    }
    let mut sockets = all(&|it| it.part.sockets(it.frame));
    sockets.retain(|it| it.y < reach.low.y + PROUD);
    let mut studs = all(&|it| it.part.studs(it.frame));
    studs.retain(|it| it.y > reach.high.y - PROUD);

    let on_grid = grid_corner(&sockets).or_else(|| grid_corner(&studs)).unwrap_or_else(|| {
        let cells = ((reach.size() - 2.0 * PROUD) / CELL).ceil().max(DVec3::ONE);
        (reach.centre() - cells * CELL / 2.0).with_y(reach.low.y)
    });
    let first = ((reach.low + PROUD - on_grid) / CELL).floor();
    let last = ((reach.high - PROUD - on_grid) / CELL).ceil().max(first + 1.0);
    let (corner, size) = (on_grid + first * CELL, (last - first).as_ivec3());

    let mut entry = Entry::new(size.to_array().into());
    let cells = |points: &[DVec3], level: i32| {
        let cells = points.iter().filter_map(|&point| cell_of(point - corner));
        let is_inside = |it: &IVec3| it.min_element() >= 0 && it.xz().cmplt(size.xz()).all();
        Vec::from_iter(cells.filter(|it| it.y == level && is_inside(it)))
    };
    let (stud_cells, socket_cells) = (cells(&studs, size.y), cells(&sockets, 0));
    (entry.studs, entry.sockets) = (patches(&stud_cells), patches(&socket_cells));
    let remark = if socket_cells.len() < sockets.len() {
        Some("has sockets off its own grid, which will not go over the studs beneath")
    } else if stud_cells.is_empty() && socket_cells.is_empty() {
        Some("has no stud on top of its box and no socket under it, so nothing will hold it")
    } else {
        None
    };

    for it in &mut parts {
        it.frame.translation -= corner * FLIP;
        let mut part = EntryPart::new(&it.part.number, it.colour, pose_of(it.frame));
        part.outline = it.part.outline().to_vec();
        entry.parts.push(part);
    }
    let middle = size.as_dvec3() * CELL * FLIP / 2.0;
    let turns = [4, 2].into_iter().filter(|&turns| turns == 2 || size.x == size.z);
    let symmetry = turns.into_iter().find(|&turns| survives_turn(&parts, middle, turns));
    Ok(Boxed { entry, symmetry: symmetry.unwrap_or(1), remark })
}

/// A corner of the grid that most of these studs are on.
fn grid_corner(bases: &[DVec3]) -> Option<DVec3> {
    let mut grids: BTreeMap<[i32; 2], (usize, DVec3)> = BTreeMap::new();
    for &base in bases {
        let offset = (base - bases[0]).xz().round().rem_euclid(DVec2::splat(STUD_LDU));
        grids.entry(offset.as_ivec2().to_array()).or_insert((0, base)).0 += 1;
    }
    let (_, base) = grids.into_values().max_by_key(|&(count, _)| count)?;
    Some(base - CELL.with_y(0.0) / 2.0)
}

/// The cell that has this point in the middle of its floor.
pub(super) fn cell_of(point: DVec3) -> Option<IVec3> {
    let corner = point - CELL.with_y(0.0) / 2.0;
    let cell = (corner / CELL).round();
    ((corner - cell * CELL).abs().max_element() < SLACK).then_some(cell.as_ivec3())
}

fn patches(cells: &[IVec3]) -> Vec<Patch> {
    let corner = cells.iter().copied().reduce(IVec3::min).unwrap_or_default();
    let merged = Figure::new(cells.iter().map(|it| (Point::from(it.to_array()), None)));
    let patch =
        |(Bounds { low, high }, _)| Patch { x: [low.x, high.x - 1], z: [low.z, high.z - 1] };
    merged.blocks(corner.to_array().into()).map(patch).collect()
}

/// Whether such a share of a whole turn about the middle leaves a like part where each one was.
fn survives_turn(parts: &[Placement], middle: DVec3, turns: u8) -> bool {
    let turn = |turns: u8| DMat3::from_rotation_y(TAU / f64::from(turns));
    let looks = |it: &Placement, outer: DMat3| {
        let centre = outer * (it.frame.transform_point3(it.part.extent().centre()) - middle);
        let symmetry = it.part.measures.symmetry;
        let alike =
            std::iter::successors(Some(outer * it.frame.matrix3), |it| Some(*it * turn(symmetry)));
        let rounded = |turn: DMat3| turn.to_cols_array().map(|value| (value * 64.0).round() as i32);
        let heading = alike.take(symmetry.into()).map(rounded).min();
        (it.part.number.clone(), it.colour, (centre * 8.0).round().as_ivec3(), heading)
    };
    let before: HashSet<_> = parts.iter().map(|it| looks(it, DMat3::IDENTITY)).collect();
    parts.iter().all(|it| before.contains(&looks(it, turn(turns))))
}
