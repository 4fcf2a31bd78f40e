//! The `@` functions that both groundings of the encodings call.

use solus_bricks::{Colour, Point, Shape};
use solus_solver::Symbol;

/// What a term spells: a string without its quotes, and anything else as it is written.
pub(crate) fn text(term: Symbol) -> String {
    term.as_string().map_or_else(|| term.to_string(), str::to_owned)
}

/// The colour that a term names.
pub(crate) fn colour(term: Symbol) -> Option<Colour> {
    Colour::named(&text(term))
}

pub(crate) fn shape(term: Symbol) -> Result<Shape, String> {
    // A stored sketch calls every supplied shape `figure`, which is no name in the language.
    match term.to_string().parse()? {
        Shape::Figure => Err(format!("unknown shape `{term}`")),
        shape => Ok(shape),
    }
}

/// What the survey and the placement must agree on.
#[derive(Clone, Copy)]
pub(crate) struct Functions {
    /// Whether groups that were re-tied after a removal may make concessions.
    pub lenient: bool,
}

impl Functions {
    pub fn call(self, name: &str, arguments: &[Symbol]) -> Vec<Symbol> {
        let named = |colour: Colour| Symbol::constant(colour.name());
        let height = |term: Symbol, x: Symbol, z: Symbol| {
            shape(term).ok()?.height_for(Point::new(x.as_number()?, 0, z.as_number()?))
        };
        let value = match (name, arguments) {
            ("functor", &[term]) => Some(Symbol::constant(term.name())),
            ("colour", &[term]) => colour(term).map(named),
            ("defaultColour", []) => Some(named(Colour::default())),
            ("height", &[term, x, z]) => height(term, x, z).map(Symbol::from),
            ("lenient", []) => Some(i32::from(self.lenient).into()),
            _ => None,
        };
        value.into_iter().collect()
    }
}
