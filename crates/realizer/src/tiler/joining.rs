//! The second stage: joins the components, wherever two of them meet side by side.
//!
//! Cheap means are tried everywhere before dear ones, so plates appear only where bricks failed.

use super::components::Components;
use super::context::Tiler;
use super::retile::Objective;
use super::window::{Moves, Window, WindowLimits};
use crate::cells::{area, footprint, rim};
use crate::layout::{Id, Layout};
use crate::search::{AT_ANY_PRICE, PIECE};
use crate::{Error, Stage};
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::{Bounds, Point};
use std::collections::BTreeMap;

/// Two pieces with more studs than this are wide plates, which a lattice serves badly.
const WIDE: i32 = 32;

/// One means of joining.
struct Remedy {
    limits: WindowLimits,
    /// The price that a join may cost.
    worth: i32,
    /// At how many of a component's contacts it is tried.
    tries: usize,
    /// Whether the window starts from all that the loose piece meets, and not from one contact.
    all_around: bool,
}

const REMEDIES: [Remedy; 7] = [
    // Bricks alone, as long as they come cheaper than turning two of them into plates.
    Remedy {
        limits: WindowLimits {
            moves: Moves::Layer,
            pieces: 12,
            placements: 600,
            rows: 0,
            conflicts: 20,
        },
        worth: PIECE * 5 / 2,
        tries: 3,
        all_around: false,
    },
    // Crossed plates, within one course.
    Remedy {
        limits: WindowLimits {
            moves: Moves::Any,
            pieces: 6,
            placements: 600,
            rows: 0,
            conflicts: 20,
        },
        worth: AT_ANY_PRICE,
        tries: 3,
        all_around: false,
    },
    // Two for floors of a single plate, whose pieces must reach what stands on them.
    Remedy {
        limits: WindowLimits {
            moves: Moves::Layer,
            pieces: 30,
            placements: 1500,
            rows: 0,
            conflicts: 50,
        },
        worth: AT_ANY_PRICE,
        tries: 3,
        all_around: false,
    },
    Remedy {
        limits: WindowLimits {
            moves: Moves::Fine,
            pieces: 30,
            placements: 50_000,
            rows: 0,
            conflicts: 100,
        },
        worth: AT_ANY_PRICE,
        tries: 1,
        all_around: false,
    },
    // Two courses at once.
    Remedy {
        limits: WindowLimits {
            moves: Moves::Any,
            pieces: 16,
            placements: 1500,
            rows: 3,
            conflicts: 100,
        },
        worth: AT_ANY_PRICE,
        tries: 4,
        all_around: false,
    },
    // Just the two pieces, with no lattice, at contact after contact.
    Remedy {
        limits: WindowLimits {
            moves: Moves::Any,
            pieces: 2,
            placements: 20_000,
            rows: 0,
            conflicts: 100,
        },
        worth: AT_ANY_PRICE,
        tries: 24,
        all_around: false,
    },
    // A ledge that must be tied all along before any tie pays.
    Remedy {
        limits: WindowLimits {
            moves: Moves::Any,
            pieces: 17,
            placements: 10_000,
            rows: 3,
            conflicts: 200,
        },
        worth: AT_ANY_PRICE,
        tries: 1,
        all_around: true,
    },
];

/// Two pieces of different components that meet side by side, where one piece could span both.
#[derive(Clone, Copy)]
struct Contact {
    ids: [Id; 2],
    pieces: [Bounds; 2],
    cell: Point,
}

impl Contact {
    /// Pieces of one layer can be tiled anew within it. More moves helps only where there is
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
            _ => own != other || self.pieces.iter().all(|&piece| footprint(piece).any(is_deep)),
        }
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
            for (least_cell, contacts) in contacts(layout, &components) {
                let tries = tries.entry(least_cell).or_default();
                let suits = |contact: &&Contact| {
                    !tried.contains(&contact.ids) && contact.suits(layout, remedy.limits.moves)
                };
                if let Some(&Contact { ids: ids @ [own, other], cell, .. }) =
                    contacts.iter().find(suits)
                    && *tries < remedy.tries
                    && allowance > 0
                    && !ids.iter().any(|id| taken.contains(id))
                {
                    let available = |id: Id| !taken.contains(&id);
                    let around = contacts
                        .iter()
                        .filter(|contact| remedy.all_around && contact.ids[0] == own);
                    let around = around
                        .map(|contact| contact.ids[1])
                        .filter(|&id| id != other && available(id));
                    let seeds: Vec<Id> =
                        ids.into_iter().chain(around).take(remedy.limits.pieces).collect();
                    let window = Window::grow(layout, &seeds, cell, remedy.limits, available);
                    taken.extend(window.pieces.iter().copied());
                    tried.extend([[own, other], [other, own]]);
                    windows.push(window);
                    *tries = *tries + 1;
                    allowance = allowance - 1;
                }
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

/// For every component but the largest: its least cell, which names it for as long as it stays
/// loose, and its contacts, the most promising first.
fn contacts(layout: &Layout, components: &Components) -> Vec<(Point, Vec<Contact>)> {
    let mut sizes = vec![0_usize; layout.ids()];
    layout.pieces().for_each(|(id, _)| sizes[components.label(id)] += 1);
    let largest = (0..sizes.len()).max_by_key(|&label| sizes[label]);
    let paint = |cell: Point| layout.columns.cell(cell).map(|number| layout.columns.paints[number]);
    let mut groups: BTreeMap<usize, (Point, Vec<Contact>)> = BTreeMap::new();
    for (id, piece) in layout.pieces().filter(|&(id, _)| Some(components.label(id)) != largest) {
        let label = components.label(id);
        let (least_cell, contacts) = groups.entry(label).or_insert((piece.low, Vec::new()));
        *least_cell = piece.low.min(*least_cell);
        let known = contacts.len();
        for (foot, side) in rim(piece) {
            for cell in (piece.low.y..piece.high.y).map(|y| Point { y, ..foot }) {
                if let Some(other) = layout.owner(cell + side.step())
                    && components.label(other) != label
                    && !contacts[known..].iter().any(|contact| contact.ids[1] == other)
                    && let (Some(own), Some(beside)) = (paint(cell), paint(cell + side.step()))
                    && own.with(beside).is_some()
                    && let Some(neighbour) = layout.piece(other)
                {
                    contacts.push(Contact { ids: [id, other], pieces: [piece, neighbour], cell });
                }
            }
        }
    }
    let mut groups: Vec<_> = groups.into_values().filter(|group| !group.1.is_empty()).collect();
    for (_, contacts) in &mut groups {
        // Plates need no more plates, and small pieces leave room to grow across the seam.
        contacts.sort_by_key(|Contact { pieces, .. }| {
            let bricks = pieces.iter().filter(|piece| piece.size().y > 1).count();
            (bricks, area(pieces[0]) + area(pieces[1]))
        });
    }
    groups
}
