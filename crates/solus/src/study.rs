//! Expressive range: a model measured under each of several styles.

mod folder;
mod measured;

pub use measured::Measured;

use crate::blueprint::check_plugin;
use crate::designs::{Designs, Sketches};
use crate::error::{Error, ErrorKind};
use crate::output;
use crate::project::Project;
use folder::{Folder, ROWS};
use solus_bricks::{Files, Place, Problem};
use solus_range::{Run, Setup};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A model under each of several styles, ready to be measured.
pub struct Study {
    inner: solus_range::Study,
    inputs: Vec<PathBuf>,
    notes: Vec<Problem>,
    has_rows: bool,
}

impl Study {
    /// Opens the setup's model under each style, which is named as for [`Project::style`].
    pub fn open(
        files: &Arc<dyn Files>,
        mut setup: Setup,
        styles: &[impl AsRef<str>],
    ) -> Result<Study, Error> {
        let styles: Vec<&str> = styles.iter().map(AsRef::as_ref).collect();
        let mut inputs: Vec<PathBuf> = setup.plugins.iter().map(PathBuf::from).collect();
        let mut notes = Vec::new();
        let mut bricks = solus_realizer::Options::default();
        let mut spaces = Vec::new();
        let mut generated = Vec::new();
        for (number, &style) in styles.iter().enumerate() {
            if styles[..number].contains(&style) {
                return Err(Problem::new(format!("the style `{style}` is given twice")).into());
            }
            let designs = open_style(files, &setup, style, &mut notes).map_err(|error| {
                let error = error.after_notes(&notes);
                if styles.len() > 1 { error.under_style(style) } else { error }
            })?;
            if number == 0 {
                bricks.plugins = designs.brick_plugins().to_vec();
                notes.extend(check_brick_plugins(&bricks, &setup)?);
            }
            inputs.extend_from_slice(designs.inputs());
            match designs.into_sketches() {
                Sketches::Solved(request, space) => spaces.push((style.into(), request, *space)),
                Sketches::Generated(sketches) => generated.push((style.into(), sketches)),
            }
        }
        setup.inputs = digest(&**files, &inputs)?;
        let inner = match spaces.is_empty() {
            true => solus_range::Study::of_series(setup, generated),
            false => solus_range::Study::new(setup, spaces),
        };
        let inner = inner.map_err(|error| Error::from(error).after_notes(&notes))?;
        Ok(Study { inner: inner.bricks(bricks), inputs, notes, has_rows: true })
    }

    /// Sets whether a row is written for each sketch, as it is by default.
    pub fn with_rows(self, has_rows: bool) -> Study {
        Study { has_rows, ..self }
    }

    /// What the styles asked for and could not have.
    pub fn notes(&self) -> &[Problem] {
        &self.notes
    }

    /// Measures the sketches, and writes their rows into a folder.
    pub fn measure(mut self, folder: impl AsRef<Path>, run: &Run) -> Result<Measured, Error> {
        let mut run = run.clone();
        run.scratch = folder.as_ref().to_owned();
        let folder = Folder::create(folder.as_ref(), self.inputs)?;
        let summary = match self.has_rows {
            true => {
                output::write(&folder.file(ROWS)?, |out| Ok(self.inner.run(&run, Some(out))?))?
            }
            false => self.inner.run(&run, None)?,
        };
        Ok(Measured::new(summary, Some(self.inner), folder))
    }

    /// Joins the shards in these folders, and writes their rows into another unless told not to.
    ///
    /// The user's files must be as they were. Bundled ones may have changed with a later release,
    /// and the report then leaves out the pictures that can no longer be made.
    pub fn merge(
        files: &Arc<dyn Files>,
        shards: &[impl AsRef<Path>],
        folder: impl AsRef<Path>,
        has_rows: bool,
    ) -> Result<Measured, Error> {
        let (merger, mut inputs) = measured::read_shards(files, shards, has_rows)?;
        let summary = merger.summary()?;
        let setup = summary.setup();
        let styles: Vec<&str> = summary.styles().collect();
        let (study, notes) = match Study::open(files, setup.clone(), &styles) {
            Ok(study) if study.inner.setup() == setup => {
                inputs.extend(study.inputs);
                (Some(study.inner), study.notes)
            }
            Ok(_) => {
                let message =
                    "the model, a style or a plug-in has changed since the shards were made";
                let hint = "merge in the folder where the shards were started, with the same files";
                return Err(Problem::new(message).hint(hint).into());
            }
            // A changed bundled model may have no sketch with these plug-ins and constants.
            Err(error) if error.kind() == ErrorKind::NoSolution => (None, Vec::new()),
            Err(error) => return Err(error),
        };
        let folder = Folder::create(folder.as_ref(), inputs)?;
        if summary.has_rows() {
            output::write(&folder.file(ROWS)?, |out| Ok(merger.write_rows(out)?))?;
        }
        Ok(Measured::new(summary, study, folder).with_notes(notes))
    }
}

fn open_style(
    files: &Arc<dyn Files>,
    setup: &Setup,
    style: &str,
    notes: &mut Vec<Problem>,
) -> Result<Designs, Error> {
    let mut project = Project::new(&setup.model).files(files.clone()).style(style);
    project = setup.plugins.iter().fold(project.scale(setup.scale), Project::plugin);
    project = setup.constants.iter().fold(project, |it, (name, value)| it.constant(name, value));
    project = setup.guides.iter().fold(project.search(setup.search), Project::guide);
    project = setup.weights.iter().fold(project, |it, (term, factor)| it.weight(term, *factor));
    let mut designs = project.open()?;
    notes.extend_from_slice(designs.notes());
    if setup.sample.is_none() {
        designs.space_or("add --sample 500")?;
    }
    if !designs.is_countable() {
        // Only a derivation shows whether the styles and plug-ins suit the rules.
        let shared = designs.notes().len();
        notes.extend(designs.by_seed(0)?.notes().skip(shared).cloned());
    }
    Ok(designs)
}

fn check_brick_plugins(
    bricks: &solus_realizer::Options,
    setup: &Setup,
) -> Result<Vec<Problem>, Error> {
    if let Some(idle) = bricks.plugins.first().filter(|_| !setup.realize) {
        let problem = Problem::new("this plug-in is about bricks, and the study is of sketches");
        return Err(problem.at(Place::file(idle.name())).hint("add --realize").into());
    }
    let notes: Result<Vec<_>, _> = bricks.plugins.iter().map(check_plugin).collect();
    Ok(notes?.concat())
}

/// FNV-1a of what the files hold. A pipe cannot be read again, and is left out.
fn digest(files: &dyn Files, paths: &[PathBuf]) -> Result<String, Problem> {
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    let mut hash = 0xcbf2_9ce4_8422_2325_u64;
    for path in paths.iter().filter(|path| files.is_file(path) && !files.is_pipe(path)) {
        hash = files.read(path)?.into_iter().chain([0]).fold(hash, step);
    }
    Ok(format!("{hash:016x}"))
}
