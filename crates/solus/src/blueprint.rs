//! What can be tiled into bricks: a sketch, a mesh, a `.vox` file, or `toFill` facts.

use crate::built::Built;
use crate::error::{Error, ErrorKind};
use crate::model::has_extension;
use crate::smooth::Smooth;
use solus_bricks::{Files, Overlay, Problem, Sketch, decode_text};
use solus_import::{MeshFormat, Sculpting, Sculpture, Voxels};
use solus_realizer::Options;
use solus_sketcher::{FileKind, Source, sketch_of_facts};
use std::path::Path;
use std::sync::Arc;

/// The cells to fill with bricks, and the fixed parts among them.
#[derive(Clone)]
pub struct Blueprint {
    cells: solus_realizer::Blueprint,
    /// The model's name, for an output that is given none.
    name: String,
    /// The facts that it comes from, if they have choices.
    choices: Option<Source>,
    origin: Origin,
    notes: Vec<Problem>,
}

/// What a blueprint comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// A sketch.
    Sketch,
    /// `toFill` facts.
    Facts,
    /// A voxel model.
    Voxels,
    /// A mesh.
    Mesh,
}

impl Blueprint {
    /// The blueprint of a sketch.
    pub fn of_sketch(sketch: &Sketch) -> Result<Blueprint, Error> {
        let cells = solus_realizer::Blueprint::from_sketch(sketch)?;
        Ok(Blueprint::new(cells, &sketch.model, Origin::Sketch))
    }

    /// The blueprint in a sketch (as JSON or as facts), a mesh, a `.vox` file or a file of `toFill` facts. The
    /// extension tells which; where there is none that Solus knows, the content does.
    pub fn read(files: &Arc<dyn Files>, path: impl AsRef<Path>) -> Result<Blueprint, Error> {
        Blueprint::read_as(files, path, &Sculpting::default())
    }

    /// The same, with a mesh or a voxel model at this size and in these colours.
    pub fn read_as(
        files: &Arc<dyn Files>,
        path: impl AsRef<Path>,
        sculpting: &Sculpting,
    ) -> Result<Blueprint, Error> {
        let path = path.as_ref();
        MeshFormat::refuse_others(path)?;
        let name = path.file_stem().map(|stem| stem.to_string_lossy());
        Blueprint::decode(
            files,
            path,
            name.as_deref().unwrap_or(NAMELESS),
            files.read(path)?,
            sculpting,
        )
    }

    /// The blueprint in bytes that are in no file. Messages call them `label`.
    pub fn parse(files: &Arc<dyn Files>, label: &str, bytes: &[u8]) -> Result<Blueprint, Error> {
        Blueprint::parse_as(files, label, bytes, &Sculpting::default())
    }

    /// The same, with a mesh or a voxel model at this size and in these colours.
    pub fn parse_as(
        files: &Arc<dyn Files>,
        label: &str,
        bytes: &[u8],
        sculpting: &Sculpting,
    ) -> Result<Blueprint, Error> {
        Blueprint::decode(files, label.as_ref(), NAMELESS, bytes.to_vec(), sculpting)
    }

    /// What kind of input it was read from.
    pub fn origin(&self) -> Origin {
        self.origin
    }

    /// The shape that a seed picks, where facts have choices. A blueprint is read with seed 0.
    pub fn by_seed(self, seed: u64) -> Result<Blueprint, Error> {
        let Some(facts) = &self.choices else { return Ok(self) };
        let cells = solus_realizer::Blueprint::from_facts_by_seed(facts, seed)?;
        Ok(Blueprint { notes: cells.notes().to_vec(), cells, ..self })
    }

    /// What its file has and it does not, such as facts that nothing reads, or hidden layers.
    pub fn notes(&self) -> &[Problem] {
        &self.notes
    }

    /// The smooth model of the sketch that it comes from, in place of bricks.
    pub fn mesh(&self) -> Result<Smooth, Error> {
        let refusal = || Problem::new("only a sketch has a smooth model").hint("leave out --mesh");
        let mut smooth = Smooth::of_sketch(self.cells.sketch().ok_or_else(refusal)?)?;
        smooth.notes.splice(..0, self.notes.clone());
        Ok(smooth)
    }

    /// Tiles it into real bricks, on rayon's current thread pool.
    pub fn build(&self, options: &Options) -> Result<Built, Error> {
        self.build_and_prune(options, || false)
    }

    /// The same, but without its loose pieces if it has any and `must_be_whole` says so.
    pub(crate) fn build_and_prune(
        &self,
        options: &Options,
        must_be_whole: impl FnOnce() -> bool,
    ) -> Result<Built, Error> {
        let mut realized = solus_realizer::realize(&self.cells, options)?;
        if realized.report.components > 1 && !realized.report.cut_short && must_be_whole() {
            realized = realized.without_loose_pieces();
        }
        let mut built = Built::new(realized, &self.name, self.notes());
        built.to_buy = options.inventory.as_ref().map(|owned| built.build.inventory().less(owned));
        Ok(built)
    }

    fn new(cells: solus_realizer::Blueprint, name: &str, origin: Origin) -> Blueprint {
        let notes = cells.notes().to_vec();
        Blueprint { cells, name: name.to_owned(), choices: None, origin, notes }
    }

    fn decode(
        files: &Arc<dyn Files>,
        path: &Path,
        name: &str,
        bytes: Vec<u8>,
        sculpting: &Sculpting,
    ) -> Result<Blueprint, Error> {
        let file = path.display().to_string();
        let sculpted = |sculpture: Sculpture, origin: Origin| {
            let cells = solus_realizer::Blueprint::from_sculpture(&sculpture)?;
            Ok(Blueprint::new(cells, name, origin))
        };
        if has_extension(path, "vox") || bytes.starts_with(b"VOX ") {
            return sculpted(
                Sculpture::of_voxels(&Voxels::parse(&file, &bytes)?, sculpting)?,
                Origin::Voxels,
            );
        }
        let is_of_ours = has_extension(path, "lp") || has_extension(path, "json");
        if MeshFormat::of_path(path).is_some()
            || !is_of_ours && MeshFormat::of_content(&bytes).is_some()
        {
            // A pipe cannot be read twice.
            let files = Overlay::on(files.clone()).with(path, bytes);
            return sculpted(Sculpture::of_mesh_file(&files, path, sculpting)?, Origin::Mesh);
        }
        let text = decode_text(&file, &bytes)?;
        if has_extension(path, "json") || !has_extension(path, "lp") && looks_like_json(&text) {
            return Blueprint::of_sketch(&Sketch::from_json(&file, &text)?);
        }
        // Only a source that knows its path can include the files beside it.
        let source = match files.is_file(path) && !files.is_pipe(path) {
            true => Source::read_from(files, path)?,
            false => Source::new(file, text).with_files(files),
        };
        if source.text().contains("finalChosen") && FileKind::of(&source)? == FileKind::Sketch {
            let (sketch, notes) = sketch_of_facts(&source)?;
            let mut blueprint = Blueprint::of_sketch(&sketch)?;
            blueprint.notes.extend(notes);
            return Ok(blueprint);
        }
        let cells = solus_realizer::Blueprint::from_facts(&source)?;
        let choices = cells.varies().then_some(source);
        Ok(Blueprint { choices, ..Blueprint::new(cells, name, Origin::Facts) })
    }
}

const NAMELESS: &str = "shape";

/// A program can start with a brace too, but not with a string inside it. Empty input is most
/// likely from a `solus sketch` that failed.
fn looks_like_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|mark| !mark.is_whitespace());
    matches!(
        (marks.next(), marks.next()),
        (None | Some('['), _) | (Some('{'), None | Some('"' | '}'))
    )
}

/// Tries a plug-in of the realizer on one brick, to find its mistakes and notes.
pub(crate) fn check_plugin(plugin: &Source) -> Result<Vec<Problem>, Error> {
    let brick = Source::new("a brick", "toFill(0..1,0..2,0).");
    let brick = solus_realizer::Blueprint::from_facts(&brick)?;
    let mut options = Options::default();
    options.plugins = vec![plugin.clone()];
    match solus_realizer::realize(&brick, &options).map_err(Error::from) {
        Err(error) if error.kind() == ErrorKind::BadInput => Err(error),
        Err(_) => Ok(Vec::new()),
        Ok(realized) => Ok(realized.notes),
    }
}
