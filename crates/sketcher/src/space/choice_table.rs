//! What the atoms of each choice mean, worked out once for all the sketches of a space.

use crate::features::{Aspect, Features};
use crate::functions;
use crate::metric::MetricDefinition;
use crate::reader::{self, Reader};
use solus_bricks::{Colour, Entry, Kind, Place, Shape};
use solus_solver::Symbol;
use std::sync::Arc;

pub(super) enum Material {
    Shape(Shape),
    Entry(Arc<Entry>),
}

/// What each atom of a choice means.
pub(super) struct Meanings<T> {
    pub choice: usize,
    pub options: Vec<Option<T>>,
}

impl<T> Meanings<T> {
    fn new(features: &Features, choice: usize, read: impl Fn(Symbol) -> Option<T>) -> Meanings<T> {
        let options = features.options(choice).iter().map(|&(_, term)| read(term)).collect();
        Meanings { choice, options }
    }
}

pub(super) struct GroupChoices {
    pub number: usize,
    pub material: Meanings<Material>,
    pub colour: Option<Meanings<Colour>>,
}

/// The choices that a view reads, with their terms already made sense of.
pub(super) struct ChoiceTable {
    pub groups: Vec<GroupChoices>,
    pub metrics: Vec<(MetricDefinition, Meanings<i32>)>,
}

impl ChoiceTable {
    pub fn new(features: &Features, reader: &Reader) -> ChoiceTable {
        let all = |aspect: Aspect| {
            features.choices.iter().enumerate().filter(move |(_, choice)| choice.aspect == aspect)
        };

        let material = |term| match reader::kind(term)? {
            Kind::Volume(shape) => Some(Material::Shape(shape)),
            Kind::Piece { entry, .. } => reader.library.get(&entry).cloned().map(Material::Entry),
        };
        let groups = all(Aspect::Kind).filter_map(|(at, kind)| {
            let colour = all(Aspect::Colour).find(|(_, colour)| colour.subject == kind.subject);
            Some(GroupChoices {
                number: reader.names.number(kind.subject)?,
                material: Meanings::new(features, at, material),
                colour: colour.map(|(at, _)| Meanings::new(features, at, functions::colour)),
            })
        });
        let metrics = all(Aspect::Metric).map(|(at, metric)| {
            (reader.metric(metric.subject), Meanings::new(features, at, Symbol::as_number))
        });
        ChoiceTable { groups: groups.collect(), metrics: metrics.collect() }
    }

    pub fn metrics(&self) -> impl Iterator<Item = (String, Option<Place>)> {
        self.metrics.iter().map(|(metric, _)| (metric.name.clone(), metric.place.clone()))
    }
}
