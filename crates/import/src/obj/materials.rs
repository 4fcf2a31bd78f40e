//! The MTL files of an OBJ file, and the materials in them by name.

use super::mtl;
use super::notes::Notes;
use super::statement::{Statement, without_comment};
use crate::lookup::is_plain_file;
use crate::paint::Look;
use crate::texture::Image;
use solus_bricks::{Files, Problem, nearest_name};
use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{Path, PathBuf};

/// What Blender calls the material of faces that have none.
const NO_MATERIAL: &str = "(null)";

pub(super) struct Materials<'a> {
    files: &'a dyn Files,
    obj: &'a Path,
    looks: BTreeMap<String, Look>,
    images: HashMap<PathBuf, Result<Image, Problem>>,
    paths_read: Vec<PathBuf>,
    /// The arguments of each `mtllib`, which some programs repeat for every object.
    lists_read: HashSet<String>,
    /// Whether a file could not be found, which explains any name that is unknown.
    is_incomplete: bool,
}

impl<'a> Materials<'a> {
    pub fn new(files: &'a dyn Files, obj: &'a Path) -> Materials<'a> {
        Materials {
            files,
            obj,
            looks: BTreeMap::new(),
            images: HashMap::new(),
            paths_read: vec![obj.to_owned()],
            lists_read: HashSet::new(),
            is_incomplete: false,
        }
    }

    /// Reads the files of an `mtllib` statement. Of two materials of one name, the first file's
    /// counts.
    pub fn read(&mut self, mtllib: &Statement, notes: &mut Notes) -> Result<(), Problem> {
        if !self.lists_read.insert(mtllib.arguments().to_owned()) {
            return Ok(());
        }
        let mut libraries = Vec::new();
        for (name, path) in self.find(mtllib, notes) {
            if !self.paths_read.contains(&path) {
                let named_here =
                    |it: Problem| it.related(mtllib.place(name), "the file is named here");
                libraries.push(self.read_file(&path, notes).map_err(named_here)?);
            }
        }
        for look in libraries.into_iter().rev().flatten() {
            let name = &look.name;
            self.looks.entry(without_comment(name).to_owned()).or_insert_with(|| look.clone());
            self.looks.insert(name.clone(), look);
        }
        Ok(())
    }

    /// The material that a `usemtl` statement names.
    pub fn named(&self, usemtl: &Statement, notes: &mut Notes) -> Option<Look> {
        let name = usemtl.arguments();
        let look = self.looks.get(name).or_else(|| self.looks.get(without_comment(name)));
        if look.is_none() && !self.is_incomplete && !["", NO_MATERIAL].contains(&name) {
            notes.add(|| {
                Problem::note(format!("no MTL file defines `{name}`, so its faces are plain"))
                    .suggest(nearest_name(name, self.looks.keys().map(String::as_str)))
                    .at(usemtl.place(name))
            });
        }
        look.cloned()
    }

    pub fn into_paths_read(self) -> Vec<PathBuf> {
        self.paths_read
    }

    /// The files that the statement names, each after its name.
    fn find<'s>(&mut self, mtllib: &'s Statement, notes: &mut Notes) -> Vec<(&'s str, PathBuf)> {
        let whole = mtllib.arguments();
        if let Some(path) = mtllib.find(self.files, whole) {
            return vec![(whole, path)];
        }
        let mut found = Vec::new();
        for name in names(without_comment(whole)) {
            let path = mtllib.find(self.files, name).or_else(|| {
                // Whoever renames a model renames both its files, and leaves the name inside.
                let namesake =
                    Some(self.obj.with_extension("mtl")).filter(|it| is_plain_file(self.files, it));
                let outcome = match &namesake {
                    Some(path) => format!("`{}` stands in for it", path.display()),
                    None => "its materials are plain".to_owned(),
                };
                self.is_incomplete = true;
                notes.add(|| {
                    let path = mtllib.path_of(name);
                    Problem::note(format!("there is no file `{}`, so {outcome}", path.display()))
                        .at(mtllib.place(name))
                });
                namesake
            });
            found.extend(path.map(|path| (name, path)));
        }
        found
    }

    fn read_file(&mut self, path: &Path, notes: &mut Notes) -> Result<Vec<Look>, Problem> {
        let text = self.files.read_text(path)?;
        self.paths_read.push(path.to_owned());
        mtl::read(path, &text, notes, |map, name| self.image(map, name))
    }

    /// Many materials may share an image, so each is read once.
    fn image(&mut self, map: &Statement, name: &str) -> Result<Image, Problem> {
        let bare = without_comment(name);
        let found = map.find(self.files, name).or_else(|| map.find(self.files, bare));
        let path = found.unwrap_or_else(|| map.path_of(bare));
        let image = self.images.entry(path).or_insert_with_key(|path| {
            Image::read(self.files, path).inspect(|_| self.paths_read.push(path.clone()))
        });
        image.clone()
    }
}

/// The names in a list of files. A name may hold spaces, so it runs up to its extension.
fn names(mut list: &str) -> Vec<&str> {
    let lower = list.to_ascii_lowercase().replace(['"', '\t'], " ");
    let mut names = Vec::new();
    let mut start = 0;
    for (at, extension) in lower.match_indices(".mtl ") {
        let (name, rest) = list.split_at(at + extension.len() - start);
        names.push(name.trim());
        start = at + extension.len();
        list = rest;
    }
    names.push(list.trim());
    names.retain(|name| !name.is_empty());
    names
}
