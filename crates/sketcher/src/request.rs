//! What to sketch.

use crate::error::Error;
use crate::figures::Makers;
use crate::measured::Measuring;
use solus_bricks::{Figure, Problem, Sketch};
use solus_gothic::{Masonry, tracery_shape};
use solus_inspect::Measurer;
use solus_solver::Source;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A model with its styles, plug-ins and constants.
#[derive(Clone, Debug)]
pub struct Request {
    pub(crate) model: Source,
    pub(crate) styles: Vec<Source>,
    pub(crate) plugins: Vec<Source>,
    pub(crate) constants: Vec<(String, String)>,
    pub(crate) shapes: Makers,
    pub(crate) measuring: Measuring,
    /// Whether the model only stands in for one that is not known.
    pub(crate) lacks_model: bool,
    pub(crate) deriver: Deriver,
    /// The models that hold a copy of this one, from the outermost in.
    pub(crate) enclosing: Vec<Source>,
}

/// What shape rules make for one copy of them.
#[doc(hidden)]
pub struct Derived {
    pub sketch: Sketch,
    pub notes: Vec<Problem>,
    pub files: Vec<PathBuf>,
}

type Derive = dyn Fn(&Path, &[(String, String)], u64) -> Result<Derived, Error> + Send + Sync;

#[derive(Clone, Default)]
pub(crate) struct Deriver(pub Option<Arc<Derive>>);

impl fmt::Debug for Deriver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Deriver").field(&self.0.is_some()).finish()
    }
}

impl Request {
    /// A model on its own.
    pub fn new(model: Source) -> Request {
        let request = Request {
            model,
            styles: Vec::new(),
            plugins: Vec::new(),
            constants: Vec::new(),
            shapes: Makers::default(),
            measuring: Measuring::default(),
            lacks_model: false,
            deriver: Deriver::default(),
            enclosing: Vec::new(),
        };
        let request =
            request.shape("tracery", |arguments, _| Ok(tracery_shape(arguments)?.with_front()));
        Masonry::all().fold(request, |request, shape| {
            request.shape(shape.name(), move |arguments, _| shape.figure(arguments))
        })
    }

    /// Stacks a style on those before it.
    pub fn style(mut self, style: Source) -> Request {
        self.styles.push(style);
        self
    }

    /// Adds a program that is solved with the sketch.
    pub fn plugin(mut self, plugin: Source) -> Request {
        self.plugins.push(plugin);
        self
    }

    /// Lets files write `volume(name(...))`. `make` gets the arguments, strings without their
    /// quotes, and the folder of the file that wrote them.
    pub fn shape(
        self,
        name: impl Into<String>,
        make: impl Fn(&[String], &Path) -> Result<Figure, Problem> + Send + Sync + 'static,
    ) -> Request {
        self.shape_with_notes(name, move |arguments, folder, _| make(arguments, folder))
    }

    /// The same, where `make` may add to the notes of the space.
    pub fn shape_with_notes(
        mut self,
        name: impl Into<String>,
        make: impl Fn(&[String], &Path, &mut Vec<Problem>) -> Result<Figure, Problem>
        + Send
        + Sync
        + 'static,
    ) -> Request {
        self.shapes.0.insert(name.into(), Arc::new(make));
        self
    }

    /// Lets `model(...)` name shape rules. `derive` gets their path or bundled name, the constants
    /// and a seed.
    #[doc(hidden)]
    pub fn deriver(
        self,
        derive: impl Fn(&Path, &[(String, String)], u64) -> Result<Derived, Error>
        + Send
        + Sync
        + 'static,
    ) -> Request {
        Request { deriver: Deriver(Some(Arc::new(derive))), ..self }
    }

    /// Works out `part(...)` and `ldraw(...)` with this, and not from the catalogue and the disk alone.
    pub fn measurer(mut self, measurer: Arc<Measurer>) -> Request {
        self.measuring.measurer = Some(measurer);
        self
    }

    /// Makes it a mistake, and no note, if an entry has an unknown part or one that leaves its box.
    pub fn strict_entries(mut self, is_strict: bool) -> Request {
        self.measuring.is_strict = is_strict;
        self
    }

    /// Sets a constant to a ground term, overriding its `#const` and any earlier setting.
    pub fn constant(mut self, name: impl Into<String>, value: impl Into<String>) -> Request {
        let name = name.into();
        self.constants.retain(|(known, _)| *known != name);
        self.constants.push((name, value.into()));
        self
    }
}

/// What a sketch calls a source: its file name, without folder or extension.
pub(crate) fn short_name(source: &Source) -> String {
    Path::new(source.name()).file_stem().unwrap_or_default().to_string_lossy().into_owned()
}
