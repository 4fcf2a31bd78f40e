//! Sketches that something else makes, one for each number, with styles and plug-ins solved on each.

use crate::clash::Clash;
use crate::error::Error;
use crate::explain::explain;
use crate::facts::model_facts;
use crate::forms;
use crate::metric::Metric;
use crate::request::Request;
use crate::space::view::Placed;
use crate::space::{Space, Yielding};
use solus_bricks::{Place, Problem, Sketch};
use solus_solver::Source;
use std::sync::Arc;

type Generator = dyn Fn(u64) -> Result<(Sketch, Vec<Problem>), Error> + Send + Sync;

/// Sketches that a function makes, one for each number. Their groups stay where they are, and the
/// styles and plug-ins of a request are solved on each.
#[derive(Clone)]
pub struct GeneratedSketches {
    request: Request,
    generate: Arc<Generator>,
}

/// One of some [`GeneratedSketches`], styled.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GeneratedSketch {
    /// The number that gives it again.
    pub number: u64,
    /// The sketch.
    pub sketch: Sketch,
    /// What its maker and its styles could not have.
    pub notes: Vec<Problem>,
    /// The plug-ins' metrics.
    pub measures: Vec<Metric>,
    /// The name, place and value of each of the [`measures`](GeneratedSketch::measures).
    #[deprecated(note = "use `measures`")]
    pub metrics: Vec<(String, Option<Place>, Option<i32>)>,
}

impl GeneratedSketches {
    /// How many sketches the plug-ins may reject before a seed is given up.
    pub const ATTEMPTS: usize = 100;

    /// `make` gives a sketch and notes on it. The groups of that sketch take the place of the
    /// request's model, and its pieces are from the request's [`catalogue`](Request::catalogue).
    pub fn new(
        request: Request,
        make: impl Fn(u64) -> Result<(Sketch, Vec<Problem>), Error> + Send + Sync + 'static,
    ) -> GeneratedSketches {
        GeneratedSketches { request, generate: Arc::new(make) }
    }

    /// The sketch whose number is the seed or, if that is rejected, another that follows from it.
    /// After [`GeneratedSketches::ATTEMPTS`] of them, colours and places give way in the first;
    /// if that does not help, it is [`Error::NoSolution`].
    pub fn sketch(&self, seed: u64) -> Result<GeneratedSketch, Error> {
        let mut random = fastrand::Rng::with_seed(seed);
        let numbers = std::iter::successors(Some(seed), |_| Some(random.u64(..) >> 24));
        for number in numbers.take(GeneratedSketches::ATTEMPTS) {
            match self.get(number, Yielding::Never) {
                Err(Error::NoSolution) => continue,
                outcome => return outcome,
            }
        }
        self.get(seed, Yielding::Allowed)
    }

    /// The sketch whose [`GeneratedSketch::number`] the key spells.
    pub fn pick(&self, key: &str) -> Result<GeneratedSketch, Error> {
        let unknown = |_| Problem::new(format!("the key `{key}` names no sketch of this model"));
        self.get(key.parse().map_err(unknown)?, Yielding::Allowed)
    }

    /// Why the plug-ins and styles reject the sketch of this number. The sketch's own facts are in
    /// no file, so the core leaves them out.
    pub fn clash(&self, number: u64) -> Result<Clash, Error> {
        let (sketch, _) = (self.generate)(number)?;
        let mut clash = explain(&self.request_for(sketch))?;
        let mut core = std::mem::take(&mut clash.core);
        let model = self.request.model.name();
        core.retain(|fact| fact.place.as_ref().is_some_and(|place| place.file != model));
        Ok(clash.with_core(core))
    }

    /// The facts of that [`clash`](GeneratedSketches::clash), in words.
    pub fn explain(&self, number: u64) -> Result<Vec<Problem>, Error> {
        Ok(self.clash(number)?.facts)
    }

    fn request_for(&self, mut sketch: Sketch) -> Request {
        for group in &mut sketch.groups {
            forms::yield_name(group, |name| self.request.shapes.0.contains_key(name));
        }
        let model = Source::new(self.request.model.name(), model_facts(&sketch));
        Request { model, ..self.request.clone() }.shape("cells", move |arguments, _| {
            let index = arguments.first().and_then(|index| index.parse::<usize>().ok());
            let figure = index.and_then(|index| sketch.groups.get(index)?.figure.as_deref());
            figure.cloned().ok_or_else(|| Problem::new("unknown shape `cells`"))
        })
    }

    fn get(&self, number: u64, yielding: Yielding) -> Result<GeneratedSketch, Error> {
        let (sketch, mut notes) = (self.generate)(number)?;
        if self.request.styles.is_empty() && self.request.plugins.is_empty() {
            return Ok(GeneratedSketch::new(number, sketch, notes, Vec::new()));
        }
        let mut space = Space::open(&self.request_for(sketch), yielding)?;
        notes.extend_from_slice(space.notes());
        let (styled, measures) = space.measured_sketch(number, &mut notes)?;
        Ok(GeneratedSketch::new(number, styled, notes, measures))
    }
}

impl GeneratedSketch {
    #[allow(deprecated, reason = "the earlier field is still filled")]
    fn new(number: u64, sketch: Sketch, notes: Vec<Problem>, measures: Vec<Metric>) -> Self {
        let as_tuple = |metric: Metric| (metric.name, metric.place, metric.value);
        let metrics = measures.iter().cloned().map(as_tuple).collect();
        GeneratedSketch { number, sketch, notes, measures, metrics }
    }

    /// The groups, as far as they show.
    pub fn groups(&self) -> impl Iterator<Item = Placed<'_>> {
        Placed::all_of(&self.sketch)
    }
}
