//! Rigid bodies, the forces on them from outside, and the contacts that must balance those.

use crate::blocks::{Six, add_scaled, blend, split, times, wrench};
use crate::contact::{Contact, GROUND};
use glam::DVec3;
use solus_base::UnionFind;

#[derive(Clone, Debug, Default)]
pub(crate) struct Network {
    pub centres: Vec<DVec3>,
    /// The force on each body, with its moment about that body's centre.
    pub weights: Vec<Six>,
    pub contacts: Vec<Contact>,
}

/// A smaller network that stands for a larger one.
pub(crate) struct Excerpt {
    pub network: Network,
    /// For each of its contacts, the number in the larger one.
    pub contacts: Vec<usize>,
    /// For each body of the larger one, its body here if it has one.
    pub bodies: Vec<usize>,
}

impl Network {
    /// Adds to each body what these forces of the contacts do to it.
    pub fn add_forces(&self, forces: &[Six], sums: &mut [Six]) {
        for (contact, force) in self.contacts.iter().zip(forces) {
            for (body, sign) in contact.bodies() {
                let basis = contact.basis(self.centres[body]);
                add_scaled(&mut sums[body], sign, &blend(force, &basis));
            }
        }
    }

    /// How each contact opens and slides when the bodies move so.
    pub fn strains(&self, motion: &[Six]) -> Vec<Six> {
        let strain = |contact: &Contact| {
            let mut strain = [0.0; 6];
            for (body, sign) in contact.bodies() {
                let basis = contact.basis(self.centres[body]);
                add_scaled(&mut strain, sign, &times(&basis, &motion[body]));
            }
            strain
        };
        self.contacts.iter().map(strain).collect()
    }

    pub fn loads(&self, forces: &[Six]) -> impl Iterator<Item = f64> {
        self.contacts.iter().zip(forces).map(|(contact, force)| contact.load(force))
    }

    /// The bodies in sets, as the chosen contacts' studs join them. The last member is the ground.
    pub fn joined(&self, chosen: impl Fn(&Contact) -> bool) -> UnionFind {
        let ground = self.centres.len();
        let mut sets = UnionFind::new(ground + 1);
        for contact in self.contacts.iter().filter(|it| it.grip.is_some() && chosen(it)) {
            sets.union(contact.ends[0].min(ground), contact.ends[1]);
        }
        sets
    }

    /// Each set as one body, which can only make it stronger. The last member is the ground.
    pub fn welded(&self, sets: &mut UnionFind) -> Excerpt {
        let ground = sets.find(self.centres.len());
        let mut network = Network::default();
        let mut bodies = Vec::with_capacity(self.centres.len());
        for (body, (&centre, weight)) in self.centres.iter().zip(&self.weights).enumerate() {
            match sets.find(body) {
                first if first == ground => bodies.push(GROUND),
                first if first == body => bodies.push(network.add_body(centre, *weight)),
                first => {
                    let merged: usize = bodies[first];
                    let moved = moved(weight, centre - network.centres[merged]);
                    add_scaled(&mut network.weights[merged], 1.0, &moved);
                    bodies.push(merged);
                }
            }
        }
        let mut excerpt = Excerpt { network, contacts: Vec::new(), bodies };
        for (number, contact) in self.contacts.iter().enumerate() {
            excerpt.add_contact(number, contact);
        }
        excerpt
    }

    /// The `freed` contacts alone, while all others keep their forces. That can only make it weaker.
    pub fn around(&self, forces: &[Six], freed: impl Fn(&Contact) -> bool) -> Excerpt {
        let is_freed = Vec::from_iter(self.contacts.iter().map(freed));
        let kept =
            forces.iter().zip(&is_freed).map(|(&it, &free)| if free { [0.0; 6] } else { it });
        let mut weights = self.weights.clone();
        self.add_forces(&Vec::from_iter(kept), &mut weights);

        let bodies = vec![GROUND; self.centres.len()];
        let mut excerpt = Excerpt { network: Network::default(), contacts: Vec::new(), bodies };
        for (number, contact) in self.contacts.iter().enumerate().filter(|&(it, _)| is_freed[it]) {
            for (body, _) in contact.bodies() {
                if excerpt.bodies[body] == GROUND {
                    let centre = self.centres[body];
                    excerpt.bodies[body] = excerpt.network.add_body(centre, weights[body]);
                }
            }
            excerpt.add_contact(number, contact);
        }
        excerpt
    }

    pub fn add_body(&mut self, centre: DVec3, weight: Six) -> usize {
        self.centres.push(centre);
        self.weights.push(weight);
        self.centres.len() - 1
    }
}

impl Excerpt {
    /// Writes the forces of its contacts among those of the larger network.
    pub fn put_back(&self, own: &[Six], all: &mut [Six]) {
        self.contacts.iter().zip(own).for_each(|(&number, &force)| all[number] = force);
    }

    fn add_contact(&mut self, number: usize, contact: &Contact) {
        let ends = contact.ends.map(|body| self.bodies.get(body).copied().unwrap_or(GROUND));
        if ends[0] != ends[1] {
            self.network.contacts.push(Contact { ends, ..*contact });
            self.contacts.push(number);
        }
    }
}

/// The same force, with its moment about a point from which the old one lies at `lever`.
pub(crate) fn moved(weight: &Six, lever: DVec3) -> Six {
    let [force, _] = split(weight);
    let mut moved = wrench(force, lever);
    (3..6).for_each(|index| moved[index] += weight[index]);
    moved
}
