//! A rule file with all that it names, checked and ready to derive from.

use crate::assets::{Assets, Loader};
use crate::check;
use crate::error::Error;
use crate::evaluate::{hash, mix};
use crate::file::RuleFile;
use crate::syntax::{Fault, Guard, Name, Rule, Syntax, Term, parse};
use solus_bricks::{Listing, Problem, nearest_name};
use std::collections::{BTreeMap, HashMap};
use std::path::PathBuf;

/// What a grammar is loaded with.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Settings {
    /// Studs to a unit of the rules, from 0.01 to 100.
    pub scale: f64,
    /// Values for attributes of the main file: a number, or else text.
    pub attributes: Vec<(String, String)>,
    /// The library entries that `insert` may name.
    pub library: Vec<Listing>,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings { scale: 1.0, attributes: Vec::new(), library: Vec::new() }
    }
}

/// A rule file with all that it names, checked and ready to derive from.
pub struct Grammar {
    pub(crate) main: Module,
    pub(crate) scale: f64,
    files: Vec<PathBuf>,
    notes: Vec<Problem>,
}

/// One rule file.
pub(crate) struct Module {
    pub file: RuleFile,
    pub syntax: Syntax,
    /// The rules of each handle, each with what sets its random numbers apart.
    pub rules: HashMap<Name, Vec<(usize, u64)>>,
    pub assets: Assets,
}

impl Grammar {
    /// Reads and checks the rules and the files that they name, and reports all their mistakes.
    pub fn load(file: &RuleFile, settings: &Settings) -> Result<Grammar, Error> {
        if !(0.01..=100.0).contains(&settings.scale) {
            return Err(Problem::new("the scale must be from 0.01 to 100").into());
        }
        let mut loader = Loader::new(file.files.clone(), &settings.library);
        let main = loader.module(file.clone(), &settings.attributes);
        let Loader { mut problems, notes, files, .. } = loader;
        problems.sort();
        problems.dedup();
        match main {
            Some(main) if problems.is_empty() => {
                Ok(Grammar { main, scale: settings.scale, files, notes })
            }
            _ => Err(Error::Input(problems)),
        }
    }

    /// The names of the attributes of a file, as far as it can be parsed.
    pub fn attributes(file: &RuleFile) -> Vec<String> {
        let attributes = parse(file.text()).unwrap_or_default().attributes;
        attributes.iter().map(|attribute| attribute.name.to_string()).collect()
    }

    /// The files that were read.
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// The rules that nothing leads to.
    pub fn notes(&self) -> &[Problem] {
        &self.notes
    }
}

impl Module {
    /// Parses and checks a file. Its assets are not loaded yet.
    pub fn new(
        file: RuleFile,
        settings: &[(String, String)],
        loader: &mut Loader,
    ) -> Option<Module> {
        let placed = |faults: Vec<Fault>| {
            Vec::from_iter(faults.into_iter().take(200).map(|it| locate(&file, it)))
        };
        let mut syntax =
            parse(file.text()).map_err(|faults| loader.problems.extend(placed(faults))).ok()?;
        for (name, value) in settings {
            loader
                .problems
                .extend(set(&mut syntax, name, value).err().map(|it| it.at(file.whole())));
        }
        loader.problems.extend(placed(check::mistakes(&syntax)));
        loader.notes.extend(placed(check::unreached(&syntax)));

        let order = |rule: &Rule| (matches!(rule.guard, Guard::Else), rule.spelling.clone());
        syntax.lots.sort_by_cached_key(order);
        syntax.rules.sort_by_cached_key(order);
        let (mut rules, mut alike) = (HashMap::<Name, Vec<_>>::new(), BTreeMap::new());
        for (number, rule) in syntax.rules.iter().enumerate() {
            let twins: &mut u64 = alike.entry(outline(rule)).or_default();
            *twins += 1;
            rules
                .entry(rule.handle.name.clone())
                .or_default()
                .push((number, mix(outline(rule), *twins)));
        }
        Some(Module { file, syntax, rules, assets: Assets::default() })
    }

    pub fn problem(&self, fault: Fault) -> Problem {
        locate(&self.file, fault)
    }
}

fn locate(file: &RuleFile, (spot, problem): Fault) -> Problem {
    problem.at(if spot.line == 0 { file.whole() } else { file.place(spot) })
}

/// A hash of a rule's handles. Changing a number then leaves the rest of a design as it was.
pub(crate) fn outline(rule: &Rule) -> u64 {
    let successors = rule.branches.iter().flat_map(|branch| &branch.successors);
    successors.fold(hash(&rule.handle.name), |all, handle| mix(all, hash(&handle.name)))
}

fn set(syntax: &mut Syntax, name: &str, value: &str) -> Result<(), Problem> {
    let Some(number) = syntax.attributes.iter().position(|known| *known.name == *name) else {
        let nearest = nearest_name(name, syntax.attributes.iter().map(|known| &*known.name));
        return Err(Problem::new(format!("there is no attribute `{name}` to set")).suggest(nearest));
    };
    syntax.attributes[number].value.term = match value.trim().parse::<f64>() {
        Ok(number) if number.is_finite() => Term::Number(number),
        _ => Term::Text(value.trim().trim_matches('"').into()),
    };
    Ok(())
}
