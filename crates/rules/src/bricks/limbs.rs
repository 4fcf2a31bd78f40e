//! Which solids are limbs, and how stout each must be for what it carries.
//!
//! A limb is a solid that slants or lies as a branch does, or the trunk that bears such solids.

use super::base::{GRAMS_PER_CELL, GRAMS_PER_PLANT_PART};
use super::cells::{self, Cells};
use super::hulls::{Hull, Neighbourhoods, TO_STUDS};
use super::lineage::Lineage;
use super::rods::{self, Duty, Levels};
use super::{Placed, shoots, tags};
use crate::scope::ScopeKind;
use crate::solid::{Solid, Taper};
use glam::{DVec2, DVec3, Vec3Swizzles};

/// A joint `w` studs wide is trusted with this times `w` cubed, in grams at one stud's distance.
/// That is about a third of what opens it, since the seams of a limb fall where they may.
const TRUSTED_MOMENT: f64 = 32.0;
/// A load is never quite centred: it is taken to be at least this many studs off.
const WOBBLE: f64 = 0.5;
/// The most studs that a limb is widened to for its load.
const STOUTEST: f64 = 5.0;
/// How many studs the end of a bar may be from what bears it.
const BEDDING: f64 = 0.5;
/// Limbs that hang at most this many plates below the ground are bent up to lie on the table.
const DEEPEST_DROOP: i32 = 10;

pub(super) struct Limb {
    pub body: Cells,
    /// The style tag that comes of what its plant bears.
    pub plant_tag: Option<&'static str>,
}

/// The limbs of a model.
pub(super) struct Limbs {
    /// For each solid, the limb that it is.
    pub all: Vec<Option<Limb>>,
    /// The lowest row of the model.
    pub floor: i32,
}

/// What is known of a solid before any other is looked at.
#[derive(Clone, Copy, Default)]
struct Form {
    /// Whether it is a box, cylinder or cone, and no face of a mass.
    is_free: bool,
    is_tilted: bool,
    is_slender: bool,
    is_plant: bool,
}

/// Weights, with their moment about the grid's origin.
#[derive(Clone, Copy, Default)]
struct Load {
    grams: f64,
    moment: DVec2,
}

impl Load {
    fn add(&mut self, grams: f64, hull: &Hull) {
        self.grams += grams;
        self.moment += grams * hull.along(0.5).xz();
    }

    /// The studs across of a joint that can hold it at a place.
    fn width_at(&self, place: DVec2) -> f64 {
        let bending = (self.moment - self.grams * place).length() + self.grams * WOBBLE;
        (bending / TRUSTED_MOMENT).cbrt().min(STOUTEST)
    }
}

impl Form {
    fn of(solid: &Placed) -> Form {
        let is_plant = shoots::is_wanted(solid);
        let Solid::Tapered(_) = solid.terminal.solid else {
            return Form { is_plant, ..Form::default() };
        };
        let is_free = solid.terminal.scope_kind != ScopeKind::Side;
        Form {
            is_free,
            is_tilted: is_free && !cells::is_upright(solid.frame),
            is_slender: is_free && rods::is_slender(&solid.hull()),
            is_plant,
        }
    }
}

impl Limbs {
    /// `None` for a model without any.
    pub fn of(solids: &[Placed]) -> Option<Limbs> {
        let mut forms = Vec::from_iter(solids.iter().map(Form::of));
        let bars = jutting_bars(solids, &forms);
        bars.into_iter().for_each(|number| forms[number].is_tilted = true);
        if !forms.iter().any(|form| form.is_tilted || form.is_plant) {
            return None;
        }
        let hull = |(solid, form): (&Placed, &Form)| match form.is_plant {
            true => Hull::point(shoots::tip(solid) * TO_STUDS),
            false => solid.hull(),
        };
        let hulls = Vec::from_iter(solids.iter().zip(&forms).map(hull));
        let lineage = Lineage::of(&hulls, |it| forms[it].is_tilted || forms[it].is_plant);
        let is_limb = tell_limbs(solids, &forms, &hulls, &lineage);
        if !is_limb.contains(&true) {
            return None;
        }

        let levels = levels(solids, &forms, &hulls, &is_limb, &lineage)?;
        let mut branches = vec![0; solids.len()];
        for (child, parent) in lineage.links() {
            branches[parent] += usize::from(is_limb[child] && lineage.is_jointed[child]);
        }
        let plant_tags = plant_tags(solids, &is_limb, &lineage);
        let mut all = Vec::from_iter(solids.iter().map(|_| None));
        let mut loads = vec![Load::default(); solids.len()];
        let mut least_widths = vec![0.0_f64; solids.len()];
        for &number in &lineage.tips_first {
            let (solid, hull) = (&solids[number], &hulls[number]);
            let mut load = loads[number];
            let mut width = least_widths[number];
            if let Solid::Piece { entry, .. } = &solid.terminal.solid {
                load.add(entry.parts.len() as f64 * GRAMS_PER_PLANT_PART, hull);
            } else {
                let at_top = load.width_at(hull.along(1.0).xz()).max(width);
                let cell_count = rods::cell_count(hull, at_top);
                load.add(cell_count * GRAMS_PER_CELL, hull);
                width = load.width_at(hull.along(0.0).xz()).max(at_top);
                let duty = Duty { least_widths: [width, at_top], is_fork: branches[number] > 1 };
                all[number] = is_limb[number].then(|| Limb {
                    body: rods::cells(hull, solid.frame, duty, levels),
                    plant_tag: plant_tags[number],
                });
            }
            if let Some(parent) = lineage.parents[number] {
                loads[parent].grams += load.grams;
                loads[parent].moment += load.moment;
                // Branches that balance each other still pry at the fork between them.
                least_widths[parent] =
                    (least_widths[parent].powi(3) + width.powi(3)).cbrt().min(STOUTEST);
            }
        }
        Some(Limbs { all, floor: levels.floor })
    }
}

/// The bars of one plate that are turned off the grid and have an end in the air. No plates could
/// follow their zigzag, so they count as tilted.
fn jutting_bars(solids: &[Placed], forms: &[Form]) -> Vec<usize> {
    let is_bar = |&number: &usize| {
        let frame = solids[number].frame;
        let is_level = forms[number].is_slender && !forms[number].is_tilted;
        is_level && !cells::is_aligned(frame) && cells::snapped(frame).size().y == 1
    };
    let mut bars = Vec::from_iter((0..solids.len()).filter(is_bar));
    if bars.is_empty() {
        return bars;
    }
    let hulls = Vec::from_iter(solids.iter().map(Placed::hull));
    let near = Neighbourhoods::new(hulls.iter().enumerate(), BEDDING);
    bars.retain(|&bar| {
        let is_borne = |end: DVec3| {
            let bears = |&other: &usize| {
                let is_stouter =
                    hulls[other].size().min_element() > hulls[bar].size().min_element();
                let is_lower = hulls[other].along(0.0).y < hulls[bar].along(0.0).y;
                (is_stouter || is_lower) && hulls[other].is_within(&Hull::point(end), BEDDING)
            };
            near.around(end).iter().any(bears)
        };
        !rods::ends(&hulls[bar]).into_iter().all(is_borne)
    });
    bars
}

/// A ramp, a shed roof or a rail is tilted too, but is no limb unless it is part of a chain.
fn tell_limbs(solids: &[Placed], forms: &[Form], hulls: &[Hull], lineage: &Lineage) -> Vec<bool> {
    let is_one_by_itself = |number: usize| {
        let is_round = hulls[number].taper.sides != Taper::BOX.sides;
        let Form { is_tilted, is_slender, .. } = forms[number];
        match cells::is_aligned(solids[number].frame) {
            true => is_tilted && is_round && is_slender,
            false => is_tilted && (is_round || is_slender || cells::is_askew(solids[number].frame)),
        }
    };
    let mut is_limb = Vec::from_iter((0..solids.len()).map(is_one_by_itself));
    for (child, parent) in lineage.links() {
        let [own, under] = [forms[child], forms[parent]];
        let is_jointed = lineage.is_jointed[child];
        let size = hulls[child].size();
        let is_long = size.z >= size.xy().min_element() / 2.0;
        is_limb[child] |= own.is_tilted
            && (own.is_slender && under.is_slender || is_jointed && (under.is_tilted || is_long));
        let is_alike = is_jointed && solids[child].colour == solids[parent].colour;
        let is_tall = hulls[parent].size().z > 1.0;
        is_limb[parent] |= under.is_free
            && ((is_limb[child] || is_jointed && own.is_free) && under.is_tilted
                || (is_limb[child] || own.is_plant) && under.is_slender
                || is_limb[child] && is_alike && is_tall);
    }
    for (child, parent) in lineage.links().rev() {
        let Form { is_free, is_tilted, .. } = forms[child];
        is_limb[child] |= is_limb[parent] && (is_tilted || is_free && lineage.is_jointed[child]);
    }
    is_limb
}

fn levels(
    solids: &[Placed],
    forms: &[Form],
    hulls: &[Hull],
    is_limb: &[bool],
    lineage: &Lineage,
) -> Option<Levels> {
    let lowest = |number: usize| match is_limb[number] {
        true => rods::lowest_row(&hulls[number]),
        false => cells::snapped(solids[number].frame).low.y,
    };
    let all = || (0..solids.len()).filter(|&it| !forms[it].is_plant);
    let grounded =
        || all().filter(|&it| !lineage.parents[it].is_some_and(|parent| is_limb[parent]));
    let deepest = all().map(lowest).min()?;
    let ground = grounded().map(lowest).min()?;
    Some(Levels {
        floor: if ground - deepest <= DEEPEST_DROOP { ground } else { deepest },
        first_course: grounded().filter(|&it| is_limb[it]).map(lowest).min()?,
    })
}

/// All the limbs of one plant get the tag of what it bears, the bare twigs too.
fn plant_tags(solids: &[Placed], is_limb: &[bool], lineage: &Lineage) -> Vec<Option<&'static str>> {
    let of_bearer = |solid: &Placed| tags::of_bearer(solid.listing()?);
    let mut found = Vec::from_iter(solids.iter().map(of_bearer));
    let links = || lineage.links().filter(|&(_, parent)| is_limb[parent]);
    links().for_each(|(child, parent)| found[parent] = found[parent].or(found[child]));
    links().rev().for_each(|(child, parent)| found[child] = found[parent]);
    found
}
