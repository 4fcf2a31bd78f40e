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
use crate::blueprint::{Blueprint, Fill};
use crate::cells::{UP, footprint};
use rustc_hash::FxHashSet;
pub(super) use site::Placed;
use site::Site;
use solus_bricks::{Bounds, Contour, Form, Group, Kind, PartSet, Point, Shape, Side, Sketch};

/// A group with its number and its form.
type Formed<'a> = (u16, &'a Group, Form);

pub(super) fn finish(blueprint: &mut Blueprint, sketch: &Sketch, parts: PartSet) {
    let groups = (0..).zip(&sketch.groups);
    let formed = groups.filter_map(|(number, group)| Some((number, group, form_of(group)?)));
    let mut formed = Vec::from_iter(formed);
    let uncapped = exchange(blueprint, &formed, parts, |site, group| match site.form.contour {
        Contour::Drum { thickness } => {
            surrounds::build(site, thickness, &holes_in(group, sketch));
            drums::round(site, site.form.disc(0), 0..group.size.y, drums::Top::of(thickness));
        }
        Contour::Cone { .. } => {
            caps::cone(site);
            skin::lay(site);
        }
        Contour::Dome => {
            caps::dome(site);
            skin::lay(site);
        }
        Contour::Barrel(along) => {
            barrels::round(site, along);
            skin::lay(site);
        }
        Contour::Wedge(_) => skin::lay(site),
        Contour::Arch(passage) => arches::turn(site, passage),
        Contour::Stairs(_) => {}
    });
    formed.retain(|&(number, ..)| uncapped.contains(&number.into()));
    exchange(blueprint, &formed, parts, |site, _| skin::lay(site));
}

/// Lets `lay` put parts in the place of each form's cells. Returns the groups whose cap would not hold.
fn exchange(
    blueprint: &mut Blueprint,
    formed: &[Formed],
    parts: PartSet,
    lay: impl Fn(&mut Site, &Group),
) -> Vec<usize> {
    let margin = Point::new(1, 1, 1);
    let around = |Bounds { low, high }| Bounds { low: low - margin, high: high + margin };
    let regions = Vec::from_iter(formed.iter().map(|(_, group, _)| around(group.bounds())));
    let fixed = blueprint.fixtures.iter().flat_map(|fixture| {
        regions.iter().filter_map(|region| region.intersection(fixture.bounds))
    });
    let mut taken: FxHashSet<Point> = fixed.flat_map(Bounds::cells).collect();
    let mut inserts = Vec::new();
    for (number, group, form) in formed {
        let mut site = Site::new(blueprint, &mut taken, parts, (*number, group), form);
        lay(&mut site, group);
        inserts.extend(site.into_inserts());
    }
    let is_core = |cell: Point, fill: Fill| {
        formed.binary_search_by_key(&fill.group, |it| it.0).is_ok_and(|at| {
            let (_, group, form) = &formed[at];
            let mut around = Side::ALL.map(Side::step).into_iter().chain([UP]);
            matches!(form.contour, Contour::Cone { .. } | Contour::Dome)
                && around.all(|step| form.contains(cell - group.position + step))
        })
    };
    holding::keep_together(blueprint, &regions, inserts, is_core)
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
