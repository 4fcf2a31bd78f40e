//! The colours of bricks that sRGB values get.

use solus_base::Colour;
use solus_parts::PartSet;

/// The hue in degrees, and how far the channels lie apart.
fn hue_and_spread(rgb: [u8; 3]) -> (f64, f64) {
    let [red, green, blue] = rgb.map(f64::from);
    let hue = (3_f64.sqrt() * (green - blue)).atan2(2.0 * red - green - blue).to_degrees();
    (hue, red.max(green).max(blue) - red.min(green).min(blue))
}

fn rgb(colour: Colour) -> [u8; 3] {
    let [rgb @ .., _] = colour.rgba();
    rgb
}

#[test]
fn named_colours_get_a_brick_that_one_would_pick() {
    for line in include_str!("picks.txt").lines().filter(|line| !line.starts_with('#')) {
        let words = Vec::from_iter(line.split(' '));
        let [_, rgb @ ..] = u32::from_str_radix(words[0], 16).unwrap().to_be_bytes();
        let brick = PartSet::Common.nearest_opaque(rgb).name();
        assert!(words[2..].contains(&brick), "{brick} for {line}");
    }
}

#[test]
fn a_colour_with_a_clear_hue_keeps_it() {
    let levels = || (0..=255).step_by(51);
    for value in levels().flat_map(|r| levels().flat_map(move |g| levels().map(move |b| [r, g, b])))
    {
        let (hue, spread) = hue_and_spread(value);
        if spread > 100.0 {
            let brick = PartSet::Common.nearest_opaque(value);
            let (own_hue, own_spread) = hue_and_spread(rgb(brick));
            let turn = 180.0 - ((hue - own_hue).abs() - 180.0).abs();
            assert!(own_spread > 25.0 && turn < 60.0, "{brick} for {value:?}");
        }
    }
}

#[test]
fn every_colour_of_bricks_is_nearest_to_itself() {
    for colour in Colour::all() {
        assert_eq!(Colour::nearest(rgb(colour), Colour::all()).map(rgb), Some(rgb(colour)));
        if colour.is_current() && PartSet::Common.fills_with(colour) {
            let nearest =
                if colour.is_glass() { PartSet::nearest_glass } else { PartSet::nearest_opaque };
            assert_eq!(nearest(PartSet::Common, rgb(colour)), colour);
        }
    }
}

#[test]
fn glass_keeps_its_tint() {
    for (value, name) in [
        ([0, 0, 255], "trans_dark_blue"),
        ([153, 204, 255], "trans_light_blue"),
        ([0, 255, 0], "trans_green"),
        ([255, 255, 0], "trans_yellow"),
        ([255, 51, 51], "trans_red"),
        ([153, 0, 255], "trans_purple"),
        ([238, 238, 238], "trans_clear"),
        ([17, 17, 17], "trans_black"),
    ] {
        assert_eq!(PartSet::Common.nearest_glass(value).name(), name);
    }
}
