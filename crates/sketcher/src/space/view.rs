//! A look at one sketch that allocates nothing, for those who measure millions.

use super::choice_table::{Material, Meanings};
use super::found::Found;
use super::keys::digest;
use super::sorting::Sorting;
use crate::order::Progress;
use crate::reader;
use solus_bricks::{Bounds, Colour, Entry, Figure, Kind, Problem, Shape, Sketch};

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

impl Placed<'_> {
    pub(crate) fn all_of(sketch: &Sketch) -> impl Iterator<Item = Placed<'_>> {
        sketch.groups.iter().filter_map(|group| {
            let filling = match (&group.kind, &group.figure) {
                (_, Some(figure)) => Filling::Figure(figure),
                (Kind::Volume(shape), _) => Filling::Volume(*shape),
                (Kind::Piece { entry, .. }, _) => Filling::Piece(sketch.library.get(entry)?),
            };
            let colour = (group.kind != Kind::Volume(Shape::Opening)).then_some(group.colour);
            Some(Placed { bounds: group.bounds(), filling, colour })
        })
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
        let rearranged = self.found.rearranged();
        let solved = if rearranged.is_none() { &self.sorting.table.groups[..] } else { &[] };
        let solved = solved.iter().filter_map(move |group| {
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
        });
        solved.chain(rearranged.into_iter().flat_map(Placed::all_of))
    }

    /// The value of the metric at this place in [`Space::metrics`](crate::Space::metrics), if the
    /// sketch has one. Where it hangs on a choice that does not show, this is the least it can be.
    pub fn metric(&self, number: usize) -> Result<Option<i32>, Problem> {
        let Some((metric, meanings)) = self.sorting.table.metrics.get(number) else {
            return Ok(None);
        };
        let count = self.progress.taken[meanings.choice].count as usize;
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

    /// The groups that a removal moved or took with it, in this sketch.
    pub fn notes(&self) -> Vec<Problem> {
        self.found.notes()
    }

    pub(super) fn row(&self) -> impl Iterator<Item = u32> {
        self.progress.row(&self.sorting.features, self.found.variables)
    }

    fn chosen<T>(&self, meanings: &'a Meanings<T>) -> Option<&'a T> {
        let option = self.progress.taken[meanings.choice].only()?;
        meanings.options[option].as_ref()
    }
}
