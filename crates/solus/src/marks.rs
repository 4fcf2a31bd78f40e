//! What a picture may show of a derivation besides the model.

use crate::export::Presentation;
use solus_bricks::{Stroke, StrokeKind};
use solus_guide::Fit;
use solus_rules::Derivation;
use std::fmt;
use std::sync::Arc;

/// The derivation that a result comes from, if it is of shape rules.
#[derive(Clone, Default)]
pub(crate) struct Marks(pub Option<Arc<Derivation>>);

impl Marks {
    pub fn fit(&self) -> Option<&Fit> {
        self.0.as_ref()?.fit()
    }

    /// Those that the presentation asks for.
    pub fn strokes(&self, looks: &Presentation) -> Vec<Stroke> {
        let derivation = self.0.iter().filter(|_| looks.shows_guides || looks.shows_skeleton);
        let is_shown = |stroke: &Stroke| match stroke.kind {
            StrokeKind::Bone => looks.shows_skeleton,
            _ => looks.shows_guides,
        };
        derivation.flat_map(|derivation| derivation.strokes()).filter(is_shown).collect()
    }
}

impl fmt::Debug for Marks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Marks").field("fit", &self.fit()).finish_non_exhaustive()
    }
}
