//! A solved sketch with its frames still in it, and what holds on to what there.

use super::body::{Body, are_in_contact};
use solus_bricks::{Bounds, Kind, Shape, Sketch, UnionFind};
use std::collections::HashMap;

/// What the styles do to a group.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Status {
    Kept,
    Removed,
    /// It is removed, and its hole stays.
    LeftOpen,
}

pub(super) struct Scene<'a> {
    pub sketch: &'a Sketch,
    pub statuses: &'a [Status],
    /// For each group, the volumes that it is cut out of.
    pub hosts: Vec<Vec<usize>>,
    /// Each group as it would be if nothing were removed.
    pub bodies: Vec<Body>,
    /// The pairs that hold on to each other then.
    pub joints: Vec<[usize; 2]>,
    /// For each group, a number that it shares with all that is one object with it then.
    pub objects: Vec<usize>,
}

impl<'a> Scene<'a> {
    pub fn new(sketch: &'a Sketch, statuses: &'a [Status]) -> Scene<'a> {
        let groups = &sketch.groups;
        let numbers: HashMap<&str, usize> = groups.iter().map(|it| &*it.name).zip(0..).collect();
        let hosts = groups.iter().map(|group| {
            group.cuts.iter().filter_map(|name| numbers.get(name.as_str()).copied()).collect()
        });
        let mut scene = Scene {
            sketch,
            statuses,
            hosts: hosts.collect(),
            bodies: Vec::new(),
            joints: Vec::new(),
            objects: Vec::new(),
        };
        scene.bodies = scene.bodies_cut_by(|_| true);
        scene.find_joints();
        scene
    }

    /// The body of each group, with the holes of just these groups.
    pub fn bodies_cut_by(&self, cuts: impl Fn(usize) -> bool) -> Vec<Body> {
        let groups = &self.sketch.groups;
        let mut holes: Vec<Vec<Bounds>> = vec![Vec::new(); groups.len()];
        for guest in (0..groups.len()).filter(|&guest| cuts(guest)) {
            self.hosts[guest].iter().for_each(|&host| holes[host].push(groups[guest].bounds()));
        }
        groups
            .iter()
            .zip(holes)
            .map(|(group, holes)| Body::new(group, self.sketch, &holes))
            .collect()
    }

    pub fn is_kept(&self, group: usize) -> bool {
        self.statuses[group] == Status::Kept
    }

    /// Whether a group is only a hole once the styles are done with it.
    pub fn is_hole(&self, group: usize) -> bool {
        self.statuses[group] == Status::LeftOpen
            || self.sketch.groups[group].kind == Kind::Volume(Shape::Opening)
    }

    fn find_joints(&mut self) {
        let bodies = &self.bodies;
        let mut objects = UnionFind::new(bodies.len());
        let mut touching = Vec::new();
        for (a, first) in bodies.iter().enumerate() {
            for (b, second) in bodies.iter().enumerate().skip(a + 1) {
                if !are_in_contact(first.bounds(), second.bounds()) {
                    continue;
                }
                if first.is_joined_to(second) {
                    self.joints.push([a, b]);
                    objects.union(a, b);
                } else if first.touches(second) {
                    touching.push([a, b]);
                }
            }
        }
        // The realizer has more ways to join than boxes can show, so what has no other hold is
        // taken to hold on to what it touches.
        touching.retain(|&[a, b]| objects.find(a) != objects.find(b));
        touching.iter().for_each(|&[a, b]| _ = objects.union(a, b));
        self.joints.extend(touching);
        self.objects = (0..bodies.len()).map(|group| objects.find(group)).collect();
    }
}
