//! The ornament that moves no line: the sections of bars, and the colours of glass.

use super::{Designer, Shape, Site};
use crate::tree::{Choices, Spot};
use solus_bricks::Colour;

/// The section of a bar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Profile {
    /// Splayed sides and a flat nose.
    Chamfer,
    /// Concave sides and a flat nose.
    Hollow,
    /// A round shaft on splayed sides.
    Roll,
    /// Convex sides that meet in an edge.
    Keel,
    /// A plain rectangle.
    Square,
}

impl Profile {
    /// Half of its face from the middle outward: shares of half the width, and of the depth.
    pub(crate) fn points(self) -> &'static [(f64, f64)] {
        match self {
            Profile::Chamfer => &[(0.0, 1.0), (0.3, 1.0), (1.0, 0.3)],
            Profile::Hollow => &[(0.0, 1.0), (0.28, 1.0), (0.38, 0.68), (0.62, 0.42), (1.0, 0.3)],
            Profile::Roll => &[(0.0, 1.0), (0.24, 0.96), (0.44, 0.82), (0.5, 0.6), (1.0, 0.3)],
            Profile::Keel => &[(0.0, 1.0), (0.45, 0.84), (0.8, 0.6), (1.0, 0.3)],
            Profile::Square => &[(0.0, 1.0), (1.0, 1.0)],
        }
    }
}

const PROFILES: [(&str, Profile, u32); 5] = [
    ("chamfer", Profile::Chamfer, 3),
    ("hollow", Profile::Hollow, 3),
    ("roll", Profile::Roll, 3),
    ("keel", Profile::Keel, 1),
    ("square", Profile::Square, 0),
];

/// Each glass with a colour that 1 x 1 and 1 x 2 bricks and plates are all made in.
const GLASSES: [(&str, &str); 7] = [
    ("blue", "trans_dark_blue"),
    ("red", "trans_red"),
    ("yellow", "trans_yellow"),
    ("green", "trans_green"),
    ("sky", "trans_light_blue"),
    ("clear", "trans_clear"),
    ("orange", "trans_orange"),
];

/// The glass for `ground`, `accent`, `jewel` and `trim`.
pub(super) type Palette = [&'static str; 4];
const TONES: Palette = ["ground", "accent", "jewel", "trim"];

pub(super) fn palette(choices: &mut Choices) -> Palette {
    let palettes = [
        ("sapphire", ["blue", "red", "yellow", "sky"], 4),
        ("ruby", ["red", "blue", "sky", "yellow"], 2),
        ("sky", ["sky", "blue", "red", "yellow"], 2),
        ("amber", ["yellow", "red", "blue", "green"], 1),
        ("emerald", ["green", "yellow", "red", "blue"], 1),
        ("grisaille", ["clear", "sky", "yellow", "blue"], 0),
    ];
    choices.pick(Spot::new("", "palette"), &palettes)
}

impl Designer<'_> {
    pub(super) fn layer_profile(&mut self, layer: u32) -> Profile {
        self.choices.pick(Spot::new(&format!("layer{layer}"), "profile"), &PROFILES)
    }

    /// A field's bars follow their layer unless they are told otherwise.
    pub(super) fn profile(&mut self, site: &Site) -> Profile {
        let mut options = vec![("layer", self.layer_profile(site.layer), 1)];
        options.extend(PROFILES.map(|(name, profile, _)| (name, profile, 0)));
        self.choices.pick(site.spot("profile"), &options)
    }

    /// The glass of a field, or of its spandrels or eyes.
    pub(super) fn glass(&mut self, site: &Site, leftover: Option<&str>) -> Colour {
        let own = || site.path.trim_end_matches(".foil").to_owned();
        let branch = leftover.map_or_else(own, |name| site.spot(name).into_path());
        let is_light = matches!(site.shape, Shape::Window(..) | Shape::Lancet(_) | Shape::Petal(_));
        let weights = match branch.rsplit('.').next() {
            Some("spandrel") => [0, 0, 0, 1],
            Some("eye") if is_light && !site.path.contains(".petal") => [0, 1, 1, 0],
            Some("eye") => [1, 0, 0, 0],
            Some("hub") => [0, 0, 1, 0],
            Some("middle") => [2, 1, 0, 0],
            Some("petal") if branch.contains('.') => [0, 1, 0, 0],
            Some("" | "light" | "petal") | None => [1, 0, 0, 0],
            Some(_) => [0, 3, u32::from(branch.contains('.')) * 2, 0],
        };
        let tones = (0..4).map(|at| (TONES[at], self.palette[at], weights[at]));
        let options: Vec<_> = tones.chain(GLASSES.map(|(name, _)| (name, name, 0))).collect();
        let glass = self.choices.pick(Spot::new(&branch, "glass"), &options);
        let colour = GLASSES.iter().find(|(name, _)| *name == glass);
        colour.and_then(|(_, colour)| Colour::named(colour)).unwrap_or_default()
    }
}
