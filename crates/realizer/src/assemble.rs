//! Gives each laid box its part, colour, pose and group.

use crate::blueprint::Blueprint;
use crate::column_runs::ColumnRuns;
use crate::palette::Paint;
use solus_bricks::{Bounds, Build, Piece, Point, Pose, STUD_LDU};

/// The plain pieces, followed by the parts of the fixtures.
pub(crate) fn build(blueprint: &Blueprint, columns: &ColumnRuns, boxes: &[Bounds]) -> Build {
    let plain = boxes.iter().filter_map(|&bounds| piece(blueprint, columns, bounds));
    let fixed = blueprint.fixtures.iter().flat_map(|fixture| fixture.pieces.iter().cloned());
    Build::new(&blueprint.title, blueprint.groups.clone(), plain.chain(fixed).collect())
}

fn piece(blueprint: &Blueprint, columns: &ColumnRuns, bounds: Bounds) -> Option<Piece> {
    let palette = &columns.palette;
    let size = bounds.size();
    let part = palette.parts.sized(size)?;
    let shows =
        |&cell: &Point| columns.cell(cell).is_some_and(|cell| columns.paints[cell] != Paint::ANY);
    let fill = blueprint.get(bounds.cells().find(shows).unwrap_or(bounds.low))?;
    // Only a hidden piece can be of a size that its own colour lacks.
    let own = palette.colour(palette.paint(fill.colour));
    let colour = own.filter(|&colour| palette.parts.offers(part, colour)).unwrap_or_default();

    let half = |studs: i32| f64::from(studs) * STUD_LDU / 2.0;
    let top = Pose::at(Point { y: bounds.high.y, ..bounds.low });
    let turn = if size.x >= size.z { Pose::IDENTITY } else { Pose::turn(1, 90.0) };
    let pose = top.compose(Pose::shift(half(size.x), 0.0, half(size.z))).compose(turn);
    Some(Piece::new(part.number, colour, pose, bounds, fill.group.into()))
}
