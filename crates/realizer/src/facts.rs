//! A shape written as `toFill` and `bad` facts.

mod answer;

use crate::blueprint::{Blueprint, Fill};
use crate::program::Program;
use answer::Answer;
use solus_bricks::{Bounds, Colour, Place, Point, Problem};
use solus_solver::{Role, Signature, Source, Statement, StatementKind, Symbol, near_miss};
use std::path::Path;

/// Coordinates stay within this, so that no sum of them overflows.
const FARTHEST: i32 = 1_000_000;

const TO_FILL: Signature = ("toFill", 3);
const BAD: Signature = ("bad", 3);
/// Another name for [`BAD`], except in a program that reads it as a helper of its own.
const EMPTY: Signature = ("empty", 3);

impl Blueprint {
    /// The cells `toFill(X,Y,Z)` that are not `bad(X,Y,Z)`, in the first answer of a program that
    /// has any. After the errors come the notes that may explain them.
    pub fn from_facts(source: &Source) -> Result<Blueprint, Vec<Problem>> {
        Blueprint::from_facts_by_seed(source, 0)
    }

    /// The same in the answer that a seed picks. Seed 0 picks the first.
    pub fn from_facts_by_seed(source: &Source, seed: u64) -> Result<Blueprint, Vec<Problem>> {
        let (mut program, statements) = Program::load(std::slice::from_ref(source))?;
        check_statements(&mut program, &statements);
        program.refuse_mistakes(&statements)?;
        let reads_empty = (statements.iter().flat_map(Statement::mentions))
            .any(|atom| atom.role() == Role::Read && atom.signature() == EMPTY);

        let refuse = |problem: Problem| program.refusal(problem.at(Place::file(source.name())));
        let answer = Answer::find(&program, &statements, !reads_empty, seed)?;
        let answer = answer.ok_or_else(|| refuse(Problem::new("the program has no answer")))?;
        let cells = |atoms: &[Symbol]| -> Result<Vec<Point>, Vec<Problem>> {
            let stray = |atom| refuse(not_a_cell(atom, &program, &statements));
            atoms.iter().map(|&atom| cell(atom).ok_or_else(|| stray(atom))).collect()
        };
        let mut filled = cells(&answer.filled)?;
        let mut bad = cells(&answer.bad)?;
        bad.sort_unstable();
        filled.retain(|cell| bad.binary_search(cell).is_err());

        let boxes = filled.iter().map(|&cell| Bounds::new(cell, Point::new(1, 1, 1)));
        let bounds = boxes.reduce(Bounds::union).ok_or_else(|| {
            let hint = "a shape is the cells `toFill(X,Y,Z)` that are not `bad(X,Y,Z)`";
            refuse(Problem::new("the shape has no cells").hint(hint))
        })?;
        let mut blueprint = Blueprint::of_file(source.name(), bounds).map_err(refuse)?;
        for cell in filled {
            blueprint.set(cell, Some(Fill { colour: Colour::default(), group: 0 }));
        }
        blueprint.notes = program.notes();
        blueprint.varies = answer.has_choices;
        Ok(blueprint)
    }

    /// An empty blueprint of one group, both named after a file.
    pub(crate) fn of_file(file: &str, bounds: Bounds) -> Result<Blueprint, Problem> {
        let name = Path::new(file).file_stem().map_or(file.into(), |stem| stem.to_string_lossy());
        Blueprint::empty(name.to_string(), vec![name.into_owned()], bounds)
            .map_err(|problem| problem.at(Place::file(file)))
    }
}

fn check_statements(program: &mut Program, statements: &[Statement]) {
    let derived = statements.iter().flat_map(Statement::mentions);
    let misshapen = derived.filter(|atom| atom.role() == Role::Derived).find(|atom| {
        let (name, arity) = atom.signature();
        [TO_FILL, BAD].iter().any(|word| word.0 == name && word.1 != arity)
    });
    if let Some(atom) = misshapen {
        let (name, arity) = atom.signature();
        let problem = Problem::new(format!("`{name}` takes 3 arguments, not {arity}"));
        return program.report(problem, atom.span());
    }
    program.check_pairs(statements, &[TO_FILL, BAD, EMPTY], |signature @ (_, arity), role| {
        // With few arguments, `empty` is an everyday word and no cell.
        let words = if arity < 2 { &[TO_FILL, BAD][..] } else { &[TO_FILL, BAD, EMPTY] };
        near_miss(signature, words).filter(|_| role == Role::Derived)
    });
    if let Some(first) = statements.iter().find(|each| each.kind() == StatementKind::Preference) {
        let note =
            Problem::note("a preference has no effect on a shape: the seed picks any answer");
        program.report(note.hint("state what you want as a constraint"), first.span());
    }
}

fn cell(atom: Symbol) -> Option<Point> {
    let &[x, y, z] = atom.arguments() else { return None };
    Some(Point::new(coordinate(x)?, coordinate(y)?, coordinate(z)?))
}

fn coordinate(term: Symbol) -> Option<i32> {
    term.as_number().filter(|number| (-FARTHEST..=FARTHEST).contains(number))
}

/// Points to the statement that spells the name at fault, or to the only one that can be meant.
fn not_a_cell(atom: Symbol, program: &Program, statements: &[Statement]) -> Problem {
    let derives_it = |statement: &&Statement| {
        let atoms = statement.mentions();
        atoms.iter().any(|own| own.role() == Role::Derived && own.signature().0 == atom.name())
    };
    let spells_argument = |statement: &&Statement| {
        let mut is_spelled = false;
        statement.rename_constants(&mut |name| {
            is_spelled |= atom.arguments().iter().any(|argument| argument.name() == name);
            None
        });
        is_spelled
    };
    let deriving: Vec<&Statement> = statements.iter().filter(derives_it).collect();
    let only = deriving.first().copied().filter(|_| deriving.len() == 1);
    let origin = deriving.iter().copied().find(spells_argument).or(only);
    Problem::new(format!(
        "the arguments of `{atom}` must be whole numbers from -{FARTHEST} to {FARTHEST}"
    ))
    .related(origin.and_then(|origin| program.place_of(origin.span())), "it comes from here")
}
