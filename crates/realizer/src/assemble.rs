//! Gives each laid box its part, colour, pose and group.

use crate::blueprint::Blueprint;
use crate::column_runs::ColumnRuns;
use crate::palette::Paint;
use solus_bricks::{Bounds, Build, Inventory, Piece, Point, Pose, STUD_LDU};

/// The plain pieces, followed by the parts of the fixtures.
pub(crate) fn build(
    blueprint: &Blueprint,
    columns: &ColumnRuns,
    boxes: &[Bounds],
    owned: Option<&Inventory>,
) -> Build {
    let mut pieces = Vec::from_iter(boxes.iter().filter_map(|&it| piece(blueprint, columns, it)));
    if let Some(owned) = owned {
        use_up(owned.clone(), &mut pieces, columns);
    }
    pieces.extend(blueprint.fixtures.iter().flat_map(|fixture| fixture.pieces.iter().cloned()));
    Build::new(&blueprint.title, blueprint.groups.clone(), pieces)
}

/// Gives each hidden piece that is not owned in its own colour one that is left over.
fn use_up(mut owned: Inventory, plain: &mut [Piece], columns: &ColumnRuns) {
    let (mut hidden, shown): (Vec<_>, Vec<_>) =
        plain.iter_mut().partition(|piece| columns.shown(piece.bounds) == Paint::ANY);
    shown.iter().for_each(|piece| _ = owned.take(&piece.part, piece.colour, 1));
    hidden.retain(|piece| owned.take(&piece.part, piece.colour, 1) == 0);
    hidden.sort_by(|a, b| a.part.cmp(&b.part));
    let parts = columns.palette.parts;
    for alike in hidden.chunk_by_mut(|a, b| a.part == b.part) {
        let Some(part) = parts.sized(alike[0].bounds.size()) else { continue };
        let lots =
            owned.lots().filter(|&(it, colour, _)| it == part.number && parts.offers(part, colour));
        let colours = lots.flat_map(|(_, colour, count)| std::iter::repeat_n(colour, count));
        alike.iter_mut().zip(colours).for_each(|(piece, colour)| piece.colour = colour);
    }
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
