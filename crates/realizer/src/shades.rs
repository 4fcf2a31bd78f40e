//! The real colour that looks most like a given one.

use crate::PartSet;
use solus_bricks::Colour;

/// LDraw tints black blue so that its edges show on a screen; the plastic is neutral.
const BLACK: [u8; 3] = [33; 3];

/// The opaque colour nearest to an sRGB value, among those that the basic parts are made in
/// today and that parts lists can name.
pub(crate) fn nearest_opaque(rgb: [u8; 3]) -> Colour {
    let listed = |colour: &Colour| colour.is_current() && is_opaque(*colour);
    let choices = Colour::all().filter(listed).filter(|&c| PartSet::Common.fills_with(c));
    nearest(rgb, choices).unwrap_or_default()
}

/// The colour itself if the set can fill any shape with it, or else the nearest that it can.
pub(crate) fn buildable(colour: Colour, parts: PartSet) -> Colour {
    let [red, green, blue, _] = colour.rgba();
    if parts.fills_with(colour) {
        colour
    } else if is_opaque(colour) {
        nearest_opaque([red, green, blue])
    } else {
        let choices = Colour::all().filter(|&other| !is_opaque(other) && parts.fills_with(other));
        nearest([red, green, blue], choices).unwrap_or_default()
    }
}

pub(crate) fn is_opaque(colour: Colour) -> bool {
    colour.rgba()[3] == u8::MAX
}

fn nearest(rgb: [u8; 3], choices: impl Iterator<Item = Colour>) -> Option<Colour> {
    let distance = |colour: &Colour| {
        let [red, green, blue, _] = colour.rgba();
        let seen = if colour.name() == "black" { BLACK } else { [red, green, blue] };
        // Rounding hides the last digits of `powf`, which differ between platforms.
        (difference(oklab(rgb), oklab(seen)) * 1e9) as u64
    };
    choices.min_by_key(distance)
}

/// How far the second colour is from the first. A wrong hue counts more than lightness: plastic is
/// duller than a screen, and a vivid blue should still become blue, not a vivid violet.
fn difference([l1, a1, b1]: [f64; 3], [l2, a2, b2]: [f64; 3]) -> f64 {
    let chroma = (a1.hypot(b1) - a2.hypot(b2)).powi(2);
    let hue = (a1 - a2).powi(2) + (b1 - b2).powi(2) - chroma;
    // Any tint shows on what should be grey.
    let greyness = 1.0 / (1.0 + (a1.hypot(b1) / 0.03).powi(2));
    0.5 * (l1 - l2).powi(2) + (1.5 + 20.0 * greyness) * chroma + 6.0 * hue
}

/// Björn Ottosson's Oklab, in which equal distances look about equally different.
fn oklab(rgb: [u8; 3]) -> [f64; 3] {
    let linear = rgb.map(|value| match f64::from(value) / 255.0 {
        dark if dark <= 0.04045 => dark / 12.92,
        light => ((light + 0.055) / 1.055).powf(2.4),
    });
    let times = |matrix: [[f64; 3]; 3], v: [f64; 3]| {
        matrix.map(|row| row[0] * v[0] + row[1] * v[1] + row[2] * v[2])
    };
    let to_cones = [
        [0.412_221_47, 0.536_332_54, 0.051_445_99],
        [0.211_903_50, 0.680_699_55, 0.107_396_96],
        [0.088_302_46, 0.281_718_84, 0.629_978_70],
    ];
    let to_lab = [
        [0.210_454_26, 0.793_617_79, -0.004_072_05],
        [1.977_998_50, -2.428_592_21, 0.450_593_71],
        [0.025_904_04, 0.782_771_77, -0.808_675_77],
    ];
    times(to_lab, times(to_cones, linear).map(f64::cbrt))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plain_colours_keep_their_names() {
        for (rgb, name) in [
            ([200, 0, 0], "red"),
            ([255, 0, 0], "red"),
            ([0, 0, 255], "blue"),
            ([0, 0, 187], "blue"),
            ([255, 255, 255], "white"),
            ([0, 0, 0], "black"),
            ([0, 130, 40], "green"),
            ([150, 150, 150], "light_bluish_grey"),
            ([255, 205, 0], "yellow"),
        ] {
            assert_eq!(nearest_opaque(rgb).name(), name);
        }
    }

    #[test]
    fn greys_stay_untinted() {
        for name in (0..=255).map(|level| nearest_opaque([level; 3]).name()) {
            assert!(["black", "white"].contains(&name) || name.ends_with("grey"), "{name}");
        }
    }

    #[test]
    fn a_substitute_can_be_built_and_is_as_clear_as_the_original() {
        for colour in Colour::all() {
            let substitute = buildable(colour, PartSet::Common);
            assert!(PartSet::Common.fills_with(substitute));
            assert_eq!(is_opaque(substitute), is_opaque(colour));
        }
    }
}
