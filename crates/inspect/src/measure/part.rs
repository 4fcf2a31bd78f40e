//! One part with its measures, which come from the catalogue or from its own faces.

use super::bulk::Bulk;
use super::sockets::sockets;
use super::stubs::without_stubs;
use super::trace;
use crate::catalogue::form_of;
use crate::mould::{Drawn, Mould, Stud};
use crate::overlap::{Extent, SLACK};
use crate::studs::ALIGNED;
use glam::{DAffine3, DVec3, IVec3};
use solus_bricks::{LdrawLibrary, Outline, Part, Problem};
use solus_parts::{Measures, PartForm};
use std::collections::HashSet;
use std::sync::OnceLock;

/// A part that is larger than this, in LDraw units, is none: the largest baseplate has 1,000.
const FARTHEST: f64 = 2000.0;
/// What files round their numbers by.
const ROUNDING: f64 = 0.05;

const MEASURES_HEAD: &str = "\
% What the geometry in the LDraw Parts Library says of each part, in its own frame and in LDraw units.
% crates/inspect/examples/measure_parts.rs writes this file.
%
%   measures(Part, Box, Symmetry, Grid, ...)  its box without its studs, how many of its four headings look alike, and
%                                             each grid of upright `studs`, of `stubs` and of `sockets` at its bottom
%   tracedOutline(Part, Solid)                for a part that outlines.lp lacks; the top of that file has the terms
";

pub(super) struct MeasuredPart {
    pub number: String,
    pub title: String,
    pub mould: Mould,
    pub measures: Measures,
    /// What an entry has to carry to draw it, which is nothing for a part of the catalogue.
    outline: OnceLock<Vec<Outline>>,
}

impl MeasuredPart {
    pub fn of_form(number: &str, form: &PartForm) -> Option<MeasuredPart> {
        let (form, stubs) = &without_stubs(form);
        let mut mould = Mould::of(form, Drawn::InFull);
        let Extent { low, high } = mould.extent;
        if (-low).max(high).max_element() >= FARTHEST {
            return None;
        }
        let upright = mould.studs.iter().filter(|stud| stud.direction.y < -ALIGNED);
        let whole = |point: DVec3| point.round().as_ivec3();
        let mut measures = Measures {
            extent: [(low + ROUNDING).floor(), (high - ROUNDING).ceil()].map(whole),
            symmetry: 1,
            studs: upright.map(|stud| whole(stud.base)).collect(),
            stubs: stubs.iter().copied().map(whole).collect(),
            sockets: sockets(&mould).into_iter().map(whole).collect(),
        };
        mould.studs.extend(stubs.iter().map(|&base| Stud { base, direction: DVec3::NEG_Y }));
        if !form.is_printed {
            measures.symmetry = symmetry(&mould, &measures.sockets);
        }
        let (number, title) = (number.to_owned(), form.title.clone());
        Some(MeasuredPart { number, title, mould, measures, outline: OnceLock::new() })
    }

    pub fn listed(number: &str) -> Option<MeasuredPart> {
        let part = Part::find(number)?;
        Some(MeasuredPart {
            number: number.to_owned(),
            title: part.name?.to_owned(),
            measures: part.measures.clone()?,
            mould: Mould::of(&form_of(part.name, &part.outline), Drawn::InOutline),
            outline: OnceLock::from(Vec::new()),
        })
    }

    /// The same mould under the number of one of its prints.
    pub fn printed(self, number: &str) -> MeasuredPart {
        let measures = Measures { symmetry: 1, ..self.measures };
        MeasuredPart { number: number.to_owned(), measures, outline: OnceLock::new(), ..self }
    }

    pub fn outline(&self) -> &[Outline] {
        self.outline.get_or_init(|| trace::outline(&self.mould))
    }

    pub fn extent(&self) -> Extent {
        let [low, high] = self.measures.extent.map(|corner| corner.as_dvec3());
        Extent { low, high }
    }

    /// Its box once it is placed. The corners of a tilted box would reach further than the part.
    pub fn reach(&self, frame: DAffine3) -> Extent {
        let corners = self.mould.triangles.as_flattened().iter();
        match is_square(frame) {
            true => Extent::of(self.extent().corners(frame)),
            false => Extent::of(corners.map(|&corner| frame.transform_point3(corner))),
        }
    }

    /// The bases of the studs that point up once it is placed.
    pub fn studs(&self, frame: DAffine3) -> Vec<DVec3> {
        let points_up = |direction| frame.transform_vector3(direction).y < -ALIGNED;
        if points_up(DVec3::NEG_Y) {
            return placed(&self.measures.studs, frame);
        }
        let turned_up = self.mould.studs.iter().filter(|stud| points_up(stud.direction));
        turned_up.map(|stud| frame.transform_point3(stud.base)).collect()
    }

    /// The bases of the upright studs that it takes once it is placed.
    pub fn sockets(&self, frame: DAffine3) -> Vec<DVec3> {
        if frame.y_axis.y > ALIGNED { placed(&self.measures.sockets, frame) } else { Vec::new() }
    }
}

pub(super) fn placed(points: &[IVec3], frame: DAffine3) -> Vec<DVec3> {
    points.iter().map(|point| frame.transform_point3(point.as_dvec3())).collect()
}

/// Whether a frame turns only by right angles.
pub(super) fn is_square(frame: DAffine3) -> bool {
    frame.matrix3.to_cols_array().iter().all(|it| (it - it.round()).abs() < 1e-3)
}

fn symmetry(mould: &Mould, sockets: &[IVec3]) -> u8 {
    let centre = mould.extent.centre();
    let studs = mould.studs.iter().map(|stud| stud.base + stud.direction);
    let joints = Vec::from_iter(studs.chain(sockets.iter().map(IVec3::as_dvec3)));
    let key = |offset: DVec3| (offset / SLACK).round().as_ivec3();
    let known: HashSet<IVec3> = joints.iter().map(|&it| key(it - centre)).collect();
    let keeps_joints = |turn: fn(IVec3) -> IVec3| known.iter().all(|&it| known.contains(&turn(it)));
    if !keeps_joints(|it| IVec3::new(-it.x, it.y, -it.z)) {
        return 1;
    }
    let most = if keeps_joints(|it| IVec3::new(-it.z, it.y, it.x)) { 4 } else { 2 };
    Bulk::of(mould).symmetry().min(most)
}

/// The text of the catalogue's `measures.lp`.
#[doc(hidden)]
pub fn catalogue_facts(library: &LdrawLibrary) -> Result<String, Problem> {
    let (mut measures, mut outlines) = (String::new(), String::new());
    for (number, listed) in Part::all().filter(|(_, part)| part.name.is_some()) {
        let part = library.form(number).and_then(|form| MeasuredPart::of_form(number, &form));
        let part = part.ok_or_else(|| Problem::new(format!("the library lacks part {number}")))?;
        measures += &format!("measures(\"{number}\", {}).\n", part.measures);
        if listed.is_traced || listed.outline.is_empty() {
            let solids = Vec::from_iter(part.outline().iter().cloned().map(String::from));
            outlines += &format!("tracedOutline(\"{number}\", ({})).\n", solids.join("; "));
        }
    }
    Ok(format!("{MEASURES_HEAD}\n{measures}\n{outlines}"))
}
