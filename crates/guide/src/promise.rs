//! What the open tips of a growing model may yet add to its score.
//!
//! Without this, a search would grow past the place where a second curve branches off, and leave no
//! bud there. A finished model has no tips, so promise changes which models are found and not which
//! are wanted.

use crate::bone::{Bone, Sprout};
use crate::score::Tally;
use crate::target::Target;
use crate::weights::Term;
use glam::Vec4;

/// A tip counts as reaching this many units ahead.
const AHEAD: f64 = 2.0;
/// A tip promises all of a goal's reward from right beside it, and half from this many units away.
const HALF_WAY: f32 = 10.0;
/// A goal that is missed by no more than this many units needs no tip of its own.
const SLACK: f32 = 0.75;
/// The length of bone that is taken to grow from a tip and from any other bud, and how much further
/// from the guides that is taken to be.
const GROWTH_OF_TIP: f64 = 4.0;
const GROWTH_OF_BUD: f64 = 2.0;
const USUAL_STRAYING: f64 = 0.3;

/// For each goal, the squared distances to the two nearest tips.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tips {
    nearest: Vec<Vec4>,
    second: Vec<Vec4>,
}

impl Target {
    /// Gives `tips` the distances to these. `scratch` is room to work in.
    pub fn survey(
        &self,
        all: impl Iterator<Item = Bone>,
        tips: &mut Tips,
        scratch: &mut Vec<Vec4>,
    ) {
        self.clear(&mut tips.nearest);
        self.clear(&mut tips.second);
        for tip in all {
            self.clear(scratch);
            self.approach_tip(tip, scratch);
            for ((nearest, second), &own) in
                tips.nearest.iter_mut().zip(&mut tips.second).zip(&*scratch)
            {
                *second = second.min(nearest.max(own));
                *nearest = nearest.min(own);
            }
        }
    }

    /// The promise of surveyed tips, once one of them has grown into others.
    pub fn promise(
        &self,
        tally: &Tally,
        tips: &Tips,
        grown: Option<Bone>,
        new: impl Iterator<Item = Bone>,
        scratch: &mut Vec<Vec4>,
    ) -> f64 {
        self.clear(scratch);
        grown.into_iter().for_each(|tip| self.approach_tip(tip, scratch));
        for (own, (&nearest, &second)) in
            scratch.iter_mut().zip(tips.nearest.iter().zip(&tips.second))
        {
            *own = Vec4::select(own.cmple(nearest), second, nearest);
        }
        new.for_each(|tip| self.approach_tip(tip, scratch));
        let share = |square: &Vec4| HALF_WAY / (HALF_WAY + square.map(f32::sqrt));
        self.shortfall(tally, SLACK, scratch.iter().map(share))
    }

    /// What it is taken to cost to grow a bud to its end. Without this, a search would put off every
    /// ending, and keep buds for nothing.
    pub fn burden(&self, bud: &Sprout) -> f64 {
        let usual = self.weights.of(Term::Distance) * USUAL_STRAYING;
        let growth = if bud.is_tip { GROWTH_OF_TIP } else { GROWTH_OF_BUD };
        growth * self.bone_share * (usual + self.cost_of_place(self.ahead(bud.scope).top))
    }

    fn ahead(&self, bud: Bone) -> Bone {
        Bone { top: bud.foot + bud.along().normalize_or_zero() * AHEAD * self.unit, ..bud }
    }

    fn clear(&self, squares: &mut Vec<Vec4>) {
        squares.clear();
        squares.resize(self.worths.len(), Vec4::INFINITY);
    }

    fn approach_tip(&self, tip: Bone, squares: &mut [Vec4]) {
        self.approach(&self.ahead(tip), squares);
    }
}
