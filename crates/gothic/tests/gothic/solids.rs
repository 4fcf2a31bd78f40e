//! The mesh against the drawing.

use crate::geometry::ASKED_FOR;
use crate::oracle::{Polygon, clearance};
use crate::{window, with};
use glam::{DVec2, Vec3, dvec2};
use solus_bricks::Surface;
use solus_bricks::UnionFind;
use solus_gothic::Tree;
use std::collections::HashMap;

fn corners(surface: &Surface) -> impl Iterator<Item = [Vec3; 3]> {
    surface.triangles.iter().map(|it| it.map(|at| Vec3::from(surface.positions[at as usize])))
}

#[test]
fn triangles_face_the_way_of_their_normals() {
    for seed in 0..12 {
        for surface in window(seed, "").mesh(20.0).surfaces {
            assert!(surface.normals.iter().all(|&normal| Vec3::from(normal).is_normalized()));
            let mut right = 0.0;
            let mut wrong = 0.0;
            for ([one, two, three], triangle) in corners(&surface).zip(&surface.triangles) {
                let area = (two - one)
                    .cross(three - one)
                    .dot(surface.normals[triangle[0] as usize].into());
                *if area > 0.0 { &mut right } else { &mut wrong } += area.abs();
            }
            assert!(wrong < 0.002 * right, "seed {seed}, {}: {wrong} of {right}", surface.name);
        }
    }
}

#[test]
fn from_the_front_stone_and_glass_are_where_the_drawing_has_them() {
    let mut random = fastrand::Rng::with_seed(0);
    for seed in 0..12 {
        let window = window(seed, "");
        let outline = Polygon::of(&window.outline());
        let mesh = window.mesh(1.0);
        let flat = |it: Vec3| dvec2(-f64::from(it.z), f64::from(it.y) + outline.low.y);
        let seen = mesh
            .surfaces
            .iter()
            .flat_map(|it| corners(it).map(|corners| (&*it.name, corners.map(flat))));
        let seen: Vec<(&str, [DVec2; 3])> =
            seen.filter(|(_, [a, b, c])| (*b - *a).perp_dot(*c - *a) > 0.0).collect();
        let panes: Vec<_> =
            window.root().all().into_iter().flat_map(|field| &field.panes).collect();
        let polygons: Vec<Polygon> = panes.iter().map(|pane| Polygon::of(&pane.contour)).collect();
        for _ in 0..150 {
            let point =
                outline.low + (outline.high - outline.low) * dvec2(random.f64(), random.f64());
            let borders = panes.iter().flat_map(|pane| pane.contour.edges());
            if clearance(borders, point).min(clearance(window.outline().edges(), point)) < 2e-3 {
                continue;
            }
            let glass =
                polygons.iter().position(|it| it.contains(point)).and_then(|at| panes[at].glass);
            let expected = outline.contains(point).then(|| glass.map_or("stone", |it| it.name()));
            let covers = |[a, b, c]: [DVec2; 3]| {
                [(a, b), (b, c), (c, a)]
                    .iter()
                    .all(|&(from, to)| (to - from).perp_dot(point - from) >= 0.0)
            };
            let mut found: Vec<&str> =
                seen.iter().filter(|it| covers(it.1)).map(|it| it.0).collect();
            found.dedup();
            assert_eq!(found, Vec::from_iter(expected), "seed {seed} at {point}");
        }
    }
}

/// How many solids a surface is, if each side of a triangle is one of just one other, the other way round.
fn closed_solids(surface: &Surface) -> Option<usize> {
    let mut numbers = HashMap::new();
    let mut sides: HashMap<[usize; 2], u32> = HashMap::new();
    for triangle in corners(surface) {
        let [a, b, c] = triangle.map(|corner| {
            let count = numbers.len();
            *numbers.entry(corner.to_array().map(f32::to_bits)).or_insert(count)
        });
        [[a, b], [b, c], [c, a]].into_iter().for_each(|side| *sides.entry(side).or_default() += 1);
    }
    let mut solids = UnionFind::new(numbers.len());
    sides.keys().for_each(|&[from, to]| _ = solids.union(from, to));
    let is_closed =
        sides.iter().all(|(&[from, to], &count)| count == 1 && sides.contains_key(&[to, from]));
    is_closed.then(|| solids.numbered().1)
}

#[test]
fn the_stone_is_one_closed_solid_and_each_pane_is_closed() {
    let settings = ["", "inner=0.02", "inner=0.1", "all.profile=square"].iter().chain(&ASKED_FOR);
    for (seed, settings) in (0..78).zip(settings.cycle()) {
        let Ok(window) = with(&Tree::new(seed), settings) else { continue };
        let surfaces = window.mesh(20.0).surfaces;
        assert_eq!(closed_solids(&surfaces[0]), Some(1), "seed {seed} {settings}");
        assert!(surfaces.iter().all(|it| closed_solids(it).is_some()), "seed {seed} {settings}");
        let volume: f32 = corners(&surfaces[0]).map(|[a, b, c]| a.dot(b.cross(c)) / 6.0).sum();
        assert!(volume > 10.0, "seed {seed} {settings}: {volume}");
        assert!(surfaces[0].positions.len() < 2 * surfaces[0].triangles.len());
    }
}
