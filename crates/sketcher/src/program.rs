//! The files of a request, joined into one program in which they cannot get in each other's way.
//!
//! Each fact of the language is stamped `from(Layer, Statement)`, which gives the cascade its
//! order and a mistake its place. Every other predicate is private: the encodings' to them, a
//! style's to that style, and the model's to the model and the plug-ins.

mod constants;
mod copied;
mod encodings;
mod grounding;
pub(crate) mod layers;
pub(crate) mod notation;
mod notes;
pub(crate) mod references;
mod roles;
mod scope;
pub(crate) mod stages;
pub(crate) mod stated;
mod unread;

use crate::copies::Copies;
use crate::error::{Error, refuse};
use crate::facts::figure_in;
use crate::figures::Figures;
use crate::measured::MeasuredEntries;
use crate::request::Request;
use crate::vocabulary::{NEW_WORDS, Purpose, RESERVED_WORDS, Signature, purpose_in};
use encodings::Encodings;
use layers::{Written, of_users};
use references::Reference;
use scope::Scopes;
use solus_bricks::{Colour, Figure, Place, Problem, Severity};
use solus_solver::{Review, Sources, Span, StatementKind, Symbol};
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;

pub(crate) struct Program {
    sources: Sources,
    model_file: String,
    figures: Figures,
    pub measured: MeasuredEntries,
    /// Mistakes that were found on loading, and that do not keep the rest from being checked.
    problems: Vec<Problem>,
    notes: RefCell<Vec<Problem>>,
    review: Review,
    references: Vec<Reference>,
    /// A statement's number is its index here.
    written: Vec<Written>,
    /// Which written statements can only be grounded once there are positions.
    needs_placement: Vec<bool>,
    encodings: Encodings,
    /// Each `(Group, Role)`, if a style asks for them.
    roles: Vec<Symbol>,
    copies: Copies,
}

impl Program {
    /// The program of a request with these copies of models. [`Program::load`] finds them.
    pub fn join(request: &Request, copies: Copies) -> Result<Program, Error> {
        let mut sources = Sources::default();
        let mut encodings = Encodings::load(&mut sources, !copies.is_empty())?;
        let (mut written, unreadable) = layers::load(request, &copies, &mut sources);
        refuse(unreadable)?;

        let mut problems = Vec::new();
        for each in of_users(&written) {
            problems.extend(sources.mend_capitals(&each.statement));
            if each.reads.contains(&("groupColor", 2)) {
                spell_colours_alike(each);
            }
        }
        let review = constants::apply(request, &copies, &mut written, &mut sources)?;
        problems.extend_from_slice(review.problems());

        let scopes = Scopes::new(&written, NEW_WORDS);
        if scopes.need_bridge() {
            encodings.add_bridge(&mut sources)?;
            written.iter_mut().for_each(|each| scopes.add_implied(each));
        }
        let late = stages::LatePredicates::find(&written);
        problems.extend(late.misplaced(&written, &scopes, &sources));
        problems.extend(unread::problems(&written, &scopes, &sources));
        let (mut notes, problems): (Vec<Problem>, Vec<Problem>) =
            problems.into_iter().partition(|problem| problem.severity == Severity::Note);
        if !review.is_groundable() {
            refuse(problems.clone())?;
        }
        notes.extend(copies.distinct().flat_map(|copy| copy.model.notes.iter().cloned()));
        let mut seen = BTreeSet::new();
        notes.retain(|note| seen.insert(note.clone()));
        let references = references::find(&written, &scopes);
        encodings.structure.extend(scopes.rename_atoms(&written, &copies)?);
        Ok(Program {
            sources,
            model_file: request.model.name().to_owned(),
            figures: Figures::new(request.shapes.clone()),
            measured: MeasuredEntries::new(&request.measuring),
            problems,
            notes: RefCell::new(notes),
            review,
            references,
            needs_placement: written.iter().map(|each| late.delays(each)).collect(),
            written,
            encodings,
            roles: Vec::new(),
            copies,
        })
    }

    /// The program with the roles of its groups, if a style asks for them.
    pub fn with_roles(mut self) -> Program {
        if roles::are_asked_for(&self.written) {
            self.roles = self.find_roles().unwrap_or_default();
        }
        self
    }

    pub fn copies(&self) -> &Copies {
        &self.copies
    }

    /// Whether some group may be a model that is not loaded, after a search with so many copies.
    pub fn may_lack_copies(&self, searched: Option<usize>) -> bool {
        let names_model = |each: &&Written| each.statement.to_string().contains("model(");
        let naming: BTreeSet<i32> =
            of_users(&self.written).filter(names_model).map(|each| each.layer).collect();
        let Some(searched) = searched else { return !naming.is_empty() };
        // A kit that is a model may replace the groups of any new copy.
        let swaps_in = |each: &Written| {
            naming.contains(&each.layer) && each.derives.contains(&("styleReplace", 2))
        };
        self.copies.layers().skip(searched).any(|(layer, _)| naming.contains(&layer))
            || self.written.iter().any(swaps_in)
    }

    /// Whether the statement with this number is a copy's.
    pub fn is_copied(&self, statement: Symbol) -> bool {
        self.statement(statement).is_some_and(Written::is_copied)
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
        let copy = self.statement(statement).and_then(|it| self.copies.in_layer(it.layer));
        if let Some(sketch) = copy.and_then(|copy| copy.model.derived.as_ref()) {
            return figure_in(sketch, shape).map(Ok);
        }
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
        let is_restyled = layers::changes_groups(&self.written);
        let has_own_view =
            |each: &&Written| each.is_copied() || is_restyled && each.describes_model();
        let reads = self.written.iter().filter(has_own_view).flat_map(|each| &each.reads);
        reads.filter(|signature| is_result(signature)).map(|&(name, _)| name).collect()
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

    /// The layer that the statement with this number is stamped with.
    pub fn layer(&self, statement: Symbol) -> Option<i32> {
        self.statement(statement).map(Written::stamped_layer)
    }

    /// Where the statement with this number was written.
    pub fn place(&self, statement: Symbol) -> Option<Place> {
        self.sources.place_of(self.statement(statement)?.statement.span())
    }

    pub fn place_of(&self, span: Span) -> Option<Place> {
        self.sources.place_of(span)
    }

    pub fn references(&self) -> &[Reference] {
        &self.references
    }

    /// The model's file as a whole.
    pub fn model_place(&self) -> Place {
        Place::file(&self.model_file)
    }

    /// The files that were read, included ones too.
    pub fn paths(&self) -> Vec<PathBuf> {
        let derived_from = self.copies.distinct().flat_map(|copy| copy.model.files.iter().cloned());
        let mut seen = BTreeSet::new();
        let all = self.sources.paths().map(PathBuf::from).chain(derived_from);
        all.filter(|path| seen.insert(path.clone())).collect()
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
