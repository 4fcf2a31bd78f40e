//! The files of a request, joined into one program in which they cannot get in each other's way.
//!
//! Each fact of the language is stamped `from(Layer, Statement)`, which gives the cascade its
//! order and a mistake its line. Every other predicate is private: the encodings' to them, a
//! style's to that style, and the model's to the model and the plug-ins.

mod constants;
mod stages;
mod unread;

use crate::bundled::{Bundled, encodings};
use crate::error::{Error, refuse};
use crate::figures::Figures;
use crate::request::Request;
use crate::vocabulary::{Purpose, Signature, internal, purpose};
use solus_bricks::{Colour, Figure, Place, Problem};
use solus_solver::{Control, Role, Source, Sources, Statement, StatementKind, Symbol};
use std::cell::RefCell;
use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

/// The layer of the bundled piece library. The model is layer 0, and the styles follow.
pub(crate) const LIBRARY: i32 = -1;

/// The most groups and nodes that the files may declare.
const MOST_NAMES: usize = 5000;

/// A statement of a user's file or of the library.
struct Written {
    statement: Statement,
    layer: i32,
    derives: Vec<Signature>,
    reads: Vec<Signature>,
}

/// The groundings of a program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stage {
    /// Without positions or sizes, to learn how far each group can go.
    Survey,
    /// The whole program.
    Placement,
    /// The whole program, with a switch on each fact that can clash.
    Explanation,
}

pub(crate) struct Program {
    sources: Sources,
    model_file: String,
    figures: Figures,
    /// Mistakes that were found on loading, and that do not keep the rest from being checked.
    problems: Vec<Problem>,
    /// The layers of bundled styles.
    bundled: Vec<i32>,
    written: Vec<Written>,
    /// Which written statements can only be grounded once there are positions.
    needs_placement: Vec<bool>,
    structure: Vec<Statement>,
    survey: Vec<Statement>,
    placement: Vec<Statement>,
    switches: Vec<Statement>,
}

impl Program {
    pub fn load(request: &Request) -> Result<Program, Error> {
        let mut sources = Sources::default();
        let mut engine = |folder: &'static str| load_encodings(&mut sources, folder);
        let (mut structure, survey, placement, switches) =
            (engine("structure")?, engine("survey")?, engine("placement")?, engine("explain")?);

        let mut files: Vec<(i32, Source)> =
            encodings("library").into_iter().map(|file| (LIBRARY, file)).collect();
        files.push((0, request.model.clone()));
        files.extend((1..).zip(request.styles.iter().cloned()));
        files.extend(request.plugins.iter().map(|plugin| (0, plugin.clone())));
        let (mut written, mut problems) = (Vec::new(), Vec::new());
        for (layer, file) in &files {
            match sources.load(file) {
                Ok(statements) => {
                    written.extend(statements.into_iter().map(|s| Written::new(s, *layer)))
                }
                Err(found) => problems.extend(found),
            }
        }
        refuse(problems)?;
        written.retain(|each| each.statement.kind() != StatementKind::Output);
        let users = || written.iter().filter(|each| each.layer != LIBRARY);
        let mut problems: Vec<Problem> =
            users().flat_map(|each| sources.mend_capitals(&each.statement)).collect();
        users()
            .filter(|each| each.reads.contains(&("groupColor", 2)))
            .for_each(spell_colours_alike);
        constants::apply(&request.constants, &mut written)?;

        let (needs_placement, misplaced) = stages::split(&written, &sources);
        problems.extend(misplaced.into_iter().chain(unread::misspelt(&written, &sources)));
        let bundled = (1..).zip(&request.styles).filter(|(_, style)| Bundled::Style.holds(style));
        let bundled = bundled.map(|(layer, _)| layer).collect();
        structure.extend(scope(&written)?);
        let model_file = request.model.name().to_owned();
        let figures = Figures::new(request.shapes.clone());
        Ok(Program {
            sources,
            figures,
            problems,
            bundled,
            switches,
            model_file,
            written,
            needs_placement,
            structure,
            survey,
            placement,
        })
    }

    /// Adds a stage to the control and grounds it.
    pub fn ground(
        &self,
        stage: Stage,
        control: &mut Control,
        functions: &dyn Fn(&str, &[Symbol]) -> Vec<Symbol>,
    ) -> Result<(), Error> {
        let own = match stage {
            Stage::Survey => [&self.survey[..], &[]],
            Stage::Placement => [&self.placement[..], &[]],
            Stage::Explanation => [&self.placement[..], &self.switches],
        };
        let switched =
            if stage == Stage::Explanation { self.switched_constraints()? } else { Vec::new() };
        let is_in_stage = |(each, late): &(&Written, &bool)| match stage {
            Stage::Survey => !**late,
            Stage::Placement => true,
            Stage::Explanation => !each.statement.is_integrity_constraint(),
        };
        let written = self.written.iter().zip(&self.needs_placement).filter(is_in_stage);
        let all = self.structure.iter().chain(own.into_iter().flatten()).chain(&switched);
        let all = all.chain(written.map(|(each, _)| &each.statement));

        let (names, one_too_many) = (RefCell::new(HashSet::new()), std::cell::Cell::new(None));
        let functions = &|name: &str, arguments: &[Symbol]| match (name, arguments) {
            ("traits", &[statement, shape]) => match self.figure(statement, shape) {
                Some(Ok(figure)) => self.figures.traits(statement, shape, &figure),
                _ => Vec::new(),
            },
            ("admit", &[statement, name]) => {
                let mut names = names.borrow_mut();
                if names.len() < MOST_NAMES || names.contains(&name) {
                    names.insert(name);
                    return vec![1.into()];
                }
                one_too_many.set(Some(statement));
                Vec::new()
            }
            _ => functions(name, arguments),
        };
        match control.add_statements(all).and_then(|()| control.ground_with(functions)) {
            Err(error) if error.out_of_memory => Err(error.into()),
            Err(error) => refuse([self.sources.explain(&error), self.problems.clone()].concat()),
            Ok(()) => one_too_many.get().map_or(Ok(()), |statement| {
                let problem =
                    Problem::new(format!("there are more than {MOST_NAMES} groups and nodes"));
                Err(Error::Limit(problem.at(self.place(statement))))
            }),
        }
    }

    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    pub fn is_bundled(&self, layer: i32) -> bool {
        self.bundled.contains(&layer)
    }

    pub fn is_bundled_statement(&self, statement: Symbol) -> bool {
        self.statement(statement).is_some_and(|written| self.is_bundled(written.layer))
    }

    fn statement(&self, number: Symbol) -> Option<&Written> {
        self.written.get(usize::try_from(number.as_number()?).ok()?)
    }

    /// The numbers of the files' rules that have no head.
    pub fn integrity_constraints(&self) -> impl Iterator<Item = i32> {
        (0..)
            .zip(&self.written)
            .filter(|(_, each)| each.statement.is_integrity_constraint())
            .map(|(number, _)| number)
    }

    /// Those rules, each holding only while its switch is on.
    fn switched_constraints(&self) -> Result<Vec<Statement>, Error> {
        let switched = |number: i32| {
            let rule = self.written[number as usize].statement.clone();
            for guard in
                Sources::default().load(&Source::new("", format!(":- on(rule({number})).")))?
            {
                guard.mentions().iter().for_each(|atom| atom.rename(&internal("on")));
                rule.extend_body(&guard);
            }
            Ok(rule)
        };
        self.integrity_constraints().map(switched).collect()
    }

    /// The figure of a shape that a statement writes, if the caller supplies shapes of that name.
    pub fn figure(&self, statement: Symbol, shape: Symbol) -> Option<Result<Arc<Figure>, Problem>> {
        self.figures.get(statement, shape, || self.place(statement).unwrap_or_default().file)
    }

    pub fn figure_names(&self) -> impl Iterator<Item = &str> {
        self.figures.names()
    }

    /// Whether any file reads `groupPos`.
    pub fn reads_positions(&self) -> bool {
        self.written.iter().any(|each| each.reads.contains(&("groupPos", 3)))
    }

    pub fn has_preferences(&self) -> bool {
        self.written.iter().any(|each| each.statement.kind() == StatementKind::Preference)
    }

    /// Where the statement with this number was written.
    pub fn place(&self, statement: Symbol) -> Option<Place> {
        self.sources.place(self.statement(statement)?.statement.position())
    }

    /// The model's file as a whole.
    pub fn model_place(&self) -> Place {
        Place::file(&self.model_file)
    }

    pub fn sources(&self) -> &Sources {
        &self.sources
    }

    /// The facts of one predicate of the language that may hold, in the order they were written.
    pub fn stated<'a, const N: usize>(
        &'a self,
        control: &Control,
        name: &str,
    ) -> Vec<Stated<'a, N>> {
        let atoms = control.atoms(&internal(name), N as u32 + 1).into_iter();
        let mut stated: Vec<Stated<N>> = (atoms.filter_map(|atom| {
            let (stamp, arguments) = atom.symbol.arguments().split_first()?;
            let &[layer, statement] = stamp.arguments() else { return None };
            let (layer, arguments) = (layer.as_number()?, arguments.try_into().ok()?);
            Some(Stated { arguments, layer, is_fact: atom.is_fact, statement, program: self })
        }))
        .collect();
        stated.sort_by_key(|fact| fact.statement.as_number());
        stated
    }
}

/// A ground fact of the language, and where it came from.
#[derive(Clone, Copy)]
pub(crate) struct Stated<'a, const N: usize> {
    pub arguments: [Symbol; N],
    pub layer: i32,
    /// Whether it holds in every sketch.
    pub is_fact: bool,
    pub statement: Symbol,
    program: &'a Program,
}

impl<const N: usize> Stated<'_, N> {
    pub fn place(&self) -> Option<Place> {
        self.program.place(self.statement)
    }

    pub fn problem(&self, message: impl Into<String>) -> Problem {
        Problem::new(message).at(self.place())
    }
}

impl Written {
    fn new(statement: Statement, layer: i32) -> Written {
        let mentions = statement.mentions();
        let with = |role: Role| {
            mentions
                .iter()
                .filter(|atom| atom.role() == role)
                .map(|atom| atom.signature())
                .collect()
        };
        Written { derives: with(Role::Derived), reads: with(Role::Read), statement, layer }
    }
}

/// `groupColor` gives each colour one name, so a rule that reads it must use that one.
fn spell_colours_alike(each: &Written) {
    each.statement
        .rename_constants(&mut |name| Colour::named(name).map(|colour| colour.name().to_owned()));
}

fn load_encodings(sources: &mut Sources, folder: &'static str) -> Result<Vec<Statement>, Error> {
    let mut statements = Vec::new();
    for file in encodings(folder) {
        statements.extend(sources.load(&file)?);
    }
    for atom in statements.iter().flat_map(Statement::mentions) {
        atom.rename(&internal(atom.signature().0));
    }
    Ok(statements)
}

fn private(layer: i32, name: &str) -> String {
    format!("layer{layer}:{name}")
}

/// Renames the atoms of the written statements, and gives the rules through which a layer reads
/// the stamped facts of a tree.
fn scope(written: &[Written]) -> Result<Vec<Statement>, Error> {
    let defined: BTreeSet<(i32, Signature)> = written
        .iter()
        .flat_map(|each| each.derives.iter().map(|&name| (each.layer, name)))
        .collect();
    let mut views = BTreeSet::new();
    for (number, Written { statement, layer, .. }) in (0..).zip(written) {
        for atom in statement.mentions() {
            let signature @ (name, _) = atom.signature();
            match (purpose(signature), atom.role()) {
                (None, _) if defined.contains(&(*layer, signature)) => {
                    atom.rename(&private(*layer, name))
                }
                (None, _) => atom.rename(&private(0, name)),
                (Some(Purpose::Tree), Role::Read) => {
                    atom.rename(&private(*layer, name));
                    views.insert((*layer, signature));
                }
                (Some(_), Role::Read) => atom.rename(&internal(name)),
                (Some(_), Role::Derived) => {
                    atom.rename(&internal(name));
                    atom.prepend(Symbol::function("from", &[(*layer).into(), number.into()]));
                }
            }
        }
    }
    let mut rules = Vec::new();
    for (layer, (name, arity)) in views {
        let arguments = ["A", "B", "C"][..arity].join(",");
        let text = ["0".to_owned(), layer.to_string()]
            .map(|seen| format!("{name}({arguments}) :- {name}(from({seen},_),{arguments})."));
        rules.extend(
            Sources::default().load(&Source::new("", text.concat()))?.into_iter().inspect(|rule| {
                for atom in rule.mentions() {
                    let is_head = atom.role() == Role::Derived;
                    atom.rename(&if is_head { private(layer, name) } else { internal(name) });
                }
            }),
        );
    }
    Ok(rules)
}
