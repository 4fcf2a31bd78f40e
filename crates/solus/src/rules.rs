//! Shape rules as a series of sketches.

use crate::failure::{self, Failure, Status};
use crate::subject::{Files, Sketches, failure_of};
use crate::{limits, watch};
use solus_bricks::{Place, Problem};
use solus_rules::{Grammar, RuleFile, Settings};
use solus_sketcher::{Error, Series, Source};
use std::sync::Arc;

/// The checked rules and their sketches. The rules' notes go to standard error.
pub fn open(file: &RuleFile, files: &Files) -> Result<(Arc<Grammar>, Sketches), Failure> {
    let (known, is_alone) =
        (Grammar::attributes(file), files.styles.is_empty() && files.plugins.is_empty());
    let (attributes, constants): (Vec<_>, Vec<_>) =
        files.constants.iter().cloned().partition(|(name, _)| is_alone || known.contains(name));
    let request = Files { constants: &constants, ..*files }.request(Source::new(file.name(), ""));

    let mut settings = Settings::default();
    (settings.scale, settings.attributes) = (files.scale.unwrap_or(settings.scale), attributes);
    settings.library = request.catalogue().map_err(failure_of)?;
    let grammar = Arc::new(Grammar::load(file, &settings).map_err(|error| {
        watch_places(&error);
        failure_of(converted(error))
    })?);
    grammar.files().iter().for_each(|path| watch::depends_on(path));
    grammar.notes().iter().for_each(|note| failure::show("note", note));

    let (inputs, deriver) =
        ([grammar.files(), &request.files().map_err(failure_of)?].concat(), grammar.clone());
    let series = Series::new(request, move |number| {
        deriver.derive(number).and_then(|it| it.sketch()).map_err(converted)
    });
    Ok((grammar, Sketches::Series(series, file.name().to_owned(), inputs)))
}

/// Mending a mistake in an inserted file must start a new build too.
fn watch_places(error: &solus_rules::Error) {
    if let solus_rules::Error::Input(problems) = error {
        problems
            .iter()
            .flat_map(|problem| &problem.place)
            .for_each(|place| watch::depends_on(place.file.as_ref()));
    }
}

pub fn converted(error: solus_rules::Error) -> Error {
    match error {
        solus_rules::Error::Input(problems) => Error::Input(problems),
        solus_rules::Error::Limit(problem) => Error::Limit(problem),
        other => Problem::new(other.to_string()).into(),
    }
}

/// Where nothing came of a seed, the failure names what rejected its first derivation.
pub fn failure(error: Error, series: &Series, seed: u64, file: &str) -> Failure {
    let Error::NoSolution = error else { return failure_of(error) };
    let problem =
        Problem::new("no solution: the plug-ins or styles reject every derivation that was tried");
    let hint = format!(
        "a seed tries {} derivations; loosen the constraints, or change the rules",
        Series::ATTEMPTS
    );
    let mut problems = limits::while_explaining(|| series.explain(seed)).unwrap_or_default();
    problems.insert(0, problem.hint(hint).at(Place::file(file)));
    Failure { status: Status::NoSolution, problems }
}

pub fn uncountable(file: &str, remedy: &str) -> Problem {
    Problem::new("the derivations of shape rules cannot be listed or counted")
        .hint(remedy)
        .at(Place::file(file))
}
