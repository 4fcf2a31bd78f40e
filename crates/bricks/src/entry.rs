//! An entry of the piece library: fixed parts in a box.

use crate::{Bounds, Colour, Group, Outline, Piece, Point, Pose, Side};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// Fixed parts in a box, described as they stand when the piece faces the front.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Entry {
    /// The box that the parts keep to.
    pub size: Point,
    /// Where the top of the box has studs.
    pub studs: Vec<Patch>,
    /// Where the bottom of the box takes studs.
    pub sockets: Vec<Patch>,
    /// The parts, in building order.
    pub parts: Vec<EntryPart>,
}

/// An entry as the piece library lists it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Listing {
    /// What `piece(...)` calls it.
    pub name: String,
    /// The classes that it belongs to.
    pub classes: Vec<String>,
    /// Its colour where nothing else gives one.
    pub colour: Colour,
    /// Its parts.
    pub entry: Arc<Entry>,
}

impl Listing {
    /// An entry of no class, in the default colour.
    pub fn new(name: impl Into<String>, entry: Arc<Entry>) -> Listing {
        Listing { name: name.into(), classes: Vec::new(), colour: Colour::default(), entry }
    }
}

/// A rectangle of an entry's top or bottom, in studs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Patch {
    /// The first and last column.
    pub x: [i32; 2],
    /// The first and last row.
    pub z: [i32; 2],
}

/// One LDraw part of an entry.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct EntryPart {
    /// The LDraw part number, without `.dat`.
    pub part: String,
    /// The part's own colour; without one it takes the group's.
    #[serde(rename = "color", default, skip_serializing_if = "Option::is_none")]
    pub colour: Option<Colour>,
    /// Where it stands, from the lowest corner of the entry's box.
    #[serde(flatten)]
    pub pose: Pose,
    /// Simple solids to draw it by, where the catalogue has none.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub outline: Vec<Outline>,
}

impl EntryPart {
    /// A part at a pose within its entry.
    pub fn new(part: impl Into<String>, colour: Option<Colour>, pose: Pose) -> EntryPart {
        EntryPart { part: part.into(), colour, pose, outline: Vec::new() }
    }
}

impl Entry {
    /// An entry of this size with nothing in it yet.
    pub fn new(size: Point) -> Entry {
        Entry { size, studs: Vec::new(), sockets: Vec::new(), parts: Vec::new() }
    }

    /// The size of the box once the piece is turned to `facing`.
    pub fn size_facing(&self, facing: Side) -> Point {
        let Point { x, y, z } = self.size;
        if facing.axis() == Side::Front.axis() { self.size } else { Point::new(z, y, x) }
    }

    /// The frame of the entry's parts when its box is at `position` and turned to `facing`.
    fn frame(&self, position: Point, facing: Side) -> Pose {
        let corner = position + self.turn_corner(0, 0, facing);
        Pose::at(corner).compose(Pose::heading(Side::Front, facing))
    }

    /// The parts of a group of this entry. `number` is the group's place in its build.
    pub fn pieces(&self, group: &Group, facing: Side, number: usize) -> Vec<Piece> {
        let frame = self.frame(group.position, facing);
        let piece = |part: &EntryPart| {
            let colour = part.colour.unwrap_or(group.colour);
            let pose = frame.compose(part.pose);
            Piece {
                outline: part.outline.clone(),
                ..Piece::new(&part.part, colour, pose, group.bounds(), number)
            }
        };
        self.parts.iter().map(piece).collect()
    }

    /// The cells of the box's top layer that carry a stud.
    pub fn stud_cells(&self, position: Point, facing: Side) -> Vec<Point> {
        self.cells(&self.studs, position + Point::new(0, self.size.y - 1, 0), facing)
    }

    /// The cells of the box's bottom layer that take a stud.
    pub fn socket_cells(&self, position: Point, facing: Side) -> Vec<Point> {
        self.cells(&self.sockets, position, facing)
    }

    /// What makes the entry impossible, if anything.
    pub fn fault(&self) -> Option<String> {
        let within =
            |[first, last]: [i32; 2], size: i32| 0 <= first && first <= last && last < size;
        let fits = |patch: &Patch| within(patch.x, self.size.x) && within(patch.z, self.size.z);
        let is_number = |part: &str| {
            !part.is_empty() && part.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c))
        };
        if Bounds::new(Point::default(), self.size).volume() == 0 {
            Some("its size must be at least 1 on every axis".into())
        } else if self.parts.is_empty() {
            Some("it has no parts".into())
        } else if !self.studs.iter().chain(&self.sockets).all(fits) {
            Some("its studs and sockets must lie within its box".into())
        } else if let Some(odd) = self.parts.iter().find(|part| !is_number(&part.part)) {
            Some(format!("{:?} is not an LDraw part number", odd.part))
        } else {
            let odd = self.parts.iter().find(|part| !part.pose.is_rigid())?;
            Some(format!("part {} is mirrored or stretched", odd.part))
        }
    }

    fn cells(&self, patches: &[Patch], layer: Point, facing: Side) -> Vec<Point> {
        let corner = |x: i32, z: i32| {
            let low = layer + self.turn_corner(x, z, facing);
            Bounds::new(low, Point::new(0, 1, 0))
        };
        let cells = |patch: &Patch| {
            corner(patch.x[0], patch.z[0]).union(corner(patch.x[1] + 1, patch.z[1] + 1)).cells()
        };
        patches.iter().flat_map(cells).collect()
    }

    /// Where a grid corner of the unturned box lands in the turned one.
    fn turn_corner(&self, x: i32, z: i32, facing: Side) -> Point {
        Point::new(x, 0, z).turned_within(self.size, facing)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn studs_and_parts_turn_together() {
        let mut entry = Entry::new(Point::new(3, 1, 2));
        entry.studs.push(Patch { x: [2, 2], z: [0, 0] });
        let stud = Pose::shift(50.0, 0.0, 10.0);
        for facing in Side::ALL {
            let position = Point::new(5, 0, -7);
            let [cell] = entry.stud_cells(position, facing)[..] else { panic!("one stud") };
            let middle = Pose::at(cell).compose(Pose::shift(10.0, 0.0, 10.0));
            assert_eq!(entry.frame(position, facing).compose(stud).origin, middle.origin);
            assert!(Bounds::new(position, entry.size_facing(facing)).contains(cell));
        }
    }
}
