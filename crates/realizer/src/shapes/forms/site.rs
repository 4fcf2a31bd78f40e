//! One form while its plain cells are being exchanged for shaped parts.

use crate::blueprint::{Blueprint, Fill, Fixture};
use crate::cells::UP;
use crate::shapes::fittings::Fitting;
use crate::shapes::profile::Profile;
use crate::shapes::rows;
use crate::shapes::stretches::Stretches;
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::{
    Axis, Bounds, Colour, Form, Group, Moulding, PartSet, Piece, Point, Pose, Side,
};
use std::collections::BTreeMap;

/// What a part is there for. The first kinds are the first to be taken back.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Purpose {
    /// It fills a nook between slopes, and is left out with the cells under it if nothing holds them.
    Nook,
    /// It rounds an upright wall.
    Wall,
    /// It covers a step.
    #[default]
    Skin,
    /// It is a whole stage of a cone or a dome.
    Cap,
}

/// Parts that have taken the place of plain cells, and that are taken back all together or not at all.
#[derive(Default)]
pub(super) struct Insert {
    pub fixtures: Vec<Fixture>,
    pub replaced: Vec<(Point, Fill)>,
    pub purpose: Purpose,
}

/// A moulding, turned and placed within the form's box.
#[derive(Clone, Copy)]
pub(in crate::shapes) struct Placed {
    pub moulding: &'static Moulding,
    pub facing: Side,
    pub low: Point,
}

impl Placed {
    /// It lies on the bottom of `room`, against each of the `walls` and otherwise in the middle.
    pub fn against(
        room: Bounds,
        moulding: &'static Moulding,
        facing: Side,
        walls: &[Side],
    ) -> Placed {
        let mut placed = Placed { moulding, facing, low: room.low };
        let spare = room.size() - placed.bounds().size();
        for axis in [Axis::X, Axis::Z] {
            let wall = walls.iter().find(|wall| wall.axis() == axis);
            placed.low[axis] += spare[axis] * (1 + wall.map_or(0, |wall| wall.step()[axis])) / 2;
        }
        placed
    }

    /// It lies in the corner of `room` that is between its facing and the next side.
    pub fn in_corner(room: Bounds, moulding: &'static Moulding, facing: Side) -> Placed {
        Placed::against(room, moulding, facing, &[facing, facing.turned(1)])
    }

    pub fn bounds(self) -> Bounds {
        let Point { x, y, z } = self.moulding.size;
        let is_turned = self.facing.axis() == Axis::Z;
        Bounds::new(self.low, if is_turned { Point::new(z, y, x) } else { self.moulding.size })
    }

    /// Where one of the moulding's own cells comes to lie.
    pub fn cell(self, own: Point) -> Point {
        let [a, b] = [own, own + Point::new(1, 0, 1)]
            .map(|corner| corner.turned_within(self.moulding.size, self.facing));
        self.low + Point::new(a.x.min(b.x), own.y, a.z.min(b.z))
    }

    /// Its parts, if the set has them in the colour.
    pub fn fixture(self, Fill { colour, group }: Fill, parts: PartSet) -> Option<Fixture> {
        let Placed { moulding, facing, low } = self;
        let corner = low + Point::default().turned_within(moulding.size, facing);
        let frame = Pose::at(corner).compose(Pose::heading(Side::Front, facing));
        let bounds = self.bounds();
        let piece = |&(number, pose): &(&str, Pose)| {
            let number = parts.mould(number, colour)?;
            Some(Piece::new(number, colour, frame.compose(pose), bounds, group.into()))
        };
        let turned = |cells: &[Point]| cells.iter().map(|&own| self.cell(own)).collect();
        Some(Fixture {
            bounds,
            pieces: moulding.parts.iter().map(piece).collect::<Option<_>>()?,
            studs: turned(&moulding.studs),
            sockets: turned(&moulding.sockets),
        })
    }

    fn cells(self) -> impl Iterator<Item = Point> {
        self.moulding.cells.iter().map(move |&own| self.cell(own))
    }
}

/// Its cells are counted from the lowest corner of the form's box.
pub(super) struct Site<'a> {
    pub form: &'a Form,
    pub origin: Point,
    /// That of the parts that are placed next.
    pub purpose: Purpose,
    blueprint: &'a mut Blueprint,
    /// The cells of the model that shaped parts have, or have cleared.
    taken: &'a mut FxHashSet<Point>,
    parts: PartSet,
    own: Fill,
    inserts: Vec<Insert>,
    /// Each with what it replaces. They become inserts once they are joined into rows.
    fittings: Vec<((Fill, Fitting), Insert)>,
    is_made: FxHashMap<(Profile, Colour), bool>,
}

impl<'a> Site<'a> {
    pub fn new(
        blueprint: &'a mut Blueprint,
        taken: &'a mut FxHashSet<Point>,
        parts: PartSet,
        (number, group): (u16, &Group),
        form: &'a Form,
    ) -> Site<'a> {
        Site {
            form,
            origin: group.position,
            purpose: Purpose::default(),
            blueprint,
            taken,
            parts,
            own: Fill { colour: group.colour, group: number },
            inserts: Vec::new(),
            fittings: Vec::new(),
            is_made: FxHashMap::default(),
        }
    }

    /// The form's box between two heights.
    pub fn between(&self, bottom: i32, top: i32) -> Bounds {
        Bounds { low: Point::new(0, bottom, 0), high: Point { y: top, ..self.form.size } }
    }

    /// Whether a cell is still a plain one of this form.
    pub fn is_plain(&self, cell: Point) -> bool {
        self.blueprint.get(self.origin + cell).is_some_and(|fill| fill.group == self.own.group)
    }

    pub fn is_empty(&self, cell: Point) -> bool {
        self.blueprint.get(self.origin + cell).is_none()
            && !self.taken.contains(&(self.origin + cell))
    }

    /// The cells that the form has within a box.
    pub fn cells_in(&self, bounds: Bounds) -> Vec<Point> {
        let floor = Bounds { high: Point { y: bounds.low.y + 1, ..bounds.high }, ..bounds };
        let column = |foot: Point| {
            let levels = self.form.column(foot);
            (levels.start.max(foot.y)..levels.end.min(bounds.high.y))
                .map(move |y| Point { y, ..foot })
        };
        floor.cells().flat_map(column).collect()
    }

    /// Adds a plain cell, if nothing else is there.
    pub fn add(&mut self, cell: Point) {
        if self.is_empty(cell) {
            self.blueprint.set(self.origin + cell, Some(self.own));
        }
    }

    /// Takes a plain cell away, if it is the form's.
    pub fn remove(&mut self, cell: Point) {
        if self.is_plain(cell) {
            self.blueprint.set(self.origin + cell, None);
        }
    }

    /// Places all these mouldings and empties the `cleared` cells, or does nothing and returns false.
    pub fn mould(&mut self, placed: &[Placed], cleared: &[Point]) -> bool {
        let cells = Vec::from_iter(placed.iter().flat_map(|it| it.cells()).chain(cleared.to_vec()));
        let colour = self.colour_for(&cells).filter(|_| self.parts == PartSet::Common);
        let Some(colour) = colour else { return false };
        let in_model = |&each: &Placed| Placed { low: self.origin + each.low, ..each };
        let fill = Fill { colour, ..self.own };
        let fixtures = placed.iter().map(|each| in_model(each).fixture(fill, self.parts)).collect();
        let Some(fixtures) = fixtures else { return false };
        let replaced = self.take(&cells);
        self.inserts.push(Insert { fixtures, replaced, purpose: self.purpose });
        true
    }

    /// The same for a slope or a tile.
    pub fn fit(&mut self, fitting: Fitting, cleared: &[Point]) -> bool {
        let cells = Vec::from_iter(fitting.bounds.cells().chain(cleared.iter().copied()));
        let Some(colour) = self.colour_for(&cells) else { return false };
        let is_made = || Stretches::new(fitting.profile, colour, self.parts).fill_any_row();
        if !*self.is_made.entry((fitting.profile, colour)).or_insert_with(is_made) {
            return false;
        }
        let insert =
            Insert { replaced: self.take(&cells), purpose: self.purpose, ..Insert::default() };
        let fitting = Fitting { bounds: fitting.bounds.shifted(self.origin), ..fitting };
        self.fittings.push(((Fill { colour, ..self.own }, fitting), insert));
        true
    }

    pub fn into_inserts(self) -> Vec<Insert> {
        let Site { mut inserts, fittings, parts, .. } = self;
        let placed = fittings.iter().map(|&(placed, _)| placed).collect();
        let mut by_corner: FxHashMap<Point, Insert> =
            fittings.into_iter().map(|((_, fitting), it)| (fitting.bounds.low, it)).collect();
        for fixture in rows::join(placed, parts).fixtures {
            let members =
                Vec::from_iter(fixture.bounds.cells().filter_map(|it| by_corner.remove(&it)));
            inserts.push(Insert {
                fixtures: vec![fixture],
                purpose: members.iter().map(|member| member.purpose).max().unwrap_or_default(),
                replaced: members.into_iter().flat_map(|member| member.replaced).collect(),
            });
        }
        inserts
    }

    /// The colour that most of these cells have, if a part may take them all. It may reach out of the
    /// form only into empty space.
    fn colour_for(&self, cells: &[Point]) -> Option<Colour> {
        let mut counts: BTreeMap<Colour, usize> = BTreeMap::new();
        for &cell in cells {
            let fill = self.blueprint.get(self.origin + cell);
            // A wall of the same colour that runs into a round one ends at it.
            let is_merged = |fill: &Fill| {
                self.purpose == Purpose::Wall
                    && fill.colour == self.own.colour
                    && self.form.disc(0).contains(cell)
            };
            let is_own = self.form.contains(cell) && self.is_plain(cell);
            if let Some(fill) = fill.filter(|fill| is_own || is_merged(fill)) {
                *counts.entry(fill.colour).or_default() += 1;
            } else if self.form.contains(cell) || !self.is_empty(cell) {
                return None;
            }
        }
        let (colour, _) = counts.into_iter().max_by_key(|&(_, count)| count)?;
        Some(self.parts.buildable(colour))
    }

    fn take(&mut self, cells: &[Point]) -> Vec<(Point, Fill)> {
        let mut replaced = Vec::new();
        for cell in cells.iter().map(|&cell| self.origin + cell) {
            replaced.extend(self.blueprint.get(cell).map(|fill| (cell, fill)));
            self.blueprint.set(cell, None);
            self.taken.insert(cell);
        }
        replaced
    }

    /// Whether something else lies on this cell of the form.
    pub fn is_built_on(&self, cell: Point) -> bool {
        !self.form.contains(cell + UP) && !self.is_empty(cell + UP)
    }
}
