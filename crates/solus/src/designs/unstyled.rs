//! The model without its styles, which tells whether a loose build is their doing.

use super::Texts;
use super::derivations::Derivations;
use crate::design::IsWhole;
use solus_bricks::Sketch;
use solus_realizer::Blueprint;
use solus_sketcher::{Request, Source, Space};
use std::sync::{Arc, OnceLock};

/// The test for a model, unless it has no styles.
pub(super) fn of_model(model: &Source, texts: &Texts) -> Option<IsWhole> {
    (!texts.styles.is_empty()).then(|| {
        let plain = texts.without_styles().request(model.clone());
        // The constants and the plug-ins may make no sense without the styles.
        let bare = texts.bare().request(model.clone());
        let sketch = OnceLock::new();
        of_sketches(move |_| sketch.get_or_init(|| solve(&plain).or_else(|| solve(&bare))).clone())
    })
}

/// The same for shape rules.
pub(super) fn of_rules(derivations: &Arc<Derivations>, texts: &Texts) -> Option<IsWhole> {
    let derivations = (!texts.styles.is_empty()).then(|| derivations.clone())?;
    Some(of_sketches(move |number| Some(derivations.get(number).ok()?.sketch().ok()?.0)))
}

fn solve(request: &Request) -> Option<Sketch> {
    Space::new(request).and_then(|mut space| space.sketch(0)).ok()
}

fn of_sketches(sketch: impl Fn(u64) -> Option<Sketch> + Send + Sync + 'static) -> IsWhole {
    Box::new(move |derivation, options| {
        let mut options = options.clone();
        options.on_progress = None;
        options.plugins.clear();
        let blueprint = sketch(derivation).and_then(|sketch| Blueprint::from_sketch(&sketch).ok());
        blueprint.is_some_and(|it| solus_realizer::holds_together(&it, &options).unwrap_or(false))
    })
}
