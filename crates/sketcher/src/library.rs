//! Reads the piece library's facts into entries.

use crate::functions::{colour, part_number};
use crate::mistakes::terms::{LARGEST, unknown_colour};
use crate::program::Program;
use crate::program::layers::LIBRARY;
use crate::program::stated::Stated;
use solus_bricks::{Entry, EntryPart, Outline, Patch, Point, Pose, Problem, Side, nearest_name};
use solus_solver::{Control, Symbol};
use std::collections::BTreeMap;
use std::sync::Arc;

pub(crate) type Library = BTreeMap<String, Arc<Entry>>;

/// An entry that is being read, with the fact that gave its size.
struct PartialEntry<'a> {
    entry: Entry,
    size: Stated<'a, 4>,
    has_sockets: bool,
}

#[derive(Default)]
struct PartialLibrary<'a> {
    entries: BTreeMap<Symbol, PartialEntry<'a>>,
    problems: Vec<Problem>,
}

/// The library, and the mistakes in its facts.
pub(crate) fn read(program: &Program, control: &Control) -> (Library, Vec<Problem>) {
    let mut partial_library = PartialLibrary::default();
    for fact in program.stated(control, "pieceSize") {
        if let Err(problem) = partial_library.start(fact) {
            partial_library.problems.push(problem);
        }
    }
    partial_library.each(program.stated(control, "pieceClass"), |_, [_, _]| Ok(()));
    partial_library.each(program.stated(control, "pieceColor"), |_, [_, term]| {
        colour(term).map(drop).ok_or_else(|| unknown_colour(term))
    });
    partial_library.each(
        program.stated(control, "pieceSymmetry"),
        |partial, [_, turns]| match turns.as_number() {
            Some(1 | 2) => Ok(()),
            Some(4) if partial.entry.size.x == partial.entry.size.z => Ok(()),
            _ => Err(Problem::new("a symmetry is 2, or 4 for a square entry")
                .related(partial.size.place(), "the entry's size")),
        },
    );
    partial_library.each(program.stated(control, "pieceStuds"), |partial, [_, term]| {
        patch(term, partial.entry.size).map(|patch| partial.entry.studs.extend(patch))
    });
    partial_library.each(program.stated(control, "pieceSockets"), |partial, [_, term]| {
        partial.has_sockets = true;
        patch(term, partial.entry.size).map(|patch| partial.entry.sockets.extend(patch))
    });
    partial_library.each(
        program.stated(control, "piecePart"),
        |partial, [_, number, at, turn, paint]| {
            part(number, at, turn, paint).map(|part| partial.entry.parts.push(part))
        },
    );

    let PartialLibrary { entries, mut problems } = partial_library;
    let mut outlines: BTreeMap<String, Vec<Outline>> = BTreeMap::new();
    for fact in program.stated(control, "partOutline") {
        let [number, solid] = fact.arguments;
        match Outline::try_from(solid.to_string()) {
            Ok(outline) => outlines.entry(part_number(number)).or_default().push(outline),
            Err(cause) => problems.push(fact.problem(cause)),
        }
    }
    let read_cleanly = problems.is_empty();
    let mut library = Library::new();
    for (name, PartialEntry { mut entry, size, has_sockets }) in entries {
        if !has_sockets {
            entry.sockets.push(whole(entry.size));
        }
        for part in &mut entry.parts {
            part.outline.extend(outlines.get(&part.part).into_iter().flatten().cloned());
        }
        let fault = entry.fault().filter(|_| read_cleanly);
        problems.extend(fault.map(|fault| size.problem(format!("the entry `{name}`: {fault}"))));
        library.insert(name.to_string(), Arc::new(entry));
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
        match self.entries.get(&name) {
            Some(known)
                if known.size.layer != LIBRARY && known.size.arguments != fact.arguments =>
            {
                Err(fact
                    .problem(format!("the entry `{name}` has two sizes"))
                    .related(known.size.place(), "the first size"))
            }
            Some(known) if known.size.layer != LIBRARY => Ok(()),
            _ => {
                let entry = Entry::new(Point::new(x, y, z));
                self.entries.insert(name, PartialEntry { entry, size: fact, has_sockets: false });
                Ok(())
            }
        }
    }

    /// Applies each fact to its entry. Two styles that both bring an entry repeat its facts.
    fn each<const N: usize>(
        &mut self,
        facts: Vec<Stated<N>>,
        mut apply: impl FnMut(&mut PartialEntry, [Symbol; N]) -> Result<(), Problem>,
    ) {
        let mut seen = std::collections::HashSet::new();
        for fact in facts {
            let name = fact.arguments[0];
            let applied = match self.entries.get_mut(&name) {
                Some(partial) if fact.layer == LIBRARY && partial.size.layer != LIBRARY => Ok(()),
                Some(_) if !seen.insert(fact.arguments) => Ok(()),
                Some(partial) => apply(partial, fact.arguments),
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
        ("tilt", [side, angles @ ..]) => (*side, numbers(angles)),
        _ => (turn, Some([0, 0])),
    };
    let (side, [pitch, roll]) = Side::named(&side.to_string()).zip(angles).ok_or_else(|| {
        Problem::new(format!("`{turn}` is not a turn"))
            .hint("write a side, or `tilt(Side, Pitch, Roll)`")
    })?;
    let turns = [Pose::facing(side), Pose::turn(0, pitch.into()), Pose::turn(2, roll.into())];
    let pose = turns.into_iter().fold(Pose::shift(x.into(), y.into(), z.into()), Pose::compose);
    let own_colour = match paint.parts() {
        ("main", []) => None,
        _ => Some(colour(paint).ok_or_else(|| unknown_colour(paint))?),
    };
    Ok(EntryPart::new(part_number(number), own_colour, pose))
}
