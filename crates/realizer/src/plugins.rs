//! Users' programs that forbid or penalise placements.
//!
//! A plug-in judges each placement by itself, so its verdicts are the same however the build is
//! cut into windows.

use crate::Error;
use crate::cells::footprint;
use crate::column_runs::ColumnRuns;
use crate::palette::Paint;
use crate::program::Program;
use crate::search::Candidate;
use solus_bricks::{Axis, Bounds, Place, Problem, nearest_name};
use solus_solver::{
    Backend, Control, Flow, Role, Signature, Source, Sources, Statement, Symbol, near_miss,
};
use std::collections::BTreeSet;

/// The highest penalty that counts for one placement, in hundredths of a piece.
const MOST_PENALTY: i32 = 1000;

const GIVEN: [Signature; 8] = [
    ("placement", 1),
    ("placementPart", 2),
    ("placementKind", 2),
    ("placementPos", 3),
    ("placementSize", 3),
    ("placementColor", 2),
    ("modelPos", 2),
    ("modelSize", 2),
];
const VERDICTS: [Signature; 2] = [("forbid", 1), ("penalty", 2)];

/// Whether a program is meant for the realizer: it reads placements, and forbids or penalises,
/// though one of the two may be misspelt. A program that cannot be read is not.
pub fn is_plugin(source: &Source) -> bool {
    let statements = Sources::default().load(source).unwrap_or_default();
    let atoms: Vec<_> = statements.iter().flat_map(Statement::mentions).collect();
    let has = |known: &[Signature]| atoms.iter().any(|atom| known.contains(&atom.signature()));
    let [read, derived] = [Role::Read, Role::Derived].map(|role| {
        let own = atoms.iter().filter(|atom| atom.role() == role);
        own.map(|atom| atom.signature()).collect::<BTreeSet<_>>()
    });
    has(&GIVEN) && has(&VERDICTS)
        || read.difference(&derived).any(|&given| near_miss(given, &GIVEN).is_some())
            && derived.difference(&read).any(|&verdict| near_miss(verdict, &VERDICTS).is_some())
}

pub(crate) struct Plugins {
    program: Program,
    /// Their names, for messages.
    files: String,
    is_empty: bool,
    /// The predicates of [`GIVEN`] that they read.
    wanted: Vec<&'static str>,
    model: Bounds,
}

impl Plugins {
    /// Reads and checks the programs, for a model in this box.
    pub fn load(plugins: &[Source], model: Bounds) -> Result<Plugins, Error> {
        let (mut program, statements) = Program::load(plugins).map_err(Error::Input)?;
        let files = plugins.iter().map(Source::name).collect::<Vec<_>>().join(", ");
        if !plugins.is_empty() {
            let words = [&GIVEN[..], &VERDICTS].concat();
            program.check_pairs(&statements, &words, |odd, role| {
                near_miss(odd, &VERDICTS).filter(|_| role == Role::Derived)
            });
            program.refuse_mistakes(&statements).map_err(Error::Input)?;
            let grounded = program.ground(&mut Control::new(&[])?, &statements);
            grounded.map_err(|error| Error::Input(program.explain(&error)))?;
            check_predicates(&program, &statements, &files)?;
        }
        let mentioned: Vec<_> = statements.iter().flat_map(Statement::mentions).collect();
        let wanted =
            GIVEN.iter().filter(|&&given| mentioned.iter().any(|m| m.signature() == given));
        let wanted = wanted.map(|(name, _)| *name).collect();
        Ok(Plugins { program, files, is_empty: plugins.is_empty(), wanted, model })
    }

    pub fn is_empty(&self) -> bool {
        self.is_empty
    }

    /// What they have said to no effect so far.
    pub fn notes(&self) -> Vec<Problem> {
        self.program.notes()
    }

    /// Marks the candidates that are forbidden, and adds penalties to their prices.
    pub fn judge(&self, columns: &ColumnRuns, candidates: &mut [Candidate]) -> Result<(), Error> {
        if self.is_empty() {
            return Ok(());
        }
        let pieces: Vec<Bounds> = candidates.iter().map(|candidate| candidate.bounds).collect();
        for (candidate, verdict) in candidates.iter_mut().zip(self.verdicts(columns, &pieces)?) {
            candidate.forbidden = verdict.is_none();
            candidate.price += verdict.unwrap_or(0);
        }
        Ok(())
    }

    /// For each piece its penalty, or `None` if it is forbidden.
    pub fn verdicts(
        &self,
        columns: &ColumnRuns,
        pieces: &[Bounds],
    ) -> Result<Vec<Option<i32>>, Error> {
        let mut verdicts = vec![Some(0); pieces.len()];
        if self.is_empty() {
            return Ok(verdicts);
        }
        let mut control = Control::new(&[])?;
        control.with_backend(|backend| self.describe(backend, columns, pieces))?;
        let grounded = self.program.ground(&mut control, &self.program.statements()?);
        grounded.map_err(|error| Error::Input(self.program.explain(&error)))?;
        let mut atoms = [control.atoms("forbid", 1), control.atoms("penalty", 2)].concat();
        let outcome = control.solve(&[], |answer| {
            atoms.retain(|atom| answer.holds(atom.literal));
            Flow::Break(())
        })?;
        let refuse = |message: String| Problem::new(message).at(Place::file(&self.files));
        if !outcome.satisfiable {
            let problem = refuse("the plug-in has no answer".into());
            return Err(problem.hint("rule a placement out with `forbid(P) :- ...`").into());
        }
        for symbol in atoms.into_iter().map(|atom| atom.symbol) {
            let arguments = symbol.arguments();
            let verdict = arguments[0].as_number().and_then(|p| verdicts.get_mut(p as usize));
            let verdict =
                verdict.ok_or_else(|| refuse(format!("`{symbol}` names no placement")))?;
            match arguments.get(1).map(|weight| weight.as_number()) {
                None => *verdict = None,
                Some(Some(weight @ 0..)) => {
                    *verdict = verdict.map(|sum: i32| sum.saturating_add(weight).min(MOST_PENALTY));
                }
                Some(_) => {
                    let weight = arguments[1];
                    return Err(
                        refuse(format!("a penalty is a number from 0 up, not `{weight}`")).into()
                    );
                }
            }
        }
        Ok(verdicts)
    }

    fn describe(&self, backend: &mut Backend, columns: &ColumnRuns, pieces: &[Bounds]) {
        let mut fact = |name: &str, arguments: &[Symbol]| {
            if self.wanted.contains(&name) {
                let atom = backend.atom(Some(Symbol::function(name, arguments)));
                backend.rule(Some(atom), &[]);
            }
        };
        let axes = Axis::ALL.map(|axis| (axis, Symbol::constant(axis.name())));
        for (axis, name) in axes {
            fact("modelPos", &[name, self.model.low[axis].into()]);
            fact("modelSize", &[name, self.model.size()[axis].into()]);
        }
        for (&piece, number) in pieces.iter().zip((0..).map(Symbol::from)) {
            fact("placement", &[number]);
            let kind = if piece.size().y == 1 { "plate" } else { "brick" };
            fact("placementKind", &[number, Symbol::constant(kind)]);
            for (axis, name) in axes {
                fact("placementPos", &[number, name, piece.low[axis].into()]);
                fact("placementSize", &[number, name, piece.size()[axis].into()]);
            }
            if let Some(part) = columns.palette.parts.sized(piece.size()) {
                fact("placementPart", &[number, Symbol::string(part.number)]);
            }
            let runs = footprint(piece).filter_map(|cell| columns.run_at(cell));
            let paint = runs.filter_map(|run| columns.paint(run, piece.low.y..piece.high.y)).max();
            if let Some(colour) = columns.palette.colour(paint.unwrap_or(Paint::ANY)) {
                fact("placementColor", &[number, Symbol::constant(colour.name())]);
            }
        }
    }
}

/// Refuses a plug-in that could have no effect, or that reads what nothing gives it.
fn check_predicates(
    program: &Program,
    statements: &[Statement],
    files: &str,
) -> Result<(), Problem> {
    let mentions: Vec<_> = statements.iter().flat_map(Statement::mentions).collect();
    let derived = mentions.iter().filter(|mention| mention.role() == Role::Derived);
    let derived: Vec<_> = derived.map(|mention| mention.signature()).collect();
    let known = || GIVEN.iter().chain(&VERDICTS).chain(&derived);
    if let Some(odd) = mentions.iter().find(|m| !known().any(|&known| known == m.signature())) {
        let (name, arity) = odd.signature();
        let nearest = nearest_name(name, known().map(|(name, _)| *name));
        let meant =
            known().find(|(name, _)| Some(*name) == nearest).map(|(n, a)| format!("{n}/{a}"));
        let problem = Problem::new(format!("the realizer gives plug-ins no `{name}/{arity}`"));
        return Err(problem.at(program.place_of(odd.span())).suggest(meant.as_deref()));
    }
    if !VERDICTS.iter().any(|verdict| derived.contains(verdict)) {
        let problem = Problem::new("the plug-in derives neither `forbid/1` nor `penalty/2`");
        return Err(problem.at(Place::file(files)));
    }
    Ok(())
}
