//! The mistakes in the facts of a story, its ontology and its styles.

mod ontology;
mod story;
mod styles;

use crate::ontology::Ontology;
use crate::program::{Layer, Program, Stated};
use solus_bricks::{Problem, nearest_name};
use solus_solver::Symbol;
use std::collections::{BTreeMap, BTreeSet};

/// One slip in a rule can make thousands of facts.
const MOST_PROBLEMS: usize = 100;

/// What a check of one fact finds, before it is given that fact's place.
type Checked = Result<(), Problem>;

struct Checker<'a> {
    ontology: &'a Ontology,
    characters: BTreeSet<Symbol>,
    places: BTreeSet<Symbol>,
}

pub(crate) fn find(program: &Program, stated: &[Stated], ontology: &Ontology) -> Vec<Problem> {
    let declared = |name: &str| {
        let facts = stated.iter().filter(|each| each.fact.name() == name);
        facts.map(|each| each.fact.arguments()[0]).collect()
    };
    let checker =
        Checker { ontology, characters: declared("character"), places: declared("place") };
    let mut problems = Vec::new();
    let mut firsts: BTreeMap<_, &Stated> = BTreeMap::new();
    for each in stated.iter().filter(|each| each.layer != Layer::Ontology) {
        let checks = [Checker::story_fact, Checker::ontology_fact, Checker::style_fact];
        if let Err(problem) = checks.iter().try_for_each(|check| check(&checker, each.fact)) {
            problems.push(problem.at(program.place(each.statement)));
        } else if let Some((key, message)) = story::single_valued(each.fact) {
            let first = firsts.entry(key).or_insert(each);
            if story::disagree(first.fact, each.fact) {
                let problem = program.problem(each, message);
                problems.push(problem.related(program.place(first.statement), "the other is here"));
            }
        }
        if problems.len() == MOST_PROBLEMS {
            break;
        }
    }
    problems
}

/// Fails unless a term is among the known ones, and then suggests the nearest.
fn among(term: Symbol, known: impl IntoIterator<Item = Symbol>, what: &str, hint: &str) -> Checked {
    let known = Vec::from_iter(known);
    if known.contains(&term) {
        return Ok(());
    }
    let names = Vec::from_iter(known.iter().map(Symbol::to_string));
    let nearest = nearest_name(&term.to_string(), names.iter().map(String::as_str));
    Err(Problem::new(format!("`{term}` is not {what}")).hint(hint).suggest(nearest))
}

/// That a term has none of some forms, such as `goes(Place)`.
fn none_of(term: Symbol, what: &str, forms: &[&str]) -> Problem {
    let name = |form: &&str| form.split('(').next().unwrap_or_default().to_owned();
    let names = Vec::from_iter(forms.iter().map(name));
    let nearest = nearest_name(term.name(), names.iter().map(String::as_str));
    let fitting = forms.iter().filter(|form| nearest.is_none_or(|it| name(form) == it));
    let hint = format!("write {}", solus_bricks::words::quoted(fitting, "or"));
    Problem::new(format!("`{term}` is not {what}")).hint(hint)
}

fn string(term: Symbol) -> Checked {
    match term.as_string() {
        Some(text) if text.trim().is_empty() => Err(Problem::new("this text is empty")),
        Some(_) => Ok(()),
        None => Err(Problem::new(format!("`{term}` is not a text"))
            .hint(format!("put it in quotes: \"{term}\""))),
    }
}

impl Checker<'_> {
    fn character(&self, term: Symbol) -> Checked {
        if self.characters.contains(&term) {
            return Ok(());
        }
        let hint = format!("declare it with `character({term}).`");
        among(term, self.characters.iter().copied(), "a character", &hint)
    }

    fn action(&self, term: Symbol) -> Checked {
        let hint = format!("`solus list actions` shows them, and `action({term}).` adds it");
        among(term, self.ontology.subjects("action"), "an action of the ontology", &hint)
    }

    fn deed(&self, action: Symbol, has_target: bool) -> Checked {
        self.action(action)?;
        match (self.ontology.can_be_done(action, has_target), has_target) {
            (true, _) => Ok(()),
            (_, true) => Err(Problem::new(format!("`{action}` takes no target"))
                .hint(format!("write `does({action})`, or give it a wording that has {{target}}"))),
            (_, false) => Err(Problem::new(format!("`{action}` needs a target"))
                .hint(format!("write `does({action}, Target)`"))),
        }
    }
}
