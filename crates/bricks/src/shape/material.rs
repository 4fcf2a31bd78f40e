//! The material of each shape, as `material/2` in `asp/placement/shapes.lp` has it.

use super::construction::{Construction, RoofEnds};
use super::form::Form;
use crate::{Axis, Bounds, PLATES_PER_BRICK, Point, Side};

const NONE: Bounds = Bounds { low: Point::new(0, 0, 0), high: Point::new(0, 0, 0) };

/// Every shape but a form is a box less at most one hole, course by course if it is pitched.
pub(super) fn boxes(construction: Construction, size: Point) -> impl Iterator<Item = Bounds> {
    let whole = Bounds::new(Point::default(), size);
    let is_pitched = construction.height_for(size).is_some();
    let courses = if is_pitched { size.y / PLATES_PER_BRICK } else { 1 };
    let formed = match construction {
        Construction::Formed(contour) => Form::new(contour, size).cover(),
        _ => Vec::new(),
    };
    formed.into_iter().chain((0..courses).flat_map(move |number| {
        let (outside, hole) = outside_and_hole(construction, whole, number);
        around(outside, hole).into_iter().filter(|piece| piece.volume() > 0)
    }))
}

fn outside_and_hole(construction: Construction, whole: Bounds, number: i32) -> (Bounds, Bounds) {
    use Construction::*;
    let mut course = whole;
    course.low.y = PLATES_PER_BRICK * number;
    course.high.y = course.low.y + PLATES_PER_BRICK;
    let stepped = |ridge, studs| narrowed(course, Construction::across(ridge), studs);
    let under_slopes = number + Construction::SLOPE_DEPTH;
    match construction {
        Nothing | Formed(_) => (NONE, NONE),
        Block | TiledBlock | Corbelled | Hull { .. } => (whole, NONE),
        Walls { thickness } => (whole, inset(whole, thickness)),
        Battlements => (whole, inset(whole, Construction::PARAPET)),
        Gunwale { bow } => (whole, open_deck(whole, bow)),
        Gable { ridge } => (stepped(ridge, under_slopes), NONE),
        Roof { ridge, ends: RoofEnds::Walled } => (stepped(ridge, number), NONE),
        Roof { ends: RoofEnds::Hipped, .. } => (inset(course, number), NONE),
        Roof { ridge, ends: RoofEnds::Open } => {
            // Each slope counts in full, even where it reaches past the ridge of an odd span.
            let span = whole.size()[Construction::across(ridge)];
            let eaves = number.min(span - under_slopes).max(0);
            (stepped(ridge, eaves), stepped(ridge, under_slopes))
        }
    }
}

/// The space within a gunwale. Its bow counts as a block, as long as the boat is wide.
fn open_deck(whole: Bounds, bow: Side) -> Bounds {
    let along = bow.axis();
    let width = whole.size()[bow.turned(1).axis()];
    let mut deck = inset(whole, Construction::PARAPET);
    if bow.step()[along] > 0 {
        deck.high[along] = whole.high[along] - width;
    } else {
        deck.low[along] = whole.low[along] + width;
    }
    deck
}

fn narrowed(mut bounds: Bounds, axis: Axis, studs: i32) -> Bounds {
    bounds.low[axis] += studs;
    bounds.high[axis] -= studs;
    bounds
}

fn inset(bounds: Bounds, studs: i32) -> Bounds {
    narrowed(narrowed(bounds, Axis::X, studs), Axis::Z, studs)
}

/// The boxes, some of them empty, around a hole that runs from the bottom of a box to its top.
fn around(outside: Bounds, hole: Bounds) -> [Bounds; 4] {
    if hole.volume() == 0 {
        return [outside, NONE, NONE, NONE];
    }
    let Bounds { low, high } = outside;
    [
        Bounds { low, high: Point { x: hole.low.x, ..high } },
        Bounds { low: Point { x: hole.high.x, ..low }, high },
        Bounds { low: Point { z: low.z, ..hole.low }, high: Point { z: hole.low.z, ..hole.high } },
        Bounds {
            low: Point { z: hole.high.z, ..hole.low },
            high: Point { z: high.z, ..hole.high },
        },
    ]
}
