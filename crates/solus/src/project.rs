//! A model with its styles, plug-ins and constants, by name.

use crate::designs::{Designs, Texts};
use crate::error::Error;
use crate::guides;
use crate::model::{Model, find_styles};
use crate::smooth::Smooth;
use solus_bricks::{Disk, Files, Problem};
use solus_guide::Search;
use solus_sketcher::Source;
use std::path::PathBuf;
use std::sync::Arc;

/// What to design: a model, with its styles, plug-ins and constants.
///
/// Nothing is read until it is opened, so the same project can be opened again after an edit.
#[derive(Clone, Debug)]
pub struct Project {
    files: Arc<dyn Files>,
    model: PathBuf,
    styles: Vec<PathBuf>,
    plugins: Vec<PathBuf>,
    constants: Vec<(String, String)>,
    scale: Option<f64>,
    guides: Vec<PathBuf>,
    weights: Vec<(String, f64)>,
    search: Search,
    ldraw_library: Option<PathBuf>,
}

impl Project {
    /// A project of the model at a path (`.lp` or `.rule`), or of the bundled one of this name.
    pub fn new(model: impl Into<PathBuf>) -> Project {
        Project {
            files: Disk::shared(),
            model: model.into(),
            styles: Vec::new(),
            plugins: Vec::new(),
            constants: Vec::new(),
            scale: None,
            guides: Vec::new(),
            weights: Vec::new(),
            search: Search::default(),
            ldraw_library: None,
        }
    }

    /// Reads from these files and not from the disk.
    pub fn files(self, files: Arc<dyn Files>) -> Project {
        Project { files, ..self }
    }

    /// Takes the parts that the catalogue lacks from the LDraw library in this folder or zip file.
    pub fn ldraw_library(self, path: impl Into<Option<PathBuf>>) -> Project {
        Project { ldraw_library: path.into(), ..self }
    }

    /// Stacks a style on those before it: a path, a bundled name, several joined by `+`, or `none`.
    pub fn style(mut self, style: impl Into<PathBuf>) -> Project {
        self.styles.push(style.into());
        self
    }

    /// Adds a plug-in. One that is about the placements of bricks goes to the realizer, and any
    /// other is solved with the sketch.
    pub fn plugin(mut self, plugin: impl Into<PathBuf>) -> Project {
        self.plugins.push(plugin.into());
        self
    }

    /// Sets a constant, or an attribute of shape rules.
    pub fn constant(mut self, name: impl Into<String>, value: impl ToString) -> Project {
        self.constants.push((name.into(), value.to_string()));
        self
    }

    /// Sets how many studs a unit of shape rules is.
    pub fn scale(self, scale: impl Into<Option<f64>>) -> Project {
        Project { scale: scale.into(), ..self }
    }

    /// Adds a guide for shape rules: a path, or a bundled name. See
    /// [`Guide::read`](solus_guide::Guide::read) for the kinds of file.
    pub fn guide(mut self, guide: impl Into<PathBuf>) -> Project {
        self.guides.push(guide.into());
        self
    }

    /// Sets how much a term of the guides' score counts, where 1 is as much as usual.
    pub fn weight(mut self, term: impl Into<String>, factor: f64) -> Project {
        self.weights.push((term.into(), factor));
        self
    }

    /// Sets how to search by the guides.
    pub fn search(self, search: Search) -> Project {
        Project { search, ..self }
    }

    /// Reads and checks the files, and gives their designs.
    pub fn open(&self) -> Result<Designs, Error> {
        let (model, texts) = self.read()?;
        Designs::open(model, &self.model.display().to_string(), &texts)
    }

    /// The smooth model of a seed. Shape rules without a style give the one that they derive, which
    /// need not fit the stud grid. Anything else gives that of its [sketch](crate::Design::mesh).
    pub fn mesh_by_seed(&self, seed: u64) -> Result<Smooth, Error> {
        self.mesh(seed, None)
    }

    /// The smooth model that has this key in a study.
    pub fn mesh_by_key(&self, key: &str) -> Result<Smooth, Error> {
        self.mesh(0, Some(key))
    }

    fn mesh(&self, seed: u64, key: Option<&str>) -> Result<Smooth, Error> {
        let (model, texts) = self.read()?;
        let is_derived = matches!(model, Model::Rules(_)) && texts.styles.is_empty();
        let mut designs = Designs::open(model, &self.model.display().to_string(), &texts)?;
        let mut smooth = match key {
            _ if is_derived => designs.mesh(seed, key)?,
            Some(key) => designs.by_key(key)?.mesh()?,
            None => designs.by_seed(seed)?.mesh()?,
        };
        smooth.notes.extend(designs.notes_if_unbuilt());
        Ok(smooth)
    }

    fn read(&self) -> Result<(Model, Texts), Problem> {
        let mut texts = Texts::new(&self.files, self.ldraw_library.as_deref());
        for path in &self.plugins {
            texts.add_plugin(Source::read_from(&self.files, path)?);
        }
        let model = Model::find(&self.files, &self.model)?;
        for stack in &self.styles {
            texts.styles.extend(find_styles(&self.files, stack)?);
        }
        texts.constants = self.constants.clone();
        texts.scale = self.scale;
        texts.guide = guides::combined(&self.files, &self.guides, &self.weights)?;
        texts.search = self.search;
        Ok((model, texts))
    }
}
