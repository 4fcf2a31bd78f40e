//! The ornament inside a field: foils, and the cusps between them.

use super::{Designer, Part, Plan, Shape, Site};
use crate::geometry::{Circle, Edge, Motion, Vector, ball, repeated, turns, vector, with_mirror};
use std::f64::consts::PI;

/// A ring of leaves about the origin.
#[derive(Clone, Copy)]
pub(super) struct Flower {
    pub lobes: u32,
    /// 0 puts a leaf at the top, and 0.5 a cusp.
    pub turn: f64,
    /// How far the circles of neighbouring leaves overlap, in radii.
    pub overlap: f64,
    pub is_pointed: bool,
}

impl Flower {
    fn half_angle(self) -> f64 {
        PI / f64::from(self.lobes)
    }

    fn places(self) -> Vec<Motion> {
        turns(self.lobes, 2.0 * self.half_angle() * self.turn)
    }

    fn top_lobe(self, radius: f64) -> Circle {
        let sine = self.half_angle().sin();
        let lobe = radius * sine / (sine + 1.0 - self.overlap / 2.0);
        Circle { centre: vector(0.0, radius - lobe), radius: lobe }
    }

    pub fn lobe_circles(self, radius: f64) -> Vec<Circle> {
        let top = self.top_lobe(radius);
        let turned = |turn: &Motion| Circle { centre: turn.transform_point2(top.centre), ..top };
        self.places().iter().map(turned).collect()
    }

    /// Its leaves, which reach a circle of this radius.
    pub fn bars(self, radius: f64) -> Vec<Edge> {
        let (sine, cosine) = self.half_angle().sin_cos();
        let lobe = self.top_lobe(radius);
        let beyond = (lobe.radius.powi(2) - (lobe.centre.y * sine).powi(2)).max(0.0).sqrt();
        let cusp = vector(sine, cosine) * (lobe.centre.y * cosine + beyond);
        let (cusp, slant) = if self.is_pointed { (cusp * 0.82, 0.5) } else { (cusp, 0.0) };
        let side = Edge::leaving(vector(0.0, radius), Vector::from_angle(-slant), cusp);
        repeated(&with_mirror(&[side]), &self.places())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Foils {
    None,
    Round,
    Pointed,
}

impl Designer<'_> {
    pub(super) fn foils(&mut self, site: &Site) -> Option<Plan> {
        // Small foils stay plain, as cusps on cusps need room.
        let [none, round, pointed] = match site.shape {
            Shape::Foil => [u32::from(site.rank < 2) * 3, 0, 1],
            Shape::Circle(_) => [0, 3, 1],
            Shape::Window(..) | Shape::Lancet(_) | Shape::Petal(_) => [1, 3, 5],
            Shape::Polygon | Shape::Mesh | Shape::Dagger => [0, 1, 3],
        };
        let options = [
            ("none", Foils::None, none),
            ("round", Foils::Round, round),
            ("pointed", Foils::Pointed, pointed),
        ];
        let foils = self.choices.pick(site.spot("foils").like("foils"), &options);
        let bars = match site.shape {
            _ if foils == Foils::None => return None,
            Shape::Circle(radius) => return self.flower(site, radius, foils == Foils::Pointed),
            Shape::Window(arch, _) | Shape::Lancet(arch) | Shape::Petal(arch) => {
                self.cusped(site, &arch.head(), &arch.head(), foils)
            }
            Shape::Polygon | Shape::Mesh => {
                self.cusped(site, site.contour.edges(), site.contour.edges(), foils)
            }
            Shape::Dagger | Shape::Foil => {
                self.cusped(site, &leaf_sides(site), site.contour.edges(), foils)
            }
        };
        Some(Plan { bars, parts: Vec::new() })
    }

    fn flower(&mut self, site: &Site, radius: f64, is_pointed: bool) -> Option<Plan> {
        let weights = if site.rank < 2 { [4, 6, 2, 2, 0, 0] } else { [0, 2, 2, 4, 1, 2] };
        let counts: Vec<(u32, u32)> = (3..).zip(weights).chain((9..=12).zip([0; 4])).collect();
        let lobes = self.choices.count(site.spot("lobes"), &counts);
        let turn = self.choices.pick(site.spot("turn"), &[("leaf", 0.0, 7), ("cusp", 0.5, 1)]);
        let overlap =
            self.choices.number(site.spot("overlap").like("overlap"), 0.02..=0.2, 0.0..=0.5);
        let flower = Flower { lobes, turn, overlap, is_pointed };
        if flower.top_lobe(radius).radius < (1.9 * self.stud).max(3.0 * site.margin) {
            self.choices.cramp(site.spot("lobes"));
            return None;
        }
        let (probe, places) = (Vector::ZERO, vec![Motion::IDENTITY]);
        let foil = Part {
            name: "foil",
            shape: Shape::Foil,
            rank: site.rank.saturating_sub(1),
            probe,
            places,
        };
        let parts =
            if site.rank > 1 && !is_pointed && self.stud == 0.0 { vec![foil] } else { Vec::new() };
        Some(Plan { bars: flower.bars(radius), parts })
    }

    /// Cusps on some sides of a field, which keep clear of the `walls`.
    fn cusped(&mut self, site: &Site, sides: &[Edge], walls: &[Edge], foils: Foils) -> Vec<Edge> {
        let counts = match site.shape {
            Shape::Foil => [1, 0, 0],
            Shape::Polygon => [if site.rank > 1 { 2 } else { 9 }, 0, u32::from(site.rank > 1) * 2],
            Shape::Mesh | Shape::Dagger => [1, 0, 0],
            _ => [4, 1, 0],
        };
        let counts: Vec<(u32, u32)> = (1..).zip(counts).collect();
        let count = self.choices.count(site.spot("cusps").like("cusps"), &counts);
        let count = if self.stud > 0.0 { 1 } else { count };
        let reach = self.choices.number(site.spot("reach").like("reach"), 0.52..=0.64, 0.2..=0.75);
        let mut bars = Vec::new();
        for side in sides {
            let room = ball(side, 0.5, walls).radius;
            let depth = (reach * room).min(0.5 * reach * side.length());
            // A round foil turns short of the corner; a pointed one runs into it.
            let is_corner = |end: Vector| {
                let others = sides.iter().filter(|other| *other != side);
                others.flat_map(|other| [other.from, other.to]).any(|it| it.distance(end) < 1e-6)
            };
            let trim = |end| if foils == Foils::Round && is_corner(end) { 0.24 } else { 0.0 };
            bars.extend(cusps(&side.part(trim(side.from), 1.0 - trim(side.to)), count, depth));
        }
        if foils == Foils::Round {
            bars.extend(round_corners(sides, 0.24));
        }
        bars
    }
}

/// The convex sides of a foil or dagger. A round leaf counts as two.
fn leaf_sides(site: &Site) -> Vec<Edge> {
    let sides = site
        .contour
        .edges()
        .iter()
        .filter(|edge| edge.sweep() > 0.0 && edge.length() > 4.0 * site.margin);
    let halves = |edge: &Edge| match edge.sweep() > 0.7 * PI {
        true => vec![edge.part(0.0, 0.5), edge.part(0.5, 1.0)],
        false => vec![*edge],
    };
    sides.flat_map(halves).collect()
}

/// Thorns on the left of an edge, each of two arcs that leave it without a kink.
fn cusps(edge: &Edge, count: u32, depth: f64) -> Vec<Edge> {
    let thorn = |start: f64, end: f64, depth: f64| {
        let base = edge.part(start, end);
        let middle = base.at(0.5);
        let tip = middle + base.heading(middle).perp() * depth.min(0.42 * base.length());
        [base, base.reversed()].map(|side| Edge::leaving(side.from, side.heading(side.from), tip))
    };
    match count {
        1 => thorn(0.0, 1.0, depth).to_vec(),
        2 => [thorn(0.0, 0.5, 0.7 * depth), thorn(0.5, 1.0, 0.7 * depth)].concat(),
        // A great cusp, with a lesser one on each flank.
        _ => {
            let [one, other] = thorn(0.0, 1.0, depth);
            [
                vec![one, other],
                cusps(&one, 1, 0.4 * depth),
                cusps(&other.reversed(), 1, 0.4 * depth),
            ]
            .concat()
        }
    }
}

/// An arc across each corner where two sides meet, which leaves both at a share of their length.
fn round_corners(sides: &[Edge], share: f64) -> Vec<Edge> {
    let pairs = sides.iter().flat_map(|side| sides.iter().map(move |next| (side, next)));
    let corners = pairs.filter(|(side, next)| side != next && side.to.distance(next.from) < 1e-6);
    corners
        .flat_map(|(side, next)| biarc(&side.part(0.0, 1.0 - share), &next.part(share, 1.0)))
        .collect()
}

/// Two arcs that lead smoothly from the end of one edge to the start of the next.
fn biarc(before: &Edge, after: &Edge) -> [Edge; 2] {
    let (start, end) = (before.to, after.from);
    let (out, back, chord) = (before.heading(start), after.heading(end), end - start);
    // The joint is the incentre of the ends and the meeting of their tangents.
    let [first, second] = [out, back].map(|heading| heading + chord.normalize());
    let joint = match first.perp_dot(second) {
        sine if sine.abs() < 1e-9 => start.midpoint(end),
        sine => start + first * chord.perp_dot(second) / sine,
    };
    [Edge::leaving(start, out, joint), Edge::leaving(end, -back, joint)]
}
