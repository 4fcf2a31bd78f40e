//! A base of plates under a model whose limbs would tip it over.

use super::appearance::Appearances;
use super::bonds::{Bonds, UP};
use super::cells::{cell_at, corner};
use super::hulls::TO_STUDS;
use super::overlaps::AppearanceGrid;
use glam::{DVec2, DVec3, Vec3Swizzles};
use solus_bricks::{Bounds, Colour, Group, Kind, Part, Point, Problem, Shape, Sketch};
use std::collections::BTreeMap;
use std::f64::consts::TAU;

/// About what a cell of a limb weighs, and a part of a plant.
pub(super) const GRAMS_PER_CELL: f64 = 0.16;
pub(super) const GRAMS_PER_PLANT_PART: f64 = 1.0;
/// A model must stand on a table of this slope, which is about 7 degrees.
const SAFE_SLOPE: f64 = 0.125;
/// The ways that it is tipped.
const DIRECTIONS: u32 = 32;
/// The studs by which a base reaches beyond what it must cover.
const RIM: f64 = 2.0;
/// Three rows of plates cross well enough to take the pull of a trunk.
const ROWS: i32 = 3;

#[derive(Clone, Copy, Default)]
struct Mass {
    grams: f64,
    /// In grams times studs.
    moment: DVec3,
}

impl Mass {
    fn add(&mut self, grams: f64, bounds: Bounds) {
        self.grams += grams;
        self.moment += grams * corner(bounds.low + bounds.high) / 2.0 * TO_STUDS;
    }
}

/// What holds together.
#[derive(Default)]
struct Object {
    has_limbs: bool,
    /// A piece is known only by its box. It may weigh next to nothing, or as if that were full.
    least: Mass,
    most: Mass,
    /// The cells of the model's lowest row.
    soles: Vec<Point>,
}

impl Object {
    /// Where its weight may come down on a tilted table: a centre and a radius for each mass.
    fn plumb_circles(&self, floor: i32) -> [(DVec2, f64); 2] {
        [self.least, self.most].map(|mass| {
            let centre = mass.moment / mass.grams;
            (centre.xz(), SAFE_SLOPE * (centre.y - f64::from(floor) * TO_STUDS.y))
        })
    }

    fn would_tip(&self, floor: i32) -> bool {
        let circles = self.plumb_circles(floor);
        (0..DIRECTIONS).any(|turn| {
            let way = DVec2::from_angle(TAU * f64::from(turn) / f64::from(DIRECTIONS));
            let reach =
                |&cell: &Point| (corner(cell).xz() + way.signum().max(DVec2::ZERO)).dot(way);
            let edge = self.soles.iter().map(reach).fold(f64::MIN, f64::max);
            circles.iter().any(|(centre, radius)| centre.dot(way) + radius > edge)
        })
    }
}

/// One base for all the objects with limbs that need one. The sketch has only its pieces so far.
pub(super) fn needed(
    grid: &AppearanceGrid,
    appearances: &Appearances,
    sketch: &Sketch,
) -> Option<Group> {
    let bonds = Bonds::new(grid, appearances, &sketch.groups);
    let filled = || grid.bounds().cells().filter(|&cell| bonds.is_filled(cell));
    let floor = filled().next()?.y;
    let mut objects = BTreeMap::<usize, Object>::new();
    let mut ground = None;
    for cell in filled() {
        let object = objects.entry(bonds.object(cell)).or_default();
        object.soles.extend((cell.y == floor).then_some(cell));
        let Some(number) = grid.appearance(cell).filter(|_| bonds.colour(cell).is_some()) else {
            continue;
        };
        let appearance = &appearances.all[number];
        object.has_limbs |= appearance.is_limb;
        let unit = Bounds::new(cell, Point::new(1, 1, 1));
        object.least.add(GRAMS_PER_CELL, unit);
        object.most.add(GRAMS_PER_CELL, unit);
        let is_ground = !appearance.is_limb && appearance.evident_tag == Some("ground");
        ground = ground.or(is_ground.then_some(appearance.colour));
    }
    for piece in &sketch.groups {
        let Kind::Piece { entry, .. } = &piece.kind else { continue };
        let bounds = piece.bounds();
        let mut under = Bounds { low: bounds.low - UP, ..bounds }.cells();
        let object = under.find(|&cell| bonds.is_filled(cell)).map(|cell| bonds.object(cell));
        if let Some(object) = object.and_then(|object| objects.get_mut(&object)) {
            object
                .most
                .add(Part::boxed_grams(bounds.size(), sketch.library[entry].parts.len()), bounds);
        }
    }

    let can_be_held = |it: &&Object| it.soles.iter().any(|&cell| bonds.colour(cell).is_some());
    let tipping =
        objects.values().filter(can_be_held).filter(|it| it.has_limbs && it.would_tip(floor));
    let covered = tipping.flat_map(|object| {
        // Ground is carried on as far as it goes, and a trunk gets a rim.
        let rim = if ground.is_some() { 0.0 } else { RIM };
        let soles = object.soles.iter().map(move |&cell| (corner(cell).xz() + 0.5, rim));
        soles.chain(object.plumb_circles(floor).map(|(centre, radius)| (centre, radius + RIM)))
    });
    let square = |(centre, radius): (DVec2, f64)| {
        let [low, last] =
            [centre - radius, centre + radius].map(|it| cell_at(DVec3::new(it.x, 0.0, it.y)));
        Bounds { low: Point { y: floor - ROWS, ..low }, high: last + Point::new(1, floor, 1) }
    };
    let bounds = covered.map(square).reduce(Bounds::union)?;
    let colour = ground.or(Colour::named("green")).unwrap_or_default();
    let mut base = Group::new("base", Kind::Volume(Shape::Solid), bounds, colour);
    base.tags = vec!["base".into(), "ground".into()];
    Some(base)
}

pub(super) fn note(base: &Group) -> Problem {
    let Point { x, z, .. } = base.size;
    Problem::note(format!("the model could tip over, so a base of {z} x {x} studs lies under it"))
        .hint("give it ground that reaches under its limbs")
}
