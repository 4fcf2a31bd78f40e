//! The files of a request, joined into one program in which they cannot get in each other's way.
//!
//! Each fact of the language is stamped with the number of its statement. Every other predicate,
//! and every constant, is private to its layer.

use crate::error::Error;
use crate::request::Request;
use crate::vocabulary::{Purpose, WORDS, bridge, purpose};
use solus_bricks::{Place, Problem, Severity};
use solus_solver::{
    Control, Review, Role, Signature, Source, Sources, Statement, StatementKind, Symbol, Unpaired,
    constant_setting, near_miss, unused_constant,
};
use std::collections::BTreeSet;

/// Where a statement comes from, from the weakest to the strongest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Layer {
    Encoding,
    Ontology,
    Plugin(usize),
    Story,
    Style(usize),
}

impl Layer {
    fn is_of_user(self) -> bool {
        self > Layer::Ontology
    }

    /// The layer's own name for a predicate or a constant. No file can spell it.
    fn private(self, name: &str) -> String {
        format!("{self:?}:{name}")
    }
}

struct Written {
    statement: Statement,
    layer: Layer,
    /// Whether it asks something of the retelling, and so can be part of a clash.
    is_demand: bool,
}

/// A ground fact of the language.
#[derive(Clone, Copy)]
pub(crate) struct Stated {
    pub fact: Symbol,
    pub statement: usize,
    pub layer: Layer,
}

pub(crate) struct Program {
    sources: Sources,
    /// A statement's number is its index here.
    written: Vec<Written>,
    bridge: Vec<Statement>,
    review: Review,
    /// The mistakes and notes that were found on loading.
    pub problems: Vec<Problem>,
}

pub(crate) type Functions<'a> = &'a dyn Fn(&str, &[Symbol]) -> Vec<Symbol>;

impl Program {
    pub fn load(request: &Request) -> Result<Program, Error> {
        let mut sources = Sources::default();
        let mut written = read(request, &mut sources)?;
        let mut problems = Vec::new();
        for each in written.iter().filter(|each| each.layer.is_of_user()) {
            problems.extend(sources.mend_capitals(&each.statement));
        }
        let review = set_constants(request, &mut written, &mut sources)?;
        problems.extend_from_slice(review.problems());
        problems.extend(rename_atoms(&written, &sources));
        if !review.is_groundable() {
            return Err(problems.into());
        }
        let bridge = sources.load(&Source::new("", bridge()))?;
        Ok(Program { sources, written, bridge, review, problems })
    }

    /// The facts that the files state, in the order of their statements, and the notes on them.
    pub fn facts(&self) -> Result<(Vec<Stated>, Vec<Problem>), Error> {
        let mut control = Control::new(&[])?;
        let is_fact = |each: &Written| {
            each.layer != Layer::Encoding && !each.statement.is_integrity_constraint()
        };
        self.ground_those(&mut control, |_, each| is_fact(each), &|_, _| Vec::new())?;
        let read = |atom: solus_solver::Atom| {
            let &[statement, fact] = atom.symbol.arguments() else { return None };
            let statement = statement.as_number()? as usize;
            Some(Stated { fact, statement, layer: self.layer(statement) })
        };
        let mut facts = Vec::from_iter(control.atoms("stated", 2).into_iter().filter_map(read));
        facts.sort_by_key(|stated| (stated.statement, stated.fact));
        Ok((facts, self.review.left_out(&self.sources, &control)))
    }

    /// Grounds the search for retellings, without some of the demands.
    pub fn ground(
        &self,
        control: &mut Control,
        left_out: &BTreeSet<usize>,
        functions: Functions,
    ) -> Result<(), Error> {
        self.ground_those(control, |number, _| !left_out.contains(&number), functions)
    }

    fn ground_those(
        &self,
        control: &mut Control,
        is_wanted: impl Fn(usize, &Written) -> bool,
        functions: Functions,
    ) -> Result<(), Error> {
        let wanted = self.written.iter().enumerate().filter(|&(at, each)| is_wanted(at, each));
        let statements = wanted.map(|(_, each)| &each.statement).chain(&self.bridge);
        let grounded =
            control.add_statements(statements).and_then(|()| control.ground_with(functions));
        grounded.map_err(|error| match error.out_of_memory {
            true => Error::from(error),
            false => [self.sources.explain(&error), self.problems.clone()].concat().into(),
        })?;
        let open = control.atoms("stated", 2).into_iter().find(|atom| !atom.is_fact);
        match open.map(|atom| atom.symbol.arguments()) {
            Some([statement, fact]) => Err(Problem::new(format!("`{fact}` is left to a choice"))
                .hint("a story, a style and the ontology are certain; only the retelling is chosen")
                .at(statement.as_number().and_then(|number| self.place(number as usize)))
                .into()),
            _ => Ok(()),
        }
    }

    /// The numbers of the statements that ask something of the retelling.
    pub fn demands(&self) -> Vec<usize> {
        (0..self.written.len()).filter(|&number| self.written[number].is_demand).collect()
    }

    pub fn layer(&self, statement: usize) -> Layer {
        self.written[statement].layer
    }

    pub fn place(&self, statement: usize) -> Option<Place> {
        self.sources.place_of(self.written.get(statement)?.statement.span())
    }

    pub fn problem(&self, stated: &Stated, message: impl Into<String>) -> Problem {
        Problem::new(message).at(self.place(stated.statement))
    }

    /// Fails if any of the problems is an error, and else gives the notes.
    pub fn refuse(&self, mut found: Vec<Problem>) -> Result<Vec<Problem>, Error> {
        found.iter_mut().for_each(|problem| self.review.suggest_constant(problem));
        found.extend_from_slice(&self.problems);
        found.sort();
        found.dedup();
        match found.iter().any(|problem| problem.severity == Severity::Error) {
            true => Err(found.into()),
            false => Ok(found),
        }
    }
}

fn read(request: &Request, sources: &mut Sources) -> Result<Vec<Written>, Error> {
    let bundled = |layer: Layer, folder: &'static str| {
        solus_bundled::files(folder).map(move |file| (layer, Source::new(file.path(), file.text)))
    };
    let numbered = |layer: fn(usize) -> Layer, files: &[Source]| {
        Vec::from_iter(files.iter().enumerate().map(|(at, file)| (layer(at), file.clone())))
    };
    let files = (bundled(Layer::Encoding, "asp/story")
        .chain(bundled(Layer::Ontology, "asp/ontology")))
    .chain(numbered(Layer::Plugin, &request.plugins))
    .chain([(Layer::Story, request.story.clone())])
    .chain(numbered(Layer::Style, &request.styles));
    let mut written = Vec::new();
    let mut problems = Vec::new();
    for (layer, file) in files {
        let statements = sources.load(&file).map_err(|found| problems.extend(found));
        for statement in statements.unwrap_or_default() {
            let is_rule = |atom: &solus_solver::Mention| {
                let is_operation =
                    matches!(atom.signature().0, "styleAdd" | "styleRemove" | "styleReplace");
                is_operation && atom.role() == Role::Derived
            };
            let is_demand = layer.is_of_user()
                && (statement.is_integrity_constraint()
                    || statement.mentions().iter().any(is_rule));
            if !layer.is_of_user() || statement.kind() != StatementKind::Output {
                written.push(Written { statement, layer, is_demand });
            }
        }
    }
    if problems.is_empty() { Ok(written) } else { Err(problems.into()) }
}

fn set_constants(
    request: &Request,
    written: &mut Vec<Written>,
    sources: &mut Sources,
) -> Result<Review, Error> {
    let definition = |each: &Written| match each.statement.kind() {
        StatementKind::Constant(name) => Some((each.layer, name)),
        _ => None,
    };
    let defined: BTreeSet<(Layer, &str)> = written.iter().filter_map(definition).collect();
    for (name, value) in &request.constants {
        let layers = Vec::from_iter(defined.iter().filter(|(_, known)| known == name));
        if layers.is_empty() {
            return Err(unused_constant(name, defined.iter().map(|&(_, known)| known)).into());
        }
        written.retain(|each| definition(each).is_none_or(|(_, known)| known != name));
        for &(layer, _) in layers {
            let setting = constant_setting(name, value, sources)?.into_iter();
            written.extend(setting.map(|statement| Written { statement, layer, is_demand: false }));
        }
    }
    let mut review = Review::default();
    for layer in BTreeSet::from_iter(written.iter().map(|each| each.layer)) {
        let own = || written.iter().filter(|each| each.layer == layer).map(|each| &each.statement);
        if layer.is_of_user() {
            review.add(sources, own());
        }
        if defined.iter().any(|&(owner, _)| owner == layer) {
            let mut rename =
                |name: &str| defined.contains(&(layer, name)).then(|| layer.private(name));
            own().for_each(|statement| statement.rename_constants(&mut rename));
        }
    }
    Ok(review)
}

/// Stamps the words and hides the helpers. Gives the problems of those that are out of place.
fn rename_atoms(written: &[Written], sources: &Sources) -> Vec<Problem> {
    let files = || (0..).zip(written).filter(|(_, each)| each.layer != Layer::Encoding);
    let helpers = |role: Role| -> BTreeSet<(Layer, Signature)> {
        let of_users = files().filter(|(_, each)| each.layer.is_of_user());
        let atoms = of_users.flat_map(|(_, each)| {
            each.statement.mentions().into_iter().map(|atom| (each.layer, atom))
        });
        atoms
            .filter(|(_, atom)| atom.role() == role)
            .map(|(layer, atom)| (layer, atom.signature()))
            .collect()
    };
    let derived = helpers(Role::Derived);
    // A helper that a file does not derive is the story's.
    let owner =
        |layer, signature| if derived.contains(&(layer, signature)) { layer } else { Layer::Story };
    let read: BTreeSet<_> =
        helpers(Role::Read).into_iter().map(|(layer, it)| (owner(layer, it), it)).collect();
    let words: Vec<Signature> = WORDS.iter().map(|&(word, _)| word).collect();

    let mut problems = Vec::new();
    let mut unpaired = Unpaired::new(sources);
    for (number, Written { statement, layer, .. }) in files() {
        for atom in statement.mentions() {
            let signature @ (name, _) = atom.signature();
            let misplaced =
                |message: String| Problem::new(message).at(sources.place_of(atom.span()));
            if purpose(signature).is_some() && layer.is_of_user() {
                unpaired.check_sign(&atom);
            }
            match (purpose(signature), atom.role(), layer) {
                (Some(Purpose::Result), Role::Derived, _) => {
                    problems.push(misplaced(format!("`{name}/1` can only be read")));
                }
                (Some(Purpose::Story), Role::Derived, Layer::Style(_)) => problems.push(
                    misplaced(format!("a style cannot state `{name}`"))
                        .hint("add to a story with `styleAdd`"),
                ),
                (Some(_), Role::Derived, _) => {
                    atom.rename(&format!("stated_{name}"));
                    atom.prepend(Symbol::from(number));
                }
                (Some(Purpose::Story), Role::Read, Layer::Plugin(_)) => {
                    atom.rename(&format!("retold_{name}"))
                }
                (Some(_), Role::Read, _) => {}
                (None, _, &layer) => {
                    let helper = (owner(layer, signature), signature);
                    match !layer.is_of_user() || read.contains(&helper) && derived.contains(&helper)
                    {
                        true => atom.rename(&helper.0.private(name)),
                        false => unpaired.add(atom, near_miss(signature, &words).as_slice()),
                    }
                }
            }
        }
    }
    let known = words.iter().copied().chain(derived.union(&read).map(|&(_, signature)| signature));
    problems.extend(unpaired.problems(&known.collect()));
    hide_unpaired(written);
    problems
}

/// Hides the helpers that had to keep their names for the messages about them.
fn hide_unpaired(written: &[Written]) {
    for each in written.iter().filter(|each| each.layer.is_of_user()) {
        for atom in each.statement.mentions() {
            let signature @ (name, _) = atom.signature();
            let is_renamed =
                name.contains(':') || name.starts_with("stated_") || name.starts_with("retold_");
            if !is_renamed && purpose(signature).is_none() {
                atom.rename(&each.layer.private(name));
            }
        }
    }
}
