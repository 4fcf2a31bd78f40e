//! Draws a design on the cells of a wall.

use super::PLATE;
use crate::design::{Design, Grid, Outline};
use crate::geometry::{Contour, Edge, Vector, vector};
use solus_bricks::{Colour, Figure, Point};

/// Half the width and height of the pen that draws a bar, in studs.
const PEN: Vector = vector(0.505, 0.4);
/// An opening of fewer cells is a speck, and is walled up.
const FEWEST_CELLS: usize = 3;

/// A rectangle of wall, and where the design lies on it.
#[derive(Clone, Copy)]
pub(super) struct Panel {
    width: i32,
    height: i32,
    /// The studs in the design's width.
    scale: f64,
    /// The height of the design's origin, in studs.
    origin: f64,
    /// The plates of solid wall at the bottom.
    sill: i32,
}

impl Panel {
    pub fn new(width: i32, height: i32, is_rose: bool) -> Panel {
        let (across, tall) = (f64::from(width - 1), f64::from(height) * PLATE);
        if is_rose {
            return Panel {
                width,
                height,
                scale: across.min(tall - PLATE),
                origin: tall / 2.0,
                sill: 1,
            };
        }
        let sill = if height < 21 { 1 } else { 3 };
        Panel { width, height, scale: across, origin: (f64::from(sill) - 0.5) * PLATE, sill }
    }

    pub fn grid(self) -> Grid {
        let apex = (f64::from(self.height) - 0.25) * PLATE - self.origin;
        Grid { stud: 1.0 / self.scale, apex: Some(apex / self.scale) }
    }

    /// Stone is two studs deep and glass stands in the rear one, so every column of the rear is
    /// whole from sill to top, and every stone in front can be tied to it.
    pub fn figure(self, design: &Design) -> Figure {
        let glass = self.glass(design);
        let mut cells = Vec::new();
        for (y, z) in (0..self.height).flat_map(|y| (0..self.width).map(move |z| (y, z))) {
            let glass = glass[y as usize][(2 * z + 1 - self.width).unsigned_abs() as usize / 2];
            cells.push((Point::new(0, y, z), glass));
            if glass.is_none() {
                cells.push((Point::new(1, y, z), None));
            }
        }
        Figure::new(cells)
    }

    /// The glass of each row, from the middle to the right. The left is its mirror image.
    fn glass(self, design: &Design) -> Vec<Vec<Option<Colour>>> {
        let columns = self.columns(design);
        let mut rows = vec![vec![None; columns.len()]; self.height as usize];
        for pane in design.root.all_panes().filter(|pane| pane.glass.is_some()) {
            let cells = self.cells(&pane.contour, &columns);
            let is_on_axis = pane.contour.extent().0.x < 0.0;
            let copies =
                |&(_, at): &(usize, usize)| 1 + usize::from(is_on_axis && columns[at] > 0.0);
            let least =
                FEWEST_CELLS.max((pane.contour.area() * self.scale.powi(2) / PLATE / 8.0) as usize);
            if cells.iter().map(copies).sum::<usize>() >= least {
                cells.into_iter().for_each(|(row, at)| rows[row][at] = pane.glass);
            }
        }
        rows
    }

    /// The cells of an opening that the pen does not touch, less any that stand alone.
    fn cells(self, opening: &Contour, columns: &[f64]) -> Vec<(usize, usize)> {
        let (low, high) = opening.extent();
        let is_clear_of = |edge: &Edge, point: Vector| {
            let away = (point - edge.nearest(point)) * self.scale;
            away.length_squared() > (away * PEN).length()
        };
        let is_open = |row: i32, at: usize| {
            let y = ((f64::from(row) + 0.5) * PLATE - self.origin) / self.scale;
            let point = vector(columns[at], y);
            (self.sill..self.height - 1).contains(&row)
                && at + 1 < columns.len()
                && point.cmpgt(low).all()
                && point.cmplt(high).all()
                && opening.edges().iter().all(|edge| is_clear_of(edge, point))
                && opening.contains(point)
        };
        let all = (0..self.height).flat_map(|row| (0..columns.len()).map(move |at| (row, at)));
        let kept = all.filter(|&(row, at)| {
            is_open(row, at) && (is_open(row - 1, at) || is_open(row + 1, at))
        });
        kept.map(|(row, at)| (row as usize, at)).collect()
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
                let ((start, low), (end, high)) = (ends[0], ends[1]);
                low + (high - low) * (studs - start) / (end - start)
            })
        };
        (0..(self.width + 1) / 2).map(|at| x_of(first + f64::from(at))).collect()
    }
}
