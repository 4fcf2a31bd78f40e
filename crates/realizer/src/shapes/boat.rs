//! A hull and the rail around it.

use super::content::Content;
use super::fittings::Fitting;
use super::profile::Profile;
use solus_bricks::{Bounds, Deck, PLATES_PER_BRICK, Point, Side};
use std::collections::HashSet;

pub(super) fn gunwale(deck: Deck) -> Content {
    Content::plain(move |cell| deck.is_rim(cell))
}

pub(super) fn hull(deck: Deck) -> Content {
    let Deck { bounds, bow } = deck;
    // The lowest courses flare out, each by one stud, as far as leaves a keel to stand on.
    let flared = (bounds.size().y / PLATES_PER_BRICK).min(deck.middle_depth() - 1).max(0);
    let inset = move |y: i32| (flared - 1 - (y - bounds.low.y) / PLATES_PER_BRICK).max(0);

    let mut fittings = Vec::new();
    for y in (0..flared).map(|course| bounds.low.y + PLATES_PER_BRICK * course) {
        let layer =
            Bounds { low: Point { y, ..bounds.low }, high: Point { y: y + 1, ..bounds.high } };
        for cell in layer.cells().filter(|&cell| deck.depth(cell) == inset(y)) {
            let inward = |side: Side| cell - side.step();
            let flank = [bow.turned(1), bow.turned(3)]
                .into_iter()
                .find(|&side| deck.depth(inward(side)) > inset(y));
            let is_stem = deck.depth(cell + bow.step()) < inset(y);
            if let Some(side) = flank.or(is_stem.then_some(bow)) {
                fittings.push(Fitting::new(Profile::Flare, side, cell.min(inward(side))));
            }
        }
    }
    // With an odd width the two flanks can both claim a cell on the middle line; one yields.
    let shaped: HashSet<Point> = fittings.iter().flat_map(|each| each.bounds.cells()).collect();
    Content {
        fittings,
        ..Content::plain(move |cell| deck.depth(cell) >= inset(cell.y) && !shaped.contains(&cell))
    }
}
