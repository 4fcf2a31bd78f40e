//! The score of a skeleton, added up bone by bone. The order of the bones does not matter.

use crate::bone::Bone;
use crate::curve::Station;
use crate::plane::Plane;
use crate::target::Target;
use crate::weights::Term;
use glam::{DVec3, Vec4};

/// All lengths here are in the target's units. A goal further away than this has no pull.
const HORIZON: f32 = 100.0;
/// A bone is measured at points about this far apart.
const SPACING: f64 = 3.0;
/// How far a bone may stray at no cost.
const PLAY: f64 = 0.25;
/// A bone keeps this far from what it avoids.
const BERTH: f64 = 0.5;

/// What the score needs to know of the bones so far.
#[derive(Debug, Default)]
pub(crate) struct Tally {
    cost: f64,
    /// The squared distance from each goal to the nearest bone.
    gaps: Vec<Vec4>,
    /// The length of bone at each stretch that has a density.
    loads: Vec<f32>,
}

impl Clone for Tally {
    fn clone(&self) -> Tally {
        Tally { cost: self.cost, gaps: self.gaps.clone(), loads: self.loads.clone() }
    }

    /// The derived one would allocate, and a search does this for every proposal.
    fn clone_from(&mut self, source: &Tally) {
        self.cost = source.cost;
        self.gaps.clone_from(&source.gaps);
        self.loads.clone_from(&source.loads);
    }
}

impl Tally {
    /// Adds the bones of another.
    pub fn merge(&mut self, other: &Tally) {
        self.cost += other.cost;
        self.gaps.iter_mut().zip(&other.gaps).for_each(|(own, &other)| *own = own.min(other));
        self.loads.iter_mut().zip(&other.loads).for_each(|(own, other)| *own += other);
    }
}

impl Station {
    /// How far a point is from the stretch's surface.
    pub(crate) fn distance_to(&self, point: DVec3) -> f64 {
        let along = (point - self.place).dot(self.direction);
        let nearest =
            self.place + self.direction * along.clamp(-self.length / 2.0, self.length / 2.0);
        (point.distance(nearest) - self.radius).max(0.0)
    }
}

impl Target {
    /// That of no bones.
    pub fn tally(&self) -> Tally {
        Tally {
            cost: 0.0,
            gaps: vec![Vec4::splat(HORIZON * HORIZON); self.worths.len()],
            loads: vec![0.0; self.track.wanted.len()],
        }
    }

    /// What a bone counts for against the budget.
    pub fn work_per_bone(&self) -> u64 {
        (1 + self.worths.len() / 16 + self.filled.len() + self.avoided.len()) as u64
    }

    pub fn add(&self, tally: &mut Tally, bones: &[Bone]) {
        for bone in bones {
            self.approach(bone, &mut tally.gaps);
            tally.cost += self.cost_along_curves(bone, &mut tally.loads) * self.bone_share;
            if !(self.filled.is_empty() && self.avoided.is_empty()) {
                tally.cost += self.cost_outside_regions(bone) * self.bone_share;
                tally.cost += self.cost_of_trespass(bone);
            }
        }
    }

    /// Lowers each goal's squared distance to that from a bone.
    pub fn approach(&self, bone: &Bone, squares: &mut [Vec4]) {
        let (for_curves, mut rest) = squares.split_at_mut(self.curve_goals.len());
        self.curve_goals.approach_line(bone, for_curves);
        for (field, goals) in &self.filled {
            let (own, later) = rest.split_at_mut(goals.len());
            goals.approach_box(bone, field.plane(), own);
            rest = later;
        }
    }

    /// It is 0 at best.
    pub fn score(&self, tally: &Tally) -> f64 {
        let misses = tally.loads.iter().zip(&self.track.wanted);
        let crowding: f32 = misses.map(|(load, wanted)| (load - wanted).abs()).sum();
        -self.shortfall(tally, 0.0, std::iter::repeat(Vec4::ONE))
            - self.weights.of(Term::Density) * f64::from(crowding)
            - tally.cost
    }

    /// The reward for coverage that is still to be had, of which each goal's counts for a share.
    /// A goal is reached from `slack` further away than usual.
    pub fn shortfall(&self, tally: &Tally, slack: f32, shares: impl Iterator<Item = Vec4>) -> f64 {
        // The root makes a far goal pull a little from anywhere, and a near one pull hard.
        let root = |lanes: Vec4| lanes.map(f32::sqrt);
        let goals = tally.gaps.iter().zip(&self.worths).zip(&self.tolerances);
        let mut sum = Vec4::ZERO;
        for (((&gap, &worth), &tolerance), share) in goals.zip(shares) {
            sum += share * worth * root((root(gap) - tolerance - slack).max(Vec4::ZERO));
        }
        self.weights.of(Term::Coverage) * sum.as_dvec4().element_sum()
    }

    /// For each region to fill, the share of its goals that are within `reach` of being reached.
    pub fn shares_filled(&self, tally: &Tally, reach: f64) -> Vec<f64> {
        let mut fours = self.curve_goals.len()..self.worths.len();
        let mut share = |count: usize| {
            let (mut reached, mut all) = (0.0, 0.0);
            for at in fours.by_ref().take(count) {
                let within = self.tolerances[at] + (reach / self.unit) as f32;
                let is_reached = tally.gaps[at].cmple(within * within);
                reached += Vec4::select(is_reached, self.worths[at], Vec4::ZERO).element_sum();
                all += self.worths[at].element_sum();
            }
            f64::from(reached / all)
        };
        self.filled.iter().map(|(_, goals)| share(goals.len())).collect()
    }

    /// What a unit of bone costs for its distance from the guides.
    pub fn cost_of_place(&self, point: DVec3) -> f64 {
        let from_curves = self.nearest_station(point).map(|(_, it)| it.distance_to(point));
        if self.filled.is_empty() {
            return from_curves.map_or(0.0, |distance| self.straying(distance));
        }
        let in_space = from_curves.into_iter().chain(self.distance_from_regions(point, None));
        self.cost_in_planes(point) + in_space.reduce(f64::min).map_or(0.0, |it| self.straying(it))
    }

    fn cost_in_planes(&self, point: DVec3) -> f64 {
        let distances =
            Plane::NAMED.map(|(_, plane)| self.distance_from_regions(point, Some(plane)));
        distances.into_iter().flatten().map(|distance| self.straying(distance)).sum()
    }

    fn straying(&self, distance: f64) -> f64 {
        self.weights.of(Term::Distance) * (distance / self.unit - PLAY).max(0.0)
    }

    fn nearest_station(&self, point: DVec3) -> Option<(usize, &Station)> {
        let track = &self.track;
        let number = track.probes.nearest(point, &track.discounts);
        track.stations.get(number).map(|station| (number, station))
    }

    /// How far a point is from the nearest region that lies in this plane, or in none.
    fn distance_from_regions(&self, point: DVec3, plane: Option<Plane>) -> Option<f64> {
        let alike = self.filled.iter().filter(|(field, _)| field.plane() == plane);
        alike.map(|(field, _)| field.distance(point)).reduce(f64::min)
    }

    /// Distance and alignment, wherever a curve is nearer than any volume.
    fn cost_along_curves(&self, bone: &Bone, loads: &mut [f32]) -> f64 {
        let length = bone.along().length();
        let direction = bone.along() / length;
        let points = bone.points(SPACING * self.unit, 8);
        let part = length / self.unit / points.len() as f64;
        let mut cost = 0.0;
        for point in points {
            let Some((number, station)) = self.nearest_station(point) else { break };
            let distance = station.distance_to(point);
            if self.distance_from_regions(point, None).is_some_and(|nearer| nearer <= distance) {
                continue;
            }
            // A curve may have been drawn from either end.
            let crossing = 1.0 - direction.dot(station.direction).abs();
            cost += self.straying(distance) + self.weights.of(Term::Alignment) * crossing;
            if let Some(stretch) = self.track.stretches[number] {
                loads[stretch] += part as f32;
            }
        }
        cost * part
    }

    /// A model must lie in some volume or curve, and in some silhouette from each side that has one.
    fn cost_outside_regions(&self, bone: &Bone) -> f64 {
        let (mut total, mut count) = (0.0, 0.0);
        for point in bone.lattice(self.unit, 3) {
            let from_curves = || self.nearest_station(point).map(|(_, it)| it.distance_to(point));
            let in_space = self.distance_from_regions(point, None);
            let in_space = in_space.filter(|&own| from_curves().is_none_or(|other| own <= other));
            total += self.cost_in_planes(point) + in_space.map_or(0.0, |it| self.straying(it));
            count += 1.0;
        }
        let widest = 2.0 * bone.girth[0].length().max(bone.girth[1].length());
        total / count * bone.along().length().max(widest) / self.unit
    }

    fn cost_of_trespass(&self, bone: &Bone) -> f64 {
        let [width, depth] = bone.girth.map(DVec3::length);
        let berth = BERTH * self.unit + width.min(depth).min(self.unit / 2.0);
        let radius = bone.along().length() / 2.0 + width + depth;
        let near =
            self.avoided.iter().filter(|it| it.distance(bone.middle()) < 2.0 * (radius + berth));
        let mut trespass = 0.0;
        for field in near {
            let depths =
                bone.lattice(self.unit, 8).map(|point| 1.0 - field.distance(point) / berth);
            let (sum, deepest, count) = depths
                .fold((0.0, 0.0_f64, 0.0), |(sum, deepest, count), it| {
                    (sum + it.max(0.0), deepest.max(it), count + 1.0)
                });
            // Any touch costs much, and less of a touch costs less, which shows the way out.
            trespass += deepest + sum / count * bone.along().length() / self.unit;
        }
        self.weights.of(Term::Avoid) * trespass
    }
}
