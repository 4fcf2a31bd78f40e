//! PNG and JPEG images.

use crate::lookup::find_file;
use glam::DVec2;
use image::{DynamicImage, ImageReader, ImageResult, Limits, RgbImage};
use solus_bricks::{Files, Material, Problem, Texture, srgb};
use std::io::Cursor;
use std::path::Path;
use std::sync::Arc;

/// The most pixels along either side.
const LONGEST_SIDE: u32 = 8192;

/// A texture, with its pixels and their mean.
#[derive(Clone, Debug)]
pub struct Image {
    texture: Arc<Texture>,
    pixels: Arc<RgbImage>,
    mean: [u8; 3],
    tint: [f32; 3],
}

impl Image {
    /// Reads a PNG or JPEG file. The caller knows best where to place an error: where the file is
    /// named.
    pub fn read(files: &dyn Files, path: &Path) -> Result<Image, Problem> {
        find_file(files, path)?;
        Image::parse(&path.display().to_string(), files.read(path)?)
    }

    pub(crate) fn parse(name: &str, bytes: Vec<u8>) -> Result<Image, Problem> {
        let pixels = decode(&bytes).map(DynamicImage::into_rgb8).map_err(|cause| {
            Problem::new(format!("cannot read `{name}` as a texture: {cause}")).hint(advice())
        })?;
        let mean = mean_colour(&pixels);
        Ok(Image {
            texture: Arc::new(Texture::new(bytes)),
            pixels: Arc::new(pixels),
            mean,
            tint: [1.0; 3],
        })
    }

    /// The image with the light of each channel multiplied.
    pub(crate) fn tinted(self, tint: [f32; 3]) -> Image {
        Image { mean: tinted(self.mean, tint), tint, ..self }
    }

    /// A material that the image covers.
    pub fn material(&self, name: &str) -> Material {
        Material::textured(name, self.texture.clone(), self.mean)
    }

    /// The colour at a point, from the lower left corner. The image repeats in all directions.
    pub(crate) fn at(&self, uv: DVec2) -> [u8; 3] {
        let pixel = |share: f64, side: u32| (share.rem_euclid(1.0) * f64::from(side)) as u32;
        let (width, height) = self.pixels.dimensions();
        let row = height.saturating_sub(1 + pixel(uv.y, height));
        self.pixels
            .get_pixel_checked(pixel(uv.x, width), row)
            .map_or(self.mean, |it| tinted(it.0, self.tint))
    }
}

fn tinted(colour: [u8; 3], tint: [f32; 3]) -> [u8; 3] {
    let channel =
        |at: usize| srgb::linear_to_byte(srgb::to_linear(srgb::from_byte(colour[at])) * tint[at]);
    if tint == [1.0; 3] { colour } else { std::array::from_fn(channel) }
}

pub(crate) fn advice() -> String {
    format!("use a PNG or JPEG of at most {LONGEST_SIDE} pixels a side")
}

pub(crate) fn decode(bytes: &[u8]) -> ImageResult<DynamicImage> {
    let mut limits = Limits::default();
    limits.max_image_width = Some(LONGEST_SIDE);
    limits.max_image_height = Some(LONGEST_SIDE);
    let mut reader = ImageReader::new(Cursor::new(bytes)).with_guessed_format()?;
    reader.limits(limits);
    reader.decode()
}

fn mean_colour(image: &RgbImage) -> [u8; 3] {
    let count = image.pixels().len().max(1) as u64;
    std::array::from_fn(|channel| {
        let total: u64 = image.pixels().map(|pixel| u64::from(pixel[channel])).sum();
        (total / count) as u8
    })
}
