//! Which cells of a shape hold together.

use super::workpiece::Workpiece;
use crate::Realized;
use crate::blueprint::Blueprint;
use crate::cells::UP;
use crate::report::components;
use rustc_hash::FxHashMap;
use solus_bricks::{Point, Side, UnionFind};

pub(super) struct Parts {
    /// The part of each plain cell. The largest is 0.
    of_cell: FxHashMap<Point, usize>,
    /// The cells of the fixed parts that join what is above or below, each with that empty or plain cell.
    pub ports: Vec<(Point, usize)>,
    pub count: usize,
}

impl Parts {
    /// The parts that the best tiling could have: cells hold together if one is on the other, or one piece can cover both.
    pub fn of_cells(piece: &Workpiece) -> Parts {
        let cells = Vec::from_iter(piece.blueprint.fills().map(|(cell, _)| cell));
        let mut of_cell = FxHashMap::from_iter(cells.iter().copied().zip(0..));
        let fixtures = &piece.blueprint.fixtures;
        let mut sets = UnionFind::new(cells.len() + fixtures.len());
        for (at, &cell) in cells.iter().enumerate() {
            // A column's cells follow each other.
            if cells.get(at + 1) == Some(&(cell + UP)) {
                sets.union(at, at + 1);
            }
            for beside in [Side::Front, Side::Right].map(|side| cell + side.step()) {
                if piece.can_share(cell, beside) {
                    sets.union(at, of_cell[&beside]);
                }
            }
        }
        let mut ports = ports(&piece.blueprint, |fixture| cells.len() + fixture);
        let sockets = (cells.len()..)
            .zip(fixtures)
            .flat_map(|(at, it)| it.sockets.iter().map(move |&cell| (cell, at)));
        let sockets = FxHashMap::from_iter(sockets);
        for (cell, fixture) in &ports {
            if let Some(&other) = of_cell.get(cell).or(sockets.get(cell)) {
                sets.union(*fixture, other);
            }
        }
        let (numbers, count) = sets.numbered();
        let mut sizes = vec![0; count];
        numbers.iter().for_each(|&part| sizes[part] += 1);
        let largest = (0..count).max_by_key(|&part| sizes[part]).unwrap_or(0);
        let renumbered =
            |member: &mut usize| *member = (numbers[*member] + count - largest) % count;
        of_cell.values_mut().chain(ports.iter_mut().map(|(_, member)| member)).for_each(renumbered);
        Parts { of_cell, ports, count }
    }

    /// The components that a tiling has.
    pub fn of_build(blueprint: &Blueprint, realized: &Realized) -> Parts {
        let bodies = &realized.structure.bodies;
        let components = components(&realized.structure);
        let mut part_of = vec![0; bodies.len()];
        components
            .iter()
            .enumerate()
            .for_each(|(part, members)| members.iter().for_each(|&body| part_of[body] = part));
        let plain = bodies.iter().zip(&part_of).filter(|(body, _)| body.is_plain);
        let of_cell = plain
            .flat_map(|(body, &part)| body.bounds.cells().map(move |cell| (cell, part)))
            .collect();
        let fixed = bodies.iter().zip(&part_of).filter(|(body, _)| !body.is_plain);
        let by_box = FxHashMap::from_iter(fixed.map(|(body, &part)| (body.bounds, part)));
        let ports = ports(blueprint, |fixture| {
            by_box.get(&blueprint.fixtures[fixture].bounds).copied().unwrap_or(0)
        });
        Parts { of_cell, ports, count: components.len() }
    }

    pub fn of(&self, cell: Point) -> Option<usize> {
        self.of_cell.get(&cell).copied()
    }

    /// The cells that are not of the largest part, and the ports of such fixed parts, in order.
    pub fn loose_cells(&self) -> Vec<Point> {
        let all = self
            .of_cell
            .iter()
            .map(|(&cell, &part)| (cell, part))
            .chain(self.ports.iter().copied());
        let mut cells = Vec::from_iter(all.filter(|&(_, part)| part != 0).map(|(cell, _)| cell));
        cells.sort_unstable();
        cells
    }
}

fn ports(blueprint: &Blueprint, member: impl Fn(usize) -> usize) -> Vec<(Point, usize)> {
    let mut ports = Vec::new();
    for (at, fixture) in blueprint.fixtures.iter().enumerate() {
        let cells = fixture
            .studs
            .iter()
            .map(|&it| it + UP)
            .chain(fixture.sockets.iter().map(|&it| it - UP));
        ports.extend(cells.map(|cell| (cell, member(at))));
    }
    ports
}
