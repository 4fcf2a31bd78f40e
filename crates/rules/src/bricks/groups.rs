//! Gathers the solids into volumes: few enough for a style to be solved on in a moment.

use super::appearance::{Appearance, Appearances, GridSolid};
use super::cells::Cells;
use super::overlaps::AppearanceGrid;
use super::{rounds, tags};
use crate::rule_paths::RulePaths;
use solus_bricks::{Axis, Bounds, Colour, Figure, Group, Kind, Point, Shape};
use std::cmp::Reverse;
use std::collections::HashSet;
use std::sync::Arc;

/// Beyond this many volumes, the solids of the commonest appearances become one figure each.
const MOST_VOLUMES: usize = 150;
/// Joining boxes along one axis may let more join along another.
const COALESCING_ROUNDS: usize = 3;

/// The volumes, each named after its last handle.
pub(super) fn volumes(
    solids: Vec<GridSolid>,
    appearances: &Appearances,
    grid: &AppearanceGrid,
    pieces: &[Group],
    paths: &RulePaths,
) -> Vec<Group> {
    let mut by_appearance: Vec<Vec<Cells>> = appearances.all.iter().map(|_| Vec::new()).collect();
    solids.into_iter().for_each(|solid| by_appearance[solid.appearance].push(solid.body));
    let boxes = |bodies: &Vec<Cells>| Vec::from_iter(bodies.iter().map(Cells::bounds));
    let boxes = Vec::from_iter(by_appearance.iter().map(boxes));
    let mut by_appearance: Vec<Vec<Cells>> = by_appearance.into_iter().map(coalesced).collect();

    // A style treats a plant as a whole.
    for (bodies, appearance) in by_appearance.iter_mut().zip(&appearances.all) {
        if appearance.plant_tag.is_some() {
            merge(bodies);
        }
    }
    let mut count: usize = by_appearance.iter().map(Vec::len).sum();
    let mut commonest: Vec<&mut Vec<Cells>> = by_appearance.iter_mut().collect();
    commonest.sort_by_key(|bodies| Reverse(bodies.len()));
    for bodies in commonest {
        if count > MOST_VOLUMES && bodies.len() > 1 {
            count -= bodies.len() - 1;
            merge(bodies);
        }
    }

    // A round shape keeps all its cells, so it may have lost them only to smaller solids, and not to a tie.
    let keeps_colour = |cell: Point, whole: Bounds, colour: Colour| {
        grid.appearance(cell).is_none_or(|other| {
            let is_smaller = |it: &Bounds| it.contains(cell) && it.volume() < whole.volume();
            appearances.all[other].colour == colour || boxes[other].iter().any(is_smaller)
        })
    };
    let mut volumes = Vec::new();
    for (number, (appearance, bodies)) in appearances.all.iter().zip(&by_appearance).enumerate() {
        let (name, mut tags) = tags::of(paths, appearance.path, appearance.evident_tag);
        tags.extend(appearance.is_limb.then(|| Group::INTERLOCKED.into()));
        tags::add_plant_tag(&mut tags, &name, appearance.plant_tag);
        for body in bodies {
            let mut cells: Vec<Point> =
                body.cells().filter(|&cell| grid.appearance(cell) == Some(number)).collect();
            if let Some((shape, bounds)) = round_volume(body, &cells) {
                let own: HashSet<Point> = rounds::of_shape(shape, bounds).cells().collect();
                if own.iter().all(|&cell| keeps_colour(cell, bounds, appearance.colour)) {
                    let mut volume =
                        Group::new(&name, Kind::Volume(shape), bounds, appearance.colour);
                    volume.tags.clone_from(&tags);
                    volumes.push(volume);
                    cells.retain(|cell| !own.contains(cell));
                }
            }
            let roof =
                body.roof.filter(|&(_, bounds)| is_alone(body, &cells, bounds, grid, pieces));
            let volume = match roof {
                Some((shape, bounds)) => {
                    Some(Group::new(&name, Kind::Volume(shape), bounds, appearance.colour))
                }
                None => volume_of_cells(&name, cells, appearance),
            };
            if let Some(mut volume) = volume {
                volume.tags.clone_from(&tags);
                volumes.push(volume);
            }
        }
    }
    volumes
}

/// The round shape that a body is, now that it has these cells.
fn round_volume(body: &Cells, cells: &[Point]) -> Option<(Shape, Bounds)> {
    let (shape, mut bounds) = body.round?;
    if matches!(shape, Shape::Cylinder | Shape::Tube(_)) {
        // The ground may have taken its foot.
        bounds.low.y = cells.iter().map(|cell| cell.y).min()?.max(bounds.low.y);
    }
    // A whole cylinder has always been a figure, which the realizer knows by its cells.
    let count = rounds::of_shape(shape, bounds).cells().count();
    let is_figure =
        shape == Shape::Cylinder && count == cells.len() && (count as u64) < bounds.volume();
    (!is_figure && !cells.is_empty() && bounds.volume() > 0).then_some((shape, bounds))
}

fn merge(bodies: &mut Vec<Cells>) {
    let boxes = bodies.drain(..).flat_map(|body| body.boxes).collect();
    bodies.push(Cells { boxes, ..Cells::default() });
}

/// A roof of the model language is hollow, and a style may replace it, so nothing may lean on it.
fn is_alone(
    body: &Cells,
    cells: &[Point],
    roof: Bounds,
    grid: &AppearanceGrid,
    pieces: &[Group],
) -> bool {
    let mut room = roof.union(body.bounds());
    room.high.y += 1;
    body.cells().count() == cells.len()
        && room.cells().filter(|&cell| grid.appearance(cell).is_some()).count() == cells.len()
        && pieces.iter().all(|piece| piece.bounds().intersection(room).is_none())
}

/// A plain box if the cells make one, and else a figure.
fn volume_of_cells(name: &str, cells: Vec<Point>, appearance: &Appearance) -> Option<Group> {
    let Appearance { colour, is_sloped, .. } = *appearance;
    let boxes = cells.iter().map(|&cell| Bounds::new(cell, Point::new(1, 1, 1)));
    let bounds = boxes.reduce(Bounds::union)?;
    let figure = Figure::new(cells.into_iter().map(|cell| (cell, None))).sloped(is_sloped);
    let is_box = figure.blocks(bounds.low).count() == 1 && !is_sloped;
    let shape = if is_box { Shape::Solid } else { Shape::Figure };
    let mut volume = Group::new(name, Kind::Volume(shape), bounds, colour);
    volume.figure = (!is_box).then(|| Arc::new(figure));
    Some(volume)
}

/// The bodies, with plain boxes joined wherever two make a box.
fn coalesced(bodies: Vec<Cells>) -> Vec<Cells> {
    let (plain, mut others): (Vec<Cells>, Vec<Cells>) = bodies
        .into_iter()
        .partition(|body| body.boxes.len() == 1 && !body.is_sloped && body.round.is_none());
    let mut boxes: Vec<Bounds> = plain.iter().map(Cells::bounds).collect();
    for axis in [Axis::Y, Axis::X, Axis::Z].repeat(COALESCING_ROUNDS) {
        let across = |mut each: Bounds| {
            each.low[axis] = 0;
            each.high[axis] = 0;
            each
        };
        boxes.sort_by_key(|&each| (across(each), each.low[axis]));
        boxes.dedup_by(|next, kept| {
            let meets = across(*next) == across(*kept) && next.low[axis] <= kept.high[axis];
            *kept = if meets { kept.union(*next) } else { *kept };
            meets
        });
    }
    others.extend(boxes.into_iter().map(|each| Cells { boxes: vec![each], ..Cells::default() }));
    others
}
