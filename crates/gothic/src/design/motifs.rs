//! Circles and foils that hang in the top of an arch.

use super::bays::Bays;
use super::foils::Multifoil;
use super::{Arch, Designer, FieldDraft, Shape, Subdivision, Subfield};
use crate::geometry::{
    Circle, Edge, MIRROR, Vector, find_root, headroom, moved, shift, vector, with_mirror,
};
use crate::tree::alternative;

/// The least radius of a head that is made of three circles, in studs.
const LEAST_TRIPLE_HEAD_STUDS: f64 = 3.4;

#[derive(Clone, Copy)]
pub(super) enum Motif {
    Circle,
    Foil(Multifoil),
}

impl Motif {
    fn bars(self, radius: f64) -> Vec<Edge> {
        match self {
            Motif::Circle => vec![Circle::centred(radius).edge()],
            Motif::Foil(multifoil) => multifoil.bars(radius),
        }
    }

    /// The motif as high in the arch as it can go.
    fn hung(self, radius: f64, arch: Arch, rank: u32) -> Subdivision {
        let bars = self.bars(radius);
        let place = shift(0.0, headroom(&bars, &arch.head()));
        let shape = match self {
            Motif::Circle => Shape::Circle(radius),
            Motif::Foil(_) => Shape::Foil,
        };
        let subfield =
            Subfield { name: "head", shape, rank, probe: Vector::ZERO, places: vec![place] };
        Subdivision { bars: moved(&bars, place), subfields: vec![subfield] }
    }
}

/// The largest motif that fits between the arch and what is below it.
pub(super) fn rested(motif: Motif, arch: Arch, below: &[Edge], rank: u32) -> Subdivision {
    let gap = |radius| headroom(below, &motif.hung(radius, arch, rank).bars);
    motif.hung(find_root(0.05 * arch.spring.x, 0.98 * arch.spring.x, gap), arch, rank)
}

#[derive(Clone, Copy)]
enum Crown {
    Circle,
    Foil,
    Circles,
}

impl Designer<'_> {
    /// A trefoil or quatrefoil with no circle around it.
    pub(super) fn foil_motif(&mut self, draft: &FieldDraft) -> Motif {
        let lobes = self.choices.count(draft.choice("leaves"), &[(3, 1), (4, 1)]);
        let is_pointed = self.choices.pick(
            draft.choice("point"),
            &[alternative("round", false, 2), alternative("sharp", true, 1)],
        );
        Motif::Foil(Multifoil { lobes, turn: 0.0, overlap: Multifoil::BARE_OVERLAP, is_pointed })
    }

    /// The head comes first, and each light rises until it meets something.
    pub(super) fn crown(&mut self, bays: Bays) -> Option<Subdivision> {
        let Bays { draft, arch, .. } = bays;
        let crowns = [
            alternative("circle", Crown::Circle, 3),
            alternative("foil", Crown::Foil, if draft.rank > 3 { 0 } else { 2 }),
            alternative("circles", Crown::Circles, if draft.rank > 1 { 4 } else { 0 }),
        ];
        let crown = self.choices.pick(draft.choice("motif"), &crowns);
        let size = self.choices.number(draft.choice("size"), 0.76..=0.92, 0.5..=0.98);
        let radius = size * arch.spring.x;
        let rank = (draft.rank * 3).div_ceil(4);
        let subdivision = match crown {
            Crown::Circles if radius > LEAST_TRIPLE_HEAD_STUDS * self.stud => {
                three_circles(arch, radius / 2.0, draft.rank / 2)
            }
            Crown::Circle | Crown::Circles => Motif::Circle.hung(radius, arch, rank),
            Crown::Foil => self.foil_motif(draft).hung(radius, arch, rank),
        };
        let arches = bays.under(&subdivision.bars, self.sharpness(draft));
        bays.finish(subdivision, &arches)
    }
}

/// Two circles side by side against the arch, and a third that rests on them.
fn three_circles(arch: Arch, radius: f64, rank: u32) -> Subdivision {
    let low = Circle { centre: vector(radius, 0.0), radius };
    let side = Circle { centre: vector(radius, headroom(&[low.edge()], &arch.head())), radius };
    let sides = with_mirror(&[side.edge()]);
    let mut subdivision = rested(Motif::Circle, arch, &sides, rank);
    subdivision.bars.extend(sides);
    subdivision.subfields.push(Subfield::circle(
        "side",
        radius,
        rank,
        vec![side.place(), MIRROR * side.place()],
    ));
    subdivision
}
