//! An operation with its arguments worked out and checked.

mod arguments;
mod read;

use crate::amount::{Amount, Division};
use crate::scope::Scope;
use crate::syntax::Name;
use glam::{DVec2, DVec3};
use solus_bricks::Colour;

#[derive(Clone, Debug)]
pub(crate) struct Insertion {
    pub name: Name,
    /// Whether it keeps its own materials, if the rule says.
    pub is_textured: Option<bool>,
    /// Whether the rules around it may redefine its materials by name.
    pub shares_materials: bool,
    pub keeps_height: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Action {
    Geometry(Geometry),
    Paint(Paint),
    Terminal(TerminalAction),
}

/// Makes new shapes of a shape.
#[derive(Clone, Debug)]
pub(crate) enum Geometry {
    Lot(Scope),
    Centre(DVec2),
    Corners([Amount; 2], [bool; 4]),
    Edges([Amount; 2], [usize; 4]),
    Extrude(f64),
    Comp(usize),
    /// Along the axis of this number.
    Divide(usize, Division),
    Lots([Division; 2]),
    Scale([Amount; 3]),
    Translate([Amount; 3]),
    Rotate(DVec3),
}

/// Gives a shape a material.
#[derive(Clone, Debug)]
pub(crate) enum Paint {
    Material(Name, [f32; 4]),
    Texture { name: Name, file: Name, texture_size: [f32; 2] },
    Colour(Colour),
}

/// Puts something in the model.
#[derive(Clone, Debug)]
pub(crate) enum TerminalAction {
    Insert(Insertion),
    Volume {
        size: [Amount; 3],
        offsets: [Amount; 2],
        is_visible: bool,
    },
    /// `rings` makes it parabolic.
    Round {
        diameters: [Amount; 2],
        height: Amount,
        sides: usize,
        rings: Option<usize>,
    },
    Fill,
}

impl Action {
    /// How many shapes it makes of one, found without making them.
    pub fn shape_count(&self, scope: &Scope) -> usize {
        let Action::Geometry(geometry) = self else { return 1 };
        match geometry {
            Geometry::Corners(_, wanted) => wanted.iter().filter(|wanted| **wanted).count(),
            Geometry::Edges(_, counts) => counts.iter().copied().fold(0, usize::saturating_add),
            Geometry::Comp(sides) => sides + 1,
            Geometry::Divide(axis, division) => division.len(scope.size[*axis]),
            Geometry::Lots([x, y]) => x.len(scope.size.x).saturating_mul(y.len(scope.size.y)),
            _ => 1,
        }
    }
}
