//! A look at one sketch that allocates nothing, for those who measure millions.

use super::Found;
use super::keys::digest;
use super::sorted::Sorting;
use crate::features::{Aspect, Features};
use crate::functions;
use crate::metric::MetricDefinition;
use crate::order::Progress;
use crate::reader::{self, Reader};
use solus_bricks::{Bounds, Colour, Entry, Figure, Kind, Place, Problem, Shape, Sketch};
use std::sync::Arc;

/// What fills a group.
#[derive(Clone, Copy, Debug)]
pub enum Filling<'a> {
    /// Bricks in a shape.
    Volume(Shape),
    /// Bricks in the cells of a figure.
    Figure(&'a Figure),
    /// Fixed parts.
    Piece(&'a Entry),
}

/// A present group, as far as it shows.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Placed<'a> {
    /// Its box.
    pub bounds: Bounds,
    /// What fills the box.
    pub filling: Filling<'a>,
    /// Its colour, unless no part of it takes that.
    pub colour: Option<Colour>,
}

enum Material {
    Shape(Shape),
    Entry(Arc<Entry>),
}

/// The number of a choice, and what each of its atoms means.
type Meanings<T> = (usize, Vec<Option<T>>);

struct GroupLens {
    number: usize,
    material: Meanings<Material>,
    colour: Option<Meanings<Colour>>,
}

/// The choices that a view reads, with their terms already made sense of.
pub(super) struct Lens {
    groups: Vec<GroupLens>,
    metrics: Vec<(MetricDefinition, Meanings<i32>)>,
}

impl Lens {
    pub fn new(features: &Features, reader: &Reader) -> Lens {
        let all = |aspect: Aspect| {
            features.choices.iter().enumerate().filter(move |(_, choice)| choice.aspect == aspect)
        };
        let terms = |choice: usize| features.options(choice).iter().map(|option| option.1);
        let material = |term| match reader::kind(term)? {
            Kind::Volume(shape) => Some(Material::Shape(shape)),
            Kind::Piece { entry, .. } => reader.library.get(&entry).cloned().map(Material::Entry),
        };
        let groups = all(Aspect::Kind).filter_map(|(at, kind)| {
            let colour = all(Aspect::Colour).find(|(_, colour)| colour.subject == kind.subject);
            Some(GroupLens {
                number: reader.names.number(kind.subject)?,
                material: (at, terms(at).map(material).collect()),
                colour: colour.map(|(at, _)| (at, terms(at).map(functions::colour).collect())),
            })
        });
        let metrics = all(Aspect::Metric).map(|(at, metric)| {
            let values = terms(at).map(|term| term.as_number()).collect();
            (reader.metric(metric.subject), (at, values))
        });
        Lens { groups: groups.collect(), metrics: metrics.collect() }
    }

    pub fn metrics(&self) -> impl Iterator<Item = (String, Option<Place>)> {
        self.metrics.iter().map(|(metric, _)| (metric.name.clone(), metric.place.clone()))
    }
}

/// One sketch, while the search waits.
pub struct SketchView<'a> {
    pub(super) found: &'a Found<'a>,
    pub(super) sorting: &'a Sorting,
    pub(super) progress: &'a Progress,
}

impl<'a> SketchView<'a> {
    /// The present groups, in the order of [`Sketch::groups`].
    pub fn groups(&self) -> impl Iterator<Item = Placed<'a>> {
        let Found { answer, variables, reader, .. } = *self.found;
        self.sorting.lens.groups.iter().filter_map(move |group| {
            let filling = match self.chosen(&group.material)? {
                Material::Shape(shape) => reader
                    .figure(group.number, answer)
                    .map_or(Filling::Volume(*shape), |figure| Filling::Figure(figure)),
                Material::Entry(entry) => Filling::Piece(entry),
            };
            let colour = group.colour.as_ref().and_then(|colour| self.chosen(colour)).copied();
            Some(Placed {
                bounds: reader::bounds(group.number, &variables.current),
                filling,
                colour,
            })
        })
    }

    /// The value of the metric at this place in [`Space::metrics`](crate::Space::metrics), if the
    /// sketch has one. Where it hangs on a choice that does not show, this is the least it can be.
    pub fn metric(&self, number: usize) -> Result<Option<i32>, Problem> {
        let Some((metric, meanings)) = self.sorting.lens.metrics.get(number) else {
            return Ok(None);
        };
        let count = self.progress.taken[meanings.0].count as usize;
        metric.value(count, self.chosen(meanings).copied())
    }

    /// Appends the name by which [`Space::pick`](crate::Space::pick) finds this sketch again. It
    /// holds only small letters, digits and a hyphen.
    pub fn key(&self, text: &mut String) {
        self.sorting.keys.write(self.row(), text);
    }

    /// A number that looks random, and is always the same for this sketch.
    pub fn digest(&self) -> u64 {
        digest(self.row())
    }

    /// The whole sketch.
    pub fn sketch(&self) -> Sketch {
        self.found.sketch()
    }

    pub(super) fn row(&self) -> impl Iterator<Item = u32> {
        self.progress.row(&self.sorting.features, self.found.variables)
    }

    fn chosen<T>(&self, (choice, meanings): &'a Meanings<T>) -> Option<&'a T> {
        meanings[self.progress.taken[*choice].only()?].as_ref()
    }
}
