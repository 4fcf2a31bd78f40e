//! The choices about a window as a whole.

use super::bays::DIVISIONS;
use super::{Arch, Designer, Outline, Profile, Shape, Site, ornament};
use crate::Field;
use crate::tree::{Choices, Spot};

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

/// A window's stone and glass.
#[derive(Clone, Debug)]
pub(crate) struct Design {
    pub outline: Outline,
    /// The width and section of the stone around the edge.
    pub frame: (f64, Profile),
    pub root: Field,
    /// The number of lights, or 0 in a rose.
    pub lights: u32,
}

/// The grid that a design is for. On a grid, bars are bare centre lines.
#[derive(Clone, Copy)]
pub(crate) struct Grid {
    /// The width of a stud.
    pub stud: f64,
    /// The height that the apex must have, if any.
    pub apex: Option<f64>,
}

pub(crate) fn design(mut choices: Choices<'_>, grid: Option<Grid>) -> (Design, Choices<'_>) {
    let spot = |name| Spot::new("", name);
    let allows = |choices: &Choices, lights: u32| {
        DIVISIONS.iter().any(|it| it.1.suits(lights) && choices.would_allow("division", it.0))
    };
    let is_rose = choices.pick(spot("outline"), &[("pointed", false, 5), ("rose", true, 1)]);
    let (outline, lights) = if is_rose {
        (Outline::Rose, 0)
    } else {
        let mut counts = LIGHTS.to_vec();
        counts.retain(|&(lights, _)| allows(&choices, lights));
        let lights =
            choices.count(spot("lights"), if counts.is_empty() { &LIGHTS } else { &counts });
        let excess = choices.number(spot("excess"), 0.85..=1.25, 0.5..=2.0);
        let height = choices.number(spot("height"), 1.1..=1.5, 0.3..=5.0);
        let arch = Arch::new(1.0, height * (2.0 / f64::from(lights)).powf(0.4), excess);
        (Outline::Pointed(grid.and_then(|it| it.apex).map_or(arch, |it| fitted(arch, it))), lights)
    };
    let rank = if is_rose { 8 } else { lights };
    let inner = choices.number(spot("inner"), 0.045..=0.06, 0.02..=0.1);
    let outer = choices.number(spot("outer"), 1.2..=1.8, 1.0..=3.0);
    let bar = if grid.is_some() { 2e-4 } else { inner * (2.0 / f64::from(rank)).powf(0.42) };
    let (margin, frame) = (bar / 2.0, bar * outer);
    let shape = match outline {
        Outline::Pointed(arch) => Shape::Window(arch, lights),
        Outline::Rose => Shape::Circle(0.5),
    };
    let (shape, contour) = (shape.inset(frame - margin), outline.contour(frame - margin));

    let palette = ornament::palette(&mut choices);
    let mut designer = Designer { choices, stud: grid.map_or(0.0, |grid| grid.stud), palette };
    let frame = (frame, designer.layer_profile(0));
    let root = designer.field(Site { path: String::new(), shape, contour, margin, layer: 1, rank });
    (Design { outline, frame, root, lights }, designer.choices)
}

/// The arch with its apex at a height. It is made blunter if its jambs would be too short.
fn fitted(arch: Arch, apex: f64) -> Arch {
    let rise = (arch.apex().y - arch.spring.y).min(0.6 * apex).max(0.5);
    Arch::new(1.0, (apex - rise).max(0.01), rise * rise + 0.25)
}
