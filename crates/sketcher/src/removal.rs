//! From an answer that has frames in it (`asp/structure/frames.lp`) to the sketch that is left.

mod body;
mod notes;
mod scene;
mod settle;

use crate::atoms::atoms;
use crate::functions::{Forecast, Functions};
use crate::inequality::Groups;
use crate::program::Program;
use scene::{Scene, Status};
use settle::{Settlement, settle, settle_in_place};
use solus_bricks::{Bounds, Figure, Group, Kind, Place, Point, Problem, Shape, Sketch};
use solus_solver::{Answer, Atom, Control, Symbol};
use std::cell::RefCell;
use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

/// A sketch after its removals.
pub(crate) struct Settled {
    pub sketch: Sketch,
    /// What moved or went, though no style asked for that.
    pub notes: Vec<Problem>,
    /// The same for all answers that leave the same sketch.
    pub digest: u64,
    /// How far each group that no style removed is from where the solver put it, unless it went.
    pub offsets: Vec<(Symbol, Option<Point>)>,
}

/// The atoms that tell what the styles do to one group.
#[derive(Default)]
struct Fates {
    is_laid_out: Option<Atom>,
    is_framed: Option<Atom>,
    is_left_open: Option<Atom>,
    is_anchor: Option<Atom>,
    goes_with_its_kit: Option<Atom>,
    /// Each rule that may remove it, with where that is written.
    rules: Vec<(Atom, Option<Place>)>,
    looks: Vec<Atom>,
}

/// All that settling depends on, for one group.
#[derive(PartialEq)]
struct Footprint {
    number: usize,
    kind: Kind,
    bounds: Bounds,
    status: Status,
    cuts: Vec<String>,
    figure: Option<Arc<Figure>>,
}

pub(crate) struct Removals {
    names: Vec<Symbol>,
    fates: Vec<Fates>,
    /// Whether some answer has a frame. If so, several answers can leave the same sketch.
    pub has_frames: bool,
    /// Whether the groups have given positions, from which none is moved.
    is_plan: bool,
    /// What the plug-ins were told would become of each group, if they read the sketch.
    forecast: Option<Forecast>,
    /// Answers come sorted with their colours last, so most have the shape of the one before.
    latest: RefCell<Option<(Vec<Footprint>, Settlement)>>,
}

fn holds(answer: &Answer, atom: impl Into<Option<Atom>>) -> bool {
    atom.into().is_some_and(|atom| atom.is_fact || answer.holds(atom.literal))
}

impl Removals {
    /// There are none unless some group can be removed.
    pub fn read(
        control: &Control,
        program: &Program,
        groups: &Groups,
        has_frames: bool,
        functions: &Functions,
    ) -> Option<Removals> {
        let rules = atoms::<2>(control, "removedBy");
        if rules.is_empty() {
            return None;
        }
        let mut fates: Vec<Fates> = groups.names.iter().map(|_| Fates::default()).collect();
        let mut read = |predicate: &str, slot: fn(&mut Fates) -> &mut Option<Atom>| {
            for ([name], atom) in atoms(control, predicate) {
                groups.number(name).into_iter().for_each(|at| *slot(&mut fates[at]) = Some(atom));
            }
        };
        read("hasBox", |fates| &mut fates.is_laid_out);
        read("framed", |fates| &mut fates.is_framed);
        read("leftOpen", |fates| &mut fates.is_left_open);
        read("mainAnchor", |fates| &mut fates.is_anchor);
        read("goesWithKit", |fates| &mut fates.goes_with_its_kit);
        for ([name, statement], atom) in rules {
            let rule = (atom, program.place(statement));
            groups.number(name).into_iter().for_each(|at| fates[at].rules.push(rule.clone()));
        }
        for ([name, _], atom) in atoms(control, "look") {
            groups.number(name).into_iter().for_each(|at| fates[at].looks.push(atom));
        }
        Some(Removals {
            names: groups.names.clone(),
            fates,
            has_frames,
            is_plan: !atoms::<0>(control, "planned").is_empty(),
            forecast: program
                .has_plugins_that_read_the_sketch()
                .then(|| functions.forecast.clone()),
            latest: RefCell::new(None),
        })
    }

    /// What is left of an answer's sketch, whose groups have these numbers.
    pub fn settle(&self, answer: &Answer, mut sketch: Sketch, numbers: &[usize]) -> Settled {
        let statuses: Vec<Status> = numbers.iter().map(|&at| self.status(answer, at)).collect();
        let Settlement { moves, shift } = self.settlement(answer, &sketch, numbers, &statuses);

        let mut report = notes::Report::default();
        let mut offsets = Vec::new();
        let mut hasher = DefaultHasher::new();
        for (at, mut group) in std::mem::take(&mut sketch.groups).into_iter().enumerate() {
            let number = numbers[at];
            let offset = moves[at].map(|by| by + shift);
            if statuses[at] == Status::Kept {
                report.add(&group.name, moves[at]);
                offsets.push((self.names[number], offset));
                if self.was_misread(number, offset) {
                    report.add_misread(&group.name);
                }
            }
            let Some(offset) = offset else { continue };
            group.position = group.position + offset;
            if statuses[at] == Status::LeftOpen {
                leave_open(&mut group);
            }
            (number, group.bounds()).hash(&mut hasher);
            for &look in self.fates[number].looks.iter().filter(|_| statuses[at] == Status::Kept) {
                holds(answer, look).hash(&mut hasher);
            }
            sketch.groups.push(group);
        }
        forget_what_went(&mut sketch);
        let is_empty = sketch.groups.iter().all(|it| it.kind == Kind::Volume(Shape::Opening));
        let notes = self.notes(answer, report, is_empty);
        Settled { sketch, notes, digest: hasher.finish(), offsets }
    }

    /// The notes on an answer that has nothing to settle.
    pub fn notes_without_frames(&self, answer: &Answer) -> Vec<Problem> {
        let is_empty = !self.fates.iter().any(|fates| holds(answer, fates.is_laid_out));
        self.notes(answer, notes::Report::default(), is_empty)
    }

    fn notes(&self, answer: &Answer, mut report: notes::Report, is_empty: bool) -> Vec<Problem> {
        for (name, fates) in self.names.iter().zip(&self.fates) {
            if holds(answer, fates.goes_with_its_kit) {
                report.add_rest_of_kit(name.to_string());
            }
        }
        report.notes(is_empty, || self.first_rule(answer))
    }

    fn was_misread(&self, group: usize, offset: Option<Point>) -> bool {
        let unmoved = Some(Point::default());
        let told =
            self.forecast.as_ref().map(|all| all.get(&self.names[group]).unwrap_or(&unmoved));
        told.is_some_and(|&told| told != offset)
    }

    fn status(&self, answer: &Answer, group: usize) -> Status {
        let fates = &self.fates[group];
        match (holds(answer, fates.is_framed), holds(answer, fates.is_left_open)) {
            (_, true) => Status::LeftOpen,
            (true, false) => Status::Removed,
            (false, false) => Status::Kept,
        }
    }

    fn settlement(
        &self,
        answer: &Answer,
        sketch: &Sketch,
        numbers: &[usize],
        statuses: &[Status],
    ) -> Settlement {
        if statuses.iter().all(|&status| status == Status::Kept) {
            return Settlement::still(statuses.len());
        }
        let footprint = |at: usize| {
            let group = &sketch.groups[at];
            Footprint {
                number: numbers[at],
                kind: group.kind.clone(),
                bounds: group.bounds(),
                status: statuses[at],
                cuts: group.cuts.clone(),
                figure: group.figure.clone(),
            }
        };
        let footprints: Vec<Footprint> = (0..numbers.len()).map(footprint).collect();
        let mut latest = self.latest.borrow_mut();
        if let Some((_, settlement)) = latest.as_ref().filter(|(known, _)| *known == footprints) {
            return settlement.clone();
        }
        let anchor = numbers.iter().position(|&at| holds(answer, self.fates[at].is_anchor));
        let scene = Scene::new(sketch, statuses);
        let settlement =
            if self.is_plan { settle_in_place(&scene) } else { settle(&scene, anchor) };
        latest.insert((footprints, settlement)).1.clone()
    }

    /// Where the first rule is written that removes a frame or, failing that, anything.
    fn first_rule(&self, answer: &Answer) -> Option<Place> {
        let rules = self.fates.iter().flat_map(|fates| {
            let applied = fates.rules.iter().filter(|(atom, _)| holds(answer, *atom));
            applied.map(|(_, place)| (!holds(answer, fates.is_framed), place))
        });
        rules.min().and_then(|(_, place)| place.clone())
    }
}

fn leave_open(group: &mut Group) {
    group.kind = Kind::Volume(Shape::Opening);
    group.figure = None;
    group.surface.clear();
    group.colour = Default::default();
}

/// Takes the groups and library entries that are no longer there out of what refers to them.
fn forget_what_went(sketch: &mut Sketch) {
    let names: HashSet<String> = sketch.groups.iter().map(|group| group.name.clone()).collect();
    sketch.groups.iter_mut().for_each(|group| group.cuts.retain(|host| names.contains(host)));
    let groups = &sketch.groups;
    sketch.library.retain(|name, _| {
        groups.iter().any(|group| matches!(&group.kind, Kind::Piece { entry, .. } if entry == name))
    });
}
