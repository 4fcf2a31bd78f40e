//! Takes the core out of a blueprint, and leaves a shell that holds together as the solid did.

use crate::Options;
use crate::blueprint::{Blueprint, Cell};
use crate::cells::{UP, footprint};
use crate::column_runs::ColumnRuns;
use rustc_hash::FxHashMap;
use solus_bricks::{Bounds, PLATES_PER_BRICK, Point, Side, UnionFind};
use std::collections::VecDeque;
use std::ops::Range;

/// The blueprint less every cell that has `thickness` studs to all sides, and as many bricks
/// above and below. Diagonals count too, so that the shell's cells meet face to face.
pub(crate) fn shell(blueprint: &Blueprint, thickness: u16, options: &Options) -> Blueprint {
    let mut shell = blueprint.clone();
    for (foot, spans) in footprint(blueprint.bounds()).zip(core(blueprint, thickness.max(1))) {
        for cell in spans.into_iter().flatten().map(|y| Point { y, ..foot }) {
            shell.put(cell, blueprint.get(cell).map_or(Cell::Empty, Cell::Core));
        }
    }
    add_struts(&mut shell, options);
    shell
}

/// For each column, the rows of the core.
fn core(blueprint: &Blueprint, thickness: u16) -> Vec<Vec<Range<i32>>> {
    let margin = PLATES_PER_BRICK * i32::from(thickness);
    let inner_rows = |foot: Point| {
        let mut y = foot.y;
        let mut spans = Vec::new();
        for cells in blueprint.column(foot.x, foot.z).chunk_by(|a, b| a.hides() == b.hides()) {
            let inner = y + margin..y + cells.len() as i32 - margin;
            if cells[0].hides() && !inner.is_empty() {
                spans.push(inner);
            }
            y += cells.len() as i32;
        }
        spans
    };
    let mut core: Vec<Vec<Range<i32>>> = footprint(blueprint.bounds()).map(inner_rows).collect();
    let width = blueprint.bounds().size().x as usize;
    for _ in 0..thickness {
        if core.iter().all(Vec::is_empty) {
            break;
        }
        for stride in [1, width] {
            let eroded = |index: usize| {
                let on_edge = [0, width - 1].contains(&(index % width));
                let before = index.checked_sub(stride).filter(|_| !on_edge)?;
                Some(shared(&shared(&core[before], &core[index]), core.get(index + stride)?))
            };
            core = (0..core.len()).map(|index| eroded(index).unwrap_or_default()).collect();
        }
    }
    core
}

fn shared(a: &[Range<i32>], b: &[Range<i32>]) -> Vec<Range<i32>> {
    let pairs = a.iter().flat_map(|a| b.iter().map(|b| a.start.max(b.start)..a.end.min(b.end)));
    pairs.filter(|rows| !rows.is_empty()).collect()
}

/// How the search through the core came to a cell.
struct Reached {
    /// The component of the shell that it set out from.
    component: usize,
    from: Option<Point>,
}

/// Puts back short paths through the core between components of the shell that could not be joined
/// otherwise, such as the lining of a cavity. All of them grow into the core until they meet.
fn add_struts(shell: &mut Blueprint, options: &Options) {
    let columns = ColumnRuns::new(shell, options.colour, options.parts);
    let mut components = joinable(&columns);
    let is_core = |cell: &Point| matches!(shell.cell(*cell), Cell::Core(_));
    let around = |cell: Point| {
        let upright = [cell - UP, cell + UP];
        upright.into_iter().chain(Side::ALL.map(|side| cell + side.step())).filter(is_core)
    };
    let mut reached: FxHashMap<Point, Reached> = FxHashMap::default();
    let mut front = VecDeque::new();
    for (index, run) in columns.runs.iter().enumerate() {
        for cell in run.rows().map(|y| Point { y, ..run.foot }) {
            if around(cell).next().is_some() {
                reached.insert(cell, Reached { component: components.find(index), from: None });
                front.push_back(cell);
            }
        }
    }
    let mut apart: Vec<usize> = reached.values().map(|reached| reached.component).collect();
    apart.sort_unstable();
    apart.dedup();
    let mut missing = apart.len().saturating_sub(1);
    let mut struts = Vec::new();
    while let Some(cell) = front.pop_front().filter(|_| missing > 0) {
        let component = reached[&cell].component;
        for next in around(cell) {
            match reached.get(&next) {
                None => {
                    reached.insert(next, Reached { component, from: Some(cell) });
                    front.push_back(next);
                }
                Some(other) if components.union(component, other.component) => {
                    let way_back = |end| std::iter::successors(Some(end), |at| reached[at].from);
                    struts.extend(way_back(cell).chain(way_back(next)));
                    missing -= 1;
                }
                Some(_) => {}
            }
        }
    }
    // A strut is a whole course high, since a single row of plates could not be joined.
    let bottom = shell.bounds().low.y;
    for cell in struts {
        let foot = Point { y: cell.y - (cell.y - bottom) % PLATES_PER_BRICK, ..cell };
        for cell in Bounds::new(foot, Point::new(1, PLATES_PER_BRICK, 1)).cells() {
            if let Cell::Core(fill) = shell.cell(cell) {
                shell.set(cell, Some(fill));
            }
        }
    }
}

/// The runs in sets that pieces could join.
fn joinable(columns: &ColumnRuns) -> UnionFind {
    let mut sets = UnionFind::new(columns.runs.len());
    for (index, run) in columns.runs.iter().enumerate() {
        let beside =
            [Side::Front, Side::Right].map(|side| columns.runs_over(run.foot + side.step()));
        for other_index in beside.into_iter().flatten() {
            let other = &columns.runs[other_index];
            let matches =
                |y| columns.paints[run.cell(y)].with(columns.paints[other.cell(y)]).is_some();
            if (run.foot.y.max(other.foot.y)..run.top.min(other.top)).any(matches) {
                sets.union(index, other_index);
            }
        }
    }
    sets
}
