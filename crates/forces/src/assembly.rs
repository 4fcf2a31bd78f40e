//! The pieces of a model and where they touch, as a caller describes them.

use crate::blocks::wrench;
use crate::contact::{Contact, GROUND, Grip};
use crate::network::{Excerpt, Network};
use glam::DVec3;
use solus_base::UnionFind;

/// The grams that a stud holds under a part one stud wide, and under a wider one. They are fitted to
/// the structures of Liu et al., *StableLego*.
const NARROW_GRIP: f64 = 290.0;
const WIDE_GRIP: f64 = 183.0;
/// Soles within this height of the lowest, in studs, touch the ground.
const LEVEL: f64 = 0.01;
/// A sole on a table counts as this much wider, so that a model balanced on its very edge has a solution.
const RIM: f64 = 1e-4;

/// What a model stands on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Base {
    /// A table, which only pushes.
    #[default]
    Table,
    /// A baseplate, with a stud in each of the lowest sockets.
    Plate,
}

/// A rectangle at any orientation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Face {
    /// Its middle.
    pub centre: [f64; 3],
    /// From there to the middles of two neighbouring edges. One that only pushes may be a line or a point.
    pub half_sides: [[f64; 3]; 2],
    /// The unit direction in which it pushes.
    pub normal: [f64; 3],
}

impl Face {
    /// The level rectangle between two corners, each as x and z, which pushes upward.
    pub fn level(low: [f64; 2], high: [f64; 2], height: f64) -> Face {
        let [x, z] = [0, 1].map(|axis| (high[axis] - low[axis]) / 2.0);
        Face {
            centre: [low[0] + x, height, low[1] + z],
            half_sides: [[x, 0.0, 0.0], [0.0, 0.0, z]],
            normal: [0.0, 1.0, 0.0],
        }
    }
}

/// The studs that join two pieces.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Studs {
    /// The rectangle around their cells. Its normal is the way that they point.
    pub face: Face,
    /// The mean of their places.
    pub middle: [f64; 3],
    /// How many there are.
    pub count: usize,
    /// Whether the piece that takes them is one stud wide, and so grips harder.
    pub is_narrow: bool,
}

impl Studs {
    /// A stud in every cell of a rectangle.
    pub fn filling(face: Face, is_narrow: bool) -> Studs {
        let area: f64 = face.half_sides.map(|it| 2.0 * DVec3::from(it).length()).iter().product();
        Studs { face, middle: face.centre, count: area.round() as usize, is_narrow }
    }

    fn contact(&self, ends: [usize; 2]) -> Contact {
        let plain = pushing(ends, self.face);
        let away = DVec3::from(self.middle) - plain.centre;
        let offset = plain.half_sides.map(|side| away.dot(side) / side.length_squared());
        let grams = if self.is_narrow { NARROW_GRIP } else { WIDE_GRIP };
        let kilograms = grams * self.count as f64 / 1000.0;
        Contact { grip: Some(Grip { studs: self.count, kilograms, offset }), ..plain }
    }
}

fn pushing(ends: [usize; 2], face: Face) -> Contact {
    let [centre, normal] = [face.centre, face.normal].map(DVec3::from);
    Contact { ends, centre, half_sides: face.half_sides.map(DVec3::from), normal, grip: None }
}

/// Pieces and their contacts. Only the component with the most pieces is judged.
///
/// The methods panic if they are given a number that [`Assembly::add_piece`] did not give.
#[derive(Clone, Debug, Default)]
pub struct Assembly {
    pub(crate) network: Network,
    ties: Vec<[usize; 2]>,
    soles: Vec<(usize, Face, Option<Studs>)>,
}

impl Assembly {
    /// Adds a piece by its mass and the centre of that, and gives its number. They count from 0.
    pub fn add_piece(&mut self, grams: f64, centre: [f64; 3]) -> usize {
        self.network.add_body(centre.into(), wrench(DVec3::NEG_Y * grams / 1000.0, DVec3::ZERO))
    }

    /// Adds the studs of one piece that are in another. A pair of pieces needs only one such call.
    pub fn add_studs(&mut self, lower: usize, upper: usize, studs: Studs) {
        self.network.contacts.push(studs.contact([lower, upper]));
    }

    /// Adds a face at which one piece can push another, along its normal.
    pub fn add_face(&mut self, pushing_piece: usize, pushed: usize, face: Face) {
        self.network.contacts.push(pushing([pushing_piece, pushed], face));
    }

    /// Makes two pieces one rigid body, as a pin or a clip is taken to.
    pub fn tie(&mut self, piece: usize, other: usize) {
        self.ties.push([piece, other]);
    }

    /// Adds the level underside of a piece, with the studs that a baseplate would put in it. Only
    /// the lowest of the component touch the ground.
    pub fn add_sole(&mut self, piece: usize, face: Face, studs: Option<Studs>) {
        self.soles.push((piece, face, studs));
    }

    /// The largest component on its base, with tied pieces as one body. Each of its contacts comes
    /// with its pieces.
    pub(crate) fn standing_on(&self, base: Base) -> (Excerpt, Vec<[usize; 2]>) {
        let count = self.network.centres.len();
        let is_member = self.largest_component();
        let mut network = self.network.clone();
        network.contacts.retain(|contact| contact.ends.iter().all(|&piece| is_member[piece]));
        let soles = || self.soles.iter().filter(|(piece, ..)| is_member[*piece]);
        let lowest = soles().map(|(_, face, _)| face.centre[1]).fold(f64::INFINITY, f64::min);
        for &(piece, face, studs) in soles().filter(|it| it.1.centre[1] < lowest + LEVEL) {
            network.contacts.push(match studs {
                Some(studs) if base == Base::Plate => studs.contact([GROUND, piece]),
                _ => {
                    let sole = pushing([GROUND, piece], face);
                    let wider = sole.half_sides.map(|it| it + it.normalize_or_zero() * RIM);
                    Contact { half_sides: wider, ..sole }
                }
            });
        }
        let mut bodies = UnionFind::new(count + 1);
        self.ties.iter().for_each(|&tie| bodies.union_all(tie));
        // What is welded to the ground is out of the way.
        bodies.union_all((0..=count).filter(|&piece| is_member.get(piece) != Some(&true)));
        let excerpt = network.welded(&mut bodies);
        let pieces = excerpt.contacts.iter().map(|&number| network.contacts[number].ends).collect();
        (excerpt, pieces)
    }

    /// Whether each piece is in it. Of two with as many pieces, it is the heavier.
    fn largest_component(&self) -> Vec<bool> {
        let mut sets = self.network.joined(|_| true);
        self.ties.iter().for_each(|&tie| sets.union_all(tie));
        let (labels, count) = sets.numbered();
        let mut sizes = vec![(0, 0.0); count];
        for (weight, &label) in self.network.weights.iter().zip(&labels) {
            sizes[label] = (sizes[label].0 + 1, sizes[label].1 - weight[1]);
        }
        let largest = (0..count).reduce(|best, it| if sizes[it] > sizes[best] { it } else { best });
        labels[..labels.len() - 1].iter().map(|&label| Some(label) == largest).collect()
    }
}
