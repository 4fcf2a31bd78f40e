//! Dresses the volumes of a finished blueprint in their patterns.
//!
//! It works on cells and fixtures, and knows no shape. It leaves alone the cells that tie columns
//! together, so that the build nearly always holds as it would bare; `sparing.rs` sees to the rest.

mod air;
mod caps;
mod coat;
mod facing;
mod noise;
mod paint;
mod relief;
mod shades;
mod spans;
mod wear;

use crate::blueprint::Blueprint;
use air::Air;
use coat::Coat;
use rustc_hash::FxHashSet;
use solus_bricks::{Bounds, Group, PartSet, Point, Sketch};
use spans::Spans;

/// Dresses all but the `spared` cells. `holes_in` gives the boxes that are cut out of a volume.
pub(super) fn dress(
    blueprint: &mut Blueprint,
    sketch: &Sketch,
    parts: PartSet,
    spared: &FxHashSet<Point>,
    holes_in: impl Fn(&Group) -> Vec<Bounds>,
) {
    let dressed = (0..).zip(&sketch.groups).filter(|(_, group)| !group.surface.is_empty());
    let coats: Vec<Coat> =
        dressed.map(|(number, group)| Coat::new(number, group, holes_in(group), spared)).collect();
    if coats.is_empty() {
        return;
    }
    wear::wear(blueprint, &coats);
    let air = Air::of(blueprint);
    let ties = Spans::of(blueprint).ties(blueprint);
    paint::cells(blueprint, &coats, &air, &ties);
    paint::fixtures(blueprint, &coats, &air, parts);
    for coat in &coats {
        caps::lay(blueprint, coat, &air, &ties, parts);
        relief::lay(blueprint, coat, &air, &ties, parts);
    }
}
