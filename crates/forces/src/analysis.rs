//! Judges an assembly, and words the result in its pieces.

use crate::assembly::{Assembly, Base};
use crate::blocks::{Six, dot};
use crate::bounds::{Bounds, Excesses, LEAST_LOAD};
use crate::budget::Budget;
use crate::contact::{Contact, GROUND};
use crate::forces::{Crack, Forces, Overload, Strain};
use crate::network::{Excerpt, Network};
use crate::table;
use solus_base::{PLATE_LDU, Point, STUD_LDU};

const MOST_WORST_JOINTS: usize = 5;
/// A joint takes part in a collapse if it does this share of the resisting.
const LEAST_SHARE: f64 = 0.005;
/// A narrower crack is round-off, or too near a hinge to be worth crossing.
const LEAST_CRACK: f64 = 0.05;
/// How far into the upper piece a joint's cell is looked for, in studs.
const INSIDE: f64 = 0.01;

/// An assembly on its base.
struct Standing {
    network: Network,
    /// The body of each piece that is judged.
    bodies: Vec<usize>,
    /// The pieces of each contact.
    pieces: Vec<[usize; 2]>,
}

impl Assembly {
    /// Whether it stands on a base, and under what load.
    pub fn forces(&self, base: Base, budget: Budget) -> Forces {
        let standing = Standing::new(self, base);
        let network = &standing.network;
        let mut forces = Forces {
            base,
            at_least: f64::INFINITY,
            at_most: f64::INFINITY,
            worst_joints: Vec::new(),
            loads: vec![0.0; standing.bodies.len()],
            falling: None,
        };
        if let Some(way) = standing.tipping() {
            forces.falling = standing.highest(|piece| self.network.centres[piece].dot(way));
            return forces;
        }
        let mut bounds = Bounds::new(network, budget);
        let of_springs = standing.loads(&bounds);
        bounds.close_in();
        (forces.at_least, forces.at_most) = (bounds.at_least(), bounds.at_most());

        // The best balance loads joints that are not critical at will, so springs say more there.
        let mut loads = standing.loads(&bounds);
        let highest = forces.load().unwrap_or(forces.at_most);
        loads.iter_mut().zip(of_springs).for_each(|(load, it)| *load = load.min(it).min(highest));
        let mut ranks = loads.clone();
        let decides = forces.is_exact() || forces.stands() == Some(false);
        if let Some(collapse) = bounds.collapse.as_ref().filter(|_| decides) {
            let grips = network.contacts.iter().map(|it| it.grip.map_or(0.0, |it| it.kilograms));
            ranks = grips.zip(&collapse.openings).map(|(grip, opening)| grip * opening).collect();
            let least = LEAST_SHARE * ranks.iter().sum::<f64>();
            for (rank, load) in ranks.iter_mut().zip(&mut loads) {
                (*rank, *load) = if *rank > least { (*rank, highest) } else { (0.0, *load) };
            }
            if forces.stands() == Some(false) {
                forces.falling = standing.highest(|it| -collapse.motion[standing.bodies[it]][1]);
            }
        }
        let mut worst = Vec::from_iter((0..ranks.len()).filter(|&it| ranks[it] > 0.0));
        worst.retain(|&number| loads[number] > LEAST_LOAD);
        worst.sort_by(|&a, &b| ranks[b].total_cmp(&ranks[a]));
        worst.truncate(MOST_WORST_JOINTS);
        forces.worst_joints = worst.iter().map(|&it| standing.strain(it, loads[it])).collect();
        forces.loads = standing.by_piece(&loads);
        forces
    }

    /// What keeps the load from being as low as `load`, in all places at once. `None` if it tips
    /// over, or if the budget does not tell.
    pub fn overload(&self, base: Base, load: f64, budget: Budget) -> Option<Overload> {
        let standing = Standing::new(self, base);
        if standing.tipping().is_some() {
            return None;
        }
        let Excesses { mut joints, motion } =
            Bounds::new(&standing.network, budget).excesses(load)?;
        if joints.is_empty() {
            return Some(Overload::default());
        }
        joints.sort_by(|a, b| b.1.total_cmp(&a.1));
        let strain = |&(number, excess): &(usize, f64)| {
            let grip = standing.network.contacts[number].grip?;
            Some(standing.strain(number, load + excess / grip.kilograms))
        };
        Some(Overload {
            grams: 1000.0 * joints.iter().map(|&(_, excess)| excess).sum::<f64>(),
            joints: joints.iter().filter_map(strain).collect(),
            cracks: standing.cracks(&motion),
        })
    }

    /// Whether its centre of mass lies outside the convex hull of what touches a table.
    pub fn tips_over(&self) -> bool {
        Standing::new(self, Base::Table).tipping().is_some()
    }
}

impl Standing {
    fn new(assembly: &Assembly, base: Base) -> Standing {
        let (Excerpt { network, bodies, .. }, pieces) = assembly.standing_on(base);
        Standing { network, bodies, pieces }
    }

    fn tipping(&self) -> Option<glam::DVec3> {
        table::is_free(&self.network).then(|| table::tipping(&self.network)).flatten()
    }

    /// The judged piece with the highest value.
    fn highest(&self, value: impl Fn(usize) -> f64) -> Option<usize> {
        let judged = (0..self.bodies.len()).filter(|&piece| self.bodies[piece] != GROUND);
        judged.max_by(|&a, &b| value(a).total_cmp(&value(b)))
    }

    /// By contact.
    fn loads(&self, bounds: &Bounds) -> Vec<f64> {
        match &bounds.forces {
            Some(forces) => self.network.loads(forces).collect(),
            None => vec![0.0; self.pieces.len()],
        }
    }

    fn by_piece(&self, loads: &[f64]) -> Vec<f64> {
        let mut by_body = vec![0.0_f64; self.network.centres.len()];
        for (contact, &load) in self.network.contacts.iter().zip(loads) {
            contact.bodies().for_each(|(body, _)| by_body[body] = by_body[body].max(load));
        }
        self.bodies.iter().map(|&body| by_body.get(body).copied().unwrap_or(0.0)).collect()
    }

    fn cracks(&self, motion: &[Six]) -> Vec<Crack> {
        let contacts = self.network.contacts.iter().zip(&self.pieces);
        let faces = contacts.zip(self.network.strains(motion));
        let faces =
            faces.filter(|((contact, _), _)| contact.grip.is_none() && !contact.is_on_table());
        let mut cracks = Vec::from_iter(faces.map(|((contact, &pieces), strain)| Crack {
            pieces,
            at: cell_at(contact),
            width: dot(&strain, &strain).sqrt().min(1.0),
        }));
        cracks.retain(|crack| crack.width > LEAST_CRACK);
        cracks.sort_by(|a, b| b.width.total_cmp(&a.width));
        cracks
    }

    fn strain(&self, number: usize, load: f64) -> Strain {
        let contact = &self.network.contacts[number];
        let [lower, upper] = self.pieces[number];
        let studs = contact.grip.map_or(0, |grip| grip.studs);
        Strain {
            lower: (lower != GROUND).then_some(lower),
            upper,
            studs,
            at: cell_at(contact),
            load,
        }
    }
}

/// The cell of its second body that is at the middle of a contact.
fn cell_at(contact: &Contact) -> Point {
    let inside = contact.centre + contact.normal * INSIDE;
    Point::from([inside.x, inside.y * STUD_LDU / PLATE_LDU, inside.z].map(|it| it.floor() as i32))
}
