//! Gathers the solids into volumes: few enough for a style to be solved on in a moment.

use super::canvas::Canvas;
use super::cells::Body;
use super::tags;
use crate::derive::Trails;
use crate::scope::Role;
use solus_bricks::{Axis, Bounds, Colour, Figure, Group, Kind, Point, Shape};
use std::cmp::Reverse;
use std::collections::HashMap;
use std::sync::Arc;

/// Beyond this many volumes, the solids of the commonest looks become one figure each.
const MOST_VOLUMES: usize = 150;

/// All that tells solids apart once they are cells.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Look {
    pub trail: usize,
    /// The tag that it gets unless its handle names one.
    pub role: &'static str,
    pub colour: Colour,
    pub is_sloped: bool,
}

#[derive(Default)]
pub(super) struct Looks {
    all: Vec<Look>,
    numbers: HashMap<Look, usize>,
}

impl Looks {
    pub fn number(&mut self, look: Look) -> usize {
        *self.numbers.entry(look).or_insert_with(|| {
            self.all.push(look);
            self.all.len() - 1
        })
    }
}

pub(super) struct Mass {
    pub look: usize,
    pub body: Body,
    pub role: Role,
}

/// The volumes, each named after its last handle.
pub(super) fn volumes(
    masses: Vec<Mass>,
    looks: &Looks,
    canvas: &Canvas,
    pieces: &[Group],
    trails: &Trails,
) -> Vec<Group> {
    let mut by_look: Vec<Vec<Body>> = looks.all.iter().map(|_| Vec::new()).collect();
    masses.into_iter().for_each(|mass| by_look[mass.look].push(mass.body));
    let mut by_look: Vec<Vec<Body>> = by_look.into_iter().map(coalesced).collect();

    let mut count: usize = by_look.iter().map(Vec::len).sum();
    let mut commonest: Vec<&mut Vec<Body>> = by_look.iter_mut().collect();
    commonest.sort_by_key(|bodies| Reverse(bodies.len()));
    for bodies in commonest {
        if count > MOST_VOLUMES && bodies.len() > 1 {
            count -= bodies.len() - 1;
            *bodies = vec![Body {
                boxes: bodies.drain(..).flat_map(|body| body.boxes).collect(),
                ..Body::default()
            }];
        }
    }

    let mut volumes = Vec::new();
    for (number, (look, bodies)) in looks.all.iter().zip(&by_look).enumerate() {
        let (name, tags) = tags::of(trails, look.trail, Some(look.role));
        for body in bodies {
            let cells: Vec<Point> =
                body.cells().filter(|&cell| canvas.look(cell) == Some(number)).collect();
            let roof =
                body.roof.filter(|&(_, bounds)| is_alone(body, &cells, bounds, canvas, pieces));
            let Some((shape, bounds, figure)) = roof
                .map(|(shape, bounds)| (shape, bounds, None))
                .or_else(|| shaped(cells, look.is_sloped))
            else {
                continue;
            };
            let mut group = Group::new(&name, Kind::Volume(shape), bounds, look.colour);
            (group.tags, group.figure) = (tags.clone(), figure);
            volumes.push(group);
        }
    }
    volumes
}

/// A roof of the model language is hollow, and a style may replace it, so nothing may lean on it.
fn is_alone(body: &Body, cells: &[Point], roof: Bounds, canvas: &Canvas, pieces: &[Group]) -> bool {
    let mut room = roof.union(body.bounds());
    room.high.y += 1;
    body.cells().count() == cells.len()
        && room.cells().filter(|&cell| canvas.look(cell).is_some()).count() == cells.len()
        && pieces.iter().all(|piece| piece.bounds().intersection(room).is_none())
}

fn shaped(cells: Vec<Point>, is_sloped: bool) -> Option<(Shape, Bounds, Option<Arc<Figure>>)> {
    let bounds =
        cells.iter().map(|&cell| Bounds::new(cell, Point::new(1, 1, 1))).reduce(Bounds::union)?;
    let figure = Figure::new(cells.into_iter().map(|cell| (cell, None))).sloped(is_sloped);
    Some(match figure.blocks(bounds.low).count() {
        1 if !is_sloped => (Shape::Solid, bounds, None),
        _ => (Shape::Figure, bounds, Some(Arc::new(figure))),
    })
}

/// The bodies, with plain boxes joined wherever two make a box.
fn coalesced(bodies: Vec<Body>) -> Vec<Body> {
    let (plain, mut others): (Vec<Body>, Vec<Body>) =
        bodies.into_iter().partition(|body| body.boxes.len() == 1 && !body.is_sloped);
    let mut boxes: Vec<Bounds> = plain.iter().map(Body::bounds).collect();
    for axis in [Axis::Y, Axis::X, Axis::Z].repeat(3) {
        let across = |mut each: Bounds| {
            (each.low[axis], each.high[axis]) = (0, 0);
            each
        };
        boxes.sort_by_key(|&each| (across(each), each.low[axis]));
        boxes.dedup_by(|next, kept| {
            let meets = across(*next) == across(*kept) && next.low[axis] <= kept.high[axis];
            *kept = if meets { kept.union(*next) } else { *kept };
            meets
        });
    }
    others.extend(boxes.into_iter().map(|each| Body { boxes: vec![each], ..Body::default() }));
    others
}
