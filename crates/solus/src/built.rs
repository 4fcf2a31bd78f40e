//! A model in real bricks, and the formats that hold one.

use crate::error::Error;
use crate::export::{Export, Exported, Format, Presentation};
use crate::marks::Marks;
use solus_bricks::{Build, Inventory, Problem, Stroke};
use solus_export::{Geometry, Page, Picture};
use solus_forces::Forces;
use solus_guide::Fit;
use solus_realizer::{Realized, Report};

/// A model in real bricks, which a verifier has checked.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Built {
    /// The parts and their joints.
    pub build: Build,
    /// How many pieces and components it has, and where it is weak.
    pub report: Report,
    /// What the design, the shape or the plug-ins asked for and this does not have.
    pub notes: Vec<Problem>,
    /// With an [inventory](crate::Options::inventory), the parts that it lacks. The parts lists
    /// then hold only these.
    pub to_buy: Option<Inventory>,
    model: String,
    pub(crate) marks: Marks,
}

impl Built {
    pub(crate) fn new(realized: Realized, model: &str, earlier_notes: &[Problem]) -> Built {
        let notes = [earlier_notes, &realized.notes].concat();
        Built {
            build: realized.build,
            report: realized.report,
            notes,
            to_buy: None,
            model: model.to_owned(),
            marks: Marks::default(),
        }
    }

    /// How well it follows its guides, if it has any.
    pub fn fit(&self) -> Option<&Fit> {
        self.marks.fit()
    }

    fn undrawn_parts(&self, geometry: &Geometry) -> Option<Problem> {
        let missing = Vec::from_iter(geometry.missing(&self.build));
        let note =
            Problem::note(format!("no shape is known for these parts: {}", missing.join(", ")))
                .hint("give each a `partOutline`, or set LDRAWDIR to an LDraw library");
        (!missing.is_empty()).then_some(note)
    }
}

/// A PNG of bricks, in their own colours or in those of their loads.
pub(crate) fn picture(
    build: &Build,
    forces: Option<&Forces>,
    strokes: &[Stroke],
    looks: &Presentation,
) -> Exported {
    let (geometry, shot) = (&looks.geometry, &looks.shot());
    let picture = match loads(forces).filter(|_| looks.shows_loads) {
        Some(loads) => Picture::of_marked_loads(build, loads, strokes, geometry, shot),
        None => Picture::of_marked_build(build, strokes, geometry, shot),
    };
    let notes = Vec::from_iter(lacking_loads(forces, looks));
    Exported { notes, ..Exported::new(picture.to_png()) }
}

/// The load of each piece. A model that tips over has none.
fn loads(forces: Option<&Forces>) -> Option<&[f64]> {
    forces.filter(|forces| !forces.tips_over()).map(|forces| &forces.loads[..])
}

/// Why loads that were asked for do not show.
fn lacking_loads(forces: Option<&Forces>, looks: &Presentation) -> Option<Problem> {
    let cause = match forces.filter(|_| looks.shows_loads) {
        None if looks.shows_loads => "the forces were not worked out",
        Some(forces) if forces.tips_over() => "the model tips over",
        _ => return None,
    };
    Some(Problem::note(format!("there are no loads to show: {cause}")))
}

impl Export for Built {
    const FORMATS: &[Format] = &[
        Format::LDraw,
        Format::Mpd,
        Format::Png,
        Format::Html,
        Format::Glb,
        Format::Obj,
        Format::BrickLink,
        Format::Rebrickable,
        Format::Stl,
    ];

    fn export_as(&self, format: Format, looks: &Presentation) -> Result<Exported, Error> {
        let build = &self.build;
        let forces = self.report.forces.as_ref();
        let geometry = &looks.geometry;
        let name = looks.file_name(&self.model, format);
        let to_buy = || self.to_buy.clone().unwrap_or_else(|| build.inventory());
        let mut exported = match format {
            Format::LDraw => Exported::new(solus_export::ldraw(build, &name)),
            Format::Mpd => Exported::new(solus_export::mpd(build, &name)),
            Format::Png => picture(build, forces, &self.marks.strokes(looks), looks),
            Format::Html => {
                let mut page = Page::default();
                page.view = looks.shot().view;
                page.follows = looks.reload_signal.clone();
                page.loads = loads(forces).unwrap_or_default().to_vec();
                page.shows_loads = looks.shows_loads;
                let notes = Vec::from_iter(lacking_loads(forces, looks));
                Exported { notes, ..Exported::new(solus_export::html(build, geometry, &page)) }
            }
            Format::Glb => Exported::new(solus_export::glb(build, geometry)),
            Format::Obj => Exported::obj(&name, |mtl| solus_export::obj(build, geometry, mtl)),
            Format::Stl => Exported::new(solus_export::stl(build, geometry)),
            Format::BrickLink => Exported::new(solus_export::bricklink_list(&to_buy())?),
            Format::Rebrickable => Exported::new(solus_export::rebrickable_list(&to_buy())?),
            _ => return Err(format.cannot_hold("bricks", Built::FORMATS)),
        };
        if format.draws_parts() {
            exported.notes.extend(self.undrawn_parts(geometry));
        }
        Ok(exported)
    }
}
