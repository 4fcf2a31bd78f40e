//! The output formats, and what every kind of result does to get into them.

use crate::error::Error;
use crate::model::has_extension;
use crate::output;
use solus_bricks::{Place, Problem};
use solus_export::{Geometry, Obj, Shot, View};
use std::path::{Path, PathBuf};

/// A kind of output file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// LDraw with building steps.
    LDraw,
    /// LDraw with a submodel for each group.
    Mpd,
    /// A picture.
    Png,
    /// The instructions, a viewer of a mesh or a storybook, as one offline page.
    Html,
    /// Binary glTF.
    Glb,
    /// Wavefront OBJ, with its materials beside it.
    Obj,
    /// A BrickLink wanted list.
    BrickLink,
    /// A Rebrickable parts list.
    Rebrickable,
    /// A stored sketch or tale, or the context tree of a window.
    Json,
    /// Stored sketches or tales, one to a line.
    JsonLines,
    /// A sketch as the facts that plug-ins read, or a tale as a story.
    Facts,
    /// A drawing of a window.
    Svg,
    /// The prose of a tale.
    Markdown,
    /// Binary STL, for printing.
    Stl,
}

impl Format {
    /// The extension of its files, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Format::LDraw => "ldr",
            Format::Mpd => "mpd",
            Format::Png => "png",
            Format::Html => "html",
            Format::Glb => "glb",
            Format::Obj => "obj",
            Format::BrickLink => "xml",
            Format::Rebrickable => "csv",
            Format::Json => "json",
            Format::JsonLines => "jsonl",
            Format::Facts => "lp",
            Format::Svg => "svg",
            Format::Markdown => "md",
            Format::Stl => "stl",
        }
    }

    /// The one of these formats that a path's extension names.
    pub fn of_path(path: &Path, among: &[Format]) -> Result<Format, Problem> {
        let named = among.iter().find(|format| has_extension(path, format.extension()));
        named.copied().ok_or_else(|| {
            Problem::new("the extension names no format").hint(advice(among)).at(Place::path(path))
        })
    }

    /// Whether it shows the shapes of parts, and so uses [`Presentation::geometry`].
    pub fn draws_parts(self) -> bool {
        matches!(self, Format::Png | Format::Html | Format::Glb | Format::Obj | Format::Stl)
    }

    pub(crate) fn cannot_hold(self, what: &str, suitable: &[Format]) -> Error {
        let message = format!("a .{} file cannot hold {what}", self.extension());
        Problem::new(message).hint(advice(suitable)).into()
    }
}

fn advice(formats: &[Format]) -> String {
    let extensions = formats.iter().map(|format| format!(".{}", format.extension()));
    format!("use {}", Vec::from_iter(extensions).join(", "))
}

/// How a result is shown. Each format takes what applies to it.
#[non_exhaustive]
pub struct Presentation {
    /// The shapes that parts are drawn with: simple ones by default, or those of an LDraw library.
    pub geometry: Geometry,
    /// Where a picture or a page looks from.
    pub view: Option<View>,
    /// The width and height of a picture, in pixels.
    pub size: Option<(u32, u32)>,
    /// Whether a picture of shape rules shows their guides.
    pub shows_guides: bool,
    /// Whether it shows their skeleton.
    pub shows_skeleton: bool,
    /// Whether a picture of bricks colours them by their loads, and whether a page starts so.
    pub shows_loads: bool,
    /// The width of an SVG drawing, in millimetres.
    pub span: f64,
    /// How much a cutter takes away along the lines of that drawing, in millimetres.
    pub kerf: f64,
    /// The name of the file, which LDraw and OBJ hold. By default it is the model's.
    pub name: Option<String>,
    /// The script beside a page that tells it to reload; see [`Page::signal`](crate::Page::signal).
    pub reload_signal: Option<String>,
}

impl Default for Presentation {
    fn default() -> Presentation {
        Presentation {
            geometry: Geometry::simple(),
            view: None,
            size: None,
            shows_guides: false,
            shows_skeleton: false,
            shows_loads: false,
            span: 200.0,
            kerf: 0.0,
            name: None,
            reload_signal: None,
        }
    }
}

impl Presentation {
    pub(crate) fn shot(&self) -> Shot {
        let mut shot = Shot::default();
        shot.view = self.view.unwrap_or_default();
        self.size.map_or(shot, |(width, height)| shot.sized(width, height))
    }

    pub(crate) fn file_name(&self, model: &str, format: Format) -> String {
        self.name.clone().unwrap_or_else(|| format!("{model}.{}", format.extension()))
    }
}

/// The contents of an output file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Exported {
    /// The file itself.
    pub bytes: Vec<u8>,
    /// The name and the bytes of each file that belongs beside it, such as an OBJ's materials.
    pub companions: Vec<(String, Vec<u8>)>,
    /// What the format could not show.
    pub notes: Vec<Problem>,
}

impl Exported {
    pub(crate) fn new(bytes: impl Into<Vec<u8>>) -> Exported {
        Exported { bytes: bytes.into(), companions: Vec::new(), notes: Vec::new() }
    }

    /// An OBJ file of this name. `write` gets the name of its material file.
    pub(crate) fn obj(name: &str, write: impl FnOnce(&str) -> Obj) -> Exported {
        // Readers split the name of a material file at its spaces.
        let stem = Path::new(name).file_stem().unwrap_or_default().to_string_lossy();
        let material_file = format!("{}.mtl", stem.replace(char::is_whitespace, "_"));
        let obj = write(&material_file);
        let mut companions = vec![(material_file, obj.materials.into())];
        companions.extend(obj.textures);
        Exported { companions, ..Exported::new(obj.mesh) }
    }

    /// Each path and its bytes, if the file itself goes to `path`. The companions come first.
    pub fn files(self, path: &Path) -> impl Iterator<Item = (PathBuf, Vec<u8>)> {
        let beside = |(name, bytes): (String, Vec<u8>)| (path.with_file_name(name), bytes);
        self.companions.into_iter().map(beside).chain([(path.to_owned(), self.bytes)])
    }
}

/// A result that can be written to files.
pub trait Export {
    /// The formats that can hold it.
    const FORMATS: &[Format];

    /// Its contents in a format, shown in this way.
    fn export_as(&self, format: Format, looks: &Presentation) -> Result<Exported, Error>;

    /// Its contents in a format, shown in the default way.
    fn export(&self, format: Format) -> Result<Exported, Error> {
        self.export_as(format, &Presentation::default())
    }

    /// Writes it in the format that the path's extension names, whole or not at all. Gives the
    /// notes on what that format could not show.
    fn save(&self, path: impl AsRef<Path>) -> Result<Vec<Problem>, Error> {
        let path = path.as_ref();
        let name = path.file_name().map(|name| name.to_string_lossy().into_owned());
        let looks = Presentation { name, ..Presentation::default() };
        let exported = self.export_as(Format::of_path(path, Self::FORMATS)?, &looks)?;
        let notes = exported.notes.clone();
        exported.files(path).try_for_each(|(path, bytes)| output::write_all(&path, &bytes))?;
        Ok(notes)
    }
}
