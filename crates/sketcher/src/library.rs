//! Reads the piece library's facts into entries.

use crate::functions::colour;
use crate::mistakes::{LARGEST, unknown_colour};
use crate::program::{LIBRARY, Program, Stated};
use solus_bricks::{Entry, EntryPart, Outline, Patch, Point, Pose, Problem, Side, nearest_name};
use solus_solver::{Control, Symbol};
use std::collections::BTreeMap;
use std::sync::Arc;

pub(crate) type Library = BTreeMap<String, Arc<Entry>>;

/// An entry that is being read, with the fact that gave its size.
struct Draft<'a> {
    entry: Entry,
    size: Stated<'a, 4>,
    has_sockets: bool,
}

#[derive(Default)]
struct Drafts<'a> {
    entries: BTreeMap<Symbol, Draft<'a>>,
    problems: Vec<Problem>,
}

/// The library, and the mistakes in its facts.
pub(crate) fn read(program: &Program, control: &Control) -> (Library, Vec<Problem>) {
    let mut drafts = Drafts::default();
    for fact in program.stated(control, "pieceSize") {
        if let Err(problem) = drafts.start(fact) {
            drafts.problems.push(problem);
        }
    }
    drafts.each(program.stated(control, "pieceClass"), |_, [_, _]| Ok(()));
    drafts.each(program.stated(control, "pieceColor"), |_, [_, term]| {
        colour(term).map(drop).ok_or_else(|| unknown_colour(term))
    });
    drafts.each(program.stated(control, "pieceSymmetry"), |draft, [_, turns]| {
        match turns.as_number() {
            Some(1 | 2) => Ok(()),
            Some(4) if draft.entry.size.x == draft.entry.size.z => Ok(()),
            _ => Err(Problem::new("a symmetry is 2, or 4 for a square entry")),
        }
    });
    drafts.each(program.stated(control, "pieceStuds"), |draft, [_, term]| {
        patch(term, draft.entry.size).map(|patch| draft.entry.studs.extend(patch))
    });
    drafts.each(program.stated(control, "pieceSockets"), |draft, [_, term]| {
        draft.has_sockets = true;
        patch(term, draft.entry.size).map(|patch| draft.entry.sockets.extend(patch))
    });
    drafts.each(program.stated(control, "piecePart"), |draft, [_, number, at, turn, paint]| {
        part(number, at, turn, paint).map(|part| draft.entry.parts.push(part))
    });

    let Drafts { entries, mut problems } = drafts;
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
    for (name, Draft { mut entry, size, has_sockets }) in entries {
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

impl<'a> Drafts<'a> {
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
                Err(fact.problem(format!("the entry `{name}` has two sizes")))
            }
            Some(known) if known.size.layer != LIBRARY => Ok(()),
            _ => {
                let entry = Entry::new(Point::new(x, y, z));
                self.entries.insert(name, Draft { entry, size: fact, has_sockets: false });
                Ok(())
            }
        }
    }

    /// Applies each fact to its entry. Two styles that both bring an entry repeat its facts.
    fn each<const N: usize>(
        &mut self,
        facts: Vec<Stated<N>>,
        mut apply: impl FnMut(&mut Draft, [Symbol; N]) -> Result<(), Problem>,
    ) {
        let mut seen = std::collections::HashSet::new();
        for fact in facts {
            let name = fact.arguments[0];
            let applied = match self.entries.get_mut(&name) {
                Some(draft) if fact.layer == LIBRARY && draft.size.layer != LIBRARY => Ok(()),
                Some(_) if !seen.insert(fact.arguments) => Ok(()),
                Some(draft) => apply(draft, fact.arguments),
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

fn part_number(term: Symbol) -> String {
    let number = term.as_string().map_or_else(|| term.to_string(), str::to_lowercase);
    number.trim_end_matches(".dat").to_owned()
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
