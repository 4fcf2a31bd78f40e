//! Loads a rule file and all that it names, and gathers their mistakes.

use crate::check;
use crate::file::RuleFile;
use crate::module::{Asset, Module, Origin};
use crate::object::Object;
use crate::references::{self, Usage, references};
use crate::span::{Fault, Span};
use crate::syntax::{Name, Syntax, Term, parse};
use solus_bricks::{Files, Listing, Problem, nearest_name};
use solus_import::{Image, MeshFormat, find_file, read_mesh_for_rules};
use solus_inspect::Measurer;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The most rule files that may be nested.
const DEEPEST_NESTING: usize = 32;
/// The most mistakes, and the most notes, that the checks of one file report.
const MOST_REPORTED: usize = 200;

pub(crate) struct Loader<'a> {
    files: &'a Arc<dyn Files>,
    library: &'a [Listing],
    measurer: &'a Measurer,
    /// The rule files being loaded, the outermost first.
    open: Vec<OpenFile>,
    /// By identity; `None` for one whose mistakes have been reported.
    loaded: HashMap<PathBuf, Option<Asset>>,
    pub paths_read: Vec<PathBuf>,
    pub problems: Vec<Problem>,
    pub notes: Vec<Problem>,
}

struct OpenFile {
    name: String,
    identity: Option<PathBuf>,
}

impl<'a> Loader<'a> {
    pub fn new(
        files: &'a Arc<dyn Files>,
        library: &'a [Listing],
        measurer: &'a Measurer,
    ) -> Loader<'a> {
        Loader {
            files,
            library,
            measurer,
            open: Vec::new(),
            loaded: HashMap::new(),
            paths_read: Vec::new(),
            problems: Vec::new(),
            notes: Vec::new(),
        }
    }

    /// A file with values for some attributes, unless it cannot be parsed.
    pub fn module(
        &mut self,
        file: RuleFile,
        origin: Origin,
        attributes: &[(String, String)],
    ) -> Option<Module> {
        self.paths_read.extend(file.path.clone());
        let syntax = self.checked(&file, &origin, attributes)?;
        let identity = file.path.as_ref().and_then(|path| self.files.identity(path).ok());
        self.open.push(OpenFile { name: file.name().to_owned(), identity });
        let mut module = Module::new(file, origin, syntax);
        for ((usage, name), span) in references(&module.syntax) {
            if let Err(problem) = self.resolve(&mut module, usage, name, span) {
                self.problems.push(module.problem(named_at(span, problem)));
            }
        }
        self.open.pop();
        Some(module)
    }

    fn checked(
        &mut self,
        file: &RuleFile,
        origin: &Origin,
        attributes: &[(String, String)],
    ) -> Option<Syntax> {
        let placed = |faults: Vec<Fault>| {
            faults.into_iter().take(MOST_REPORTED).map(|fault| origin.explain(file.problem(fault)))
        };
        let parsed = parse(file.text());
        let mut syntax = parsed.map_err(|faults| self.problems.extend(placed(faults))).ok()?;
        for (name, value) in attributes {
            if let Err(problem) = set_attribute(&mut syntax, name, value) {
                self.problems.push(problem.at(file.whole()));
            }
        }
        self.problems.extend(placed(check::mistakes(&syntax)));
        self.notes.extend(placed(check::unreached(&syntax)));
        Some(syntax)
    }

    /// Gives the module what one of its texts names.
    fn resolve(
        &mut self,
        module: &mut Module,
        usage: Usage,
        name: Name,
        span: Span,
    ) -> Result<(), Problem> {
        let path = module.file.folder().join(&*name);
        match usage {
            Usage::Insert if path.extension().is_none() => {
                let entries = references::entries(self.library, &name)?;
                module.inserts.insert(name, Asset::Entries(entries.into()));
            }
            Usage::Insert if ["dat", "ldr", "mpd", "io"].iter().any(|it| ends_in(&path, it)) => {
                let listing = self.measured(module, &name, span)?;
                module.inserts.insert(name, Asset::Entries([listing].into()));
            }
            Usage::Insert => {
                let origin = module.origin.through(module.file.place(span));
                if let Some(asset) = self.inserted_file(&name, &path, origin)? {
                    module.inserts.insert(name, asset);
                }
            }
            Usage::Texture => {
                module.images.insert(name, Image::read(&**self.files, &path)?);
                self.paths_read.push(path);
            }
            Usage::Colour => _ = references::colour(&name)?,
        }
        Ok(())
    }

    /// The entry of an LDraw part or model.
    fn measured(&mut self, module: &Module, name: &str, span: Span) -> Result<Listing, Problem> {
        let measured = match ends_in(name.as_ref(), "dat") {
            true => Arc::new(self.measurer.part(name)?),
            false => {
                self.paths_read.push(module.file.folder().join(name));
                self.measurer.model(module.file.folder(), name)?
            }
        };
        let placed = |note: &Problem| match note.place {
            Some(_) => note.clone(),
            None => note.clone().at(module.file.place(span)),
        };
        self.notes.extend(measured.notes.iter().map(placed));
        Ok(measured.listing.clone())
    }

    /// Each file is loaded once. It gives nothing if the mistake lies within it.
    fn inserted_file(
        &mut self,
        name: &str,
        path: &Path,
        origin: Origin,
    ) -> Result<Option<Asset>, Problem> {
        if !ends_in(path, "rule") && MeshFormat::of_path(path).is_none() {
            let hint = "`insert` takes an .obj, .stl, .ply, .gltf or .glb file, a .rule file, an LDraw file, or a library entry or class";
            return Err(Problem::new(format!("cannot insert `{name}`")).hint(hint));
        }
        let identity = find_file(&**self.files, path)?;
        self.refuse_endless_nesting(&identity)?;
        if let Some(known) = self.loaded.get(&identity) {
            return Ok(known.clone());
        }
        let asset = if ends_in(path, "rule") {
            let file = RuleFile::read_from(self.files, path)?;
            self.module(file, origin, &[]).map(Arc::new).map(Asset::Rules)
        } else {
            self.object(path, &origin).map(Arc::new).map(Asset::Object)
        };
        self.loaded.insert(identity, asset.clone());
        Ok(asset)
    }

    fn refuse_endless_nesting(&self, identity: &Path) -> Result<(), Problem> {
        let is_same = |file: &OpenFile| file.identity.as_deref() == Some(identity);
        if let Some(start) = self.open.iter().position(is_same) {
            let cycle = self.open[start..].iter().chain([&self.open[start]]);
            let cycle = Vec::from_iter(cycle.map(|file| &file.name[..])).join(" inserts ");
            let message = format!("these files insert each other in a cycle: {cycle}");
            let hint = "to repeat a shape, let a rule lead back to its own handle";
            return Err(Problem::new(message).hint(hint));
        }
        if self.open.len() >= DEEPEST_NESTING {
            let message = format!("rule files are nested more than {DEEPEST_NESTING} deep");
            return Err(Problem::new(message));
        }
        Ok(())
    }

    fn object(&mut self, path: &Path, origin: &Origin) -> Option<Object> {
        match read_mesh_for_rules(&**self.files, path) {
            Ok(imported) => {
                self.paths_read.extend(imported.files);
                self.notes.extend(imported.notes.into_iter().map(|note| origin.explain(note)));
                Some(Object::new(imported.mesh))
            }
            Err(problem) => {
                self.problems.push(origin.explain(problem));
                None
            }
        }
    }
}

fn ends_in(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

/// A problem with a file as a whole is shown where the file is named.
fn named_at(span: Span, mut problem: Problem) -> Fault {
    if let Some(place) = problem.place.take() {
        let line = if place.line > 0 { format!(", line {}", place.line) } else { String::new() };
        problem.message = format!("`{}`{line}: {}", place.file, problem.message);
    }
    span.with(problem)
}

fn set_attribute(syntax: &mut Syntax, name: &str, value: &str) -> Result<(), Problem> {
    let Some(number) = syntax.attributes.iter().position(|known| *known.name == *name) else {
        let nearest = nearest_name(name, syntax.attributes.iter().map(|known| &*known.name));
        return Err(Problem::new(format!("there is no attribute `{name}` to set")).suggest(nearest));
    };
    syntax.attributes[number].value.term = match value.trim().parse::<f64>() {
        Ok(number) if number.is_finite() => Term::Number(number),
        _ => Term::Text(value.trim().trim_matches('"').into()),
    };
    Ok(())
}
