//! A shape that is given cell by cell, such as a voxel model.

use crate::{Axis, Bounds, Colour, Point, Side};
use serde::{Deserialize, Serialize};
use std::collections::HashMap;

/// Coloured boxes, measured from the lowest corner of the group that they fill.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Figure {
    blocks: Vec<Block>,
    #[serde(skip)]
    is_sloped: bool,
    #[serde(skip)]
    has_front: bool,
    #[serde(skip)]
    recipe: Option<Recipe>,
}

/// The shape whose cells a figure has, from which its smooth form can be made.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Recipe {
    /// The name of a Gothic shape.
    pub shape: String,
    /// The text of each of its arguments.
    pub arguments: Vec<String>,
    /// The side that its front is turned to.
    pub facing: Side,
}

/// A box's position, its size and its colour. It is stored as a list of those three.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Block(Point, Point, Option<Colour>);

impl Figure {
    /// The figure of these cells, moved to the origin. A cell without a colour takes the group's.
    pub fn new(cells: impl IntoIterator<Item = (Point, Option<Colour>)>) -> Figure {
        let mut left: HashMap<Point, Option<Colour>> = cells.into_iter().collect();
        let mut starts: Vec<Point> = left.keys().copied().collect();
        starts.sort();
        let unit = |cell: Point| Bounds::new(cell, Point::new(1, 1, 1));
        let origin = starts.iter().copied().map(unit).reduce(Bounds::union).unwrap_or_default().low;
        let mut blocks = Vec::new();
        for start in starts {
            let Some(&colour) = left.get(&start) else { continue };
            let mut block = unit(start);
            for axis in [Axis::Y, Axis::Z, Axis::X] {
                let next_slice = |mut block: Bounds| {
                    block.low[axis] = block.high[axis];
                    block.high[axis] += 1;
                    block
                };
                while next_slice(block).cells().all(|cell| left.get(&cell) == Some(&colour)) {
                    block.high[axis] += 1;
                }
            }
            block.cells().for_each(|cell| _ = left.remove(&cell));
            blocks.push(Block(start - origin, block.size(), colour));
        }
        Figure { blocks, ..Figure::default() }
    }

    /// The figure, with its steps to be built of slope parts where they fit, or of plain bricks.
    pub fn sloped(self, is_sloped: bool) -> Figure {
        Figure { is_sloped, ..self }
    }

    /// The figure as the cells of a shape.
    #[doc(hidden)]
    pub fn with_recipe(self, recipe: Option<Recipe>) -> Figure {
        Figure { recipe, ..self }
    }

    /// The shape that it has the cells of, if that has a smooth form.
    #[doc(hidden)]
    pub fn recipe(&self) -> Option<&Recipe> {
        self.recipe.as_ref()
    }

    /// Whether its steps stand for slopes.
    pub fn is_sloped(&self) -> bool {
        self.is_sloped
    }

    /// The figure as one that faces the front, and that a sketcher may turn as it does a piece.
    pub fn with_front(self) -> Figure {
        Figure { has_front: true, ..self }
    }

    /// Whether it is yet to be given a heading.
    pub fn has_front(&self) -> bool {
        self.has_front
    }

    /// The figure with its front turned to a side for good.
    pub fn facing(&self, side: Side) -> Figure {
        let whole = self.size();
        let turn = |&Block(low, size, colour): &Block| {
            let [a, b] = [low, low + size]
                .map(|corner| Bounds::new(corner.turned_within(whole, side), Point::default()));
            Block(a.union(b).low, a.union(b).size(), colour)
        };
        let quarters = Side::ALL.iter().position(|&it| it == side).unwrap_or(0);
        let recipe =
            self.recipe.clone().map(|it| Recipe { facing: it.facing.turned(quarters), ..it });
        Figure { blocks: self.blocks.iter().map(turn).collect(), has_front: false, recipe, ..*self }
    }

    /// The boxes of a figure at `position`, each with its own colour if it has one.
    pub fn blocks(&self, position: Point) -> impl Iterator<Item = (Bounds, Option<Colour>)> {
        self.blocks
            .iter()
            .map(move |&Block(low, size, colour)| (Bounds::new(position + low, size), colour))
    }

    /// The extent from the origin.
    pub fn size(&self) -> Point {
        self.blocks(Point::default())
            .fold(Bounds::default(), |all, (block, _)| all.union(block))
            .high
    }

    /// The same shape, all in the group's colour. One that leaves some cells to the group keeps the
    /// colours of the others, as a window does its glass.
    pub fn unpainted(&self) -> Figure {
        if self.blocks.iter().any(|Block(.., colour)| colour.is_none()) {
            return self.clone();
        }
        let blocks = self.blocks.iter().map(|&Block(low, size, _)| Block(low, size, None));
        Figure { blocks: blocks.collect(), recipe: self.recipe.clone(), ..*self }
    }

    /// The same shape, with each colour of its own changed.
    #[doc(hidden)]
    pub fn recoloured(&self, change: impl Fn(Colour) -> Colour) -> Figure {
        let blocks =
            self.blocks.iter().map(|&Block(low, size, it)| Block(low, size, it.map(&change)));
        Figure { blocks: blocks.collect(), recipe: self.recipe.clone(), ..*self }
    }

    /// Whether every box has cells, and lies within a group of this size.
    pub(crate) fn fits(&self, whole: Point) -> bool {
        let within = |Block(low, size, _): &Block| {
            Axis::ALL.iter().all(|&axis| {
                (0..whole[axis]).contains(&low[axis])
                    && (1..=whole[axis] - low[axis]).contains(&size[axis])
            })
        };
        self.blocks.iter().all(within)
    }
}
