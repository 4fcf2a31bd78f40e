//! Puts slope parts in place of the steps of sloped figures, above and below.

mod connectivity;
mod fitter;

use super::fittings::{self, Fitting};
use super::profile::{Family, Profile};
use crate::blueprint::Blueprint;
use crate::cells::UP;
use fitter::Fitter;
use solus_bricks::{Bounds, Point, Side};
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

/// `is_sloped` tells for each group whether its steps stand for slopes.
pub(super) fn fit(blueprint: &mut Blueprint, is_sloped: &[bool]) {
    if !is_sloped.contains(&true) {
        return;
    }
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
            let hangs = matches!(profile.family(), Family::Flare | Family::FlareCorner);
            for &tip in if hangs { &bottoms } else { &tops } {
                let Some(fill) = fitter.sloped(tip) else { continue };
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
    taken.keys().chain(&stray).for_each(|&cell| blueprint.set(cell, None));
    for mut fixture in fittings::join(placed) {
        fixture.studs.retain(|stud| !taken[stud].has_sunk_stud(*stud));
        blueprint.fixtures.push(fixture);
    }
}
