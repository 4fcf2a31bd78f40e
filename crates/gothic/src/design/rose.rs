//! Rose windows: petals or circles about a hub.

use super::motifs::{Motif, rested};
use super::{
    Arch, Designer, FieldDraft, LEAST_LIGHT_MARGINS, LEAST_LIGHT_STUDS, LEAST_LOBE_MARGINS, Shape,
    Subdivision, Subfield,
};
use crate::geometry::{
    Circle, Edge, MIRROR, Motion, Vector, distance, find_root, repeated, shift, turns, vector,
};
use crate::tree::alternative;
use std::f64::consts::PI;

/// The least radius of a circle in a ring, and of one between petals, in studs.
const LEAST_RING_CIRCLE_STUDS: f64 = 1.8;
const LEAST_BEAD_STUDS: f64 = 1.7;
/// The least width of a petal, in studs.
const LEAST_PETAL_STUDS: f64 = 2.0;
/// The least radius of a hub, in studs: in all, and for each spoke.
const LEAST_HUB_STUDS: f64 = 1.95;
const HUB_STUDS_PER_SPOKE: f64 = 0.22;
/// The largest hub, as a share of the petals' length, off a grid and on one.
const LARGEST_HUB: f64 = 0.7;
const LARGEST_GRID_HUB: f64 = 0.9;

#[derive(Clone, Copy, PartialEq)]
enum Pattern {
    /// Petals that reach the rim.
    Wheel,
    /// Shorter petals, with a ring of circles between their points.
    Beaded,
    /// A ring of circles.
    Ring,
}

const GREAT_PETALS: [(u32, u32); 8] =
    [(6, 0), (8, 3), (10, 2), (12, 5), (14, 0), (16, 3), (20, 0), (24, 0)];
const SMALL_PETALS: [(u32, u32); 5] = [(5, 1), (6, 3), (8, 2), (10, 0), (12, 0)];
const CIRCLES: [(u32, u32); 7] = [(3, 2), (4, 2), (5, 1), (6, 3), (8, 1), (10, 0), (12, 0)];

impl Designer<'_> {
    pub(super) fn rose(&mut self, draft: &FieldDraft, radius: f64) -> Option<Subdivision> {
        let is_great = draft.layer == 1;
        let patterns = [
            alternative("wheel", Pattern::Wheel, 4),
            alternative("beaded", Pattern::Beaded, if is_great { 5 } else { 0 }),
            alternative("ring", Pattern::Ring, if is_great { 1 } else { 6 }),
        ];
        let pattern = self.choices.pick(draft.choice("pattern"), &patterns);
        let counts = match (pattern, is_great) {
            (Pattern::Ring, true) => &CIRCLES[2..],
            (Pattern::Ring, false) => &CIRCLES[..5],
            (Pattern::Beaded, true) => &GREAT_PETALS[2..],
            (_, true) => &GREAT_PETALS[..],
            (_, false) => &SMALL_PETALS[..],
        };
        let count = self.choices.count(draft.choice("petals"), counts);
        let subdivision = match pattern {
            Pattern::Ring => self.ring(draft, radius, count),
            _ => self.wheel(draft, radius, count, pattern == Pattern::Beaded),
        };
        if subdivision.is_none() {
            self.choices.note_no_room(draft.choice("petals"));
        }
        subdivision
    }

    fn ring(&self, draft: &FieldDraft, radius: f64, count: u32) -> Option<Subdivision> {
        let bead = bead(radius, count);
        let places: Vec<Motion> =
            turns(count, 0.0).iter().map(|&turn| turn * bead.place()).collect();
        let mut subdivision = Subdivision {
            bars: repeated(&[Circle::centred(bead.radius).edge()], &places),
            subfields: vec![Subfield::circle(
                "circle",
                bead.radius,
                draft.rank * 2 / count.max(6),
                places,
            )],
        };
        if count > 4 {
            add_hub(&mut subdivision, radius - 2.0 * bead.radius, draft.rank * count.min(9) / 18);
        }
        (bead.radius > self.least_size(LEAST_RING_CIRCLE_STUDS, LEAST_LOBE_MARGINS, draft))
            .then_some(subdivision)
    }

    fn wheel(
        &mut self,
        draft: &FieldDraft,
        radius: f64,
        count: u32,
        is_beaded: bool,
    ) -> Option<Subdivision> {
        let core = self.choices.number(draft.choice("core"), 0.22..=0.32, 0.15..=0.4);
        // On a grid, spokes that crowd the hub would run together.
        let hub = (core * radius)
            .max(self.stud * (HUB_STUDS_PER_SPOKE * f64::from(count)).max(LEAST_HUB_STUDS));
        let splay = PI / f64::from(count);
        let excess = self.sharpness(draft);
        let turn = self.choices.pick(
            draft.choice("top"),
            &[alternative("petal", 0.0, 3), alternative("spoke", splay, 1)],
        );
        let petal = |length: f64| Arch::splayed(splay, length, excess);
        let mut subdivision = Subdivision::default();
        let mut length = radius / petal(1.0).apex().y;
        let bead = bead(radius, count);
        if is_beaded && bead.radius > LEAST_BEAD_STUDS * self.stud {
            let centre = Vector::from_angle(-splay).rotate(bead.centre);
            let gap = |length: f64| {
                let arch = petal(length);
                distance(&[arch.head()[0], Edge::line(Vector::ZERO, arch.spring)], centre)
                    - bead.radius
            };
            length = find_root(0.1 * radius, length, gap);
            let places: Vec<Motion> =
                turns(count, turn + splay).iter().map(|&turn| turn * bead.place()).collect();
            subdivision.bars = repeated(&[Circle::centred(bead.radius).edge()], &places);
            subdivision.subfields.push(Subfield::circle("circle", bead.radius, 1, places));
        }
        let arch = petal(length);
        let places = turns(count, turn);
        let hub = if self.stud > 0.0 { hub } else { hub.min(LARGEST_HUB * length) };
        if arch.span() < self.least_size(LEAST_PETAL_STUDS, LEAST_LIGHT_MARGINS, draft)
            || hub > LARGEST_GRID_HUB * length
        {
            return None;
        }
        let [right, left] = arch.head();
        let spoke = Edge::line(arch.spring * hub / length, arch.spring);
        subdivision.bars.extend(repeated(&[spoke, right, left], &places));
        let probe = vector(0.0, length);
        let rank = if draft.layer == 1 && count <= 12 && !is_beaded { 2 } else { 1 };
        subdivision.subfields.push(Subfield {
            name: "petal",
            shape: Shape::Petal(arch),
            rank,
            probe,
            places,
        });
        add_hub(&mut subdivision, hub, draft.rank / 4);
        Some(subdivision)
    }

    /// Two narrower petals under a circle.
    pub(super) fn divide_petal(&mut self, draft: &FieldDraft, arch: Arch) -> Option<Subdivision> {
        let options = [alternative("single", false, 2), alternative("pair", true, 3)];
        if draft.rank < 2 || !self.choices.pick(draft.choice("division"), &options) {
            return None;
        }
        let drop = self.choices.number(draft.choice("drop"), 0.02..=0.22, 0.0..=0.5);
        let length = arch.spring.x / arch.splay.sin();
        let meeting = arch.spring.y - length * arch.splay.cos();
        let length = length - drop * arch.span();
        let light =
            Arch::splayed(arch.splay / 2.0, length, self.sharpness(draft).min(1.5 * arch.excess()));
        let foot = vector(0.0, draft.contour.floor(0.0));
        let top = vector(0.0, meeting + length);
        if light.span() < self.least_size(LEAST_LIGHT_STUDS, LEAST_LIGHT_MARGINS, draft)
            || top.y < foot.y + draft.margin
        {
            self.choices.note_no_room(draft.choice("division"));
            return None;
        }
        let place = shift(0.0, meeting) * Motion::from_angle(-arch.splay / 2.0);
        let places = vec![place, MIRROR * place];
        let heads = repeated(&light.head(), &places);
        let mut subdivision = rested(Motif::Circle, arch, &heads, 1);
        subdivision.bars.extend(heads.into_iter().chain([Edge::line(foot, top)]));
        let shape = Shape::Lancet(light);
        let probe = vector(0.0, length);
        subdivision.subfields.push(Subfield { name: "light", shape, rank: 1, probe, places });
        Some(subdivision)
    }
}

/// The top one of `count` circles that touch the rim and their neighbours.
fn bead(rim: f64, count: u32) -> Circle {
    let sine = (PI / f64::from(count)).sin();
    let radius = rim * sine / (1.0 + sine);
    Circle { centre: vector(0.0, rim - radius), radius }
}

fn add_hub(subdivision: &mut Subdivision, radius: f64, rank: u32) {
    subdivision.bars.push(Circle::centred(radius).edge());
    subdivision.subfields.push(Subfield::circle("hub", radius, rank, vec![Motion::IDENTITY]));
}
