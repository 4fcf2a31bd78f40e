//! The stonework of a Gothic church, as shapes that a model writes in `volume(...)`.
//!
//! Each faces the front: its width runs along z and its depth along x.

mod apse;
mod openings;
mod roofs;
mod supports;

use crate::Tree;
use crate::design::Glazing;
use crate::grid::seed_and_settings;
use solus_bricks::{Bounds, Colour, Figure, Point, Problem};

/// The most studs or plates that an argument may be.
const LARGEST: i32 = 500;
/// The most cells in a shape's box.
const MOST_CELLS: u64 = 4_000_000;
/// The glass of a shape that is given no seed.
const USUAL_GLASS: &str = "palette=sapphire";

/// An argument's name, and the least that it may be.
type Parameter = (&'static str, i32);

const WIDTH: Parameter = ("Width", 1);
const HEIGHT: Parameter = ("Height", 1);
const DEPTH: Parameter = ("Depth", 1);

/// A shape of stonework.
#[derive(Clone, Copy, Debug)]
pub struct Masonry {
    name: &'static str,
    parameters: &'static [Parameter],
    carve: fn(&[i32]) -> ImplicitShape,
    /// Whether a seed and settings for its glass may follow its parameters.
    is_glazed: bool,
}

/// What a cell is made of.
#[derive(Clone, Copy)]
enum Cell {
    Air,
    /// In the group's colour.
    Stone,
    Painted(&'static str),
    /// The glass of a window, and that at its top.
    Light,
    Head,
}

impl From<bool> for Cell {
    fn from(is_stone: bool) -> Cell {
        if is_stone { Cell::Stone } else { Cell::Air }
    }
}

/// A box, and what each of its cells is.
struct ImplicitShape {
    size: Point,
    cell: Box<dyn Fn(Point) -> Cell>,
    is_sloped: bool,
}

impl ImplicitShape {
    fn sloped<C: Into<Cell>>(size: Point, cell: impl Fn(Point) -> C + 'static) -> ImplicitShape {
        ImplicitShape { size, cell: Box::new(move |at| cell(at).into()), is_sloped: true }
    }

    fn stepped<C: Into<Cell>>(size: Point, cell: impl Fn(Point) -> C + 'static) -> ImplicitShape {
        ImplicitShape { is_sloped: false, ..ImplicitShape::sloped(size, cell) }
    }
}

/// How many cells lie between this one and the nearer end of a row.
fn margin(at: i32, length: i32) -> i32 {
    at.min(length - 1 - at)
}

impl Masonry {
    /// Every shape.
    pub fn all() -> impl Iterator<Item = Masonry> {
        let shape = |name, parameters, carve| Masonry { name, parameters, carve, is_glazed: false };
        let glazed =
            |name, parameters, carve| Masonry { is_glazed: true, ..shape(name, parameters, carve) };
        [
            shape(
                "arch",
                &[("Width", 3), ("Height", 6), DEPTH][..],
                openings::arch as fn(&[i32]) -> ImplicitShape,
            ),
            glazed("portal", &[("Width", 4), ("Height", 12), ("Depth", 2)], openings::portal),
            shape("colonnade", &[WIDTH, ("Height", 3), DEPTH], openings::colonnade),
            shape("buttress", &[WIDTH, HEIGHT, DEPTH], supports::buttress),
            shape("flyer", &[WIDTH, ("Height", 6), DEPTH, ("Skew", -LARGEST)], supports::flyer),
            shape("pinnacle", &[WIDTH, HEIGHT], roofs::pinnacle),
            shape("saddle", &[WIDTH, ("Rise", 1), DEPTH], roofs::saddle),
            shape("leanTo", &[WIDTH, DEPTH], roofs::lean_to),
            glazed("apse", &[("Radius", 3), ("Height", 12), ("Bays", 1), ("Sill", 0)], apse::wall),
            shape("apseRoof", &[("Radius", 1), HEIGHT, ("Inner", 0)], apse::roof),
        ]
        .into_iter()
    }

    /// What `volume(...)` calls it.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// The shape with these arguments.
    pub fn figure(self, arguments: &[String]) -> Result<Figure, Problem> {
        let names: Vec<&str> = self.parameters.iter().map(|(name, _)| *name).collect();
        let more = if self.is_glazed {
            ", with a seed and settings for its glass if you like"
        } else {
            ""
        };
        let usage = format!("write `{}({})`{more}", self.name, names.join(", "));
        let parts = arguments.split_at_checked(names.len());
        let Some((arguments, rest)) = parts.filter(|(_, rest)| self.is_glazed || rest.is_empty())
        else {
            return Err(Problem::new(format!("`{}` takes {} arguments", self.name, names.len()))
                .hint(usage));
        };
        let number = |(text, &(name, least)): (&String, &Parameter)| {
            let message = format!(
                "the {name} of `{}` must be a whole number from {least} to {LARGEST}, not `{text}`",
                self.name
            );
            text.parse()
                .ok()
                .filter(|value| (least..=LARGEST).contains(value))
                .ok_or_else(|| Problem::new(message).hint(&usage))
        };
        let numbers: Vec<i32> =
            arguments.iter().zip(self.parameters).map(number).collect::<Result<_, _>>()?;
        let (seed, settings) = match rest {
            [] => (0, vec![USUAL_GLASS.parse()?]),
            _ => seed_and_settings(rest, &usage)?,
        };
        let glazing = Glazing::new(&Tree::new(seed), &settings)?;
        let ImplicitShape { size, cell, is_sloped } = (self.carve)(&numbers);
        let bounds = Bounds::new(Point::default(), size);
        if bounds.volume() > MOST_CELLS {
            return Err(Problem::new(format!(
                "this `{}` takes more than {MOST_CELLS} cells",
                self.name
            )));
        }
        let cells = bounds.cells().filter_map(|at| match cell(at) {
            Cell::Air => None,
            Cell::Stone => Some((at, None)),
            Cell::Painted(colour) => Some((at, Colour::named(colour))),
            Cell::Light => Some((at, Some(glazing.light))),
            Cell::Head => Some((at, Some(glazing.head))),
        });
        Ok(Figure::new(cells).sloped(is_sloped).with_front())
    }
}
