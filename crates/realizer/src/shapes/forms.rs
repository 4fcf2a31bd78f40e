//! Finishes the round shapes, wedges and arches. Each is first laid as plain cells. Round parts and slopes
//! then take their place wherever there is room and the colour is made, and are taken back if they part it.

mod arches;
mod barrels;
mod caps;
mod drums;
mod holding;
mod site;
mod skin;
mod surrounds;

use super::holes_in;
use crate::blueprint::Blueprint;
use crate::cells::footprint;
use rustc_hash::FxHashSet;
use site::Site;
use solus_bricks::{Bounds, Contour, Form, Group, Kind, PartSet, Point, Shape, Sketch};

pub(super) fn finish(blueprint: &mut Blueprint, sketch: &Sketch, parts: PartSet) {
    let formed = (0..)
        .zip(&sketch.groups)
        .filter_map(|(number, group)| Some((number, group, form_of(group)?)));
    let formed = Vec::from_iter(formed);
    let margin = Point::new(1, 1, 1);
    let around = |Bounds { low, high }| Bounds { low: low - margin, high: high + margin };
    let regions = Vec::from_iter(formed.iter().map(|(_, group, _)| around(group.bounds())));
    let fixed = blueprint.fixtures.iter().flat_map(|fixture| {
        regions.iter().filter_map(|region| region.intersection(fixture.bounds))
    });
    let mut taken: FxHashSet<Point> = fixed.flat_map(Bounds::cells).collect();
    let mut inserts = Vec::new();
    for (number, group, form) in &formed {
        let mut site = Site::new(blueprint, &mut taken, parts, (*number, group), form);
        match form.contour {
            Contour::Drum { thickness } => {
                surrounds::build(&mut site, thickness, &holes_in(group, sketch));
                drums::round(&mut site, form.disc(0), 0..form.size.y, drums::Top::of(thickness));
            }
            Contour::Cone { .. } => {
                caps::cone(&mut site);
                skin::lay(&mut site);
            }
            Contour::Dome => {
                caps::dome(&mut site);
                skin::lay(&mut site);
            }
            Contour::Barrel(along) => {
                barrels::round(&mut site, along);
                skin::lay(&mut site);
            }
            Contour::Wedge(_) => skin::lay(&mut site),
            Contour::Arch(passage) => arches::turn(&mut site, passage),
            Contour::Stairs(_) => {}
        }
        inserts.extend(site.into_inserts());
    }
    holding::keep_together(blueprint, &regions, inserts);
}

/// A figure counts if it has just the cells of an upright cylinder, in the group's own colour.
fn form_of(group: &Group) -> Option<Form> {
    let Kind::Volume(shape) = group.kind else { return None };
    let Some(figure) = &group.figure else { return Some(Form::new(shape.contour()?, group.size)) };
    let blocks = || figure.blocks(Point::default());
    if figure.is_sloped() || blocks().any(|(it, own)| own.is_some() || it.size().y < group.size.y) {
        return None;
    }
    let form = Form::new(Shape::Cylinder.contour()?, group.size);
    let floor = Bounds::new(Point::default(), Point { y: 1, ..group.size });
    let feet: FxHashSet<Point> = blocks().flat_map(|(block, _)| footprint(block)).collect();
    let is_disc = floor.cells().all(|foot| form.contains(foot) == feet.contains(&foot));
    (is_disc && (feet.len() as u64) < floor.volume()).then_some(form)
}
