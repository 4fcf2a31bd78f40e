//! What the arguments of each operation mean.

use super::arguments::{ANY, Arguments, FRACTION, MOST_SIDES, NOT_NEGATIVE, POSITIVE};
use super::{Action, Geometry, Insertion, Paint, TerminalAction};
use crate::amount::{Amount, Division};
use crate::evaluate::Context;
use crate::operation::OperationKind;
use crate::references::colour;
use crate::scope::Scope;
use crate::span::Fault;
use crate::syntax::Step;
use glam::{DVec2, DVec3};

const FEWEST_SIDES: usize = 3;

impl Action {
    /// The step must have a number of arguments that its operation takes.
    pub fn new(step: &Step, context: &mut Context) -> Result<Action, Fault> {
        use {Action::Terminal, Geometry::*};
        let read = &mut Arguments::new(step, context);
        let count = step.arguments.len();
        Ok(Action::Geometry(match step.operation.kind {
            OperationKind::Rect => rect(read)?,
            OperationKind::Circ => circ(read)?,
            OperationKind::Center => {
                Centre(read.each(0, |read, at| read.length(at, NOT_NEGATIVE))?.into())
            }
            OperationKind::Corners => {
                Corners(read.each(0, Arguments::size)?, read.each(2, Arguments::flag)?)
            }
            OperationKind::Edges => {
                let size = read.each(0, Arguments::size)?;
                Edges(size, read.each(2, |read, at| read.count(at, 0, usize::MAX))?)
            }
            OperationKind::Extrude => Extrude(read.length(0, ANY)?),
            OperationKind::Comp => Comp(read.count(0, FEWEST_SIDES, MOST_SIDES)?),
            OperationKind::Divide(axis) => Divide(axis, Division::once(read.parts(0..count)?)),
            OperationKind::Uniform(axis) => Divide(axis, Division::even(read.repeat(0, 0)?)),
            OperationKind::Repeat(axis) => {
                Divide(axis, Division { repeat: read.repeat(0, 0)?, parts: read.parts(1..count)? })
            }
            OperationKind::SimpleLots => Lots(read.each(0, Arguments::halves)?),
            OperationKind::Lots => Lots(lots(read)?),
            OperationKind::RandomLots => Lots(read.each(0, Arguments::random_parts)?),
            OperationKind::Scale => Scale(read.each(0, Arguments::size)?),
            OperationKind::Translate => Translate(read.each(0, |read, at| read.amount(at, ANY))?),
            OperationKind::Rotate => Rotate(angles(read)?),
            OperationKind::Material => return material(read).map(Action::Paint),
            OperationKind::Texture => return texture(read).map(Action::Paint),
            OperationKind::Colour => return named_colour(read).map(Action::Paint),
            OperationKind::Insert => return insert(read).map(Terminal),
            OperationKind::Volume => return volume(read).map(Terminal),
            OperationKind::Cylinder => return cylinder(read).map(Terminal),
            OperationKind::Cone | OperationKind::ParabolicCone => return cone(read).map(Terminal),
            OperationKind::Fill => return Ok(Terminal(TerminalAction::Fill)),
        }))
    }
}

fn rect(read: &mut Arguments) -> Result<Geometry, Fault> {
    let [x1, y1, x2, y2] = read.each(0, |read, at| read.length(at, ANY))?;
    let from = DVec2::new(x1, y1);
    let to = DVec2::new(x2, y2);
    lot(read, from.midpoint(to), (to - from).abs())
}

fn circ(read: &mut Arguments) -> Result<Geometry, Fault> {
    let middle = read.each(0, |read, at| read.length(at, ANY))?;
    let radius = read.length(2, NOT_NEGATIVE)?;
    lot(read, middle.into(), DVec2::splat(2.0 * radius))
}

fn lot(read: &Arguments, middle: DVec2, size: DVec2) -> Result<Geometry, Fault> {
    match Scope::lot(middle, size) {
        lot if lot.is_empty() => Err(read.call_fault("this lot has no area")),
        lot => Ok(Geometry::Lot(lot)),
    }
}

/// Two arguments are numbers of cuts. More are numbers of parts, and then the parts.
fn lots(read: &mut Arguments) -> Result<[Division; 2], Fault> {
    let count = read.len();
    if count == 2 {
        return read.each(0, |read, at| read.repeat(at, 1).map(Division::even));
    }
    let [columns, rows] = read.each(0, |read, at| read.count(at, 1, count))?;
    let first_row = 2 + columns;
    if count != first_row + rows {
        let needed = columns + rows;
        return Err(read.call_fault(format!("{columns} by {rows} parts need {needed} percentages")));
    }
    Ok([read.parts(2..first_row)?, read.parts(first_row..count)?].map(Division::once))
}

fn angles(read: &mut Arguments) -> Result<DVec3, Fault> {
    match read.len() {
        1 => Ok(DVec3::Z * read.number(0, ANY)?),
        2 => Err(read.call_fault("`rotate` takes one angle or three")),
        _ => Ok(read.each(0, |read, at| read.number(at, ANY))?.into()),
    }
}

fn material(read: &mut Arguments) -> Result<Paint, Fault> {
    let channel = |read: &mut Arguments, at: usize| {
        Ok(if at < read.len() { read.number(at, FRACTION)? as f32 } else { 1.0 })
    };
    Ok(Paint::Material(read.text(0)?, read.each(1, channel)?))
}

fn texture(read: &mut Arguments) -> Result<Paint, Fault> {
    Ok(Paint::Texture {
        name: read.text(0)?,
        file: read.text(1)?,
        texture_size: read.each(2, |read, at| Ok(read.length(at, POSITIVE)? as f32))?,
    })
}

fn named_colour(read: &mut Arguments) -> Result<Paint, Fault> {
    colour(&read.text(0)?).map(Paint::Colour).map_err(|problem| read.span(0).with(problem))
}

fn insert(read: &mut Arguments) -> Result<TerminalAction, Fault> {
    let name = read.text(0)?;
    let optional_flag =
        |read: &mut Arguments, at| (at < read.len()).then(|| read.flag(at)).transpose();
    let [is_textured, shares_materials, keeps_height] = read.each(1, optional_flag)?;
    Ok(TerminalAction::Insert(Insertion {
        name,
        is_textured,
        shares_materials: shares_materials == Some(true),
        keeps_height: keeps_height == Some(true),
    }))
}

fn volume(read: &mut Arguments) -> Result<TerminalAction, Fault> {
    Ok(TerminalAction::Volume {
        size: read.each(0, Arguments::size)?,
        offsets: read.each(3, |read, at| Ok(read.amount(at, ANY)?.doubled_if_length()))?,
        is_visible: read.flag(5)?,
    })
}

fn cylinder(read: &mut Arguments) -> Result<TerminalAction, Fault> {
    Ok(TerminalAction::Round {
        diameters: read.each(0, Arguments::diameter)?,
        height: read.size(2)?,
        sides: read.count(3, FEWEST_SIDES, MOST_SIDES)?,
        rings: None,
    })
}

fn cone(read: &mut Arguments) -> Result<TerminalAction, Fault> {
    Ok(TerminalAction::Round {
        diameters: [read.diameter(0)?, Amount::Ratio(0.0)],
        height: read.size(1)?,
        sides: read.count(2, FEWEST_SIDES, MOST_SIDES)?,
        rings: (read.len() > 3).then(|| read.count(3, 1, MOST_SIDES)).transpose()?,
    })
}
