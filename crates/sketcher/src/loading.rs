//! Loads a request with every model that it holds copies of.
//!
//! Rules may say which copies there are, so the program is grounded to find them, and loaded again
//! with them, until none is missing.

use crate::atoms::rows;
use crate::copies::inner::Inner;
use crate::copies::terms::Reference;
use crate::copies::{Copies, ModelCopy};
use crate::error::{Error, refuse};
use crate::functions::Functions;
use crate::mistakes::Declarations;
use crate::program::Program;
use crate::program::stages::Stage;
use crate::request::Request;
use crate::survey::Survey;
use solus_bricks::{Place, Problem, UnionFind, seed};
use solus_solver::{Control, Source, Symbol};
use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::rc::Rc;

const MOST_COPIES: usize = 500;
const DEEPEST: usize = 12;

/// A group whose model is not loaded yet.
struct Wanted {
    name: Symbol,
    kind: Symbol,
    place: Option<Place>,
    /// The copy that declares it, and the name that it has there.
    declared: Option<[Symbol; 2]>,
    is_outermost: bool,
    seed: u64,
}

/// What tells two models apart: the path, the constants and, for shape rules, the seed.
type ModelKey = (PathBuf, Vec<(String, String)>, Option<u64>);

struct Loader<'a> {
    request: &'a Request,
    copies: Copies,
    /// Each model with the name of its first copy.
    models: HashMap<ModelKey, (Rc<Inner>, Symbol)>,
}

impl Program {
    pub fn load(request: &Request) -> Result<Program, Error> {
        let mut loader = Loader { request, copies: Copies::default(), models: HashMap::new() };
        let mut searched = None;
        loop {
            let program = Program::join(request, loader.copies.clone())?;
            if !program.may_lack_copies(searched) {
                return Ok(program.with_roles());
            }
            searched = Some(loader.copies.all().len());
            let wanted = wanted_by(&program).map_err(|error| program.with_causes(error))?;
            if wanted.is_empty() {
                return Ok(program.with_roles());
            }
            loader.add_all(wanted).map_err(|error| program.with_causes(error))?;
        }
    }
}

fn wanted_by(program: &Program) -> Result<Vec<Wanted>, Error> {
    let mut control = Control::new(&[])?;
    let functions = Functions::default();
    program.ground(Stage::Survey, &mut control, &|name, terms| functions.call(name, terms))?;
    let declarations = Declarations::read(program, &control);
    let copies = program.copies();
    let mut kinds: BTreeMap<Symbol, Vec<Symbol>> = BTreeMap::new();
    for [group, kind] in rows(&control, "kind") {
        kinds.entry(group).or_default().push(kind);
    }
    let declared: HashMap<Symbol, [Symbol; 2]> =
        rows(&control, "inner").into_iter().map(|[copy, own, name]| (name, [copy, own])).collect();
    let seeds: HashMap<Symbol, u64> = copies.all().iter().map(|it| (it.name, it.seed)).collect();

    let mut wanted = Vec::new();
    for (name, kinds) in kinds.into_iter().filter(|&(name, _)| !copies.has(name)) {
        let Some(&kind) = kinds.iter().find(|kind| kind.name() == "model") else { continue };
        let place = declarations.place_of(name);
        if let Some(other) = kinds.iter().find(|&&other| other != kind) {
            let problem = Problem::new(format!("`{name}` is both a {kind} and a {other}"))
                .hint("to choose between them, give each its own name and branch");
            return Err(problem.at(place).into());
        }
        let declared = declared.get(&name).copied();
        let seed = match declared {
            Some([outer, own]) => seed::keyed(seeds[&outer], &own.to_string()),
            None => seed::of_text(&name.to_string()),
        };
        let is_outermost = declarations.statement_of(name).is_none_or(|it| !program.is_copied(it));
        wanted.push(Wanted { name, kind, place, declared, is_outermost, seed });
    }
    share_seeds(&mut wanted, &control);
    Ok(wanted)
}

/// Copies that may have to be alike get one seed, so that their shape rules make the same.
fn share_seeds(wanted: &mut [Wanted], control: &Control) {
    let numbers: HashMap<Symbol, usize> = wanted.iter().map(|it| it.name).zip(0..).collect();
    let mut alike = UnionFind::new(wanted.len());
    for [relation, a, b] in rows(control, "binds") {
        if let ("same" | "mirror", Some(&a), Some(&b)) =
            (relation.name(), numbers.get(&a), numbers.get(&b))
        {
            alike.union(a, b);
        }
    }
    let mut first_seeds = HashMap::new();
    for (number, each) in wanted.iter_mut().enumerate() {
        each.seed = *first_seeds.entry(alike.find(number)).or_insert(each.seed);
    }
}

impl Loader<'_> {
    fn add_all(&mut self, wanted: Vec<Wanted>) -> Result<(), Error> {
        if self.copies.all().len() + wanted.len() > MOST_COPIES {
            let message = format!("there are more than {MOST_COPIES} copies of models");
            return Err(Error::Limit(Problem::new(message).at(wanted[0].place.clone())));
        }
        let mut problems = Vec::new();
        let mut failed = Vec::new();
        for each in wanted {
            let written = (each.kind, each.place.clone());
            if failed.contains(&written) {
                continue;
            }
            match self.add(&each) {
                Ok(()) => continue,
                Err(Error::Input(found)) => {
                    problems.extend(found.into_iter().map(|it| used_at(it, &each.place)));
                }
                Err(Error::Limit(problem)) => {
                    return Err(Error::Limit(used_at(problem, &each.place)));
                }
                Err(other) => return Err(other),
            }
            failed.push(written);
        }
        refuse(problems)
    }

    fn add(&mut self, wanted: &Wanted) -> Result<(), Error> {
        let &Wanted { name, kind, is_outermost, seed, .. } = wanted;
        let reference = Reference::read(kind)?;
        let file = wanted.place.as_ref().map_or("", |place| &place.file);
        let folder = Path::new(file).parent().unwrap_or(Path::new(""));
        let path = reference.path(folder);
        let path = self
            .request
            .model
            .files()
            .identity(&path)
            .ok()
            .filter(|_| reference.is_path)
            .unwrap_or(path);
        let key = (path, reference.constants.clone(), reference.is_of_rules().then_some(seed));
        if !self.models.contains_key(&key) {
            let mut model = Inner::read(self.request, &reference, folder, seed)?;
            if model.derived.is_none() && is_outermost {
                model.notes = check_alone(&model.alone(self.request))?;
            }
            self.models.insert(key.clone(), (Rc::new(model), name));
        }
        let (model, first) = self.models[&key].clone();
        self.copies.add(ModelCopy { name, model, first, seed, is_outermost }, wanted.declared);
        Ok(())
    }
}

/// Finds a model's mistakes as it would on its own, under the names that it uses. Gives its notes.
fn check_alone(request: &Request) -> Result<Vec<Problem>, Error> {
    let identity = |source: &Source| match source.path() {
        Some(path) => source.files().identity(path).unwrap_or_else(|_| path.to_owned()),
        None => source.name().into(),
    };
    let own = identity(&request.model);
    if let Some(start) = request.enclosing.iter().position(|outer| identity(outer) == own) {
        let cycle = request.enclosing[start..].iter().chain([&request.model]).map(Source::name);
        let cycle = Vec::from_iter(cycle).join(" holds ");
        return Err(Problem::new(format!("the models have a cycle: {cycle}")).into());
    }
    if request.enclosing.len() > DEEPEST {
        return Err(Error::Limit(Problem::new(format!("models nest more than {DEEPEST} deep"))));
    }
    let program = Program::load(request)?;
    match Survey::take(&program, &Functions::default(), Stage::Survey) {
        Ok(survey) => Ok([program.notes(), survey.notes].concat()),
        // The copy may be on a branch that no sketch takes.
        Err(Error::NoSolution) => Ok(program.notes()),
        Err(error) => Err(program.with_causes(error)),
    }
}

/// A problem of a model, with where that model is used.
fn used_at(problem: Problem, place: &Option<Place>) -> Problem {
    match &problem.place {
        None => problem.at(place.clone()),
        Some(_) => problem.related(place.clone(), "the model is used here"),
    }
}
