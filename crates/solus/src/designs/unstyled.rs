//! The model without its styles, which tells whether a loose build is their doing.

use super::{Designs, Texts};
use crate::design::IsWhole;
use crate::model::Model;

/// The test for a model, unless it has no styles.
pub(super) fn wholeness(model: &Model, texts: &Texts) -> Option<IsWhole> {
    if texts.styles.is_empty() {
        return None;
    }
    let model = model.clone();
    let mut plain = texts.clone();
    plain.styles.clear();
    plain.brick_plugins.clear();
    Some(Box::new(move |seed, options| {
        // The constants and the plug-ins may make no sense without the styles.
        let mut bare = plain.clone();
        bare.constants.clear();
        bare.sketch_plugins.clear();
        let open = |texts: &Texts| Designs::open(model.clone(), model.name(), texts);
        let design = open(&plain).or_else(|_| open(&bare)).and_then(|mut all| all.by_seed(seed));
        let mut options = options.clone();
        options.on_progress = None;
        design.and_then(|design| design.build(&options)).is_ok_and(|it| it.report.components == 1)
    }))
}
