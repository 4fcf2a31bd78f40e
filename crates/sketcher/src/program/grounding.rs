//! Grounds one stage of a program.

use super::Program;
use super::layers::MODEL;
use super::stages::Stage;
use crate::error::{Error, refuse};
use crate::figures::flat_top;
use crate::vocabulary::internal;
use solus_bricks::Problem;
use solus_solver::{Control, Source, Sources, Statement, Symbol};
use std::cell::RefCell;
use std::collections::HashSet;

/// The most groups and nodes that the files may declare.
const MOST_NAMES: usize = 5000;

/// Counts the declared names as they are grounded, so that endless ones are cut off.
#[derive(Default)]
struct NameLimit {
    names: HashSet<Symbol>,
    /// A statement that declared one too many.
    exceeded_by: Option<Symbol>,
}

impl NameLimit {
    fn admit(&mut self, statement: Symbol, name: Symbol) -> bool {
        let has_room = self.names.len() < MOST_NAMES || self.names.contains(&name);
        if has_room {
            self.names.insert(name);
        } else {
            self.exceeded_by = Some(statement);
        }
        has_room
    }
}

impl Program {
    /// Adds a stage to the control and grounds it.
    pub fn ground(
        &self,
        stage: Stage,
        control: &mut Control,
        functions: &dyn Fn(&str, &[Symbol]) -> Vec<Symbol>,
    ) -> Result<(), Error> {
        let limit = RefCell::new(NameLimit::default());
        let functions = |name: &str, arguments: &[Symbol]| match (name, arguments) {
            ("traits", &[statement, shape]) => match self.figure(statement, shape) {
                Some(Ok(figure)) => self.figures.traits(statement, shape, &figure),
                _ => Vec::new(),
            },
            ("flatTop", &[statement, shape]) => match self.figure(statement, shape) {
                Some(Ok(figure)) => flat_top(&figure),
                _ => Vec::new(),
            },
            ("roles", []) => self.roles.clone(),
            ("entryOf", &[statement, term]) => Vec::from_iter(self.entry_of(statement, term)),
            ("measures", &[entry]) => self.measured.traits(entry),
            ("modelReads", []) => self.read_by_model().into_iter().map(Symbol::constant).collect(),
            ("admit", &[statement, name]) => {
                Vec::from_iter(limit.borrow_mut().admit(statement, name).then(|| 1.into()))
            }
            _ => self.copies.call(name, arguments).unwrap_or_else(|| functions(name, arguments)),
        };
        let switched = match stage {
            Stage::Explanation => self.switched_constraints()?,
            _ => Vec::new(),
        };
        let statements = self.encodings_of(stage).chain(&switched).chain(self.written_in(stage));
        match control.add_statements(statements).and_then(|()| control.ground_with(&functions)) {
            Err(error) if error.out_of_memory => return Err(error.into()),
            Err(error) => {
                return refuse([self.sources.explain(&error), self.problems.clone()].concat());
            }
            Ok(()) => self.note_what_is_left_out(control),
        }
        if let Some(statement) = limit.into_inner().exceeded_by {
            let message = format!("there are more than {MOST_NAMES} groups and nodes");
            return Err(Error::Limit(Problem::new(message).at(self.place(statement))));
        }
        Ok(())
    }

    fn encodings_of(&self, stage: Stage) -> impl Iterator<Item = &Statement> {
        let all = &self.encodings;
        let folders = match stage {
            Stage::Unstyled => vec![&all.structure],
            Stage::Survey | Stage::RehearsalSurvey => vec![&all.structure, &all.survey],
            Stage::Placement | Stage::Rehearsal => vec![&all.structure, &all.placement],
            Stage::Negotiation => vec![&all.structure, &all.placement, &all.negotiation],
            Stage::Explanation => vec![&all.structure, &all.placement, &all.switches],
        };
        folders.into_iter().flatten()
    }

    fn written_in(&self, stage: Stage) -> impl Iterator<Item = &Statement> {
        self.written.iter().zip(&self.needs_placement).filter_map(move |(each, needs_placement)| {
            let statement = &each.statement;
            let is_plugins_ban = each.is_plugin && statement.is_integrity_constraint();
            let is_in_stage = match stage {
                Stage::Unstyled => !needs_placement && each.layer <= MODEL,
                Stage::Survey => !needs_placement,
                Stage::Placement | Stage::Negotiation => true,
                Stage::RehearsalSurvey => !needs_placement && !is_plugins_ban,
                Stage::Rehearsal => !is_plugins_ban,
                Stage::Explanation => !statement.is_integrity_constraint(),
            };
            is_in_stage.then_some(statement)
        })
    }

    /// The files' rules that have no head, each holding only while its switch is on.
    fn switched_constraints(&self) -> Result<Vec<Statement>, Error> {
        let switched = |number: i32| {
            let rule = self.written[number as usize].statement.clone();
            let guard = Source::new("", format!(":- on(rule({number}))."));
            for guard in Sources::default().load(&guard)? {
                guard.mentions().iter().for_each(|atom| atom.rename(&internal("on")));
                rule.extend_body(&guard);
            }
            Ok(rule)
        };
        self.integrity_constraints().map(switched).collect()
    }
}
