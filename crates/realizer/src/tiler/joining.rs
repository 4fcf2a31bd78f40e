//! The second stage: joins the components, wherever two of them meet side by side.
//!
//! Cheap means are tried everywhere before dear ones, so plates appear only where bricks failed.

use super::components::Components;
use super::context::Tiler;
use super::remedies::{REMEDIES, Remedy};
use super::retile::Objective;
use super::window::{Moves, Window};
use crate::cells::{area, footprint, rim};
use crate::layout::{Id, Layout};

use crate::{Error, Stage};
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::{Bounds, Point};
use std::collections::BTreeMap;

/// Two pieces with more studs than this are wide plates, which a lattice serves badly.
const WIDE: i32 = 32;

/// Two pieces of different components that meet side by side, where one piece could span both.
#[derive(Clone, Copy)]
struct Contact {
    ids: [Id; 2],
    pieces: [Bounds; 2],
    cell: Point,
}

impl Contact {
    /// Pieces of one layer can be tiled anew within it. Freer moves help only where there is
    /// more than one row to cross in.
    fn suits(&self, layout: &Layout, moves: Moves) -> bool {
        let [own, other] = self.pieces.map(|piece| (piece.low.y, piece.high.y));
        let is_deep = |cell| layout.columns.run_at(cell).is_some_and(|run| run.rows().len() > 1);
        match moves {
            Moves::Layer => own == other,
            Moves::Fine => {
                let is_wide = self.pieces.map(area).iter().sum::<i32>() > WIDE;
                own == other && is_wide && !footprint(self.pieces[0]).any(is_deep)
            }
            Moves::Courses | Moves::Any => {
                own != other || self.pieces.iter().all(|&piece| footprint(piece).any(is_deep))
            }
        }
    }
}

/// A component that is not the largest.
struct LooseComponent {
    /// Names it for as long as it stays loose.
    least_cell: Point,
    /// The most promising first.
    contacts: Vec<Contact>,
}

impl LooseComponent {
    /// The remedy's window at one of the contacts, made of `available` pieces.
    fn window(
        &self,
        layout: &Layout,
        contact: Contact,
        remedy: &Remedy,
        available: impl Fn(Id) -> bool,
    ) -> Window {
        let [own, other] = contact.ids;
        let mut seeds = vec![own, other];
        if remedy.all_around {
            let of_same_piece = self.contacts.iter().filter(|each| each.ids[0] == own);
            let met = of_same_piece.map(|each| each.ids[1]);
            seeds.extend(met.filter(|&id| id != other && available(id)));
        }
        seeds.truncate(remedy.limits.pieces);
        Window::grow(layout, &seeds, contact.cell, remedy.limits, available)
    }
}

impl Tiler<'_> {
    pub(super) fn join(&self, layout: &mut Layout) -> Result<(), Error> {
        for (number, remedy) in REMEDIES.iter().enumerate() {
            self.clock.begin(Stage::Joining, number..number + 1, REMEDIES.len());
            self.apply(layout, remedy)?;
        }
        Ok(())
    }

    /// Gives each loose component one window a round, until it is joined or out of tries.
    fn apply(&self, layout: &mut Layout, remedy: &Remedy) -> Result<(), Error> {
        let mut tries: FxHashMap<Point, usize> = FxHashMap::default();
        let mut tried: FxHashSet<[Id; 2]> = FxHashSet::default();
        // Fine windows take seconds each.
        let mut allowance =
            if remedy.limits.moves == Moves::Fine { self.effort } else { usize::MAX };
        while !self.clock.is_late() {
            let mut components = Components::of(layout);
            let mut windows = Vec::new();
            let mut taken = FxHashSet::default();
            for loose in loose_components(layout, &components) {
                let tries = tries.entry(loose.least_cell).or_default();
                let suits = |contact: &&Contact| {
                    !tried.contains(&contact.ids) && contact.suits(layout, remedy.limits.moves)
                };
                let Some(&contact) = loose.contacts.iter().find(suits) else { continue };
                let available = |id: Id| !taken.contains(&id);
                if *tries >= remedy.tries
                    || allowance == 0
                    || !contact.ids.into_iter().all(available)
                {
                    continue;
                }
                let window = loose.window(layout, contact, remedy, available);
                taken.extend(window.pieces.iter().copied());
                windows.push(window);
                let [own, other] = contact.ids;
                tried.extend([[own, other], [other, own]]);
                *tries += 1;
                allowance -= 1;
            }
            if windows.is_empty() {
                break;
            }
            let mut objective = Objective::Join(&mut components, remedy.worth);
            for outcome in self.retile(layout, &windows, &mut objective)? {
                // Other contacts near the middle would get much the same window.
                let inner = outcome.inner();
                tried.extend(inner.iter().flat_map(|&a| inner.iter().map(move |&b| [a, b])));
            }
        }
        Ok(())
    }
}

/// Every component but the largest, if it meets another.
fn loose_components(layout: &Layout, components: &Components) -> Vec<LooseComponent> {
    let mut sizes = vec![0_usize; layout.ids()];
    layout.pieces().for_each(|(id, _)| sizes[components.label(id)] += 1);
    let largest = (0..sizes.len()).max_by_key(|&label| sizes[label]);
    let mut by_label: BTreeMap<usize, LooseComponent> = BTreeMap::new();
    for (id, piece) in layout.pieces().filter(|&(id, _)| Some(components.label(id)) != largest) {
        let alone = LooseComponent { least_cell: piece.low, contacts: Vec::new() };
        let loose = by_label.entry(components.label(id)).or_insert(alone);
        loose.least_cell = piece.low.min(loose.least_cell);
        loose.contacts.extend(contacts_of(layout, components, id, piece));
    }
    let mut all: Vec<LooseComponent> = by_label.into_values().collect();
    all.retain(|loose| !loose.contacts.is_empty());
    for loose in &mut all {
        // Plates need no more plates, and small pieces leave room to grow across the seam.
        loose.contacts.sort_by_key(|Contact { pieces, .. }| {
            let bricks = pieces.iter().filter(|piece| piece.size().y > 1).count();
            (bricks, area(pieces[0]) + area(pieces[1]))
        });
    }
    all
}

/// One contact with each piece of another component that this piece meets.
fn contacts_of(layout: &Layout, components: &Components, id: Id, piece: Bounds) -> Vec<Contact> {
    let label = components.label(id);
    let paint = |cell: Point| layout.columns.cell(cell).map(|number| layout.columns.paints[number]);
    let can_share_a_piece = |a: Point, b: Point| Some(paint(a)?.with(paint(b)?).is_some());
    let mut contacts: Vec<Contact> = Vec::new();
    for (foot, side) in rim(piece) {
        for cell in (piece.low.y..piece.high.y).map(|y| Point { y, ..foot }) {
            let beside = cell + side.step();
            if let Some(other) = layout.owner(beside)
                && components.label(other) != label
                && !contacts.iter().any(|contact| contact.ids[1] == other)
                && can_share_a_piece(cell, beside) == Some(true)
                && let Some(neighbour) = layout.piece(other)
            {
                contacts.push(Contact { ids: [id, other], pieces: [piece, neighbour], cell });
            }
        }
    }
    contacts
}
