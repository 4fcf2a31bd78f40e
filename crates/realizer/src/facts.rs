//! A shape written as `toFill` and `bad` facts.

use crate::blueprint::{Blueprint, Fill};
use solus_bricks::{Bounds, Colour, Place, Point, Problem};
use solus_solver::{Control, Flow, Role, Source, Sources, Statement, Symbol};
use std::path::Path;

/// Coordinates stay within this, so that no sum of them overflows.
const FARTHEST: i32 = 1_000_000;

impl Blueprint {
    /// The cells `toFill(X,Y,Z)` that are not `bad(X,Y,Z)`, in the first answer of a program.
    pub fn from_facts(source: &Source) -> Result<Blueprint, Vec<Problem>> {
        let mut sources = Sources::default();
        let statements = sources.load(source)?;
        let refuse = |message: String| Problem::new(message).at(Place::file(source.name()));
        let derived = statements.iter().flat_map(Statement::mentions);
        for mention in derived.filter(|mention| mention.role() == Role::Derived) {
            if let (name @ ("toFill" | "bad"), arity @ (..=2 | 4..)) = mention.signature() {
                let problem = Problem::new(format!("`{name}` takes 3 arguments, not {arity}"));
                return Err(vec![problem.at(sources.place(mention.position()))]);
            }
        }
        let answer = first_answer(&statements).map_err(|error| sources.explain(&error))?;
        let answer = answer.ok_or_else(|| vec![refuse("the program has no answer".into())])?;
        let cell = |&atom: &Symbol| {
            let number =
                |term: &Symbol| term.as_number().filter(|n| (-FARTHEST..=FARTHEST).contains(n));
            match atom.arguments().iter().map(number).collect::<Vec<_>>()[..] {
                [Some(x), Some(y), Some(z)] => Ok(Point::new(x, y, z)),
                _ => Err(vec![refuse(format!(
                    "the arguments of `{atom}` must be whole numbers from -{FARTHEST} to {FARTHEST}"
                ))]),
            }
        };
        let [filled, bad] =
            answer.map(|atoms| atoms.iter().map(cell).collect::<Result<Vec<_>, _>>());
        let mut filled = filled?;
        let mut bad = bad?;
        bad.sort_unstable();
        filled.retain(|cell| bad.binary_search(cell).is_err());

        let boxes = filled.iter().map(|&cell| Bounds::new(cell, Point::new(1, 1, 1)));
        let bounds = boxes.reduce(Bounds::union).ok_or_else(|| {
            let problem = refuse("the shape has no cells".into());
            vec![problem.hint("a shape is the cells `toFill(X,Y,Z)` that are not `bad(X,Y,Z)`")]
        })?;
        let mut blueprint = Blueprint::of_file(source.name(), bounds).map_err(|p| vec![p])?;
        for cell in filled {
            blueprint.set(cell, Some(Fill { colour: Colour::default(), group: 0 }));
        }
        Ok(blueprint)
    }

    /// An empty blueprint of one group, both named after a file.
    pub(crate) fn of_file(file: &str, bounds: Bounds) -> Result<Blueprint, Problem> {
        let name = Path::new(file).file_stem().map_or(file.into(), |stem| stem.to_string_lossy());
        Blueprint::empty(name.to_string(), vec![name.into_owned()], bounds)
            .map_err(|problem| problem.at(Place::file(file)))
    }
}

/// The `toFill` atoms and the `bad` ones that hold.
fn first_answer(statements: &[Statement]) -> Result<Option<[Vec<Symbol>; 2]>, solus_solver::Error> {
    let mut control = Control::new(&[])?;
    control.add_statements(statements)?;
    control.ground()?;
    let atoms = ["toFill", "bad"].map(|name| control.atoms(name, 3));
    let mut found = None;
    control.solve(&[], |answer| {
        found = Some(atoms.each_ref().map(|atoms| {
            atoms.iter().filter(|atom| answer.holds(atom.literal)).map(|atom| atom.symbol).collect()
        }));
        Flow::Break(())
    })?;
    Ok(found)
}
