//! What each pair of neighbours does to each other: joins, collides or pushes.

use crate::bodies::Body;
use crate::faces::{between, sole, to_studs};
use crate::mould::{Kind, Mould};
use crate::overlap::{Extent, SLACK, Triangle, are_near};
use crate::studs::{of_baseplate, seating};
use glam::{DAffine3, DVec3};
use solus_bricks::UnionFind;
use solus_forces::Assembly;
use std::collections::HashMap;

/// Parts collide if one reaches this far into the other, in LDraw units.
const COLLISION_DEPTH: f64 = 1.0;
/// How far other parts may reach into the hollow underside of a plain one, as a stud does.
const SOCKET_DEPTH: f64 = 4.5;
/// The play between a pin, a clip or a pane and what holds it.
const PLAY: f64 = 1.5;

pub(crate) struct Contacts {
    pub assembly: Assembly,
    pub joined: UnionFind,
    pub collisions: Vec<[usize; 2]>,
    /// The body with the stud comes first.
    pub off_grid: Vec<[usize; 2]>,
    /// Whether two moulds hold each other, by where one is from the other. Models repeat these.
    fits: HashMap<([*const Mould; 2], [i64; 12]), bool>,
}

impl Contacts {
    pub fn among(bodies: &[Body], neighbours: &[[usize; 2]]) -> Contacts {
        let mut contacts = Contacts {
            assembly: Assembly::default(),
            joined: UnionFind::new(bodies.len()),
            collisions: Vec::new(),
            off_grid: Vec::new(),
            fits: HashMap::new(),
        };
        for body in bodies {
            let centre = to_studs(body.frame.transform_point3(body.mould.centre));
            let number = contacts.assembly.add_piece(body.mould.grams, centre);
            let (face, extent) = sole(body);
            contacts.assembly.add_sole(number, face, of_baseplate(body, extent));
        }
        neighbours.iter().for_each(|&pair| contacts.add(bodies, pair));
        contacts
    }

    fn add(&mut self, bodies: &[Body], [a, b]: [usize; 2]) {
        let (own, other) = (&bodies[a], &bodies[b]);
        let is_studded = self.add_studs(bodies, a, b) | self.add_studs(bodies, b, a);
        if collides(own, other) || own.mould.kind != Kind::Plain && collides(other, own) {
            self.collisions.push([a, b]);
        }
        match (own.mould.kind, other.mould.kind) {
            _ if is_studded => {}
            (Kind::Plain, Kind::Plain) => {
                between(own, other).into_iter().for_each(|face| self.assembly.add_face(a, b, face));
            }
            (Kind::Other, Kind::Other) if self.fit(own, other) => {
                self.assembly.tie(a, b);
                self.joined.union(a, b);
            }
            _ => {}
        }
    }

    /// Gives whether there are any.
    fn add_studs(&mut self, bodies: &[Body], lower: usize, upper: usize) -> bool {
        let seating = seating(&bodies[lower], &bodies[upper]);
        self.off_grid.extend(seating.is_off_grid.then_some([lower, upper]));
        let Some(studs) = seating.joint else { return false };
        self.assembly.add_studs(lower, upper, studs);
        self.joined.union(lower, upper);
        true
    }

    fn fit(&mut self, own: &Body, other: &Body) -> bool {
        let frame = own.frame_of(other);
        let pose = frame.to_cols_array().map(|value| (value * 1000.0).round() as i64);
        let key = ([own.mould, other.mould].map(std::ptr::from_ref), pose);
        *self.fits.entry(key).or_insert_with(|| holds(own.mould, other.mould, frame))
    }
}

fn placed(mould: &Mould, frame: DAffine3) -> impl Iterator<Item = Triangle> {
    mould.triangles.iter().map(move |it| it.map(|corner| frame.transform_point3(corner)))
}

/// Whether one body is plain, and the other reaches into it.
fn collides(plain: &Body, other: &Body) -> bool {
    let frame = plain.frame_of(other);
    let extent = plain.mould.extent;
    let mut core = extent.grown(-COLLISION_DEPTH);
    core.high -= DVec3::Y * (SOCKET_DEPTH - COLLISION_DEPTH);
    plain.mould.kind == Kind::Plain
        && extent.is_entered_by(other.mould.extent, frame, COLLISION_DEPTH)
        && (other.mould.kind == Kind::Plain
            || placed(other.mould, frame).any(|triangle| core.is_crossed_by(triangle)))
}

/// Whether one part reaches into the box of the other and touches it there, as a wheel does its pin.
fn holds(own: &Mould, other: &Mould, frame: DAffine3) -> bool {
    if !own.extent.is_entered_by(other.extent, frame, SLACK) {
        return false;
    }
    let shared = own.extent.shared(Extent::of(other.extent.corners(frame))).grown(PLAY);
    let is_there = |triangle: &Triangle| shared.meets(Extent::of(*triangle));
    let theirs = Vec::from_iter(placed(other, frame).filter(is_there));
    let mut ours = own.triangles.iter().copied().filter(is_there);
    ours.any(|this| theirs.iter().any(|&that| are_near(this, that, PLAY)))
}
