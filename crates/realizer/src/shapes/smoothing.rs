//! Finishes a mesh with slopes, curved slopes and tiles, wherever they come nearer to it than its cells do.
//!
//! Each part is tried at each step of the surface, and scored by the grains that it gets right. The best go first.

mod forms;

use super::fittings::Fitting;
use super::forms::Placed;
use super::profile::Profile;
use super::rows;
use super::stretches::Stretches;
use crate::Options;
use crate::blueprint::{Blueprint, Exchange, Fill, Fixture};
use crate::cells::UP;
use forms::{Form, Part};
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::{Colour, PLATE_LDU, PartSet, Point, STUD_LDU, Side};
use solus_import::Occupancy;
use std::cmp::Reverse;

/// For each of its cells, a part has to put this many more grains right than it puts wrong. With
/// less, steep sides get a part in every groove.
const LEAST_GAIN: f64 = 1.5;
/// What a stud adds to a surface, as a share of a cell.
const STUD: f64 = 0.14;
const STUD_MM: f64 = 8.0;

/// A form at a place, with the cells that it would clear besides its own.
struct Offer<'a> {
    form: &'a Form,
    low: Point,
    cleared: Vec<Point>,
    gain: i32,
}

struct Finisher<'a> {
    blueprint: &'a mut Blueprint,
    occupancy: &'a Occupancy,
    options: &'a Options,
    masks: FxHashMap<Point, [u32; 2]>,
    /// The cells that parts have or have cleared.
    taken: FxHashSet<Point>,
    /// The plain cells that a part stands on or hangs from.
    anchors: FxHashSet<Point>,
    fittings: Vec<(Fill, Fitting)>,
    /// What each fitting replaces, by its lowest corner.
    replaced: FxHashMap<Point, Vec<(Point, Fill)>>,
    is_made: FxHashMap<(Profile, Colour), bool>,
}

pub(crate) fn finish(blueprint: &mut Blueprint, options: &Options) {
    let Some(occupancy) = blueprint.occupancy.clone() else { return };
    let mut finisher = Finisher {
        blueprint,
        occupancy: &occupancy,
        options,
        masks: FxHashMap::default(),
        taken: FxHashSet::default(),
        anchors: FxHashSet::default(),
        fittings: Vec::new(),
        replaced: FxHashMap::default(),
        is_made: FxHashMap::default(),
    };
    let forms = forms::all();
    let mut offers = finisher.offers(&forms);
    offers.sort_by_key(|offer| Reverse(offer.gain));
    offers.iter().for_each(|offer| finisher.accept(offer));
    finisher.tile_tops();

    let Finisher { blueprint, fittings, mut replaced, .. } = finisher;
    for mut fixture in rows::join(fittings, options.parts).fixtures {
        let own =
            Vec::from_iter(fixture.bounds.cells().filter_map(|it| replaced.remove(&it)).flatten());
        // The stud on the overhang of an inverted slope is sunk, and holds nothing.
        let sockets = fixture.sockets.clone();
        fixture.studs.retain(|stud| sockets.iter().any(|it| (it.x, it.z) == (stud.x, stud.z)));
        add(blueprint, fixture, own);
    }
    replaced.into_values().flatten().for_each(|(cell, fill)| blueprint.set(cell, Some(fill)));
}

fn add(blueprint: &mut Blueprint, fixture: Fixture, replaced: Vec<(Point, Fill)>) {
    blueprint.exchanges.push(Exchange { boxes: vec![fixture.bounds], replaced });
    blueprint.fixtures.push(fixture);
}

/// How many grains of a cell are wrong if these are filled.
fn misfit([inside, outside]: [u32; 2], filled: u32) -> i32 {
    ((inside & !filled).count_ones() + (outside & filled).count_ones()) as i32
}

impl Finisher<'_> {
    fn is_plain(&self, cell: Point) -> bool {
        self.blueprint.get(cell).is_some()
    }

    /// How many more grains of a cell are right if just these are filled.
    fn gain(&mut self, cell: Point, filled: u32) -> i32 {
        let masks = *self.masks.entry(cell).or_insert_with(|| self.occupancy.masks(cell));
        misfit(masks, if self.is_plain(cell) { u32::MAX } else { 0 }) - misfit(masks, filled)
    }

    fn offers<'f>(&mut self, forms: &'f [Form]) -> Vec<Offer<'f>> {
        let floor = self.blueprint.bounds().low.y;
        let cells = Vec::from_iter(self.blueprint.fills().map(|(cell, _)| cell));
        let [tops, bottoms] = [UP, Point::default() - UP].map(|outward| {
            Vec::from_iter(
                cells
                    .iter()
                    .copied()
                    .filter(|&it| !self.is_plain(it + outward) && (it + outward).y >= floor),
            )
        });
        let mut offers = Vec::new();
        for form in forms {
            let mut lows = Vec::new();
            for &end in if form.hangs { &bottoms } else { &tops } {
                // Its nose is in this column, and the column's end is anywhere in its height.
                let toward = |side: Side| {
                    if side.step()[side.axis()] > 0 { form.size[side.axis()] - 1 } else { 0 }
                };
                let mut nose = Point::default();
                [form.facing, form.facing.turned(3)]
                    .into_iter()
                    .for_each(|side| nose[side.axis()] = toward(side));
                lows.extend((-1..=form.size.y).map(|y| end - Point { y, ..nose }));
            }
            lows.sort_unstable();
            lows.dedup();
            offers.extend(lows.into_iter().filter_map(|low| self.offer(form, low)));
        }
        offers
    }

    fn offer<'f>(&mut self, form: &'f Form, low: Point) -> Option<Offer<'f>> {
        let is_held = |cell: Point| self.is_plain(cell) && !self.taken.contains(&cell);
        // It stands on all its sockets. An inverted one may hang from its stud instead.
        let stands = form.sockets.iter().all(|&it| is_held(low + it - UP));
        if !(stands || form.hangs && form.studs.iter().all(|&it| is_held(low + it + UP))) {
            return None;
        }
        let mut cleared = Vec::new();
        let (outward, rim, ports) = match form.hangs {
            true => (Point::default() - UP, 0, &form.sockets),
            false => (UP, form.size.y - 1, &form.studs),
        };
        for &(own, _) in form.cells.iter().filter(|(own, _)| own.y == rim && !ports.contains(own)) {
            let beyond = low + own + outward;
            if self.is_plain(beyond) && self.is_plain(beyond + outward) {
                return None;
            }
            cleared.extend(self.is_plain(beyond).then_some(beyond));
        }
        // Nothing may be left to rest on a sunk stud alone.
        let rests_on_sunk = |&(own, _): &(Point, u32)| {
            own.y == form.size.y - 1 && !form.studs.contains(&own) && !self.is_plain(low + own + UP)
        };
        let is_within =
            form.cells.iter().all(|&(own, _)| self.blueprint.bounds().contains(low + own));
        if !is_within || form.hangs && form.cells.iter().any(rests_on_sunk) {
            return None;
        }
        let own = form.cells.iter().map(|&(own, filled)| (low + own, filled));
        let gain: i32 = own
            .chain(cleared.iter().map(|&cell| (cell, 0)))
            .map(|(cell, filled)| self.gain(cell, filled))
            .sum();
        (f64::from(gain) >= LEAST_GAIN * form.cells.len() as f64).then_some(Offer {
            form,
            low,
            cleared,
            gain,
        })
    }

    /// The one fill that shows among these cells, if they are free to be replaced.
    fn fill_of(&self, cells: &[Point]) -> Option<Fill> {
        if cells.iter().any(|it| self.taken.contains(it) || self.anchors.contains(it)) {
            return None;
        }
        let mut shown =
            cells.iter().filter(|&&it| self.showed(it)).filter_map(|&it| self.blueprint.get(it));
        let first = shown.next()?;
        let colour = self.options.parts.buildable(self.options.colour.unwrap_or(first.colour));
        let is_even = self.options.colour.is_some() || shown.all(|it| it.colour == first.colour);
        (is_even && first.colour.is_opaque()).then_some(Fill { colour, ..first })
    }

    fn is_made(&mut self, profile: Profile, colour: Colour) -> bool {
        let parts = self.options.parts;
        *self
            .is_made
            .entry((profile, colour))
            .or_insert_with(|| Stretches::new(profile, colour, parts).fill_any_row())
    }

    /// Takes an offer, if those before it have left it as it was.
    fn accept(&mut self, &Offer { form, low, ref cleared, .. }: &Offer) {
        let cells = Vec::from_iter(
            form.cells.iter().map(|&(own, _)| low + own).chain(cleared.iter().copied()),
        );
        let Some(fill) = self.fill_of(&cells).filter(|_| self.offer(form, low).is_some()) else {
            return;
        };
        match form.part {
            Part::Straight(Fitting { profile, facing, .. })
                if self.is_made(profile, fill.colour) =>
            {
                self.fit(Fitting::new(profile, facing, low), fill, &cells);
            }
            Part::Curved(placed) if self.options.parts == PartSet::Common => {
                let Some(fixture) = (Placed { low, ..placed }).fixture(fill, self.options.parts)
                else {
                    return;
                };
                let replaced = self.take(&cells, fill);
                add(self.blueprint, fixture, replaced);
            }
            _ => return,
        }
        self.blueprint.grains.extend(form.cells.iter().map(|&(own, filled)| (low + own, filled)));
        let ports = form
            .sockets
            .iter()
            .map(|&it| low + it - UP)
            .chain(form.studs.iter().map(|&it| low + it + UP).filter(|_| form.hangs));
        self.anchors.extend(ports);
    }

    /// A tile takes the place of a top plate, which leaves no stud standing out of the surface.
    fn tile_tops(&mut self) {
        let is_open = |cell: Point| !self.is_plain(cell) && !self.taken.contains(&cell);
        // Two layers of plates have to stay under it, to hold each other.
        let is_top = |&cell: &Point| {
            is_open(cell + UP) && self.is_plain(cell - UP) && self.is_plain(cell - UP - UP)
        };
        for cell in Vec::from_iter(self.blueprint.fills().map(|(cell, _)| cell).filter(is_top)) {
            if let Some(fill) =
                self.fill_of(&[cell]).filter(|fill| self.is_made(Profile::Tile, fill.colour))
            {
                self.fit(Fitting::new(Profile::Tile, Side::Front, cell), fill, &[cell]);
                self.blueprint.grains.insert(cell, u32::MAX);
            }
        }
    }

    fn fit(&mut self, fitting: Fitting, fill: Fill, cells: &[Point]) {
        let replaced = self.take(cells, fill);
        self.replaced.insert(fitting.bounds.low, replaced);
        self.fittings.push((fill, fitting));
    }

    /// Whether a cell showed before any part was placed.
    fn showed(&self, cell: Point) -> bool {
        cell.neighbours().into_iter().any(|it| !self.is_plain(it) && !self.taken.contains(&it))
    }

    /// What lay hidden behind the cells may show beside a slope, so it takes their colour.
    fn take(&mut self, cells: &[Point], fill: Fill) -> Vec<(Point, Fill)> {
        for beside in cells.iter().flat_map(|&cell| cell.neighbours()) {
            if self.is_plain(beside) && !self.showed(beside) {
                self.blueprint.set(beside, Some(fill));
            }
        }
        let replaced = Vec::from_iter(
            cells.iter().filter_map(|&cell| Some((cell, self.blueprint.get(cell)?))),
        );
        cells.iter().for_each(|&cell| self.blueprint.set(cell, None));
        self.taken.extend(cells);
        replaced
    }
}

/// The mean distance between a blueprint and its mesh, in millimetres: the volume that only one of
/// the two has, bare studs too, over the area of the mesh.
pub(crate) fn distance(blueprint: &Blueprint) -> Option<f64> {
    let occupancy = blueprint.occupancy.as_ref()?;
    let mut shaped: FxHashMap<Point, u32> = FxHashMap::default();
    let mut studs = Vec::from_iter(
        blueprint.fills().map(|(cell, _)| cell).filter(|&it| blueprint.get(it + UP).is_none()),
    );
    for fixture in &blueprint.fixtures {
        shaped.extend(
            fixture.bounds.cells().filter_map(|cell| Some((cell, *blueprint.grains.get(&cell)?))),
        );
        studs.extend(&fixture.studs);
    }
    let filled = |cell: Point| blueprint.get(cell).map(|_| u32::MAX).or(shaped.get(&cell).copied());
    let wrong: i64 = blueprint
        .bounds()
        .cells()
        .map(|cell| i64::from(misfit(occupancy.masks(cell), filled(cell).unwrap_or(0))))
        .sum();
    let bare = studs
        .into_iter()
        .filter(|&stud| filled(stud + UP).is_none() && occupancy.masks(stud + UP)[0] == 0)
        .count();
    let cells = wrong as f64 / f64::from(u32::BITS) + STUD * bare as f64;
    Some(STUD_MM * cells * PLATE_LDU / STUD_LDU / occupancy.area()).filter(|it| it.is_finite())
}
