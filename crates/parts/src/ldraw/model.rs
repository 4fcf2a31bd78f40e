//! Reads anyone's LDraw model down to its parts, through its submodels and the files beside it.

use super::lines::{Line, MAIN_COLOUR, file_name};
use super::sections::{Section, split};
use super::{LdrawLibrary, PartForm};
use crate::part_set::PartSet;
use glam::DAffine3;
use solus_base::{Colour, Files, Place, Problem};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

const DEEPEST: usize = 64;
const MOST_PARTS: usize = 200_000;
/// Submodels that hold only each other place no part, and could still take for ever.
const MOST_LINES: usize = 5_000_000;

/// Every part of a model, placed.
#[derive(Default)]
pub struct LdrawModel {
    /// In the order of the file.
    pub placed: Vec<PlacedPart>,
    /// Each part that is used, once.
    pub parts: Vec<UsedPart>,
    /// What was left out.
    pub notes: Vec<Problem>,
    /// The path and the text of each file that was read.
    texts: Vec<(PathBuf, String)>,
}

/// One piece of a model.
pub struct PlacedPart {
    /// Its index in [`LdrawModel::parts`].
    pub part: usize,
    /// The code of its colour, unless it takes that of the whole model.
    pub code: Option<u32>,
    /// From the part's frame to the model's, as the file has it: it may mirror or stretch.
    pub frame: DAffine3,
    line: LineOf,
}

impl PlacedPart {
    /// Its own colour, if that is known. One that is given as `0x2RRGGBB` gets the nearest.
    pub fn colour(&self) -> Option<Colour> {
        match self.code?.to_be_bytes() {
            [2, rgb @ ..] => Some(PartSet::Common.nearest_opaque(rgb)),
            _ => Colour::from_code(self.code?),
        }
    }
}

/// A file that a model names and that is no submodel.
pub struct UsedPart {
    /// In lower case, such as `3001.dat`.
    pub name: String,
    /// Its form, if the model or the library has all the files of it.
    pub form: Option<PartForm>,
    /// Whether the model brings its file along.
    pub is_own: bool,
}

#[derive(Clone, Copy)]
struct LineOf {
    text: usize,
    number: usize,
}

impl LdrawModel {
    /// Reads an `.ldr` or `.mpd` file.
    pub fn read(
        files: &dyn Files,
        path: &Path,
        library: Option<&LdrawLibrary>,
    ) -> Result<LdrawModel, Problem> {
        let mut reader = Reader {
            files,
            library,
            model: LdrawModel::default(),
            own: HashMap::new(),
            part_numbers: HashMap::new(),
            open: Vec::new(),
            lines_left: MOST_LINES,
        };
        let name = file_name(&[&path.file_name().unwrap_or_default().to_string_lossy()]);
        let main = reader.load(path, &name)?;
        reader.walk(&main, DAffine3::IDENTITY, None)?;
        Ok(reader.model)
    }

    /// The line that places a piece.
    pub fn place(&self, piece: &PlacedPart) -> Place {
        self.place_of(piece.line)
    }

    /// The file and the number of that line, which are quicker to find than its text.
    pub fn line(&self, piece: &PlacedPart) -> (&Path, usize) {
        (&self.texts[piece.line.text].0, piece.line.number)
    }

    fn place_of(&self, LineOf { text, number }: LineOf) -> Place {
        let (path, text) = &self.texts[text];
        Place::in_text(path.display().to_string(), text, number, 0)
    }
}

/// A section of the model's file, or of a file beside it.
struct OwnFile {
    lines: Arc<Vec<Line>>,
    numbers: Vec<usize>,
    text: usize,
    is_part: bool,
}

impl OwnFile {
    fn of(section: Section, name: &str, text: usize) -> OwnFile {
        // Old models end in .dat too, but hold only whole parts.
        let is_bit = |name: &str| name.starts_with("s/") || name.starts_with("stud");
        let draws = section.has_faces() || section.includes().any(is_bit);
        let is_part = section.is_declared_part || name.ends_with(".dat") && draws;
        OwnFile { lines: Arc::new(section.lines), numbers: section.numbers, text, is_part }
    }
}

struct Reader<'a> {
    files: &'a dyn Files,
    library: Option<&'a LdrawLibrary>,
    model: LdrawModel,
    /// What has been looked for, by name.
    own: HashMap<String, Option<Arc<OwnFile>>>,
    part_numbers: HashMap<String, usize>,
    /// The submodels that are being placed, from the model inward.
    open: Vec<Arc<OwnFile>>,
    lines_left: usize,
}

impl Reader<'_> {
    /// Takes in a file that is included by this name, and gives its first section.
    fn load(&mut self, path: &Path, name: &str) -> Result<Arc<OwnFile>, Problem> {
        let text = self.files.read_text(path)?;
        let mut first = None;
        for section in split(&path.display().to_string(), &text)? {
            let name = if section.name.is_empty() { name } else { &section.name }.to_owned();
            let file = Arc::new(OwnFile::of(section, &name, self.model.texts.len()));
            first.get_or_insert_with(|| file.clone());
            self.own.entry(name).or_default().get_or_insert(file);
        }
        self.model.texts.push((path.to_owned(), text));
        let first = first.expect("a text has a section");
        self.own.entry(name.to_owned()).or_default().get_or_insert_with(|| first.clone());
        Ok(first)
    }

    /// The section of this name, or else the file beside the one that asks, or beside the model.
    fn find(&mut self, name: &str, asker: usize) -> Result<Option<Arc<OwnFile>>, Problem> {
        if let Some(known) = self.own.get(name) {
            return Ok(known.clone());
        }
        self.own.insert(name.to_owned(), None);
        let beside = |text: usize| path_beside(self.files, &self.model.texts[text].0, name);
        beside(asker).or_else(|| beside(0)).map(|path| self.load(&path, name)).transpose()
    }

    fn walk(
        &mut self,
        file: &Arc<OwnFile>,
        frame: DAffine3,
        colour: Option<u32>,
    ) -> Result<(), Problem> {
        self.open.push(file.clone());
        for (line, &number) in file.lines.iter().zip(&file.numbers) {
            let at = LineOf { text: file.text, number };
            self.lines_left = self.lines_left.checked_sub(1).ok_or_else(|| {
                self.problem(at, format!("the submodels come to more than {MOST_LINES} lines"))
            })?;
            match line {
                Line::Include { colour: code, transform, name, .. } => {
                    let colour = if *code == MAIN_COLOUR { colour } else { Some(*code) };
                    let inner =
                        DAffine3::from_cols_array(&transform.to_cols_array().map(f64::from));
                    self.include(name, frame * inner, colour, at)?;
                }
                Line::Face { .. } if self.model.notes.is_empty() => {
                    let note = self.problem(at, "faces that belong to no part are left out");
                    self.model.notes.push(note.as_note());
                }
                _ => {}
            }
        }
        self.open.pop();
        Ok(())
    }

    fn include(
        &mut self,
        name: &str,
        frame: DAffine3,
        colour: Option<u32>,
        line: LineOf,
    ) -> Result<(), Problem> {
        let refusal = match self.find(name, line.text)?.filter(|file| !file.is_part) {
            Some(file) if self.open.iter().any(|open| Arc::ptr_eq(open, &file)) => {
                format!("`{name}` includes itself")
            }
            Some(_) if self.open.len() >= DEEPEST => {
                format!("submodels are nested more than {DEEPEST} deep")
            }
            Some(file) => return self.walk(&file, frame, colour),
            None if self.model.placed.len() >= MOST_PARTS => {
                format!("the model has more than {MOST_PARTS} pieces")
            }
            None => {
                let part = self.part_number(name);
                self.model.placed.push(PlacedPart { part, code: colour, frame, line });
                return Ok(());
            }
        };
        Err(self.problem(line, refusal))
    }

    fn part_number(&mut self, name: &str) -> usize {
        if let Some(&known) = self.part_numbers.get(name) {
            return known;
        }
        let lookup = |name: &str| match self.own.get(name) {
            Some(Some(own)) => Some(own.lines.clone()),
            _ => self.library?.lines(name),
        };
        let form = PartForm::of(name, &lookup);
        let is_own = matches!(self.own.get(name), Some(Some(_)));
        self.part_numbers.insert(name.to_owned(), self.model.parts.len());
        self.model.parts.push(UsedPart { name: name.to_owned(), form, is_own });
        self.model.parts.len() - 1
    }

    fn problem(&self, line: LineOf, message: impl Into<String>) -> Problem {
        Problem::new(message).at(self.model.place_of(line))
    }
}

/// The file of this name, in any letter case, in the folder of another or beneath it.
fn path_beside(files: &dyn Files, other: &Path, name: &str) -> Option<PathBuf> {
    let folder = other.parent()?.to_owned();
    let path = name.split('/').filter(|&step| step != ".").try_fold(folder, |folder, step| {
        let is_named = |path: &PathBuf| {
            path.file_name().is_some_and(|found| file_name(&[&found.to_string_lossy()]) == step)
        };
        let listed = files.list(&Path::new(".").join(&folder)).into_iter().find(is_named)?;
        Some(folder.join(listed.file_name()?))
    })?;
    (files.is_file(&path) && !files.is_pipe(&path)).then_some(path)
}
