//! The stonework of a Gothic church, as shapes that a model writes in `volume(...)`.
//!
//! Each faces the front: its width runs along z and its depth along x.

mod apse;
mod openings;
mod roofs;
pub(crate) mod smooth;
mod supports;

pub use smooth::Stonework;

use crate::design::Glazing;
use crate::grid::{seed_and_settings, tracery_tree};
use crate::{Setting, Tree};
use smooth::Glazier;
use solus_bricks::{Bounds, Colour, Figure, Point, Problem, Recipe, Side};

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
    cut: fn(&[i32], Glazier) -> Stonework,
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
        let shape = |name, parameters, carve, cut| Masonry {
            name,
            parameters,
            carve,
            cut,
            is_glazed: false,
        };
        let glazed = |plain| Masonry { is_glazed: true, ..plain };
        const FLYER: &[Parameter] = &[WIDTH, ("Height", 6), DEPTH, ("Skew", -LARGEST)];
        const PORTAL: &[Parameter] = &[("Width", 4), ("Height", 12), ("Depth", 2)];
        const APSE: &[Parameter] = &[("Radius", 3), ("Height", 12), ("Bays", 1), ("Sill", 0)];
        [
            shape("arch", &[("Width", 3), ("Height", 6), DEPTH][..], openings::arch, smooth::arch),
            glazed(shape("portal", PORTAL, openings::portal, smooth::portal)),
            shape(
                "colonnade",
                &[WIDTH, ("Height", 3), DEPTH],
                openings::colonnade,
                smooth::colonnade,
            ),
            shape("buttress", &[WIDTH, HEIGHT, DEPTH], supports::buttress, smooth::buttress),
            shape("flyer", FLYER, supports::flyer, smooth::flyer),
            shape("pinnacle", &[WIDTH, HEIGHT], roofs::pinnacle, smooth::pinnacle),
            shape("saddle", &[WIDTH, ("Rise", 1), DEPTH], roofs::saddle, smooth::saddle),
            shape("leanTo", &[WIDTH, DEPTH], roofs::lean_to, smooth::lean_to),
            glazed(shape("apse", APSE, apse::wall, smooth::apse)),
            shape(
                "apseRoof",
                &[("Radius", 1), HEIGHT, ("Inner", 0)],
                apse::roof,
                smooth::apse_roof,
            ),
        ]
        .into_iter()
    }

    /// What `volume(...)` calls it.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// Its numbers, and the seed and the settings of its glass.
    fn parse(self, arguments: &[String]) -> Result<(Vec<i32>, u64, Vec<Setting>), Problem> {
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
        Ok((numbers, seed, settings))
    }

    /// The shape with these arguments.
    pub fn figure(self, arguments: &[String]) -> Result<Figure, Problem> {
        let (numbers, seed, settings) = self.parse(arguments)?;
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
        Ok(Figure::new(cells)
            .sloped(is_sloped)
            .with_front()
            .with_recipe(recipe(self.name, arguments)))
    }
}

pub(crate) fn recipe(shape: &str, arguments: &[String]) -> Option<Recipe> {
    Some(Recipe { shape: shape.into(), arguments: arguments.to_vec(), facing: Side::Front })
}

/// The smooth form of `tracery` or of a shape of stonework, as it faces the front.
pub fn stonework(shape: &str, arguments: &[String]) -> Result<Stonework, Problem> {
    if shape == "tracery" {
        let (width, height, tree) = tracery_tree(arguments)?;
        return Ok(smooth::tracery(width, height, &tree));
    }
    let known = Masonry::all().find(|it| it.name == shape);
    let known = known.ok_or_else(|| Problem::new(format!("unknown shape `{shape}`")))?;
    let (numbers, seed, settings) = known.parse(arguments)?;
    Ok((known.cut)(&numbers, Glazier(seed, &settings)))
}
