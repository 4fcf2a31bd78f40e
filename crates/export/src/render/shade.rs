//! Light, shadow and edge lines.

use super::camera::{Camera, View};
use super::raster::{self, Hit, Samples};
use crate::picture::PAPER;
use crate::scene::{CELL, Scene, linear};
use glam::{Affine3A, Vec2, Vec3};
use solus_bricks::Colour;

const SHADOW_SAMPLES: usize = 1024;
/// How much of a clear surface's own colour shows.
const GLASS: f32 = 0.3;
/// Real black plastic is never as dark as its number.
const DARKEST: Vec3 = Vec3::splat(0.012);

/// What a parallel light can reach.
struct Shadows {
    camera: Camera,
    /// From the frame of the picture's camera to that of the light's.
    from_view: Affine3A,
    nearness: Vec<f32>,
}

impl Shadows {
    fn new(scene: &Scene, viewer: &Camera, from: View, size: usize) -> Shadows {
        let camera = Camera::parallel(scene, from, size);
        let from_view = camera.to_view * viewer.to_view.inverse();
        Shadows { nearness: raster::nearness(scene, &camera), from_view, camera }
    }

    /// The share of the `taps` around a point, `radius` LDraw units out, that the light reaches.
    fn light_at(&self, point: Vec3, radius: f32, taps: &[Vec2]) -> f32 {
        let (seen, size) =
            (self.camera.project(self.from_view.transform_point3(point)), self.camera.width);
        let is_lit = |tap: &&Vec2| {
            let at = seen.truncate() + **tap * radius * self.camera.scale;
            let is_inside = at.min_element() >= 0.0 && at.max_element() < size as f32;
            !is_inside || self.nearness[at.y as usize * size + at.x as usize] <= seen.z
        };
        taps.iter().filter(is_lit).count() as f32 / taps.len() as f32
    }
}

pub(super) struct Lighting<'a> {
    camera: &'a Camera,
    /// Directions, in the camera's frame.
    sun: Vec3,
    up: Vec3,
    sunlight: Shadows,
    /// The height of the ground along `up`, and what the sky above reaches of it.
    ground: Option<(f32, Shadows)>,
    /// Points spread evenly over the unit disc; each sample of a pixel takes its share.
    disc: [Vec2; 36],
    colours: std::collections::BTreeMap<Colour, Vec3>,
    /// Those of the first owners, which have colours of their own.
    paints: Vec<Vec3>,
    /// How strong edge lines are. They fade where pieces are only a few pixels across.
    ink: f32,
}

impl Lighting<'_> {
    pub fn new<'a>(scene: &Scene, camera: &'a Camera, grounded: bool) -> Lighting<'a> {
        let View { azimuth, elevation } = camera.view;
        let sun =
            View { azimuth: azimuth + 28.0, elevation: if elevation < 0.0 { -50.0 } else { 52.0 } };
        let size = SHADOW_SAMPLES.min(camera.width.max(camera.height));
        let sunlight = Shadows::new(scene, camera, sun, size);
        let up = camera.to_view.transform_vector3(Vec3::Y);
        let ground = (grounded && elevation > 0.0).then(|| {
            let level = camera.to_view.transform_point3(scene.extent().0).dot(up);
            (level, Shadows::new(scene, camera, View { azimuth: 0.0, elevation: 90.0 }, size / 4))
        });
        // The golden angle, with the radii dealt out so that any run of points spans the disc.
        let disc = std::array::from_fn(|at| {
            Vec2::from_angle(at as f32 * 2.399_963)
                * ((((at * 13) % 36) as f32 + 0.5) / 36.0).sqrt()
        });
        Lighting {
            sun: sunlight.from_view.inverse().transform_vector3(Vec3::Z),
            colours: Colour::all().map(|colour| (colour, linear(colour).max(DARKEST))).collect(),
            paints: scene.paints.iter().map(|paint| paint.max(DARKEST)).collect(),
            ink: (camera.scale * CELL.x / 30.0).clamp(0.35, 0.9),
            camera,
            up,
            sunlight,
            ground,
            disc,
        }
    }

    /// The sRGB colour of a pixel of `across` by `across` samples.
    pub fn pixel(&self, samples: &Samples, x: usize, y: usize, across: usize) -> [u8; 3] {
        let shares = self.disc.chunks(self.disc.len() / (across * across)).enumerate();
        let light: Vec3 = shares
            .map(|(at, taps)| {
                self.sample(samples, x * across + at % across, y * across + at / across, taps)
            })
            .sum();
        (light / (across * across) as f32).to_array().map(srgb)
    }

    fn sample(&self, samples: &Samples, x: usize, y: usize, taps: &[Vec2]) -> Vec3 {
        let at = y * samples.width + x;
        let hit = &samples.opaque[at];
        let behind = match hit.is_something() {
            true => {
                let (point, normal) =
                    (self.camera.unproject(x, y, hit.nearness), hit.normal().normalize_or(Vec3::Z));
                let softness = 1.5 + 1.0 / self.sunlight.camera.scale;
                let lit = self.sunlight.light_at(point + normal * 1.5 * softness, softness, taps);
                let colour =
                    self.lit(hit, normal, lit, self.openness(samples, (x, y), point, normal, taps));
                self.inked(colour, &samples.opaque, samples, x, y)
            }
            false => self.paper(x, y, taps),
        };
        let Some(glass) = samples.glass(at) else { return behind };
        let tint = self.colour(glass).lerp(Vec3::ONE, 0.3);
        let colour = (behind * tint)
            .lerp(self.lit(glass, glass.normal().normalize_or(Vec3::Z), 1.0, 1.0), GLASS);
        self.inked(colour, &samples.clear, samples, x, y)
    }

    fn colour(&self, hit: &Hit) -> Vec3 {
        *self.paints.get(hit.owner as usize).unwrap_or_else(|| &self.colours[&hit.colour])
    }

    fn lit(&self, hit: &Hit, normal: Vec3, sunlit: f32, openness: f32) -> Vec3 {
        let sky = (0.40 + 0.12 * normal.dot(self.up) + 0.16 * normal.z) * openness;
        let sun = 0.62 * normal.dot(self.sun).max(0.0) * sunlit;
        let gloss = 0.22
            * normal.dot((self.sun + Vec3::Z).normalize_or(Vec3::Z)).max(0.0).powi(32)
            * sunlit;
        let sheen = 0.012 * (1.0 + normal.dot(self.up)) * openness;
        self.colour(hit) * (sky + sun) + gloss + sheen
    }

    /// How much of the sky a point sees, judged from the surfaces around it in the picture.
    fn openness(
        &self,
        samples: &Samples,
        (x, y): (usize, usize),
        point: Vec3,
        normal: Vec3,
        taps: &[Vec2],
    ) -> f32 {
        let reach = 1.2 * CELL.x;
        let blocks = |tap: &Vec2| {
            let at =
                Vec2::new(x as f32, y as f32) + *tap * tap.length() * reach * self.camera.scale;
            let (x, y) =
                ((at.x as usize).min(samples.width - 1), (at.y as usize).min(samples.height - 1));
            let other = &samples.opaque[y * samples.width + x];
            if !other.is_something() {
                return 0.0;
            }
            let toward = self.camera.unproject(x, y, other.nearness) - point;
            let distance = toward.length().max(0.5);
            (toward.dot(normal) / distance - 0.1).max(0.0)
                * (1.0 - distance / (2.5 * reach)).max(0.0)
        };
        (1.0 - 1.9 * taps.iter().map(blocks).sum::<f32>() / taps.len() as f32).max(0.25)
    }

    /// The colour with a line over it, where the surface ends, folds or meets another piece.
    fn inked(&self, colour: Vec3, layer: &[Hit], samples: &Samples, x: usize, y: usize) -> Vec3 {
        let (width, at) = (samples.width, y * samples.width + x);
        if x == 0 || y == 0 || x + 1 == width || y + 1 == samples.height {
            return colour;
        }
        let here = &layer[at];
        let differs =
            |other: &Hit| other.owner != here.owner || other.normal().dot(here.normal()) < 0.72;
        // Where there is room, the line between two pieces is drawn on both.
        let is_seam = |other: &Hit| {
            !other.is_something() || (other.owner != here.owner && self.camera.scale > 2.0)
        };
        let breaks = |step: usize| {
            let (before, after) = (&layer[at - step], &layer[at + step]);
            let bend = before.nearness + after.nearness - 2.0 * here.nearness;
            differs(after) || is_seam(before) || bend.abs() > 2.0 + 2.0 / self.camera.scale
        };
        if !breaks(1) && !breaks(width) {
            return colour;
        }
        let is_dark = self.colour(here).max_element() < 0.06;
        colour.lerp(if is_dark { Vec3::splat(0.1) } else { colour * 0.06 }, self.ink)
    }

    /// The background, with the model's shadow on it.
    fn paper(&self, x: usize, y: usize, taps: &[Vec2]) -> Vec3 {
        let paper = Vec3::splat(f32::from(PAPER[0]) / 255.0);
        let Some((level, skylight)) = &self.ground else { return paper };
        let (through, eye) = (self.camera.unproject(x, y, 0.0), Vec3::Z / self.camera.convergence);
        let fall = (through - eye).dot(self.up);
        if fall >= 0.0 {
            return paper;
        }
        let point = eye + (through - eye) * (level - 0.5 - eye.dot(self.up)) / fall;
        let blur = 0.012 * self.camera.width.max(self.camera.height) as f32 / self.camera.scale;
        let light = 0.55
            + 0.15 * self.sunlight.light_at(point, blur, taps)
            + 0.3 * skylight.light_at(point, 1.5 * blur, taps);
        // The shadow fades out before the border, so that pictures sit seamlessly on a page.
        let border = x.min(y).min(self.camera.width - 1 - x).min(self.camera.height - 1 - y) as f32;
        paper * (1.0 - (1.0 - light) * (border / (0.06 * self.camera.height as f32)).min(1.0))
    }
}

fn srgb(light: f32) -> u8 {
    match light {
        0.999.. => u8::MAX,
        ..0.003_13 => (light * 12.92 * 255.0).round() as u8,
        _ => ((1.055 * light.powf(1.0 / 2.4) - 0.055) * 255.0).round() as u8,
    }
}
