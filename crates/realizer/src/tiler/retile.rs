//! Turns windows into puzzles, solves them side by side, and lays the answers.

use super::build_puzzle::WindowContext;
use super::components::Components;
use super::context::Tiler;
use super::placements;
use super::region::Region;
use super::surroundings::Surroundings;
use super::window::{Moves, Window};
use crate::Error;
use crate::layout::{Id, Layout};
use crate::search::{self, Budget, Puzzle, RequiredGain};
use rayon::prelude::*;
use solus_bricks::Bounds;
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// The pieces that the search around a window visits, for each piece in it.
const REACH: usize = 24;
/// What the relaxation may spend on a conflict, in matrix entries for each placement.
const CONFLICT_WORK: i64 = 150;
/// Its first solve counts as this many conflicts.
const ROOT_WORK: i64 = 50;
/// The share of its pieces, in hundredths, that a window keeps each time it is cut back.
const KEPT_PERCENT: usize = 75;

/// What windows are solved for.
pub(super) enum Objective<'a> {
    /// Few pieces and a good bond, while the layers are still being laid. With `afresh`, the
    /// answer replaces the pattern even if it is no better.
    Bond { afresh: bool },
    /// The same, but one component fewer is worth this price, and one more is never accepted.
    Join(&'a mut Components, i32),
}

/// What became of a window.
pub(super) struct Outcome {
    /// The pieces that were lifted, which may be fewer than the window had.
    pub tried: Vec<Id>,
    /// The pieces that are new.
    pub laid: Vec<Id>,
}

impl Outcome {
    /// The pieces that were near the middle of the window, where it had room to change them.
    pub fn inner(&self) -> &[Id] {
        &self.tried[..self.tried.len().div_ceil(2)]
    }
}

struct Answer {
    lifted: Vec<Id>,
    /// Empty if nothing better was found.
    pieces: Vec<Bounds>,
}

impl Tiler<'_> {
    /// Solves windows that share no piece. Each puzzle is built from the layout as it is now, and
    /// the answers are laid in order, so the number of threads cannot show.
    pub(super) fn retile(
        &self,
        layout: &mut Layout,
        windows: &[Window],
        objective: &mut Objective,
    ) -> Result<Vec<Outcome>, Error> {
        let solved = AtomicUsize::new(0);
        let answers = windows.par_iter().with_max_len(1).map(|window| {
            self.clock.advance(solved.fetch_add(1, Ordering::Relaxed), windows.len());
            self.solve(layout, window, objective)
        });
        let answers: Vec<Result<Answer, Error>> = answers.collect();
        let mut outcomes = Vec::new();
        for (answer, window) in answers.into_iter().zip(windows) {
            let answer = answer?;
            let laid = match objective {
                _ if answer.pieces.is_empty() => Vec::new(),
                _ if !layout.affords(&answer.lifted, &answer.pieces) => Vec::new(),
                Objective::Bond { .. } => {
                    answer.pieces.iter().map(|&piece| lay(layout, piece)).collect()
                }
                Objective::Join(components, _) => {
                    lay_if_joined(layout, components, window, &answer)
                }
            };
            let laid = laid.into_iter().filter(|id| !answer.lifted.contains(id)).collect();
            outcomes.push(Outcome { tried: answer.lifted, laid });
        }
        Ok(outcomes)
    }

    fn solve(
        &self,
        layout: &Layout,
        window: &Window,
        objective: &Objective,
    ) -> Result<Answer, Error> {
        let mut answer = Answer { lifted: window.pieces.clone(), pieces: Vec::new() };
        if self.clock.is_late() {
            return Ok(answer);
        }
        let limits = window.limits;
        let Some((mut context, placements)) = fit(layout, window, &mut answer.lifted) else {
            return Ok(answer);
        };
        let mut join_worth = 0;
        if let Objective::Join(components, worth) = objective {
            let reach = REACH * limits.pieces;
            context.around =
                Some(Surroundings::new(layout, components, &context.region, &answer.lifted, reach));
            join_worth = *worth;
        }
        let mut puzzle = Puzzle { join_worth, ..self.build_puzzle(&context, &placements)? };
        if let Some(bracing) = &window.bracing {
            puzzle.candidates.iter_mut().for_each(|it| it.price += bracing.price(it.bounds));
        }

        let work_per_placement = (i64::from(limits.conflicts) + ROOT_WORK) * CONFLICT_WORK;
        let budget = Budget {
            conflicts: limits.conflicts,
            work: work_per_placement * limits.placements as i64,
            gain: match objective {
                Objective::Bond { afresh: true } if puzzle.laid.len() > 1 => RequiredGain::None,
                _ if limits.moves == Moves::Courses => RequiredGain::Piece,
                _ => RequiredGain::Bond,
            },
            seed: self.options.seed,
            propagated: self.options.propagator,
        };
        let puzzle = Rc::new(puzzle);
        let chosen = search::improve(&puzzle, budget)?.unwrap_or_default();
        answer.pieces = chosen.into_iter().map(|index| puzzle.candidates[index].bounds).collect();
        Ok(answer)
    }
}

/// Cuts the `lifted` pieces back until the window has few enough placements, and gives those.
fn fit<'a>(
    layout: &'a Layout<'a>,
    window: &Window,
    lifted: &mut Vec<Id>,
) -> Option<(WindowContext<'a>, Vec<Bounds>)> {
    loop {
        let laid = boxes(layout, lifted);
        let region = Region::new(layout, &laid, !window.limits.moves.keeps_layer());
        match placements::within(layout, &region, &laid, window.limits) {
            Some((lattice, placements)) => {
                return Some((
                    WindowContext { layout, region, lattice, laid, around: None },
                    placements,
                ));
            }
            None if laid.len() <= window.seeds => return None,
            None => lifted.truncate((laid.len() * KEPT_PERCENT / 100).max(window.seeds)),
        }
    }
}

fn boxes(layout: &Layout, ids: &[Id]) -> Vec<Bounds> {
    ids.iter().filter_map(|&id| layout.piece(id)).collect()
}

/// Lays a piece, unless the same one is there already.
fn lay(layout: &mut Layout, piece: Bounds) -> Id {
    let same = layout.owner(piece.low).filter(|&id| layout.piece(id) == Some(piece));
    same.unwrap_or_else(|| layout.lay(piece))
}

/// Lays an answer unless it leaves more components. It may, as it counted on joins that a window
/// laid since then has taken away.
fn lay_if_joined(
    layout: &mut Layout,
    components: &mut Components,
    window: &Window,
    answer: &Answer,
) -> Vec<Id> {
    let old = boxes(layout, &answer.lifted);
    let region = Region::new(layout, &old, !window.limits.moves.keeps_layer());
    let reach = REACH * window.limits.pieces;
    let around = Surroundings::new(layout, components, &region, &answer.lifted, reach);
    let nodes_of = |pieces: &[Bounds]| -> Vec<Vec<u32>> {
        pieces.iter().map(|&piece| around.nodes(&region, piece)).collect()
    };
    let before = nodes_of(&old);
    let after = nodes_of(&answer.pieces);
    let loose = |pieces: &[Vec<u32>]| {
        let alone = pieces.iter().filter(|nodes| nodes.is_empty()).count();
        Some(alone + around.joins.loose(pieces.iter().map(Vec::as_slice))?)
    };
    let accepted = match (loose(&before), loose(&after)) {
        (Some(before), Some(after)) => after <= before,
        _ => false,
    };
    if !accepted {
        return Vec::new();
    }
    let ids = answer.pieces.iter().map(|&piece| lay(layout, piece));
    let new: Vec<(Id, Vec<u32>)> = ids.zip(after).collect();
    around.update(components, &new);
    new.into_iter().map(|(id, _)| id).collect()
}
