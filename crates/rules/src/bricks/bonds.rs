//! Which cells bricks could join into one object.

use super::appearance::{Appearance, Appearances};
use super::overlaps::AppearanceGrid;
use solus_bricks::{Bounds, Colour, Group, Point, Side, UnionFind};

pub(super) const UP: Point = Point::new(0, 1, 0);
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq)]
enum Content {
    Air,
    Piece,
    Brick(Colour),
    /// With the number of its appearance.
    Limb(Colour, u32),
}

/// The objects of a model as far as its cells tell, without laying any brick.
pub(super) struct Bonds {
    bounds: Bounds,
    contents: Vec<Content>,
    /// The number of each cell's object.
    objects: Vec<u32>,
    /// The objects that have since been tied together.
    ties: UnionFind,
}

impl Bonds {
    pub fn new(grid: &AppearanceGrid, appearances: &Appearances, pieces: &[Group]) -> Bonds {
        let bounds = grid.bounds();
        let mut contents = vec![Content::Air; bounds.volume() as usize];
        for cell in bounds.cells() {
            if let Some(number) = grid.appearance(cell) {
                let Appearance { colour, is_limb, .. } = appearances.all[number];
                contents[bounds.index(cell)] = if is_limb {
                    Content::Limb(colour, number as u32)
                } else {
                    Content::Brick(colour)
                };
            }
        }
        let boxes = pieces.iter().filter_map(|piece| piece.bounds().intersection(bounds));
        boxes
            .flat_map(Bounds::cells)
            .for_each(|cell| contents[bounds.index(cell)] = Content::Piece);
        let objects = vec![NONE; contents.len()];
        let mut bonds = Bonds { bounds, contents, objects, ties: UnionFind::default() };
        bounds.cells().for_each(|cell| bonds.flood(cell));
        bonds
    }

    /// The colour that a cell had, if it is one for plain bricks.
    pub fn colour(&self, cell: Point) -> Option<Colour> {
        match self.content(cell) {
            Content::Brick(colour) | Content::Limb(colour, _) => Some(colour),
            Content::Air | Content::Piece => None,
        }
    }

    pub fn is_filled(&self, cell: Point) -> bool {
        self.content(cell) != Content::Air
    }

    /// Whether all the filled cells are in one object.
    pub fn is_whole(&self) -> bool {
        self.objects.iter().all(|&object| object == NONE || self.ties.root(object as usize) == 0)
    }

    /// The object of a cell that is filled.
    pub fn object(&self, cell: Point) -> usize {
        self.ties.root(self.objects[self.bounds.index(cell)] as usize)
    }

    /// Makes one object of those of two cells.
    pub fn tie(&mut self, one: Point, other: Point) {
        let [one, other] = [one, other].map(|cell| self.objects[self.bounds.index(cell)] as usize);
        self.ties.union(one, other);
    }

    fn flood(&mut self, start: Point) {
        let index = self.bounds.index(start);
        if self.contents[index] == Content::Air || self.objects[index] != NONE {
            return;
        }
        let object = self.ties.add() as u32;
        self.objects[index] = object;
        let mut waiting = vec![start];
        while let Some(cell) = waiting.pop() {
            for next in neighbours(cell) {
                if self.is_filled(next)
                    && self.objects[self.bounds.index(next)] == NONE
                    && self.can_hold(cell, next)
                {
                    self.objects[self.bounds.index(next)] = object;
                    waiting.push(next);
                }
            }
        }
    }

    /// Studs join what is stacked. Side by side, one part must span both cells, in one colour.
    fn can_hold(&self, cell: Point, next: Point) -> bool {
        let is_limb = |cell: Point| matches!(self.content(cell), Content::Limb(..));
        if cell.y == next.y && (is_limb(cell) || is_limb(next)) {
            return self.can_cross(cell, next);
        }
        cell.y != next.y
            || self.content(cell) == self.content(next)
            || self.is_spare(cell)
            || self.is_spare(next)
    }

    /// A limb has no wall around it to bond with, so it needs two rows in which plates can cross.
    /// They must be of one appearance, since a style may give any other a colour of its own.
    fn can_cross(&self, cell: Point, next: Point) -> bool {
        let are_alike =
            |cells: [Point; 2]| cells.iter().all(|&it| self.content(it) == self.content(cell));
        are_alike([cell, next])
            && (are_alike([cell + UP, next + UP]) || are_alike([cell - UP, next - UP]))
    }

    /// Whether a cell can take the colour of whatever meets it. Two colours need a hidden cell each.
    fn is_spare(&self, cell: Point) -> bool {
        let wants = |next: Point| {
            self.colour(next)
                .filter(|_| self.content(next) != self.content(cell) && !self.is_hidden(next))
        };
        let is_contested = || {
            let mut wanted = neighbours(cell).filter(|next| next.y == cell.y).filter_map(wants);
            wanted.next().is_some_and(|first| wanted.any(|other| other != first))
        };
        self.is_hidden(cell)
            && (!is_contested() || self.is_hidden(cell + UP) || self.is_hidden(cell - UP))
    }

    fn is_hidden(&self, cell: Point) -> bool {
        neighbours(cell).all(|next| self.colour(next).is_some_and(Colour::is_opaque))
    }

    fn content(&self, cell: Point) -> Content {
        if self.bounds.contains(cell) {
            self.contents[self.bounds.index(cell)]
        } else {
            Content::Air
        }
    }
}

pub(super) fn neighbours(cell: Point) -> impl Iterator<Item = Point> {
    Side::ALL.into_iter().map(move |side| cell + side.step()).chain([cell + UP, cell - UP])
}
