//! Finds another colour for a roof whose slopes, or a floor whose tiles, are not made in its own.

use super::fittings::Fitting;
use super::profile::Profile;
use super::stretches::Stretches;
use super::{rows, slopes};
use crate::blueprint::{Blueprint, Fill};
use crate::substitutes::Substitute;
use solus_bricks::{Bounds, Colour, PartSet, Point, Side, Sketch, UnionFind};
use std::collections::{BTreeMap, BTreeSet, HashMap};

const PARTS: PartSet = PartSet::Common;

/// The colour of the shaped parts of each fill, where that is not the fill's own.
#[derive(Default)]
pub(super) struct ShapedColours(HashMap<Fill, Colour>);

impl ShapedColours {
    pub fn of(&self, fill: Fill) -> Fill {
        Fill { colour: self.0.get(&fill).copied().unwrap_or(fill.colour), ..fill }
    }
}

/// The shaped parts that one group has in one colour.
#[derive(Default)]
struct Shaped {
    fittings: Vec<Fitting>,
    /// Those that it has as a sloped figure. A figure is fitted one stud at a time.
    figure_profiles: BTreeSet<Profile>,
}

/// Groups of one colour that must stay so, by their numbers.
struct Whole<'a> {
    asked: Colour,
    members: Vec<(u16, &'a Shaped)>,
}

/// Picks the colours for the `placed` fittings and for the sloped figures. The plain cells of a
/// roof change with its slopes.
pub(super) fn settle(
    blueprint: &mut Blueprint,
    sketch: &Sketch,
    placed: &[(Fill, Fitting)],
    is_sloped: &[bool],
) -> ShapedColours {
    let mut colours = ShapedColours::default();
    for (&asked, groups) in &by_colour(blueprint, sketch, placed, is_sloped) {
        let all =
            Whole { asked, members: groups.iter().map(|(&number, it)| (number, it)).collect() };
        if PARTS.fills_with(asked) && all.lacking(asked, false).is_none() {
            continue;
        }
        for whole in all.split(sketch) {
            let cells = whole.cells(blueprint, sketch);
            let lacking = |colour| whole.lacking(colour, !cells.is_empty());
            let Some(part) = lacking(asked) else { continue };
            // Glass that is cut to an arch had better keep its steps than turn opaque.
            let is_glazing = !asked.is_opaque() && whole.is_of_figures();
            let will_do = |it: Colour| !(is_glazing && it.is_opaque()) && lacking(it).is_none();
            let built = PARTS.substitute(asked, will_do).unwrap_or(PARTS.buildable(asked));
            if built == asked {
                continue;
            }
            let groups = whole.members.iter().map(|&(group, _)| group);
            colours.0.extend(groups.clone().map(|group| (Fill { colour: asked, group }, built)));
            let substitute = Substitute { asked, built, lacking: part.to_owned() };
            blueprint.substitutes.add(substitute, groups.map(usize::from));
            if !whole.is_bonded(blueprint, &cells) {
                for cell in cells {
                    blueprint.set(cell, blueprint.get(cell).map(|it| Fill { colour: built, ..it }));
                }
            }
        }
    }
    colours
}

fn by_colour(
    blueprint: &Blueprint,
    sketch: &Sketch,
    placed: &[(Fill, Fitting)],
    is_sloped: &[bool],
) -> BTreeMap<Colour, BTreeMap<u16, Shaped>> {
    let mut all: BTreeMap<Colour, BTreeMap<u16, Shaped>> = BTreeMap::new();
    for &(Fill { colour, group }, fitting) in placed {
        all.entry(colour).or_default().entry(group).or_default().fittings.push(fitting);
    }
    let mut known = HashMap::new();
    let mut is_poor = |colour: Colour| {
        let is_poor = || !PARTS.fills_with(colour) || !slopes::has_all(colour);
        *known.entry(colour).or_insert_with(is_poor)
    };
    // Fitting a figure takes time, so it is tried only where a colour could be at fault.
    let figures = sketch.groups.iter().zip(is_sloped).filter(|(_, is_sloped)| **is_sloped);
    let mut figure_colours = figures.flat_map(|(group, _)| {
        let blocks = group.figure.iter().flat_map(|figure| figure.blocks(group.position));
        blocks.map(|(_, own)| own.unwrap_or(group.colour))
    });
    if figure_colours.any(&mut is_poor) {
        for (Fill { colour, group }, fitting) in slopes::needed(blueprint, is_sloped, &mut is_poor)
        {
            let shaped = all.entry(colour).or_default().entry(group).or_default();
            shaped.fittings.push(fitting);
            shaped.figure_profiles.insert(fitting.profile);
        }
    }
    all
}

impl<'a> Whole<'a> {
    /// A part that it would need in this colour, and that is not made in it.
    fn lacking(&self, colour: Colour, has_plain_cells: bool) -> Option<&'static str> {
        if has_plain_cells && !PARTS.fills_with(colour) {
            return PARTS.sized(Point::new(1, 1, 1)).map(|plate| plate.number);
        }
        let placed = Vec::from_iter(self.members.iter().flat_map(|&(group, shaped)| {
            shaped.fittings.iter().map(move |&fitting| (Fill { colour, group }, fitting))
        }));
        let of_figures = self.members.iter().flat_map(|(_, shaped)| &shaped.figure_profiles);
        let unfitted = (BTreeSet::from_iter(of_figures.copied()).into_iter())
            .find(|&profile| !Stretches::new(profile, colour, PARTS).fill_any_row());
        let profile = unfitted.or_else(|| {
            let joined = rows::join(placed, PARTS);
            joined.lacking.or(joined.sliced)
        })?;
        let shortest_first = profile.parts().iter().rev().map(|row_part| row_part.part.number);
        let numbers = shortest_first.chain(profile.tip().map(|tip| tip.number));
        numbers.min_by_key(|number| PARTS.mould(number, colour).is_some())
    }

    fn is_of_figures(&self) -> bool {
        self.members.iter().all(|(_, shaped)| !shaped.figure_profiles.is_empty())
    }

    /// Its groups in sets that touch, such as two roofs that cross.
    fn split(&self, sketch: &Sketch) -> Vec<Whole<'a>> {
        let boxes =
            self.members.iter().map(|&(group, _)| sketch.groups[usize::from(group)].bounds());
        let mut boxes: Vec<(Bounds, usize)> = boxes.zip(0..).collect();
        boxes.sort_by_key(|(bounds, _)| bounds.low.x);
        let mut sets = UnionFind::new(boxes.len());
        for (index, &(Bounds { low, high }, member)) in boxes.iter().enumerate() {
            let around =
                Bounds { low: low - Point::new(1, 1, 1), high: high + Point::new(1, 1, 1) };
            let near = boxes[index..].iter().take_while(|(other, _)| other.low.x < around.high.x);
            for &(_, other) in near.filter(|(other, _)| other.intersection(around).is_some()) {
                sets.union(member, other);
            }
        }
        let (set_of, count) = sets.numbered();
        let mut wholes =
            Vec::from_iter((0..count).map(|_| Whole { asked: self.asked, members: Vec::new() }));
        self.members.iter().zip(set_of).for_each(|(&member, set)| wholes[set].members.push(member));
        wholes
    }

    /// Its plain cells.
    fn cells(&self, blueprint: &Blueprint, sketch: &Sketch) -> Vec<Point> {
        let of_member = |&(group, _): &(u16, &Shaped)| {
            let own = Some(Fill { colour: self.asked, group });
            let cells = sketch.groups[usize::from(group)].bounds().cells();
            cells.filter(move |&cell| blueprint.get(cell) == own)
        };
        self.members.iter().flat_map(of_member).collect()
    }

    /// Whether a piece could span from its cells to another group's. That may be all that joins
    /// them, and it takes one colour.
    fn is_bonded(&self, blueprint: &Blueprint, cells: &[Point]) -> bool {
        let is_member =
            |group| self.members.binary_search_by_key(&group, |member| member.0).is_ok();
        let beside = cells.iter().flat_map(|&cell| Side::ALL.map(|side| cell + side.step()));
        (beside.filter_map(|cell| blueprint.get(cell)))
            .any(|fill| fill.colour == self.asked && !is_member(fill.group))
    }
}
