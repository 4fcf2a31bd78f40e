//! A model that another one holds copies of.

use super::terms::Reference;
use crate::bundled::Bundled;
use crate::error::Error;
use crate::facts::model_facts;
use crate::request::{Derived, Request};
use solus_bricks::{Problem, Sketch, nearest_name};
use solus_solver::Source;
use std::path::{Path, PathBuf};

pub(crate) struct Inner {
    pub source: Source,
    pub constants: Vec<(String, String)>,
    /// What shape rules made, if the source is that sketch written as a plan.
    pub derived: Option<Sketch>,
    /// The files of such rules.
    pub files: Vec<PathBuf>,
    pub notes: Vec<Problem>,
}

impl Reference {
    /// Whether it names shape rules.
    pub fn is_of_rules(&self) -> bool {
        match self.is_path {
            true => {
                Path::new(&self.name).extension().is_some_and(|it| it.eq_ignore_ascii_case("rule"))
            }
            false => bundled().any(|file| file.name == self.name && file.extension == "rule"),
        }
    }

    /// Its path from the folder of the file that wrote it, or else its bundled name.
    pub fn path(&self, folder: &Path) -> PathBuf {
        if self.is_path { folder.join(&self.name) } else { self.name.clone().into() }
    }
}

impl Inner {
    /// Reads a model. Shape rules are derived with the seed, unless the reference gives one.
    pub fn read(
        request: &Request,
        reference: &Reference,
        folder: &Path,
        seed: u64,
    ) -> Result<Inner, Error> {
        let path = reference.path(folder);
        if reference.is_of_rules() {
            let Some(derive) = &request.deriver.0 else {
                return Err(Problem::new("this request cannot derive shape rules")
                    .hint("open the model as a `solus::Project`")
                    .into());
            };
            let Derived { sketch, notes, files } = derive(&path, &reference.constants, seed)?;
            let source = Source::new(path.display().to_string(), model_facts(&sketch));
            return Ok(Inner {
                source,
                constants: Vec::new(),
                derived: Some(sketch),
                files,
                notes,
            });
        }
        let files = request.model.files();
        let source = match reference.is_path {
            true => Source::read_from(files, &path)?,
            false => Bundled::Model.get(&reference.name).ok_or_else(|| unknown(&reference.name))?,
        };
        Ok(Inner {
            source: source.with_files(files),
            constants: reference.constants.clone(),
            derived: None,
            files: Vec::new(),
            notes: Vec::new(),
        })
    }

    /// The request for this model on its own.
    pub fn alone(&self, outer: &Request) -> Request {
        Request {
            model: self.source.clone(),
            styles: Vec::new(),
            plugins: Vec::new(),
            constants: self.constants.clone(),
            lacks_model: false,
            enclosing: [&outer.enclosing[..], std::slice::from_ref(&outer.model)].concat(),
            ..outer.clone()
        }
    }
}

fn bundled() -> impl Iterator<Item = &'static solus_bundled::File> {
    solus_bundled::files("models")
}

fn unknown(name: &str) -> Problem {
    let names: Vec<&str> = bundled().map(|file| file.name).collect();
    let hint = format!(
        "the bundled models are {}; name a file with its extension, as in `model(\"{name}.lp\")`",
        names.join(", ")
    );
    Problem::new(format!("unknown model `{name}`")).hint(hint).suggest(nearest_name(name, names))
}
