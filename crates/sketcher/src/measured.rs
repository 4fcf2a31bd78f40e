//! Entries that are worked out from real geometry: `part("3659")` and `ldraw("lamp.ldr")`.

use crate::atoms::rows;
use crate::functions::text;
use crate::program::Program;
use solus_bricks::{Entry, Patch, Place, Problem};
use solus_inspect::{Measured, Measurer};
use solus_solver::{Control, Symbol};
use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};
use std::path::Path;
use std::sync::Arc;

/// What a request says about measuring.
#[derive(Clone, Debug, Default)]
pub(crate) struct Measuring {
    pub measurer: Option<Arc<Measurer>>,
    pub is_strict: bool,
}

type Made = Result<(Symbol, Arc<Measured>), Problem>;

pub(crate) struct MeasuredEntries {
    is_strict: bool,
    measurer: Arc<Measurer>,
    /// By the number of the statement and the term.
    made: RefCell<HashMap<[Symbol; 2], Made>>,
    by_name: RefCell<HashMap<Symbol, Arc<Measured>>>,
}

/// A term of a statement that asks for a measured entry.
pub(crate) struct Asked {
    pub statement: Symbol,
    pub term: Symbol,
    /// The entry's name, and the entry.
    pub made: Option<(Symbol, Arc<Entry>)>,
    /// Why there is none, or else notes on it.
    pub remarks: Vec<Problem>,
}

pub(crate) fn is_measurable(term: Symbol) -> bool {
    matches!(term.name(), "part" | "ldraw")
}

/// Adds how to write it to the problem with an unknown entry that looks like a part or a file.
pub(crate) fn suggest_measuring(problem: Problem, term: Symbol) -> Problem {
    let written = text(term).to_lowercase();
    if written.ends_with(".ldr") || written.ends_with(".mpd") {
        problem.hint(format!("for an LDraw model, write `piece(ldraw({term}))`"))
    } else if written.starts_with(|c: char| c.is_ascii_digit()) {
        problem.hint(format!("for an LDraw part, write `piece(part({term}))`"))
    } else {
        problem
    }
}

impl MeasuredEntries {
    pub fn new(settings: &Measuring) -> MeasuredEntries {
        MeasuredEntries {
            measurer: settings.measurer.clone().unwrap_or_default(),
            is_strict: settings.is_strict,
            made: RefCell::default(),
            by_name: RefCell::default(),
        }
    }

    pub fn measurer(&self) -> &Measurer {
        &self.measurer
    }

    pub fn is_strict(&self) -> bool {
        self.is_strict
    }

    /// What the encodings need to know of an entry: `size(X, Y, Z)`, `main(Part)` for each part in the
    /// group's colour, and a pair for its `colour`, its `symmetry`, and each patch of `studs` and `sockets`.
    pub fn traits(&self, name: Symbol) -> Vec<Symbol> {
        let Some(measured) = self.by_name.borrow().get(&name).cloned() else { return Vec::new() };
        let entry = &measured.listing.entry;
        let pair =
            |what: &str, value: Symbol| Symbol::function("", &[Symbol::constant(what), value]);
        let mut traits = vec![
            Symbol::function("size", &<[i32; 3]>::from(entry.size).map(Symbol::from)),
            pair("colour", Symbol::constant(measured.listing.colour.name())),
            pair("symmetry", i32::from(measured.symmetry).into()),
        ];
        let main = entry.parts.iter().filter(|part| part.colour.is_none());
        traits.extend(main.map(|part| Symbol::function("main", &[Symbol::string(&part.part)])));
        let patch = |&Patch { x, z }: &Patch| match [x[0], z[0], x[1] - x[0] + 1, z[1] - z[0] + 1] {
            all if all == [0, 0, entry.size.x, entry.size.z] => Symbol::constant("all"),
            numbers => Symbol::function("patch", &numbers.map(Symbol::from)),
        };
        for (what, patches) in [("studs", &entry.studs), ("sockets", &entry.sockets)] {
            let none = patches.is_empty().then(|| Symbol::constant("none"));
            traits.extend(patches.iter().map(patch).chain(none).map(|it| pair(what, it)));
        }
        traits
    }

    fn make(&self, term: Symbol, written: &Place) -> Made {
        // The facts of a derivation of shape rules name entries, and not files.
        let is_name = written.file.to_lowercase().ends_with(".rule");
        let named = is_name.then(|| self.measurer.model_named(&term.to_string())).flatten();
        let measured = match (named, term.parts()) {
            (Some(measured), _) => measured,
            (_, ("part", &[number])) => Arc::new(self.measurer.part(&text(number))?),
            (_, ("ldraw", &[file])) => {
                let folder = Path::new(&written.file).parent().unwrap_or(Path::new(""));
                self.measurer.model(folder, &text(file))?
            }
            (_, ("part", _)) => {
                return Err(Problem::new("`part` takes one LDraw number, as in `part(\"3659\")`"));
            }
            _ => {
                let message = "`ldraw` takes the name of one file, as in `ldraw(\"lamp.ldr\")`";
                return Err(Problem::new(message));
            }
        };
        let name = Symbol::parse(&measured.listing.name)
            .map_err(|_| Problem::new(format!("`{term}` cannot be the name of an entry")))?;
        self.by_name.borrow_mut().insert(name, measured.clone());
        Ok((name, measured))
    }
}

impl Program {
    /// The name of the entry that a statement means by a term, if that can be made.
    pub fn entry_of(&self, statement: Symbol, term: Symbol) -> Option<Symbol> {
        Some(self.made(statement, term).ok()?.0)
    }

    /// The terms that are no file's own entries, in the order that they are written.
    pub fn asked_for(&self, control: &Control) -> Vec<Asked> {
        let by_hand = BTreeSet::from_iter(rows(control, "byHand").into_iter().map(|[name]| name));
        let mut asked: Vec<[Symbol; 2]> = rows(control, "asked");
        asked.retain(|[_, term]| !by_hand.contains(term));
        asked.sort();
        let mut said = BTreeSet::new();
        let each = |[statement, term]: [Symbol; 2]| {
            let (made, mut remarks) = match self.made(statement, term) {
                Ok((name, _)) if by_hand.contains(&name) => {
                    let message =
                        format!("`{term}` would be called `{name}`, as an entry of yours is");
                    (None, vec![Problem::new(message)])
                }
                Ok((name, it)) => (Some((name, it.listing.entry.clone())), it.notes.clone()),
                Err(problem) => (None, vec![problem]),
            };
            remarks.retain(|it| said.insert(it.clone()));
            let remarks = remarks.into_iter().map(|it| used_at(it, self.place(statement)));
            Asked { statement, term, made, remarks: remarks.collect() }
        };
        asked.into_iter().map(each).collect()
    }

    fn made(&self, statement: Symbol, term: Symbol) -> Made {
        let make = || self.measured.make(term, &self.place(statement).unwrap_or_default());
        self.measured.made.borrow_mut().entry([statement, term]).or_insert_with(make).clone()
    }
}

/// A problem on a line of an LDraw file stays there. Any other is shown at the statement.
fn used_at(problem: Problem, statement: Option<Place>) -> Problem {
    match problem.place.clone() {
        Some(place) if place.line > 0 => problem.related(statement, "the piece is used here"),
        Some(place) => {
            let mut problem = problem.at(statement);
            problem.message = format!("{place}: {}", problem.message);
            problem
        }
        None => problem.at(statement),
    }
}
