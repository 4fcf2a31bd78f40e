//! One design: a sketch, ready to be built or written.

use crate::blueprint::Blueprint;
use crate::built::Built;
use crate::error::Error;
use crate::export::{Export, Exported, Format, Presentation};
use crate::marks::Marks;
use crate::smooth::Smooth;
use solus_bricks::{Problem, Sketch};
use solus_export::Picture;
use solus_guide::Fit;
use solus_realizer::Options;
use solus_rules::Derivation;
use solus_sketcher::Source;
use std::fmt;
use std::sync::Arc;

/// A test of whether the plain model is built in one piece, given a seed and the options.
pub(crate) type IsWhole = Box<dyn Fn(u64, &Options) -> bool + Send + Sync>;

/// What the designs of one project have in common.
pub(crate) struct Shared {
    pub notes: Vec<Problem>,
    pub brick_plugins: Vec<Source>,
    /// There is none without styles.
    pub is_plain_model_whole: Option<IsWhole>,
}

impl fmt::Debug for Shared {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Shared").field("notes", &self.notes).finish_non_exhaustive()
    }
}

/// One design of a project: every group with its place, size and colour.
#[derive(Clone, Debug)]
pub struct Design {
    sketch: Sketch,
    own_notes: Vec<Problem>,
    /// For shape rules, the seed of its derivation.
    derivation: u64,
    pub(crate) marks: Marks,
    shared: Arc<Shared>,
}

impl Design {
    pub(crate) fn new(sketch: Sketch, own_notes: Vec<Problem>, shared: &Arc<Shared>) -> Design {
        Design { sketch, own_notes, derivation: 0, marks: Marks::default(), shared: shared.clone() }
    }

    pub(crate) fn of_derivation(self, number: u64, derivation: Arc<Derivation>) -> Design {
        Design { derivation: number, marks: Marks(Some(derivation)), ..self }
    }

    /// How well it follows its guides, if it has any.
    pub fn fit(&self) -> Option<&Fit> {
        self.marks.fit()
    }

    /// Its groups.
    pub fn sketch(&self) -> &Sketch {
        &self.sketch
    }

    /// Its groups, to keep.
    pub fn into_sketch(self) -> Sketch {
        self.sketch
    }

    /// What the files asked for and this design does not have.
    pub fn notes(&self) -> impl Iterator<Item = &Problem> {
        self.shared.notes.iter().chain(&self.own_notes)
    }

    /// Tiles it into real bricks, under the project's plug-ins as well as those of the options.
    ///
    /// If the styles leave pieces loose and the plain model has none, they are left out with a note.
    pub fn build(&self, options: &Options) -> Result<Built, Error> {
        let mut options = options.clone();
        options.plugins.extend_from_slice(&self.shared.brick_plugins);
        let is_whole = self.shared.is_plain_model_whole.as_ref();
        let must_be_whole = || is_whole.is_some_and(|is_whole| is_whole(self.derivation, &options));
        let mut built =
            Blueprint::of_sketch(&self.sketch)?.build_and_prune(&options, must_be_whole)?;
        built.notes.splice(..0, self.notes().cloned());
        built.marks = self.marks.clone();
        Ok(built)
    }

    /// Its smooth model, in place of bricks.
    pub fn mesh(&self) -> Result<Smooth, Error> {
        let mut smooth = Smooth::of_sketch(&self.sketch)?;
        smooth.notes.splice(..0, self.notes().cloned());
        Ok(Smooth { marks: self.marks.clone(), ..smooth })
    }

    /// Its text as one of several in a file, counted from 1: numbered facts, or else a line of JSON.
    pub fn as_entry(&self, format: Format, number: u64) -> String {
        match format {
            Format::Facts => solus_sketcher::facts(&self.sketch, Some(number)),
            _ => self.sketch.to_json_line() + "\n",
        }
    }
}

impl Export for Design {
    const FORMATS: &[Format] = &[Format::Json, Format::JsonLines, Format::Facts, Format::Png];

    fn export_as(&self, format: Format, looks: &Presentation) -> Result<Exported, Error> {
        let sketch = &self.sketch;
        Ok(match format {
            Format::Json => Exported::new(sketch.to_json()),
            Format::JsonLines => Exported::new(self.as_entry(format, 1)),
            Format::Facts => Exported::new(solus_sketcher::facts(sketch, None)),
            Format::Png => {
                // Labels would be taken for strokes.
                let picture = match &self.marks.strokes(looks)[..] {
                    [] => Picture::of_labelled_sketch(sketch, &looks.geometry, &looks.shot()),
                    strokes => {
                        Picture::of_marked_sketch(sketch, strokes, &looks.geometry, &looks.shot())
                    }
                };
                Exported::new(picture.to_png())
            }
            _ => return Err(format.cannot_hold("a sketch", Design::FORMATS)),
        })
    }
}
