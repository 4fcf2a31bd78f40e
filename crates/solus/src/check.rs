//! Looks for mistakes in files of any kind.

use crate::blueprint::{Blueprint, check_plugin};
use crate::designs::{Designs, Texts};
use crate::error::{Error, ErrorKind};
use crate::inspected::inspect;
use crate::model::{Model, has_extension};
use crate::story::Story;
use crate::{bundled, guides};
use solus_bricks::{Files, Problem};
use solus_guide::Guide;
use solus_import::MeshFormat;
use solus_inspect::Inspector;
use solus_sketcher::{Bundled, FileKind, Source};
use solus_story::StoryFile;
use std::path::Path;
use std::sync::Arc;

/// Checks models, shape rules, styles, plug-ins, guides, stories, sketches and shapes, each told by its content.
/// Every model or story is tried with all the styles and plug-ins. Gives the notes, or every mistake.
pub fn check(files: &Arc<dyn Files>, paths: &[impl AsRef<Path>]) -> Result<Vec<Problem>, Error> {
    check_with_parts(files, None, paths)
}

/// The same, with the parts of the LDraw library in this folder or zip file.
pub fn check_with_parts(
    files: &Arc<dyn Files>,
    ldraw_library: Option<&Path>,
    paths: &[impl AsRef<Path>],
) -> Result<Vec<Problem>, Error> {
    let (of_stories, paths): (Vec<_>, Vec<_>) = paths
        .iter()
        .map(|path| (path.as_ref(), story_file(files, path.as_ref())))
        .partition(|(_, kind)| kind.is_some());
    let mut texts = Texts::new(files, ldraw_library);
    texts.has_strict_entries = true;
    let mut sorted = Sorted { models: Vec::new(), texts, notes: Vec::new() };
    let mut errors: Vec<Error> =
        paths.iter().filter_map(|(path, _)| sorted.add(files, path).err()).collect();
    let Sorted { models, texts, mut notes } = sorted;
    errors.extend(check_stories(files, &of_stories, &mut notes));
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
        MeshFormat::refuse_others(path)?;
        if MeshFormat::of_path(path).is_some()
            || ["json", "jsonl", "vox"].iter().any(|known| has_extension(path, known))
        {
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
            FileKind::Cells | FileKind::Sketch => self.check_shape(files, path)?,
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

fn story_file(files: &Arc<dyn Files>, path: &Path) -> Option<StoryFile> {
    if !files.is_file(path) {
        let file = bundled::find(path.to_str()?).ok()?;
        return file
            .is_story()
            .then_some(StoryFile::Story)
            .or(file.is_story_style().then_some(StoryFile::Style));
    } else if files.is_pipe(path) {
        return None;
    } else if has_extension(path, "json") {
        return solus_story::is_named_in(&files.read_text(path).ok()?).then_some(StoryFile::Story);
    }
    solus_story::kind_of_file(
        &Source::read_from(files, path).ok().filter(|_| has_extension(path, "lp"))?,
    )
}

/// Tries each story with all the styles and plug-ins of stories. Without one, they meet a bundled story.
fn check_stories(
    files: &Arc<dyn Files>,
    all: &[(&Path, Option<StoryFile>)],
    notes: &mut Vec<Problem>,
) -> Vec<Error> {
    let of_kind = |kind: StoryFile| {
        all.iter().filter(move |(_, own)| *own == Some(kind)).map(|&(path, _)| path)
    };
    let stories = Vec::from_iter(of_kind(StoryFile::Story));
    let stand_in = bundled::stories()
        .map(|it| Path::new(it.name()))
        .next()
        .filter(|_| stories.is_empty() && !all.is_empty());
    let check = |path: &Path| {
        let story =
            of_kind(StoryFile::Style).fold(Story::new(path).files(files.clone()), Story::style);
        match of_kind(StoryFile::Plugin).fold(story, Story::plugin).open() {
            Err(error) if stand_in.is_some() && error.kind() == ErrorKind::NoSolution => None,
            tales => tales.map(|tales| notes.extend_from_slice(tales.notes())).err(),
        }
    };
    stories.into_iter().chain(stand_in).filter_map(check).collect()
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
