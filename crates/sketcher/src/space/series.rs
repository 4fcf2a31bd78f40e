//! Sketches that something else makes, one for each number, with styles and plug-ins solved on each.

use super::{Filling, Placed, Space};
use crate::error::Error;
use crate::facts::model_facts;
use crate::request::Request;
use crate::survey::atoms;
use solus_bricks::{Kind, Place, Problem, Shape, Sketch};
use solus_solver::{Flow, Source};
use std::sync::Arc;

type Make = dyn Fn(u64) -> Result<(Sketch, Vec<Problem>), Error> + Send + Sync;

/// Sketches that a function makes, one for each number. Their groups stay where they are, and the
/// styles and plug-ins of a request are solved on each.
#[derive(Clone)]
pub struct Series {
    request: Request,
    make: Arc<Make>,
}

/// One styled sketch of a [`Series`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Member {
    /// The number that gives it again.
    pub number: u64,
    /// The sketch.
    pub sketch: Sketch,
    /// What its maker and its styles could not have.
    pub notes: Vec<Problem>,
    /// The plug-ins' metrics, each with where it is derived and its value, if it has one.
    pub metrics: Vec<(String, Option<Place>, Option<i32>)>,
}

impl Series {
    /// How many sketches the plug-ins may reject before a seed is given up.
    pub const ATTEMPTS: usize = 100;

    /// `make` gives a sketch and notes on it. The groups of that sketch take the place of the
    /// request's model, and its pieces are from the request's [`catalogue`](Request::catalogue).
    pub fn new(
        request: Request,
        make: impl Fn(u64) -> Result<(Sketch, Vec<Problem>), Error> + Send + Sync + 'static,
    ) -> Series {
        Series { request, make: Arc::new(make) }
    }

    /// The sketch whose [`Member::number`] the key spells.
    pub fn pick(&self, key: &str) -> Result<Member, Error> {
        self.get(
            key.parse().map_err(|_| {
                Problem::new(format!("the key `{key}` names no sketch of this model"))
            })?,
        )
    }

    /// The facts of the plug-ins and styles that reject the sketch of this number.
    pub fn explain(&self, number: u64) -> Result<Vec<Problem>, Error> {
        let mut facts = crate::explain(&self.request_for((self.make)(number)?.0))?.facts;
        facts.retain(|fact| {
            fact.place.as_ref().is_some_and(|at| at.file != self.request.model.name())
        });
        Ok(facts)
    }

    fn request_for(&self, sketch: Sketch) -> Request {
        let model = Source::new(self.request.model.name(), model_facts(&sketch));
        Request { model, ..self.request.clone() }.shape("cells", move |arguments, _| {
            let index = arguments.first().and_then(|index| index.parse::<usize>().ok());
            let figure = index.and_then(|index| sketch.groups.get(index)?.figure.as_deref());
            figure.cloned().ok_or_else(|| Problem::new("unknown shape `cells`"))
        })
    }

    fn get(&self, number: u64) -> Result<Member, Error> {
        let (sketch, mut notes) = (self.make)(number)?;
        if self.request.styles.is_empty() && self.request.plugins.is_empty() {
            return Ok(Member { number, sketch, notes, metrics: Vec::new() });
        }
        let mut space = Space::new(&self.request_for(sketch))?;
        notes.append(&mut space.notes);
        space.member(number, notes)
    }

    /// The sketch whose number is the seed or, if that is rejected, another that follows from it.
    /// After [`Series::ATTEMPTS`] of them, it is [`Error::NoSolution`].
    pub fn sketch(&self, seed: u64) -> Result<Member, Error> {
        let mut random = fastrand::Rng::with_seed(seed);
        let numbers = std::iter::successors(Some(seed), |_| Some(random.u64(..) >> 24));
        let mut attempts = numbers.take(Series::ATTEMPTS).map(|number| self.get(number));
        attempts
            .find(|attempt| !matches!(attempt, Err(Error::NoSolution)))
            .unwrap_or(Err(Error::NoSolution))
    }
}

impl Space {
    fn member(&mut self, number: u64, notes: Vec<Problem>) -> Result<Member, Error> {
        let mut stated = atoms::<2>(&self.control, "metric");
        stated.sort_by_key(|(arguments, _)| *arguments);
        let mut drawn = None;
        self.search(Some(number), &[], |found| {
            let holds =
                stated.iter().map(|(_, atom)| atom.is_fact || found.answer.holds(atom.literal));
            drawn = Some((found.sketch(), holds.collect::<Vec<bool>>()));
            Flow::Break(())
        })?;
        let (sketch, holds) = drawn.ok_or(Error::NoSolution)?;
        let values: Vec<_> = stated
            .iter()
            .zip(holds)
            .map(|(&([name, value], _), holds)| (name, holds.then_some(value)))
            .collect();
        let mut metrics = Vec::new();
        for of_one in values.chunk_by(|a, b| a.0 == b.0) {
            let (name, place) = (
                crate::functions::text(of_one[0].0),
                self.reader.metric_places.get(&of_one[0].0).cloned(),
            );
            let mut held = of_one.iter().filter_map(|(_, value)| *value);
            let value = super::glimpse::metric_value(
                &name,
                &place,
                held.clone().count(),
                held.next().and_then(|it| it.as_number()),
            )?;
            metrics.push((name, place, value));
        }
        Ok(Member { number, sketch, notes, metrics })
    }
}

impl Member {
    /// The groups, as far as they show.
    pub fn groups(&self) -> impl Iterator<Item = Placed<'_>> {
        self.sketch.groups.iter().filter_map(|group| {
            let filling = match (&group.kind, &group.figure) {
                (_, Some(figure)) => Filling::Figure(figure),
                (Kind::Volume(shape), _) => Filling::Volume(*shape),
                (Kind::Piece { entry, .. }, _) => Filling::Piece(self.sketch.library.get(entry)?),
            };
            let colour = (group.kind != Kind::Volume(Shape::Opening)).then_some(group.colour);
            Some(Placed { bounds: group.bounds(), filling, colour })
        })
    }
}
