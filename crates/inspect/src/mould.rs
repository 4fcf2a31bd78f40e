//! A part as far as it matters to its neighbours. Its frame is LDraw's: y points down.

use crate::overlap::{Extent, SLACK, Triangle, distance, normal};
use glam::DVec3;
use solus_bricks::{PLATE_LDU, Part, Point, STUD_LDU};
use solus_parts::PartForm;

pub(crate) const STUD_RADIUS: f64 = 6.0;
pub(crate) const STUD_HEIGHT: f64 = 4.0;
/// A stud is gripped by a rim or a tube this near to its middle: its radius, and a little more.
const GRIP_REACH: f64 = 7.5;
/// The middle of a stud that a part takes is at least this far inside the part's box.
pub(crate) const RIM: f64 = 5.0;
const WALL: f64 = 4.0;
/// The share of an outline that has a wall behind it. The rest closes the sockets.
const WALLED_IN_OUTLINE: f64 = 0.8;
/// ABS, and a tenth more for studs and tubes.
const GRAMS_PER_CUBIC_LDU: f64 = 7.4e-5;
pub(crate) const CELL: DVec3 = DVec3::new(STUD_LDU, PLATE_LDU, STUD_LDU);

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    /// A brick, plate or tile, which fills its box.
    Plain,
    /// Other parts may reach into its box, and it holds them only by studs.
    Slope,
    /// It may have a pin, a clip or a hinge.
    Other,
}

/// What the triangles of a form show.
#[derive(Clone, Copy)]
pub(crate) enum Drawn {
    /// Both sides of every wall.
    InFull,
    /// Closed solids, which face outward.
    InOutline,
}

#[derive(Clone, Copy)]
pub(crate) struct Stud {
    pub base: DVec3,
    pub direction: DVec3,
}

pub(crate) struct Mould {
    pub kind: Kind,
    /// Without its studs.
    pub extent: Extent,
    pub triangles: Vec<Triangle>,
    pub studs: Vec<Stud>,
    pub grams: f64,
    pub centre: DVec3,
    /// The level faces below its top, which may be the rims of sockets.
    undersides: Vec<Triangle>,
}

impl Mould {
    pub fn of(form: &PartForm, drawn: Drawn) -> Mould {
        let triangles = Vec::from_iter(form.triangles.iter().map(|it| it.map(DVec3::from)));
        let extent = Extent::of(triangles.as_flattened().iter().copied());
        // A stud that starts in a hollow is drawn longer, and grips with its end.
        let studs = form.studs.iter().filter_map(|&[base, tip]| {
            let direction = (tip - base).as_dvec3().try_normalize()?;
            let length = f64::from(tip.distance(base)).min(STUD_HEIGHT);
            Some(Stud { base: tip.as_dvec3() - direction * length, direction })
        });
        let is_underside = |it: &&Triangle| {
            Extent::of(**it).size().y < SLACK && it[0].y > extent.low.y + STUD_HEIGHT - 1.0
        };
        let kind = kind(&form.title);
        let (grams, centre) = match kind {
            Kind::Plain => {
                let cells = (extent.size() / CELL).round().as_ivec3().max(glam::IVec3::ONE);
                (Part::plain_grams(Point::from(cells.to_array())), extent.centre())
            }
            _ => weigh(&triangles, extent, drawn),
        };
        let undersides = triangles.iter().filter(is_underside).copied().collect();
        Mould { kind, extent, studs: studs.collect(), grams, centre, undersides, triangles }
    }

    /// Whether an upright stud with its base here goes into the underside.
    pub fn takes(&self, base: DVec3) -> bool {
        let is_at_level = |level: f64| (base.y - level).abs() < SLACK;
        self.covers(base, -RIM)
            && match self.kind {
                Kind::Plain => is_at_level(self.extent.high.y),
                _ => self.undersides.iter().any(|&face| {
                    is_at_level(face[0].y) && distance(base.with_y(face[0].y), face) < GRIP_REACH
                }),
            }
    }

    /// Whether a point is over or under the box, grown by a margin.
    pub fn covers(&self, point: DVec3, margin: f64) -> bool {
        let Extent { low, high } = self.extent.grown(margin);
        low.x < point.x && point.x < high.x && low.z < point.z && point.z < high.z
    }

    pub fn is_narrow(&self) -> bool {
        self.extent.size().x.min(self.extent.size().z) < 1.5 * STUD_LDU
    }
}

fn kind(title: &str) -> Kind {
    let is_count = |word: &str| word.parse::<u8>().is_ok();
    match Vec::from_iter(title.split_whitespace())[..] {
        ["Slope", ..] => Kind::Slope,
        ["Brick" | "Plate" | "Tile", width, "x", length, ref rest @ ..]
            if is_count(width) && is_count(length) =>
        {
            match *rest {
                [] | ["with" | "without", "Groove"] | ["without", "Centre", "Studs"] => Kind::Plain,
                ["x", height] if is_count(height) => Kind::Plain,
                _ => Kind::Other,
            }
        }
        _ => Kind::Other,
    }
}

/// The mass and its centre: walls behind the faces, but no more than a brick of that size has.
fn weigh(triangles: &[Triangle], extent: Extent, drawn: Drawn) -> (f64, DVec3) {
    let area = |&it: &Triangle| normal(it).length() / 2.0;
    let whole: f64 = triangles.iter().map(area).sum();
    let moment: DVec3 = triangles.iter().map(|it| it.iter().sum::<DVec3>() / 3.0 * area(it)).sum();
    let cavity = (extent.size() - WALL * DVec3::new(2.0, 1.0, 2.0)).max(DVec3::ZERO);
    let as_brick = extent.size().element_product() - cavity.element_product();
    let plastic = match drawn {
        Drawn::InFull => whole / 2.0 * WALL,
        Drawn::InOutline => {
            let solid: f64 = triangles.iter().map(|[a, b, c]| a.dot(b.cross(*c)) / 6.0).sum();
            (whole * WALLED_IN_OUTLINE * WALL).min(solid)
        }
    };
    let grams = GRAMS_PER_CUBIC_LDU * as_brick.min(plastic);
    (grams, if whole > 0.0 { moment / whole } else { extent.centre() })
}
