//! From the site of a copy of a model to the sketch's own grid (`asp/copies/sites.lp`).

use solus_bricks::{Bounds, Group, Kind, Point, Shape, Side, Sketch};
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

/// How a copy stands on the site that it is on.
#[derive(Clone, Copy)]
pub(super) struct Stance {
    /// Its box on its own site.
    pub within: Bounds,
    pub position: Point,
    pub heading: Side,
}

impl Stance {
    /// Turns and moves a group of the copy to where it is outside.
    pub fn carry(self, group: &mut Group) {
        let Stance { within, position, heading } = self;
        let Bounds { low, high } = group.bounds();
        let [a, b] = [low, high].map(|corner| {
            let turned = (corner - within.low).turned_within(within.size(), heading);
            Bounds::new(position + turned, Point::default())
        });
        (group.position, group.size) = (a.union(b).low, a.union(b).size());
        match &mut group.kind {
            Kind::Volume(shape) => *shape = shape.facing(heading),
            Kind::Piece { facing, .. } => *facing = facing.turned(heading as usize),
        }
        if let Some(figure) = group.figure.as_mut().filter(|_| heading != Side::Front) {
            *figure = Arc::new(figure.facing(heading));
        }
    }
}

/// The same for sketches that look alike, however their copies were turned to give them. `periods`
/// has the quarter turns after which each symmetric entry looks the same.
pub(super) fn digest(sketch: &Sketch, periods: &HashMap<String, usize>) -> u64 {
    let mut hasher = DefaultHasher::new();
    for group in &sketch.groups {
        (&group.name, group.bounds()).hash(&mut hasher);
        let shows_colour = match &group.kind {
            Kind::Volume(shape) => {
                shape.hash(&mut hasher);
                *shape != Shape::Opening
            }
            Kind::Piece { entry, facing } => {
                (entry, *facing as usize % periods.get(entry).unwrap_or(&4)).hash(&mut hasher);
                let parts = sketch.library.get(entry).map_or(&[][..], |entry| &entry.parts);
                parts.iter().any(|part| part.colour.is_none())
            }
        };
        shows_colour.then_some(group.colour).hash(&mut hasher);
        group.surface.iter().for_each(|pattern| pattern.name.hash(&mut hasher));
        let blocks = group.figure.iter().flat_map(|figure| figure.blocks(Point::default()));
        blocks.for_each(|block| block.hash(&mut hasher));
    }
    hasher.finish()
}
