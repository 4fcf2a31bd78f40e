//! What becomes of the other groups when some are taken out of a sketch.
//!
//! What was set in a removed wall goes with it. The rest falls into clusters that hold together.
//! A cluster that stood on a removed group comes down onto the studs beneath it. Of what was one
//! object, only the cluster with the anchor is then left.

use super::body::Body;
use super::scene::{Scene, Status};
use solus_bricks::{Point, UnionFind};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

/// What is in the way of a cluster goes if the cluster has this many times its cells.
const LITTLE: u64 = 4;
const STILL: Point = Point::new(0, 0, 0);

#[derive(Clone, Debug)]
pub(super) struct Settlement {
    /// How far each group moves, as seen from the anchor; nothing for one that goes.
    pub moves: Vec<Option<Point>>,
    /// What is then added to every position, so that a group takes a removed anchor's place.
    pub shift: Point,
}

impl Settlement {
    pub fn still(groups: usize) -> Settlement {
        Settlement { moves: vec![Some(STILL); groups], shift: STILL }
    }
}

/// That a group stood on one that is removed.
#[derive(Clone, Copy)]
struct Footing {
    foot: usize,
    removed: usize,
}

/// How far a cluster comes down, and the groups that must go for it to.
struct Landing {
    fall: i32,
    in_the_way: Vec<usize>,
}

struct Settling<'a> {
    scene: &'a Scene<'a>,
    anchor: Option<usize>,
    /// Each group where it is by now.
    bodies: Vec<Body>,
    moves: Vec<Option<Point>>,
    /// The scene's, and those that landings have made.
    joints: Vec<[usize; 2]>,
    clusters: UnionFind,
    /// The groups that hang in the air for good. They will go, so they stop nothing.
    is_adrift: Vec<bool>,
}

pub(super) fn settle(scene: &Scene, anchor: Option<usize>) -> Settlement {
    let mut settling = Settling::new(scene, anchor, &set_in_removed_walls(scene));
    settling.lower_clusters();
    settling.keep_one_cluster_of_each_object();
    settling.move_holes_with_their_walls();
    settling.finish()
}

/// In a plan nothing moves, so nothing needs to make room either.
pub(super) fn settle_in_place(scene: &Scene) -> Settlement {
    let mut settling = Settling::new(scene, None, &[]);
    settling.keep_one_cluster_of_each_object();
    settling.finish()
}

/// The groups that take the place of material only in removed volumes.
fn set_in_removed_walls(scene: &Scene) -> Vec<usize> {
    let uncut = scene.bodies_cut_by(|_| false);
    let is_set_in_removed = |&group: &usize| {
        let bounds = scene.bodies[group].bounds();
        let walls = scene.hosts[group].iter().filter(|&&host| uncut[host].reaches_into(bounds));
        walls.map(|&wall| !scene.is_kept(wall)).reduce(|all, this| all && this).unwrap_or(false)
    };
    (0..uncut.len()).filter(is_set_in_removed).collect()
}

impl<'a> Settling<'a> {
    fn new(scene: &'a Scene<'a>, anchor: Option<usize>, gone: &[usize]) -> Settling<'a> {
        let stays = |&status: &Status| (status != Status::Removed).then_some(STILL);
        let mut moves: Vec<Option<Point>> = scene.statuses.iter().map(stays).collect();
        gone.iter().for_each(|&group| moves[group] = None);
        let mut settling = Settling {
            scene,
            anchor,
            bodies: scene.bodies_cut_by(|group| moves[group].is_some()),
            joints: scene.joints.clone(),
            clusters: UnionFind::default(),
            is_adrift: vec![false; moves.len()],
            moves,
        };
        settling.find_clusters();
        settling
    }

    fn find_clusters(&mut self) {
        let mut clusters = UnionFind::new(self.moves.len());
        for &[a, b] in self.joints.iter().filter(|pair| pair.iter().all(|&it| self.is_solid(it))) {
            clusters.union(a, b);
        }
        self.clusters = clusters;
    }

    fn cells(&self, groups: &[usize]) -> u64 {
        groups.iter().map(|&group| self.bodies[group].cells()).sum()
    }

    /// Whether a group is still there, and is more than a hole.
    fn is_solid(&self, group: usize) -> bool {
        self.moves[group].is_some() && !self.scene.is_hole(group)
    }

    fn solids(&self) -> impl Iterator<Item = usize> {
        (0..self.moves.len()).filter(|&group| self.is_solid(group))
    }

    fn holds_anchor(&self, members: &[usize]) -> bool {
        self.anchor.is_some_and(|anchor| members.contains(&anchor))
    }

    fn bottom(&self, groups: impl IntoIterator<Item = usize>) -> Option<i32> {
        groups.into_iter().map(|group| self.bodies[group].bounds().low.y).min()
    }

    /// Each group with each one under it that it was joined to.
    fn stacked_pairs(&self) -> impl Iterator<Item = [usize; 2]> {
        let Scene { joints, bodies, .. } = self.scene;
        let pairs = joints.iter().flat_map(|&[a, b]| [[a, b], [b, a]]);
        pairs.filter(|&[upper, lower]| bodies[lower].is_underfoot_of(&bodies[upper]))
    }

    /// Takes the clusters from the bottom up, so that each finds those beneath it at rest.
    fn lower_clusters(&mut self) {
        let mut footings: BTreeMap<usize, Vec<Footing>> =
            self.solids().map(|group| (self.clusters.root(group), Vec::new())).collect();
        for [foot, removed] in self.stacked_pairs() {
            if self.is_solid(foot) && !self.is_solid(removed) {
                footings
                    .entry(self.clusters.root(foot))
                    .or_default()
                    .push(Footing { foot, removed });
            }
        }
        let all: Vec<Footing> = footings.values().flatten().copied().collect();
        let mut in_turn = Vec::from_iter(footings);
        in_turn.sort_by_key(|(_, own)| self.bottom(own.iter().map(|footing| footing.foot)));
        for (first, mut own) in in_turn {
            let cluster = self.clusters.root(first);
            own.retain(|it| self.is_solid(it.foot) && self.clusters.root(it.foot) == cluster);
            let (members, mut ground): (Vec<usize>, Vec<usize>) =
                self.solids().partition(|&group| self.clusters.root(group) == cluster);
            ground.retain(|&group| !self.is_adrift[group]);
            let holds_anchor = self.holds_anchor(&members);
            let aside = self.step_aside(&own, &all).filter(|_| !holds_anchor);
            let has_landed = [STILL]
                .into_iter()
                .chain(aside)
                .any(|aside| self.land(&members, &own, aside, &ground));
            if !has_landed && !holds_anchor && self.is_over(&members, &ground) {
                members.iter().for_each(|&member| self.is_adrift[member] = true);
            }
        }
    }

    /// The way from the only group that stood on a removed one to where that stood, by their corners.
    fn step_aside(&self, own: &[Footing], all: &[Footing]) -> Option<Point> {
        let &[Footing { foot, mut removed }] = own else { return None };
        if all.iter().filter(|other| other.removed == removed).count() > 1 {
            return None;
        }
        let is_next =
            |removed: usize, [upper, lower]: [usize; 2]| upper == removed && !self.is_solid(lower);
        while let Some([_, lower]) = self.stacked_pairs().find(|&pair| is_next(removed, pair)) {
            removed = lower;
        }
        let way = self.bodies[removed].bounds().low - self.bodies[foot].bounds().low;
        Some(Point { y: 0, ..way })
    }

    /// Moves a cluster aside and then down, if there is a way that stands a foot on studs.
    fn land(&mut self, members: &[usize], own: &[Footing], aside: Point, ground: &[usize]) -> bool {
        let Some(landing) = self.landing(members, own, aside, ground) else { return false };
        let way = Point { y: -landing.fall, ..aside };
        landing.in_the_way.iter().for_each(|&group| self.moves[group] = None);
        for &member in members {
            self.moves[member] = self.moves[member].map(|by| by + way);
            self.bodies[member].shift(way);
            let catchers =
                ground.iter().filter(|&&it| self.catches(it, member, &self.bodies[member]));
            let joints: Vec<[usize; 2]> = catchers.map(|&catcher| [member, catcher]).collect();
            self.joints.extend(joints);
        }
        self.find_clusters();
        true
    }

    /// The highest place for a cluster on a volume or, failing that, on a piece. Little things in
    /// its way do not stop it.
    fn landing(
        &self,
        members: &[usize],
        own: &[Footing],
        aside: Point,
        ground: &[usize],
    ) -> Option<Landing> {
        let moved = |member: usize, y: i32| {
            let mut body = self.bodies[member].clone();
            body.shift(Point { y, ..aside });
            body
        };
        let mut places = BTreeSet::new();
        for foot in BTreeSet::from_iter(own.iter().map(|footing| footing.foot)) {
            let body = moved(foot, 0);
            for &lower in ground {
                let Some(fall @ 1..) = body.clearance_over(&self.bodies[lower]) else { continue };
                let landed = moved(foot, -fall);
                if self.catches(lower, foot, &landed) && self.bodies[lower].is_underfoot_of(&landed)
                {
                    places.insert((!self.bodies[lower].is_volume(), fall));
                }
            }
        }
        if places.is_empty() {
            return None;
        }
        let bodies: Vec<Body> = members.iter().map(|&member| moved(member, 0)).collect();
        let clearance = |&lower: &usize| {
            let least =
                bodies.iter().filter_map(|body| body.clearance_over(&self.bodies[lower])).min();
            least.map(|least| (lower, least))
        };
        let clearances: Vec<(usize, i32)> = ground.iter().filter_map(clearance).collect();
        let objects = &self.scene.objects;
        places.into_iter().find_map(|(_, fall)| {
            let nearer = clearances.iter().filter(|&&(_, clearance)| clearance < fall);
            let in_the_way: Vec<usize> = nearer.map(|&(group, _)| group).collect();
            let are_little = self.cells(&in_the_way) * LITTLE <= self.cells(members)
                && !self.holds_anchor(&in_the_way)
                && in_the_way.iter().all(|&group| objects[group] == objects[members[0]]);
            are_little.then_some(Landing { fall, in_the_way })
        })
    }

    /// Whether a group of the same object offers its studs to this body of another.
    fn catches(&self, lower: usize, upper: usize, body: &Body) -> bool {
        let objects = &self.scene.objects;
        self.is_solid(lower)
            && objects[lower] == objects[upper]
            && self.bodies[lower].can_catch(body)
    }

    /// Whether a cluster is wholly off the floor, with something beneath it.
    fn is_over(&self, members: &[usize], ground: &[usize]) -> bool {
        let bottom = self.bottom(members.iter().copied());
        let mut lower = ground.iter().filter(|&&it| self.bottom([it]) < bottom);
        lower.any(|&it| {
            members.iter().any(|&own| self.bodies[own].clearance_over(&self.bodies[it]).is_some())
        })
    }

    /// That is the one with the anchor, or else the largest.
    fn keep_one_cluster_of_each_object(&mut self) {
        let mut clusters: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for group in self.solids() {
            clusters.entry(self.clusters.root(group)).or_default().push(group);
        }
        let mut clusters = Vec::from_iter(clusters.into_values());
        clusters.sort_by_cached_key(|members| {
            Reverse((self.holds_anchor(members), self.cells(members)))
        });
        let mut has_cluster = vec![false; self.moves.len()];
        for members in clusters {
            if std::mem::replace(&mut has_cluster[self.scene.objects[members[0]]], true) {
                members.into_iter().for_each(|member| self.moves[member] = None);
            }
        }
    }

    fn move_holes_with_their_walls(&mut self) {
        for (hole, hosts) in self.scene.hosts.iter().enumerate() {
            if self.scene.is_hole(hole) && self.moves[hole].is_some() && !hosts.is_empty() {
                let mut walls = hosts.iter().filter(|&&host| self.is_solid(host));
                self.moves[hole] = walls.next().and_then(|&wall| self.moves[wall]);
            }
        }
    }

    fn finish(self) -> Settlement {
        let Some(anchor) = self.anchor else {
            return Settlement { moves: self.moves, shift: STILL };
        };
        let origin = if self.moves[anchor].is_some() { Some(anchor) } else { self.heir(anchor) };
        let Some(origin) = origin else { return Settlement { moves: self.moves, shift: STILL } };
        let own_move = self.moves[origin].unwrap_or_default();
        Settlement {
            moves: self.moves.iter().map(|by| by.map(|by| by - own_move)).collect(),
            shift: STILL - self.scene.sketch.groups[origin].position,
        }
    }

    /// The group that succeeds a removed anchor: of those that it held, even through other removed
    /// groups, the first volume or else the first piece.
    fn heir(&self, anchor: usize) -> Option<usize> {
        let Scene { joints, .. } = self.scene;
        let mut removed = UnionFind::new(self.moves.len());
        for &[a, b] in joints.iter().filter(|pair| !pair.iter().any(|&it| self.scene.is_kept(it))) {
            removed.union(a, b);
        }
        let is_of_anchor = |group: usize| removed.root(group) == removed.root(anchor);
        let was_held = |group: usize| {
            joints
                .iter()
                .any(|pair| pair.contains(&group) && pair.iter().any(|&it| is_of_anchor(it)))
        };
        self.solids().min_by_key(|&group| (!was_held(group), !self.bodies[group].is_volume()))
    }
}
