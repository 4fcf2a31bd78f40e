//! From the scene to the picture and back.

use crate::scene::{Scene, ends, extent};
use glam::{Affine3A, Mat3, Vec2, Vec3};
use solus_bricks::Stroke;
use std::str::FromStr;

/// How many of the scene's radii away the camera stands; a little perspective looks natural.
const DISTANCE: f32 = 6.0;
/// The share of the picture that the scene may fill.
const FILL: f32 = 0.9;

/// The direction that a model is seen from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    /// Degrees around from the front, toward the model's right.
    pub azimuth: f32,
    /// Degrees above the horizon.
    pub elevation: f32,
}

impl Default for View {
    fn default() -> View {
        View { azimuth: 42.0, elevation: 24.0 }
    }
}

impl FromStr for View {
    type Err = String;

    /// Reads a side, `top`, `bottom`, or `AZIMUTH,ELEVATION`.
    fn from_str(text: &str) -> Result<View, String> {
        let angle =
            |text: &str| text.trim().parse::<f32>().ok().filter(|degrees| degrees.is_finite());
        let angles = match text {
            "front" => Some((0.0, 0.0)),
            "right" => Some((90.0, 0.0)),
            "rear" => Some((180.0, 0.0)),
            "left" => Some((270.0, 0.0)),
            "top" => Some((90.0, 90.0)),
            "bottom" => Some((90.0, -90.0)),
            _ => text.split_once(',').and_then(|(around, up)| angle(around).zip(angle(up))),
        };
        let view = angles.map(|(azimuth, elevation)| View { azimuth, elevation });
        view.filter(|view| view.elevation.abs() <= 90.0).ok_or_else(|| {
            "expected front, rear, left, right, top, bottom, or degrees as AZIMUTH,ELEVATION".into()
        })
    }
}

impl View {
    /// The turn to a frame in which x is rightward, y upward and z toward the viewer.
    fn rotation(self) -> Mat3 {
        let (sin, cos) = self.azimuth.to_radians().sin_cos();
        let (rise, level) = self.elevation.to_radians().sin_cos();
        let back = Vec3::new(cos * level, rise, sin * level);
        let right = Vec3::new(sin, 0.0, -cos);
        Mat3::from_cols(right, back.cross(right), back).transpose()
    }
}

pub(super) struct Camera {
    pub view: View,
    pub width: usize,
    pub height: usize,
    /// To the camera's frame, whose origin is the middle of the scene.
    pub to_view: Affine3A,
    /// One over the eye's distance from the middle; zero for parallel light.
    pub convergence: f32,
    /// Samples to an LDraw unit, in the middle of the scene.
    pub scale: f32,
    centre: Vec2,
}

impl Camera {
    pub fn framing(scene: &Scene, view: View, width: usize, height: usize) -> Camera {
        Camera::new(scene, &scene.strokes, view, [width, height], 1.0 / DISTANCE)
    }

    pub fn parallel(scene: &Scene, view: View, size: usize) -> Camera {
        Camera::new(scene, &[], view, [size; 2], 0.0)
    }

    fn new(
        scene: &Scene,
        strokes: &[Stroke],
        view: View,
        [width, height]: [usize; 2],
        perspective: f32,
    ) -> Camera {
        let drawn = || strokes.iter().flat_map(ends);
        let (low, high) =
            drawn().fold(scene.extent(), |(low, high), end| (low.min(end), high.max(end)));
        let to_view =
            Affine3A::from_mat3(view.rotation()) * Affine3A::from_translation(-(low + high) / 2.0);
        let convergence = perspective / (low.distance(high) / 2.0).max(1.0);
        let unfitted =
            Camera { view, width, height, to_view, convergence, scale: 1.0, centre: Vec2::ZERO };
        let corners = scene.instances.iter().flat_map(|instance| scene.corners(instance));
        let seen =
            corners.chain(drawn()).map(|corner| unfitted.project(to_view.transform_point3(corner)));
        let (least, most) = extent(seen).unwrap_or_default();
        let [least, most] = [least, most].map(Vec3::truncate);
        let size = Vec2::new(width as f32, height as f32);
        let scale = FILL * (size / (most - least).max(Vec2::ONE)).min_element();
        Camera { scale, centre: (size - (least + most) * scale) / 2.0, ..unfitted }
    }

    /// A point of the camera's frame as a column, a row and a nearness, which is linear across the
    /// picture of any triangle.
    pub fn project(&self, point: Vec3) -> Vec3 {
        let point = point / (1.0 - point.z * self.convergence);
        (Vec2::new(point.x, -point.y) * self.scale + self.centre).extend(point.z)
    }

    /// The point of the camera's frame that a sample shows.
    pub fn unproject(&self, x: usize, y: usize, nearness: f32) -> Vec3 {
        let flat = (Vec2::new(x as f32, y as f32) + 0.5 - self.centre) / self.scale;
        Vec3::new(flat.x, -flat.y, nearness) / (1.0 + nearness * self.convergence)
    }
}
