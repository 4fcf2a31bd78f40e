//! Structure inside circles, curved polygons and the faces of a raster.

use super::foils::Multifoil;
use super::{Designer, FieldDraft, Shape, Subdivision, Subfield};
use crate::geometry::{
    Circle, Edge, Motion, Vector, distance, find_root, inscribed, moved, wedged_in,
};
use crate::tree::alternative;

use std::f64::consts::PI;

/// The least inradius of a triangle that is divided, in studs.
const LEAST_TRIANGLE_STUDS: f64 = 4.0;
/// The least radius of a circle inside a polygon, in studs.
const LEAST_CIRCLE_STUDS: f64 = 2.4;

#[derive(Clone, Copy, PartialEq)]
enum Filling {
    /// No more structure: the field is left to the ornament.
    Open,
    Rose,
    Circle,
    Foil,
    Triangles,
    /// A flower of pointed leaves.
    Lancets,
}

/// What the gaps between the fields of a subdivision hold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Spandrels {
    Open,
    Circles,
    Cusps,
}

impl Designer<'_> {
    pub(super) fn fill_circle(&mut self, draft: &FieldDraft, radius: f64) -> Option<Subdivision> {
        if draft.layer == 1 {
            return self.rose(draft, radius);
        }
        let [open, rose] = match draft.rank {
            0..=1 => return None,
            2 => [1, 0],
            3 => [1, 2],
            _ => [0, 1],
        };
        let options =
            [alternative("open", Filling::Open, open), alternative("rose", Filling::Rose, rose)];
        let filling = self.choices.pick(draft.choice("filling"), &options);
        (filling == Filling::Rose).then(|| self.rose(draft, radius)).flatten()
    }

    pub(super) fn fill_polygon(&mut self, draft: &FieldDraft) -> Option<Subdivision> {
        let sides = draft.contour.edges();
        let is_great = draft.rank > 2;
        let mut options = vec![
            alternative("open", Filling::Open, u32::from(!is_great) * 3),
            alternative("circle", Filling::Circle, 1),
        ];
        if sides.len() == 3 && draft.rank > 1 {
            options.push(alternative("triangles", Filling::Triangles, 1));
        }
        match self.choices.pick(draft.choice("filling"), &options) {
            Filling::Circle => self.circle_in(draft),
            Filling::Triangles if draft.contour.inradius() > LEAST_TRIANGLE_STUDS * self.stud => {
                Some(triangles(draft))
            }
            _ => None,
        }
    }

    pub(super) fn fill_mesh(&mut self, draft: &FieldDraft) -> Option<Subdivision> {
        let options = [
            alternative("open", Filling::Open, 4),
            alternative("circle", Filling::Circle, 3),
            alternative("foil", Filling::Foil, 1),
            alternative("lancets", Filling::Lancets, 0),
        ];
        match self.choices.pick(draft.choice("filling"), &options) {
            Filling::Circle => self.circle_in(draft),
            Filling::Foil => self.foil_in(draft, false),
            Filling::Lancets => self.foil_in(draft, true),
            _ => None,
        }
    }

    pub(super) fn spandrels(&mut self, draft: &FieldDraft) -> Spandrels {
        let others = [
            alternative("circles", Spandrels::Circles, 0),
            alternative("cusps", Spandrels::Cusps, 0),
        ];
        self.choices.unless_asked(
            draft.choice("spandrels"),
            alternative("open", Spandrels::Open, 1),
            &others,
        )
    }

    fn largest_circle(&self, draft: &FieldDraft) -> Option<Circle> {
        inscribed(&draft.contour).filter(|circle| circle.radius > LEAST_CIRCLE_STUDS * self.stud)
    }

    /// The largest circle, with any others of its size, so that a symmetric spandrel stays so.
    pub(super) fn circles_in_spandrel(&self, draft: &FieldDraft) -> Option<Subdivision> {
        const SAME: f64 = 1e-7;
        let radius = self.largest_circle(draft)?.radius;
        let mut circles: Vec<Circle> = Vec::new();
        for circle in wedged_in(&draft.contour).into_iter().filter(|it| it.radius > radius - SAME) {
            let gaps = circles.iter().map(|other| other.centre.distance(circle.centre));
            match gaps.fold(f64::INFINITY, f64::min) {
                gap if gap < 100.0 * SAME => {}
                gap if gap < 2.0 * radius => return None,
                _ => circles.push(circle),
            }
        }
        let places = circles.iter().map(|it| it.place()).collect();
        let subfields = vec![Subfield::circle("circle", radius, draft.rank, places)];
        Some(Subdivision { bars: circles.iter().map(|it| it.edge()).collect(), subfields })
    }

    fn circle_in(&mut self, draft: &FieldDraft) -> Option<Subdivision> {
        let circle = self.largest_circle(draft)?;
        let subfield = Subfield::circle("circle", circle.radius, draft.rank, vec![circle.place()]);
        Some(Subdivision { bars: vec![circle.edge()], subfields: vec![subfield] })
    }

    /// A quatrefoil with a leaf toward each side, where the largest circle would touch it. Pointed
    /// leaves reach into the corners instead, for as long as they keep within the sides.
    fn foil_in(&mut self, draft: &FieldDraft, is_pointed: bool) -> Option<Subdivision> {
        let circle = self.largest_circle(draft)?;
        let sides = draft.contour.edges();
        let toward = |side: &Edge| (side.nearest(circle.centre) - circle.centre).normalize();
        let corner = |(side, next): (&Edge, &Edge)| (toward(side) + toward(next)).normalize();
        let highest = sides
            .iter()
            .zip(sides.iter().cycle().skip(1))
            .max_by(|(one, _), (other, _)| one.to.y.total_cmp(&other.to.y))?;
        let place = circle.place() * Motion::from_angle(Vector::Y.angle_to(corner(highest)));
        let multifoil =
            Multifoil { lobes: 4, turn: 0.0, overlap: Multifoil::BARE_OVERLAP, is_pointed };
        let clearance = |radius: f64| {
            let lobes = multifoil.lobe_circles(radius).into_iter();
            let gap =
                |lobe: Circle| distance(sides, place.transform_point2(lobe.centre)) - lobe.radius;
            lobes.map(gap).fold(f64::INFINITY, f64::min)
        };
        let radius = match is_pointed {
            true => find_root(circle.radius * 0.9, circle.radius * 2.0, |radius| {
                let leaves = moved(&multifoil.bars(radius), place);
                let gaps = leaves.iter().flat_map(|leaf| sides.iter().map(|side| room(leaf, side)));
                gaps.fold(f64::INFINITY, f64::min)
            }),
            false => find_root(circle.radius * 0.9, circle.radius * 1.5, clearance),
        };
        let bars = moved(&multifoil.bars(radius), place);
        let shape = Shape::Foil;
        let places = vec![place];
        Some(Subdivision {
            bars,
            subfields: vec![Subfield {
                name: "foil",
                shape,
                rank: draft.rank,
                probe: Vector::ZERO,
                places,
            }],
        })
    }
}

/// How far a bar keeps to the left of the line or the circle of a side; negative if it crosses that.
fn room(bar: &Edge, side: &Edge) -> f64 {
    const SAMPLES: u32 = 200;
    let left = |point: Vector| match side.bend {
        None => side.heading(side.from).perp_dot(point - side.from),
        Some(bend) => (bend.radius - point.distance(bend.centre)) * bend.sweep.signum(),
    };
    let points = (0..=SAMPLES).map(|at| bar.at(f64::from(at) / f64::from(SAMPLES)));
    points.map(left).fold(f64::INFINITY, f64::min)
}

/// A copy of the triangle at half its size in each corner.
fn triangles(draft: &FieldDraft) -> Subdivision {
    let sides = draft.contour.edges();
    let mut subdivision = Subdivision::default();
    let centre = sides.iter().map(|side| side.from).sum::<Vector>() / 3.0;
    let chord = |at: usize| sides[at % 3].to - sides[at % 3].from;
    let sharpest = (0..3).map(|at| chord(at + 1).angle_to(-chord(at))).fold(PI, f64::min);
    for (at, corner) in sides.iter().map(|side| side.from).enumerate() {
        let halving = Motion::from_scale_angle_translation(Vector::splat(0.5), 0.0, corner / 2.0);
        // The inner sides are flattened until they do not cross where they meet.
        let across = sides[(at + 1) % 3];
        let bulge = Vector::from_angle(-across.sweep().min(sharpest) / 2.0);
        let across = Edge::leaving(across.from, bulge.rotate(chord(at + 1).normalize()), across.to);
        subdivision.bars.extend(moved(&[sides[at], across, sides[(at + 2) % 3]], halving));
        let probe = corner.midpoint(centre);
        let places = vec![Motion::IDENTITY];
        subdivision.subfields.push(Subfield {
            name: "corner",
            shape: Shape::Polygon,
            rank: draft.rank / 2,
            probe,
            places,
        });
    }
    subdivision
}
