//! Reads a sketch off an answer.

mod sites;

use crate::atoms::{atoms, rows};
use crate::functions;
use crate::inequality::{Groups, Variable};
use crate::library::Library;
use crate::metric::MetricDefinition;
use crate::program::Program;
use crate::ranges::Range;
use crate::removal::Removals;
use crate::surfaces::{Coat, Patterns, Recolouring};
use sites::Stance;
use solus_bricks::{Axis, Bounds, Colour, Figure, Group, Kind, Place, Point, Shape, Side, Sketch};
use solus_solver::{Answer, Atom, Control, Symbol};
use std::collections::HashMap;
use std::sync::Arc;

/// Values, each with the atom that says whether an answer has it.
struct Options<T>(Vec<(Atom, T)>);

impl<T> Default for Options<T> {
    fn default() -> Options<T> {
        Options(Vec::new())
    }
}

impl<T: Clone> Options<T> {
    /// Adds a value, unless its term made no sense.
    fn add(&mut self, atom: Atom, value: Option<T>) {
        self.0.extend(value.map(|value| (atom, value)));
    }

    fn holding<'a>(&'a self, answer: &Answer) -> impl Iterator<Item = &'a T> {
        let holding = self.0.iter().filter(|(atom, _)| atom.is_fact || answer.holds(atom.literal));
        holding.map(|(_, value)| value)
    }

    fn in_answer(&self, answer: &Answer) -> impl Iterator<Item = T> {
        self.holding(answer).cloned()
    }
}

#[derive(Default)]
struct GroupOptions {
    name: String,
    kinds: Options<Kind>,
    headings: Options<Side>,
    colours: Options<Colour>,
    tags: Options<String>,
    cuts: Options<String>,
    /// A figure in its own colours and without them, and whether the second is the one to take.
    figures: Options<[Arc<Figure>; 2]>,
    repainted: Options<()>,
    coats: Options<Coat>,
    recolourings: Options<(Colour, Colour)>,
    /// The number of the copy of a model that it is in.
    sites: Options<usize>,
    /// If it is such a copy, the number of its root.
    root: Option<usize>,
}

pub(crate) struct Reader {
    /// A sketch with its names but no groups.
    blank: Sketch,
    pub library: Library,
    pub names: Groups,
    pub removals: Option<Removals>,
    groups: Vec<GroupOptions>,
    patterns: Patterns,
    /// Where each metric is first derived.
    metric_places: HashMap<Symbol, Place>,
    pub has_copies: bool,
    /// Whether some copy of a model has a choice of headings, several of which may look alike.
    turns_copies: bool,
    /// The quarter turns after which each symmetric entry looks the same.
    periods: HashMap<String, usize>,
}

impl Reader {
    pub fn new(
        control: &Control,
        program: &Program,
        groups: &Groups,
        library: Library,
        blank: Sketch,
        removals: Option<Removals>,
    ) -> Reader {
        let named =
            |name: &Symbol| GroupOptions { name: name.to_string(), ..GroupOptions::default() };
        let mut options: Vec<GroupOptions> = groups.names.iter().map(named).collect();
        let mut read = |predicate: &str, keep: &dyn Fn(&mut GroupOptions, Atom, Symbol)| {
            let mut all = atoms::<2>(control, predicate);
            all.sort_by_key(|(arguments, _)| *arguments);
            for ([group, value], atom) in all {
                if let Some(group) = groups.number(group) {
                    keep(&mut options[group], atom, value);
                }
            }
        };
        read("boxKind", &|group, atom, term| group.kinds.add(atom, kind(term)));
        read("faces", &|group, atom, side| group.headings.add(atom, Side::named(side.name())));
        read("groupColor", &|group, atom, term| group.colours.add(atom, functions::colour(term)));
        read("tagged", &|group, atom, tag| group.tags.add(atom, Some(tag.to_string())));
        read("cuts", &|group, atom, host| group.cuts.add(atom, Some(host.to_string())));
        read("wears", &|group, atom, coat| group.coats.add(atom, Coat::read(coat)));
        read("recoloured", &|group, atom, pair| {
            let colour = |at: usize| functions::colour(*pair.arguments().get(at)?);
            group.recolourings.add(atom, colour(0).zip(colour(1)));
        });
        let has_copies = !program.copies().is_empty();
        if has_copies {
            read("site", &|group, atom, copy| group.sites.add(atom, groups.number(copy)));
            read("interior", &|group, _, root| group.root = groups.number(root));
        }
        for ([group, statement, shape], atom) in atoms(control, "figure") {
            if let Some(group) = groups.number(group)
                && let Some(Ok(figure)) = program.figure(statement, shape)
            {
                let unpainted = Arc::new(figure.unpainted());
                options[group].figures.add(atom, Some([figure, unpainted]));
            }
        }
        for ([group], atom) in atoms(control, "repainted") {
            if let Some(group) = groups.number(group) {
                options[group].repainted.add(atom, Some(()));
            }
        }
        let metrics = program.stated::<2>(control, "metric").into_iter().rev();
        let metric_places =
            metrics.filter_map(|fact| Some((fact.arguments[0], fact.place()?))).collect();
        let period = |[entry, turns]: [Symbol; 2]| {
            Some((entry.to_string(), 4_usize.checked_div(turns.as_number()? as usize)?.max(1)))
        };
        Reader {
            blank,
            library,
            names: groups.clone(),
            removals,
            patterns: Patterns::read(control),
            metric_places,
            has_copies,
            turns_copies: options.iter().any(|it| it.root.is_some() && it.headings.0.len() > 1),
            periods: rows(control, "pieceSymmetry").into_iter().filter_map(period).collect(),
            groups: options,
        }
    }

    /// Whether several answers can give the same sketch.
    pub fn may_repeat(&self) -> bool {
        self.turns_copies || self.has_frames()
    }

    /// The same for all sketches of a model with copies that look alike.
    pub fn digest(&self, sketch: &Sketch) -> u64 {
        sites::digest(sketch, &self.periods)
    }

    /// Whether some answer has a frame, so that several answers can leave the same sketch.
    pub fn has_frames(&self) -> bool {
        self.removals.as_ref().is_some_and(|removals| removals.has_frames)
    }

    pub fn metric(&self, name: Symbol) -> MetricDefinition {
        MetricDefinition {
            name: functions::text(name),
            place: self.metric_places.get(&name).cloned(),
        }
    }

    /// A group's figure in an answer, in the colours that it has there.
    pub fn figure(&self, group: usize, answer: &Answer) -> Option<&Arc<Figure>> {
        let GroupOptions { figures, repainted, .. } = &self.groups[group];
        let [painted, unpainted] = figures.holding(answer).next()?;
        let is_repainted = repainted.holding(answer).next().is_some();
        Some(if is_repainted { unpainted } else { painted })
    }

    /// The sketch of an answer in which the variables have these values, frames included, and the
    /// numbers of its groups.
    pub fn sketch(&self, answer: &Answer, values: &[Range]) -> (Sketch, Vec<usize>) {
        let mut sketch = self.blank.clone();
        let mut numbers = Vec::new();
        for (number, options) in self.groups.iter().enumerate() {
            let Some(mut kind) = options.kinds.in_answer(answer).next() else { continue };
            if let Kind::Piece { entry, facing } = &mut kind {
                *facing = options.headings.in_answer(answer).next().unwrap_or(*facing);
                if let Some(found) = self.library.get(entry) {
                    sketch.library.insert(entry.clone(), found.clone());
                }
            }
            let colour = options.colours.in_answer(answer).next().unwrap_or_default();
            let mut group = Group::new(&options.name, kind, bounds(number, values), colour);
            group.tags = options.tags.in_answer(answer).collect();
            group.cuts = options.cuts.in_answer(answer).collect();
            let heading = options.headings.in_answer(answer).next();
            group.figure = self.figure(number, answer).map(|figure| {
                heading.map_or_else(|| figure.clone(), |side| Arc::new(figure.facing(side)))
            });
            let recolouring = Recolouring(options.recolourings.in_answer(answer).collect());
            if let Some(figure) = &mut group.figure {
                group.kind = Kind::Volume(Shape::Figure);
                if !recolouring.0.is_empty() {
                    *figure = Arc::new(figure.recoloured(|own| recolouring.of(own)));
                }
            }
            let coats = Vec::from_iter(options.coats.in_answer(answer));
            group.surface = self.patterns.of(&coats, &recolouring, answer);
            // The box of a copy shows only as the hole that it cuts.
            if options.root.is_none() || !group.cuts.is_empty() {
                self.stances(number, answer, values).for_each(|stance| stance.carry(&mut group));
                sketch.groups.push(group);
                numbers.push(number);
            }
        }
        (sketch, numbers)
    }

    /// How the copies that a group is in stand, from the innermost out.
    fn stances(
        &self,
        group: usize,
        answer: &Answer,
        values: &[Range],
    ) -> impl Iterator<Item = Stance> {
        let site = |&group: &usize| self.groups[group].sites.in_answer(answer).next();
        std::iter::successors(site(&group), site).filter_map(|copy| {
            Some(Stance {
                within: bounds(self.groups[copy].root?, values),
                position: bounds(copy, values).low,
                heading: self.groups[copy].headings.in_answer(answer).next()?,
            })
        })
    }
}

/// A group's box, when the variables have these values.
#[inline]
pub(crate) fn bounds(group: usize, values: &[Range]) -> Bounds {
    let point = |first: Variable| {
        let [x, y, z] = [0, 1, 2].map(|axis| values[first.0 + axis].low as i32);
        Point::new(x, y, z)
    };
    Bounds::new(point(Variable::low(group, Axis::X)), point(Variable::size(group, Axis::X)))
}

/// The kind that a term names; a piece's heading is filled in later.
pub(crate) fn kind(term: Symbol) -> Option<Kind> {
    match term.parts() {
        ("volume", &[shape]) => {
            Some(Kind::Volume(functions::shape(shape).unwrap_or(Shape::Figure)))
        }
        ("piece", &[entry]) => Some(Kind::Piece { entry: entry.to_string(), facing: Side::Front }),
        ("model", _) => Some(Kind::Volume(Shape::Opening)),
        _ => None,
    }
}
