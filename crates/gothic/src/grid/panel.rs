//! Draws a design on the cells of a wall.

use super::wall::{Cell, Wall};
use super::{PLATE, TIE_PLATES, hood};
use crate::design::{Design, Grid, Outline};
use crate::geometry::{Contour, Edge, Vector, vector};
use crate::{Pane, Role};
use solus_bricks::PLATES_PER_BRICK;
use std::collections::BTreeSet;

/// Half the width and height of the pen that draws a bar, in studs.
const PEN: Vector = vector(0.505, 0.4);
/// The bars of a rose mostly slant, where a pen of full size would leave little glass.
const FINE_PEN: Vector = vector(0.505, 0.24);
/// From this many plates, the sill is a course, and the glass a whole number of them.
const COURSED: i32 = 21;

/// A rectangle of wall, and where the design lies on it.
#[derive(Clone, Copy)]
pub(super) struct Panel {
    width: i32,
    height: i32,
    /// The studs in the design's width.
    scale: f64,
    /// The height of the design's origin, in studs.
    origin: f64,
    /// The rows from `sill` up to `lintel` may be open.
    sill: i32,
    lintel: i32,
    pen: Vector,
}

impl Panel {
    pub fn new(width: i32, height: i32, is_rose: bool) -> Panel {
        let across = f64::from(width - 1);
        let tall = f64::from(height) * PLATE;
        let (sill, lintel) = match is_rose || height < COURSED {
            true => (1, height - 1),
            false if height % PLATES_PER_BRICK == TIE_PLATES => (PLATES_PER_BRICK + 1, height - 1),
            false => (PLATES_PER_BRICK, (height - 1) / PLATES_PER_BRICK * PLATES_PER_BRICK),
        };
        let (scale, origin) = match is_rose {
            true => ((across + 0.4).min(tall - PLATE), tall / 2.0),
            false => (across, (f64::from(sill) - 0.75) * PLATE),
        };
        let pen = if is_rose { FINE_PEN } else { PEN };
        Panel { width, height, scale, origin, sill, lintel, pen }
    }

    pub fn grid(self) -> Grid {
        let apex = (f64::from(self.lintel) + 1.5) * PLATE - self.origin;
        Grid { stud: 1.0 / self.scale, apex: Some(apex / self.scale) }
    }

    /// The structure stands in both layers. Glass and cusps keep to the rear.
    pub fn wall(self, design: &Design) -> Wall {
        let columns = self.columns(design);
        let mut wall = Wall::solid(self.width, self.height);
        let cells = |contour| self.cells(contour, &columns);
        for field in design.root.all() {
            if field.role == Role::Ornament {
                wall.open(cells(&field.contour), Cell::Blind);
            }
            for (contour, glass) in
                field.panes.iter().filter_map(|it| Some((&it.contour, it.glass?)))
            {
                wall.open(cells(contour), Cell::Glass(glass));
            }
        }
        let panes: Vec<&Pane> = design.root.all_panes().filter(|it| it.glass.is_some()).collect();
        let largest =
            panes.iter().max_by(|one, other| one.contour.area().total_cmp(&other.contour.area()));
        let is_narrow = matches!(design.outline, Outline::Pointed(arch) if !arch.is_round())
            && self.width <= hood::WIDEST;
        if let Some(glass) = largest.and_then(|pane| pane.glass).filter(|_| is_narrow) {
            hood::add(&mut wall, self.sill as usize..self.lintel as usize, glass, panes.len() == 1);
        }
        wall
    }

    /// The cells of a face that the pen does not touch, less any that are only one plate high.
    fn cells(self, face: &Contour, columns: &[f64]) -> BTreeSet<(usize, usize)> {
        let (low, high) = face.extent();
        let is_clear_of = |edge: &Edge, point: Vector| {
            let away = (point - edge.nearest(point)) * self.scale;
            away.length_squared() > (away * self.pen).length()
        };
        let row_at = |y: f64| ((y * self.scale + self.origin) / PLATE) as i32;
        let rows = row_at(low.y).max(self.sill)..(row_at(high.y) + 1).min(self.lintel);
        let mut cells = BTreeSet::new();
        let inner = columns[..columns.len() - 1].iter().enumerate();
        for (at, &x) in inner.filter(|(_, x)| (low.x..high.x).contains(x)) {
            let is_open = |&row: &i32| {
                let point = vector(x, ((f64::from(row) + 0.5) * PLATE - self.origin) / self.scale);
                face.edges().iter().all(|edge| is_clear_of(edge, point)) && face.contains(point)
            };
            let open: Vec<i32> = rows.clone().filter(is_open).collect();
            let runs = open.chunk_by(|row, next| row + 1 == *next).filter(|run| run.len() > 1);
            cells.extend(runs.flatten().map(|&row| (row as usize, at)));
        }
        cells
    }

    /// The design's x at each column from the middle. It is stretched a little between mullions,
    /// so that each falls on the middle of a column.
    fn columns(self, design: &Design) -> Vec<f64> {
        let first = if self.width % 2 == 0 { 0.5 } else { 0.0 };
        let mut knots = vec![(0.0, 0.0)];
        if let Outline::Pointed(_) = design.outline {
            let bars = design.root.all().into_iter().flat_map(|field| &field.bars);
            let mut mullions: Vec<f64> =
                bars.filter(|bar| bar.bend.is_none()).map(|bar| bar.from.x).collect();
            mullions.sort_by(f64::total_cmp);
            let mullions = mullions.into_iter().filter(|x| x * self.scale > 1.0);
            knots.extend(mullions.map(|x| ((x * self.scale - first).round() + first, x)));
        }
        knots.push((self.scale / 2.0, 0.5));
        let x_of = |studs: f64| {
            let ends = knots.windows(2).find(|ends| studs < ends[1].0);
            ends.map_or(studs / self.scale, |ends| {
                let (start, low) = ends[0];
                let (end, high) = ends[1];
                low + (high - low) * (studs - start) / (end - start)
            })
        };
        (0..(self.width + 1) / 2).map(|at| x_of(first + f64::from(at))).collect()
    }
}
