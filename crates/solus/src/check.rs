//! Looks for mistakes in files of any kind.

use crate::blueprint::{Blueprint, check_plugin};
use crate::designs::{Designs, Texts};
use crate::error::Error;
use crate::inspected::inspect;
use crate::model::{Model, has_extension};
use crate::{bundled, guides};
use solus_bricks::{Files, Problem};
use solus_guide::Guide;
use solus_inspect::Inspector;
use solus_sketcher::{Bundled, FileKind, Source};
use std::path::Path;
use std::sync::Arc;

/// Checks models, shape rules, styles, plug-ins, guides, sketches and shapes, each told by its content.
/// Every model is tried with all the styles and plug-ins. Gives the notes, or every mistake.
pub fn check(files: &Arc<dyn Files>, paths: &[impl AsRef<Path>]) -> Result<Vec<Problem>, Error> {
    check_with_parts(files, None, paths)
}

/// The same, with the parts of the LDraw library in this folder or zip file.
pub fn check_with_parts(
    files: &Arc<dyn Files>,
    ldraw_library: Option<&Path>,
    paths: &[impl AsRef<Path>],
) -> Result<Vec<Problem>, Error> {
    let mut texts = Texts::new(files, ldraw_library);
    texts.has_strict_entries = true;
    let mut sorted = Sorted { models: Vec::new(), texts, notes: Vec::new() };
    let mut errors: Vec<Error> =
        paths.iter().filter_map(|path| sorted.add(files, path.as_ref()).err()).collect();
    let Sorted { models, texts, mut notes } = sorted;
    if models.is_empty() {
        match texts.request(Source::new("", "")).check_without_model() {
            Ok(own) => notes.extend(own),
            Err(error) => errors.push(error.into()),
        }
    }
    for model in models {
        errors.extend(check_model(model, &texts, &mut notes).err());
    }
    match errors.into_iter().reduce(Error::and) {
        Some(error) => Err(error.after_notes(&notes)),
        None => Ok(notes),
    }
}

struct Sorted {
    models: Vec<Model>,
    texts: Texts,
    /// The notes on the inputs that have been checked.
    notes: Vec<Problem>,
}

impl Sorted {
    /// Sorts a model, style or plug-in in. Any other input is checked at once.
    fn add(&mut self, files: &Arc<dyn Files>, path: &Path) -> Result<(), Error> {
        if is_guide(files, path) {
            self.notes.extend_from_slice(guides::find(files, path)?.notes());
            return Ok(());
        }
        if ["ldr", "mpd"].iter().any(|known| has_extension(path, known)) {
            self.notes.extend(inspect(files, path, &Inspector::default())?.notes);
            return Ok(());
        }
        if ["json", "jsonl", "vox"].iter().any(|known| has_extension(path, known)) {
            return self.check_shape(files, path);
        }
        let source = match Model::find(files, path) {
            Ok(Model::Facts(source)) => source,
            Ok(rules) => {
                self.models.push(rules);
                return Ok(());
            }
            Err(problem) if path.extension().is_none() => {
                Bundled::Style.find_in(files, path).map_err(|_| problem)?
            }
            Err(problem) => return Err(problem.into()),
        };
        match FileKind::of(&source)? {
            FileKind::Model => self.models.push(Model::Facts(source)),
            FileKind::Style => self.texts.styles.push(source),
            FileKind::Cells => self.check_shape(files, path)?,
            _ if solus_realizer::is_plugin(&source) => self.notes.extend(check_plugin(&source)?),
            _ => self.texts.sketch_plugins.push(source),
        }
        Ok(())
    }

    fn check_shape(&mut self, files: &Arc<dyn Files>, path: &Path) -> Result<(), Error> {
        self.notes.extend_from_slice(Blueprint::read(files, path)?.notes());
        Ok(())
    }
}

fn is_guide(files: &Arc<dyn Files>, path: &Path) -> bool {
    if !files.is_file(path) && bundled::guides().any(|guide| Path::new(guide.name()) == path) {
        return true;
    }
    let says_so = || files.read_text(path).is_ok_and(|text| Guide::is_named_in(&text));
    ["svg", "png", "jpg", "jpeg", "obj"].iter().any(|known| has_extension(path, known))
        || has_extension(path, "json") && !files.is_pipe(path) && says_so()
}

fn check_model(model: Model, texts: &Texts, notes: &mut Vec<Problem>) -> Result<(), Error> {
    let name = model.name().to_owned();
    let mut designs = Designs::open(model, &name, texts)?;
    let design = designs.by_seed(0).map_err(|error| error.after_notes(designs.notes()))?;
    notes.extend(design.notes().cloned());
    Ok(())
}
