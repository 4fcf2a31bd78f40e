//! A window in the round: each bar's profile swept along its centre line, and panes between.

mod builder;

use crate::design::Outline;
use crate::geometry::{Contour, Edge, Vector};
use crate::paint::{DEPTH, FRAME_DEPTH, STONE};
use crate::{Field, Profile, Window};
use builder::{SurfaceBuilder, SweepFrame};
use solus_bricks::{Colour, Material, Mesh, srgb, triangulate};
use std::collections::BTreeMap;
use std::f64::consts::TAU;

/// How far a chord may stray from its arc, as a share of the window's width.
const TOLERANCE: f64 = 4e-4;
/// The thickness of glass and of blind stone, as shares of their bars' width.
const GLASS_THICKNESS: f64 = 0.05;
const BLIND_THICKNESS: f64 = 0.4;
const GLASS_OPACITY: f32 = 0.75;
/// Ends nearer than this meet.
const SAME_END: f64 = 1e-6;
/// Two bars whose headings have a cosine below this run on in one line.
const OPPOSITE: f64 = -0.9999;
const POST_SIDES: u32 = 10;

impl Window {
    /// The window as overlapping closed solids of stone with panes of glass, `width` studs wide.
    /// It stands on the ground and faces the front.
    pub fn mesh(&self, width: f64) -> Mesh {
        let ground = self.outline().extent().0.y;
        let builder = |material: Material| SurfaceBuilder::new(material, width, ground);
        let [red, green, blue] = STONE.map(srgb::from_byte);
        let mut stone = builder(Material::new("stone", [red, green, blue, 1.0]));
        frame(&mut stone, self.design.outline, self.design.frame_width, self.design.frame_profile);
        let mut glasses = BTreeMap::new();
        for field in self.root().all() {
            if let Some(profile) = field.profile {
                bars(&mut stone, field, profile);
            }
            for pane in &field.panes {
                let surface = match pane.glass {
                    Some(glass) => {
                        glasses.entry(glass.name()).or_insert_with(|| builder(stained(glass)))
                    }
                    None => &mut stone,
                };
                let thickness =
                    if pane.glass.is_some() { GLASS_THICKNESS } else { BLIND_THICKNESS };
                sheet(surface, &pane.contour, thickness * field.bar_width / 2.0);
            }
        }
        let builders = [stone].into_iter().chain(glasses.into_values());
        Mesh::new("tracery", builders.map(SurfaceBuilder::into_surface).collect())
    }
}

/// Denser than a transparent brick, as a pane is so much thinner.
fn stained(glass: Colour) -> Material {
    let mut material = Material::from(glass);
    material.rgba[3] = GLASS_OPACITY;
    material
}

/// The section on the left of a centre line, from front to back: offsets and depths.
fn half_section(profile: Profile, half: f64, depth: f64) -> Vec<Vector> {
    let front = profile.points().iter().map(|&(out, up)| Vector::new(out * half, up * depth));
    front.clone().chain(front.rev().map(|point| point.with_y(-point.y))).collect()
}

fn frames_along(edge: &Edge, chords: usize) -> Vec<SweepFrame> {
    let sweep_frame = |at: usize| {
        let point = edge.at(at as f64 / chords as f64);
        SweepFrame { point, left: edge.heading(point).perp() }
    };
    (0..=chords).map(sweep_frame).collect()
}

fn bars(stone: &mut SurfaceBuilder, field: &Field, profile: Profile) {
    let half = field.bar_width / 2.0;
    let left = half_section(profile, half, half * DEPTH);
    let right = left.iter().rev().skip(1).map(|point| point.with_x(-point.x));
    let section: Vec<Vector> = left.iter().copied().chain(right).collect();
    let edges = [field.contour.edges(), &field.bars].concat();
    for edge in &edges {
        let frames = frames_along(edge, edge.chords(TOLERANCE));
        stone.sweep(&section, |_| frames.clone());
        stone.close(&section, frames[0], frames[frames.len() - 1]);
    }
    for centre in corners(&edges) {
        let around =
            (0..=POST_SIDES).map(|at| -TAU * f64::from(at % POST_SIDES) / f64::from(POST_SIDES));
        let post: Vec<SweepFrame> = around
            .map(|angle| SweepFrame { point: centre, left: Vector::from_angle(angle) })
            .collect();
        stone.sweep(&left, |_| post.clone());
    }
}

/// The ends that no bar runs on through, where a round post fills the notch.
fn corners(edges: &[Edge]) -> Vec<Vector> {
    let sides: Vec<Edge> = edges.iter().flat_map(|edge| [*edge, edge.reversed()]).collect();
    let is_same = |one: Vector, other: Vector| one.abs_diff_eq(other, SAME_END);
    let mut corners: Vec<Vector> = Vec::new();
    for end in sides.iter().map(|side| side.from) {
        let leaving =
            sides.iter().filter(|side| is_same(side.from, end)).map(|side| side.heading(end));
        let is_smooth =
            leaving.clone().any(|one| leaving.clone().any(|other| one.dot(other) < OPPOSITE));
        let passes = |edge: &Edge| {
            !is_same(edge.from, end) && !is_same(edge.to, end) && edge.distance(end) < SAME_END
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
fn frame(stone: &mut SurfaceBuilder, outline: Outline, width: f64, profile: Profile) {
    let mut section = half_section(profile, width, width * DEPTH * FRAME_DEPTH);
    section.push(section[0]);
    for (at, edge) in outline.contour(0.0).edges().iter().enumerate() {
        stone.sweep(&section, |inset| {
            let mut frames =
                frames_along(&outline.contour(inset).edges()[at], edge.chords(TOLERANCE / 2.0));
            frames.iter_mut().for_each(|sweep_frame| sweep_frame.point -= sweep_frame.left * inset);
            frames
        });
    }
}

/// Both faces of a pane. It reaches a little into the stone, whose curves are only chords.
fn sheet(builder: &mut SurfaceBuilder, contour: &Contour, half: f64) {
    let polygon = contour.polygon(TOLERANCE);
    let count = polygon.len();
    let spread = |at: usize| {
        let [before, after] =
            [at + count - 1, at].map(|from| polygon[(from + 1) % count] - polygon[from % count]);
        let along = before.normalize_or_zero() + after.normalize_or_zero();
        polygon[at] - along.normalize_or_zero().perp() * 2.0 * TOLERANCE
    };
    let corners: Vec<[f64; 2]> = polygon.iter().map(Vector::to_array).collect();
    let points: Vec<Vector> = (0..count).map(spread).collect();
    builder.faces(&points, &triangulate(&corners), half);
}
