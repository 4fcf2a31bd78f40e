//! What rules name in quotes: other rule files, OBJ files, textures, library entries and colours.

use crate::action::colour;
use crate::file::RuleFile;
use crate::grammar::Module;
use crate::object::Object;
use crate::operation::Verb;
use crate::syntax::{Expression, Fault, Function, Name, Spot, Syntax, Term};
use solus_bricks::{Files, Listing, Problem, nearest_name};
use solus_import::{Image, find_file, read_obj};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::sync::Arc;

const DEEPEST_INCLUDE: usize = 32;

#[derive(Clone)]
pub(crate) enum Asset {
    Rules(Arc<Module>),
    Object(Arc<Object>),
    /// One entry, or those of a class.
    Entries(Vec<Listing>),
}

/// By the text that names each.
#[derive(Default)]
pub(crate) struct Assets {
    pub inserts: HashMap<Name, Asset>,
    pub images: HashMap<Name, Image>,
}

pub(crate) struct Loader<'a> {
    source: Arc<dyn Files>,
    library: &'a [Listing],
    /// The rule files being loaded, the outermost first, each with its real path.
    including: Vec<(String, Option<PathBuf>)>,
    /// By real path; `None` for one whose mistakes have been reported.
    loaded: HashMap<PathBuf, Option<Asset>>,
    pub files: Vec<PathBuf>,
    pub problems: Vec<Problem>,
    pub notes: Vec<Problem>,
}

impl<'a> Loader<'a> {
    pub fn new(source: Arc<dyn Files>, library: &'a [Listing]) -> Loader<'a> {
        let (including, loaded, files, problems, notes) = Default::default();
        Loader { source, library, including, loaded, files, problems, notes }
    }

    pub fn module(&mut self, file: RuleFile, settings: &[(String, String)]) -> Option<Module> {
        self.files.extend(file.path.clone());
        let mut module = Module::new(file, settings, self)?;
        let real = module.file.path.as_ref().and_then(|path| self.source.identity(path).ok());
        self.including.push((module.file.whole().file, real));
        let mut assets = Assets::default();
        for ((verb, name), spot) in mentions(&module.syntax) {
            let path = module.file.folder().join(&*name);
            let outcome = match verb {
                Mention::Insert => self
                    .insert(&name, &path)
                    .map(|it| assets.inserts.extend(it.map(|it| (name, it)))),
                Mention::Texture => {
                    self.image(&path).map(|image| _ = assets.images.insert(name, image))
                }
                Mention::Colour => colour(&name).map(drop),
            };
            self.problems
                .extend(outcome.err().map(|problem| module.problem(named_at(spot, problem))));
        }
        self.including.pop();
        module.assets = assets;
        Some(module)
    }

    fn insert(&mut self, name: &str, path: &Path) -> Result<Option<Asset>, Problem> {
        let Some(extension) = path.extension() else { return self.entries(name).map(Some) };
        let is_rules = extension.eq_ignore_ascii_case("rule");
        if !is_rules && !extension.eq_ignore_ascii_case("obj") {
            let hint = "`insert` takes an .obj file, a .rule file, or a library entry or class";
            return Err(Problem::new(format!("cannot insert `{name}`")).hint(hint));
        }
        let real = find_file(&*self.source, path)?;
        if let Some(start) = self.including.iter().position(|(_, it)| it.as_ref() == Some(&real)) {
            let chain = self.including[start..].iter().chain([&self.including[start]]);
            let chain = Vec::from_iter(chain.map(|(name, _)| &name[..])).join(" inserts ");
            let problem =
                Problem::new(format!("these files insert each other in a cycle: {chain}"));
            return Err(problem.hint("to repeat a shape, let a rule lead back to its own handle"));
        }
        if self.including.len() >= DEEPEST_INCLUDE {
            return Err(Problem::new(format!(
                "rule files are nested more than {DEEPEST_INCLUDE} deep"
            )));
        }
        if !self.loaded.contains_key(&real) {
            let asset = if is_rules {
                self.module(RuleFile::read_from(&self.source, path)?, &[])
                    .map(|module| Asset::Rules(Arc::new(module)))
            } else {
                self.object(path).map(|object| Asset::Object(Arc::new(object)))
            };
            self.loaded.insert(real.clone(), asset);
        }
        Ok(self.loaded[&real].clone())
    }

    fn entries(&self, name: &str) -> Result<Asset, Problem> {
        let all = || self.library.iter();
        let is_entry = all().any(|known| known.name == name);
        let is_meant = |known: &&Listing| match is_entry {
            true => known.name == name,
            false => known.classes.iter().any(|class| class == name),
        };
        let found: Vec<Listing> = all().filter(is_meant).cloned().collect();
        if found.is_empty() {
            let known = all().flat_map(|known| known.classes.iter().chain([&known.name]));
            return Err(Problem::new(format!("unknown library entry or class `{name}`"))
                .hint("`solus list parts` shows them; a file's name ends in .obj or .rule")
                .suggest(nearest_name(name, known.map(String::as_str))));
        }
        Ok(Asset::Entries(found))
    }

    fn image(&mut self, path: &Path) -> Result<Image, Problem> {
        let image = Image::read(&*self.source, path)?;
        self.files.push(path.to_owned());
        Ok(image)
    }

    fn object(&mut self, path: &Path) -> Option<Object> {
        let imported = read_obj(&*self.source, path).map_err(|it| self.problems.push(it)).ok()?;
        self.files.extend(imported.files);
        self.notes.extend(imported.notes);
        Some(Object::new(imported.mesh))
    }
}

/// A problem with a file as a whole is shown where the file is named.
fn named_at(spot: Spot, mut problem: Problem) -> Fault {
    if let Some(place) = problem.place.take() {
        problem.message = format!("`{}`: {}", place.file, problem.message);
    }
    (spot, problem)
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Mention {
    Insert,
    Texture,
    Colour,
}

/// Every text that can come to name something, with a place where it is written.
fn mentions(syntax: &Syntax) -> BTreeMap<(Mention, Name), Spot> {
    let steps = syntax.rules.iter().flat_map(|rule| &rule.branches).flat_map(|it| &it.steps);
    let mut waiting: Vec<(Mention, &Expression)> = Vec::new();
    for step in steps {
        let (mention, at) = match step.operation.verb {
            Verb::Insert => (Mention::Insert, 0),
            Verb::Texture => (Mention::Texture, 1),
            Verb::Colour => (Mention::Colour, 0),
            _ => continue,
        };
        waiting.extend(step.arguments.get(at).map(|argument| (mention, &argument.value)));
    }
    let (mut found, mut followed) = (BTreeMap::new(), BTreeSet::new());
    while let Some((mention, Expression { spot, term })) = waiting.pop() {
        match term {
            Term::Text(text) => {
                let first = found.entry((mention, text.clone())).or_insert(*spot);
                *first = (*first).min(*spot);
            }
            Term::Apply(Function::Pick, options) => {
                waiting.extend(options.iter().map(|it| (mention, it)))
            }
            Term::Attribute(number) if followed.insert((mention, *number)) => {
                waiting.push((mention, &syntax.attributes[*number].value));
            }
            _ => {}
        }
    }
    found
}
