//! Light, shadow and edge lines.

use super::camera::{Camera, View};
use super::raster::{self, Hit, Samples};
use crate::picture::PAPER;
use crate::scene::{CELL, Scene, linear};
use glam::{Affine3A, Vec2, Vec3};
use solus_bricks::{Colour, srgb};

const SHADOW_SAMPLES: usize = 1024;
/// How much of a clear surface's own colour shows.
const GLASS: f32 = 0.3;
/// Real black plastic is never as dark as its number.
const DARKEST: Vec3 = Vec3::splat(0.012);
/// How far the tint that glass gives to what is behind it fades to white.
const GLASS_PALENESS: f32 = 0.3;
/// Where the sun stands, in degrees: around from the camera, and up. It goes below with the camera.
const SUN_AZIMUTH: f32 = 28.0;
const SUN_ELEVATION: f32 = 52.0;
const SUN_ELEVATION_BELOW: f32 = -50.0;
/// The points that the samples of one pixel share out, to soften shadows.
const TAPS: usize = 36;
/// It has no factor in common with `TAPS`.
const RING_STRIDE: usize = 13;
const GOLDEN_ANGLE: f32 = 2.399_963;
/// Ambient light: from all around, from above, and from the camera.
const AMBIENT: f32 = 0.40;
const AMBIENT_ABOVE: f32 = 0.12;
const AMBIENT_FRONT: f32 = 0.16;
/// The sun's light, after Blinn and Phong.
const DIFFUSE: f32 = 0.62;
const SPECULAR: f32 = 0.22;
const SHININESS: i32 = 32;
/// The sky's reflection, which keeps black from being flat.
const SHEEN: f32 = 0.012;
/// How far ambient occlusion looks, in studs, how strong it is, and the least light that it leaves.
const OCCLUSION_REACH: f32 = 1.2;
const OCCLUSION_STRENGTH: f32 = 1.9;
const LEAST_AMBIENT: f32 = 0.25;
/// Normals whose cosine is below this meet in a crease, which gets a line.
const CREASE: f32 = 0.72;
/// A colour with less light than this gets pale lines.
const DARK: f32 = 0.06;
/// The light on the ground: in full shadow, and what the sun and the sky add.
const GROUND_SHADE: f32 = 0.55;
const GROUND_SUN: f32 = 0.15;
const GROUND_SKY: f32 = 0.3;
/// The blur of the ground's shadow and the band in which it fades, as shares of the picture.
const GROUND_BLUR: f32 = 0.012;
const FADING_BORDER: f32 = 0.06;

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
        let seen = self.camera.project(self.from_view.transform_point3(point));
        let size = self.camera.width;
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
    disc: [Vec2; TAPS],
    colours: std::collections::BTreeMap<Colour, Vec3>,
    /// Those of the first owners, which have colours of their own.
    paints: Vec<Vec3>,
    /// How strong edge lines are. They fade where pieces are only a few pixels across.
    line_strength: f32,
}

impl Lighting<'_> {
    pub fn new<'a>(scene: &Scene, camera: &'a Camera, grounded: bool) -> Lighting<'a> {
        let View { azimuth, elevation } = camera.view;
        let sun_elevation = if elevation < 0.0 { SUN_ELEVATION_BELOW } else { SUN_ELEVATION };
        let sun = View { azimuth: azimuth + SUN_AZIMUTH, elevation: sun_elevation };
        let size = SHADOW_SAMPLES.min(camera.width.max(camera.height));
        let sunlight = Shadows::new(scene, camera, sun, size);
        let up = camera.to_view.transform_vector3(Vec3::Y);
        let ground = (grounded && elevation > 0.0).then(|| {
            let level = camera.to_view.transform_point3(scene.extent().0).dot(up);
            (level, Shadows::new(scene, camera, View { azimuth: 0.0, elevation: 90.0 }, size / 4))
        });
        // The golden angle, with the radii dealt out so that any run of points spans the disc.
        let disc = std::array::from_fn(|at| {
            let ring = at * RING_STRIDE % TAPS;
            Vec2::from_angle(at as f32 * GOLDEN_ANGLE) * ((ring as f32 + 0.5) / TAPS as f32).sqrt()
        });
        Lighting {
            sun: sunlight.from_view.inverse().transform_vector3(Vec3::Z),
            colours: Colour::all().map(|colour| (colour, linear(colour).max(DARKEST))).collect(),
            paints: scene.paints.iter().map(|paint| paint.max(DARKEST)).collect(),
            line_strength: (camera.scale * CELL.x / 30.0).clamp(0.35, 0.9),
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
        (light / (across * across) as f32).to_array().map(srgb::linear_to_byte)
    }

    fn sample(&self, samples: &Samples, x: usize, y: usize, taps: &[Vec2]) -> Vec3 {
        let at = y * samples.width + x;
        let hit = &samples.opaque[at];
        let behind = match hit.is_something() {
            true => {
                let point = self.camera.unproject(x, y, hit.nearness);
                let normal = hit.normal().normalize_or(Vec3::Z);
                let softness = 1.5 + 1.0 / self.sunlight.camera.scale;
                let lit = self.sunlight.light_at(point + normal * 1.5 * softness, softness, taps);
                let sky_visibility = self.sky_visibility(samples, (x, y), point, normal, taps);
                let colour = self.lit(hit, normal, lit, sky_visibility);
                self.with_edge_line(colour, &samples.opaque, samples, x, y)
            }
            false => self.background(x, y, taps),
        };
        let Some(glass) = samples.glass(at) else { return behind };
        let tint = self.colour(glass).lerp(Vec3::ONE, GLASS_PALENESS);
        let colour = (behind * tint)
            .lerp(self.lit(glass, glass.normal().normalize_or(Vec3::Z), 1.0, 1.0), GLASS);
        self.with_edge_line(colour, &samples.clear, samples, x, y)
    }

    fn colour(&self, hit: &Hit) -> Vec3 {
        *self.paints.get(hit.owner as usize).unwrap_or_else(|| &self.colours[&hit.colour])
    }

    fn lit(&self, hit: &Hit, normal: Vec3, sunlit: f32, sky_visibility: f32) -> Vec3 {
        let sky = (AMBIENT + AMBIENT_ABOVE * normal.dot(self.up) + AMBIENT_FRONT * normal.z)
            * sky_visibility;
        let sun = DIFFUSE * normal.dot(self.sun).max(0.0) * sunlit;
        let halfway = (self.sun + Vec3::Z).normalize_or(Vec3::Z);
        let gloss = SPECULAR * normal.dot(halfway).max(0.0).powi(SHININESS) * sunlit;
        let sheen = SHEEN * (1.0 + normal.dot(self.up)) * sky_visibility;
        self.colour(hit) * (sky + sun) + gloss + sheen
    }

    /// Ambient occlusion: how much of the sky a point sees, judged from the surfaces around it in
    /// the picture.
    fn sky_visibility(
        &self,
        samples: &Samples,
        (x, y): (usize, usize),
        point: Vec3,
        normal: Vec3,
        taps: &[Vec2],
    ) -> f32 {
        let reach = OCCLUSION_REACH * CELL.x;
        let blocks = |tap: &Vec2| {
            let at =
                Vec2::new(x as f32, y as f32) + *tap * tap.length() * reach * self.camera.scale;
            let x = (at.x as usize).min(samples.width - 1);
            let y = (at.y as usize).min(samples.height - 1);
            let other = &samples.opaque[y * samples.width + x];
            if !other.is_something() {
                return 0.0;
            }
            let toward = self.camera.unproject(x, y, other.nearness) - point;
            let distance = toward.length().max(0.5);
            (toward.dot(normal) / distance - 0.1).max(0.0)
                * (1.0 - distance / (2.5 * reach)).max(0.0)
        };
        (1.0 - OCCLUSION_STRENGTH * taps.iter().map(blocks).sum::<f32>() / taps.len() as f32)
            .max(LEAST_AMBIENT)
    }

    /// The colour with a line over it, where the surface ends, folds or meets another piece.
    fn with_edge_line(
        &self,
        colour: Vec3,
        layer: &[Hit],
        samples: &Samples,
        x: usize,
        y: usize,
    ) -> Vec3 {
        let width = samples.width;
        let at = y * samples.width + x;
        if x == 0 || y == 0 || x + 1 == width || y + 1 == samples.height {
            return colour;
        }
        let here = &layer[at];
        let differs =
            |other: &Hit| other.owner != here.owner || other.normal().dot(here.normal()) < CREASE;
        // Where there is room, the line between two pieces is drawn on both.
        let is_seam = |other: &Hit| {
            !other.is_something() || (other.owner != here.owner && self.camera.scale > 2.0)
        };
        let breaks = |step: usize| {
            let before = &layer[at - step];
            let after = &layer[at + step];
            let bend = before.nearness + after.nearness - 2.0 * here.nearness;
            differs(after) || is_seam(before) || bend.abs() > 2.0 + 2.0 / self.camera.scale
        };
        if !breaks(1) && !breaks(width) {
            return colour;
        }
        let is_dark = self.colour(here).max_element() < DARK;
        colour.lerp(if is_dark { Vec3::splat(0.1) } else { colour * 0.06 }, self.line_strength)
    }

    /// The background, with the model's shadow on it.
    fn background(&self, x: usize, y: usize, taps: &[Vec2]) -> Vec3 {
        let background = Vec3::splat(srgb::from_byte(PAPER[0]));
        let Some((level, skylight)) = &self.ground else { return background };
        let through = self.camera.unproject(x, y, 0.0);
        let eye = Vec3::Z / self.camera.convergence;
        let fall = (through - eye).dot(self.up);
        if fall >= 0.0 {
            return background;
        }
        let point = eye + (through - eye) * (level - 0.5 - eye.dot(self.up)) / fall;
        let blur =
            GROUND_BLUR * self.camera.width.max(self.camera.height) as f32 / self.camera.scale;
        let light = GROUND_SHADE
            + GROUND_SUN * self.sunlight.light_at(point, blur, taps)
            + GROUND_SKY * skylight.light_at(point, 1.5 * blur, taps);
        // The shadow fades out before the border, so that pictures sit seamlessly on a page.
        let border = x.min(y).min(self.camera.width - 1 - x).min(self.camera.height - 1 - y) as f32;
        background
            * (1.0
                - (1.0 - light) * (border / (FADING_BORDER * self.camera.height as f32)).min(1.0))
    }
}
