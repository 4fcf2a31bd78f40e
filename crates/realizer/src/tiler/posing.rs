//! Turns a window and its placements into a puzzle, with a price and flaws for each.

use super::Tiler;
use super::components::Surroundings;
use super::patch::Patch;
use super::placements::Lattice;
use crate::Error;
use crate::layout::Layout;
use crate::search::{Candidate, PIECE, Puzzle};
use rustc_hash::FxHashMap;
use solus_bricks::{Bounds, Point};

/// The price of a piece that nothing holds, before joins are counted: mending it takes plates.
pub(super) const UNHELD: i32 = 3 * PIECE;
/// With [`Options::interlock`](crate::Options::interlock), the price of each open end. A seam
/// between two courses has two, and is then worth more than a piece.
const OPEN_END: i32 = PIECE * 6 / 10;

/// A window, surveyed.
pub(super) struct Setting<'a> {
    pub layout: &'a Layout<'a>,
    pub patch: Patch,
    pub lattice: Lattice,
    /// The pieces that are there now.
    pub laid: Vec<Bounds>,
    /// Unless joins do not count yet.
    pub around: Option<Surroundings>,
}

impl Tiler<'_> {
    pub(super) fn pose(&self, setting: &Setting, placements: &[Bounds]) -> Result<Puzzle, Error> {
        let Setting { layout, patch, lattice, laid, around } = setting;
        let mut puzzle = Puzzle::default();
        // For each unit, the number of blocks that start before it.
        let mut blocks_before = vec![0];
        for unit in &patch.units {
            puzzle.blocks += usize::from(lattice.has(unit.foot));
            blocks_before.push(puzzle.blocks as u32);
        }
        let candidate = |&bounds: &Bounds| {
            let mut blocks = Vec::new();
            for level in patch.level(bounds.low.y)..patch.level(bounds.high.y) {
                let rows =
                    (bounds.low.z..bounds.high.z).map(|z| patch.unit(bounds.low.x, level, z));
                for first in rows.flatten() {
                    blocks.extend(
                        blocks_before[first]..blocks_before[first + bounds.size().x as usize],
                    );
                }
            }
            Candidate { blocks, ..self.appraise(setting, bounds) }
        };
        puzzle.candidates = placements.iter().map(candidate).collect();
        self.plugins.judge(layout.site, &mut puzzle.candidates)?;
        puzzle.candidates.retain(|piece| !piece.forbidden || laid.contains(&piece.bounds));
        puzzle.joins = around.as_ref().map(|around| around.joins.clone()).unwrap_or_default();

        let numbered = || puzzle.candidates.iter().map(|candidate| candidate.bounds).zip(0..);
        let numbers: FxHashMap<Bounds, usize> = numbered().collect();
        puzzle.laid = laid.iter().filter_map(|piece| numbers.get(piece).copied()).collect();
        puzzle.laid.sort_unstable();
        let twin = |(piece, lower): (Bounds, usize)| {
            let above = Bounds::new(Point { y: piece.high.y, ..piece.low }, piece.size());
            Some((lower, *numbers.get(&above)?))
        };
        puzzle.twins = numbered().filter_map(twin).collect();
        Ok(puzzle)
    }

    /// A candidate without its blocks.
    fn appraise(&self, setting: &Setting, bounds: Bounds) -> Candidate {
        let bond = setting.patch.bond(setting.layout, bounds);
        let (mut price, mut flaws, mut nodes) = (PIECE, bond.flaws, Vec::new());
        if self.options.interlock {
            price += OPEN_END * bond.open_ends;
        }
        if let Some(around) = &setting.around {
            flaws += around.partings(&setting.patch, bounds);
            nodes = around.nodes(&setting.patch, bounds);
        } else if !bond.is_held {
            price += UNHELD;
        }
        Candidate { bounds, blocks: Vec::new(), nodes, price, flaws, forbidden: false }
    }
}
