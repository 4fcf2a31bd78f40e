//! Draws strokes over a finished picture, so that they show through the model.

use super::camera::Camera;
use crate::picture::{INK, PAPER, Picture};
use crate::scene::ends;
use glam::Vec2;
use solus_bricks::{Stroke, StrokeKind};

/// Widths are for a picture whose shorter side has this many pixels.
const USUAL_SIDE: f32 = 600.0;
/// A pale rim keeps a line apart from bricks of any colour.
const RIM: f32 = 1.0;

/// Each kind in the order of drawing, with its colour and its half width.
const PENS: [(StrokeKind, [u8; 3], f32); 4] = [
    (StrokeKind::Bone, INK, 0.8),
    (StrokeKind::Filled, [0, 114, 206], 0.7),
    (StrokeKind::Avoided, [200, 30, 30], 0.7),
    (StrokeKind::Curve, [230, 30, 140], 1.6),
];

/// The camera takes `across` samples to a pixel.
pub(super) fn draw(picture: &mut Picture, strokes: &[Stroke], camera: &Camera, across: usize) {
    let [width, height] = [picture.width(), picture.height()].map(|side| side as usize);
    let magnification = (width.min(height) as f32 / USUAL_SIDE).max(0.7);
    let in_pixels =
        |end| camera.project(camera.to_view.transform_point3(end)).truncate() / across as f32;
    for (kind, colour, half_width) in PENS {
        let mut own = strokes.iter().filter(|stroke| stroke.kind == kind).peekable();
        if own.peek().is_none() {
            continue;
        }
        let [half_width, rim] = [half_width, half_width + RIM].map(|it| it * magnification);
        // Strokes that meet must not darken or cut each other.
        let mut distances = vec![f32::INFINITY; width * height];
        for stroke in own {
            approach(&mut distances, width, ends(stroke).map(in_pixels), rim + 1.0);
        }
        for (at, distance) in distances.into_iter().enumerate().filter(|(_, it)| it.is_finite()) {
            let [x, y] = [at % width, at / width].map(|it| it as i32);
            picture.blend(x, y, PAPER, 0.7 * (rim + 0.5 - distance).clamp(0.0, 1.0));
            picture.blend(x, y, colour, (half_width + 0.5 - distance).clamp(0.0, 1.0));
        }
    }
}

/// Lowers the distance of each pixel within `reach` of a line to its distance from that line.
fn approach(distances: &mut [f32], width: usize, [from, to]: [Vec2; 2], reach: f32) {
    let last = Vec2::new(width as f32, (distances.len() / width) as f32) - 1.0;
    let [low, high] = [from.min(to) - reach, from.max(to) + reach]
        .map(|corner| corner.max(Vec2::ZERO).min(last).as_uvec2());
    let along = to - from;
    for (x, y) in (low.y..=high.y).flat_map(|y| (low.x..=high.x).map(move |x| (x, y))) {
        let offset = Vec2::new(x as f32, y as f32) + 0.5 - from;
        let share = (offset.dot(along) / along.length_squared().max(f32::EPSILON)).clamp(0.0, 1.0);
        let distance = &mut distances[y as usize * width + x as usize];
        *distance = distance.min(offset.distance(along * share));
    }
}
