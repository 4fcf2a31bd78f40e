//! Derivations that a guide steers, and the lines that show how.

use crate::derive::{Derivation, rehearse};
use crate::error::Error;
use crate::grammar::Grammar;
use crate::solid::{TO_GRID, Terminal};
use glam::DVec3;
use solus_bricks::{Stroke, StrokeKind};
use solus_guide::growing::{Role, Searcher};
use solus_guide::{Fit, Guide, Search};
use std::sync::Arc;

/// A bone covers what is within this many studs of it.
const REACH: f64 = 2.0;

/// What a guided derivation knows of its guide.
pub(crate) struct Guidance {
    searcher: Arc<Searcher>,
    fit: Fit,
}

impl Grammar {
    /// The grammar with a guide, by which each seed is then [derived](Grammar::derive).
    pub fn guided(mut self, guide: &Guide, search: Search) -> Result<Grammar, Error> {
        let searcher =
            rehearse(&self.main, self.scale, 0, |rules| Searcher::new(guide, search, rules))?;
        self.searcher = Some(Arc::new(searcher));
        self.files.extend_from_slice(guide.files());
        self.notes.extend_from_slice(guide.notes());
        Ok(self)
    }

    pub(crate) fn search(&self, searcher: &Arc<Searcher>, seed: u64) -> Result<Derivation, Error> {
        let found = rehearse(&self.main, self.scale, seed, |rules| searcher.find(rules, seed))?;
        let derivation = self.derive_by(seed, Some(&found.choices.iter().copied().collect()))?;
        let bones = Vec::from_iter(derivation.terminals.iter().filter_map(Terminal::bone));
        let fit = searcher.fit(&found, &bones, REACH / self.scale);
        Ok(Derivation {
            guidance: Some(Guidance { searcher: searcher.clone(), fit }),
            ..derivation
        })
    }
}

impl Derivation {
    /// How well it follows its guide, if it has one.
    pub fn fit(&self) -> Option<&Fit> {
        self.guidance.as_ref().map(|guidance| &guidance.fit)
    }

    /// The foot and the top of each solid, in the rules' units and axes.
    pub fn skeleton(&self) -> impl Iterator<Item = [[f64; 3]; 2]> {
        let bones = self.terminals.iter().filter_map(Terminal::bone);
        bones.map(|bone| [bone.foot.into(), bone.top.into()])
    }

    /// Its guides and its skeleton, to draw over a picture of it.
    #[doc(hidden)]
    pub fn strokes(&self) -> Vec<Stroke> {
        let stroke = |kind: StrokeKind, ends: [DVec3; 2]| Stroke {
            kind,
            ends: ends.map(|end| (TO_GRID * end * self.scale).as_vec3().into()),
        };
        let bones = self.skeleton().map(|ends| stroke(StrokeKind::Bone, ends.map(DVec3::from)));
        let mut strokes = Vec::from_iter(bones);
        for line in self.guidance.iter().flat_map(|guidance| guidance.searcher.lines()) {
            let kind = match line.role {
                Role::Curve => StrokeKind::Curve,
                Role::Filled => StrokeKind::Filled,
                Role::Avoided => StrokeKind::Avoided,
            };
            strokes.extend(line.points.windows(2).map(|ends| stroke(kind, [ends[0], ends[1]])));
        }
        strokes
    }
}
