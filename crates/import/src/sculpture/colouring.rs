//! The colour of each cell, from what the surface has there.

use super::palette::{self, Rgba};
use super::thin::{Solid, around};
use super::{Occupancy, Sculpting, samples};
use crate::triangle_mesh::{Submesh, Triangle, TriangleMesh};
use glam::{DVec3, Vec4};
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::{Colour, Point, Problem, srgb};
use std::collections::BTreeMap;

/// Samples whose channels differ by less than this are shades of one colour.
const SHADE: f32 = 48.0;
/// How far a cell that no sample fell in looks for one that some did.
const REACHES: [Point; 3] = [Point::new(0, 1, 0), Point::new(1, 1, 1), Point::new(2, 4, 2)];

/// The colour that most samples of a cell have. A mean would put a third colour between any two.
#[derive(Clone, Copy, Default)]
struct Vote {
    total: Vec4,
    count: f32,
    lead: f32,
}

impl Vote {
    fn cast(&mut self, colour: Vec4, weight: f32) {
        if self.lead > 0.0 && (self.mean() - colour).abs().max_element() > SHADE {
            self.lead -= weight;
        } else if self.lead > 0.0 {
            *self = Vote {
                total: self.total + colour * weight,
                count: self.count + weight,
                lead: self.lead + weight,
            };
            return;
        }
        if self.lead <= 0.0 {
            *self = Vote { total: colour * weight, count: weight, lead: weight };
        }
    }

    fn mean(self) -> Vec4 {
        self.total / self.count
    }
}

fn is_visible(cell: Point, is_filled: impl Fn(Point) -> bool) -> bool {
    !cell.neighbours().into_iter().all(is_filled)
}

fn own_colour(submesh: &Submesh) -> Rgba {
    submesh
        .material
        .as_ref()
        .map_or(Colour::default().rgba(), |material| material.rgba.map(srgb::to_byte))
}

fn colour_at(submesh: &Submesh, own: Vec4, triangle: &Triangle, weights: DVec3) -> Vec4 {
    let with = |rgb: [u8; 3]| Vec4::new(rgb[0].into(), rgb[1].into(), rgb[2].into(), own.w);
    if let Some(image) = &submesh.image {
        // An edge of a triangle may be an edge of its patch of the image.
        let weights = weights.lerp(DVec3::splat(1.0 / 3.0), 0.01);
        return with(image.at((0..3).map(|at| triangle[at].uv.as_dvec2() * weights[at]).sum()));
    }
    (0..3).map(|at| triangle[at].colour.map_or(own, with) * weights[at] as f32).sum()
}

fn votes(mesh: &TriangleMesh, occupancy: &Occupancy) -> FxHashMap<Point, Vote> {
    let mut votes: FxHashMap<Point, Vote> = FxHashMap::default();
    let shell = &occupancy.shell;
    for submesh in &mesh.submeshes {
        let own = Vec4::from_array(own_colour(submesh).map(f32::from));
        for triangle in &submesh.triangles {
            let corners @ [a, b, c] = occupancy.placed(triangle);
            let weight = ((b - a).cross(c - a).length() / samples::count(corners)).max(1e-9) as f32;
            samples::each(corners, |point, weights| {
                let grain = shell.nearest_cell(point);
                if shell.is_exposed(grain) {
                    votes
                        .entry(occupancy.cell_of(grain))
                        .or_default()
                        .cast(colour_at(submesh, own, triangle, weights), weight);
                }
            });
        }
    }
    votes
}

/// The cells of a mesh. Those that do not show take the commonest colour.
pub(super) fn paint(
    mesh: &TriangleMesh,
    occupancy: &Occupancy,
    solid: &Solid,
    sculpting: &Sculpting,
) -> Result<Vec<(Point, Colour)>, Problem> {
    let plain = own_colour(&mesh.submeshes[0]);
    let is_plain = |it: &Submesh| {
        it.image.is_none()
            && own_colour(it) == plain
            && it.triangles.as_flattened().iter().all(|it| it.colour.is_none())
    };
    let votes = if mesh.submeshes.iter().all(is_plain) {
        FxHashMap::default()
    } else {
        votes(mesh, occupancy)
    };
    let wanted = |cell: Point| {
        let near = |reach: Point| {
            let mut vote = Vote::default();
            around(cell, reach)
                .filter_map(|it| votes.get(&it))
                .for_each(|other| vote.cast(other.mean(), other.count));
            (vote.count > 0.0).then_some(vote)
        };
        let vote = votes
            .get(&cell)
            .copied()
            .or_else(|| REACHES.into_iter().filter(|_| !votes.is_empty()).find_map(near));
        (cell, vote.map_or(plain, |vote| vote.mean().to_array().map(|it| it.round() as u8)))
    };
    let shown = Vec::from_iter(
        solid.cells().filter(|&cell| is_visible(cell, |it| solid.has(it))).map(wanted),
    );
    let colours = palette::apply(&shown, sculpting, true)?;
    let core = commonest(colours.values().copied());
    Ok(solid.cells().map(|cell| (cell, colours.get(&cell).copied().unwrap_or(core))).collect())
}

/// Puts the cells of a voxel model in a palette. A lone voxel is meant, so none is taken for a speck.
pub(super) fn repaint(cells: &mut [(Point, Colour)], sculpting: &Sculpting) -> Result<(), Problem> {
    let opaque = FxHashSet::from_iter(
        cells.iter().filter(|(_, colour)| colour.is_opaque()).map(|&(cell, _)| cell),
    );
    let shown = cells.iter().filter(|&&(cell, _)| {
        !opaque.contains(&cell) || is_visible(cell, |it| opaque.contains(&it))
    });
    let colours = palette::apply(
        &Vec::from_iter(shown.map(|&(cell, colour)| (cell, colour.rgba()))),
        sculpting,
        false,
    )?;
    let core = commonest(colours.values().copied().filter(|it| it.is_opaque()));
    cells
        .iter_mut()
        .for_each(|(cell, colour)| *colour = colours.get(cell).copied().unwrap_or(core));
    Ok(())
}

fn commonest(colours: impl Iterator<Item = Colour>) -> Colour {
    let mut counts: BTreeMap<Colour, usize> = BTreeMap::new();
    colours.for_each(|colour| *counts.entry(colour).or_default() += 1);
    counts.into_iter().max_by_key(|&(_, count)| count).map(|(colour, _)| colour).unwrap_or_default()
}
