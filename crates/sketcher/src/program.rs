//! The files of a request, joined into one program in which they cannot get in each other's way.
//!
//! Each fact of the language is stamped `from(Layer, Statement)`, which gives the cascade its
//! order and a mistake its place. Every other predicate is private: the encodings' to them, a
//! style's to that style, and the model's to the model and the plug-ins.

mod constants;
mod encodings;
mod grounding;
pub(crate) mod layers;
mod notes;
mod roles;
mod scope;
pub(crate) mod stages;
pub(crate) mod stated;
mod unread;

use crate::error::{Error, refuse};
use crate::figures::Figures;
use crate::request::Request;
use crate::vocabulary::{NEW_WORDS, Purpose, RESERVED_WORDS, Signature, purpose_in};
use encodings::Encodings;
use layers::{Written, of_users};
use scope::Scopes;
use solus_bricks::{Colour, Figure, Place, Problem, Severity};
use solus_solver::{Review, Sources, StatementKind, Symbol};
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;

pub(crate) struct Program {
    sources: Sources,
    model_file: String,
    figures: Figures,
    /// Mistakes that were found on loading, and that do not keep the rest from being checked.
    problems: Vec<Problem>,
    notes: RefCell<Vec<Problem>>,
    review: Review,
    /// A statement's number is its index here.
    written: Vec<Written>,
    /// Which written statements can only be grounded once there are positions.
    needs_placement: Vec<bool>,
    encodings: Encodings,
    /// Each `(Group, Role)`, if a style asks for them.
    roles: Vec<Symbol>,
}

impl Program {
    pub fn load(request: &Request) -> Result<Program, Error> {
        let mut sources = Sources::default();
        let mut encodings = Encodings::load(&mut sources)?;
        let (mut written, unreadable) = layers::load(request, &mut sources);
        refuse(unreadable)?;

        let mut problems = Vec::new();
        for each in of_users(&written) {
            problems.extend(sources.mend_capitals(&each.statement));
            if each.reads.contains(&("groupColor", 2)) {
                spell_colours_alike(each);
            }
        }
        let review = constants::apply(request, &mut written, &mut sources)?;
        problems.extend_from_slice(review.problems());

        let scopes = Scopes::new(&written, NEW_WORDS);
        let late = stages::LatePredicates::find(&written);
        problems.extend(late.misplaced(&written, &scopes, &sources));
        problems.extend(unread::problems(&written, &scopes, &sources));
        let (notes, problems): (Vec<Problem>, Vec<Problem>) =
            problems.into_iter().partition(|problem| problem.severity == Severity::Note);
        if !review.is_groundable() {
            refuse(problems.clone())?;
        }
        encodings.structure.extend(scopes.rename_atoms(&written)?);
        let mut program = Program {
            sources,
            model_file: request.model.name().to_owned(),
            figures: Figures::new(request.shapes.clone()),
            problems,
            notes: RefCell::new(notes),
            review,
            needs_placement: written.iter().map(|each| late.delays(each)).collect(),
            written,
            encodings,
            roles: Vec::new(),
        };
        if roles::are_asked_for(&program.written) {
            program.roles = program.find_roles().unwrap_or_default();
        }
        Ok(program)
    }

    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// The numbers of the files' rules that have no head.
    pub fn integrity_constraints(&self) -> impl Iterator<Item = i32> {
        (0..)
            .zip(&self.written)
            .filter(|(_, each)| each.statement.is_integrity_constraint())
            .map(|(number, _)| number)
    }

    /// The statements that add a kit or swap one in.
    pub fn kit_rules(&self) -> impl Iterator<Item = Symbol> {
        let uses_kit = |it: &Signature| matches!(it, ("styleAdd", 4) | ("styleReplace", 2));
        (0..)
            .zip(&self.written)
            .filter(move |(_, each)| each.derives.iter().any(uses_kit))
            .map(|(number, _): (i32, _)| number.into())
    }

    /// The figure of a shape that a statement writes, if the caller supplies shapes of that name.
    pub fn figure(&self, statement: Symbol, shape: Symbol) -> Option<Result<Arc<Figure>, Problem>> {
        self.figures.get(statement, shape, || self.place(statement).unwrap_or_default())
    }

    pub fn figure_notes(&self) -> Vec<Problem> {
        self.figures.notes()
    }

    pub fn figure_names(&self) -> impl Iterator<Item = &str> {
        self.figures.names()
    }

    /// Whether any file reads `groupPos`.
    pub fn reads_positions(&self) -> bool {
        self.written.iter().any(|each| each.reads.contains(&("groupPos", 3)))
    }

    /// Whether any file removes groups.
    pub fn removes(&self) -> bool {
        self.written.iter().any(|each| each.derives.contains(&("styleRemove", 1)))
    }

    pub fn has_plugins_that_read_the_sketch(&self) -> bool {
        let is_reader = |each: &&Written| each.layer == layers::MODEL && !each.describes_model();
        self.written.iter().filter(is_reader).any(|each| each.reads.iter().any(is_result))
    }

    /// The names of the predicates that the model reads in a view of its own.
    fn read_by_model(&self) -> BTreeSet<&str> {
        let own = self.written.iter().filter(|each| each.describes_model());
        let reads = own.flat_map(|each| &each.reads);
        let results = reads.filter(|signature| is_result(signature));
        let is_restyled = layers::changes_groups(&self.written);
        results.filter(|_| is_restyled).map(|&(name, _)| name).collect()
    }

    /// Whether any file has a `styleRelate`.
    pub fn relates(&self) -> bool {
        self.written.iter().any(|each| each.derives.contains(&("styleRelate", 3)))
    }

    /// Whether a style gives colours, and some rule could object to them.
    pub fn may_forbid_a_colour(&self) -> bool {
        let colours = |each: &Written| {
            each.derives.iter().any(|it| matches!(it, ("styleColor" | "stylePalette", 2)))
        };
        self.written.iter().any(|each| each.layer > layers::MODEL && colours(each))
            && self.written.iter().any(|each| each.reads.contains(&("groupColor", 2)))
    }

    pub fn has_preferences(&self) -> bool {
        self.written.iter().any(|each| each.statement.kind() == StatementKind::Preference)
    }

    /// The layer of the statement with this number.
    pub fn layer(&self, statement: Symbol) -> Option<i32> {
        Some(self.statement(statement)?.layer)
    }

    /// Where the statement with this number was written.
    pub fn place(&self, statement: Symbol) -> Option<Place> {
        self.sources.place_of(self.statement(statement)?.statement.span())
    }

    /// The model's file as a whole.
    pub fn model_place(&self) -> Place {
        Place::file(&self.model_file)
    }

    /// The files that were read, included ones too.
    pub fn paths(&self) -> Vec<PathBuf> {
        self.sources.paths().map(PathBuf::from).collect()
    }

    fn statement(&self, number: Symbol) -> Option<&Written> {
        self.written.get(usize::try_from(number.as_number()?).ok()?)
    }
}

fn is_result(signature: &Signature) -> bool {
    purpose_in(RESERVED_WORDS, *signature) == Some(Purpose::Result)
}

/// `groupColor` gives each colour one name, so a rule that reads it must use that one.
fn spell_colours_alike(each: &Written) {
    each.statement
        .rename_constants(&mut |name| Colour::named(name).map(|colour| colour.name().to_owned()));
}
