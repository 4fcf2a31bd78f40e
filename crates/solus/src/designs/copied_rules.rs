//! Shape rules as a group of a model: `model("tower.rule")`.

use crate::error::for_sketcher;
use solus_bricks::{Files, Problem};
use solus_inspect::Measurer;
use solus_rules::{Grammar, RuleFile, Settings};
use solus_sketcher::{Derived, Error};
use std::path::Path;
use std::str::FromStr;
use std::sync::{Arc, OnceLock};

pub(super) fn deriver(
    files: &Arc<dyn Files>,
    measurer: &Arc<Measurer>,
) -> impl Fn(&Path, &[(String, String)], u64) -> Result<Derived, Error> + use<> {
    let (files, measurer) = (files.clone(), measurer.clone());
    let library = OnceLock::new();
    move |path, constants, seed| {
        let file = match RuleFile::bundled(&path.to_string_lossy()) {
            Some(bundled) => bundled.with_files(&files),
            None => RuleFile::read_from(&files, path)?,
        };
        let mut settings = Settings::default();
        settings.library = library.get_or_init(solus_sketcher::catalogue).clone()?;
        settings.measurer = Some(measurer.clone());
        derive(&file, constants, seed, settings)
    }
}

/// The constants set the rules' attributes or, where those have no such name, the seed and the scale.
fn derive(
    file: &RuleFile,
    constants: &[(String, String)],
    mut seed: u64,
    mut settings: Settings,
) -> Result<Derived, Error> {
    let attributes = Grammar::attributes(file);
    for (name, value) in constants {
        // clingo has no fractions, so those come as strings.
        let bare = value.trim_matches('"');
        match name.as_str() {
            "seed" if !attributes.contains(name) => seed = number(name, bare)?,
            "scale" if !attributes.contains(name) => settings.scale = number(name, bare)?,
            _ => settings.attributes.push((name.clone(), bare.to_owned())),
        }
    }
    let grammar = Grammar::load(file, &settings).map_err(for_sketcher)?;
    let derived = grammar.derive(seed).and_then(|derivation| derivation.sketch());
    let (sketch, notes) = derived.map_err(for_sketcher)?;
    Ok(Derived {
        sketch,
        notes: [grammar.notes(), &notes].concat(),
        files: grammar.files().to_vec(),
    })
}

fn number<T: FromStr>(name: &str, value: &str) -> Result<T, Problem> {
    value.parse().map_err(|_| Problem::new(format!("`{value}` is not a {name} of shape rules")))
}
