//! Rose windows: petals or circles about a hub.

use super::motifs::{Motif, rested};
use super::{Arch, Designer, Part, Plan, Shape, Site};
use crate::geometry::{
    Circle, Edge, MIRROR, Motion, Vector, distance, repeated, root, shift, turns, vector,
};
use std::f64::consts::PI;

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
    [(6, 0), (8, 3), (10, 2), (12, 5), (14, 0), (16, 2), (20, 0), (24, 0)];
const SMALL_PETALS: [(u32, u32); 5] = [(5, 1), (6, 3), (8, 2), (10, 0), (12, 0)];
const CIRCLES: [(u32, u32); 7] = [(3, 2), (4, 2), (5, 1), (6, 3), (8, 1), (10, 0), (12, 0)];

impl Designer<'_> {
    pub(super) fn rose(&mut self, site: &Site, radius: f64) -> Option<Plan> {
        let is_great = site.layer == 1;
        let patterns = [
            ("wheel", Pattern::Wheel, 4),
            ("beaded", Pattern::Beaded, if is_great { 5 } else { 0 }),
            ("ring", Pattern::Ring, if is_great { 1 } else { 6 }),
        ];
        let pattern = self.choices.pick(site.spot("pattern"), &patterns);
        let counts = match (pattern, is_great) {
            (Pattern::Ring, true) => &CIRCLES[2..],
            (Pattern::Ring, false) => &CIRCLES[..5],
            (_, true) => &GREAT_PETALS[..],
            (_, false) => &SMALL_PETALS[..],
        };
        let count = self.choices.count(site.spot("petals"), counts);
        let plan = match pattern {
            Pattern::Ring => self.ring(site, radius, count),
            _ => self.wheel(site, radius, count, pattern == Pattern::Beaded),
        };
        if plan.is_none() {
            self.choices.cramp(site.spot("petals"));
        }
        plan
    }

    fn ring(&self, site: &Site, radius: f64, count: u32) -> Option<Plan> {
        let bead = bead(radius, count);
        let places: Vec<Motion> =
            turns(count, 0.0).iter().map(|&turn| turn * bead.place()).collect();
        let mut plan = Plan {
            bars: repeated(&[Circle::centred(bead.radius).edge()], &places),
            parts: vec![Part::circle("circle", bead.radius, site.rank * 2 / count.max(6), places)],
        };
        if count > 4 {
            add_hub(&mut plan, radius - 2.0 * bead.radius, site.rank * count.min(9) / 18);
        }
        (bead.radius > (1.8 * self.stud).max(3.0 * site.margin)).then_some(plan)
    }

    fn wheel(&mut self, site: &Site, radius: f64, count: u32, is_beaded: bool) -> Option<Plan> {
        let core = self.choices.number(site.spot("core"), 0.22..=0.32, 0.15..=0.4);
        // On a grid, spokes that crowd the hub would run together.
        let hub = (core * radius).max(self.stud * (0.22 * f64::from(count)).max(1.95));
        let (splay, excess) = (PI / f64::from(count), self.sharpness(site));
        let petal = |length: f64| Arch::splayed(splay, length, excess);
        let (mut plan, mut length) = (Plan::default(), radius / petal(1.0).apex().y);
        let bead = bead(radius, count);
        if is_beaded && bead.radius > 1.7 * self.stud {
            let centre = Vector::from_angle(-splay).rotate(bead.centre);
            let gap = |length: f64| {
                let arch = petal(length);
                distance(&[arch.head()[0], Edge::line(Vector::ZERO, arch.spring)], centre)
                    - bead.radius
            };
            length = root(0.1 * radius, length, gap);
            let places: Vec<Motion> =
                turns(count, splay).iter().map(|&turn| turn * bead.place()).collect();
            plan.bars = repeated(&[Circle::centred(bead.radius).edge()], &places);
            plan.parts.push(Part::circle("circle", bead.radius, 1, places));
        }
        let (arch, places) = (petal(length), turns(count, 0.0));
        let hub = if self.stud > 0.0 { hub } else { hub.min(0.7 * length) };
        if arch.span() < (2.0 * self.stud).max(5.0 * site.margin) || hub > 0.9 * length {
            return None;
        }
        let [right, left] = arch.head();
        let spoke = Edge::line(arch.spring * hub / length, arch.spring);
        plan.bars.extend(repeated(&[spoke, right, left], &places));
        let (probe, rank) =
            (vector(0.0, length), if site.layer == 1 && count <= 16 { 2 } else { 1 });
        plan.parts.push(Part { name: "petal", shape: Shape::Petal(arch), rank, probe, places });
        add_hub(&mut plan, hub, site.rank / 4);
        Some(plan)
    }

    /// Two narrower petals under a circle.
    pub(super) fn divide_petal(&mut self, site: &Site, arch: Arch) -> Option<Plan> {
        let options = [("single", false, 2), ("pair", true, 3)];
        if site.rank < 2 || !self.choices.pick(site.spot("division"), &options) {
            return None;
        }
        let drop = self.choices.number(site.spot("drop"), 0.02..=0.22, 0.0..=0.5);
        let length = arch.spring.x / arch.splay.sin();
        let meeting = arch.spring.y - length * arch.splay.cos();
        let length = length - drop * arch.span();
        let light =
            Arch::splayed(arch.splay / 2.0, length, self.sharpness(site).min(1.5 * arch.excess()));
        let (foot, top) = (vector(0.0, site.contour.floor(0.0)), vector(0.0, meeting + length));
        if light.span() < (2.9 * self.stud).max(5.0 * site.margin) || top.y < foot.y + site.margin {
            self.choices.cramp(site.spot("division"));
            return None;
        }
        let place = shift(0.0, meeting) * Motion::from_angle(-arch.splay / 2.0);
        let places = vec![place, MIRROR * place];
        let heads = repeated(&light.head(), &places);
        let mut plan = rested(Motif::Circle, arch, &heads, 1);
        plan.bars.extend(heads.into_iter().chain([Edge::line(foot, top)]));
        let (shape, probe) = (Shape::Lancet(light), vector(0.0, length));
        plan.parts.push(Part { name: "light", shape, rank: 1, probe, places });
        Some(plan)
    }
}

/// The top one of `count` circles that touch the rim and their neighbours.
fn bead(rim: f64, count: u32) -> Circle {
    let sine = (PI / f64::from(count)).sin();
    let radius = rim * sine / (1.0 + sine);
    Circle { centre: vector(0.0, rim - radius), radius }
}

fn add_hub(plan: &mut Plan, radius: f64, rank: u32) {
    plan.bars.push(Circle::centred(radius).edge());
    plan.parts.push(Part::circle("hub", radius, rank, vec![Motion::IDENTITY]));
}
