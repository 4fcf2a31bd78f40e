//! Puts slope parts in place of the steps of sloped figures, above and below.

mod connectivity;
mod fitter;

use super::colours::ShapedColours;
use super::fittings::Fitting;
use super::profile::Profile;
use super::rows;
use super::stretches::Stretches;
use crate::blueprint::{Blueprint, Fill};
use crate::cells::UP;
use fitter::Fitter;
use solus_bricks::{Bounds, Colour, PartSet, Point, Side};
use std::collections::HashMap;

/// The order in which profiles are tried: tips, then corners, and the small ones for what is left.
const ORDER: [Profile; 19] = {
    use Profile::*;
    [
        Needle,
        Peak,
        Cone,
        Pyramid,
        RidgeEnd,
        Ridge,
        SmallRidge,
        SteepHip,
        GentleHip,
        Hip,
        SteepSlope,
        TallSlope,
        GentleSlope,
        Slope,
        Valley,
        FlareCorner,
        SteepFlare,
        Flare,
        SmallSlope,
    ]
};

/// The fittings that the sloped figures take.
struct Fitted {
    placed: Vec<(Fill, Fitting)>,
    /// For each of their cells, its fitting.
    taken: HashMap<Point, Fitting>,
    /// The cells that are better left out.
    stray: Vec<Point>,
}

/// `is_sloped` tells for each group whether its steps stand for slopes. A profile that is not made
/// in a colour leaves its places to the next, or to plain bricks.
pub(super) fn fit(
    blueprint: &mut Blueprint,
    is_sloped: &[bool],
    colours: &ShapedColours,
    parts: PartSet,
) {
    if !is_sloped.contains(&true) {
        return;
    }
    let mut made = HashMap::new();
    let is_made = |profile: Profile, fill: Fill| {
        let colour = colours.of(fill).colour;
        let fills_any_row = || Stretches::new(profile, colour, parts).fill_any_row();
        *made.entry((profile, colour)).or_insert_with(fills_any_row)
    };
    let Fitted { placed, taken, stray } = find(blueprint, is_sloped, is_made);
    taken.keys().chain(&stray).for_each(|&cell| blueprint.set(cell, None));
    let placed = placed.into_iter().map(|(fill, fitting)| (colours.of(fill), fitting)).collect();
    for mut fixture in rows::join(placed, parts).fixtures {
        fixture.studs.retain(|stud| !taken[stud].has_sunk_stud(*stud));
        blueprint.fixtures.push(fixture);
    }
}

/// Without an inverted slope or a valley, the step in its place hardly shows.
fn is_needed(profile: Profile) -> bool {
    !profile.hangs() && profile != Profile::Valley
}

/// Whether a colour has every common part that a figure could need.
pub(super) fn has_all(colour: Colour) -> bool {
    ORDER.into_iter().filter(|&profile| is_needed(profile)).all(|profile| {
        let stretches = Stretches::new(profile, colour, PartSet::Common);
        stretches.fill_any_row() && stretches.can_lap(profile)
    })
}

/// The fittings that the cells of some colours cannot do without.
pub(super) fn needed(
    blueprint: &Blueprint,
    is_sloped: &[bool],
    mut is_tried: impl FnMut(Colour) -> bool,
) -> Vec<(Fill, Fitting)> {
    let mut placed = find(blueprint, is_sloped, |_, fill| is_tried(fill.colour)).placed;
    placed.retain(|(_, fitting)| is_needed(fitting.profile));
    placed
}

fn find(
    blueprint: &Blueprint,
    is_sloped: &[bool],
    mut is_made: impl FnMut(Profile, Fill) -> bool,
) -> Fitted {
    let fixed = blueprint.fixtures.iter().flat_map(|fixture| fixture.bounds.cells()).collect();
    let on_one_stud = blueprint.fixtures.iter().filter(|fixture| fixture.sockets.len() == 1);
    let perches = on_one_stud.map(|fixture| fixture.sockets[0] - UP).collect();
    let mut fitter = Fitter { blueprint, is_sloped, fixed, perches, taken: HashMap::new() };
    let cells = blueprint.fills().filter(|(_, fill)| is_sloped[usize::from(fill.group)]);
    let cells: Vec<Point> = cells.map(|(cell, _)| cell).collect();
    let [tops, bottoms] = [UP, Point::default() - UP].map(|outward| {
        Vec::from_iter(cells.iter().copied().filter(|&cell| fitter.is_empty(cell + outward)))
    });
    let mut placed = Vec::new();
    let mut try_everywhere =
        |profile: Profile, matches_surface: fn(&Fitter, Fitting, Point) -> bool| {
            let hangs = profile.hangs();
            for &tip in if hangs { &bottoms } else { &tops } {
                let Some(fill) = fitter.sloped(tip).filter(|&fill| is_made(profile, fill)) else {
                    continue;
                };
                let height = profile.size().y;
                let foot = if hangs { tip } else { tip - Point::new(0, height - 1, 0) };
                let column = Bounds::new(foot, Point::new(1, height, 1));
                for facing in Side::ALL {
                    let fitting =
                        Fitting::against(column, profile, facing, &[facing, facing.turned(3)]);
                    if matches_surface(&fitter, fitting, tip) && fitter.has_room(fitting, fill) {
                        fitter.taken.extend(fitting.bounds.cells().map(|cell| (cell, fitting)));
                        placed.push((fill, fitting));
                    }
                }
            }
        };
    try_everywhere(Profile::Flare, |fitter, fitting, tip| fitter.is_apex(fitting, tip));
    for profile in ORDER {
        try_everywhere(profile, |fitter, fitting, tip| fitter.matches_surface(fitting, tip));
    }
    let stray = fitter.keep_together(&cells);
    let Fitter { taken, .. } = fitter;
    placed.retain(|(_, fitting)| taken.contains_key(&fitting.bounds.low));
    Fitted { placed, taken, stray }
}
