//! The ornament inside a field: foils, and the cusps between them.

use super::fillings::Spandrels;
use super::{Designer, FieldDraft, LEAST_LOBE_MARGINS, Shape, Subdivision, Subfield};
use crate::geometry::{
    Circle, Edge, Motion, Vector, repeated, tangent_circle, turns, vector, with_mirror,
};
use crate::tree::{Other, alternative};
use std::f64::consts::PI;

/// The least radius of a lobe, in studs.
const LEAST_LOBE_STUDS: f64 = 1.9;
/// How far out the cusps between pointed leaves are, as a share of round leaves' cusps.
const POINTED_CUSP_RADIUS: f64 = 0.82;
/// The angle at which a pointed leaf falls from its tip, in radians.
const POINTED_SLANT: f64 = 0.5;
/// The share of a side that a round foil leaves to the arc across a corner.
const CORNER_TRIM: f64 = 0.24;
/// The deepest that a cusp is, as a share of its base's length.
const DEEPEST_CUSP: f64 = 0.42;
/// The depth of each of two cusps, and of those on a great cusp's flanks, as shares of a single
/// one's.
const TWIN_CUSP_DEPTH: f64 = 0.7;
const LESSER_CUSP_DEPTH: f64 = 0.4;
/// The places that are tried along a side of a spandrel, and how far its cusp reaches into the room there.
const SPANDREL_SAMPLES: u32 = 40;
const SPANDREL_REACH: f64 = 0.5;
/// A leaf that turns through more than this is round.
const ROUND_LEAF_SWEEP: f64 = 0.7 * PI;
/// Ends nearer than this meet in a corner.
const SAME_CORNER: f64 = 1e-6;

/// A ring of leaves about the origin.
#[derive(Clone, Copy)]
pub(super) struct Multifoil {
    pub lobes: u32,
    /// 0 puts a leaf at the top, and 0.5 a cusp.
    pub turn: f64,
    /// How far the circles of neighbouring leaves overlap, in radii.
    pub overlap: f64,
    pub is_pointed: bool,
}

impl Multifoil {
    /// The overlap of one that has no circle around it.
    pub const BARE_OVERLAP: f64 = 0.45;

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
        let cusp = if self.is_pointed { cusp * POINTED_CUSP_RADIUS } else { cusp };
        let slant = if self.is_pointed { POINTED_SLANT } else { 0.0 };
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
    pub(super) fn foils(&mut self, draft: &FieldDraft) -> Option<Subdivision> {
        // Small foils stay plain, as cusps on cusps need room.
        let [none, round, pointed] = match draft.shape {
            Shape::Foil => [u32::from(draft.rank < 2) * 3, 0, 1],
            Shape::Circle(_) => [0, 3, 1],
            Shape::Window(..) | Shape::Lancet(_) | Shape::Petal(_) => [1, 3, 5],
            Shape::Polygon | Shape::Mesh | Shape::Dagger => [0, 1, 3],
            Shape::Spandrel(Spandrels::Cusps) => return Some(spandrel_cusps(draft)),
            Shape::Spandrel(_) => return None,
        };
        let options = [
            alternative("none", Foils::None, none),
            alternative("round", Foils::Round, round),
            alternative("pointed", Foils::Pointed, pointed),
        ];
        let foils = self.choices.pick(draft.choice("foils").like("foils"), &options);
        let bars = match draft.shape {
            _ if foils == Foils::None => return None,
            Shape::Circle(radius) => return self.multifoil(draft, radius, foils == Foils::Pointed),
            Shape::Window(arch, _) | Shape::Lancet(arch) | Shape::Petal(arch) => {
                self.cusped(draft, &arch.head(), &arch.head(), foils)
            }
            Shape::Polygon | Shape::Mesh | Shape::Spandrel(_) => {
                self.cusped(draft, draft.contour.edges(), draft.contour.edges(), foils)
            }
            Shape::Dagger | Shape::Foil => {
                self.cusped(draft, &leaf_sides(draft), draft.contour.edges(), foils)
            }
        };
        Some(Subdivision { bars, subfields: Vec::new() })
    }

    fn multifoil(
        &mut self,
        draft: &FieldDraft,
        radius: f64,
        is_pointed: bool,
    ) -> Option<Subdivision> {
        let weights = if draft.rank < 2 { [4, 6, 2, 2, 0, 0] } else { [0, 2, 2, 4, 1, 2] };
        let counts: Vec<(u32, u32)> = (3..).zip(weights).chain((9..=12).zip([0; 4])).collect();
        let lobes = self.choices.count(draft.choice("lobes"), &counts);
        let turns = [alternative("leaf", 0.0, 7), alternative("cusp", 0.5, 1)];
        let turn = match self.choices.pick_or(draft.choice("turn"), &turns, Other::Degrees) {
            Ok(named) => named,
            Err(degrees) => degrees.parse().unwrap_or(0.0) / 360.0 * f64::from(lobes),
        };
        let overlap =
            self.choices.number(draft.choice("overlap").like("overlap"), 0.02..=0.2, 0.0..=0.5);
        let multifoil = Multifoil { lobes, turn, overlap, is_pointed };
        if multifoil.top_lobe(radius).radius
            < self.least_size(LEAST_LOBE_STUDS, LEAST_LOBE_MARGINS, draft)
        {
            self.choices.note_no_room(draft.choice("lobes"));
            return None;
        }
        let probe = Vector::ZERO;
        let places = vec![Motion::IDENTITY];
        let foil = Subfield {
            name: "foil",
            shape: Shape::Foil,
            rank: draft.rank.saturating_sub(1),
            probe,
            places,
        };
        let subfields =
            if draft.rank > 1 && !is_pointed && self.stud == 0.0 { vec![foil] } else { Vec::new() };
        Some(Subdivision { bars: multifoil.bars(radius), subfields })
    }

    /// Cusps on some sides of a field, which keep clear of the `walls`.
    fn cusped(
        &mut self,
        draft: &FieldDraft,
        sides: &[Edge],
        walls: &[Edge],
        foils: Foils,
    ) -> Vec<Edge> {
        let counts = match draft.shape {
            Shape::Foil => [1, 0, 0],
            Shape::Polygon => {
                [if draft.rank > 1 { 2 } else { 9 }, 0, u32::from(draft.rank > 1) * 2]
            }
            Shape::Mesh | Shape::Dagger => [1, 0, 0],
            _ => [4, 1, 0],
        };
        let counts: Vec<(u32, u32)> = (1..).zip(counts).collect();
        let count = self.choices.count(draft.choice("cusps").like("cusps"), &counts);
        let count = if self.stud > 0.0 { 1 } else { count };
        let reach =
            self.choices.number(draft.choice("reach").like("reach"), 0.52..=0.64, 0.2..=0.75);
        let mut bars = Vec::new();
        for side in sides {
            let room = tangent_circle(side, 0.5, walls).radius;
            let depth = (reach * room).min(0.5 * reach * side.length());
            // A round foil turns short of the corner; a pointed one runs into it.
            let is_corner = |end: Vector| {
                let others = sides.iter().filter(|other| *other != side);
                others
                    .flat_map(|other| [other.from, other.to])
                    .any(|it| it.distance(end) < SAME_CORNER)
            };
            let trim =
                |end| if foils == Foils::Round && is_corner(end) { CORNER_TRIM } else { 0.0 };
            bars.extend(cusps(&side.part(trim(side.from), 1.0 - trim(side.to)), count, depth));
        }
        if foils == Foils::Round {
            bars.extend(round_corners(sides, CORNER_TRIM));
        }
        bars
    }
}

/// A cusp on each side of a spandrel, where that is widest.
fn spandrel_cusps(draft: &FieldDraft) -> Subdivision {
    let sides = draft.contour.edges();
    let mut bars = Vec::new();
    for side in sides {
        let room = |share: f64| tangent_circle(side, share, sides).radius;
        let shares = (1..SPANDREL_SAMPLES).map(|at| f64::from(at) / f64::from(SPANDREL_SAMPLES));
        // The middle of all the widest places, which a mirror image finds too.
        let most = shares.clone().map(room).fold(0.0, f64::max);
        let widest = Vec::from_iter(shares.filter(|&share| room(share) > most - SAME_CORNER));
        let middle = widest.iter().sum::<f64>() / widest.len() as f64;
        let reach = (1.2 * room(middle) / side.length()).min(middle).min(1.0 - middle);
        if reach * side.length() > LEAST_LOBE_MARGINS * draft.margin {
            bars.extend(cusps(
                &side.part(middle - reach, middle + reach),
                1,
                SPANDREL_REACH * room(middle),
            ));
        }
    }
    Subdivision { bars, subfields: Vec::new() }
}

/// The convex sides of a foil or dagger. A round leaf counts as two.
fn leaf_sides(draft: &FieldDraft) -> Vec<Edge> {
    let sides = draft
        .contour
        .edges()
        .iter()
        .filter(|edge| edge.sweep() > 0.0 && edge.length() > 4.0 * draft.margin);
    let halves = |edge: &Edge| match edge.sweep() > ROUND_LEAF_SWEEP {
        true => vec![edge.part(0.0, 0.5), edge.part(0.5, 1.0)],
        false => vec![*edge],
    };
    sides.flat_map(halves).collect()
}

/// Cusps on the left of an edge, each of two arcs that leave it without a kink.
fn cusps(edge: &Edge, count: u32, depth: f64) -> Vec<Edge> {
    let cusp = |start: f64, end: f64, depth: f64| {
        let base = edge.part(start, end);
        let middle = base.at(0.5);
        let tip = middle + base.heading(middle).perp() * depth.min(DEEPEST_CUSP * base.length());
        [base, base.reversed()].map(|side| Edge::leaving(side.from, side.heading(side.from), tip))
    };
    match count {
        1 => cusp(0.0, 1.0, depth).to_vec(),
        2 => [cusp(0.0, 0.5, TWIN_CUSP_DEPTH * depth), cusp(0.5, 1.0, TWIN_CUSP_DEPTH * depth)]
            .concat(),
        // A great cusp, with a lesser one on each flank.
        _ => {
            let [one, other] = cusp(0.0, 1.0, depth);
            [
                vec![one, other],
                cusps(&one, 1, LESSER_CUSP_DEPTH * depth),
                cusps(&other.reversed(), 1, LESSER_CUSP_DEPTH * depth),
            ]
            .concat()
        }
    }
}

/// An arc across each corner where two sides meet, which leaves both at a share of their length.
fn round_corners(sides: &[Edge], share: f64) -> Vec<Edge> {
    let pairs = sides.iter().flat_map(|side| sides.iter().map(move |next| (side, next)));
    let corners =
        pairs.filter(|(side, next)| side != next && side.to.distance(next.from) < SAME_CORNER);
    corners
        .flat_map(|(side, next)| biarc(&side.part(0.0, 1.0 - share), &next.part(share, 1.0)))
        .collect()
}

/// Two arcs that lead smoothly from the end of one edge to the start of the next.
fn biarc(before: &Edge, after: &Edge) -> [Edge; 2] {
    let start = before.to;
    let end = after.from;
    let out = before.heading(start);
    let back = after.heading(end);
    let chord = end - start;
    // The joint is the incentre of the ends and the meeting of their tangents.
    let [first, second] = [out, back].map(|heading| heading + chord.normalize());
    let joint = match first.perp_dot(second) {
        sine if sine.abs() < 1e-9 => start.midpoint(end),
        sine => start + first * chord.perp_dot(second) / sine,
    };
    [Edge::leaving(start, out, joint), Edge::leaving(end, -back, joint)]
}
