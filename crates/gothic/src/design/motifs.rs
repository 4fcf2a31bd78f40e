//! Circles and foils that hang in the top of an arch.

use super::bays::Bays;
use super::foils::Flower;
use super::{Arch, Designer, Part, Plan, Shape, Site};
use crate::geometry::{
    Circle, Edge, MIRROR, Vector, headroom, moved, root, shift, vector, with_mirror,
};

#[derive(Clone, Copy)]
pub(super) enum Motif {
    Circle,
    Foil(Flower),
}

impl Motif {
    fn bars(self, radius: f64) -> Vec<Edge> {
        match self {
            Motif::Circle => vec![Circle::centred(radius).edge()],
            Motif::Foil(flower) => flower.bars(radius),
        }
    }

    /// The motif as high in the arch as it can go.
    fn hung(self, radius: f64, arch: Arch, rank: u32) -> Plan {
        let bars = self.bars(radius);
        let place = shift(0.0, headroom(&bars, &arch.head()));
        let shape = match self {
            Motif::Circle => Shape::Circle(radius),
            Motif::Foil(_) => Shape::Foil,
        };
        let part = Part { name: "head", shape, rank, probe: Vector::ZERO, places: vec![place] };
        Plan { bars: moved(&bars, place), parts: vec![part] }
    }
}

/// The largest motif that fits between the arch and what is below it.
pub(super) fn rested(motif: Motif, arch: Arch, below: &[Edge], rank: u32) -> Plan {
    let gap = |radius| headroom(below, &motif.hung(radius, arch, rank).bars);
    motif.hung(root(0.05 * arch.spring.x, 0.98 * arch.spring.x, gap), arch, rank)
}

#[derive(Clone, Copy)]
enum Crown {
    Circle,
    Foil,
    Circles,
}

impl Designer<'_> {
    /// A trefoil or quatrefoil with no circle around it.
    pub(super) fn foil_motif(&mut self, site: &Site) -> Motif {
        let lobes = self.choices.count(site.spot("leaves"), &[(3, 1), (4, 1)]);
        let is_pointed =
            self.choices.pick(site.spot("point"), &[("round", false, 2), ("sharp", true, 1)]);
        Motif::Foil(Flower { lobes, turn: 0.0, overlap: 0.45, is_pointed })
    }

    /// The head comes first, and each light rises until it meets something.
    pub(super) fn crown(&mut self, bays: Bays) -> Option<Plan> {
        let Bays { site, arch, .. } = bays;
        let crowns = [
            ("circle", Crown::Circle, 3),
            ("foil", Crown::Foil, if site.rank > 3 { 0 } else { 2 }),
            ("circles", Crown::Circles, if site.rank > 1 { 4 } else { 0 }),
        ];
        let crown = self.choices.pick(site.spot("motif"), &crowns);
        let size = self.choices.number(site.spot("size"), 0.76..=0.92, 0.5..=0.98);
        let (radius, rank) = (size * arch.spring.x, (site.rank * 3).div_ceil(4));
        let plan = match crown {
            Crown::Circles if radius > 3.4 * self.stud => {
                three_circles(arch, radius / 2.0, site.rank / 2)
            }
            Crown::Circle | Crown::Circles => Motif::Circle.hung(radius, arch, rank),
            Crown::Foil => self.foil_motif(site).hung(radius, arch, rank),
        };
        let arches = bays.under(&plan.bars, self.sharpness(site));
        bays.finish(plan, &arches)
    }
}

/// Two circles side by side against the arch, and a third that rests on them.
fn three_circles(arch: Arch, radius: f64, rank: u32) -> Plan {
    let low = Circle { centre: vector(radius, 0.0), radius };
    let side = Circle { centre: vector(radius, headroom(&[low.edge()], &arch.head())), radius };
    let sides = with_mirror(&[side.edge()]);
    let mut plan = rested(Motif::Circle, arch, &sides, rank);
    plan.bars.extend(sides);
    plan.parts.push(Part::circle("side", radius, rank, vec![side.place(), MIRROR * side.place()]));
    plan
}
