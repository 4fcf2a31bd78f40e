//! Stands leaves and other plants upright on the limbs that they grow from.
//!
//! A plant takes no cell from a limb. It sits on a stud near its tip, or on a short stalk that the
//! limb grows for it, in the heading where it has room.

use super::Placed;
use super::appearance::{Appearances, GridSolid};
use super::bonds::UP;
use super::cells::{self, cell_at, corner};
use super::hulls::TO_STUDS;
use super::overlaps::AppearanceGrid;
use super::pieces::PieceRequest;
use crate::rule_paths::RulePaths;
use crate::scope::ScopeKind;
use crate::solid::{Solid, is_shoot};
use glam::{DVec3, Vec3Swizzles};
use solus_bricks::{Bounds, Entry, Listing, Point, Problem, Side, Sketch, words};
use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

/// How far from its tip a plant takes hold, and how far if it finds no room there.
const HOLD: Point = Point::new(2, 6, 2);
const FURTHEST_HOLD: Point = Point::new(5, 12, 5);
/// The most studs that a stalk runs sideways, and the most plates that it then rises.
const LONGEST_SPUR: i32 = 3;
const TALLEST_STALK: i32 = 12;
/// How far beyond the limbs a stalk can end.
pub(super) const REACH: Point = Point::new(LONGEST_SPUR, TALLEST_STALK + 1, LONGEST_SPUR);
/// What each cell of a stalk counts for, in studs of distance from the tip.
const STALK_COST: f64 = 0.2;
/// A plant gives way to a smaller one sooner than take a place that costs more than this.
const FAIR_COST: f64 = 4.5;

fn is_plant(solid: &Placed) -> bool {
    let is_one =
        |listing: &Listing| is_shoot(listing) || listing.classes.iter().any(|it| it == "plant");
    solid.terminal.scope_kind != ScopeKind::Side && solid.listing().is_some_and(is_one)
}

/// Whether the solid is a plant that cannot just stand where the rules put it.
pub(super) fn is_wanted(solid: &Placed) -> bool {
    is_plant(solid) && (!cells::is_upright(solid.frame) || solid.listing().is_some_and(is_shoot))
}

/// Whether it is such a plant and has some solid near it, or any plant that stands on a limb.
pub(super) fn has_hold(solid: &Placed, grid: &AppearanceGrid, appearances: &Appearances) -> bool {
    let near = |hold| around(tip(solid), hold).cells().filter_map(|cell| grid.appearance(cell));
    let is_on_limb = || {
        let mut near = near(Point::new(1, 1, 1)).peekable();
        near.peek().is_some() && near.all(|number| appearances.all[number].is_limb)
    };
    if is_wanted(solid) { near(HOLD).next().is_some() } else { is_plant(solid) && is_on_limb() }
}

/// Where the rules have a plant take hold, in cells.
pub(super) fn tip(solid: &Placed) -> DVec3 {
    let Solid::Piece { entry, .. } = &solid.terminal.solid else { return solid.frame.translation };
    let [patch] = entry.sockets[..] else { return solid.frame.translation };
    let share = |[first, last]: [i32; 2], whole: i32| {
        0.5 - f64::from(first + last + 1) / f64::from(2 * whole)
    };
    let own = DVec3::new(share(patch.z, entry.size.z), share(patch.x, entry.size.x), 0.0);
    solid.frame.transform_point3(own)
}

/// The box of an entry that has its middlemost socket in a cell.
pub(super) fn seated(entry: &Entry, facing: Side, cell: Point) -> Option<Bounds> {
    let size = entry.size_facing(facing);
    let off_middle =
        |socket: &Point| (2 * socket.x + 1 - size.x).abs() + (2 * socket.z + 1 - size.z).abs();
    let sockets = entry.socket_cells(Point::default(), facing);
    Some(Bounds::new(cell - sockets.into_iter().min_by_key(off_middle)?, size))
}

/// A way to hold a plant.
#[derive(Clone, Copy)]
struct Seat {
    /// The cell that its socket is in.
    socket: Point,
    /// The cell of the limb that the stalk starts from.
    root: Point,
    appearance: usize,
    /// The way that the stalk first runs, and for how many studs.
    spur: (Side, i32),
    cost: f64,
}

impl Seat {
    /// The new cells. A spur is two rows thick, so that its plates can cross.
    fn stalk(&self) -> impl Iterator<Item = Point> {
        let (side, length) = self.spur;
        let spur = (0..length).scan(self.root, move |cell, _| {
            *cell = *cell + side.step();
            Some([*cell, *cell - UP])
        });
        let socket = self.socket;
        spur.flatten().chain((self.root.y + 1..socket.y).map(move |y| Point { y, ..socket }))
    }
}

/// The model while its plants are added.
pub(super) struct Crown<'a> {
    solids: &'a mut [GridSolid],
    appearances: &'a Appearances,
    grid: &'a mut AppearanceGrid,
    /// The cells of the pieces so far.
    taken: HashSet<Point>,
    /// A solid of each appearance, to give stalks to.
    owners: HashMap<usize, usize>,
}

impl<'a> Crown<'a> {
    pub fn new(
        solids: &'a mut [GridSolid],
        appearances: &'a Appearances,
        grid: &'a mut AppearanceGrid,
    ) -> Crown<'a> {
        let owners =
            solids.iter().enumerate().map(|(number, it)| (it.appearance, number)).collect();
        Crown { solids, appearances, grid, taken: HashSet::new(), owners }
    }

    /// Adds the plants that have room to the sketch, with one note on all the others.
    pub fn grow(
        mut self,
        mut plants: Vec<PieceRequest>,
        paths: &RulePaths,
        sketch: &mut Sketch,
    ) -> Option<Problem> {
        self.taken.extend(sketch.groups.iter().flat_map(|piece| piece.bounds().cells()));
        // From below, since a stalk can rise past a leaf but not sink.
        plants.sort_by_cached_key(|plant| cell_at(tip(plant.solid)).y);
        let mut left_out = 0;
        // A search that fails is slow, and is not made again in the same spot.
        let mut full = HashSet::new();
        for plant in &plants {
            let tip = tip(plant.solid);
            let spot = (cell_at(tip / corner(HOLD)), plant.name);
            let mut holds = [HOLD, FURTHEST_HOLD].into_iter().filter(|_| !full.contains(&spot));
            let place = holds.find_map(|hold| self.best_place(plant, &self.seats(tip, hold)));
            let Some((listing, seat, facing, bounds)) = place else {
                full.insert(spot);
                left_out += 1;
                continue;
            };
            let owner = &mut self.solids[self.owners[&seat.appearance]];
            seat.stalk().for_each(|cell| owner.give(cell, self.grid));
            self.taken.extend(with_clearance(bounds).cells());
            let entry = (&listing.name[..], &listing.entry);
            plant.add(entry, (facing, bounds), paths, sketch);
        }
        (left_out > 0).then(|| {
            let all = words::counted(plants.len(), "plant");
            Problem::note(format!("no room or no hold is found for {left_out} of {all}"))
                .hint("set them further apart, or raise --scale")
        })
    }

    /// The drawn entry or else a smaller one of its class, with its seat, heading and box.
    fn best_place<'p>(
        &self,
        plant: &PieceRequest<'p>,
        seats: &[Seat],
    ) -> Option<(&'p Listing, Seat, Side, Bounds)> {
        let Solid::Piece { choices, .. } = &plant.solid.terminal.solid else { return None };
        let bulk = |entry: &Entry| (entry.size.x * entry.size.z, entry.size.y);
        let is_smaller =
            |it: &&Listing| it.name == plant.name || bulk(&it.entry) < bulk(plant.entry);
        let mut listings = Vec::from_iter(choices.iter().filter(is_smaller));
        listings.sort_by_key(|listing| Reverse(bulk(&listing.entry)));

        let outward = plant.solid.frame.matrix3.z_axis.xz().normalize_or_zero();
        let place = |listing: &'p Listing, seats: &[Seat]| {
            let at_origin =
                |facing| Some((facing, seated(&listing.entry, facing, Point::default())?));
            let mut headings = Vec::from_iter(Side::ALL.into_iter().filter_map(at_origin));
            let reach = |bounds: Bounds| corner(bounds.low + bounds.high).xz().dot(outward);
            headings.sort_by(|a, b| reach(b.1).total_cmp(&reach(a.1)));
            seats.iter().find_map(|seat| {
                let mut boxes = headings.iter().map(|&(side, it)| (side, it.shifted(seat.socket)));
                let (facing, bounds) = boxes.find(|&(_, bounds)| self.has_room(bounds, seat))?;
                Some((listing, *seat, facing, bounds))
            })
        };
        let (fair, far) = seats.split_at(seats.partition_point(|seat| seat.cost <= FAIR_COST));
        [fair, far].into_iter().find_map(|seats| listings.iter().find_map(|it| place(it, seats)))
    }

    /// Every seat around a tip whose stalk has room, the cheapest first.
    fn seats(&self, tip: DVec3, hold: Point) -> Vec<Seat> {
        let mut seats = Vec::new();
        for root in around(tip, hold).cells().filter(|&cell| self.is_brick(cell)) {
            let Some(appearance) = self.grid.appearance(root) else { continue };
            let can_branch = self.is_brick(root - UP)
                && self.grid.appearance(root - UP) == Some(appearance)
                && !self.appearances.all[appearance].is_sloped;
            let mut ends = vec![(root, (Side::Front, 0))];
            for side in Side::ALL.into_iter().filter(|_| can_branch) {
                let mut end = root;
                for length in 1..=LONGEST_SPUR {
                    end = end + side.step();
                    if !self.is_free(end) || !self.is_free(end - UP) {
                        break;
                    }
                    ends.push((end, (side, length)));
                }
            }
            for (end, spur) in ends {
                let sockets =
                    (0..=TALLEST_STALK).map(|rise| (rise, end + Point::new(0, rise + 1, 0)));
                for (rise, socket) in sockets.take_while(|&(_, socket)| self.is_free(socket)) {
                    let foot = corner(socket) + DVec3::new(0.5, 0.0, 0.5);
                    let cost = ((foot - tip) * TO_STUDS).length()
                        + STALK_COST * f64::from(rise + 3 * spur.1);
                    seats.push(Seat { socket, root, appearance, spur, cost });
                }
            }
        }
        seats.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        let mut seen = HashSet::new();
        seats.retain(|seat| seen.insert(seat.socket));
        seats
    }

    /// Studs must not poke into a plant from below, nor its own into anything above.
    fn has_room(&self, bounds: Bounds, seat: &Seat) -> bool {
        let stud = seat.socket - UP;
        let is_empty = |cell: Point| self.grid.appearance(cell).is_none();
        let room = with_clearance(bounds);
        let is_alone = bounds.size().x * bounds.size().z == 1;
        room.cells().all(|cell| cell == stud || is_empty(cell))
            && bounds.cells().all(|cell| !self.taken.contains(&cell))
            && (is_alone || seat.stalk().all(|cell| cell == stud || !room.contains(cell)))
    }

    fn is_brick(&self, cell: Point) -> bool {
        self.grid.appearance(cell).is_some() && !self.taken.contains(&cell)
    }

    fn is_free(&self, cell: Point) -> bool {
        self.grid.above_ground().contains(cell)
            && self.grid.appearance(cell).is_none()
            && !self.taken.contains(&cell)
    }
}

fn around(tip: DVec3, hold: Point) -> Bounds {
    let cell = cell_at(tip);
    Bounds { low: cell - hold, high: cell + hold + Point::new(1, 1, 1) }
}

fn with_clearance(bounds: Bounds) -> Bounds {
    Bounds { low: bounds.low - UP, high: bounds.high + UP }
}
