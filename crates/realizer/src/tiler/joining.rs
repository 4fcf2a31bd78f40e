//! The second stage: joins the components, wherever two of them meet side by side.
//!
//! Cheap means are tried everywhere before dear ones, so plates appear only where bricks failed.

use super::Tiler;
use super::components::Components;
use super::retile::Aim;
use super::window::{Scope, Window};
use crate::layout::{Id, Layout, area, rim};
use crate::search::{PIECE, PRICELESS};
use crate::{Error, Stage};
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::Point;
use std::collections::BTreeMap;

/// One means of joining.
struct Remedy {
    scope: Scope,
    /// The price that a join may cost.
    worth: i32,
    /// At how many places it is tried for one component.
    tries: usize,
}

fn remedies() -> Vec<Remedy> {
    let remedy = |pieces, placements, rows, every_row, conflicts, worth, tries| Remedy {
        scope: Scope { pieces, placements, rows, every_row, conflicts },
        worth,
        tries,
    };
    vec![
        remedy(12, 600, 0, false, 20 as u32, 250 as i32, 3),
        remedy(6, 600, 0 as i32, true, 20 as u32, PRICELESS, 3),
        remedy(30, 1500, 0, false, 50, PRICELESS, 3),
        remedy(12, 1500, 3, true, 100, PRICELESS, 6),
        remedy(3, 1500, 0, true, 300, PRICELESS + PIECE, 24),
    ]
}

/// Two pieces of different components that meet side by side, where one piece could span both.
#[derive(Clone, Copy)]
struct Contact {
    pieces: [Id; 2],
    cell: Point,
}

impl Tiler<'_> {
    pub(super) fn join(&self, layout: &mut Layout) -> Result<(), Error> {
        let remedies = remedies();
        for (number, remedy) in remedies.iter().enumerate() {
            self.pace.begin(Stage::Joining, number..number + 1, remedies.len());
            self.apply(layout, remedy)?;
        }
        Ok(())
    }

    fn apply(&self, layout: &mut Layout, remedy: &Remedy) -> Result<(), Error> {
        // The cells at which the remedy has been tried, with the pieces that it lifted there.
        let mut failures: FxHashMap<Point, usize> = FxHashMap::default();
        let mut tried: FxHashSet<[Id; 2]> = FxHashSet::default();
        while !self.pace.is_late() {
            let mut components = Components::of(layout);
            let mut windows = Vec::new();
            let mut taken: FxHashSet<Id> = FxHashSet::default();
            let groups = contacts(layout, &components);
            for (landmark, mut contacts) in groups {
                let attempts = failures.entry(landmark).or_default();
                contacts.retain(|contact| {
                    !tried.contains(&contact.pieces) && suits(layout, contact, remedy.scope)
                });
                if let Some(contact) = contacts.first() {
                    if *attempts >= remedy.tries {
                        continue;
                    }
                    if contact.pieces.iter().any(|id| taken.contains(id)) {
                        continue;
                    }
                    let first = layout.piece(contact.pieces[0]).unwrap_or_default();
                    let available = |id: Id, piece: solus_bricks::Bounds| {
                        let level = (piece.low.y, piece.high.y) == (first.low.y, first.high.y);
                        !taken.contains(&id) && (level || remedy.scope.every_row)
                    };
                    let window = Window::grow(
                        layout,
                        &contact.pieces,
                        contact.cell,
                        remedy.scope,
                        available,
                    );
                    taken.extend(&window.pieces);
                    tried.extend([contact.pieces, [contact.pieces[1], contact.pieces[0]]]);
                    windows.push(window);
                    *attempts += 1;
                }
            }
            if windows.is_empty() {
                break;
            }
            self.retile(layout, &windows, &mut Aim::Join(&mut components, remedy.worth))?;
        }
        Ok(())
    }
}

/// Whether a window of this scope can hold both pieces.
fn suits(layout: &Layout, contact: &Contact, scope: Scope) -> bool {
    let [a, b] = contact.pieces.map(|id| layout.piece(id).map(|piece| (piece.low.y, piece.high.y)));
    scope.every_row || a == b
}

/// For every component but the largest that has any contact: its lowest cell, which names it for
/// as long as it stays loose, and its contacts, the most promising first.
fn contacts(layout: &Layout, components: &Components) -> Vec<(Point, Vec<Contact>)> {
    let mut sizes = vec![0_usize; layout.ids()];
    layout.pieces().for_each(|(id, _)| sizes[components.label(id)] += 1);
    let largest = (0..sizes.len()).max_by_key(|&label| sizes[label]);
    let site = layout.site;
    let mut groups: BTreeMap<usize, (Point, Vec<Contact>)> = BTreeMap::new();
    for (id, piece) in layout.pieces().filter(|&(id, _)| Some(components.label(id)) != largest) {
        let label = components.label(id);
        let (landmark, contacts) = groups.entry(label).or_insert((piece.low, Vec::new()));
        *landmark = piece.low.min(*landmark);
        let known = contacts.len();
        for (foot, side) in rim(piece) {
            for cell in (piece.low.y..piece.high.y).map(|y| Point { y, ..foot }) {
                let paint = |cell: Point| site.cell(cell).map(|number| site.paints[number]);
                if let Some(other) = layout.owner(cell + side.step())
                    && components.label(other) != label
                    && !contacts[known..].iter().any(|contact| contact.pieces[1] == other)
                    && let (Some(own), Some(beside)) = (paint(cell), paint(cell + side.step()))
                    && own.with(beside).is_some()
                {
                    contacts.push(Contact { pieces: [id, other], cell });
                }
            }
        }
    }
    let mut groups: Vec<_> = groups.into_values().filter(|group| !group.1.is_empty()).collect();
    for (_, contacts) in &mut groups {
        // Small pieces leave room to grow across the seam, and plates need no more plates.
        contacts.sort_by_cached_key(|contact| {
            let pieces = contact.pieces.map(|id| layout.piece(id).unwrap_or_default());
            let bricks = pieces.iter().filter(|piece| piece.size().y > 1).count();
            (bricks, pieces.map(area).iter().sum::<i32>())
        });
    }
    groups
}
