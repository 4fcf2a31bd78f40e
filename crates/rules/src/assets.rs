//! What rules name in quotes: other rule files, OBJ files, textures, library entries and colours.

use crate::action::colour;
use crate::file::RuleFile;
use crate::grammar::Module;
use crate::object::{self, Object};
use crate::operation::Verb;
use crate::syntax::{Expression, Fault, Function, Name, Spot, Syntax, Term};
use solus_bricks::{Listing, Problem, Texture, nearest_name, read_file};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::sync::Arc;

const DEEPEST_INCLUDE: usize = 32;
/// The most pixels along either side of a texture.
const LARGEST_TEXTURE: u32 = 8192;

#[derive(Clone)]
pub(crate) enum Asset {
    Rules(Arc<Module>),
    Object(Arc<Object>),
    /// One entry, or those of a class.
    Entries(Vec<Listing>),
}

/// An image with its mean colour, which is what bricks can show of it.
pub(crate) type Image = (Arc<Texture>, [u8; 3]);

/// By the text that names each.
#[derive(Default)]
pub(crate) struct Assets {
    pub inserts: HashMap<Name, Asset>,
    pub images: HashMap<Name, Image>,
}

pub(crate) struct Loader<'a> {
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
    pub fn new(library: &'a [Listing]) -> Loader<'a> {
        let (including, loaded, files, problems, notes) = Default::default();
        Loader { library, including, loaded, files, problems, notes }
    }

    pub fn module(&mut self, file: RuleFile, settings: &[(String, String)]) -> Option<Module> {
        self.files.extend(file.path.clone());
        let mut module = Module::new(file, settings, self)?;
        let real = module.file.path.as_ref().and_then(|path| path.canonicalize().ok());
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
        let real = existing(path)?;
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
                self.module(RuleFile::read(path)?, &[]).map(|module| Asset::Rules(Arc::new(module)))
            } else {
                let object =
                    object::read(path, self).map_err(|problem| self.problems.push(problem));
                object.ok().map(|object| Asset::Object(Arc::new(object)))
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

    pub fn bytes(&mut self, path: &Path) -> Result<Vec<u8>, Problem> {
        existing(path)?;
        self.files.push(path.to_owned());
        read_file(path)
    }

    pub fn image(&mut self, path: &Path) -> Result<Image, Problem> {
        let bytes = self.bytes(path)?;
        let unreadable = |cause: &dyn std::fmt::Display| {
            Problem::new(format!("cannot read `{}` as a texture: {cause}", path.display()))
                .hint(format!("use a PNG or JPEG of at most {LARGEST_TEXTURE} pixels a side"))
        };
        let reader = image::ImageReader::new(std::io::Cursor::new(&bytes)).with_guessed_format();
        let (mut reader, mut limits) =
            (reader.map_err(|it| unreadable(&it))?, image::Limits::default());
        (limits.max_image_width, limits.max_image_height) =
            (Some(LARGEST_TEXTURE), Some(LARGEST_TEXTURE));
        reader.limits(limits);
        let pixels = reader.decode().map_err(|it| unreadable(&it))?.into_rgb8();
        let mean = std::array::from_fn(|channel| {
            let total: u64 = pixels.pixels().map(|pixel| u64::from(pixel[channel])).sum();
            (total / pixels.pixels().len().max(1) as u64) as u8
        });
        Ok((Arc::new(Texture::new(bytes)), mean))
    }
}

/// A problem with a file as a whole is shown where the file is named.
fn named_at(spot: Spot, mut problem: Problem) -> Fault {
    if let Some(place) = problem.place.take() {
        problem.message = format!("`{}`: {}", place.file, problem.message);
    }
    (spot, problem)
}

/// The real path of a plain file.
fn existing(path: &Path) -> Result<PathBuf, Problem> {
    path.canonicalize().ok().filter(|real| real.is_file()).ok_or_else(|| {
        let folder =
            path.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
        let names: Vec<String> =
            entries.filter_map(|entry| entry.file_name().into_string().ok()).collect();
        let own = path.file_name().unwrap_or_default().to_string_lossy();
        Problem::new(format!("there is no file `{}`", path.display()))
            .hint("a file is found relative to the one that names it")
            .suggest(nearest_name(&own, names.iter().map(String::as_str)).filter(|it| *it != own))
    })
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
