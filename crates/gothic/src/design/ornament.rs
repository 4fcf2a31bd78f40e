//! The ornament that moves no line: the sections of bars, and the colours of glass.

use super::{Designer, FieldDraft, Shape};
use crate::tree::{Alternative, ChoiceId, Choices, Other, alternative};
use crate::{Profile, Section, Setting, Tree};
use solus_bricks::{Colour, Problem};

const PROFILES: [Alternative<Profile>; 8] = [
    alternative("chamfer", Profile::Chamfer, 3),
    alternative("hollow", Profile::Hollow, 3),
    alternative("roll", Profile::Roll, 3),
    alternative("keel", Profile::Keel, 1),
    alternative("square", Profile::Square, 0),
    drawn(
        "round",
        &[(0.0, 1.0), (0.31, 0.95), (0.59, 0.81), (0.81, 0.59), (0.95, 0.31), (1.0, 0.08)],
    ),
    drawn("hexagon", &[(0.0, 1.0), (0.5, 1.0), (1.0, 0.08)]),
    drawn("star", &[(0.0, 1.0), (0.29, 0.71), (0.7, 0.71), (0.72, 0.29), (1.0, 0.08)]),
];

const fn drawn(name: &'static str, points: &[(f64, f64)]) -> Alternative<Profile> {
    alternative(name, Profile::Drawn(Section::of(points)), 0)
}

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
        alternative("sapphire", ["blue", "red", "yellow", "sky"], 4),
        alternative("ruby", ["red", "blue", "sky", "yellow"], 2),
        alternative("sky", ["sky", "blue", "red", "yellow"], 2),
        alternative("amber", ["yellow", "red", "blue", "green"], 1),
        alternative("emerald", ["green", "yellow", "red", "blue"], 1),
        alternative("grisaille", ["clear", "sky", "yellow", "blue"], 0),
    ];
    choices.pick(ChoiceId::new("", "palette"), &palettes)
}

impl Designer<'_> {
    pub(super) fn layer_profile(&mut self, layer: u32) -> Profile {
        self.pick_profile(ChoiceId::new(&format!("layer{layer}"), "profile"), &PROFILES)
    }

    /// A field's bars follow their layer unless they are told otherwise.
    pub(super) fn profile(&mut self, draft: &FieldDraft) -> Profile {
        let mut options = vec![alternative("layer", self.layer_profile(draft.layer), 1)];
        options.extend(PROFILES.map(|profile| Alternative { weight: 0, ..profile }));
        self.pick_profile(draft.choice("profile"), &options)
    }

    fn pick_profile(&mut self, choice: ChoiceId, options: &[Alternative<Profile>]) -> Profile {
        let drawn = |text: String| Section::parse(&text).map_or(Profile::Square, Profile::Drawn);
        self.choices.pick_or(choice, options, Other::Section).unwrap_or_else(drawn)
    }

    /// The glass of a field, or of its spandrels or eyes.
    pub(super) fn glass(&mut self, draft: &FieldDraft, leftover: Option<&str>) -> Colour {
        let own = || draft.path.trim_end_matches(".foil").to_owned();
        let branch = leftover.map_or_else(own, |name| draft.choice(name).into_path());
        let is_light =
            matches!(draft.shape, Shape::Window(..) | Shape::Lancet(_) | Shape::Petal(_));
        let weights = match branch.rsplit('.').next() {
            Some("spandrel") => [0, 0, 0, 1],
            Some("eye") if is_light && !draft.path.contains(".petal") => [0, 1, 1, 0],
            Some("eye") => [1, 0, 0, 0],
            Some("hub") => [0, 0, 1, 0],
            Some("middle") => [2, 1, 0, 0],
            Some("petal") if branch.contains('.') => [0, 1, 0, 0],
            Some("" | "light" | "left" | "right" | "petal") | None => [1, 0, 0, 0],
            Some(_) => [0, 3, u32::from(branch.contains('.')) * 2, 0],
        };
        pick_glass(&mut self.choices, self.palette, &branch, weights)
    }
}

/// The glass of a window that has no tracery.
#[derive(Clone, Copy)]
pub(crate) struct Glazing {
    pub light: Colour,
    pub head: Colour,
}

impl Glazing {
    /// What the same tree and settings would give the lights and the head of a window with tracery.
    pub fn new(tree: &Tree, settings: &[Setting]) -> Result<Glazing, Problem> {
        let mut choices = Choices::new(tree, settings);
        let palette = palette(&mut choices);
        let light = pick_glass(&mut choices, palette, "light", [1, 0, 0, 0]);
        let head = pick_glass(&mut choices, palette, "head", [0, 1, 0, 0]);
        choices.check_shared_settings()?;
        Ok(Glazing { light, head })
    }
}

/// `weights` are those of the palette's tones.
fn pick_glass(choices: &mut Choices, palette: Palette, branch: &str, weights: [u32; 4]) -> Colour {
    let tones = (0..4).map(|at| alternative(TONES[at], palette[at], weights[at]));
    let options: Vec<_> =
        tones.chain(GLASSES.map(|(name, _)| alternative(name, name, 0))).collect();
    let glass = choices.pick(ChoiceId::new(branch, "glass"), &options);
    let colour = GLASSES.iter().find(|(name, _)| *name == glass);
    colour.and_then(|(_, colour)| Colour::named(colour)).unwrap_or_default()
}
