//! The real colour that looks most like a given one.

use crate::part::Part;
use crate::part_set::PartSet;
use solus_base::Colour;

impl PartSet {
    /// The opaque colour nearest to an sRGB value, among those in production that the set can
    /// fill any shape with.
    pub fn nearest_opaque(self, rgb: [u8; 3]) -> Colour {
        let is_choice = |&it: &Colour| it.is_current() && it.is_opaque() && self.fills_with(it);
        Colour::nearest(rgb, Colour::all().filter(is_choice)).unwrap_or_default()
    }

    /// The same among the colours of glass.
    pub fn nearest_glass(self, rgb: [u8; 3]) -> Colour {
        let is_choice = |&it: &Colour| it.is_current() && it.is_glass() && self.fills_with(it);
        Colour::nearest(rgb, Colour::all().filter(is_choice)).unwrap_or_default()
    }

    /// The colour itself if the set can fill any shape with it, or else the nearest that it can.
    pub fn buildable(self, colour: Colour) -> Colour {
        let [red, green, blue, _] = colour.rgba();
        if self.fills_with(colour) {
            colour
        } else if colour.is_opaque() {
            self.nearest_opaque([red, green, blue])
        } else {
            let choices = Colour::all().filter(|&it| !it.is_opaque() && self.fills_with(it));
            Colour::nearest([red, green, blue], choices).unwrap_or_default()
        }
    }

    /// The colour nearest to `asked` of those that will do. One that is as clear or as opaque comes
    /// first, and then one that is in production.
    pub fn substitute(self, asked: Colour, will_do: impl Fn(Colour) -> bool) -> Option<Colour> {
        // What plain bricks of that colour become, so that the two match where they can.
        let plain = self.buildable(asked);
        if will_do(plain) {
            return Some(plain);
        }
        let [red, green, blue, _] = asked.rgba();
        let rank = |it: &Colour| (it.is_opaque() != asked.is_opaque(), !it.is_current());
        let mut left = Vec::from_iter(Colour::all());
        loop {
            let first = left.iter().map(rank).min()?;
            let choices = left.iter().filter(|it| rank(it) == first).copied();
            let nearest = Colour::nearest([red, green, blue], choices)?;
            if will_do(nearest) {
                return Some(nearest);
            }
            left.retain(|&it| it != nearest);
        }
    }
}

impl Part {
    /// The colour itself, or the nearest that a leaf or other shaped part is listed as made in.
    pub fn made_colour(&self, colour: Colour) -> Colour {
        let [red, green, blue, _] = colour.rgba();
        if self.plain_size.is_some() || self.colours.contains(&colour) {
            return colour;
        }
        Colour::nearest([red, green, blue], self.colours.iter().copied()).unwrap_or(colour)
    }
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
            assert_eq!(PartSet::Common.nearest_opaque(rgb).name(), name);
        }
    }

    #[test]
    fn greys_stay_untinted() {
        for name in (0..=255).map(|level| PartSet::Common.nearest_opaque([level; 3]).name()) {
            assert!(["black", "white"].contains(&name) || name.ends_with("grey"), "{name}");
        }
    }

    #[test]
    fn a_substitute_can_be_built_and_is_as_clear_as_the_original() {
        for colour in Colour::all() {
            let substitute = PartSet::Common.buildable(colour);
            assert!(PartSet::Common.fills_with(substitute));
            assert_eq!(substitute.is_opaque(), colour.is_opaque());
        }
    }
}
