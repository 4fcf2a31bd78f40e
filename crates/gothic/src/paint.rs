//! A window seen square on, with light raking across its mouldings.

use crate::geometry::{Contour, Edge, Vector, vector};
use crate::{Profile, Window};
use glam::{DVec3, Vec3};
use solus_bricks::Colour;

pub(crate) const STONE: [u8; 3] = [222, 210, 184];
const PAPER: Vec3 = Vec3::splat(255.0);
const LEAD: Vec3 = Vec3::new(38.0, 36.0, 44.0);
/// How far a bar stands out, in half widths.
pub(crate) const DEPTH: f64 = 1.6;
/// The frame is half of a bar, which is flatter by this much.
pub(crate) const FRAME_DEPTH: f64 = 0.6;
/// The share of the picture that the window may fill.
const FILL: f64 = 0.94;
/// A quarry of glass is this wide, over a power of the number of jambs and mullions.
const QUARRY_WIDTH: f64 = 0.16;
const QUARRY_FALLOFF: f64 = 0.8;
/// A rose counts as having this many.
const ROSE_UPRIGHTS: u32 = 9;
/// A quarry's width over its height.
const QUARRY_ASPECT: f64 = 0.62;
/// The least half width of a lead: in pixels, and in quarries.
const LEAD_PIXELS: f64 = 0.4;
const LEAD_QUARRIES: f64 = 0.02;
/// Toward the light, which comes from the upper left.
const SUN: DVec3 = DVec3::new(-0.45, 0.55, 0.7);

/// Samples of the window, row by row from the top.
struct Canvas {
    width: usize,
    height: usize,
    /// The window's point at the top left corner.
    corner: Vector,
    /// The distance between samples.
    step: f64,
    colours: Vec<Vec3>,
    /// How far the stone stands out: negative outside the window.
    reliefs: Vec<f32>,
}

impl Window {
    /// The sRGB pixels of a picture on white, row by row from the top.
    pub fn paint(&self, width: u32, height: u32) -> Vec<[u8; 3]> {
        let width = width as usize;
        let height = height as usize;
        let supersampling = match width * height {
            0..=400_000 => 3,
            400_001..=5_000_000 => 2,
            _ => 1,
        };
        let outline = self.outline();
        let mut canvas = Canvas::around(&outline, width * supersampling, height * supersampling);
        canvas.fill(&outline, |_| lit(Vector::ZERO, 0.5));
        let uprights = if self.design.lights == 0 { ROSE_UPRIGHTS } else { self.design.lights + 1 };
        let quarry = QUARRY_WIDTH / f64::from(uprights).powf(QUARRY_FALLOFF);
        let lead = (LEAD_PIXELS * canvas.step * supersampling as f64).max(LEAD_QUARRIES * quarry);
        for pane in self.root().all_panes() {
            if let Some(glass) = pane.glass {
                canvas.fill(&pane.contour, |point| leaded(glass, point / quarry, lead / quarry));
            }
        }
        canvas.frame(&outline, self.design.frame_width, self.design.frame_profile);
        for field in self.root().all() {
            let Some(profile) = field.profile else { continue };
            for edge in field.contour.edges().iter().chain(&field.bars) {
                canvas.bar(edge, field.bar_width / 2.0, profile);
            }
        }
        let pixel = |at: usize| {
            let first = (at / width * canvas.width + at % width) * supersampling;
            let samples = (0..supersampling * supersampling)
                .map(|it| first + it / supersampling * canvas.width + it % supersampling);
            let sum: Vec3 = samples.map(|sample| canvas.colours[sample]).sum();
            (sum / (supersampling * supersampling) as f32)
                .to_array()
                .map(|value| value.round() as u8)
        };
        (0..width * height).map(pixel).collect()
    }
}

impl Canvas {
    fn around(outline: &Contour, width: usize, height: usize) -> Canvas {
        let (low, high) = outline.extent();
        let size = vector(width as f64, height as f64);
        let step = ((high - low) / size).max_element() / FILL;
        let corner = low.midpoint(high) + size * vector(-0.5, 0.5) * step;
        let colours = vec![PAPER; width * height];
        let reliefs = vec![-1.0; width * height];
        Canvas { width, height, corner, step, colours, reliefs }
    }

    fn point(&self, column: usize, row: usize) -> Vector {
        self.corner + vector(column as f64 + 0.5, -(row as f64 + 0.5)) * self.step
    }

    fn columns(&self, left: f64, right: f64) -> std::ops::Range<usize> {
        let column = |x: f64| (((x - self.corner.x) / self.step).round() as usize).min(self.width);
        column(left)..column(right)
    }

    fn rows(&self, bottom: f64, top: f64) -> std::ops::Range<usize> {
        let row = |y: f64| (((self.corner.y - y) / self.step).round() as usize).min(self.height);
        row(top)..row(bottom)
    }

    fn fill(&mut self, contour: &Contour, colour: impl Fn(Vector) -> Vec3) {
        let polygon = contour.polygon(self.step / 8.0);
        let (low, high) = contour.extent();
        for row in self.rows(low.y, high.y) {
            let y = self.point(0, row).y;
            let sides = polygon.iter().zip(polygon.iter().cycle().skip(1));
            let mut crossings: Vec<f64> = (sides.filter(|(from, to)| (from.y < y) != (to.y < y)))
                .map(|(from, to)| from.lerp(*to, (y - from.y) / (to.y - from.y)).x)
                .collect();
            crossings.sort_by(f64::total_cmp);
            for ends in crossings.chunks_exact(2) {
                for column in self.columns(ends[0], ends[1]) {
                    self.colours[row * self.width + column] = colour(self.point(column, row));
                    self.reliefs[row * self.width + column] = 0.0;
                }
            }
        }
    }

    /// Each sample inside the window and within `reach` of an edge, with its offset from that.
    fn near(&self, edge: &Edge, reach: f64) -> Vec<(usize, Vector)> {
        // Short stretches keep the boxes around a long arc small.
        let count = (edge.length() / (4.0 * reach)).ceil().clamp(1.0, 64.0);
        let mut near = Vec::new();
        for at in (0..count as u32).map(f64::from) {
            let (low, high) = edge.part(at / count, (at + 1.0) / count).extent();
            for row in self.rows(low.y - reach, high.y + reach) {
                for column in self.columns(low.x - reach, high.x + reach) {
                    let sample = row * self.width + column;
                    let point = self.point(column, row);
                    let away = point - edge.nearest(point);
                    if away.length_squared() < reach * reach && self.reliefs[sample] >= 0.0 {
                        near.push((sample, away));
                    }
                }
            }
        }
        near
    }

    fn bar(&mut self, edge: &Edge, half: f64, profile: Profile) {
        let section = profile.points();
        for (sample, away) in self.near(edge, half) {
            self.raise(sample, away, half, &section);
        }
    }

    /// The frame is measured from the outline, which mitres its corners.
    fn frame(&mut self, outline: &Contour, width: f64, profile: Profile) {
        let section = profile.points();
        for edge in outline.edges() {
            for (sample, away) in self.near(edge, width) {
                let point = self.point(sample % self.width, sample / self.width);
                if outline.edges().iter().all(|other| other.distance(point) > away.length() - 1e-9)
                {
                    self.raise(sample, away, width, &section);
                    self.reliefs[sample] *= FRAME_DEPTH as f32;
                }
            }
        }
    }

    fn raise(&mut self, sample: usize, away: Vector, half: f64, section: &[(f64, f64)]) {
        let share = away.length() / half;
        let Some(ends) = section.windows(2).find(|ends| share <= ends[1].0) else {
            return;
        };
        let slope = (ends[1].1 - ends[0].1) / (ends[1].0 - ends[0].0);
        let height = ends[0].1 + slope * (share - ends[0].0);
        let relief = (height * half) as f32;
        if relief > self.reliefs[sample] {
            self.reliefs[sample] = relief;
            self.colours[sample] = lit(away.normalize_or_zero() * -slope * DEPTH, height);
        }
    }
}

/// Stone that leans by `tilt`, at a share of its bar's depth.
fn lit(tilt: Vector, height: f64) -> Vec3 {
    let sun = SUN.normalize();
    let light = 0.5 + 0.62 * tilt.extend(1.0).normalize().dot(sun).max(-0.1);
    Vec3::from_array(STONE.map(f32::from)) * (light * (0.82 + 0.24 * height)) as f32
}

/// Glass in diamond quarries one unit wide, no two of quite the same shade.
fn leaded(glass: Colour, point: Vector, lead: f64) -> Vec3 {
    let lattice =
        vector(QUARRY_ASPECT * point.y + point.x.abs(), QUARRY_ASPECT * point.y - point.x.abs());
    let cell = lattice.floor();
    let within = lattice - lattice.floor();
    let noise = (cell.x * 0.754_877 + cell.y * cell.y * 0.569_84 + cell.x * cell.y * 0.287)
        .rem_euclid(1.0) as f32;
    let [red, green, blue, _] = glass.rgba().map(f32::from);
    let colour = (Vec3::new(red, green, blue) * (0.8 + 0.22 * noise)).lerp(PAPER, 0.1 * noise);
    if within.min_element().min(1.0 - within.max_element()) < lead {
        colour.lerp(LEAD, 0.6)
    } else {
        colour
    }
}
