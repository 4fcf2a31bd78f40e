//! Reads the piece library's facts into entries.

use crate::functions::{colour, part_number};
use crate::measured::{Asked, is_measurable};
use crate::mistakes::terms::{LARGEST, unknown_colour};
use crate::program::Program;
use crate::program::layers::LIBRARY;
use crate::program::stated::Stated;
use solus_bricks::{
    Entry, EntryPart, Outline, Patch, Point, Pose, Problem, Severity, Side, nearest_name,
};
use solus_inspect::{Claim, Mismatch};
use solus_solver::{Control, Symbol};
use std::collections::BTreeMap;
use std::sync::Arc;

pub(crate) type Library = BTreeMap<String, Arc<Entry>>;

/// An entry that is being read.
struct PartialEntry<'a> {
    entry: Entry,
    /// The fact that gave its size, unless it was measured.
    size: Option<Stated<'a, 4>>,
    /// The statement of each part, and the first of its studs and of its sockets.
    claims: Vec<(Claim, Symbol)>,
}

impl PartialEntry<'_> {
    fn statement_of(&self, claim: Claim) -> Option<Symbol> {
        self.claims.iter().find(|&&(it, _)| it == claim).map(|&(_, statement)| statement)
    }

    /// Patches that are stated take the place of those that were measured.
    fn add_patch(&mut self, claim: Claim, fact: Stated<2>) -> Result<(), Problem> {
        let is_first = self.statement_of(claim).is_none();
        let Entry { size, studs, sockets, .. } = &mut self.entry;
        let patches = if claim == Claim::Studs { studs } else { sockets };
        if is_first {
            patches.clear();
            self.claims.push((claim, fact.statement));
        }
        patch(fact.arguments[1], *size).map(|patch| patches.extend(patch))
    }

    /// Where the geometry of its parts does not bear it out.
    fn mismatches(&self, name: Symbol, size: Stated<4>, program: &Program) -> Vec<Problem> {
        let placed = |Mismatch { claim, problem, .. }| {
            let problem =
                problem.at(program.place(self.statement_of(claim).unwrap_or(size.statement)));
            if program.measured.is_strict() { problem } else { problem.as_note() }
        };
        let found = program.measured.measurer().compare(&name.to_string(), &self.entry);
        let mut problems = Vec::from_iter(found.into_iter().map(placed));
        problems.dedup_by(|a, b| (&a.place, &a.message) == (&b.place, &b.message));
        problems
    }
}

#[derive(Default)]
struct PartialLibrary<'a> {
    entries: BTreeMap<Symbol, PartialEntry<'a>>,
    /// The measured entry that a statement means by a term, unless it could not be made.
    measured: BTreeMap<[Symbol; 2], Option<Symbol>>,
    problems: Vec<Problem>,
}

/// The library, with the mistakes in its facts and the notes on them.
pub(crate) fn read(program: &Program, control: &Control) -> (Library, Vec<Problem>) {
    let mut partial_library = PartialLibrary::default();
    for fact in program.stated(control, "pieceSize") {
        if let Err(problem) = partial_library.start(fact) {
            partial_library.problems.push(problem);
        }
    }
    partial_library.add_measured(program, control);
    partial_library.each(program.stated::<2>(control, "pieceClass"), |_, _| Ok(()));
    partial_library.each(program.stated(control, "pieceColor"), |_, fact| {
        let [_, term] = fact.arguments;
        colour(term).map(drop).ok_or_else(|| unknown_colour(term))
    });
    partial_library.each(program.stated::<2>(control, "pieceSymmetry"), |partial, fact| match fact
        .arguments[1]
        .as_number()
    {
        Some(1 | 2) => Ok(()),
        Some(4) if partial.entry.size.x == partial.entry.size.z => Ok(()),
        _ => Err(Problem::new("a symmetry is 2, or 4 for a square entry")
            .related(partial.size.and_then(|size| size.place()), "the entry's size")),
    });
    for (predicate, claim) in [("pieceStuds", Claim::Studs), ("pieceSockets", Claim::Sockets)] {
        let facts = program.stated(control, predicate);
        partial_library.each(facts, |partial, fact| partial.add_patch(claim, fact));
    }
    partial_library.each(program.stated(control, "piecePart"), |partial, fact| {
        let [_, number, at, turn, paint] = fact.arguments;
        partial.claims.push((Claim::Part(partial.entry.parts.len()), fact.statement));
        part(number, at, turn, paint).map(|part| partial.entry.parts.push(part))
    });

    let PartialLibrary { entries, mut problems, .. } = partial_library;
    let mut outlines: BTreeMap<String, Vec<Outline>> = BTreeMap::new();
    for fact in program.stated(control, "partOutline") {
        let [number, solid] = fact.arguments;
        match Outline::try_from(solid.to_string()) {
            Ok(outline) => outlines.entry(part_number(number)).or_default().push(outline),
            Err(cause) => problems.push(fact.problem(cause)),
        }
    }
    let read_cleanly = problems.iter().all(|problem| problem.severity == Severity::Note);
    let mut library = Library::new();
    for (name, mut partial) in entries {
        if partial.size.is_some() && partial.statement_of(Claim::Sockets).is_none() {
            partial.entry.sockets.push(whole(partial.entry.size));
        }
        for part in &mut partial.entry.parts {
            if let Some(own) = outlines.get(&part.part) {
                part.outline.clone_from(own);
            }
        }
        match (partial.entry.fault(), partial.size) {
            _ if !read_cleanly => {}
            (Some(fault), size) => {
                let first_claim = partial.claims.first().map(|&(_, statement)| statement);
                let statement = size.map(|size| size.statement).or(first_claim);
                let problem = Problem::new(format!("the entry `{name}`: {fault}"));
                problems.push(problem.at(statement.and_then(|it| program.place(it))));
            }
            // A test holds the bundled entries against their parts, and a copy's model is checked alone.
            (None, Some(size)) if size.layer != LIBRARY && !program.is_copied(size.statement) => {
                problems.extend(partial.mismatches(name, size, program));
            }
            _ => {}
        }
        library.insert(name.to_string(), Arc::new(partial.entry));
    }
    (library, problems)
}

impl<'a> PartialLibrary<'a> {
    fn start(&mut self, fact: Stated<'a, 4>) -> Result<(), Problem> {
        let [name, size @ ..] = fact.arguments;
        let extent =
            |term: Symbol| term.as_number().filter(|extent| (1..=LARGEST).contains(extent));
        let [Some(x), Some(y), Some(z)] = size.map(extent) else {
            return Err(fact.problem(format!(
                "the size of `{name}` must be three whole numbers from 1 to {LARGEST}"
            )));
        };
        match self.entries.get(&name).and_then(|known| known.size) {
            Some(known) if known.layer != LIBRARY && known.arguments != fact.arguments => Err(fact
                .problem(format!("the entry `{name}` has two sizes"))
                .related(known.place(), "the first size")),
            Some(known) if known.layer != LIBRARY => Ok(()),
            _ => {
                let entry = Entry::new(Point::new(x, y, z));
                self.entries.insert(name, PartialEntry { entry, size: Some(fact), claims: vec![] });
                Ok(())
            }
        }
    }

    fn add_measured(&mut self, program: &Program, control: &Control) {
        for Asked { statement, term, made, remarks } in program.asked_for(control) {
            self.measured.insert([statement, term], made.as_ref().map(|&(name, _)| name));
            if let Some((name, entry)) = made {
                let partial =
                    || PartialEntry { entry: Entry::clone(&entry), size: None, claims: vec![] };
                self.entries.entry(name).or_insert_with(partial);
            }
            self.problems.extend(remarks);
        }
    }

    /// Applies each fact to its entry. Two styles that both bring an entry repeat its facts.
    fn each<const N: usize>(
        &mut self,
        facts: Vec<Stated<N>>,
        mut apply: impl FnMut(&mut PartialEntry, Stated<N>) -> Result<(), Problem>,
    ) {
        let mut seen = std::collections::HashSet::new();
        for fact in facts {
            let written = fact.arguments[0];
            let meant = self.measured.get(&[fact.statement, written]);
            let Some(name) = meant.copied().unwrap_or(Some(written)) else { continue };
            let entry =
                self.entries.get_mut(&name).filter(|it| it.size.is_some() || meant.is_some());
            let is_users =
                |partial: &PartialEntry| partial.size.is_some_and(|it| it.layer != LIBRARY);
            let applied = match entry {
                Some(partial) if fact.layer == LIBRARY && is_users(partial) => Ok(()),
                Some(_) if !seen.insert(fact.arguments) => Ok(()),
                Some(partial) => apply(partial, fact),
                None if is_measurable(name) => {
                    Err(Problem::new(format!("`{name}` has no `pieceSize`"))
                        .hint("an entry that is worked out from geometry takes no more parts"))
                }
                None => {
                    let known: Vec<String> = self.entries.keys().map(Symbol::to_string).collect();
                    Err(Problem::new(format!("unknown library entry `{name}`"))
                        .hint("an entry starts with its `pieceSize`")
                        .suggest(nearest_name(&name.to_string(), known.iter().map(String::as_str))))
                }
            };
            self.problems.extend(applied.err().map(|problem| problem.at(fact.place())));
        }
    }
}

fn numbers<const N: usize>(terms: &[Symbol]) -> Option<[i32; N]> {
    let small =
        |term: &Symbol| term.as_number().filter(|number| (-LARGEST..=LARGEST).contains(number));
    terms.iter().map(small).collect::<Option<Vec<i32>>>()?.try_into().ok()
}

fn whole(size: Point) -> Patch {
    Patch { x: [0, size.x - 1], z: [0, size.z - 1] }
}

fn patch(term: Symbol, size: Point) -> Result<Option<Patch>, Problem> {
    match (term.parts(), numbers(term.arguments())) {
        (("all", []), _) => Ok(Some(whole(size))),
        (("none", []), _) => Ok(None),
        (("patch", _), Some([x, z, length, width])) => {
            Ok(Some(Patch { x: [x, x + length - 1], z: [z, z + width - 1] }))
        }
        _ => Err(Problem::new(format!("`{term}` is not a patch"))
            .hint("write `all`, `none` or `patch(X, Z, Length, Width)`")),
    }
}

fn part(number: Symbol, at: Symbol, turn: Symbol, paint: Symbol) -> Result<EntryPart, Problem> {
    let [x, y, z] = numbers(at.arguments()).filter(|_| at.name() == "at").ok_or_else(|| {
        Problem::new(format!("`{at}` is not a place")).hint("write `at(X, Y, Z)`, in LDraw units")
    })?;
    let (side, angles) = match turn.parts() {
        ("tilt", &[side, pitch, roll]) => (side, numbers(&[0.into(), pitch, roll])),
        ("tilt", &[side, pitch, roll, lean]) => (side, numbers(&[lean, pitch, roll])),
        _ => (turn, Some([0; 3])),
    };
    let (side, angles) = Side::named(&side.to_string()).zip(angles).ok_or_else(|| {
        Problem::new(format!("`{turn}` is not a turn"))
            .hint("write a side, or `tilt(Side, Pitch, Roll)`")
    })?;
    let [lean, pitch, roll] = angles.map(f64::from);
    let turns =
        [Pose::facing(side), Pose::turn(2, lean), Pose::turn(0, pitch), Pose::turn(2, roll)];
    let pose = turns.into_iter().fold(Pose::shift(x.into(), y.into(), z.into()), Pose::compose);
    let own_colour = match paint.parts() {
        ("main", []) => None,
        _ => Some(colour(paint).ok_or_else(|| unknown_colour(paint))?),
    };
    Ok(EntryPart::new(part_number(number), own_colour, pose))
}
