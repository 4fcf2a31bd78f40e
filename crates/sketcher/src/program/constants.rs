//! `#const` and `-c`. A constant belongs to the layer that defines it, so that a model's
//! `#const wheels = 4.` does not rename the library's wheels.

use super::layers::{LIBRARY, MODEL, Written, of_users, private};
use crate::copies::Copies;
use crate::error::Error;
use crate::request::Request;
use solus_bricks::Problem;
use solus_solver::{Review, Sources, StatementKind, constant_setting, unused_constant};
use std::collections::BTreeSet;

/// Sets the constants of the request and of each copy, and reviews each layer's use of its own.
pub(super) fn apply(
    request: &Request,
    copies: &Copies,
    written: &mut Vec<Written>,
    sources: &mut Sources,
) -> Result<Review, Error> {
    let definition = |each: &Written| match each.statement.kind() {
        StatementKind::Constant(name) => Some((each.layer, name.to_owned())),
        _ => None,
    };
    let mut defined: BTreeSet<(i32, String)> = written.iter().filter_map(definition).collect();
    let mut settings = Vec::new();
    for constant in &request.constants {
        settings.push((layers_of(&constant.0, &defined, written)?, constant));
    }
    for (layer, copy) in copies.layers() {
        settings.extend(copy.model.constants.iter().map(|constant| ([layer].into(), constant)));
    }
    for (layers, (name, text)) in settings {
        let is_overridden =
            |(layer, known): (i32, String)| known == *name && layers.contains(&layer);
        written.retain(|each| !definition(each).is_some_and(is_overridden));
        for layer in layers {
            let statements = constant_setting(name, text, sources)?;
            written.extend(statements.into_iter().map(|each| Written::new(each, layer)));
            defined.insert((layer, name.clone()));
        }
    }
    let review = review(request, written, sources);
    let layers: BTreeSet<i32> = defined.iter().map(|&(layer, _)| layer).collect();
    for each in written.iter().filter(|each| layers.contains(&each.layer)) {
        each.statement.rename_constants(&mut |name| {
            defined.contains(&(each.layer, name.to_owned())).then(|| private(each.layer, name))
        });
    }
    Ok(review)
}

fn review(request: &Request, written: &[Written], sources: &Sources) -> Review {
    let mut review = Review::default();
    for layer in of_users(written).map(|each| each.layer).collect::<BTreeSet<i32>>() {
        let own = written.iter().filter(|each| each.layer == layer).map(|each| &each.statement);
        match request.lacks_model && layer == MODEL {
            true => review.add_part(sources, own),
            false => review.add(sources, own),
        }
    }
    review
}

/// The layers that define the constant or, if none does, those that use its name.
fn layers_of(
    name: &str,
    defined: &BTreeSet<(i32, String)>,
    written: &[Written],
) -> Result<BTreeSet<i32>, Problem> {
    let defined = || defined.iter().filter(|&&(layer, _)| layer >= LIBRARY);
    let mut layers: BTreeSet<i32> =
        defined().filter(|(_, known)| known == name).map(|&(layer, _)| layer).collect();
    if layers.is_empty() && !name.is_empty() {
        for each in of_users(written).filter(|each| !each.is_copied()) {
            each.statement.rename_constants(&mut |used| {
                layers.extend((used == name).then_some(each.layer));
                None
            });
        }
    }
    if layers.is_empty() {
        return Err(unused_constant(name, defined().map(|(_, known)| known.as_str())));
    }
    Ok(layers)
}
