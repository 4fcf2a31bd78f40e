//! A volume or a silhouette, as a coarse grid that knows how far each cell is from the inside.

use crate::plane::Plane;
use crate::stature::{Fitting, Stature};
use glam::{DVec2, DVec3, UVec3};

/// The cells along the longest side.
const VOLUME_CELLS: f64 = 32.0;
const SILHOUETTE_CELLS: f64 = 96.0;

/// The box of a region, cut into cells. A silhouette has one cell through its plane.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grid {
    pub low: DVec3,
    pub high: DVec3,
    pub cells: UVec3,
    pub plane: Option<Plane>,
}

#[derive(Clone, Debug)]
pub(crate) struct Region {
    pub grid: Grid,
    /// Some cell is.
    is_inside: Vec<bool>,
    pub fitting: Fitting,
}

/// A region in its place, ready to be measured against.
#[derive(Clone, Debug)]
pub(crate) struct Field {
    pub region: Region,
    /// From the middle of each cell to that of the nearest inside one.
    distances: Vec<f32>,
}

impl Grid {
    /// The box must have a size along each axis but the one through the plane.
    pub fn new(low: DVec3, mut high: DVec3, plane: Option<Plane>) -> Grid {
        let size = high - low;
        let most = if plane.is_some() { SILHOUETTE_CELLS } else { VOLUME_CELLS };
        let mut cells = (size / size.max_element() * most).ceil().as_uvec3().max(UVec3::ONE);
        if let Some([.., through]) = plane.map(Plane::axes) {
            cells[through] = 1;
            high[through] = low[through];
        }
        Grid { low, high, cells, plane }
    }

    /// With no more cells than its source has pixels or voxels, so that none falls between two.
    pub fn no_finer_than(self, cells: UVec3) -> Grid {
        Grid { cells: self.cells.min(cells.max(UVec3::ONE)), ..self }
    }

    pub fn cell_size(&self) -> DVec3 {
        (self.high - self.low) / self.cells.as_dvec3()
    }

    pub fn all(&self) -> impl Iterator<Item = UVec3> {
        let UVec3 { x, y, z } = self.cells;
        (0..x * y * z).map(move |at| UVec3::new(at % x, at / x % y, at / (x * y)))
    }

    pub fn corner(&self, cell: UVec3) -> DVec3 {
        self.low + cell.as_dvec3() * self.cell_size()
    }

    fn middle(&self, cell: UVec3) -> DVec3 {
        self.corner(cell) + self.cell_size() / 2.0
    }

    fn index(&self, cell: UVec3) -> usize {
        (cell.x + self.cells.x * (cell.y + self.cells.y * cell.z)) as usize
    }

    fn nearest_cell(&self, point: DVec3) -> UVec3 {
        // Through a plane this divides by zero, and the cast makes a number of that again.
        ((point - self.low) / self.cell_size()).as_uvec3().min(self.cells - 1)
    }
}

impl Region {
    /// The cells whose middles pass a test, if there are any.
    pub fn of_test(grid: Grid, is_inside: impl Fn(DVec3) -> bool) -> Option<Region> {
        Region::of_points(grid, grid.all().map(|it| grid.middle(it)).filter(|&it| is_inside(it)))
    }

    /// The cells that hold one of the points, if there are any.
    pub fn of_points(grid: Grid, points: impl Iterator<Item = DVec3>) -> Option<Region> {
        let mut is_inside = vec![false; grid.cells.element_product() as usize];
        points.for_each(|point| is_inside[grid.index(grid.nearest_cell(point))] = true);
        is_inside.contains(&true).then_some(Region { grid, is_inside, fitting: Fitting::None })
    }

    /// What a closed polygon encloses an odd number of times.
    pub fn of_outline(corners: &[DVec2], plane: Plane) -> Option<Region> {
        let low = corners.iter().copied().reduce(DVec2::min)?;
        let high = corners.iter().copied().reduce(DVec2::max)?;
        let area = |pair: &[DVec2]| (pair[0] - corners[0]).perp_dot(pair[1] - corners[0]).abs();
        if corners.windows(2).map(area).sum::<f64>() <= 1e-9 * (high - low).length_squared() {
            return None;
        }
        let is_inside = |point: DVec3| {
            let point = plane.flatten(point);
            let crosses = |(a, b): &(&DVec2, &DVec2)| {
                (a.y > point.y) != (b.y > point.y)
                    && point.x < a.lerp(**b, (point.y - a.y) / (b.y - a.y)).x
            };
            corners.iter().zip(corners.iter().cycle().skip(1)).filter(crosses).count() % 2 == 1
        };
        Region::of_test(Grid::new(plane.lift(low), plane.lift(high), Some(plane)), is_inside)
    }

    pub fn stretched(self, low: DVec3, high: DVec3) -> Region {
        Region { grid: Grid { low, high, ..self.grid }, fitting: Fitting::None, ..self }
    }

    pub fn has(&self, cell: UVec3) -> bool {
        cell.cmplt(self.grid.cells).all() && self.is_inside[self.grid.index(cell)]
    }

    fn middles(&self) -> Vec<DVec3> {
        self.grid.all().filter(|&cell| self.has(cell)).map(|it| self.grid.middle(it)).collect()
    }

    /// In its place on a model. A silhouette goes through the model's foot.
    pub fn placed(&self, model: &Stature) -> Field {
        let Grid { low, high, plane, .. } = self.grid;
        let foot = Stature::of_points(&self.middles()).unwrap_or_default().foot.with_z(low.z);
        let placing = Stature { low, high, foot }.fitted(self.fitting, model);
        let [mut low, mut high] = [low, high].map(|corner| placing.of(corner));
        if let Some([.., through]) = plane.map(Plane::axes) {
            low[through] = model.foot[through];
            high[through] = model.foot[through];
        }
        let region = self.clone().stretched(low, high);
        Field { distances: region.distances(), region }
    }

    /// An exact Euclidean distance transform, one axis after another.
    fn distances(&self) -> Vec<f32> {
        let grid = &self.grid;
        let start = |&is_inside: &bool| if is_inside { 0.0 } else { f64::INFINITY };
        let mut squares: Vec<f64> = self.is_inside.iter().map(start).collect();
        for axis in 0..3 {
            let stride = grid.index(UVec3::AXES[axis]);
            let step = grid.cell_size()[axis];
            let nearest = |cell: UVec3| {
                let first = grid.index(cell) - stride * cell[axis] as usize;
                let by_way_of = |other: u32| {
                    let gap = f64::from(other.abs_diff(cell[axis])) * step;
                    squares[first + stride * other as usize] + gap * gap
                };
                (0..grid.cells[axis]).map(by_way_of).fold(f64::INFINITY, f64::min)
            };
            squares = grid.all().map(nearest).collect();
        }
        squares.iter().map(|square| square.sqrt() as f32).collect()
    }
}

impl Field {
    pub fn plane(&self) -> Option<Plane> {
        self.region.grid.plane
    }

    /// How far a point is from the region, as seen through its plane if it has one.
    pub fn distance(&self, point: DVec3) -> f64 {
        let grid = &self.region.grid;
        let mut beyond = point - point.clamp(grid.low, grid.high);
        if let Some([.., through]) = grid.plane.map(Plane::axes) {
            beyond[through] = 0.0;
        }
        beyond.length() + f64::from(self.distances[grid.index(grid.nearest_cell(point))])
    }

    /// At most so many points that are spread evenly over it, and how far its furthest cell is
    /// from them. Each is the cell furthest from those before it, so thin parts get theirs too.
    pub fn spread(&self, most: usize) -> (Vec<DVec3>, f64) {
        let middles = self.region.middles();
        let mut gaps = vec![f64::INFINITY; middles.len()];
        let mut chosen = Vec::new();
        let mut furthest = (0, f64::INFINITY);
        while chosen.len() < most && furthest.1 > 0.0 {
            let new = middles[furthest.0];
            chosen.push(new);
            furthest.1 = 0.0;
            for (at, (gap, middle)) in gaps.iter_mut().zip(&middles).enumerate() {
                *gap = gap.min(middle.distance_squared(new));
                furthest = if *gap > furthest.1 { (at, *gap) } else { furthest };
            }
        }
        (chosen, furthest.1.sqrt())
    }
}
