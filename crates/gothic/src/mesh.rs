//! A window in the round: each bar's profile swept along its centre line, and panes between.

mod skin;
mod triangles;

use crate::design::Outline;
use crate::geometry::{Contour, Edge, Vector};
use crate::paint::{DEPTH, FRAME_DEPTH, STONE};
use crate::{Field, Profile, Window};
use skin::{Skin, Station};
use solus_bricks::{Colour, Material, Mesh};
use std::collections::BTreeMap;
use std::f64::consts::TAU;

/// How far a chord may stray from its arc, as a share of the window's width.
const TOLERANCE: f64 = 4e-4;
const POST_SIDES: u32 = 10;

impl Window {
    /// The window as overlapping closed solids of stone with panes of glass, `width` studs wide.
    /// It stands on the ground and faces the front.
    pub fn mesh(&self, width: f64) -> Mesh {
        let ground = self.outline().extent().0.y;
        let skin = |material: Material| Skin::new(material, width, ground);
        let [red, green, blue] = STONE.map(|value| f32::from(value) / 255.0);
        let mut stone = skin(Material::new("stone", [red, green, blue, 1.0]));
        frame(&mut stone, self.design.outline, self.design.frame);
        let mut glasses = BTreeMap::new();
        for field in self.root().all() {
            if let Some(profile) = field.profile {
                bars(&mut stone, field, profile);
            }
            for pane in &field.panes {
                let (skin, thickness) = match pane.glass {
                    Some(glass) => {
                        (glasses.entry(glass.name()).or_insert_with(|| skin(stained(glass))), 0.05)
                    }
                    None => (&mut stone, 0.4),
                };
                sheet(skin, &pane.contour, thickness * field.bar_width / 2.0);
            }
        }
        let skins = [stone].into_iter().chain(glasses.into_values());
        Mesh::new("tracery", skins.map(Skin::into_surface).collect())
    }
}

/// Denser than a transparent brick, as a pane is so much thinner.
fn stained(glass: Colour) -> Material {
    let mut material = Material::from(glass);
    material.rgba[3] = 0.75;
    material
}

/// The section on the left of a centre line, from front to back: offsets and depths.
fn half_section(profile: Profile, half: f64, depth: f64) -> Vec<Vector> {
    let front = profile.points().iter().map(|&(out, up)| Vector::new(out * half, up * depth));
    front.clone().chain(front.rev().map(|point| point.with_y(-point.y))).collect()
}

fn stations(edge: &Edge, chords: usize) -> Vec<Station> {
    let station = |at: usize| {
        let point = edge.at(at as f64 / chords as f64);
        Station { point, left: edge.heading(point).perp() }
    };
    (0..=chords).map(station).collect()
}

fn bars(stone: &mut Skin, field: &Field, profile: Profile) {
    let half = field.bar_width / 2.0;
    let left = half_section(profile, half, half * DEPTH);
    let right = left.iter().rev().skip(1).map(|point| point.with_x(-point.x));
    let section: Vec<Vector> = left.iter().copied().chain(right).collect();
    let edges = [field.contour.edges(), &field.bars].concat();
    for edge in &edges {
        let stations = stations(edge, edge.chords(TOLERANCE));
        stone.sweep(&section, |_| stations.clone());
        stone.close(&section, stations[0], stations[stations.len() - 1]);
    }
    for centre in corners(&edges) {
        let around =
            (0..=POST_SIDES).map(|at| -TAU * f64::from(at % POST_SIDES) / f64::from(POST_SIDES));
        let stations: Vec<Station> = around
            .map(|angle| Station { point: centre, left: Vector::from_angle(angle) })
            .collect();
        stone.sweep(&left, |_| stations.clone());
    }
}

/// The ends that no bar runs on through, where a round post fills the notch.
fn corners(edges: &[Edge]) -> Vec<Vector> {
    let sides: Vec<Edge> = edges.iter().flat_map(|edge| [*edge, edge.reversed()]).collect();
    let is_same = |one: Vector, other: Vector| one.abs_diff_eq(other, 1e-6);
    let mut corners: Vec<Vector> = Vec::new();
    for end in sides.iter().map(|side| side.from) {
        let leaving =
            sides.iter().filter(|side| is_same(side.from, end)).map(|side| side.heading(end));
        let is_smooth =
            leaving.clone().any(|one| leaving.clone().any(|other| one.dot(other) < -0.9999));
        let passes = |edge: &Edge| {
            !is_same(edge.from, end) && !is_same(edge.to, end) && edge.distance(end) < 1e-6
        };
        if !is_smooth
            && !edges.iter().any(passes)
            && !corners.iter().any(|&known| is_same(known, end))
        {
            corners.push(end);
        }
    }
    corners
}

/// Half a bar inside the outline. It runs between insets of the outline, and so is mitred.
fn frame(stone: &mut Skin, outline: Outline, (width, profile): (f64, Profile)) {
    let mut section = half_section(profile, width, width * DEPTH * FRAME_DEPTH);
    section.push(section[0]);
    for (at, edge) in outline.contour(0.0).edges().iter().enumerate() {
        stone.sweep(&section, |inset| {
            let mut stations =
                stations(&outline.contour(inset).edges()[at], edge.chords(TOLERANCE / 2.0));
            stations.iter_mut().for_each(|station| station.point -= station.left * inset);
            stations
        });
    }
}

/// Both faces of a pane. It reaches a little into the stone, whose curves are only chords.
fn sheet(skin: &mut Skin, contour: &Contour, half: f64) {
    let polygon = contour.polygon(TOLERANCE);
    let count = polygon.len();
    let spread = |at: usize| {
        let [before, after] =
            [at + count - 1, at].map(|from| polygon[(from + 1) % count] - polygon[from % count]);
        let along = before.normalize_or_zero() + after.normalize_or_zero();
        polygon[at] - along.normalize_or_zero().perp() * 2.0 * TOLERANCE
    };
    skin.faces(&(0..count).map(spread).collect::<Vec<_>>(), &triangles::of_polygon(&polygon), half);
}
