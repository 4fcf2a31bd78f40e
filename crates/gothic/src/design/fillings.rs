//! Structure inside circles, curved polygons and the faces of a raster.

use super::foils::Flower;
use super::{Designer, Part, Plan, Shape, Site};
use crate::geometry::{Circle, Edge, Motion, Vector, distance, inscribed, moved, root};

#[derive(Clone, Copy, PartialEq)]
enum Filling {
    /// No more structure: the field is left to the ornament.
    Open,
    Rose,
    Circle,
    Foil,
    Triangles,
}

impl Designer<'_> {
    pub(super) fn fill_circle(&mut self, site: &Site, radius: f64) -> Option<Plan> {
        if site.layer == 1 {
            return self.rose(site, radius);
        }
        let [open, rose] = match site.rank {
            0..=1 => return None,
            2 => [1, 0],
            3 => [2, 1],
            _ => [1, 4],
        };
        let options = [("open", Filling::Open, open), ("rose", Filling::Rose, rose)];
        let filling = self.choices.pick(site.spot("filling"), &options);
        (filling == Filling::Rose).then(|| self.rose(site, radius)).flatten()
    }

    pub(super) fn fill_polygon(&mut self, site: &Site) -> Option<Plan> {
        let (sides, is_great) = (site.contour.edges(), site.rank > 2);
        let mut options =
            vec![("open", Filling::Open, u32::from(!is_great) * 3), ("circle", Filling::Circle, 1)];
        if sides.len() == 3 && site.rank > 1 {
            options.push(("triangles", Filling::Triangles, 1));
        }
        match self.choices.pick(site.spot("filling"), &options) {
            Filling::Circle => self.circle_in(site),
            Filling::Triangles if site.contour.girth() > 4.0 * self.stud => Some(triangles(site)),
            _ => None,
        }
    }

    pub(super) fn fill_mesh(&mut self, site: &Site) -> Option<Plan> {
        let options = [
            ("open", Filling::Open, 4),
            ("circle", Filling::Circle, 3),
            ("foil", Filling::Foil, 1),
        ];
        match self.choices.pick(site.spot("filling"), &options) {
            Filling::Circle => self.circle_in(site),
            Filling::Foil => self.foil_in(site),
            _ => None,
        }
    }

    fn largest_circle(&self, site: &Site) -> Option<Circle> {
        inscribed(&site.contour).filter(|circle| circle.radius > 2.4 * self.stud)
    }

    fn circle_in(&mut self, site: &Site) -> Option<Plan> {
        let circle = self.largest_circle(site)?;
        let part = Part::circle("circle", circle.radius, site.rank, vec![circle.place()]);
        Some(Plan { bars: vec![circle.edge()], parts: vec![part] })
    }

    /// A quatrefoil with a leaf toward each side, where the largest circle would touch it.
    fn foil_in(&mut self, site: &Site) -> Option<Plan> {
        let circle = self.largest_circle(site)?;
        let sides = site.contour.edges();
        let toward = |side: &Edge| (side.nearest(circle.centre) - circle.centre).normalize();
        let corner = |pair: (&Edge, &Edge)| (toward(pair.0) + toward(pair.1)).normalize();
        let highest = sides
            .iter()
            .zip(sides.iter().cycle().skip(1))
            .max_by(|one, other| one.0.to.y.total_cmp(&other.0.to.y))?;
        let place = circle.place() * Motion::from_angle(Vector::Y.angle_to(corner(highest)));
        let flower = Flower { lobes: 4, turn: 0.0, overlap: 0.45, is_pointed: false };
        let clearance = |radius: f64| {
            let lobes = flower.lobe_circles(radius).into_iter();
            let gap =
                |lobe: Circle| distance(sides, place.transform_point2(lobe.centre)) - lobe.radius;
            lobes.map(gap).fold(f64::INFINITY, f64::min)
        };
        let bars =
            moved(&flower.bars(root(circle.radius * 0.9, circle.radius * 1.5, clearance)), place);
        let (shape, places) = (Shape::Foil, vec![place]);
        Some(Plan {
            bars,
            parts: vec![Part { name: "foil", shape, rank: site.rank, probe: Vector::ZERO, places }],
        })
    }
}

/// A copy of the triangle at half its size in each corner.
fn triangles(site: &Site) -> Plan {
    let (sides, mut plan) = (site.contour.edges(), Plan::default());
    let centre = sides.iter().map(|side| side.from).sum::<Vector>() / 3.0;
    for corner in sides.iter().map(|side| side.from) {
        let halving = Motion::from_scale_angle_translation(Vector::splat(0.5), 0.0, corner / 2.0);
        plan.bars.extend(moved(sides, halving));
        let (probe, places) = (corner.midpoint(centre), vec![Motion::IDENTITY]);
        plan.parts.push(Part {
            name: "corner",
            shape: Shape::Polygon,
            rank: site.rank / 2,
            probe,
            places,
        });
    }
    plan
}
