//! The real colour that looks most like a given one.

use crate::PartSet;
use solus_bricks::Colour;

/// The opaque colour nearest to an sRGB value, among those that the basic parts are made in
/// today and that parts lists can name.
pub(crate) fn nearest_opaque(rgb: [u8; 3]) -> Colour {
    let listed = |colour: &Colour| colour.is_current() && is_opaque(*colour);
    let choices = Colour::all().filter(listed).filter(|&c| PartSet::Common.fills_with(c));
    Colour::nearest(rgb, choices).unwrap_or_default()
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
        Colour::nearest([red, green, blue], choices).unwrap_or_default()
    }
}

pub(crate) fn is_opaque(colour: Colour) -> bool {
    colour.rgba()[3] == u8::MAX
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
