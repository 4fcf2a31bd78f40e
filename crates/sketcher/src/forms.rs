//! What `asp/placement/forms.lp` is told of a shape whose outline follows from its size.

use solus_bricks::{Axis, Bounds, Figure, Form, Group, Kind, Point, Shape};
use solus_solver::Symbol;
use std::sync::Arc;

/// `block(X, Y, Z)` for each box of its cover, `stud(X, Z)` and `socket(X, Z)` for each patch, and
/// for a round wall `corner(Studs)` and `core(Studs)`.
pub(crate) fn traits(form: &Form) -> Vec<Symbol> {
    // Measured from the nearer face, most edges are the same for many sizes.
    let edge = |axis: Axis, at: i32| match form.size[axis] - at {
        rest if rest < at => Symbol::function("fromHigh", &[rest.into()]),
        _ => Symbol::function("fromLow", &[at.into()]),
    };
    let term = |name: &str, axes: &[Axis], Bounds { low, high }: Bounds| {
        let span = |&axis: &Axis| Symbol::function("", &[low, high].map(|it| edge(axis, it[axis])));
        Symbol::function(name, &Vec::from_iter(axes.iter().map(span)))
    };
    let level = [Axis::X, Axis::Z];
    let blocks = form.cover().into_iter().map(|block| term("block", &Axis::ALL, block));
    let studs = form.studs().into_iter().map(|patch| term("stud", &level, patch));
    let sockets = form.sockets().into_iter().map(|patch| term("socket", &level, patch));
    let margins = [("corner", form.corner()), ("core", form.core())].into_iter();
    let margins =
        margins.filter_map(|(name, studs)| Some(Symbol::function(name, &[studs?.into()])));
    blocks.chain(studs).chain(sockets).chain(margins).collect()
}

/// Gives a group its cells as a figure if the name of its shape is taken by one that a caller supplies.
pub(crate) fn yield_name(group: &mut Group, is_taken: impl Fn(&str) -> bool) {
    let Kind::Volume(shape) = group.kind else { return };
    let has_lost_name = |_: &_| shape.to_string().split('(').next().is_some_and(&is_taken);
    let Some(contour) = shape.contour().filter(has_lost_name) else { return };
    let form = Form::new(contour, group.size);
    let cells = Bounds::new(Point::default(), group.size).cells().filter(|&it| form.contains(it));
    let figure = Figure::new(cells.map(|cell| (cell, None))).sloped(!form.upper.is_empty());
    group.figure = Some(Arc::new(figure));
    group.kind = Kind::Volume(Shape::Figure);
}
