//! The colours that stand for loads, and pictures in them.

use crate::geometry::Geometry;
use crate::picture::{LETTER_HEIGHT, Picture, text_width};
use crate::render::{Shot, render};
use crate::scene::{Scene, light};
use solus_bricks::{Build, Colour, Stroke, srgb};

/// The loads up to a limit.
pub(crate) struct Band {
    limit: f64,
    pub rgb: [u8; 3],
    pub label: &'static str,
}

/// Cool to warm, so that they can be told apart without seeing red against green.
pub(crate) const BANDS: [Band; 6] = [
    Band { limit: 0.01, rgb: [196, 205, 216], label: "to 1%" },
    Band { limit: 0.05, rgb: [128, 178, 222], label: "to 5%" },
    Band { limit: 0.2, rgb: [44, 110, 190], label: "to 20%" },
    Band { limit: 0.5, rgb: [248, 216, 84], label: "to 50%" },
    Band { limit: 1.0, rgb: [240, 140, 30], label: "to 100%" },
    Band { limit: f64::INFINITY, rgb: [190, 16, 40], label: "opens" },
];
pub(crate) const CAPTION: &str = "Grip needed:";
/// The pixels around the legend, and between its entries.
const GAP: i32 = 12;
const SWATCH: u32 = 12;

impl Band {
    /// The place in [`BANDS`] of a piece's load. One that is not listed bears none.
    pub fn number(loads: &[f64], piece: usize) -> usize {
        let load = loads.get(piece).copied().unwrap_or(0.0);
        BANDS.partition_point(|band| band.limit < load)
    }
}

impl Picture {
    /// A picture of a build with each piece in the colour of its load, over a legend. A load of 1
    /// is all that a joint can bear.
    pub fn of_loads(build: &Build, loads: &[f64], geometry: &Geometry, shot: &Shot) -> Picture {
        Picture::of_marked_loads(build, loads, &[], geometry, shot)
    }

    #[doc(hidden)]
    pub fn of_marked_loads(
        build: &Build,
        loads: &[f64],
        strokes: &[Stroke],
        geometry: &Geometry,
        shot: &Shot,
    ) -> Picture {
        let mut scene = Scene::of(build, geometry).with_studs(&build.pieces).marked(strokes);
        // Glass bears loads as well, and would hardly show them.
        scene.instances.iter_mut().for_each(|instance| instance.colour = Colour::default());
        let paint = |piece| light(BANDS[Band::number(loads, piece)].rgb.map(srgb::from_byte));
        scene.paints = (0..build.pieces.len()).map(paint).collect();

        let shot = shot.sized(shot.width, shot.height);
        let mut picture = Picture::blank(shot.width, shot.height);
        let above = shot.sized(shot.width, shot.height - write_legend(&mut picture));
        picture.paste(&render(&scene, &above, true).picture, 0, 0);
        picture.credited(geometry.credit())
    }
}

/// Writes it along the bottom, unless it would take a third of the picture. Gives its height.
fn write_legend(picture: &mut Picture) -> u32 {
    let entries = BANDS.iter().map(|band| (Some(band.rgb), band.label));
    let indent = |rgb: Option<[u8; 3]>| rgb.map_or(0, |_| SWATCH as i32 + GAP / 3);
    let mut laid_out = Vec::new();
    let (mut left, mut top) = (GAP, 0);
    for (rgb, label) in [(None, CAPTION)].into_iter().chain(entries) {
        let width = indent(rgb) + text_width(label);
        if left + width > picture.width() as i32 {
            (left, top) = (GAP, top + LETTER_HEIGHT);
        }
        laid_out.push((rgb, label, left, top));
        left += width + GAP;
    }
    let height = top + LETTER_HEIGHT + GAP;
    let first_row = picture.height() as i32 - height;
    if first_row < 2 * height {
        return 0;
    }
    for (rgb, label, left, top) in laid_out {
        let swatch =
            rgb.and_then(|it| Picture::from_pixels(SWATCH, vec![it; SWATCH.pow(2) as usize]));
        swatch.iter().for_each(|swatch| picture.paste(swatch, left, first_row + top + 2));
        picture.write(label, left + indent(rgb), first_row + top);
    }
    height as u32
}
