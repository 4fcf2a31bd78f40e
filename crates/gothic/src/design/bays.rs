//! The six ways to divide a window into narrower ones.

use super::{
    Arch, Designer, FieldDraft, LEAST_LIGHT_MARGINS, LEAST_LIGHT_STUDS, Shape, Subdivision,
    Subfield,
};
use crate::geometry::{
    Edge, MIRROR, headroom, moved, repeated, shift, vector, wedged, with_mirror,
};
use crate::tree::{Alternative, alternative};

/// The least width of a single light that gets a head of its own, in studs.
const LEAST_LONE_BAY_STUDS: f64 = 5.9;
/// The least radius of the circles beside a middle light, in studs.
const LEAST_SIDE_CIRCLE_STUDS: f64 = 1.4;
/// The least height of a light's jambs, in widths of its bay.
const LEAST_JAMB: f64 = 0.1;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Division {
    Single,
    Pair,
    Triple,
    Raster,
    Triangle,
    Crown,
}

pub(super) const DIVISIONS: [Alternative<Division>; 6] = [
    alternative("single", Division::Single, 30),
    alternative("pair", Division::Pair, 14),
    alternative("triple", Division::Triple, 5),
    alternative("raster", Division::Raster, 4),
    alternative("triangle", Division::Triangle, 2),
    alternative("crown", Division::Crown, 5),
];

impl Division {
    pub fn suits(self, lights: u32) -> bool {
        match self {
            Division::Single => lights == 1,
            Division::Pair => lights.is_multiple_of(2),
            Division::Triple => lights.is_multiple_of(3),
            Division::Raster => lights > 1,
            Division::Triangle | Division::Crown => true,
        }
    }
}

/// A window's width in equal bays.
#[derive(Clone, Copy)]
pub(super) struct Bays<'a> {
    pub draft: &'a FieldDraft,
    pub arch: Arch,
    pub count: u32,
    /// The lights in each.
    pub lights: u32,
}

impl Bays<'_> {
    pub fn pitch(self) -> f64 {
        self.arch.span() / f64::from(self.count)
    }

    /// The x of a mullion, counted from the right jamb.
    fn mullion(self, at: u32) -> f64 {
        self.arch.spring.x - self.pitch() * f64::from(at)
    }

    fn middle(self, at: u32) -> f64 {
        self.mullion(at) - self.pitch() / 2.0
    }

    /// An arch for a bay that springs level with the window's, and stays inside it.
    pub fn level_arch(self, excess: f64) -> Arch {
        let excess = excess.min(self.arch.radius / self.pitch());
        Arch::new(self.pitch(), self.arch.spring.y, excess)
    }

    pub fn head(self, at: u32, arch: Arch) -> Vec<Edge> {
        moved(&arch.head(), shift(self.middle(at), 0.0))
    }

    /// The arch of each bay from the right to the middle, as high as it can go under `above`.
    pub fn under(self, above: &[Edge], excess: f64) -> Vec<Arch> {
        let arch = self.level_arch(excess);
        let raised = |at: u32| {
            let head = self.head(at, arch);
            let most = if at == 0 { 0.0 } else { headroom(&head, &self.arch.head()) };
            arch.raised(headroom(&head, above).min(most))
        };
        (0..self.count.div_ceil(2)).map(raised).collect()
    }

    /// Adds the mullions and lights under these arches, which run from the right to the middle.
    /// Fails if an arch would spring from below the sill.
    pub fn finish(self, mut subdivision: Subdivision, arches: &[Arch]) -> Option<Subdivision> {
        let sill = self.draft.contour.floor(0.0);
        if arches.iter().any(|arch| arch.spring.y < sill + LEAST_JAMB * self.pitch()) {
            return None;
        }
        let arch_of = |at: u32| arches[at.min(self.count - 1 - at) as usize];
        for at in 1..self.count {
            let x = self.mullion(at);
            let top = arch_of(at - 1).spring.y.max(arch_of(at).spring.y);
            subdivision.bars.push(Edge::line(vector(x, sill), vector(x, top)));
        }
        for (at, &arch) in (0..).zip(arches) {
            let place = shift(self.middle(at), 0.0);
            let is_middle = 2 * at + 1 == self.count;
            let places = if is_middle { vec![place] } else { vec![place, MIRROR * place] };
            subdivision.bars.extend(repeated(&arch.head(), &places));
            subdivision.subfields.push(Subfield {
                name: if is_middle && self.count > 1 { "middle" } else { "light" },
                shape: match self.count {
                    1 => Shape::Lancet(arch),
                    _ => Shape::Window(arch, self.lights),
                },
                rank: self.lights,
                probe: vector(0.0, arch.spring.y),
                places,
            });
        }
        Some(subdivision)
    }
}

impl Designer<'_> {
    pub(super) fn divide_window(
        &mut self,
        draft: &FieldDraft,
        arch: Arch,
        lights: u32,
    ) -> Option<Subdivision> {
        let mut options = DIVISIONS.to_vec();
        options.retain(|option| option.value.suits(lights));
        // Half a circle is not two sides of a triangle.
        options.retain(|option| option.value != Division::Triangle || !arch.is_round());
        // One light of many is seldom worth a head of its own.
        if lights == 1 {
            options[0].weight = if draft.layer == 1 { 3 } else { 30 * draft.layer };
        }
        let division = self.choices.pick(draft.choice("division"), &options);
        let count = match division {
            Division::Single => return None,
            Division::Pair => 2,
            Division::Triple => 3,
            _ if lights == 1 => 1,
            _ => {
                let counts = (2..=lights).filter(|&count| lights.is_multiple_of(count));
                let weight = |count: u32| u32::from(count <= 5 || count == lights);
                let counts: Vec<_> = counts.map(|count| (count, weight(count))).collect();
                self.choices.count(draft.choice("bays"), &counts)
            }
        };
        let bays = Bays { draft, arch, count, lights: lights / count };
        let least = if count == 1 { LEAST_LONE_BAY_STUDS } else { LEAST_LIGHT_STUDS };
        let subdivision = match division {
            _ if bays.pitch() < self.least_size(least, LEAST_LIGHT_MARGINS, draft) => None,
            Division::Single => None,
            Division::Pair => self.pair(bays),
            Division::Triple => self.triple(bays),
            Division::Raster => raster(bays),
            Division::Triangle => self.triangle(bays),
            Division::Crown => self.crown(bays),
        };
        if subdivision.is_none() {
            self.choices.note_no_room(draft.choice("division"));
        }
        subdivision
    }

    /// The excess of the arches inside a field.
    pub(super) fn sharpness(&mut self, draft: &FieldDraft) -> f64 {
        if self.is_round {
            return Arch::ROUND;
        }
        self.choices.number(draft.choice("sharpness"), 0.8..=1.15, Arch::ROUND..=2.0)
    }

    /// The middle light reaches the apex, with a circle wedged in on either side.
    fn triple(&mut self, bays: Bays) -> Option<Subdivision> {
        let Bays { draft, arch, .. } = bays;
        let side = bays.level_arch(self.sharpness(draft));
        let drop = self.choices.number(draft.choice("drop"), 0.0..=0.12, 0.0..=0.5);
        let side = side.raised(-drop * arch.span() / 2.0);
        let middle = bays.level_arch(arch.excess());
        let middle = middle.raised(arch.apex().y - middle.apex().y);
        let mullion = Edge::line(middle.spring.with_y(side.spring.y), middle.spring);
        let circle = wedged(&arch.head()[0], &bays.head(0, side), &[mullion, middle.head()[0]]);
        let mut subdivision = Subdivision::default();
        if circle.radius > LEAST_SIDE_CIRCLE_STUDS * self.stud {
            let places = vec![circle.place(), MIRROR * circle.place()];
            subdivision.bars = with_mirror(&[circle.edge()]);
            subdivision.subfields =
                vec![Subfield::circle("side", circle.radius, bays.lights, places)];
        }
        bays.finish(subdivision, &[side, middle])
    }

    /// The arch is two sides of a curved triangle, and the lights hang from the third.
    fn triangle(&mut self, bays: Bays) -> Option<Subdivision> {
        let Bays { draft, arch, .. } = bays;
        let [right, left] = arch.head();
        let thirty_degrees_down = vector(0.75f64.sqrt(), -0.5);
        let base = Edge::leaving(left.to, thirty_degrees_down, right.from);
        let probe = arch.apex().midpoint(base.at(0.5));
        let places = vec![shift(0.0, 0.0)];
        let head =
            Subfield { name: "head", shape: Shape::Polygon, rank: draft.rank, probe, places };
        let arches = bays.under(&[base], self.sharpness(draft));
        bays.finish(Subdivision { bars: vec![base], subfields: vec![head] }, &arches)
    }
}

/// Every mullion branches into copies of the window's own arcs, which cross.
fn raster(bays: Bays) -> Option<Subdivision> {
    let Bays { arch, count, .. } = bays;
    // The arch from one mullion to another that is `wide` bays to its left.
    let over = |at: u32, wide: u32| {
        let half = bays.pitch() * f64::from(wide) / 2.0;
        let head = Arch { spring: arch.spring.with_x(half), ..arch }.head();
        head.map(|edge| edge.moved(shift(bays.mullion(at) - half, 0.0)))
    };
    let mut subdivision = Subdivision::default();
    for at in 1..count - 1 {
        let whole = over(at, count - at)[0];
        subdivision.bars.extend(with_mirror(&[whole.part(whole.share(over(at, 1)[0].to), 1.0)]));
    }
    for wide in 2..=count {
        for at in 0..=(count - wide) / 2 {
            let corner = |at: u32| over(at, wide - 1)[0].to;
            let probe = corner(at).midpoint(corner(at + 1));
            let is_middle = 2 * at + wide == count;
            let unmoved = shift(0.0, 0.0);
            let places = if is_middle { vec![unmoved] } else { vec![unmoved, MIRROR] };
            subdivision.subfields.push(Subfield {
                name: "mesh",
                shape: Shape::Mesh,
                rank: bays.lights,
                probe,
                places,
            });
        }
    }
    let light = bays.level_arch(f64::INFINITY);
    bays.finish(subdivision, &vec![light; count.div_ceil(2) as usize])
}
