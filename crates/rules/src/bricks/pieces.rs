//! Library entries on the grid.

use super::cells::{corner, nearest};
use super::{Placed, shoots, tags};
use crate::rule_paths::RulePaths;
use crate::scope::ScopeKind;
use crate::solid::{Solid, Terminal};
use glam::{DAffine3, DVec3};
use solus_bricks::{Bounds, Entry, Group, Kind, Point, Problem, Side, Sketch};
use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

/// A piece in a wall must face within about eight degrees of a side.
const LEAST_ALIGNMENT: f64 = 0.99;

/// A library entry that the rules insert, which may turn out to have no room.
pub(super) struct PieceRequest<'a> {
    pub solid: &'a Placed<'a>,
    pub name: &'a str,
    pub entry: &'a Arc<Entry>,
}

/// The pieces among the solids.
pub(super) fn requests<'a>(solids: &'a [Placed]) -> impl Iterator<Item = PieceRequest<'a>> {
    solids.iter().filter_map(|solid| match &solid.terminal.solid {
        Solid::Piece { name, entry, .. } => Some(PieceRequest { solid, name, entry }),
        _ => None,
    })
}

fn alignment(frame: DAffine3, side: Side) -> f64 {
    -corner(side.step()).dot(frame.matrix3.y_axis.normalize_or_zero())
}

/// The heading and the box that are nearest to a frame in cells.
fn nearest_place(entry: &Entry, frame: DAffine3) -> (Side, Bounds) {
    let best =
        Side::ALL.into_iter().max_by(|&a, &b| alignment(frame, a).total_cmp(&alignment(frame, b)));
    let facing = best.unwrap_or(Side::Front);
    let size = entry.size_facing(facing);
    let half: DVec3 = corner(Point { y: 0, ..size }) / 2.0;
    (facing, Bounds::new(nearest(frame.translation - half), size))
}

/// The heading and the box of a terminal's entry in a smooth model, where nothing is in its way.
pub(crate) fn free_place(terminal: &Terminal, entry: &Entry, frame: DAffine3) -> (Side, Bounds) {
    let (facing, bounds) = nearest_place(entry, frame);
    let solid = Placed { terminal, frame, colour: None, is_tube: false };
    let seated = shoots::is_wanted(&solid).then(|| {
        shoots::seated(entry, facing, nearest(shoots::tip(&solid) - DVec3::new(0.5, 0.0, 0.5)))
    });
    (facing, seated.flatten().unwrap_or(bounds))
}

impl PieceRequest<'_> {
    /// Adds its group to the sketch, with its own entry or one that stands in for it.
    pub fn add(
        &self,
        (entry_name, entry): (&str, &Arc<Entry>),
        (facing, bounds): (Side, Bounds),
        paths: &RulePaths,
        sketch: &mut Sketch,
    ) {
        let (name, tags) = tags::of(paths, self.solid.terminal.path, None);
        let kind = Kind::Piece { entry: entry_name.into(), facing };
        let mut group = Group::new(name, kind, bounds, self.solid.colour.unwrap_or_default());
        group.tags = tags;
        sketch.groups.push(group);
        sketch.library.entry(entry_name.into()).or_insert_with(|| entry.clone());
    }

    fn place(&self) -> Result<(Side, Bounds), &'static str> {
        let (facing, bounds) = nearest_place(self.entry, self.solid.frame);
        let is_upright = self.solid.frame.matrix3.z_axis.normalize_or_zero().y > LEAST_ALIGNMENT;
        let is_square = self.solid.terminal.scope_kind != ScopeKind::Side
            || alignment(self.solid.frame, facing) > LEAST_ALIGNMENT;
        if is_upright && is_square {
            Ok((facing, bounds))
        } else {
            Err("is not square to the grid")
        }
    }
}

/// Adds the pieces that have room to the sketch, and gives a note on each kind that has none.
pub(super) fn add(
    wanted: Vec<PieceRequest>,
    paths: &RulePaths,
    sketch: &mut Sketch,
) -> Vec<Problem> {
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
        piece.add((piece.name, piece.entry), (facing, bounds), paths, sketch);
    }
    let note = |((name, cause), count): ((&str, &str), usize)| {
        let places = if count == 1 { "place" } else { "places" };
        Problem::note(format!("`{name}` is left out in {count} {places}, where it {cause}"))
    };
    left_out.into_iter().map(note).collect()
}
