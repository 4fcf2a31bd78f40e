//! Poses windows as puzzles, solves them side by side, and lays the answers.

use super::Tiler;
use super::components::{Components, Surroundings};
use super::patch::Patch;
use super::placements;
use super::posing::Setting;
use super::window::{Freedom, Window};
use crate::Error;
use crate::layout::{Id, Layout};
use crate::search::{self, Budget, Gain, Puzzle};
use rayon::prelude::*;
use solus_bricks::Bounds;
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// The pieces that the search around a window visits, for each piece in it.
const REACH: usize = 24;
/// What the relaxation may spend on a conflict, in matrix entries for each placement. Its first
/// solve counts as this many conflicts.
const CONFLICT_WORK: i64 = 150;
const ROOT_WORK: i64 = 50;

/// What windows are solved for.
pub(super) enum Aim<'a> {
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
    /// Solves windows that share no piece. Each is posed against the layout as it is now and the
    /// answers are laid in order, so the number of threads cannot show.
    pub(super) fn retile(
        &self,
        layout: &mut Layout,
        windows: &[Window],
        aim: &mut Aim,
    ) -> Result<Vec<Outcome>, Error> {
        let solved = AtomicUsize::new(0);
        let answers = windows.par_iter().with_max_len(1).map(|window| {
            self.pace.advance(solved.fetch_add(1, Ordering::Relaxed), windows.len());
            self.solve(layout, window, aim)
        });
        let answers: Vec<Result<Answer, Error>> = answers.collect();
        let mut outcomes = Vec::new();
        for (answer, window) in answers.into_iter().zip(windows) {
            let answer = answer?;
            let laid = match aim {
                _ if answer.pieces.is_empty() => Vec::new(),
                Aim::Bond { .. } => answer.pieces.iter().map(|&piece| lay(layout, piece)).collect(),
                Aim::Join(components, _) => lay_if_joined(layout, components, window, &answer),
            };
            let laid = laid.into_iter().filter(|id| !answer.lifted.contains(id)).collect();
            outcomes.push(Outcome { tried: answer.lifted, laid });
        }
        Ok(outcomes)
    }

    fn solve(&self, layout: &Layout, window: &Window, aim: &Aim) -> Result<Answer, Error> {
        let mut answer = Answer { lifted: window.pieces.clone(), pieces: Vec::new() };
        if self.pace.is_late() {
            return Ok(answer);
        }
        let scope = window.scope;
        let (laid, patch, lattice, placements) = loop {
            let laid = boxes(layout, &answer.lifted);
            let patch = Patch::new(layout, &laid, !scope.freedom.keeps_layer());
            match placements::within(layout, &patch, &laid, scope) {
                Some((lattice, placements)) => break (laid, patch, lattice, placements),
                None if laid.len() <= window.seeds => return Ok(answer),
                None => answer.lifted.truncate((laid.len() * 3 / 4).max(window.seeds)),
            }
        };
        let (around, join_worth) = match aim {
            Aim::Bond { .. } => (None, 0),
            Aim::Join(components, worth) => {
                let reach = REACH * scope.pieces;
                (Some(Surroundings::new(layout, components, &patch, &answer.lifted, reach)), *worth)
            }
        };
        let setting = Setting { layout, patch, lattice, laid, around };
        let puzzle = Puzzle { join_worth, ..self.pose(&setting, &placements)? };

        let budget = Budget {
            conflicts: scope.conflicts,
            work: (i64::from(scope.conflicts) + ROOT_WORK)
                * CONFLICT_WORK
                * scope.placements as i64,
            gain: match aim {
                Aim::Bond { afresh: true } if puzzle.laid.len() > 1 => Gain::None,
                _ if scope.freedom == Freedom::Courses => Gain::Piece,
                _ => Gain::Bond,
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
    let patch = Patch::new(layout, &old, !window.scope.freedom.keeps_layer());
    let reach = REACH * window.scope.pieces;
    let around = Surroundings::new(layout, components, &patch, &answer.lifted, reach);
    let [before, after] = [&old, &answer.pieces]
        .map(|pieces| pieces.iter().map(|&piece| around.nodes(&patch, piece)).collect::<Vec<_>>());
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
    components.update(&around, &new);
    new.into_iter().map(|(id, _)| id).collect()
}
