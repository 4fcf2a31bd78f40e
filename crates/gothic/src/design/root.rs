//! The choices about a window as a whole.

use super::bays::DIVISIONS;
use super::{Arch, Designer, FieldDraft, Outline, Shape, ornament};
use crate::tree::{ChoiceId, Choices, alternative};
use crate::{Field, Profile};

/// The powers by which the height of the jambs and the width of the bars fall as lights are added.
const HEIGHT_FALLOFF: f64 = 0.4;
const BAR_FALLOFF: f64 = 0.42;
/// The width of a bar on a grid: next to nothing, since faces are still carved between bars.
const GRID_BAR: f64 = 2e-4;
/// A rose gets the detail of a window of this many lights.
const ROSE_RANK: u32 = 8;
/// The most of its height that a fitted arch rises by, and the least that it rises, in widths.
const MOST_RISE_SHARE: f64 = 0.6;
const LEAST_RISE: f64 = 0.55;
/// The least height of its jambs, in widths.
const LEAST_JAMB: f64 = 0.01;

/// How often windows have each number of lights.
const LIGHTS: [(u32, u32); 12] = [
    (1, 3),
    (2, 10),
    (3, 9),
    (4, 13),
    (5, 3),
    (6, 6),
    (7, 1),
    (8, 3),
    (9, 1),
    (10, 0),
    (11, 0),
    (12, 0),
];

/// The first names of paths that only one outline has, so that to set one is to choose it.
const OF_POINTED: [&str; 15] = [
    "lights", "excess", "height", "division", "bays", "drop", "motif", "size", "light", "middle",
    "head", "side", "mesh", "left", "right",
];
const OF_ROSES: [&str; 7] = ["pattern", "top", "petals", "core", "petal", "hub", "circle"];

/// A window's stone and glass.
#[derive(Clone, Debug)]
pub(crate) struct Design {
    pub outline: Outline,
    /// The width and section of the stone around the edge.
    pub frame_width: f64,
    pub frame_profile: Profile,
    pub root: Field,
    /// The number of lights, or 0 in a rose.
    pub lights: u32,
}

/// The grid that a design is for. On a grid, bars are bare centre lines.
#[derive(Clone, Copy)]
pub(crate) struct Grid {
    /// The width of a stud, or 0 for a window in the round that is only to fit a wall.
    pub stud: f64,
    /// The height that the apex must have, if any.
    pub apex: Option<f64>,
}

#[derive(Clone, Copy, PartialEq)]
enum Head {
    Pointed,
    /// The arches within it are round too.
    Round,
    Rose,
}

pub(crate) fn design(mut choices: Choices<'_>, grid: Option<Grid>) -> (Design, Choices<'_>) {
    let choice = |name| ChoiceId::new("", name);
    let allows = |choices: &Choices, lights: u32| {
        DIVISIONS
            .iter()
            .any(|it| it.value.suits(lights) && choices.would_allow("division", it.name))
    };
    let mut outlines = vec![
        alternative("pointed", Head::Pointed, 5),
        alternative("round", Head::Round, 0),
        alternative("rose", Head::Rose, 1),
    ];
    match [&["outline"][..], &OF_POINTED, &OF_ROSES].map(|names| choices.is_any_set(names)) {
        _ if choices.is_given("outline") => {}
        [false, true, _] => outlines.truncate(1),
        [false, false, true] => outlines.retain(|it| it.value == Head::Rose),
        _ => {}
    }
    let head = choices.pick(choice("outline"), &outlines);
    let (is_rose, is_round) = (head == Head::Rose, head == Head::Round);
    let (outline, lights) = if is_rose {
        (Outline::Rose, 0)
    } else {
        let mut counts = LIGHTS.to_vec();
        counts.retain(|&(lights, _)| allows(&choices, lights));
        let lights =
            choices.count(choice("lights"), if counts.is_empty() { &LIGHTS } else { &counts });
        let excess = match is_round {
            true => Arch::ROUND,
            false => choices.number(choice("excess"), 0.85..=1.25, Arch::ROUND..=2.0),
        };
        let height = choices.number(choice("height"), 1.1..=1.5, 0.3..=5.0);
        let arch = Arch::new(1.0, height * (2.0 / f64::from(lights)).powf(HEIGHT_FALLOFF), excess);
        (Outline::Pointed(grid.and_then(|it| it.apex).map_or(arch, |it| fitted(arch, it))), lights)
    };
    let rank = if is_rose { ROSE_RANK } else { lights };
    let inner = choices.number(choice("inner"), 0.045..=0.06, 0.02..=0.1);
    let outer = choices.number(choice("outer"), 1.2..=1.8, 1.0..=3.0);
    let stud = grid.map_or(0.0, |grid| grid.stud);
    let bar = if stud > 0.0 { GRID_BAR } else { inner * (2.0 / f64::from(rank)).powf(BAR_FALLOFF) };
    let margin = bar / 2.0;
    let frame = bar * outer;
    let shape = match outline {
        Outline::Pointed(arch) => Shape::Window(arch, lights),
        Outline::Rose => Shape::Circle(0.5),
    };
    let shape = shape.inset(frame - margin);
    let contour = outline.contour(frame - margin);

    let palette = ornament::palette(&mut choices);
    let mut designer = Designer { choices, stud, palette, is_round };
    let frame_profile = designer.layer_profile(0);
    let root =
        designer.field(FieldDraft { path: String::new(), shape, contour, margin, layer: 1, rank });
    (Design { outline, frame_width: frame, frame_profile, root, lights }, designer.choices)
}

/// The arch with its apex at a height. It is made blunter if its jambs would be too short.
fn fitted(arch: Arch, apex: f64) -> Arch {
    let least = if arch.is_round() { Arch::ROUND } else { LEAST_RISE };
    let rise = (arch.apex().y - arch.spring.y).min(MOST_RISE_SHARE * apex).max(least);
    // An arch of span 1 rises by this much if its radius is the square of that and a quarter.
    Arch::new(1.0, (apex - rise).max(LEAST_JAMB), rise * rise + 0.25)
}
