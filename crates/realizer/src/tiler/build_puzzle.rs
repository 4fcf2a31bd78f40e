//! Turns a window and its placements into a puzzle, with a price and flaws for each.

use super::context::Tiler;
use super::placements::Lattice;
use super::region::Region;
use super::surroundings::Surroundings;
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

/// A window, with all that its puzzle is built from.
pub(super) struct WindowContext<'a> {
    pub layout: &'a Layout<'a>,
    pub region: Region,
    pub lattice: Lattice,
    /// The pieces that are there now.
    pub laid: Vec<Bounds>,
    /// What holds together around it, once joins count.
    pub around: Option<Surroundings>,
}

impl Tiler<'_> {
    pub(super) fn build_puzzle(
        &self,
        context: &WindowContext,
        placements: &[Bounds],
    ) -> Result<Puzzle, Error> {
        let WindowContext { layout, region, lattice, laid, around } = context;
        let mut puzzle = Puzzle::default();
        // For each segment, the number of blocks that start before it.
        let mut blocks_before = vec![0];
        for segment in &region.segments {
            puzzle.blocks += usize::from(lattice.has(segment.foot));
            blocks_before.push(puzzle.blocks as u32);
        }
        let candidate = |&bounds: &Bounds| {
            let mut blocks = Vec::new();
            for level in region.level(bounds.low.y)..region.level(bounds.high.y) {
                let rows =
                    (bounds.low.z..bounds.high.z).map(|z| region.segment(bounds.low.x, level, z));
                for first in rows.flatten() {
                    let end = first + bounds.size().x as usize;
                    blocks.extend(blocks_before[first]..blocks_before[end]);
                }
            }
            Candidate { blocks, ..self.priced_candidate(context, bounds) }
        };
        puzzle.candidates = placements.iter().map(candidate).collect();
        self.plugins.judge(layout.columns, &mut puzzle.candidates)?;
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
        layout.ledger.iter().for_each(|ledger| ledger.price(&mut puzzle));
        Ok(puzzle)
    }

    /// A candidate without its blocks.
    fn priced_candidate(&self, context: &WindowContext, bounds: Bounds) -> Candidate {
        let bond = context.region.bond(context.layout, bounds);
        let mut price = PIECE;
        let mut flaws = bond.flaws;
        let mut nodes = Vec::new();
        if self.options.interlock {
            price += OPEN_END * bond.open_ends;
        }
        if let Some(around) = &context.around {
            flaws += around.missed_links(&context.region, bounds);
            nodes = around.nodes(&context.region, bounds);
        } else if !bond.is_held {
            price += UNHELD;
        }
        Candidate { bounds, blocks: Vec::new(), nodes, price, flaws, forbidden: false }
    }
}
