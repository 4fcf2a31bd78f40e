//! Whether a term is a pattern, with steps that make sense.

use super::terms::Checked;
use crate::atoms::rows;
use crate::program::layers::LIBRARY;
use solus_bricks::pattern::Step;
use solus_bricks::words::listed;
use solus_bricks::{Problem, nearest_name};
use solus_solver::{Control, Symbol};
use std::collections::{BTreeSet, HashMap};

/// What `asp/structure/surfaces.lp` makes of each use of a pattern.
pub(super) struct Patterns {
    /// The layer that defines it.
    homes: HashMap<Symbol, Symbol>,
    steps: Vec<[Symbol; 2]>,
    too_deep: Vec<Symbol>,
    /// How each pattern and each step is written.
    forms: BTreeSet<String>,
}

impl Patterns {
    pub fn read(control: &Control) -> Patterns {
        let is_own = |[from, ..]: &[Symbol; 3]| from.arguments().first() != Some(&LIBRARY.into());
        let own = rows(control, "patternStep").into_iter().filter(is_own);
        let own = own.map(|[_, pattern, _]| pattern.to_string());
        Patterns {
            homes: rows(control, "definedIn")
                .into_iter()
                .map(|[usage, home]| (usage, home))
                .collect(),
            steps: rows(control, "spelt"),
            too_deep: rows::<1>(control, "tooDeep").concat(),
            forms: own.chain(bundled_forms().map(String::from)).collect(),
        }
    }

    pub fn check(&self, layer: i32, pattern: Symbol) -> Checked {
        let usage = Symbol::function("", &[layer.into(), pattern]);
        let check_step = |step: Symbol| step.to_string().parse::<Step>().map(drop);
        let is_step = Step::FORMS.iter().any(|form| name_of(form) == pattern.name());
        match self.homes.get(&usage) {
            _ if self.too_deep.contains(&usage) => Err(Problem::new(format!(
                "the pattern `{pattern}` holds itself, or is nested too deeply"
            ))),
            // A user's steps are blamed where they are written.
            Some(&home) if home != LIBRARY.into() => Ok(()),
            Some(_) => {
                let own = self.steps.iter().filter(|[of, _]| *of == usage);
                let mut steps = own.filter_map(|[_, ordered]| ordered.arguments().last().copied());
                steps
                    .try_for_each(check_step)
                    .map_err(|cause| Problem::new(format!("`{pattern}` makes no sense: {cause}")))
            }
            None if is_step => check_step(pattern).map_err(Problem::new),
            None => Err(self.unknown(pattern)),
        }
    }

    fn unknown(&self, pattern: Symbol) -> Problem {
        let forms = || self.forms.iter().map(String::as_str).chain(Step::FORMS);
        let meant = nearest_name(pattern.name(), forms().map(name_of));
        let alike = Vec::from_iter(forms().filter(|form| Some(name_of(form)) == meant));
        let names: BTreeSet<&str> = self.forms.iter().map(|form| name_of(form)).collect();
        Problem::new(format!("unknown pattern `{pattern}`")).hint(match &alike[..] {
            [] => format!("the patterns are {}", listed(names, "and")),
            _ => {
                format!("did you mean {}?", listed(alike.iter().map(|it| format!("`{it}`")), "or"))
            }
        })
    }
}

fn name_of(form: &str) -> &str {
    form.split('(').next().unwrap_or(form)
}

/// A pattern with arguments has no ground fact until it is used, so these come from the text.
fn bundled_forms() -> impl Iterator<Item = &'static str> {
    let text = solus_bundled::file("asp/library/patterns.lp").map_or("", |file| file.text);
    text.lines().filter_map(|line| Some(line.strip_prefix("patternStep(")?.split_once(", ")?.0))
}
