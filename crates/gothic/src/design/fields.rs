//! Turns subdivisions into fields, from the outline inward.

use super::fillings::Spandrels;
use super::{Designer, FieldDraft, Shape, Subdivision, Subfield};
use crate::geometry::{Contour, Edge, MIRROR, Motion, carve};
use crate::{Field, Pane, Role};

/// The width of a layer's bars over that of the layer around it.
const THINNING: f64 = 0.68;
/// No field is divided below this layer.
const DEEPEST_LAYER: u32 = 6;
/// The least inradius of a field that is divided, in half widths of its bars.
const LEAST_INRADIUS: f64 = 4.5;
/// The same for a spandrel that gets circles, and for one that gets cusps.
const LEAST_CIRCLED_SPANDREL: f64 = 1.9;
const LEAST_CUSPED_SPANDREL: f64 = 2.6;
/// The same for a field that gets cusps.
const LEAST_CUSPED_INRADIUS: f64 = 3.5;
/// The least span of a light that gets cusps, and the least inradius of any other field, in studs.
const LEAST_CUSPED_LIGHT_STUDS: f64 = 7.5;
const LEAST_CUSPED_FIELD_STUDS: f64 = 3.2;
/// The least inradius of an opening: in half widths of its bars, and as a share of the window's
/// width.
const LEAST_OPENING_MARGINS: f64 = 0.3;
const LEAST_OPENING: f64 = 0.0012;
/// The same in studs: for an eye, a spandrel of the main bars, and any other spandrel.
const LEAST_EYE_STUDS: f64 = 1.2;
const LEAST_MAIN_SPANDREL_STUDS: f64 = 0.5;
const LEAST_SPANDREL_STUDS: f64 = 0.85;
/// The most that a cusp's bar is wide: as a share of the bars around it, and of its field's
/// inradius.
const CUSP_THINNING: f64 = 0.8;
const THICKEST_CUSP: f64 = 0.06;

impl Designer<'_> {
    pub(super) fn field(&mut self, draft: FieldDraft) -> Field {
        let is_spandrel = matches!(draft.shape, Shape::Spandrel(_));
        let has_room = draft.layer <= DEEPEST_LAYER
            && (is_spandrel || draft.contour.inradius() > LEAST_INRADIUS * draft.margin);
        match has_room.then(|| self.structure(&draft)).flatten() {
            Some(subdivision) => self.divided(draft, subdivision, Role::Structure),
            None => self.leaf(draft),
        }
    }

    fn structure(&mut self, draft: &FieldDraft) -> Option<Subdivision> {
        match draft.shape {
            Shape::Window(arch, lights) => self.divide_window(draft, arch, lights),
            Shape::Petal(arch) => self.divide_petal(draft, arch),
            Shape::Circle(radius) => self.fill_circle(draft, radius),
            Shape::Polygon => self.fill_polygon(draft),
            Shape::Mesh => self.fill_mesh(draft),
            Shape::Spandrel(Spandrels::Circles) => self.circles_in_spandrel(draft),
            Shape::Lancet(_) | Shape::Foil | Shape::Dagger | Shape::Spandrel(_) => None,
        }
    }

    /// A field that the structure leaves whole, with its ornament.
    fn leaf(&mut self, draft: FieldDraft) -> Field {
        let inradius = draft.contour.inradius();
        let (breadth, studs) = match draft.shape {
            Shape::Window(arch, _) | Shape::Lancet(arch) | Shape::Petal(arch) => {
                (arch.span(), LEAST_CUSPED_LIGHT_STUDS)
            }
            _ => (inradius, LEAST_CUSPED_FIELD_STUDS),
        };
        let has_room = (inradius > LEAST_CUSPED_INRADIUS * draft.margin
            || matches!(draft.shape, Shape::Spandrel(_)))
            && breadth > studs * self.stud;
        let lining = has_room.then(|| lining(&draft, inradius)).flatten();
        let subdivision = lining.as_ref().and_then(|lining| self.foils(lining));
        let mut field = self.bare(&draft, Role::Structure, Vec::new());
        match lining.zip(subdivision) {
            Some((lining, subdivision)) if subdivision.subfields.is_empty() => {
                let mut cusped = self.bare(&lining, Role::Ornament, subdivision.bars);
                cusped.panes = self.glazed(&lining, &cusped.bars);
                field.children.push(cusped);
            }
            Some((lining, subdivision)) => {
                field.children.push(self.divided(lining, subdivision, Role::Ornament))
            }
            None => field.panes = self.glazed(&draft, &[]),
        }
        field
    }

    fn bare(&mut self, draft: &FieldDraft, role: Role, bars: Vec<Edge>) -> Field {
        let has_own_bars = !bars.is_empty() || draft.layer == 1;
        Field {
            path: draft.path.clone(),
            role,
            contour: draft.contour.clone(),
            profile: has_own_bars.then(|| self.profile(draft)),
            bars,
            bar_width: 2.0 * draft.margin,
            children: Vec::new(),
            panes: Vec::new(),
        }
    }

    fn divided(
        &mut self,
        draft: FieldDraft,
        Subdivision { bars, subfields }: Subdivision,
        role: Role,
    ) -> Field {
        let margin = draft.margin * THINNING;
        let step = draft.margin - margin;
        let mut faces = carve(&draft.contour, &bars, step);
        let mut field = self.bare(&draft, role, bars);
        let layer = draft.layer + 1;
        let is_split = self.choices.tells_sides_apart(&draft.path);
        let subfields =
            subfields.into_iter().flat_map(|it| if is_split { by_side(it) } else { vec![it] });
        for Subfield { name, shape, rank, probe, places } in subfields {
            let mut take = |place: &Motion| {
                let at = faces.iter().position(|face| face.contains(place.transform_point2(probe)));
                at.map(|at| (faces.swap_remove(at), *place))
            };
            let found: Vec<(Contour, Motion)> = places.iter().filter_map(&mut take).collect();
            let Some((face, place)) = found.first() else { continue };
            let path = draft.choice(name).into_path();
            let contour = face.moved(place.inverse());
            let shape = shape.inset(step);
            let mut child = self.field(FieldDraft { path, shape, contour, margin, layer, rank });
            if role == Role::Ornament {
                child.role = role;
            }
            field.children.extend(found.iter().map(|&(_, place)| child.moved(place)));
        }
        if role == Role::Structure && !faces.is_empty() {
            let filling = self.spandrels(&draft);
            let least = match filling {
                Spandrels::Open => f64::INFINITY,
                Spandrels::Circles => LEAST_CIRCLED_SPANDREL,
                Spandrels::Cusps => LEAST_CUSPED_SPANDREL,
            };
            for contour in faces.extract_if(.., |face| face.inradius() > least * margin) {
                let (path, shape) =
                    (draft.choice("spandrel").into_path(), Shape::Spandrel(filling));
                let child = self.field(FieldDraft { path, shape, contour, margin, layer, rank: 1 });
                field.children.push(child);
            }
        }
        let name = if role == Role::Ornament { "eye" } else { "spandrel" };
        for opening in faces.iter().flat_map(|face| carve(face, &[], margin)) {
            field.panes.push(self.pane(&draft, Some(name), opening));
        }
        field
    }

    /// The openings between a field's cusps: the largest, and the eyes behind the cusps.
    fn glazed(&mut self, draft: &FieldDraft, cusps: &[Edge]) -> Vec<Pane> {
        let openings = carve(&draft.contour, cusps, draft.margin);
        let largest = openings.iter().map(Contour::area).fold(0.0, f64::max);
        let pane = |opening: Contour| {
            let is_eye = !cusps.is_empty() && opening.area() < 0.999 * largest;
            self.pane(draft, is_eye.then_some("eye"), opening)
        };
        openings.into_iter().map(pane).collect()
    }

    /// An opening that is too slight to cut stays blind.
    fn pane(&mut self, draft: &FieldDraft, name: Option<&str>, contour: Contour) -> Pane {
        let studs = match name {
            Some("eye") => LEAST_EYE_STUDS,
            Some(_) if draft.layer == 1 => LEAST_MAIN_SPANDREL_STUDS,
            Some(_) => LEAST_SPANDREL_STUDS,
            None => 0.0,
        };
        let on_grid = studs * self.stud;
        let is_cut = contour.inradius()
            > (LEAST_OPENING_MARGINS * draft.margin).max(LEAST_OPENING).max(on_grid);
        Pane { glass: is_cut.then(|| self.glass(draft, name)), contour }
    }
}

/// A light and its mirror image as two fields, each designed the right way round.
fn by_side(light: Subfield) -> Vec<Subfield> {
    let ("light", &[right, left]) = (light.name, &light.places[..]) else { return vec![light] };
    let own = |name, place| Subfield { name, places: vec![place], ..light };
    vec![own("right", right), own("left", left * MIRROR)]
}

/// The field drawn in to carry cusps, which are thinner than any bar around them.
fn lining(draft: &FieldDraft, inradius: f64) -> Option<FieldDraft> {
    let margin = (CUSP_THINNING * draft.margin).min(THICKEST_CUSP * inradius);
    let step = draft.margin - margin;
    let [contour] = carve(&draft.contour, &[], step).try_into().ok()?;
    let shape = draft.shape.inset(step);
    let layer = draft.layer + 1;
    Some(FieldDraft { path: draft.path.clone(), shape, contour, margin, layer, rank: draft.rank })
}
