//! From a path or a bundled name to the text of a model or of styles.

use crate::bundled;
use solus_bricks::{Files, Problem, nearest_name};
use solus_rules::RuleFile;
use solus_sketcher::{Bundled, Source};
use std::path::Path;
use std::sync::Arc;

/// The text of a model, in either language.
#[derive(Clone)]
pub(crate) enum Model {
    Facts(Source),
    Rules(RuleFile),
}

impl Model {
    /// The file at this path or, if there is none, the bundled model of this name.
    pub fn find(files: &Arc<dyn Files>, path: &Path) -> Result<Model, Problem> {
        if has_extension(path, "rule") {
            return RuleFile::read_from(files, path).map(Model::Rules);
        }
        let name = path.to_string_lossy();
        if let Some(rules) = RuleFile::bundled(&name).filter(|_| !files.is_file(path)) {
            return Ok(Model::Rules(rules.with_files(files)));
        }
        Bundled::Model.find_in(files, path).map(Model::Facts).map_err(|problem| {
            if problem.place.is_some() {
                return problem;
            }
            // The sketcher knows only the models in its own language.
            let names: Vec<&str> = bundled::models().map(bundled::Bundled::name).collect();
            let hint = format!("the bundled models are {}", names.join(", "));
            problem.hint(hint).suggest(nearest_name(&name, names))
        })
    }

    pub fn name(&self) -> &str {
        match self {
            Model::Facts(source) => source.name(),
            Model::Rules(file) => file.name(),
        }
    }
}

/// The styles that one argument names: a file, a bundled name, `none`, or several joined by `+`.
pub(crate) fn stacked<'a>(files: &Arc<dyn Files>, stack: &'a Path) -> Vec<&'a Path> {
    match stack.to_str() {
        Some(text) if !files.is_file(stack) => {
            text.split('+').filter(|&name| name != "none").map(Path::new).collect()
        }
        _ => vec![stack],
    }
}

pub(crate) fn find_styles(files: &Arc<dyn Files>, stack: &Path) -> Result<Vec<Source>, Problem> {
    stacked(files, stack).into_iter().map(|path| Bundled::Style.find_in(files, path)).collect()
}

pub(crate) fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}
