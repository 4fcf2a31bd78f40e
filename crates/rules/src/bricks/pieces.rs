//! Library entries on the grid.

use super::cells::{corner, nearest};
use super::tags;
use crate::rule_paths::RulePaths;
use crate::scope::ScopeKind;
use crate::solid::Terminal;
use glam::{DAffine3, DVec3};
use solus_bricks::{Bounds, Colour, Entry, Group, Kind, Point, Problem, Side, Sketch};
use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

/// A piece in a wall must face within about eight degrees of a side.
const LEAST_ALIGNMENT: f64 = 0.99;

/// A library entry that the rules insert, which may turn out to have no room.
pub(super) struct PieceRequest<'a> {
    pub terminal: &'a Terminal,
    /// Takes the unit box to cells.
    pub frame: DAffine3,
    pub name: &'a str,
    pub entry: &'a Arc<Entry>,
    pub colour: Option<Colour>,
}

fn alignment(frame: DAffine3, side: Side) -> f64 {
    -corner(side.step()).dot(frame.matrix3.y_axis.normalize_or_zero())
}

/// The heading and the box that are nearest to a frame in cells.
pub(crate) fn nearest_place(entry: &Entry, frame: DAffine3) -> (Side, Bounds) {
    let best =
        Side::ALL.into_iter().max_by(|&a, &b| alignment(frame, a).total_cmp(&alignment(frame, b)));
    let facing = best.unwrap_or(Side::Front);
    let size = entry.size_facing(facing);
    let half: DVec3 = corner(Point { y: 0, ..size }) / 2.0;
    (facing, Bounds::new(nearest(frame.translation - half), size))
}

impl PieceRequest<'_> {
    fn place(&self) -> Result<(Side, Bounds), &'static str> {
        let (facing, bounds) = nearest_place(self.entry, self.frame);
        let is_upright = self.frame.matrix3.z_axis.normalize_or_zero().y > LEAST_ALIGNMENT;
        let is_square = self.terminal.scope_kind != ScopeKind::Side
            || alignment(self.frame, facing) > LEAST_ALIGNMENT;
        if is_upright && is_square {
            Ok((facing, bounds))
        } else {
            Err("is not square to the grid")
        }
    }
}

/// Adds the pieces that have room to the sketch, and gives a note on each kind that has none.
pub(super) fn add(wanted: &[PieceRequest], paths: &RulePaths, sketch: &mut Sketch) -> Vec<Problem> {
    let mut taken = HashSet::new();
    let mut left_out = BTreeMap::<_, usize>::new();
    for piece in wanted {
        let place = piece.place().and_then(|(facing, bounds)| {
            match bounds.cells().any(|cell| taken.contains(&cell)) {
                true => Err("overlaps another piece"),
                false => Ok((facing, bounds)),
            }
        });
        let (facing, bounds) = match place {
            Ok(place) => place,
            Err(cause) => {
                *left_out.entry((piece.name, cause)).or_default() += 1;
                continue;
            }
        };
        taken.extend(bounds.cells());
        let (name, tags) = tags::of(paths, piece.terminal.path, None);
        let kind = Kind::Piece { entry: piece.name.into(), facing };
        let mut group = Group::new(name, kind, bounds, piece.colour.unwrap_or_default());
        group.tags = tags;
        sketch.groups.push(group);
        sketch.library.entry(piece.name.into()).or_insert_with(|| piece.entry.clone());
    }
    let note = |((name, cause), count): ((&str, &str), usize)| {
        let places = if count == 1 { "place" } else { "places" };
        Problem::note(format!("`{name}` is left out in {count} {places}, where it {cause}"))
    };
    left_out.into_iter().map(note).collect()
}
