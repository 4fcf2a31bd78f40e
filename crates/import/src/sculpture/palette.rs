//! The few colours of bricks that a sculpture is built in, and which cell gets which.

use super::Sculpting;
use super::thin::around;
use glam::Vec3;
use rustc_hash::FxHashMap;
use solus_bricks::{Colour, PartSet, Point, Problem, srgb};
use std::collections::BTreeMap;
use std::str::FromStr;

pub(super) type Rgba = [u8; 4];

/// A free palette takes another colour while that lowers the mean unlikeness by this much.
const WORTH: f32 = 1.5e-4;
const MOST_FREE: usize = 16;
/// What it costs a cell to differ from all its neighbours, against the root of its unlikeness.
const COHESION: f32 = 0.22;
const PASSES: usize = 4;
/// The plates that a colour needs, for cells to be tied to their neighbours.
const NEEDED_PLATES: [Point; 3] = [Point::new(1, 1, 1), Point::new(2, 1, 1), Point::new(2, 1, 2)];
/// More shades than this are told apart by five bits a channel.
const MOST_EXACT: usize = 256;

/// The colours that a sculpture may have.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Palette {
    /// As many as are worth having. Voxels keep their own.
    #[default]
    Free,
    /// The best so many.
    Best(usize),
    /// Only these.
    Of(Vec<Colour>),
}

impl FromStr for Palette {
    type Err = Problem;

    /// Reads a number, or the names of colours with commas between them.
    fn from_str(text: &str) -> Result<Palette, Problem> {
        let colour = |name: &str| {
            Colour::named(name.trim()).ok_or_else(|| {
                Problem::new(format!("unknown colour `{name}`"))
                    .suggest(Colour::suggest(name.trim()))
            })
        };
        match text.parse() {
            Ok(0) => Err(Problem::new("a palette has at least one colour")),
            Ok(count) => Ok(Palette::Best(count)),
            Err(_) => text.split(',').map(colour).collect::<Result<_, _>>().map(Palette::Of),
        }
    }
}

/// One value that cells want.
struct Shade {
    rgba: Rgba,
    cells: f32,
    /// For each colour on offer.
    costs: Vec<f32>,
}

fn is_orderable(colour: Colour) -> bool {
    let has = |size: &Point| {
        PartSet::Common.sized(*size).is_some_and(|part| PartSet::Common.offers(part, colour))
    };
    let is_plain = !["pearl", "metallic", "silver", "chrome", "neon", "glitter", "opal"]
        .iter()
        .any(|it| colour.name().contains(it));
    colour.is_current()
        && is_plain
        && NEEDED_PLATES[..if colour.is_glass() { 2 } else { 3 }].iter().all(has)
}

/// The colour of each cell.
pub(super) fn apply(
    cells: &[(Point, Rgba)],
    sculpting: &Sculpting,
    has_specks: bool,
) -> Result<FxHashMap<Point, Colour>, Problem> {
    let offered = match &sculpting.palette {
        Palette::Of(colours) => colours.clone(),
        _ => Colour::all().filter(|&it| is_orderable(it)).collect(),
    };
    if offered.is_empty() || sculpting.palette == Palette::Best(0) {
        return Err(Problem::new("a palette has at least one colour"));
    }
    let (shades, shade_of) = shades(cells, &offered);
    let chosen = match sculpting.palette {
        Palette::Free => choose(&shades, MOST_FREE, WORTH * cells.len() as f32),
        Palette::Best(count) => choose(&shades, count, 0.0),
        Palette::Of(_) => (0..offered.len()).collect(),
    };
    let mut picks = Vec::from_iter(shade_of.iter().map(|&at| nearest(&shades[at], &chosen)));
    if sculpting.dither {
        let mixes = Vec::from_iter(shades.iter().map(|shade| mix(shade, &chosen, &offered)));
        for ((pick, &at), (cell, _)) in picks.iter_mut().zip(&shade_of).zip(cells) {
            let (other, share) = mixes[at];
            *pick = if threshold(*cell) < share { other } else { *pick };
        }
    } else if has_specks && chosen.len() > 1 {
        despeckle(cells, &mut picks, |cell, pick| shades[shade_of[cell]].costs[pick].sqrt());
    }
    Ok(cells.iter().zip(picks).map(|(&(cell, _), pick)| (cell, offered[pick])).collect())
}

/// The different values, and which each cell has.
fn shades(cells: &[(Point, Rgba)], offered: &[Colour]) -> (Vec<Shade>, Vec<usize>) {
    let exact = rustc_hash::FxHashSet::from_iter(cells.iter().map(|&(_, rgba)| rgba));
    let key =
        |rgba: Rgba| if exact.len() > MOST_EXACT { rgba.map(|it| it & !7 | it >> 5) } else { rgba };
    let mut numbers = BTreeMap::new();
    let mut shades: Vec<Shade> = Vec::new();
    let number = |&(_, rgba): &(Point, Rgba)| {
        let at =
            *numbers.entry(key(rgba)).or_insert_with_key(|&rgba @ [red, green, blue, opacity]| {
                let mut costs = Colour::unlikenesses([red, green, blue], offered);
                // Glass for stone, or stone for glass, is worse than any wrong hue.
                costs
                    .iter_mut()
                    .zip(offered)
                    .filter(|(_, it)| it.is_glass() != Colour::is_glass_opacity(opacity))
                    .for_each(|(cost, _)| *cost += 1.0);
                shades.push(Shade { rgba, cells: 0.0, costs });
                shades.len() - 1
            });
        shades[at].cells += 1.0;
        at
    };
    let shade_of = cells.iter().map(number).collect();
    (shades, shade_of)
}

fn nearest(shade: &Shade, chosen: &[usize]) -> usize {
    chosen.iter().copied().min_by(|&a, &b| shade.costs[a].total_cmp(&shade.costs[b])).unwrap_or(0)
}

/// Adds the colour that helps most, while that saves more than `worth`. After each, every earlier
/// one is chosen anew, since the first was a compromise.
fn choose(shades: &[Shade], most: usize, worth: f32) -> Vec<usize> {
    let offered = shades.first().map_or(0, |shade| shade.costs.len());
    let best_with = |others: &[usize]| {
        let so_far = Vec::from_iter(
            shades
                .iter()
                .map(|it| others.iter().map(|&at| it.costs[at]).fold(f32::INFINITY, f32::min)),
        );
        let total = |new: usize| {
            shades
                .iter()
                .zip(&so_far)
                .map(|(it, cost)| it.cells * cost.min(it.costs[new]))
                .sum::<f32>()
        };
        (0..offered)
            .map(|new| (total(new), new))
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .unwrap_or_default()
    };
    let (mut chosen, mut cost) = (Vec::new(), f32::INFINITY);
    while chosen.len() < most.min(offered) {
        let mut more = [&chosen[..], &[best_with(&chosen).1]].concat();
        let mut lower = cost;
        for _ in 0..more.len() {
            more.remove(0);
            let (total, new) = best_with(&more);
            more.push(new);
            lower = total;
        }
        if cost - lower <= worth {
            break;
        }
        (chosen, cost) = (more, lower);
    }
    chosen
}

/// The colour to mix with a shade's nearest, and its share. Colours far apart would show as dots.
fn mix(shade: &Shade, chosen: &[usize], offered: &[Colour]) -> (usize, f32) {
    let value = |[rgb @ .., _]: Rgba| Vec3::from_array(rgb.map(srgb::from_byte));
    let own = nearest(shade, chosen);
    let (base, wanted) = (value(offered[own].rgba()), value(shade.rgba));
    let mixed = |other: usize| {
        let step = value(offered[other].rgba()) - base;
        let share =
            ((wanted - base).dot(step) / step.length_squared().max(f32::EPSILON)).clamp(0.0, 0.5);
        (
            (base + step * share - wanted).length_squared() + 0.1 * share * step.length_squared(),
            other,
            share,
        )
    };
    let alike = chosen
        .iter()
        .copied()
        .filter(|&other| offered[other].is_glass() == offered[own].is_glass());
    alike
        .map(mixed)
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map_or((own, 0.0), |(_, other, share)| (other, share))
}

/// An even spread from 0 to 1 on a surface of any slope: Martin Roberts's sequence for three dimensions.
fn threshold(Point { x, y, z }: Point) -> f32 {
    (0.819_172_51 * f64::from(x) + 0.671_043_61 * f64::from(y) + 0.549_700_48 * f64::from(z))
        .fract() as f32
}

/// Lets each cell in turn take the colour that suits both it and its neighbours best.
fn despeckle(cells: &[(Point, Rgba)], picks: &mut [usize], cost: impl Fn(usize, usize) -> f32) {
    let numbers = FxHashMap::from_iter(cells.iter().map(|&(cell, _)| cell).zip(0_u32..));
    let others = |&(cell, _): &(Point, Rgba)| {
        Vec::from_iter(
            around(cell, Point::new(1, 1, 1))
                .filter(|&it| it != cell)
                .filter_map(|it| numbers.get(&it).copied()),
        )
    };
    let neighbours = Vec::from_iter(cells.iter().map(others));
    for _ in 0..PASSES {
        for (cell, near) in neighbours.iter().enumerate() {
            if near.iter().all(|&other| picks[other as usize] == picks[cell]) {
                continue;
            }
            let total = |pick: usize| {
                let differing = near.iter().filter(|&&other| picks[other as usize] != pick).count();
                cost(cell, pick) + COHESION * differing as f32 / near.len() as f32
            };
            // Only a colour that a neighbour has is on offer, so no speck is left.
            let offers = near.iter().map(|&other| picks[other as usize]);
            picks[cell] = offers
                .min_by(|&a, &b| total(a).total_cmp(&total(b)).then(a.cmp(&b)))
                .unwrap_or(picks[cell]);
        }
    }
}
