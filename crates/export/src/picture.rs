//! Pixels: pictures, sheets of them, lettering, and PNG.

use crate::text::one_line;
use noto_sans_mono_bitmap::{FontWeight, RasterHeight, get_raster, get_raster_width};
use rayon::prelude::*;
use solus_bricks::srgb;

pub(crate) const PAPER: [u8; 3] = [255; 3];
pub(crate) const INK: [u8; 3] = [40, 44, 52];
pub(crate) const LETTER_HEIGHT: i32 = 16;
pub(crate) const LETTER_WIDTH: i32 =
    get_raster_width(FontWeight::Regular, RasterHeight::Size16) as i32;
/// The pixels between a caption and the next row of a sheet.
const CAPTION_GAP: i32 = 8;

/// A picture on white paper.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    width: u32,
    height: u32,
    pixels: Vec<[u8; 3]>,
    /// Whose shapes of parts it shows.
    credit: Option<&'static str>,
}

impl Picture {
    /// A picture of sRGB pixels in rows of `width`, from the top, if they make whole rows.
    pub fn from_pixels(width: u32, pixels: Vec<[u8; 3]>) -> Option<Picture> {
        let height = u32::try_from(pixels.len().checked_div(width as usize)?).ok()?;
        let is_whole = height > 0 && pixels.len() == width as usize * height as usize;
        is_whole.then_some(Picture { width, height, pixels, credit: None })
    }

    /// Pictures in rows of `columns`, each over its caption.
    pub fn sheet(tiles: &[(Picture, String)], columns: usize) -> Picture {
        let most = |side: fn(&Picture) -> u32| {
            tiles.iter().map(|(tile, _)| side(tile)).max().unwrap_or(1) as i32
        };
        let width = most(Picture::width);
        let height = most(Picture::height);
        let columns = columns.max(1);
        let pitch = height + LETTER_HEIGHT + CAPTION_GAP;
        let mut sheet = Picture::blank(
            width as u32 * columns as u32,
            pitch as u32 * tiles.len().div_ceil(columns).max(1) as u32,
        );
        for (at, (tile, caption)) in tiles.iter().enumerate() {
            let left = (at % columns) as i32 * width;
            let top = (at / columns) as i32 * pitch;
            sheet.paste(tile, left, top);
            let caption = fitted(caption, width);
            sheet.write(&caption, left + (width - text_width(&caption)) / 2, top + height);
        }
        sheet
    }

    /// The width in pixels.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The height in pixels.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// The sRGB pixels, row by row from the top.
    pub fn pixels(&self) -> &[[u8; 3]] {
        &self.pixels
    }

    /// The picture as a PNG file.
    pub fn to_png(&self) -> Vec<u8> {
        let encode = || -> Result<Vec<u8>, png::EncodingError> {
            let mut bytes = Vec::new();
            let mut encoder = png::Encoder::new(&mut bytes, self.width, self.height);
            encoder.set_color(png::ColorType::Rgb);
            encoder.set_deflate_compression(png::DeflateCompression::Level(3));
            self.credit.iter().try_for_each(|&credit| {
                encoder.add_text_chunk("Copyright".into(), credit.into())
            })?;
            encoder.write_header()?.write_image_data(self.pixels.as_flattened())?;
            Ok(bytes)
        };
        encode().expect("the picture is not empty, and memory takes any write")
    }

    pub(crate) fn blank(width: u32, height: u32) -> Picture {
        Picture {
            width,
            height,
            pixels: vec![PAPER; width as usize * height as usize],
            credit: None,
        }
    }

    pub(crate) fn credited(self, credit: Option<&'static str>) -> Picture {
        Picture { credit, ..self }
    }

    pub(crate) fn rows(&mut self) -> impl IndexedParallelIterator<Item = &mut [[u8; 3]]> {
        self.pixels.par_chunks_mut(self.width as usize)
    }

    pub(crate) fn paste(&mut self, other: &Picture, left: i32, top: i32) {
        for (at, &pixel) in (0..).zip(&other.pixels) {
            self.blend(left + at % other.width as i32, top + at / other.width as i32, pixel, 1.0);
        }
        self.credit = self.credit.or(other.credit);
    }

    /// Lays a colour over a pixel; one outside the picture is ignored.
    pub(crate) fn blend(&mut self, x: i32, y: i32, colour: [u8; 3], opacity: f32) {
        if (0..self.width as i32).contains(&x) && (0..self.height as i32).contains(&y) {
            let pixel = &mut self.pixels[y as usize * self.width as usize + x as usize];
            let mix = |old: u8, new: u8| {
                (f32::from(old) + (f32::from(new) - f32::from(old)) * opacity).round() as u8
            };
            *pixel = std::array::from_fn(|channel| mix(pixel[channel], colour[channel]));
        }
    }

    pub(crate) fn write(&mut self, text: &str, left: i32, top: i32) {
        let glyph = |letter: char| get_raster(letter, FontWeight::Regular, RasterHeight::Size16);
        let letters = text.chars().filter_map(|letter| glyph(letter).or_else(|| glyph('?')));
        for (place, letter) in (0..).zip(letters) {
            for (y, row) in (top..).zip(letter.raster()) {
                for (x, &cover) in (left + place * LETTER_WIDTH..).zip(*row) {
                    self.blend(x, y, INK, srgb::from_byte(cover));
                }
            }
        }
    }
}

pub(crate) fn text_width(text: &str) -> i32 {
    text.chars().count() as i32 * LETTER_WIDTH
}

/// The text on one line, cut short if it is wider than `width`.
pub(crate) fn fitted(text: &str, width: i32) -> String {
    let text = one_line(text);
    let kept = (width / LETTER_WIDTH - 2).max(0) as usize;
    if text_width(&text) <= width {
        text
    } else {
        text.chars().take(kept).chain("..".chars()).collect()
    }
}
