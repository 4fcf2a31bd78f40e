//! The shape in a picture, apart from its background.

use crate::lookup::find_file;
use crate::texture::{advice, decode};
use image::{GrayAlphaImage, LumaA};
use solus_bricks::{Files, Place, Problem};
use std::path::Path;

/// The least difference, of 255, that tells a shape from the noise of its background.
const LEAST_CONTRAST: u8 = 16;

/// The pixels of a picture's shape, within the box around that shape.
#[derive(Clone, Debug)]
pub struct Silhouette {
    size: [usize; 2],
    /// In rows from the bottom.
    pixels: Vec<bool>,
}

impl Silhouette {
    /// Reads a PNG or JPEG file. The shape is what is opaque or, where all is, what differs in
    /// lightness from most of the top edge and the sides.
    pub fn read(files: &dyn Files, path: &Path) -> Result<Silhouette, Problem> {
        find_file(files, path)?;
        let refuse = |message: String| Problem::new(message).at(Place::path(path));
        let image = decode(&files.read(path)?)
            .map_err(|cause| refuse(format!("cannot read this picture: {cause}")).hint(advice()))?
            .into_luma_alpha8();
        let blank = || {
            refuse("this picture shows no shape".into())
                .hint("draw it dark on light, light on dark, or opaque on a clear background")
        };
        let is_shape = shape_test(&image).ok_or_else(blank)?;
        let shape = || image.enumerate_pixels().filter(|(_, _, pixel)| is_shape(pixel));
        let widen = |[left, top, right, bottom]: [u32; 4], (x, y, _): (u32, u32, _)| {
            [left.min(x), top.min(y), right.max(x), bottom.max(y)]
        };
        let [left, top, right, bottom] = shape().fold([u32::MAX, u32::MAX, 0, 0], widen);
        let places = (top..=bottom).rev().flat_map(|y| (left..=right).map(move |x| (x, y)));
        Ok(Silhouette {
            size: [right - left + 1, bottom - top + 1].map(|side| side as usize),
            pixels: places.map(|(x, y)| is_shape(image.get_pixel(x, y))).collect(),
        })
    }

    /// Its width and height in pixels.
    pub fn size(&self) -> [usize; 2] {
        self.size
    }

    /// The column and the row, from the bottom, of each pixel of the shape.
    pub fn pixels(&self) -> impl Iterator<Item = [usize; 2]> {
        let numbers = (0..self.pixels.len()).filter(|&at| self.pixels[at]);
        numbers.map(|at| [at % self.size[0], at / self.size[0]])
    }
}

/// A test that some pixel passes and some fails.
fn shape_test(image: &GrayAlphaImage) -> Option<impl Fn(&LumaA<u8>) -> bool> {
    const LIGHTNESS: usize = 0;
    const OPACITY: usize = 1;
    let threshold = |channel: usize| {
        let values = || image.pixels().map(|pixel| pixel[channel]);
        let [least, most] = [values().min()?, values().max()?];
        (most - least >= LEAST_CONTRAST).then(|| (channel, least.midpoint(most)))
    };
    let (channel, middle) = threshold(OPACITY).or_else(|| threshold(LIGHTNESS))?;
    let is_high = move |pixel: &LumaA<u8>| pixel[channel] > middle;
    // The shape may stand on the bottom edge.
    let (width, height) = image.dimensions();
    let sides = (0..height / 2).flat_map(|y| [(0, y), (width - 1, y)]);
    let border = (0..width).map(|x| (x, 0)).chain(sides);
    let votes: i64 = border.map(|(x, y)| if is_high(image.get_pixel(x, y)) { 1 } else { -1 }).sum();
    let shape_is_high = channel == OPACITY || votes < 0;
    Some(move |pixel: &LumaA<u8>| is_high(pixel) == shape_is_high)
}
