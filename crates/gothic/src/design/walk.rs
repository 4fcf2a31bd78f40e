//! Turns plans into fields, from the outline inward.

use super::{Designer, Part, Plan, Shape, Site};
use crate::geometry::{Contour, Edge, Motion, carve};
use crate::{Field, Pane, Role};

/// The width of a layer's bars over that of the layer around it.
const THINNING: f64 = 0.68;
/// No field is divided below this layer.
const DEEPEST_LAYER: u32 = 6;
/// The least girth of a field that is divided, in half widths of its bars.
const LEAST_GIRTH: f64 = 4.5;

impl Designer<'_> {
    pub(super) fn field(&mut self, site: Site) -> Field {
        let has_room =
            site.layer <= DEEPEST_LAYER && site.contour.girth() > LEAST_GIRTH * site.margin;
        match has_room.then(|| self.structure(&site)).flatten() {
            Some(plan) => self.divided(site, plan, Role::Structure),
            None => self.leaf(site),
        }
    }

    fn structure(&mut self, site: &Site) -> Option<Plan> {
        match site.shape {
            Shape::Window(arch, lights) => self.divide_window(site, arch, lights),
            Shape::Petal(arch) => self.divide_petal(site, arch),
            Shape::Circle(radius) => self.fill_circle(site, radius),
            Shape::Polygon => self.fill_polygon(site),
            Shape::Mesh => self.fill_mesh(site),
            Shape::Lancet(_) | Shape::Foil | Shape::Dagger => None,
        }
    }

    /// A field that the structure leaves whole, with its ornament.
    fn leaf(&mut self, site: Site) -> Field {
        let girth = site.contour.girth();
        let (breadth, studs) = match site.shape {
            Shape::Window(arch, _) | Shape::Lancet(arch) | Shape::Petal(arch) => (arch.span(), 7.5),
            _ => (girth, 3.2),
        };
        let has_room = girth > 3.5 * site.margin && breadth > studs * self.stud;
        let lining = has_room.then(|| lining(&site, girth)).flatten();
        let plan = lining.as_ref().and_then(|lining| self.foils(lining));
        let mut field = self.bare(&site, Role::Structure, Vec::new());
        match lining.zip(plan) {
            Some((lining, plan)) if plan.parts.is_empty() => {
                let mut cusped = self.bare(&lining, Role::Ornament, plan.bars);
                cusped.panes = self.glazed(&lining, &cusped.bars);
                field.children.push(cusped);
            }
            Some((lining, plan)) => field.children.push(self.divided(lining, plan, Role::Ornament)),
            None => field.panes = self.glazed(&site, &[]),
        }
        field
    }

    fn bare(&mut self, site: &Site, role: Role, bars: Vec<Edge>) -> Field {
        let has_own_bars = !bars.is_empty() || site.layer == 1;
        Field {
            path: site.path.clone(),
            role,
            contour: site.contour.clone(),
            profile: has_own_bars.then(|| self.profile(site)),
            bars,
            bar_width: 2.0 * site.margin,
            children: Vec::new(),
            panes: Vec::new(),
        }
    }

    fn divided(&mut self, site: Site, Plan { bars, parts }: Plan, role: Role) -> Field {
        let margin = site.margin * THINNING;
        let step = site.margin - margin;
        let mut faces = carve(&site.contour, &bars, step);
        let mut field = self.bare(&site, role, bars);
        for Part { name, shape, rank, probe, places } in parts {
            let mut take = |place: &Motion| {
                let at = faces.iter().position(|face| face.contains(place.transform_point2(probe)));
                at.map(|at| (faces.swap_remove(at), *place))
            };
            let found: Vec<(Contour, Motion)> = places.iter().filter_map(&mut take).collect();
            let Some((face, place)) = found.first() else { continue };
            let (path, contour) = (site.spot(name).into_path(), face.moved(place.inverse()));
            let (shape, layer) = (shape.inset(step), site.layer + 1);
            let mut child = self.field(Site { path, shape, contour, margin, layer, rank });
            if role == Role::Ornament {
                child.role = role;
            }
            field.children.extend(found.iter().map(|&(_, place)| child.moved(place)));
        }
        let name = if role == Role::Ornament { "eye" } else { "spandrel" };
        for opening in faces.iter().flat_map(|face| carve(face, &[], margin)) {
            field.panes.push(self.pane(&site, Some(name), opening));
        }
        field
    }

    /// The openings between a field's cusps: the largest, and the eyes behind the cusps.
    fn glazed(&mut self, site: &Site, cusps: &[Edge]) -> Vec<Pane> {
        let openings = carve(&site.contour, cusps, site.margin);
        let largest = openings.iter().map(Contour::area).fold(0.0, f64::max);
        let pane = |opening: Contour| {
            let is_eye = !cusps.is_empty() && opening.area() < 0.999 * largest;
            self.pane(site, is_eye.then_some("eye"), opening)
        };
        openings.into_iter().map(pane).collect()
    }

    /// An opening that is too slight to cut stays blind.
    fn pane(&mut self, site: &Site, name: Option<&str>, contour: Contour) -> Pane {
        let on_grid = if name.is_some() { 0.95 * self.stud } else { 0.0 };
        let is_cut = contour.girth() > (0.3 * site.margin).max(0.0012).max(on_grid);
        Pane { glass: is_cut.then(|| self.glass(site, name)), contour }
    }
}

/// The field drawn in to carry cusps, which are thinner than any bar around them.
fn lining(site: &Site, girth: f64) -> Option<Site> {
    let margin = (0.8 * site.margin).min(0.06 * girth);
    let step = site.margin - margin;
    let [contour] = carve(&site.contour, &[], step).try_into().ok()?;
    let (shape, layer) = (site.shape.inset(step), site.layer + 1);
    Some(Site { path: site.path.clone(), shape, contour, margin, layer, rank: site.rank })
}
