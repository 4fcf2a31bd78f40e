//! The `@` functions that both groundings of the encodings call.

use crate::forms;
use crate::program::notation;
use solus_bricks::{Axis, Colour, Form, PartSet, Point, Shape};
use solus_solver::Symbol;
use std::collections::{BTreeMap, BTreeSet};

/// What a term spells: a string without its quotes, and anything else as it is written.
pub(crate) fn text(term: Symbol) -> String {
    term.as_string().map_or_else(|| term.to_string(), str::to_owned)
}

/// The colour that a term names.
pub(crate) fn colour(term: Symbol) -> Option<Colour> {
    Colour::named(&text(term))
}

/// The colours of a palette, which is a tuple of them or one alone.
pub(crate) fn shades(palette: Symbol) -> Vec<Symbol> {
    match palette.parts() {
        ("", all @ [_, ..]) => all.to_vec(),
        _ => vec![palette],
    }
}

pub(crate) fn part_number(term: Symbol) -> String {
    let number = term.as_string().map_or_else(|| term.to_string(), str::to_lowercase);
    number.trim_end_matches(".dat").to_owned()
}

pub(crate) fn shape(term: Symbol) -> Result<Shape, String> {
    // A stored sketch calls every supplied shape `figure`, which is no name in the language.
    match term.to_string().parse()? {
        Shape::Figure => Err(format!("unknown shape `{term}`")),
        shape => Ok(shape),
    }
}

/// For each group, how far it will be from where the solver puts it; nothing if it will go.
pub(crate) type Forecast = BTreeMap<Symbol, Option<Point>>;

/// What the survey and the placement must agree on.
#[derive(Clone, Default)]
pub(crate) struct Functions {
    /// Whether every removed group stays as a frame, and not only those that others are placed by.
    pub frames_all: bool,
    /// The only groups that are frames in some sketch, once a survey has found them.
    pub frames: Option<BTreeSet<Symbol>>,
    pub forecast: Forecast,
    /// The terms of `asp/structure/leeway.lp` that are allowed.
    pub leeway: Vec<Symbol>,
    /// `(Copy, studs)` and `(Copy, sockets)` for the copies of models that never have those.
    pub bare_faces: Vec<Symbol>,
}

impl Functions {
    /// The same, with more leeway.
    pub fn allowing(&self, more: impl IntoIterator<Item = Symbol>) -> Functions {
        Functions { leeway: self.leeway.iter().copied().chain(more).collect(), ..self.clone() }
    }

    pub fn call(&self, name: &str, arguments: &[Symbol]) -> Vec<Symbol> {
        let named = |colour: Colour| Symbol::constant(colour.name());
        let height = |term: Symbol, x: Symbol, z: Symbol| {
            shape(term).ok()?.height_for(Point::new(x.as_number()?, 0, z.as_number()?))
        };
        let contour = |term: Symbol| shape(term).ok()?.contour();
        let form = |term: Symbol, size: [Symbol; 3]| {
            let [x, y, z] = size.map(|it| it.as_number().filter(|&length| length > 0));
            Some(Form::new(contour(term)?, Point::new(x?, y?, z?)))
        };
        let value = match (name, arguments) {
            ("functor", &[term]) => Some(Symbol::constant(term.name())),
            ("colour", &[term]) => colour(term).map(named),
            ("defaultColour", []) => Some(named(Colour::default())),
            ("height", &[term, x, z]) => height(term, x, z).map(Symbol::from),
            ("dependsOn", &[term, axis]) => (contour(term).zip(Axis::named(axis.name())))
                .map(|(contour, axis)| i32::from(contour.depends_on(axis)).into()),
            ("form", &[term, x, y, z]) => {
                return form(term, [x, y, z]).as_ref().map(forms::traits).unwrap_or_default();
            }
            ("framesAll", []) => Some(i32::from(self.frames_all).into()),
            ("isOpaque", &[term]) => colour(term).map(|it| i32::from(it.is_opaque()).into()),
            ("lightness", &[term]) => colour(term).map(|it| it.lightness().into()),
            ("isMade", &[part, term]) => {
                let number = part_number(part);
                colour(term)
                    .map(|it| i32::from(PartSet::Common.mould(&number, it).is_some()).into())
            }
            ("shades", &[palette]) => {
                let colours = shades(palette).into_iter().filter_map(colour).map(named);
                return (0..)
                    .zip(colours)
                    .map(|(at, it): (i32, _)| Symbol::function("", &[at.into(), it]))
                    .collect();
            }
            ("bareFaces", []) => return self.bare_faces.clone(),
            ("leeway", []) => return self.leeway.clone(),
            ("mayBeFrame", [group]) => {
                Some(i32::from(self.frames.as_ref().is_none_or(|all| all.contains(group))).into())
            }
            ("forecast", []) => return self.forecast_terms(),
            _ => notation::call(name, arguments),
        };
        value.into_iter().collect()
    }

    /// `lost(G)`, and `moves(G, Axis, Distance)` for each distance that is not 0.
    fn forecast_terms(&self) -> Vec<Symbol> {
        let mut terms = Vec::new();
        for (&group, offset) in &self.forecast {
            let Some(offset) = offset else {
                terms.push(Symbol::function("lost", &[group]));
                continue;
            };
            for axis in Axis::ALL.into_iter().filter(|&axis| offset[axis] != 0) {
                let arguments = [group, Symbol::constant(axis.name()), offset[axis].into()];
                terms.push(Symbol::function("moves", &arguments));
            }
        }
        terms
    }
}
