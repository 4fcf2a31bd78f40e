//! A model in real parts.

use crate::{Bounds, Colour, Inventory, Outline, Point, Pose};
use std::collections::BTreeMap;
use std::ops::Index;

/// Every part of a model, placed. Two builds are equal if their public fields are.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Build {
    /// What the model is called.
    pub title: String,
    /// The names of the sketch's groups, which [`Piece::group`] counts through.
    pub groups: Vec<String>,
    /// The parts. Those of one piece group follow each other, in building order.
    pub pieces: Vec<Piece>,
    /// The pairs of pieces that studs join, the lower one first. Any part of a piece group
    /// stands for the whole group. [`Build::stud_joints`] gives them with their studs.
    pub joints: Vec<(usize, usize)>,
    /// The studs of the joints that do not have one wherever their two boxes meet.
    partial_joints: BTreeMap<(usize, usize), Vec<Point>>,
}

impl Build {
    /// A build of these pieces, with no joints yet.
    pub fn new(title: impl Into<String>, groups: Vec<String>, pieces: Vec<Piece>) -> Build {
        Build { title: title.into(), groups, pieces, ..Build::default() }
    }

    /// The parts that it takes.
    pub fn inventory(&self) -> Inventory {
        self.pieces.iter().map(|piece| (piece.part.as_str(), piece.colour, 1)).collect()
    }

    /// Adds a pair to [`Build::joints`], and keeps its studs.
    pub fn add_joint(&mut self, mut joint: Joint) {
        let pair = (joint.lower.0, joint.upper.0);
        self.joints.push(pair);
        joint.studs.sort_unstable();
        joint.studs.dedup();
        if self.contact(pair).is_some_and(|contact| joint.studs == sorted_cells(contact)) {
            self.partial_joints.remove(&pair);
        } else {
            self.partial_joints.insert(pair, joint.studs);
        }
    }

    /// Each pair of [`Build::joints`] with its studs.
    ///
    /// A pair that was put straight into that field has a stud wherever its two boxes meet, as
    /// plain bricks do. So has one whose pieces have moved off the studs that were kept. A pair
    /// that names no piece is left out.
    pub fn stud_joints(&self) -> impl Iterator<Item = Joint> {
        self.joints.iter().filter_map(|&pair| {
            let contact = self.contact(pair)?;
            let kept = self.partial_joints.get(&pair);
            let kept = kept.filter(|studs| studs.iter().all(|&stud| contact.contains(stud)));
            let studs = kept.cloned().unwrap_or_else(|| sorted_cells(contact));
            Some(Joint::new(PieceId(pair.0), PieceId(pair.1), studs))
        })
    }

    /// The cells of the upper piece that lie directly on the lower one, if both pieces exist.
    fn contact(&self, (lower, upper): (usize, usize)) -> Option<Bounds> {
        let Bounds { low, high } = self.pieces.get(lower)?.bounds;
        let over_lower =
            Bounds { low: Point { y: high.y, ..low }, high: Point { y: high.y + 1, ..high } };
        Some(self.pieces.get(upper)?.bounds.intersection(over_lower).unwrap_or_default())
    }
}

fn sorted_cells(bounds: Bounds) -> Vec<Point> {
    let mut cells: Vec<Point> = bounds.cells().collect();
    cells.sort_unstable();
    cells
}

impl PartialEq for Build {
    fn eq(&self, other: &Build) -> bool {
        let Build { title, groups, pieces, joints, partial_joints: _ } = self;
        *title == other.title
            && *groups == other.groups
            && *pieces == other.pieces
            && *joints == other.joints
    }
}

impl Index<PieceId> for Build {
    type Output = Piece;

    fn index(&self, id: PieceId) -> &Piece {
        &self.pieces[id.0]
    }
}

/// A piece of a build, by its index in [`Build::pieces`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct PieceId(pub usize);

/// The studs that join two pieces. Any part of a piece group stands for the whole group.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Joint {
    /// The piece that has the studs.
    pub lower: PieceId,
    /// The piece that takes them.
    pub upper: PieceId,
    /// The cells of the upper piece that take a stud. A build gives them in rising order.
    pub studs: Vec<Point>,
}

impl Joint {
    /// A joint by these studs.
    pub fn new(lower: PieceId, upper: PieceId, studs: Vec<Point>) -> Joint {
        Joint { lower, upper, studs }
    }
}

/// One placed part.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Piece {
    /// The LDraw part number, without `.dat`.
    pub part: String,
    /// Its colour.
    pub colour: Colour,
    /// Where it stands.
    pub pose: Pose,
    /// The cells that it takes. The parts of a piece group share that group's box.
    pub bounds: Bounds,
    /// The group that it belongs to, as an index into [`Build::groups`].
    pub group: usize,
    /// Simple solids to draw it by, where the catalogue has none.
    pub outline: Vec<Outline>,
}

impl Piece {
    /// A placed part.
    pub fn new(part: &str, colour: Colour, pose: Pose, bounds: Bounds, group: usize) -> Piece {
        Piece { part: part.to_owned(), colour, pose, bounds, group, outline: Vec::new() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_field_of_pairs_decides_which_joints_there_are() {
        let plate = |x, y| {
            let bounds = Bounds::new(Point::new(x, y, 0), Point::new(3, 1, 1));
            Piece::new("3623", Colour::default(), Pose::IDENTITY, bounds, 0)
        };
        let studs = |build: &Build| Vec::from_iter(build.stud_joints().map(|joint| joint.studs));
        let [first, second] = [1, 2].map(|x| Point::new(x, 1, 0));

        let mut filled = Build::new("pair", Vec::new(), vec![plate(0, 0), plate(1, 1)]);
        let mut added = filled.clone();
        filled.joints = vec![(0, 1)];
        added.add_joint(Joint::new(PieceId(0), PieceId(1), vec![first]));
        assert_eq!(filled, added);
        assert_eq!(studs(&filled), [[first, second]]);
        assert_eq!(studs(&added), [[first]]);

        added.pieces[1] = plate(2, 1);
        assert_eq!(studs(&added), [[second]]);
        added.joints = vec![(0, 2)];
        assert_eq!(added.stud_joints().count(), 0);
    }
}
