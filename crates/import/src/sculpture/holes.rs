//! Lids for the holes in a mesh, so that it has an inside.

use glam::DVec3;
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::UnionFind;

/// Corners that are nearer than this, in cells, are one.
const WELD: f64 = 1e-3;
/// An opening of more than this share of its sheet's area is meant, as that of a cup or a cape is.
const LARGEST_HOLE: f64 = 0.15;
/// An opening within this share of the height from the ground is the underside of something solid.
const FOOT: f64 = 0.1;

#[derive(Default)]
struct Rim {
    edges: Vec<[DVec3; 2]>,
    sheet: usize,
}

fn area([a, b, c]: [DVec3; 3]) -> f64 {
    (b - a).cross(c - a).length() / 2.0
}

/// A fan of triangles over each hole. Which way the faces wind plays no part.
pub(super) fn lids(triangles: impl Iterator<Item = [DVec3; 3]>, height: f64) -> Vec<[DVec3; 3]> {
    let mut numbers: FxHashMap<[i32; 3], u32> = FxHashMap::default();
    let mut points = Vec::new();
    let mut areas = Vec::new();
    let mut sheets = UnionFind::new(0);
    // The edges of an odd number of triangles.
    let mut open: FxHashSet<[u32; 2]> = FxHashSet::default();
    for triangle in triangles {
        let [a, b, c] = triangle.map(|point| {
            *numbers.entry((point / WELD + 0.5).as_ivec3().to_array()).or_insert_with(|| {
                points.push(point);
                areas.push(0.0);
                sheets.add() as u32
            })
        });
        areas[a as usize] += area(triangle);
        sheets.union_all([a, b, c].map(|it| it as usize));
        for edge in [[a, b], [b, c], [c, a]].map(|[a, b]| [a.min(b), a.max(b)]) {
            if edge[0] != edge[1] && !open.remove(&edge) {
                open.insert(edge);
            }
        }
    }
    let mut sheet_areas = vec![0.0; points.len()];
    areas.iter().enumerate().for_each(|(at, area)| sheet_areas[sheets.find(at)] += area);

    let mut open = Vec::from_iter(open.into_iter().map(|edge| edge.map(|it| it as usize)));
    open.sort_unstable();
    let mut loops = UnionFind::new(points.len());
    open.iter().for_each(|&[a, b]| _ = loops.union(a, b));
    let mut rims: FxHashMap<usize, Rim> = FxHashMap::default();
    for edge in open {
        let rim = rims.entry(loops.find(edge[0])).or_default();
        rim.edges.push(edge.map(|it| points[it]));
        rim.sheet = sheets.find(edge[0]);
    }
    let lid = |Rim { edges, sheet }: Rim| {
        let middle = edges.as_flattened().iter().sum::<DVec3>() / (2 * edges.len()) as f64;
        let fan = Vec::from_iter(edges.iter().map(|&[a, b]| [a, b, middle]));
        let share = fan.iter().copied().map(area).sum::<f64>() / sheet_areas[sheet];
        let is_foot =
            share < 1.0 && edges.as_flattened().iter().all(|point| point.y <= FOOT * height);
        if share <= LARGEST_HOLE || is_foot { fan } else { Vec::new() }
    };
    rims.into_values().flat_map(lid).collect()
}
