//! The bodies near some joints, and the two smaller programs that bound the load from there.

use crate::blocks::Six;
use crate::contact::{Contact, GROUND};
use crate::network::{Excerpt, Network};

/// A set of bodies.
pub(crate) struct Zone<'a> {
    network: &'a Network,
    members: Vec<bool>,
}

impl<'a> Zone<'a> {
    /// The bodies within so many contacts of a joint that these forces load beyond a limit.
    pub fn around(network: &'a Network, forces: &[Six], limit: f64, steps: usize) -> Zone<'a> {
        let mut zone = Zone { network, members: vec![false; network.centres.len()] };
        let loaded = network.contacts.iter().zip(network.loads(forces));
        zone.add(loaded.filter(|&(_, load)| load > limit).map(|(contact, _)| contact).collect());
        for _ in 0..steps {
            let touches = |contact: &&Contact| contact.bodies().any(|(body, _)| zone.members[body]);
            zone.add(network.contacts.iter().filter(touches).collect());
        }
        zone
    }

    /// The network with all else rigid. Its load is a lower bound.
    pub fn welded(&self) -> Excerpt {
        let is_outside = |contact: &Contact| contact.bodies().all(|(body, _)| !self.members[body]);
        self.network.welded(&mut self.network.joined(is_outside))
    }

    /// The zone alone, under the forces on its border. Any balance of it is one of the network.
    pub fn alone(&self, forces: &[Six]) -> Excerpt {
        let is_inside = |contact: &Contact| contact.bodies().all(|(body, _)| self.members[body]);
        let clumps = self.network.joined(is_inside);
        // A push between two clumps has nothing to push back.
        let can_change = |&Contact { ends: [first, second], .. }: &Contact| {
            first == GROUND || clumps.root(first) == clumps.root(second)
        };
        self.network.around(forces, |contact| is_inside(contact) && can_change(contact))
    }

    fn add(&mut self, contacts: Vec<&Contact>) {
        for (body, _) in contacts.into_iter().flat_map(Contact::bodies) {
            self.members[body] = true;
        }
    }
}
