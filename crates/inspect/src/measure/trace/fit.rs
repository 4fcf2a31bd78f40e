//! The one prism, lathe or hull that comes nearest to a block of a part's bulk.

use super::contour::Bitmap;
use crate::measure::bulk::{Bulk, across, each_cell};
use crate::mould::Mould;
use glam::{DVec2, DVec3, USizeVec3 as Cell};
use solus_bricks::{Axis, solids};

/// A lathe is smoother than a prism, and a hull has edges where the part has none. So these shares of
/// a block's cells count as wrong, on top of those that are.
const PRISM_HANDICAP: f64 = 0.015;
const HULL_HANDICAP: f64 = 0.04;
/// A hull's corners are the cells that lie farthest in this many directions.
const DIRECTIONS: usize = 60;
const MOST_CORNERS: usize = 18;
/// Corners that are within this many cells of each other, or of one of the part's, are the same.
const SAME_CORNER: f64 = 2.5;

/// The cells from one corner up to another.
pub(super) type Block = [Cell; 2];

pub(super) struct Fit {
    pub block: Block,
    pub filled: usize,
    /// The cells that only the part has, or only the solid.
    pub wrong: usize,
    form: Form,
}

enum Form {
    /// A section across the axis.
    Prism(usize, Bitmap),
    /// A section by radius and by place along the axis.
    Lathe(usize, Bitmap),
    /// Corners, counted in cells.
    Hull(Vec<DVec3>),
}

impl Fit {
    /// There is none of an empty block.
    pub fn best(bulk: &Bulk, within: Block) -> Option<Fit> {
        let (mut block, mut filled) = ([Cell::MAX, Cell::ZERO], 0);
        each_cell(within, |it| {
            if bulk.has(it) {
                (block, filled) = ([block[0].min(it), block[1].max(it + 1)], filled + 1);
            }
        });
        if filled == 0 {
            return None;
        }
        let cost = |(wrong, form): &(usize, Form)| {
            let handicap = match form {
                Form::Lathe(..) => 0.0,
                Form::Prism(..) => PRISM_HANDICAP,
                Form::Hull(_) => HULL_HANDICAP,
            };
            wrong + (handicap * filled as f64) as usize
        };
        let prisms = (0..3).map(|axis| prism(bulk, block, axis));
        let lathes = (0..3).filter_map(|axis| lathe(bulk, block, axis));
        let mut best = prisms.chain(lathes).min_by_key(cost)?;
        if cost(&best) as f64 > HULL_HANDICAP * filled as f64 {
            best = [best].into_iter().chain(hull(bulk, block)).min_by_key(cost)?;
        }
        Some(Fit { block, filled, wrong: best.0, form: best.1 })
    }

    /// Its solids, as an outline writes them.
    pub fn solids(&self, bulk: &Bulk, mould: &Mould) -> Vec<String> {
        let [low, high] = self.block.map(|corner| bulk.point(corner.as_dvec3()));
        match &self.form {
            &Form::Prism(axis, ref section) => {
                let [u, v] = across(axis);
                let solid = |polygon: Vec<DVec2>| {
                    let point = |at: &DVec2| {
                        let mut point = low;
                        point[u] += at.x * bulk.step[u];
                        point[v] += at.y * bulk.step[v];
                        point
                    };
                    let points = Vec::from_iter(polygon.iter().map(point));
                    if let [a, b, c, d] = points[..]
                        && a.min(c) == b.min(d)
                        && a.max(c) == b.max(d)
                    {
                        let mut far = a.max(c);
                        far[axis] = high[axis];
                        return cuboid(a.min(c), far);
                    }
                    let corners = points.iter().map(|it| tuple(&[it[u], it[v]]));
                    call("prism", axis, tuple(&[low[axis], high[axis]]), corners)
                };
                section.polygons().into_iter().map(solid).collect()
            }
            &Form::Lathe(axis, ref section) => {
                let [u, v] = across(axis);
                let middle = low.midpoint(high);
                let solid = |polygon: Vec<DVec2>| {
                    let ring = |at: &DVec2| {
                        let radius = (at.x * bulk.step[u]).min(high[u] - middle[u]);
                        tuple(&[radius, low[axis] + at.y * bulk.step[axis]])
                    };
                    let rings = polygon.iter().chain(polygon.first()).map(ring);
                    call("lathe", axis, tuple(&[middle[u], middle[v]]), rings)
                };
                section.polygons().into_iter().map(solid).collect()
            }
            Form::Hull(corners) => {
                let snapped = |&corner: &DVec3| {
                    let point = bulk.point(corner);
                    let off = |it: &DVec3| ((*it - point) / bulk.step).length();
                    let real = mould.triangles.as_flattened().iter().copied();
                    let near = real.filter(|it| off(it) < SAME_CORNER);
                    let nearest = near.min_by(|a, b| off(a).total_cmp(&off(b)));
                    tuple(&nearest.unwrap_or(point).clamp(low, high).to_array())
                };
                vec![format!("hull({})", Vec::from_iter(corners.iter().map(snapped)).join(","))]
            }
        }
    }
}

pub(super) fn cuboid(low: DVec3, high: DVec3) -> String {
    format!("box{}", tuple(&[low.x, high.x, low.y, high.y, low.z, high.z]))
}

fn tuple(values: &[f64]) -> String {
    let whole = values.iter().map(|value| (value.round() as i32).to_string());
    format!("({})", Vec::from_iter(whole).join(","))
}

fn call(name: &str, axis: usize, first: String, rest: impl Iterator<Item = String>) -> String {
    format!("{name}({},{first},{})", Axis::ALL[axis].name(), Vec::from_iter(rest).join(","))
}

/// The section in which each pixel is as most of the cells that fall on it, and how many are not.
/// A cell that falls on none counts as wrong if it is filled.
fn vote(
    bulk: &Bulk,
    block: Block,
    [width, height]: [usize; 2],
    pixel: impl Fn(Cell) -> [usize; 2],
) -> (usize, Bitmap) {
    let mut votes = vec![[0, 0]; width * height];
    let mut wrong = 0;
    each_cell(block, |cell| match pixel(cell - block[0]) {
        [x, y] if x < width => votes[y * width + x][usize::from(bulk.has(cell))] += 1,
        _ => wrong += usize::from(bulk.has(cell)),
    });
    wrong += votes.iter().map(|&[empty, filled]| usize::min(empty, filled)).sum::<usize>();
    let pixels = votes.iter().map(|&[empty, filled]| filled > 0 && filled >= empty).collect();
    (wrong, Bitmap { width, pixels })
}

fn prism(bulk: &Bulk, block: Block, axis: usize) -> (usize, Form) {
    let ([u, v], size) = (across(axis), block[1] - block[0]);
    let (wrong, section) = vote(bulk, block, [size[u], size[v]], |it| [it[u], it[v]]);
    (wrong, Form::Prism(axis, section))
}

fn lathe(bulk: &Bulk, block: Block, axis: usize) -> Option<(usize, Form)> {
    let ([u, v], size) = (across(axis), block[1] - block[0]);
    if size[u].abs_diff(size[v]) > 1 || size[u] < 4 {
        return None;
    }
    let middle = (size.as_dvec3() - 1.0) / 2.0;
    let ring = |cell: Cell| {
        let offset = cell.as_dvec3() - middle;
        [DVec2::new(offset[u], offset[v]).length() as usize, cell[axis]]
    };
    let (wrong, section) = vote(bulk, block, [size[u].div_ceil(2), size[axis]], ring);
    Some((wrong, Form::Lathe(axis, section)))
}

fn hull(bulk: &Bulk, block: Block) -> Option<(usize, Form)> {
    let corners = hull_corners(bulk, block);
    let faces = solids::hull(&Vec::from_iter(corners.iter().map(DVec3::as_vec3)));
    let planes = faces.iter().map(|face| face.map(DVec3::from)).map(|[a, b, c]| {
        let normal = (b - a).cross(c - a);
        (normal, normal.dot(a))
    });
    let planes = Vec::from_iter(planes);
    let mut wrong = 0;
    each_line(block, |axis, first| {
        // The stretch of the line that is behind every face.
        let (mut from, mut to) = (f64::MIN, f64::MAX);
        for &(normal, offset) in &planes {
            let room = offset - normal.dot(first.as_dvec3() + 0.5);
            match normal[axis] {
                slope if slope > 0.0 => to = to.min(room / slope),
                slope if slope < 0.0 => from = from.max(room / slope),
                _ if room < 0.0 => to = f64::MIN,
                _ => {}
            }
        }
        let differs = |&at: &usize| {
            bulk.has(first + Cell::AXES[axis] * at) != (from..=to).contains(&(at as f64))
        };
        wrong += (0..block[1][axis] - block[0][axis]).filter(differs).count();
    });
    (corners.len() >= 4).then_some((wrong, Form::Hull(corners)))
}

fn hull_corners(bulk: &Bulk, block: Block) -> Vec<DVec3> {
    let mut ends = Vec::new();
    each_line(block, |axis, first| {
        let line = (0..block[1][axis] - block[0][axis]).map(|at| first + Cell::AXES[axis] * at);
        let mut filled = line.filter(|&it| bulk.has(it)).map(|it| it.as_dvec3() + 0.5);
        ends.extend(filled.next().into_iter().chain(filled.next_back()));
    });
    let farthest = |number: usize| {
        // A spiral that spreads the directions evenly, and along no face.
        let y = 1.0 - (2 * number + 1) as f64 / DIRECTIONS as f64;
        let flat = DVec2::from_angle(2.4 * (number + 1) as f64) * (1.0 - y * y).sqrt();
        let direction = DVec3::new(flat.x, y, flat.y) / (block[1] - block[0]).as_dvec3();
        let end = ends.iter().max_by(|a, b| a.dot(direction).total_cmp(&b.dot(direction)))?;
        Some(*end + direction.signum() / 2.0)
    };
    let found = Vec::from_iter((0..DIRECTIONS).filter_map(farthest));
    let mut corners = Vec::from_iter(found.first().copied());
    while corners.len() < MOST_CORNERS {
        let gap = |it: &DVec3| corners.iter().map(|own| own.distance(*it)).fold(f64::MAX, f64::min);
        match found.iter().max_by(|a, b| gap(a).total_cmp(&gap(b))) {
            Some(next) if gap(next) > SAME_CORNER => corners.push(*next),
            _ => break,
        }
    }
    corners
}

/// Visits the lines of cells along the block's longest axis, with that axis and the first of each.
fn each_line([low, mut high]: Block, mut visit: impl FnMut(usize, Cell)) {
    let axis = (high - low).max_position();
    high[axis] = low[axis] + 1;
    each_cell([low, high], |first| visit(axis, first));
}
